// Hands rows to the scrollback before they leave the screen, and puts saved text back on it.
import { SPACE } from '../../../core/ascii.ts';
import { BOTTOM_HALF, createRow, type Row } from '../../../core/screen.ts';
import { writeLines } from '../../ibm/page.ts';
import { scrollbackRows } from '../../ibm3101/page/scrollback.ts';
import { pageOf, type Context } from '../context.ts';
import { paintCells } from '../display/painting.ts';
import type { State } from '../state.ts';
import { fieldAt } from './attributes.ts';
import { characterFor, isGraphic } from './character-sets.ts';
import { SCREEN_COLS, shownPage, type Page } from './viewports.ts';

/** Reused for pages of the usual width, as the port copies what it keeps. */
const topRow = createRow(SCREEN_COLS);

/** A row at the page's full width, whatever part of it the window shows. */
function wholeRow(state: State, page: Page, row: number, target = createRow(page.cols)): Row {
  const start = row * page.cols;
  const cells = page.cells.subarray(start, start + page.cols);
  paintCells(state, cells, fieldAt(page, start), target.cells, 0);
  target.size = page.rowSizes[row];
  target.wrapped = page.wrappedRows[row] !== 0;
  return target;
}

export function reportScroll({ state, ports }: Context, page: Page): void {
  ports.scrolledOff?.(wholeRow(state, page, 0, page.cols === SCREEN_COLS ? topRow : undefined));
}

/** The lower row of a double-height line has no text of its own, and is left out. */
function rowsOf(state: State, page: Page): Row[] {
  const rows = Array.from({ length: page.rows }, (_, row) => wholeRow(state, page, row));
  return rows.filter(({ size }) => !(size & BOTTOM_HALF));
}

/** Call it just before these pages are erased whole. Pages that are not on show are left out. */
export function reportClear({ state, ports }: Context, pages: readonly Page[]): void {
  if (!ports.cleared) return;
  const shown = state.layout.partitions.map(shownPage).filter((page) => pages.includes(page));
  if (shown.length > 0) ports.cleared(shown.flatMap((page) => rowsOf(state, page)));
}

/** Call it just before all pages are replaced, the 3101's included. */
export function reportClearAll(context: Context): void {
  const { state, ports } = context;
  if (state.emulated) ports.cleared?.(scrollbackRows(state.emulated));
  else reportClear(context, state.layout.partitions.map(shownPage));
}

function storedCharacter(character: string): number {
  if (character === ' ') return SPACE;
  const stored = characterFor(character);
  return isGraphic(stored) ? stored : characterFor('?');
}

export function showText(context: Context, lines: readonly string[]): void {
  const { emulator } = context.ibm3101;
  if (emulator) emulator.showText(lines);
  else writeLines(pageOf(context), lines, storedCharacter);
}
