import { InputError, quote } from './input-error.ts';
import { MODIFIERS, strokeOf, type Key, type Keyboard, type Stroke } from './keyboard.ts';

interface KeyIndex {
  keys: Map<string, Key>;
  names: Map<string, Stroke>;
  characters: Map<string, Stroke>;
}

const indexes = new WeakMap<Keyboard, KeyIndex>();

function indexOf(keyboard: Keyboard): KeyIndex {
  let index = indexes.get(keyboard);
  if (!index) indexes.set(keyboard, (index = buildIndex(keyboard)));
  return index;
}

function buildIndex({ keys }: Keyboard): KeyIndex {
  const names = new Map(keys.map(({ name }) => [name, strokeOf(name)]));
  for (const { name, aliases = {} } of keys) {
    for (const [alias, layer] of Object.entries(aliases)) {
      if (!names.has(alias)) names.set(alias, strokeOf(name, layer));
    }
  }
  // The simplest way to a character wins: no modifier first, and then the main block.
  const characters = new Map<string, Stroke>();
  const mainFirst = [...keys.filter(({ block }) => block === 'main'), ...keys];
  for (const layer of ['plain', ...MODIFIERS] as const) {
    for (const { name, gives } of mainFirst) {
      const character = gives?.[layer];
      if (character && !characters.has(character)) characters.set(character, strokeOf(name, layer));
    }
  }
  return { keys: new Map(keys.map((key) => [key.name, key])), names, characters };
}

export function keyNamed(keyboard: Keyboard, name: string): Key | undefined {
  return indexOf(keyboard).keys.get(name);
}

/** Every name that a chord may end in, except for shifted characters. */
export function keyNames(keyboard: Keyboard): string[] {
  return [...indexOf(keyboard).names.keys()];
}

export function strokeForCharacter(keyboard: Keyboard, character: string): Stroke | undefined {
  return indexOf(keyboard).characters.get(character);
}

/** Reads a chord such as `ctrl+c`, `f13` or `ctrl+?`. Throws an `InputError` for a wrong one. */
export function parseChord(keyboard: Keyboard, chord: string): Stroke {
  const [, prefixes, name] = /^((?:[a-z]+\+(?=.))*)(.*)$/s.exec(chord) as RegExpExecArray;
  const found = indexOf(keyboard).names.get(name) ?? strokeForCharacter(keyboard, name);
  if (!found) {
    throw new InputError(
      `unknown key ${quote(name)}; the keys are ${keyNames(keyboard).join(' ')}`,
    );
  }
  const stroke = { ...found };
  for (const prefix of prefixes.split('+').slice(0, -1)) {
    const key = keyboard.keys.find((k) => k.modifier && [k.modifier, k.name].includes(prefix));
    if (!key?.modifier) {
      const valid = MODIFIERS.filter((m) => keyboard.keys.some((k) => k.modifier === m)).join(', ');
      throw new InputError(`unknown modifier ${quote(prefix)}; this model has ${valid}`);
    }
    stroke[key.modifier] = true;
  }
  return stroke;
}
