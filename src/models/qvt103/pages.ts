// The screen memory, as pages of 24 lines or as one long page (sec. 3, "Auto/Manual Page Mode").
import { clamp } from '../../core/bytes.ts';
import type { SmoothScroll } from '../../core/display.ts';
import { cursorHome, moveTo, setMargins } from '../ansi/cursor.ts';
import { newScreen } from '../ansi/erasing.ts';
import { finishScrolling, jumpScroll } from '../ansi/scrolling.ts';
import type { Context } from './context.ts';
import { linesOfMemory, MOST_LINES, pageBottomOf, ROWS, type Settings } from './settings.ts';
import { emptyLines, type State } from './state.ts';

/** Edit mode overrides auto page mode. */
const isOnePage = ({ autoPage, editMode }: Settings): boolean => autoPage && !editMode;

const pageLength = (settings: Settings): number =>
  isOnePage(settings) ? pageBottomOf(settings) : ROWS;

export const pageNumber = ({ otherLines }: State): number => otherLines.before.length / ROWS + 1;

/** Makes the page that starts at this line of memory the one in use. The caller places the cursor. */
function usePage(context: Context, first: number): void {
  finishScrolling(context);
  const { otherLines } = context.state;
  const { screen } = context.state.video;
  const memory = [...otherLines.before, ...screen.rows, ...otherLines.after];
  otherLines.before = memory.splice(0, first);
  screen.rows = memory.splice(0, pageLength(context.state.settings));
  otherLines.after = memory;
}

export function goToFirstPage(context: Context): void {
  usePage(context, 0);
  setMargins(context.state.video, 0, 0);
}

export function clearMemory(context: Context): void {
  const { settings } = context.state;
  const length = pageLength(settings);
  newScreen(context, length, settings.columns);
  context.state.video.windowRows = ROWS;
  const after = emptyLines(linesOfMemory(settings) - length, settings.columns);
  context.state.otherLines = { before: [], after };
}

/** Gives the page the length that the settings call for. The cursor stays with its line. */
export function fitPage(context: Context): void {
  const { video, settings } = context.state;
  const oldFirst = context.state.otherLines.before.length;
  const { row, col, windowTop } = video;
  const first = isOnePage(settings) ? 0 : oldFirst + row - (row % ROWS);
  const length = pageLength(settings);
  if (first === oldFirst && length === video.screen.rows.length) return;
  usePage(context, first);
  setMargins(video, 0, 0);
  video.windowTop = clamp(windowTop + oldFirst - first, 0, length - ROWS);
  moveTo(video, Math.min(row + oldFirst - first, length - 1), col);
}

/** A negative count goes back. */
export function turnPages(context: Context, count: number): void {
  const first = context.state.otherLines.before.length;
  const wanted = clamp(first + count * ROWS, 0, linesOfMemory(context.state.settings) - ROWS);
  if (isOnePage(context.state.settings) || wanted === first) return;
  usePage(context, wanted);
  cursorHome(context.state.video);
}

/** On one long page the window moves, as far as the margin, and nothing is erased. */
export function scrollLines(
  context: Context,
  direction: SmoothScroll['direction'],
  count: number,
): void {
  const { video, settings } = context.state;
  if (settings.editMode) return;
  finishScrolling(context);
  const { windowTop, top, bottom } = video;
  if (!settings.autoPage) {
    jumpScroll(context, direction, count);
    moveTo(video, video.row, video.col);
  } else if (direction === 'up') {
    video.windowTop = Math.max(windowTop, Math.min(windowTop + count, bottom + 1 - ROWS));
  } else {
    video.windowTop = Math.min(windowTop, Math.max(windowTop - count, top));
  }
}

/** The manual writes 65 as 3635, the codes of its digits. A plain 65 is taken too. */
export function setPageBottom(context: Context, parameter: number): void {
  const lines = Number(String(parameter).replace(/^3(\d)3(\d)$/, '$1$2'));
  const isDefault = parameter === 0 || lines > linesOfMemory(context.state.settings);
  context.state.settings.pageBottom = isDefault ? MOST_LINES : Math.max(lines, ROWS);
  fitPage(context);
}
