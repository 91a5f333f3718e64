import type { Model } from '../../core/model.ts';
import { isLinkChoice } from '../../links/choice.ts';
import { loadKnownModels } from '../describe.ts';
import { isSecret } from '../secrets.ts';
import { readSetup, type Macro, type Setup } from '../setup.ts';
import type { Setups } from '../setups.ts';
import { fieldsOf, addPrefix, type Fields } from '../state.ts';
import { isRecognized } from './fields.ts';
import { FORMAT, VERSION, type FileMacro, type FileSetup, type SetupsFile } from './format.ts';

export interface Export {
  text: string;
  setups: number;
  /** How many values were left out because they are secret, or may be. */
  leftOut: number;
}

const unlessEmpty = <T>(entries: [string, T][]): Record<string, T> | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** All setups as one file. Values that this release does not know count as secret. */
export async function exportSetups(setups: Setups, secretsIncluded: boolean): Promise<Export> {
  const models = await loadKnownModels(setups.list().map(({ model }) => model));
  const entries: FileSetup[] = [];
  const unrecognized: Fields = {};
  let leftOut = 0;
  const mayShow = (secret: boolean): boolean => {
    if (secret && !secretsIncluded) leftOut++;
    return !secret || secretsIncluded;
  };

  for (const { id, model: modelId } of setups.list()) {
    const model = models.get(modelId);
    const known: Fields = {};
    for (const [field, value] of Object.entries(fieldsOf(setups.store.state, id))) {
      if (model && isRecognized(model, field, value)) known[field] = value;
      else if (mayShow(true)) Object.assign(unrecognized, addPrefix(id, { [field]: value }));
    }
    if (model) entries.push(entryOf(readSetup(id, known), model, mayShow));
  }
  const file: SetupsFile = {
    format: FORMAT,
    version: VERSION,
    secretsIncluded,
    setups: entries,
    unrecognized: unlessEmpty(Object.entries(unrecognized)),
  };
  return { text: `${JSON.stringify(file, null, 2)}\n`, setups: entries.length, leftOut };
}

function entryOf(setup: Setup, model: Model, mayShow: (secret: boolean) => boolean): FileSetup {
  const shows = (field: string, value: unknown): boolean =>
    value !== undefined && mayShow(isSecret(model, field, value));
  const settings = Object.keys(model.settings)
    .filter((name) => shows(`setting/${name}`, setup.settings[name]))
    .map((name): [string, unknown] => [name, setup.settings[name]]);
  const macroOf = ([key, { label, text, secret }]: [string, Macro]): [string, FileMacro] => [
    key,
    { label, text: mayShow(secret) ? text : undefined, secret: secret || undefined },
  ];
  return {
    id: setup.id,
    name: setup.name,
    model: setup.model,
    settings: unlessEmpty(settings),
    link: isLinkChoice(setup.link) && shows('link', setup.link) ? setup.link : undefined,
    keyLabels: unlessEmpty(Object.entries(setup.keyLabels)),
    showMacros: setup.showMacros || undefined,
    loginMacro: setup.loginMacro,
    capture: setup.capture,
    macros: unlessEmpty(Object.entries(setup.macros).map(macroOf)),
  };
}
