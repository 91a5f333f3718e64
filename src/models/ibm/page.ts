// A cell of a page has the attribute bits of a screen cell, but its low 16 bits are not Unicode:
//
//   character:        | 0     | attributes | the model's own (8) | code (8)          |
//   field attribute:  | FIELD | attributes | the model's own (15)         | MODIFIED |
//
// An address counts cells from the home position, row by row, from 0.
import { DC2, NUL, SUB } from '../../core/ascii.ts';

export const FIELD = 1 << 30;
/** The modified-data tag. */
export const MODIFIED = 1;
export const CODE = 0xff;

/** The codes under which these two are stored. */
export const SEND_MARK = DC2;
export const ERROR_SYMBOL = SUB;

/** The name of one of a page's two addresses. */
export type Pointer = 'cursor' | 'buffer';

/** From `from` up to, but not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

export interface Page {
  rows: number;
  cols: number;
  /** A scroll replaces this array. */
  cells: Int32Array;
  /** A `Row.size` for each row. It moves with its row. */
  rowSizes: Uint8Array;
  /** False as long as every row is known to be of single size. */
  hasSizedRows: boolean;
  /** 1 for each row whose text ran past the last column into the next row. It moves with its row. */
  wrappedRows: Uint8Array;
  /** False as long as it is known that no row has wrapped. */
  hasWrappedRows: boolean;
  /** 1 for each column with a tab stop. */
  tabStops: Uint8Array;
  cursor: number;
  buffer: number;
  /** Where the host's characters go. The operator's always go to the cursor. */
  hostPointer: Pointer;
  /** How many cells are field attributes. */
  fieldCount: number;
  /** Whether the last field runs on from the home position. If not, `homeField` stands there. */
  fieldsWrap: boolean;
  /** The attribute that is assumed for the cells before the first field. */
  homeField: number;
  /** While set, field attributes are edited like any other character. */
  fieldsSuspended: boolean;
}

/** `Page.cells` slides along this much further memory, so that a scroll seldom copies it. */
const SPARE_ROWS = 24;

export function createPage(rows: number, cols: number, fieldsWrap: boolean): Page {
  return {
    rows,
    cols,
    cells: new Int32Array((rows + SPARE_ROWS) * cols).subarray(0, rows * cols),
    rowSizes: new Uint8Array(rows),
    hasSizedRows: false,
    wrappedRows: new Uint8Array(rows),
    hasWrappedRows: false,
    tabStops: new Uint8Array(cols),
    cursor: 0,
    buffer: 0,
    hostPointer: 'cursor',
    fieldCount: 0,
    fieldsWrap,
    homeField: FIELD,
    fieldsSuspended: false,
  };
}

export const isField = (cell: number): boolean => (cell & FIELD) !== 0;
export const holds = (cell: number, code: number): boolean => (cell & (FIELD | CODE)) === code;
export const isNull = (cell: number): boolean => holds(cell, NUL);

/** The address of the page's send mark, or -1. */
export const sendMarkOf = ({ cells }: Page): number =>
  cells.findIndex((cell) => holds(cell, SEND_MARK));

export const rowOf = (page: Page, at: number): number => (at / page.cols) | 0;
export const colOf = (page: Page, at: number): number => at % page.cols;

export const wholePage = (page: Page): Span => ({ from: 0, to: page.cells.length });

export function lineAt(page: Page, at: number): Span {
  const from = at - colOf(page, at);
  return { from, to: from + page.cols };
}

export function noteWrap(page: Page, at: number): void {
  page.wrappedRows[rowOf(page, at)] = 1;
  page.hasWrappedRows = true;
}

/** Call it before writing at `at`. Text in the first column starts a new line, which has not wrapped. */
export function noteWrite(page: Page, at: number): void {
  if (page.hasWrappedRows && colOf(page, at) === 0) page.wrappedRows[rowOf(page, at)] = 0;
}

/** Stores a character or a field attribute over whatever is there. */
export function store(page: Page, at: number, cell: number): void {
  noteWrite(page, at);
  page.fieldCount += Number(isField(cell)) - Number(isField(page.cells[at]));
  page.cells[at] = cell;
}

/** Call it after cells were moved or filled with no regard for field attributes. */
export function recountFields(page: Page): void {
  if (page.fieldCount === 0) return;
  page.fieldCount = 0;
  for (const cell of page.cells) if (isField(cell)) page.fieldCount++;
}

/** Nulls every cell and clears the tab stops. Neither address moves. */
export function clearPage(page: Page): void {
  page.cells.fill(0);
  page.rowSizes.fill(0);
  page.hasSizedRows = false;
  page.wrappedRows.fill(0);
  page.hasWrappedRows = false;
  page.tabStops.fill(0);
  page.fieldCount = 0;
  page.homeField = FIELD;
}

/**
 * Writes the last lines that fit on an empty page, and leaves the cursor after the last of them.
 * `cellOf` gives the cell for a character.
 */
export function writeLines(
  page: Page,
  lines: readonly string[],
  cellOf: (character: string) => number,
): void {
  lines.slice(-page.rows).forEach((line, row) => {
    const cells = Array.from(line).slice(0, page.cols).map(cellOf);
    page.cells.set(cells, row * page.cols);
    page.cursor = row * page.cols + Math.min(cells.length, page.cols - 1);
  });
}

/** The same memory from `by` cells further on. At its end, the cells are copied back to its start. */
function slid(cells: Int32Array, by: number): Int32Array {
  const { buffer, length } = cells;
  const offset = cells.byteOffset + by * cells.BYTES_PER_ELEMENT;
  if (offset + cells.byteLength <= buffer.byteLength) return new Int32Array(buffer, offset, length);
  const start = new Int32Array(buffer, 0, length);
  start.set(cells.subarray(by));
  return start;
}

/** Row `top` is lost, the rows below it move up, and the bottom row is null. */
export function shiftRowsUp(page: Page, top: number): void {
  const { cells, cols, rowSizes, wrappedRows } = page;
  if (top === 0) page.cells = slid(cells, cols);
  else cells.copyWithin(top * cols, (top + 1) * cols);
  page.cells.fill(0, cells.length - cols);
  if (page.hasSizedRows) rowSizes.copyWithin(top, top + 1)[page.rows - 1] = 0;
  if (page.hasWrappedRows) {
    wrappedRows.copyWithin(top, top + 1)[page.rows - 1] = 0;
    if (top > 0) wrappedRows[top - 1] = 0;
    page.hasWrappedRows = wrappedRows.includes(1);
  }
  recountFields(page);
}

/** Row `bottom` is lost, the rows from `top` move down, and row `top` is null. */
export function shiftRowsDown(page: Page, top: number, bottom = page.rows - 1): void {
  const { cells, cols, rowSizes, wrappedRows } = page;
  const from = top * cols;
  cells.copyWithin(from + cols, from, bottom * cols).fill(0, from, from + cols);
  if (page.hasSizedRows) rowSizes.copyWithin(top + 1, top, bottom)[top] = 0;
  wrappedRows.copyWithin(top + 1, top, bottom);
  // The rows above the new row and above the lost one no longer have their continuations.
  wrappedRows.fill(0, Math.max(top - 1, 0), top + 1);
  wrappedRows[bottom] = 0;
  recountFields(page);
}
