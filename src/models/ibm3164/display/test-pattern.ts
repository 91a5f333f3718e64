import { BLINK, colors, REVERSE, UNDERLINE, writeText, type Screen } from '../../../core/screen.ts';
import { WHITE } from '../page/attributes.ts';
import { ASCII, characterIn, LITERAL, SPECIAL_GRAPHICS, UNICODE } from '../page/character-sets.ts';
import { SCREEN_COLS, SCREEN_ROWS } from '../page/viewports.ts';
import { LOOK } from './look.ts';

const glyphs = (first: number, count: number): string =>
  String.fromCharCode(...UNICODE.subarray(first, first + count));

const RENDITIONS = { NORMAL: 0, REVERSE, UNDERLINE, BLINK };

/** Every glyph, rendition and colour, within a frame that shows the edges of the picture. */
export function drawTestPattern({ rows }: Screen): void {
  const inside = SCREEN_COLS - 2;
  for (let row = 1; row < SCREEN_ROWS - 1; row++)
    writeText(rows[row], 0, `│${' '.repeat(inside)}│`);
  writeText(rows[0], 0, `┌${'─'.repeat(inside)}┐`);
  writeText(rows[SCREEN_ROWS - 1], 0, `└${'─'.repeat(inside)}┘`);

  writeText(rows[2], 8, glyphs(characterIn(ASCII, 0x21), 64));
  writeText(rows[3], 8, glyphs(characterIn(ASCII, 0x61), 30));
  writeText(rows[5], 8, glyphs(LITERAL + 1, 31));
  writeText(rows[7], 8, glyphs(characterIn(SPECIAL_GRAPHICS, 0x30), 79).replaceAll(' ', ''));
  Object.entries(RENDITIONS).forEach(([name, rendition], index) => {
    writeText(rows[10], 8 + 16 * index, name, rendition);
  });
  for (let color = 1; color <= WHITE; color++) {
    const name = LOOK.inks[color].name.toUpperCase();
    writeText(rows[12 + color], 8, name, colors(color));
    writeText(rows[12 + color], 24, ` ${name}`.padEnd(48), colors(color) | REVERSE);
  }
}
