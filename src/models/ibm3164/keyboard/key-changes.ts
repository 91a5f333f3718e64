import type { Modifiers } from '../../../core/keyboard.ts';
import { storeSettings, type Context, type Fault } from '../context.ts';

/** A key ID and a shift state (lower, upper or control), as the Change Keys menus show it: `9AL`. */
export type Place = string;

/** For each changed place, the place whose first function it now has; empty if it was deleted. */
export type KeyChanges = ReadonlyMap<Place, Place>;

const FIRST_KEY_ID = 0x8a;

/** The keys that can be changed, in the order of their IDs. */
const CHANGEABLE_KEYS = (
  'esc backspace tab return reset enter ' +
  'insert home clear delete back-tab erase-eof up left down right jump page send-line select ' +
  'kp-7 kp-8 kp-9 kp-minus kp-4 kp-5 kp-6 kp-comma kp-1 kp-2 kp-3 kp-0 kp-period ' +
  'f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 print print-line hold'
).split(' ');

const formatKeyId = (id: number): string => id.toString(16).toUpperCase();

export function keyIdOf(key: string): string | undefined {
  const index = CHANGEABLE_KEYS.indexOf(key);
  return index < 0 ? undefined : formatKeyId(FIRST_KEY_ID + index);
}

export const keyAt = (place: Place): string | undefined =>
  CHANGEABLE_KEYS[parseInt(place.slice(0, 2), 16) - FIRST_KEY_ID];

const isPlace = (place: string): boolean =>
  /^[0-9A-F]{2}[LUC]$/.test(place) && keyAt(place) !== undefined;

export const shiftStateOf = ({ ctrl, shift }: Modifiers): string =>
  ctrl ? 'C' : shift ? 'U' : 'L';

const entriesOf = (changedKeys: string): string[] => changedKeys.split(' ').filter(Boolean);

export function checkKeyChanges(changedKeys: string): string | undefined {
  const wrong = entriesOf(changedKeys).find((entry) => {
    const [place, source] = [entry.slice(0, 3), entry.slice(4)];
    return !isPlace(place) || entry[3] !== '=' || (source !== '' && !isPlace(source));
  });
  return (
    wrong &&
    `changedKeys cannot hold ${JSON.stringify(wrong)}; it takes entries such as 9AL=9BL and A1C=, ` +
      'with key IDs from 8A to B9 and the shift states L, U and C'
  );
}

export const readKeyChanges = (changedKeys: string): KeyChanges =>
  new Map(entriesOf(changedKeys).map((entry) => [entry.slice(0, 3), entry.slice(4)]));

export const sourceOf = (changes: KeyChanges, place: Place): Place => changes.get(place) ?? place;

/** Gives each place the function that another has now, or with an empty one none. */
function assign(changedKeys: string, assignments: [to: Place, from: Place][]): string {
  const before = readKeyChanges(changedKeys);
  const after = new Map(before);
  for (const [to, from] of assignments) after.set(to, sourceOf(before, from));
  return [...after]
    .filter(([place, source]) => place !== source)
    .map((entry) => entry.join('='))
    .sort()
    .join(' ');
}

/** Each takes the `changedKeys` setting and gives its new value. */
export type KeyChange = (changedKeys: string, places: readonly Place[]) => string;

export const swapKeys: KeyChange = (changedKeys, [one, other]) =>
  assign(changedKeys, [
    [one, other],
    [other, one],
  ]);

export const copyKey: KeyChange = (changedKeys, [from, to]) => assign(changedKeys, [[to, from]]);

export const deleteKey: KeyChange = (changedKeys, [place]) => assign(changedKeys, [[place, '']]);

export const defaultKeys: KeyChange = () => '';

/** False, with nothing changed, unless each place is that of a key that can be changed. */
export function changeKeys(context: Context, change: KeyChange, places: readonly Place[]): boolean {
  if (!places.every(isPlace)) return false;
  storeSettings(context, { changedKeys: change(context.state.settings.changedKeys, places) });
  return true;
}

/** The host names a place by two parameters: a digit of the ID each, under a bit of the shift. */
export const placesOf = (values: readonly number[]): Place[] =>
  Array.from({ length: values.length >> 1 }, (_, index) => {
    const [high, low] = values.slice(2 * index);
    return formatKeyId(((high & 0xf) << 4) | (low & 0xf)) + 'ULC?'[(high >> 4) * 2 + (low >> 4)];
  });

export function changeKeysForHost(
  context: Context,
  change: KeyChange,
  placeCount: number,
  values: readonly number[],
): Fault {
  const isDone = values.length === 2 * placeCount && changeKeys(context, change, placesOf(values));
  return isDone ? undefined : 'invalid';
}
