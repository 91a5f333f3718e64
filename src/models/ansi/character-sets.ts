import { DEL } from '../../core/ascii.ts';
import { CHARACTER } from '../../core/screen.ts';

/** Some characters have several codes: ° has three. A cell's top two bits say which one came. */
const ORIGIN_SHIFT = 30;
const codesByCharacter = new Map<number, number[]>();

function cellFor(character: number, code: number): number {
  if (character <= DEL) return character;
  const codes = codesByCharacter.get(character) ?? [];
  if (!codes.includes(code)) codesByCharacter.set(character, [...codes, code]);
  return character | ([...codes, code].indexOf(code) << ORIGIN_SHIFT);
}

/** ASCII, with each character of `codes` showing as the one at its place in `shown`. */
function asciiWith(codes: string, shown: string): Int32Array {
  const set = Int32Array.from({ length: 128 }, (_, code) => code);
  for (let i = 0; i < codes.length; i++) {
    set[codes.charCodeAt(i)] = cellFor(shown.charCodeAt(i), codes.charCodeAt(i));
  }
  return set;
}

/** From a received code to a cell with the Unicode character that it shows. */
export const CHARACTER_SETS = {
  us: asciiWith('', ''),
  uk: asciiWith('#', '£'),
  graphics: asciiWith('_`abcdefghijklmnopqrstuvwxyz{|}~', ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·'),
  french: asciiWith('#@[\\]{|}~', '£à°ç§éùè¨'),
  german: asciiWith('@[\\]{|}~', '§ÄÖÜäöüß'),
  spanish: asciiWith('#@[\\]{|}', '£§¡Ñ¿°ñç'),
};

export type CharacterSetName = keyof typeof CHARACTER_SETS;

/** ASCII, with a picture for each control character. */
export const VISIBLE_CONTROLS = asciiWith(
  String.fromCharCode(...Array(32).keys(), DEL),
  '␀␁␂␃␄␅␆␇␈␉␊␋␌␍␎␏␐␑␒␓␔␕␖␗␘␙␚␛␜␝␞␟␡',
);

/** The code that put a cell's character there. */
export function receivedCode(cell: number): number {
  const character = cell & CHARACTER;
  if (character <= DEL) return character;
  return codesByCharacter.get(character)?.[cell >>> ORIGIN_SHIFT] ?? character;
}

/** Shown for a cancelled sequence or a fault on the line. */
export const ERROR_CHARACTER = '▒'.charCodeAt(0);

/** What a set shows for the codes 20 to 7E. */
export const nationalCharacters = ({ characterSet }: { characterSet: CharacterSetName }): string =>
  String.fromCharCode(...CHARACTER_SETS[characterSet].subarray(0x20, DEL));
