import { BOTTOM_HALF, TOP_HALF, WIDE } from '../../../core/screen.ts';
import * as shared from '../../ibm/editing.ts';
import { isFormatted, isProtected } from '../../ibm/fields.ts';
import {
  clearPage as clearCells,
  lineAt,
  recountFields,
  rowOf,
  shiftRowsDown,
  shiftRowsUp,
} from '../../ibm/page.ts';
import {
  addressInUse,
  isFromHost,
  pageOf,
  refusedUnless,
  type Context,
  type Fault,
} from '../context.ts';
import { pushesTextOff } from '../settings.ts';
import { addressAt, capacityOf, heightOf, mendRows, moveTo, positionOf } from './geometry.ts';
import { goTo, index, scrolls, scrollUp, unprotectedFrom } from './movement.ts';
import { reportClear } from './scrollback.ts';
import { SCREEN_COLS, type Page } from './viewports.ts';

export const eraseToEndOfField = (context: Context): Fault =>
  refusedUnless(shared.eraseToEndOfField(pageOf(context), addressInUse(context)));

export const deleteCharacter = (context: Context): Fault =>
  refusedUnless(shared.deleteCharacter(pageOf(context), addressInUse(context)));

export function eraseToEndOfPage(context: Context): void {
  const page = pageOf(context);
  const at = addressInUse(context);
  if (at === 0) reportClear(context, [page]);
  shared.eraseUnprotected(page, { from: at, to: page.cells.length });
}

export function eraseInput(context: Context): void {
  const page = pageOf(context);
  reportClear(context, [page]);
  shared.eraseInput(page);
  goTo(context, unprotectedFrom(page, 0));
}

export function formFeed(context: Context): void {
  if (scrolls(pageOf(context))) index(context);
  else eraseInput(context);
}

export function clearPages(context: Context, pages: readonly Page[]): void {
  const isHost = isFromHost(context);
  reportClear(context, pages);
  for (const page of pages) {
    clearCells(page);
    moveTo(page, isHost ? page.hostPointer : 'cursor', 0);
  }
}

export function writeSendMark(context: Context): Fault {
  const page = pageOf(context);
  const at = addressInUse(context);
  const isHost = isFromHost(context);
  if (!isHost && isProtected(page, at)) return 'refused';
  shared.writeSendMark(page, at);
  return undefined;
}

/** The rows from `top` down that are null and no part of a double-height line, lowest first. */
function nullRowsFrom(page: Page, top: number, most: number): number[] {
  const rows: number[] = [];
  for (let row = page.rows - 1; row >= top && rows.length < most; row--) {
    const isHalf = page.rowSizes[row] & (TOP_HALF | BOTTOM_HALF);
    if (!isHalf && shared.isAllNull(page, lineAt(page, row * page.cols))) rows.push(row);
  }
  return rows;
}

/** Unlike the 3101, the 3164 gives up only null lines, even where there are no fields. */
function insertUnformattedLine(context: Context, top: number): boolean {
  const { settings } = context.state;
  const page = pageOf(context);
  const sizes = page.rowSizes.slice(top, top + heightOf(page, top));
  const lost = pushesTextOff(settings)
    ? Array.from(sizes, () => page.rows - 1)
    : nullRowsFrom(page, top, sizes.length);
  if (lost.length < sizes.length) return false;
  for (const row of lost.reverse()) shiftRowsDown(page, top, row);
  page.rowSizes.set(sizes, top);
  return true;
}

/** A line attribute keeps its place on a formatted page, so lines cannot move past one. */
const pinsLines = (page: Page, at: number): boolean =>
  page.hasSizedRows && isFormatted(page) && page.rowSizes.subarray(rowOf(page, at)).some(Boolean);

export function insertLine(context: Context): Fault {
  const page = pageOf(context);
  const at = addressInUse(context);
  if (pinsLines(page, at)) return 'refused';
  const done = isFormatted(page)
    ? shared.insertLine(page, at)
    : insertUnformattedLine(context, rowOf(page, at));
  if (!done) return 'refused';
  mendRows(page);
  goTo(context, lineAt(page, at).from);
  return undefined;
}

export function deleteLine(context: Context): Fault {
  const page = pageOf(context);
  const at = addressInUse(context);
  const row = rowOf(page, at);
  const height = heightOf(page, row);
  if (pinsLines(page, at) || !shared.deleteLine(page, at)) return 'refused';
  if (height === 2) shiftRowsUp(page, row);
  mendRows(page);
  return undefined;
}

/** `size` is a mix of `WIDE` and `TOP_HALF`. What no longer has room is destroyed. */
export function setLineSize(context: Context, size: number): Fault {
  const page = pageOf(context);
  if (page.viewport.cols !== SCREEN_COLS) return 'inapplicable';
  const position = positionOf(page, addressInUse(context));
  let row = rowOf(page, addressInUse(context));
  if (size & TOP_HALF && row === page.rows - 1) {
    if (!scrolls(page) || row === 0) return 'inapplicable';
    scrollUp(context, page);
    row--;
  }
  page.rowSizes[row] = size;
  if (size & TOP_HALF) page.rowSizes[row + 1] = (size & WIDE) | BOTTOM_HALF;
  const start = row * page.cols;
  page.cells.fill(0, start + capacityOf(page, row), start + heightOf(page, row) * page.cols);
  page.hasSizedRows = true;
  recountFields(page);
  mendRows(page);
  goTo(context, addressAt(page, row, position));
  return undefined;
}
