// In a cell of a page, bits 8 and 9 name the character's set. A control character that was stored
// in transparent mode has `LITERAL` set, which tells it from a null, a send mark or an error symbol.
import { DEL, NUL, SPACE } from '../../../core/ascii.ts';
import { controlPicture } from '../../../core/control-pictures.ts';
import { ERROR_SYMBOL, SEND_MARK } from '../../ibm/page.ts';
import type { Settings } from '../settings.ts';

/** Each set goes by the low bits of its parameter in Select Character Set. */
export const ASCII = 0;
export const SPECIAL_GRAPHICS = 1;
export const ACCENTED = 2;
export const ALTERNATE = 3;

export const LITERAL = 0x80;
/** The bits of a cell that say which character it is. */
export const IDENTITY = 0x3ff;

export const characterIn = (set: number, code: number): number => (set << 8) | code;
export const setOf = (cell: number): number => (cell >> 8) & 3;
export const codeOf = (cell: number): number => cell & 0x7f;

/** The sets in the two spaces, and which space the line codes address. */
export interface Spaces {
  g0: number;
  g1: number;
  shiftedOut: boolean;
}

export const createSpaces = ({ language }: Settings): Spaces => ({
  g0: ASCII,
  g1: language === 'us' ? SPECIAL_GRAPHICS : ACCENTED,
  shiftedOut: false,
});

/** The character that a graphic code stands for. The eighth bit, like SO, selects G1. */
export function decodeGraphic({ g0, g1, shiftedOut }: Spaces, code: number): number {
  return characterIn(shiftedOut || code > DEL ? g1 : g0, code & 0x7f);
}

export const isGraphic = (code: number): boolean => (code & 0x7f) >= SPACE && (code & 0x7f) < DEL;

/** False, with nothing changed, for a parameter that names no set. */
export function selectSet(
  spaces: Spaces,
  space: 'g0' | 'g1',
  parameter: number,
  { language }: Settings,
): boolean {
  const set = parameter - 0x40;
  if (set < ASCII || set > ALTERNATE) return false;
  // A U.S. unit has no such set, yet ncurses selects it at the start of every program.
  if (set !== ACCENTED || language !== 'us') spaces[space] = set;
  return true;
}

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
export const ACCENTED_CHARACTERS = '°¨´¸ÀÂÇÈÉÊËÎÏÔÙÛÜàâçèéêëîïôùûü';

/** A character that the host loaded has no Unicode, so it shows as this plus its line code. */
export const FIRST_LOADED = 0xe000;

function buildUnicodeTable(): Uint16Array {
  const table = new Uint16Array(IDENTITY + 1).fill(SPACE);
  const assign = (set: number, code: number, run: string): void => {
    for (let i = 0; i < run.length; i++) table[characterIn(set, code + i)] = run.charCodeAt(i);
  };
  for (let code = SPACE; code < DEL; code++) {
    table[code] = table[characterIn(ALTERNATE, code)] = code;
  }
  for (const code of [...Array(SPACE).keys(), DEL]) table[LITERAL | code] = controlPicture(code);
  table[NUL] = table[LITERAL | NUL] = NUL;
  assign(ASCII, SEND_MARK, '‸');
  assign(ASCII, ERROR_SYMBOL, '⸮');
  assign(SPECIAL_GRAPHICS, 0x30, SUPERSCRIPTS);
  assign(SPECIAL_GRAPHICS, 0x3c, '▶◀▲▼');
  assign(SPECIAL_GRAPHICS, 0x60, `${SUBSCRIPTS}┘┐┌└┼█▀─▬▄├┤┴┬│ ╯╮╭╰▒`);
  for (const letter of ACCENTED_CHARACTERS) assign(ACCENTED, letter.charCodeAt(0) & 0x7f, letter);
  return table;
}

/** What a person sees, by `IDENTITY`. An alternate character that was never loaded is ASCII. */
export const UNICODE = buildUnicodeTable();

/** The reverse, for what the keyboard can type. */
export const characterFor = (text: string): number => UNICODE.indexOf(text.charCodeAt(0));
