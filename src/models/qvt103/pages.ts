// The screen memory, as pages of 24 lines or as one long page (sec. 3, "Auto/Manual Page Mode").
import { clamp } from '../../core/bytes.ts';
import type { SmoothScroll } from '../../core/display.ts';
import { cursorHome, moveTo, setMargins } from '../ansi/cursor.ts';
import { newScreen } from '../ansi/erasing.ts';
import { finishScrolling, jumpScroll } from '../ansi/scrolling.ts';
import type { Machine } from './machine.ts';
import { linesOfMemory, MOST_LINES, pageBottomOf, ROWS, type Settings } from './settings.ts';
import { emptyLines, type State } from './state.ts';

/** Edit mode overrides auto page mode. */
const isOnePage = ({ autoPage, editMode }: Settings): boolean => autoPage && !editMode;

const pageLength = (settings: Settings): number =>
  isOnePage(settings) ? pageBottomOf(settings) : ROWS;

export const pageNumber = ({ otherLines }: State): number => otherLines.before.length / ROWS + 1;

/** Makes the page that starts at this line of memory the one in use. The caller places the cursor. */
function usePage(t: Machine, first: number): void {
  finishScrolling(t);
  const { otherLines } = t.state;
  const { screen } = t.video;
  const memory = [...otherLines.before, ...screen.rows, ...otherLines.after];
  otherLines.before = memory.splice(0, first);
  screen.rows = memory.splice(0, pageLength(t.settings));
  otherLines.after = memory;
}

export function goToFirstPage(t: Machine): void {
  usePage(t, 0);
  setMargins(t.video, 0, 0);
}

export function clearMemory(t: Machine): void {
  const { settings } = t;
  const length = pageLength(settings);
  newScreen(t.video, length, settings.columns);
  t.video.windowRows = ROWS;
  const after = emptyLines(linesOfMemory(settings) - length, settings.columns);
  t.state.otherLines = { before: [], after };
}

/** Gives the page the length that the settings call for. The cursor stays with its line. */
export function fitPage(t: Machine): void {
  const { video, settings } = t;
  const oldFirst = t.state.otherLines.before.length;
  const { row, col, windowTop } = video;
  const first = isOnePage(settings) ? 0 : oldFirst + row - (row % ROWS);
  const length = pageLength(settings);
  if (first === oldFirst && length === video.screen.rows.length) return;
  usePage(t, first);
  setMargins(video, 0, 0);
  video.windowTop = clamp(windowTop + oldFirst - first, 0, length - ROWS);
  moveTo(video, Math.min(row + oldFirst - first, length - 1), col);
}

/** A negative count goes back. */
export function turnPages(t: Machine, count: number): void {
  const first = t.state.otherLines.before.length;
  const wanted = clamp(first + count * ROWS, 0, linesOfMemory(t.settings) - ROWS);
  if (isOnePage(t.settings) || wanted === first) return;
  usePage(t, wanted);
  cursorHome(t.video);
}

/** On one long page the window moves, as far as the margin, and nothing is erased. */
export function scrollLines(t: Machine, direction: SmoothScroll['direction'], count: number): void {
  const { video, settings } = t;
  if (settings.editMode) return;
  finishScrolling(t);
  const { windowTop, top, bottom } = video;
  if (!settings.autoPage) {
    jumpScroll(t, direction, count);
    moveTo(video, video.row, video.col);
  } else if (direction === 'up') {
    video.windowTop = Math.max(windowTop, Math.min(windowTop + count, bottom + 1 - ROWS));
  } else {
    video.windowTop = Math.min(windowTop, Math.max(windowTop - count, top));
  }
}

/** The manual writes 65 as 3635, the codes of its digits. A plain 65 is taken too. */
export function setPageBottom(t: Machine, parameter: number): void {
  const lines = Number(String(parameter).replace(/^3(\d)3(\d)$/, '$1$2'));
  const isDefault = parameter === 0 || lines > linesOfMemory(t.settings);
  t.settings.pageBottom = isDefault ? MOST_LINES : Math.max(lines, ROWS);
  fitPage(t);
}
