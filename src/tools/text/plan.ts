import { characterName, DEL, SPACE } from '../../core/ascii.ts';
import { InputError } from '../../core/input-error.ts';
import type { Station } from '../../core/station.ts';

export const MAX_TEXT_LENGTH = 1_000_000;

/** A character that cannot be typed on this keyboard. */
export interface Unsendable {
  character: string;
  count: number;
  /** The first line that contains it, counted from 1. */
  line: number;
  /** Its replacement, if the user agrees. Empty if no character is similar enough. */
  standIn: string;
}

export interface TextPlan {
  /** What would be typed, with the stand-ins. `\r` ends a line. */
  text: string;
  unsendable: Unsendable[];
}

/** Replacements for characters that Unicode does not decompose into ASCII. */
const STAND_INS: readonly [RegExp, string][] = [
  [/[‐‑‒–—―−]/, '-'],
  [/[•·]/, '*'],
  [/[«»″]/, '"'],
  [/[‹›′]/, "'"],
  [/×/, 'x'],
  [/ß/, 'ss'],
  [/£/, 'GBP'],
  [/€/, 'EUR'],
  [/\t/, ' '],
];

/** Finds what can and cannot be typed of `given` on this terminal. Nothing is sent. */
export function planText(station: Station, given: string): TextPlan {
  if (given.length > MAX_TEXT_LENGTH) {
    const most = MAX_TEXT_LENGTH.toLocaleString('en');
    throw new InputError(`the text is longer than ${most} characters; send it in parts`);
  }
  const plain = given
    .normalize('NFC')
    .replace(/^\ufeff/, '')
    .replace(/\r\n|[\n\x85\u2028\u2029]/g, '\r')
    .replace(/[‘’‚‛]/g, "'")
    .replace(/[“”„‟]/g, '"');
  const canType = (text: string): boolean => Array.from(text).every((c) => station.strokesFor(c));

  const unsendable = new Map<string, Unsendable>();
  for (const character of new Set(plain)) {
    if (canType(character)) continue;
    const standIn = standInsFor(character).find(canType) ?? '';
    unsendable.set(character, { character, count: 0, line: 0, standIn });
  }
  let line = 1;
  const typed = Array.from(plain, (character) => {
    const problem = unsendable.get(character);
    if (problem?.count === 0) problem.line = line;
    if (problem) problem.count++;
    if (character === '\r') line++;
    return problem?.standIn ?? character;
  });
  return { text: typed.join(''), unsendable: [...unsendable.values()] };
}

/** For a document, which keeps its line ends and any character that has no stand-in. */
export function fitToKeyboard(
  station: Station,
  text: string,
): { text: string; changes: Pick<Unsendable, 'character' | 'standIn'>[] } {
  const graphics = [...new Set(text)].filter((character) => character > '\x7f');
  const changes = graphics.flatMap((character) => {
    const standIn = station.strokesFor(character) ? character : planText(station, character).text;
    return standIn === character ? [] : [{ character, standIn }];
  });
  const standIns = new Map(changes.map(({ character, standIn }) => [character, standIn]));
  return { text: Array.from(text, (one) => standIns.get(one) || one).join(''), changes };
}

function standInsFor(character: string): string[] {
  const listed = STAND_INS.find(([characters]) => characters.test(character))?.[1];
  const unaccented = character.normalize('NFKD').replace(/\p{M}/gu, '').replace('⁄', '/');
  return [listed ?? unaccented, unaccented.toUpperCase()];
}

/** A name that can be read even where the character cannot: `é (U+00E9)`, `ESC`, `U+200B`. */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code <= SPACE || code === DEL) return characterName(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? number : `${character} (${number})`;
}
