import { InputError, quote } from '../../core/input-error.ts';
import type { Model } from '../../core/model.ts';
import { readValues, usableValues } from '../../core/settings.ts';
import { entryFor, MODELS } from '../../registry.ts';
import { loadKnownModels } from '../describe.ts';
import { MAX_NAME_LENGTH } from '../limits.ts';
import { checkRoomFor, isName, newSetupId, readName } from '../manage.ts';
import { differences, planSetup, type PlannedSetup } from '../plan.ts';
import { isSecret } from '../secrets.ts';
import { isText, settingOf, type Macro, type Setup } from '../setup.ts';
import type { Setups } from '../setups.ts';
import {
  edit,
  fieldsBySetup,
  fieldsOf,
  isSame,
  splitKey,
  addPrefix,
  stripPrefix,
} from '../state.ts';
import type { Fields, State } from '../state.ts';
import { isRecognized } from './fields.ts';
import { entryName, parseSetupsFile, type FileSetup } from './format.ts';

/** What a file would change. Nothing changes yet. Throws an `InputError` for any fault in it. */
export async function planImport(setups: Setups, bytes: Uint8Array): Promise<PlannedSetup[]> {
  const { setups: entries, secretsIncluded = false, unrecognized = {} } = parseSetupsFile(bytes);
  checkRoomFor(setups, Math.max(0, entries.length - setups.list().length));
  const models = await loadKnownModels(entries.map(({ model }) => model));
  const plan = new Map<string, PlannedSetup>();

  for (const [index, entry] of entries.entries()) {
    try {
      const model = models.get(entryFor(entry.model).id) as Model;
      const id = idFor(setups, entry, plan);
      const carried = stripPrefix(id, unrecognized);
      const fields = { ...fieldsFor(setups, id, entry, model, secretsIncluded), ...carried };
      const settings = { ...setups.get(id)?.settings, ...stripPrefix('setting', fields) };
      const problem = model.checkSettings?.(usableValues(model.settings, settings));
      if (problem) throw new InputError(problem);
      plan.set(id, planWrite(setups, id, fields, model));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${entryName(index, entry)}: ${error.message}`);
    }
  }
  const ids = new Set(Object.keys(unrecognized).map((key) => splitKey(key)[0]));
  checkRoomFor(
    setups,
    [...new Set([...plan.keys(), ...ids])].filter((id) => !setups.get(id)).length,
  );
  for (const id of ids) {
    const carried = stripPrefix(id, unrecognized);
    checkUnrecognized(id, carried, plan.get(id)?.model?.id ?? modelOf(setups, id));
    if (!plan.has(id)) plan.set(id, planWrite(setups, id, carried, undefined));
  }
  return [...plan.values()];
}

/**
 * Carries out the whole plan as one change. Gives false, and changes nothing, if any of the file's
 * setups has changed since the plan was made.
 */
export async function applyImport(setups: Setups, plan: readonly PlannedSetup[]): Promise<boolean> {
  const { store } = setups;
  await store.settle();
  if (!isUpToDate(plan, store.state)) return false;
  checkRoomFor(setups, plan.filter(({ action }) => action === 'add').length);
  const values = Object.fromEntries(
    plan.flatMap(({ id, before, after }) =>
      Object.entries(addPrefix(id, differences(before, after))),
    ),
  );
  const at = store.now();
  let isApplied = false;
  await store.update((state) => {
    // Another tab may still get to the database first.
    isApplied = isUpToDate(plan, state);
    if (isApplied) edit(state, values, at, 'import');
  });
  return isApplied;
}

function isUpToDate(plan: readonly PlannedSetup[], state: State): boolean {
  const present = fieldsBySetup(state);
  return plan.every(({ id, before }) => isSame(differences(before, present.get(id) ?? {}), {}));
}

/** An entry without an id stands for the setup of the same name and model, or else a new one. */
function idFor(setups: Setups, entry: FileSetup, taken: ReadonlyMap<string, unknown>): string {
  const { id, model } = entry;
  if (id === undefined) {
    const name = readName(entry.name);
    const isMeant = (it: Setup): boolean =>
      it.name === name && it.model === model && !taken.has(it.id);
    return setups.list().find(isMeant)?.id ?? newSetupId();
  }
  if (taken.has(id)) throw new InputError(`an earlier setup has the same id, ${quote(id)}`);
  const owner = modelOf(setups, id) ?? model;
  if (owner === model) return id;
  throw new InputError(`the id ${quote(id)} belongs to a setup for ${quote(owner)}; remove the id`);
}

/** The model that an id is bound to, by a setup or by being that model's own id. */
function modelOf(setups: Setups, id: string): string | undefined {
  return setups.get(id)?.model ?? MODELS.find((model) => model.id === id)?.id;
}

/** Values from a newer release are not checked, except the name and model that every setup has. */
function checkUnrecognized(id: string, carried: Fields, owner: string | undefined): void {
  const refuse = (field: string, why: string): never => {
    throw new InputError(`${quote(`${id}/${field}`)} in "unrecognized" ${why}`);
  };
  const { model = owner } = carried;
  if (!isText(model)) refuse('model', 'must name a model');
  if (owner && model !== owner) refuse('model', `must be ${quote(owner)}, as that setup's is`);
  for (const field of ['name', 'defaultName']) {
    if (field in carried && !isName(carried[field])) {
      refuse(field, `must be a name of 1 to ${MAX_NAME_LENGTH} characters`);
    }
  }
}

/** The values that make a setup match its entry. Omitted secrets and unrecognized values stay. */
function fieldsFor(
  setups: Setups,
  id: string,
  entry: FileSetup,
  model: Model,
  secretsIncluded: boolean,
): Fields {
  const old = setups.get(id);
  const isReplaced = ([field, value]: [string, unknown]): boolean => {
    // A macro is in the file even when its text is left out.
    const isLeftOut = !field.startsWith('macro/') && isSecret(model, field, value);
    if (isLeftOut && !secretsIncluded) return false;
    return isRecognized(model, field, value) && !['name', 'defaultName'].includes(field);
  };
  const cleared = Object.entries(fieldsOf(setups.store.state, id)).filter(isReplaced);
  const macros = Object.entries(entry.macros ?? {}).map(
    ([key, { label = '', text, secret = false }]): [string, Macro] => [
      key,
      { label, text: text ?? (secret ? old?.macros[key]?.text : '') ?? '', secret },
    ],
  );
  const given = Object.entries(entry.settings ?? {});
  const known = Object.fromEntries(given.filter(([name]) => settingOf(model, name)));
  const name = readName(entry.name);
  return {
    ...Object.fromEntries(cleared.map(([field]) => [field, null])),
    model: model.id,
    ...(name !== old?.name && { name }),
    ...addPrefix('setting', { ...entry.settings, ...readValues(model.settings, known) }),
    ...(entry.link && { link: hasSameEntries(entry.link, old?.link) ? old?.link : entry.link }),
    ...addPrefix('label', entry.keyLabels ?? {}),
    showMacros: entry.showMacros || null,
    loginMacro: entry.loginMacro ?? null,
    capture: entry.capture ?? null,
    ...addPrefix('macro', Object.fromEntries(macros)),
  };
}

/** Compares two objects, whatever the order of their entries. */
function hasSameEntries(one: unknown, other: unknown): boolean {
  return isSame(Object.entries(one ?? {}).sort(), Object.entries(other ?? {}).sort());
}

function planWrite(
  setups: Setups,
  id: string,
  values: Fields,
  model: Model | undefined,
): PlannedSetup {
  const before = fieldsOf(setups.store.state, id);
  const after = Object.entries({ ...before, ...values }).filter(([, value]) => value !== null);
  return planSetup(id, model, before, Object.fromEntries(after));
}
