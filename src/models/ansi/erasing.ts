import { CHARACTER, createScreen, SINGLE, WIDE, widthOf, type Row } from '../../core/screen.ts';
import type { AnsiContext } from './context.ts';
import { moveTo, setMargins } from './cursor.ts';
import { hasProtected, isProtected, NOTHING, RENDITION, type Protection } from './protection.ts';
import type { Video } from './state.ts';

export const TO_END = 0;
const FROM_START = 1;
export const ALL = 2;

/** Makes the unprotected characters blanks, which keep their attributes. */
export function blankRow(
  { cells }: Row,
  protection: Protection,
  from = 0,
  to = cells.length,
): void {
  for (let col = from; col < to; col++) {
    if (!isProtected(protection, cells[col])) cells[col] &= RENDITION;
  }
}

/** Attributes go too, except among protected fields, where they are what makes a field. */
function eraseCells(row: Row, from: number, to: number, protection: Protection): void {
  if (protection === NOTHING) row.cells.fill(0, from, to);
  else blankRow(row, protection, from, to);
}

/** A line that is erased whole becomes single-size. */
function eraseRow(row: Row, protection: Protection): void {
  eraseCells(row, 0, row.cells.length, protection);
  row.wrapped = false;
  if (!hasProtected(protection, row)) row.size = SINGLE;
}

export function eraseInLine(video: Video, extent: number, protection = NOTHING): void {
  if (extent > ALL) return;
  const { screen, row, col } = video;
  const end = extent === FROM_START ? col + 1 : screen.cols;
  eraseCells(screen.rows[row], extent === TO_END ? col : 0, end, protection);
  if (extent !== FROM_START) screen.rows[row].wrapped = false;
  video.lastColumn = false;
}

const hasText = ({ cells }: Row): boolean => cells.some((cell) => (cell & CHARACTER) !== 0);

/** Hands the page to the scrollback, unless it is empty. Call it before all of it is erased. */
export function reportCleared({ state, ports }: AnsiContext): void {
  const { rows } = state.video.screen;
  if (ports.cleared && rows.some(hasText)) ports.cleared(rows);
}

export function eraseInDisplay(context: AnsiContext, extent: number, protection = NOTHING): void {
  if (extent > ALL) return;
  const { video } = context.state;
  const { rows } = video.screen;
  const first = extent === TO_END ? video.row : 0;
  const last = extent === FROM_START ? video.row : rows.length - 1;
  const farEnd = extent === TO_END ? 0 : widthOf(rows[video.row]) - 1;
  const erasesCursorRow = extent === ALL || video.col === farEnd;
  if (erasesCursorRow && first === 0 && last === rows.length - 1) reportCleared(context);
  for (let row = first; row <= last; row++) {
    if (row !== video.row || erasesCursorRow) eraseRow(rows[row], protection);
  }
  if (erasesCursorRow && first > 0) rows[first - 1].wrapped = false;
  eraseInLine(video, extent, protection);
}

/** Going from single to double width loses the right half of the line. */
export function setLineSize(video: Video, size: number): void {
  const row = video.screen.rows[video.row];
  row.size = size;
  if (size & WIDE) row.cells.fill(0, widthOf(row));
  moveTo(video, video.row, video.col);
}

export function fillWithE(context: AnsiContext): void {
  const { video } = context.state;
  reportCleared(context);
  for (const row of video.screen.rows) {
    row.cells.fill('E'.charCodeAt(0));
    row.size = SINGLE;
    row.wrapped = false;
  }
  setMargins(video, 0, 0);
}

/** An empty screen of this size, with no margins and the cursor at home. */
export function newScreen(context: AnsiContext, rows: number, cols: number): void {
  const { video } = context.state;
  reportCleared(context);
  video.screen = createScreen(rows, cols);
  video.windowRows = rows;
  video.activeScroll = video.nextScroll = undefined;
  setMargins(video, 0, 0);
}
