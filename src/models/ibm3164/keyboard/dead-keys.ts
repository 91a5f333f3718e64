import { strokeOf, type Stroke } from '../../../core/keyboard.ts';
import { isAccent, splitAccent, withAccent } from '../../ibm/accents.ts';
import { ACCENTED_CHARACTERS } from '../page/character-sets.ts';

/** The accents of the Canadian French keyboard, by the key on whose front each one stands. */
export const DEAD_KEYS: Readonly<Record<string, string>> = {
  '`': '`',
  "'": '´',
  '[': '^',
  ']': '¨',
  ',': '¸',
};

/** What a dead key and the character after it make, if they go together. */
export function compose(deadKey: string, character: string): string | undefined {
  const composed = withAccent(DEAD_KEYS[deadKey], character);
  return isAccent(composed) || ACCENTED_CHARACTERS.includes(composed) ? composed : undefined;
}

export function strokesForAccented(character: string): Stroke[] | undefined {
  const [accent, letter = ''] = splitAccent(character) ?? [];
  const key = Object.keys(DEAD_KEYS).find((name) => DEAD_KEYS[name] === accent);
  if (!key || !ACCENTED_CHARACTERS.includes(character)) return undefined;
  const lower = letter.toLowerCase();
  return [strokeOf(key, 'ctrl'), strokeOf(lower, lower === letter ? 'plain' : 'shift')];
}
