import { DEL, SPACE } from '../../../core/ascii.ts';
import type { Glyph } from '../../../core/font.ts';
import type { Context, Fault } from '../context.ts';
import { FIRST_LOADED } from '../page/character-sets.ts';

const DOT_ROWS = 16;

/** A line code in two halves, then four-dot cells, each with or without a count before it. */
const DEFINITION = /([\x20-\x2f])([\x20-\x2f])((?:[\x40-\x5f]?[\x60-\x6f])+)/gy;
const CELLS = /([\x40-\x5f]?)([\x60-\x6f])/g;

const nibbleOf = (character: string): number => character.charCodeAt(0) & 0xf;

/** A cell's highest bit is its leftmost dot, and a glyph's lowest. */
const mirrored = (cell = 0): number =>
  ((cell & 1) << 3) | ((cell & 2) << 1) | ((cell & 4) >> 1) | ((cell & 8) >> 3);

/** Cells run down the left half and then down the right. Those left out are blank. */
function glyphOf(pattern: string): Glyph | undefined {
  const cells = [...pattern.matchAll(CELLS)].flatMap(([, count, dots]) =>
    Array<number>(count ? (count.charCodeAt(0) & 0x1f) + 1 : 1).fill(nibbleOf(dots)),
  );
  if (cells.length > 2 * DOT_ROWS) return undefined;
  return Array.from(
    { length: DOT_ROWS },
    (_, y) => mirrored(cells[y]) | (mirrored(cells[DOT_ROWS + y]) << 4),
  );
}

/** Loads one character, or several in a row. If one is wrong, none is loaded. */
export function loadAlternateCharacters({ state }: Context, parameters: string): Fault {
  const glyphs = new Map(state.loadedGlyphs);
  let length = 0;
  for (const [whole, high, low, pattern] of parameters.matchAll(DEFINITION)) {
    const code = (nibbleOf(high) << 4) | nibbleOf(low);
    const glyph = glyphOf(pattern);
    if (!glyph || code <= SPACE || code >= DEL) return 'invalid';
    glyphs.set(FIRST_LOADED + code, glyph);
    length += whole.length;
  }
  if (length === 0 || length < parameters.length) return 'invalid';
  state.loadedGlyphs = glyphs;
  return undefined;
}
