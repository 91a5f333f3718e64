import { InputError } from '../core/input-error.ts';
import type { Values } from '../core/settings.ts';
import { checksum } from './checksum.ts';
import { MAX_NAME_LENGTH, MAX_SETUPS } from './limits.ts';
import { isText } from './setup.ts';
import type { Setups } from './setups.ts';
import { fieldsOf, isSame, addPrefix, type Fields, type HistoryEntry } from './state.ts';
import { randomCharacters } from './sync/code.ts';

export const newSetupId = (): string => randomCharacters(12).toLowerCase();

const tidyName = (name: string): string => name.replace(/[\s\p{Cc}]+/gu, ' ').trim();

export const isName = (value: unknown): boolean =>
  isText(value) && value !== '' && value === tidyName(value) && value.length <= MAX_NAME_LENGTH;

/** Tidies a name that a person gave. Throws an `InputError` if it is empty or too long. */
export function readName(given: string): string {
  const name = tidyName(given);
  if (name === '') throw new InputError('a setup needs a name');
  if (name.length <= MAX_NAME_LENGTH) return name;
  throw new InputError(`a name may have ${MAX_NAME_LENGTH} characters at most`);
}

/** Throws an `InputError` if a setup other than `id` has this name. */
export function checkNameIsFree(setups: Setups, given: string, id?: string): void {
  const name = tidyName(given).toLowerCase();
  const other = setups.list().find((setup) => setup.id !== id && setup.name.toLowerCase() === name);
  if (other)
    throw new InputError(`there is a setup named ${other.name} already; choose another name`);
}

export function checkRoomFor(setups: Setups, more: number): void {
  if (more === 0 || setups.list().length + more <= MAX_SETUPS) return;
  throw new InputError(`a device holds ${MAX_SETUPS} setups at most; delete some first`);
}

function add(setups: Setups, fields: Fields): string {
  checkRoomFor(setups, 1);
  const id = newSetupId();
  setups.write(id, fields);
  return id;
}

/** Returns the new setup's id. */
export function createSetup(
  setups: Setups,
  model: string,
  name: string,
  values: Values = {},
): string {
  return add(setups, { model, name: readName(name), ...addPrefix('setting', values) });
}

/** Copies everything, also what this version does not know. Returns the copy's id. */
export function duplicateSetup(setups: Setups, id: string): string {
  const taken = new Set(setups.list().map(({ name }) => name));
  const stem = (setups.get(id)?.name ?? '').replace(/ copy( \d+)?$/, '');
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? ' copy' : ` copy ${count}`;
    const name = stem.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
    if (!taken.has(name)) return add(setups, { ...fieldsOf(setups.store.state, id), name });
  }
}

export function renameSetup(setups: Setups, id: string, name: string): void {
  setups.write(id, { name: readName(name) });
}

/** Leaves a tombstone for each value, so that no text stays on the relay. Returns the undo. */
export function deleteSetup(setups: Setups, id: string): () => void {
  const fields = fieldsOf(setups.store.state, id);
  setups.write(id, Object.fromEntries(Object.keys(fields).map((field) => [field, null])));
  return () => undelete(setups, id, fields);
}

/**
 * Brings back a deleted setup, unless it is back already. A model's default setup that has been made
 * afresh since is left alone, and the deleted one comes back beside it.
 */
export function undelete(setups: Setups, id: string, fields: Fields): void {
  const isThisDelete = ({ deleted, setup, before }: HistoryEntry): boolean =>
    deleted && setup === id && isSame(before, fields);
  const { store } = setups;
  if (!store.state.history.some(isThisDelete)) return;
  const newId = idToRestore(setups, id, fields);
  if (newId === undefined) return;
  checkRoomFor(setups, 1);
  // What another device wrote to it since the delete is later, and stays.
  setups.write(newId, { ...fields, ...fieldsOf(store.state, newId) });
  void store.update((state) => (state.history = state.history.filter((it) => !isThisDelete(it))));
}

/** The id under which a deleted setup would come back, or undefined if it is back already. */
export function idToRestore(setups: Setups, id: string, fields: Fields): string | undefined {
  const present = setups.get(id);
  if (!present) return id;
  const now = new Map(Object.entries(fieldsOf(setups.store.state, id)));
  const entries = Object.entries(fields).sort(([one], [other]) => (one < other ? -1 : 1));
  const isBack = entries.every(([field, value]) => isSame(value, now.get(field)));
  if (id !== present.model || isBack) return undefined;
  // Made from the contents, so that two tabs or devices that bring it back make one setup.
  const besideId = `${id}-${checksum(entries).toString(36)}`;
  return setups.get(besideId) ? undefined : besideId;
}
