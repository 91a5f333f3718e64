// Hands rows to the scrollback before they leave the screen, and puts saved text back on it.
import { createRow, type Row } from '../../../core/screen.ts';
import { writeLines } from '../../ibm/page.ts';
import type { Context } from '../context.ts';
import { paintLine } from '../display/painting.ts';
import { COLS, ROWS, type State } from '../state.ts';
import { characterSetOf, UNKNOWN_CHARACTER } from './character-sets.ts';

/** Reused, as the port copies what it keeps. */
const topRow = createRow(COLS);

/** Only a page without fields scrolls, so the row has no non-display text. */
export function reportScroll({ state, ports }: Context): void {
  if (!ports.scrolledOff) return;
  paintLine(state, 0, 0, topRow);
  ports.scrolledOff(topRow);
}

/** The page's rows, with non-display text hidden even though program mode shows it. */
export function scrollbackRows(state: State): Row[] {
  const withFields = { ...state, page: { ...state.page, fieldsSuspended: false } };
  const rows = Array.from({ length: ROWS }, () => createRow(COLS));
  for (let line = 0, field = 0; line < ROWS; line++) {
    field = paintLine(withFields, line, field, rows[line]);
  }
  return rows;
}

/** Call it just before the whole page is erased. */
export function reportClear({ state, ports }: Context): void {
  ports.cleared?.(scrollbackRows(state));
}

export function showText({ state }: Context, lines: readonly string[]): void {
  const { codes } = characterSetOf(state.settings.language);
  writeLines(state.page, lines, (character) => codes.get(character) ?? UNKNOWN_CHARACTER);
}
