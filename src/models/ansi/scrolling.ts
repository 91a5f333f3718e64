import type { SmoothScroll } from '../../core/display.ts';
import { copyRow, scrollDown, scrollUp } from '../../core/screen.ts';
import { carriageReturn, cursorDown, cursorUp, moveTo } from './cursor.ts';
import type { Ansi } from './state.ts';

/** The model passes this timer to `slideEnded`. */
export const SLIDE_TIMER = 'slide';

export function index(t: Ansi): void {
  const { video } = t;
  const { row, bottom, windowTop, windowRows, screen } = video;
  const leavesWindow = row === windowTop + windowRows - 1 && row < screen.rows.length - 1;
  if (row === bottom || leavesWindow) scroll(t, 'up');
  else cursorDown(video, 1);
}

export function reverseIndex(t: Ansi): void {
  const { video } = t;
  const { row, top, windowTop } = video;
  if (row === top || (row === windowTop && row > 0)) scroll(t, 'down');
  else cursorUp(video, 1);
}

export function nextLine(t: Ansi): void {
  carriageReturn(t);
  index(t);
}

export function lineFeed(t: Ansi): void {
  if (t.settings.newLine) carriageReturn(t);
  index(t);
}

/**
 * Brings a further line into view: at a margin the region scrolls, and elsewhere the window moves
 * over a long page. Text goes on arriving during a smooth scroll, as it did on the real screen. A
 * further scroll has to wait, and the model takes no input while `nextScroll` is set.
 */
function scroll(t: Ansi, direction: SmoothScroll['direction']): void {
  const { video } = t;
  video.lastColumn = false;
  if (video.slide) {
    video.nextScroll = direction;
    t.parser.interrupted = true;
    return;
  }
  const isUp = direction === 'up';
  const isAtMargin = video.row === (isUp ? video.bottom : video.top);
  if (t.settings.smoothScroll && t.ports.watched) startSlide(t, direction, isAtMargin);
  if (isAtMargin) jumpScroll(t, direction, 1);
  moveTo(video, video.row + (isAtMargin ? 0 : isUp ? 1 : -1), video.col);
}

function startSlide(t: Ansi, direction: SmoothScroll['direction'], isRegion: boolean): void {
  const { video, ports, slideTime: duration } = t;
  const { rows } = video.screen;
  const { top, bottom } = isRegion ? video : { top: 0, bottom: rows.length - 1 };
  const leaving = copyRow(rows[direction === 'up' ? top : bottom]);
  video.slide = { top, bottom, direction, leaving, duration, startedAt: ports.timers.now };
  ports.timers.startWork(SLIDE_TIMER, duration);
}

/** Scrolls the region by some lines at once, however scrolling is set. */
export function jumpScroll(t: Ansi, direction: SmoothScroll['direction'], lines: number): void {
  const { screen, top, bottom } = t.video;
  for (let left = Math.min(lines, bottom - top + 1); left > 0; left--) {
    if (direction === 'up' && top === 0) t.ports.scrolledOff?.(screen.rows[0]);
    if (direction === 'up') scrollUp(screen, top, bottom);
    else scrollDown(screen, top, bottom);
  }
}

/** Ends a smooth scroll early, for a change to the screen that cannot wait. */
export function finishScrolling(t: Ansi): void {
  while (t.video.slide) slideEnded(t);
}

export function slideEnded(t: Ansi): void {
  const { video } = t;
  const direction = video.nextScroll;
  video.slide = video.nextScroll = undefined;
  if (direction) scroll(t, direction);
}
