import { DC2, DC4, NUL, SUB, XOFF, XON } from '../../../core/ascii.ts';
import { CONTROL_LETTERS, controlPicture, letterPairs } from '../../../core/control-pictures.ts';
import { drawGlyphs, type Font, type Glyph } from '../../../core/font.ts';
import { splitAccent } from '../../ibm/accents.ts';
import {
  ACCENTS,
  CAPITALS_AND_SIGNS,
  DESCENDING,
  KANA,
  SMALL_LETTERS,
  TINY_LETTERS,
} from './glyphs.ts';

// The matrix of 7 by 14 dots starts one dot in from the top left of the cell of 9 by 16. It has two
// rows for accents, nine for a capital and three for a descender.
const HEIGHT = 16;
const LEFT = 1;
const CAP_TOP = 3;
const SMALL_TOP = 6;
const BASELINE = 11;

const drawn = new Map([
  ...drawGlyphs(CAPITALS_AND_SIGNS, LEFT, CAP_TOP),
  ...drawGlyphs(KANA, LEFT, CAP_TOP),
  ...drawGlyphs(DESCENDING, LEFT, CAP_TOP),
  ...drawGlyphs(SMALL_LETTERS, LEFT, SMALL_TOP),
]);
const accents = new Map(drawGlyphs(ACCENTS, LEFT));
const letterPair = letterPairs(TINY_LETTERS, [LEFT, CAP_TOP - 1], [LEFT + 4, CAP_TOP + 5]);

const find = (glyphs: Map<number, Glyph>, character: string): Glyph =>
  glyphs.get(character.charCodeAt(0)) ?? [];
const lowered = (glyph: Glyph, rows: number): Glyph => [...Array<number>(rows).fill(0), ...glyph];
const overlay = (a: Glyph, b: Glyph): Glyph =>
  Array.from({ length: HEIGHT }, (_, y) => (a[y] ?? 0) | (b[y] ?? 0));

/** A capital that gives up one of its repeated rows, to leave room for an accent. */
function shortened(capital: Glyph): Glyph {
  const repeated = capital.findLastIndex((dots, y) => dots !== 0 && dots === capital[y - 1]);
  return lowered(
    capital.filter((_, y) => y !== repeated),
    1,
  );
}

function accented(character: string): Glyph {
  const [mark, letter] = splitAccent(character) ?? ['', character];
  const base = find(drawn, letter === 'i' ? 'ı' : letter);
  const accent = find(accents, mark);
  if (mark === '¸') return overlay(base, lowered(accent, BASELINE + 1));
  const isCapital = letter !== letter.toLowerCase();
  return isCapital
    ? overlay(shortened(base), lowered(accent, 1))
    : overlay(base, lowered(accent, CAP_TOP));
}

/** The other control codes show as two letters (fig. 3-5). */
const DRAWN_WHOLE = [NUL, XON, DC2, XOFF, DC4, SUB];

export const FONT: Font = {
  width: 9,
  height: HEIGHT,
  underlineRow: 14,
  stretch: 0.4,
  glyphs: new Map([
    ...drawn,
    ...Array.from('ÀÂÄÇÉÈÊËÎÏÔÖÙÛÜàâäçéèêëìîïòôöùûü', (c): [number, Glyph] => [
      c.charCodeAt(0),
      accented(c),
    ]),
    ...Array.from('´¨¸', (c): [number, Glyph] => [
      c.charCodeAt(0),
      lowered(find(accents, c), c === '¸' ? BASELINE + 1 : CAP_TOP),
    ]),
    ...CONTROL_LETTERS.flatMap((pair, code): [number, Glyph][] =>
      DRAWN_WHOLE.includes(code) ? [] : [[controlPicture(code), letterPair(pair)]],
    ),
  ]),
};
