import { DC2, DEL, SPACE, SUB } from '../../../core/ascii.ts';
import { controlPicture } from '../../../core/control-pictures.ts';
import { isMono, type Language, type Settings } from '../settings.ts';

/** In a stored code: the character belongs to table 2, and travels between SO and SI. */
const SHIFTED_OUT = 0x80;

const ERROR_GLYPH = '⸮';
export const UNKNOWN_CHARACTER = '?'.charCodeAt(0);

/** The codes that differ between countries (app. B), and what each country has there. */
const NATIONAL_CODES = '#@[\\]^`{|}~';
const NATIONAL: Readonly<Record<Language, string>> = {
  us: NATIONAL_CODES,
  uk: '£@[\\]↑`{|}‾',
  french: '£à°ç§^µéùè¨',
  german: '#§ÄÖÜ^`äöüß',
  italian: '£§°çé^ùàòèì',
  'canadian-french': NATIONAL_CODES,
  katakana: '#@[¥]^`{|}‾',
};

export const KATAKANA =
  '。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ' +
  'タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜';

/** Table 2: the codes, and the characters that they stand for after SO. */
const SECOND_TABLES: Readonly<Partial<Record<Language, [codes: string, characters: string]>>> = {
  'canadian-french': ['ABGIJKLOPTYZ[abgijkloptyz{\'",', 'ÀÂÇÉÈÊËÎÏÔÙÛÜàâçéèêëîïôùûü´¨¸'],
  katakana: [String.fromCharCode(...Array.from(KATAKANA, (_, i) => 0x21 + i)), KATAKANA],
};

export const hasSecondTable = (language: Language): boolean => language in SECOND_TABLES;

export const isGraphic = (code: number): boolean => (code >= SPACE && code < DEL) || code > DEL;

/** The symbol that stands for a control code or DEL. */
export function controlSymbol(code: number): number {
  return code === SUB ? ERROR_GLYPH.charCodeAt(0) : controlPicture(code);
}

interface CharacterSet {
  /** Unicode for each stored code, outside transparent mode; 0 for a blank. */
  shown: Uint16Array;
  /** The stored code of each graphic character. */
  codes: ReadonlyMap<string, number>;
  /** The stored code for each code of the line: as it is, in mono case, and after SO. */
  dual: Uint8Array;
  mono: Uint8Array;
  second: Uint8Array;
}

function buildCharacterSet(language: Language): CharacterSet {
  const codes = new Map<string, number>();
  for (let code = SPACE; code < DEL; code++) {
    const ascii = String.fromCharCode(code);
    codes.set(NATIONAL[language][NATIONAL_CODES.indexOf(ascii)] ?? ascii, code);
  }
  const [secondCodes, secondCharacters] = SECOND_TABLES[language] ?? ['', ''];
  Array.from(secondCharacters).forEach((character, i) => {
    codes.set(character, secondCodes.charCodeAt(i) | SHIFTED_OUT);
  });

  const shown = new Uint16Array(256).fill(UNKNOWN_CHARACTER, SHIFTED_OUT);
  for (const [character, code] of codes) shown[code] = character.charCodeAt(0);
  for (const code of [DC2, SUB]) shown[code] = controlSymbol(code);

  const dual = Uint8Array.from({ length: 128 }, (_, code) => code);
  const capitalOf = (code: number): number | undefined =>
    codes.get(String.fromCharCode(shown[code]).toUpperCase());
  return {
    shown,
    codes,
    dual,
    mono: dual.map((code) => capitalOf(code) ?? code),
    second: dual.map((code) => (code > SPACE && code < DEL ? code | SHIFTED_OUT : code)),
  };
}

const characterSets: Partial<Record<Language, CharacterSet>> = {};

export const characterSetOf = (language: Language): CharacterSet =>
  (characterSets[language] ??= buildCharacterSet(language));

/** The stored code for each code that the host sends as text. */
export function receivedCodes(settings: Settings, shiftedOut: boolean): Uint8Array {
  const set = characterSetOf(settings.language);
  return shiftedOut ? set.second : isMono(settings) ? set.mono : set.dual;
}

/** Stored codes as they go down a line: each run from table 2 between SO and SI. */
export function withShifts(codes: string): string {
  const unshift = (run: string): string =>
    Array.from(run, (code) => String.fromCharCode(code.charCodeAt(0) & ~SHIFTED_OUT)).join('');
  return codes.replace(/[\x80-\xff]+/g, (run) => `\x0e${unshift(run)}\x0f`);
}

/** The reverse of `withShifts`, as Unicode. Controls stay as they are. */
export function withoutShifts(language: Language, codes: string): string {
  const { shown, dual, second } = characterSetOf(language);
  const show = (text: string, table: Uint8Array): string =>
    text.replace(/[!-~]/g, (code) => String.fromCharCode(shown[table[code.charCodeAt(0)]]));
  return codes.replace(/\x0e([^\x0f]*)\x0f?|[^\x0e]+/g, (run, shifted?: string) =>
    shifted === undefined ? show(run, dual) : show(shifted, second),
  );
}
