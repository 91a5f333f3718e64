import { quote } from '../core/input-error.ts';
import type { Model } from '../core/model.ts';
import type { Setting } from '../core/settings.ts';
import { describeLink, isLinkChoice } from '../links/choice.ts';
import { MODELS } from '../registry.ts';
import { toReadable } from './readable.ts';
import { scriptToReadable } from './script.ts';
import { isSecret } from './secrets.ts';
import { isMacro } from './macro.ts';
import { isText, settingOf } from './setup.ts';
import { splitKey } from './state.ts';

export const HIDDEN = '••••••';

/** A word with a digit or with no vowel, or one of these, is an abbreviation. */
const ABBREVIATION = /\d|^[^aeiou]+$|^(aid|ansi|ascii|ccitt|eia|eot|etx|iprts|uk|us|xoff)$/;

const FIELD_LABELS = new Map([
  ['name', 'Name'],
  ['defaultName', 'Default name'],
  ['model', 'Model'],
  ['link', 'Link'],
  ['showMacros', 'Macro keys shown'],
  ['loginMacro', 'Macro that runs on connecting'],
  ['capture', 'Capture on connecting'],
]);

/** Loads the models with these ids, skipping any that this release does not have. */
export async function loadKnownModels(ids: readonly unknown[]): Promise<Map<string, Model>> {
  const entries = MODELS.filter(({ id }) => ids.includes(id));
  const modules = await Promise.all(entries.map((entry) => entry.load()));
  return new Map(modules.map(({ default: model }) => [model.id, model]));
}

/** A field's name as the user sees it. */
export function describeField(model: Model | undefined, field: string): string {
  const [kind, name] = splitKey(field);
  const setting = settingOf(model, name);
  const isAmbiguous = Object.values(model?.settings ?? {}).some(
    (other) => other !== setting && other.label === setting?.label,
  );
  const label = isAmbiguous ? `${setting?.label} (${setting?.group})` : (setting?.label ?? name);
  if (kind === 'setting') return label;
  if (kind === 'label') return `Label of ${label}`;
  if (kind === 'macro') return `Macro key ${name.toUpperCase()}`;
  return FIELD_LABELS.get(field) ?? field;
}

// prettier-ignore
const SPELLINGS = new Map(Object.entries({
  qvt103: 'QVT-103', ibm3101: 'IBM 3101', ibm3164: 'IBM 3164', rs232: 'RS-232', rs232c: 'RS-232C',
  rs422a: 'RS-422A', crlf: 'CR LF', char: 'Character', passthrough: 'Pass Through',
}));
const PARITIES = { M: 'mark', S: 'space', O: 'odd', E: 'even', N: 'none' };

function spellingOf(choice: string): string | undefined {
  const [, bits, parity] = /^([78])([MSOEN])$/.exec(choice) ?? [];
  return bits ? `${bits}, ${PARITIES[parity as keyof typeof PARITIES]}` : SPELLINGS.get(choice);
}

/** A value as a form shows it: `vt52` is VT52, and `blinking-block` is Blinking Block. */
export function describeValue(setting: Setting | undefined, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (!isText(value)) return quote(value);
  if (setting?.kind !== 'choice') return toReadable(value) || 'empty';
  return (
    spellingOf(value) ??
    value
      .replace(/\b-\b/g, ' ')
      .replace(/\b(?!or\b)\w+/g, (word) =>
        ABBREVIATION.test(word) ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1),
      )
  );
}

/** A field's value in words. */
export function describeFieldValue(
  model: Model | undefined,
  field: string,
  value: unknown,
  showsSecrets = false,
): string {
  const [kind, name] = splitKey(field);
  const setting = kind === 'setting' ? settingOf(model, name) : undefined;
  const shown = value ?? setting?.default;
  if (shown === undefined) return 'none';
  const hides = !showsSecrets && isSecret(model, field, shown);
  if (isMacro(shown)) {
    const text = hides && shown.text ? HIDDEN : scriptToReadable(shown.text) || 'empty';
    return shown.label ? `${text} (${shown.label})` : text;
  }
  if (field === 'capture') return 'On';
  if (field === 'link' && isLinkChoice(shown)) {
    return shown.kind === 'websocket' && !hides ? shown.url : describeLink(shown);
  }
  return hides && isText(shown) && shown !== '' ? HIDDEN : describeValue(setting, shown);
}
