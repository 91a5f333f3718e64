// A cell is one integer. Zero is an empty cell, so erasing is a fill.
//
//   29    26 25    22   21      20        19      18       17       16   15        0
//   | paper  |  ink   |hidden|protected|reverse|blink|underline|bold|  character  |
//
// The character is a UTF-16 code unit. Ink and paper index the model's colours; 0 is its default.
// Bits 30 and 31 are a model's own, and nothing outside it reads them.
export const MODELS_OWN = 3 << 30;
export const CHARACTER = 0xffff;
export const BOLD = 1 << 16;
export const UNDERLINE = 1 << 17;
export const BLINK = 1 << 18;
export const REVERSE = 1 << 19;
export const PROTECTED = 1 << 20;
/** Non-display text: never drawn, read out or copied. */
export const HIDDEN = 1 << 21;

const INK_SHIFT = 22;
const PAPER_SHIFT = 26;

export const colors = (ink: number, paper = 0): number =>
  (ink << INK_SHIFT) | (paper << PAPER_SHIFT);
export const inkOf = (cell: number): number => (cell >> INK_SHIFT) & 0xf;
export const paperOf = (cell: number): number => (cell >> PAPER_SHIFT) & 0xf;

// A row's size is a mix of these. A wide row shows the first half of its cells.
export const SINGLE = 0;
export const WIDE = 1;
export const TOP_HALF = 2;
export const BOTTOM_HALF = 4;
/** The lower half of the row above: it has no text of its own, and shares that row's cursor. */
export const CONTINUES = 8;

export interface Row {
  cells: Int32Array;
  size: number;
  /** Its text ran past the margin and goes on in the next row. */
  wrapped: boolean;
}

/** Plain data. Rows and columns count from 0. */
export interface Screen {
  cols: number;
  rows: Row[];
}

export function createRow(cols: number): Row {
  return { cells: new Int32Array(cols), size: SINGLE, wrapped: false };
}

export function createScreen(rows: number, cols: number): Screen {
  return { cols, rows: Array.from({ length: rows }, () => createRow(cols)) };
}

export function copyRow(row: Row): Row {
  return { cells: row.cells.slice(), size: row.size, wrapped: row.wrapped };
}

export function clearRow(row: Row): void {
  row.cells.fill(0);
  row.size = SINGLE;
  row.wrapped = false;
}

/** How many of a row's cells can be seen. */
export function widthOf(row: Row): number {
  return row.size & WIDE ? row.cells.length >> 1 : row.cells.length;
}

// A scroll also ends the wrap of each row that it parts from the row below.

/** Moves rows `top` to `bottom` up by one and leaves an empty row at the bottom. */
export function scrollUp({ rows }: Screen, top: number, bottom: number): void {
  const reused = rows[top];
  for (let i = top; i < bottom; i++) rows[i] = rows[i + 1];
  clearRow(reused);
  rows[bottom] = reused;
  if (top > 0) rows[top - 1].wrapped = false;
}

/** Moves rows `top` to `bottom` down by one and leaves an empty row at the top. */
export function scrollDown({ rows }: Screen, top: number, bottom: number): void {
  const reused = rows[bottom];
  for (let i = bottom; i > top; i--) rows[i] = rows[i - 1];
  clearRow(reused);
  rows[top] = reused;
  if (top > 0) rows[top - 1].wrapped = false;
  rows[bottom].wrapped = false;
}

/** For status lines and menus. Text past the end of the row is cut off. */
export function writeText(row: Row, col: number, text: string, attributes = 0): void {
  const length = Math.min(text.length, row.cells.length - col);
  for (let i = 0; i < length; i++) row.cells[col + i] = text.charCodeAt(i) | attributes;
}

/** The character that a person sees in a cell. */
export function cellText(cell: number): string {
  const code = cell & CHARACTER;
  return code < 0x20 || cell & HIDDEN ? ' ' : String.fromCharCode(code);
}

/** A row as a person sees it, without trailing blanks. */
export function rowText(row: Row): string {
  let end = row.size & CONTINUES ? 0 : widthOf(row);
  while (end > 0 && cellText(row.cells[end - 1]) === ' ') end--;
  let text = '';
  for (let col = 0; col < end; col++) text += cellText(row.cells[col]);
  return text;
}
