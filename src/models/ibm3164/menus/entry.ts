import { controlPicture } from '../../../core/control-pictures.ts';
import type { KeyPress } from '../keyboard/key-press.ts';
import { isGraphic } from '../page/character-sets.ts';

/** Text that is being typed into a menu. As on a page, typing goes over what is there. */
export interface Entry {
  text: string;
  col: number;
}

export const createEntry = (text = ''): Entry => ({ text, col: 0 });

/** False for a key that means nothing here, or a character that is not allowed or has no room. */
export function editEntry(entry: Entry, press: KeyPress, length: number, allowed: RegExp): boolean {
  const { text, col } = entry;
  const { name, character } = press;
  if (name === 'left' || name === 'backspace') entry.col = Math.max(0, col - 1);
  else if (name === 'right') entry.col = Math.min(text.length, col + 1);
  else if (name === 'home') entry.col = 0;
  else if (name === 'delete') entry.text = text.slice(0, col) + text.slice(col + 1);
  else if (name === 'erase-eof') entry.text = text.slice(0, col);
  else if (character === undefined || col >= length || !allowed.test(character)) return false;
  else
    Object.assign(entry, {
      text: text.slice(0, col) + character + text.slice(col + 1),
      col: col + 1,
    });
  return true;
}

/** With control characters as their symbols. */
export function shownText(text: string): string {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  return String.fromCharCode(
    ...codes.map((code) => (isGraphic(code) ? code : controlPicture(code))),
  );
}
