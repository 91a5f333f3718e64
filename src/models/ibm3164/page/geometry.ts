// A double-width line keeps its characters in the first half of its cells, and a double-height line
// keeps them in the upper of its two rows. The host counts positions, of which a wide character
// has two.
import { SPACE } from '../../../core/ascii.ts';
import { clamp } from '../../../core/bytes.ts';
import { BOTTOM_HALF, SINGLE, TOP_HALF, WIDE } from '../../../core/screen.ts';
import { encodeAddress } from '../../ibm/addressing.ts';
import { colOf, rowOf, type Pointer } from '../../ibm/page.ts';
import { formatList, joinPair, splitPair } from '../commands/parameters.ts';
import type { Page } from './viewports.ts';

/** The highest row or column, from 0, that one character can name. */
const BASE_FORMAT_LIMIT = 94;

/** How many positions each character of the row takes. */
export const scaleOf = (page: Page, row: number): number => (page.rowSizes[row] & WIDE ? 2 : 1);

export const heightOf = (page: Page, row: number): number =>
  page.rowSizes[row] & TOP_HALF ? 2 : 1;

/** How many characters the row holds. */
export function capacityOf(page: Page, row: number): number {
  const size = page.rowSizes[row];
  return size & BOTTOM_HALF ? 0 : size & WIDE ? page.cols >> 1 : page.cols;
}

/** How many characters the line has room for, from `at` on. */
export function roomAt(page: Page, at: number): number {
  return (page.hasSizedRows ? capacityOf(page, rowOf(page, at)) : page.cols) - colOf(page, at);
}

export const isUsable = (page: Page, at: number): boolean => roomAt(page, at) > 0;

export const positionOf = (page: Page, at: number): number =>
  colOf(page, at) * (page.hasSizedRows ? scaleOf(page, rowOf(page, at)) : 1);

/** The address of the character that covers a position. */
export function addressAt(page: Page, row: number, position: number): number {
  if (!page.hasSizedRows) return row * page.cols + position;
  if (page.rowSizes[row] & BOTTOM_HALF) row--;
  const col = Math.floor(position / scaleOf(page, row));
  return row * page.cols + Math.min(col, capacityOf(page, row) - 1);
}

/** The nearest address that can hold a character. */
export const usableAddress = (page: Page, at: number): number =>
  page.hasSizedRows ? addressAt(page, rowOf(page, at), positionOf(page, at)) : at;

/** The first row of the line below, or `page.rows` if there is none. */
export function rowBelow(page: Page, at: number): number {
  const row = rowOf(page, at);
  return row + heightOf(page, row);
}

/** The address for a row and a position that the host gave, if they are on the page. */
function checkedAddress(page: Page, row: number, position: number): number | undefined {
  const isOnPage = row < page.rows && position < page.cols;
  return isOnPage ? addressAt(page, row, position) : undefined;
}

export const baseAddress = (page: Page, codes: readonly number[]): number | undefined =>
  checkedAddress(page, codes[0] - SPACE, codes[1] - SPACE);

export function extendedAddress(page: Page, values: readonly number[]): number | undefined {
  if (values.length !== 4) return undefined;
  return checkedAddress(page, joinPair(values[0], values[1]), joinPair(values[2], values[3]));
}

/** Set Buffer Address or Set Cursor Address as a response, extended where it has to be. */
export function addressResponse(page: Page, at: number, letter: 'X' | 'Y'): string {
  const [row, position] = [rowOf(page, at), positionOf(page, at)];
  if (Math.max(row, position) <= BASE_FORMAT_LIMIT) {
    return `\x1b${letter}${encodeAddress(page, row * page.cols + position)}`;
  }
  return `\x1b${letter.toLowerCase()}${formatList([...splitPair(row), ...splitPair(position)])}`;
}

/** Auto-windowing: moves the window as little as shows the whole character at the cursor. */
function followCursor(page: Page): void {
  const { window, viewport, cursor } = page;
  if (page.rows === viewport.rows && page.cols === viewport.cols) return;
  const row = rowOf(page, cursor);
  const position = positionOf(page, cursor);
  window.top = Math.min(row, Math.max(window.top, row + heightOf(page, row) - viewport.rows));
  window.left = clamp(window.left, position + scaleOf(page, row) - viewport.cols, position);
}

export const addressOf = (page: Page, pointer: Pointer): number =>
  pointer === 'cursor' ? page.cursor : page.buffer;

export function moveTo(page: Page, pointer: Pointer, at: number): void {
  if (pointer === 'buffer') {
    page.buffer = at;
    return;
  }
  page.cursor = at;
  followCursor(page);
}

/** False if the window would leave the page. The cursor is dragged along where it has to be. */
export function moveWindow(page: Page, top: number, left: number): boolean {
  const { rows, cols } = page.viewport;
  if (top < 0 || left < 0 || top + rows > page.rows || left + cols > page.cols) return false;
  page.window = { top, left };
  let row = clamp(rowOf(page, page.cursor), top, top + rows - 1);
  if (page.rowSizes[row] & BOTTOM_HALF && row + 1 < top + rows) row++;
  page.cursor = addressAt(page, row, clamp(positionOf(page, page.cursor), left, left + cols - 1));
  return true;
}

/** After rows have moved or changed size: no half of a line is left alone, and no address astray. */
export function mendRows(page: Page): void {
  if (!page.hasSizedRows) return;
  const { rowSizes } = page;
  for (let row = 0; row < page.rows; row++) {
    if (rowSizes[row] & TOP_HALF && !(rowSizes[row + 1] & BOTTOM_HALF)) rowSizes[row] &= WIDE;
    if (rowSizes[row] & BOTTOM_HALF && !(rowSizes[row - 1] & TOP_HALF)) rowSizes[row] = SINGLE;
  }
  page.hasSizedRows = rowSizes.some(Boolean);
  page.buffer = usableAddress(page, page.buffer);
  moveTo(page, 'cursor', usableAddress(page, page.cursor));
}
