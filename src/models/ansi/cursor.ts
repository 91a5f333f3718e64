import { clamp } from '../../core/bytes.ts';
import { widthOf } from '../../core/screen.ts';
import type { AnsiContext } from './context.ts';
import type { SavedCursor, Video } from './state.ts';

/** Keeps the cursor within its row and in view, and clears the last-column flag. */
export function moveTo(video: Video, row: number, col: number): void {
  video.row = row;
  video.col = clamp(col, 0, widthOf(video.screen.rows[row]) - 1);
  video.lastColumn = false;
  revealCursor(video);
}

/** Moves the window over a long page no further than it must to show the cursor. */
export function revealCursor(video: Video): void {
  const { row, windowTop, windowRows } = video;
  if (row < windowTop) video.windowTop = row;
  else if (row >= windowTop + windowRows) video.windowTop = row - windowRows + 1;
}

/** To a row of the screen, or the nearest that origin mode allows. */
function moveWithinOrigin(video: Video, row: number, col: number): void {
  const { originMode, top, bottom, screen } = video;
  moveTo(video, originMode ? clamp(row, top, bottom) : clamp(row, 0, screen.rows.length - 1), col);
}

export const originRow = (video: Video): number => (video.originMode ? video.top : 0);

/** Counted from 1, from the origin. */
export function cursorPosition(video: Video, line: number, column: number): void {
  moveWithinOrigin(video, originRow(video) + line - 1, column - 1);
}

export function cursorHome(video: Video): void {
  moveTo(video, originRow(video), 0);
}

export function cursorUp(video: Video, count: number): void {
  const limit = video.row < video.top ? 0 : video.top;
  moveTo(video, Math.max(video.row - count, limit), video.col);
}

export function cursorDown(video: Video, count: number): void {
  const limit = video.row > video.bottom ? video.screen.rows.length - 1 : video.bottom;
  moveTo(video, Math.min(video.row + count, limit), video.col);
}

/** A negative count goes backward. */
export function cursorForward(video: Video, count: number): void {
  moveTo(video, video.row, video.col + count);
}

export function carriageReturn({ state: { video } }: AnsiContext): void {
  video.col = 0;
  video.lastColumn = false;
  revealCursor(video);
}

export function saveCursor({ state: { video } }: AnsiContext): SavedCursor {
  const { row, col, attributes, g0, g1, shiftedOut } = video;
  return (video.saved = { row, col, attributes, g0, g1, shiftedOut });
}

export function restoreCursor({ state: { video } }: AnsiContext): void {
  if (!video.saved) return cursorHome(video);
  Object.assign(video, video.saved);
  moveWithinOrigin(video, video.row, video.col);
}

/** Lines count from 1, and 0 means the edge of the screen. A region needs two lines. */
export function setMargins(video: Video, top: number, bottom: number): void {
  const { length } = video.screen.rows;
  const first = (top || 1) - 1;
  const last = Math.min(bottom || length, length) - 1;
  if (first >= last) return;
  video.top = first;
  video.bottom = last;
  cursorHome(video);
}
