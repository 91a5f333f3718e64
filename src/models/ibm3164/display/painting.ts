import { BOTTOM_HALF, type Row } from '../../../core/screen.ts';
import { isField } from '../../ibm/page.ts';
import { appearanceOf, appearanceOfField, fieldAt } from '../page/attributes.ts';
import {
  ALTERNATE,
  codeOf,
  FIRST_LOADED,
  IDENTITY,
  LITERAL,
  setOf,
  UNICODE,
} from '../page/character-sets.ts';
import { capacityOf, scaleOf } from '../page/geometry.ts';
import { SCREEN_COLS, type Page } from '../page/viewports.ts';
import type { State } from '../state.ts';

const NONE_YET = -1;

function shownCharacter({ transparent, loadedGlyphs }: State, cell: number): number {
  if (cell & LITERAL && !transparent) return 0;
  const loaded = FIRST_LOADED + codeOf(cell);
  return setOf(cell) === ALTERNATE && loadedGlyphs.has(loaded) ? loaded : UNICODE[cell & IDENTITY];
}

/** Turns cells of a page into cells of the screen. `field` governs the first of them. */
export function paintCells(
  state: State,
  cells: Int32Array,
  field: number,
  target: Int32Array,
  left: number,
): void {
  const { programColor } = state;
  let attribute = NONE_YET;
  let appearance = 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (isField(cell)) {
      field = cell;
      attribute = NONE_YET;
      target[left + i] = appearanceOfField(cell, programColor);
      continue;
    }
    if ((cell & ~IDENTITY) !== attribute) {
      attribute = cell & ~IDENTITY;
      appearance = appearanceOf(cell, field, programColor);
    }
    target[left + i] = shownCharacter(state, cell) | appearance;
  }
}

/** Paints the part of a page's row that lies in the window. */
export function paintRow(state: State, page: Page, row: number, target: Row, left: number): void {
  target.size = page.rowSizes[row];
  const showsWholeRow = page.cols === SCREEN_COLS && page.viewport.cols === SCREEN_COLS;
  target.wrapped = showsWholeRow && page.wrappedRows[row] !== 0;
  if (target.size & BOTTOM_HALF) row--;
  const scale = scaleOf(page, row);
  const first = Math.floor(page.window.left / scale);
  const last = Math.min(first + page.viewport.cols / scale, capacityOf(page, row));
  const start = row * page.cols;
  const cells = page.cells.subarray(start + first, start + last);
  paintCells(state, cells, fieldAt(page, start + first), target.cells, left);
}
