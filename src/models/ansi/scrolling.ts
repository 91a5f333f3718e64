import type { SmoothScroll } from '../../core/display.ts';
import { copyRow, scrollDown, scrollUp } from '../../core/screen.ts';
import type { AnsiContext } from './context.ts';
import { carriageReturn, cursorDown, cursorUp, moveTo } from './cursor.ts';

export function index(context: AnsiContext): void {
  const { video } = context.state;
  const { row, bottom, windowTop, windowRows, screen } = video;
  const leavesWindow = row === windowTop + windowRows - 1 && row < screen.rows.length - 1;
  if (row === bottom || leavesWindow) scroll(context, 'up');
  else cursorDown(video, 1);
}

export function reverseIndex(context: AnsiContext): void {
  const { video } = context.state;
  const { row, top, windowTop } = video;
  if (row === top || (row === windowTop && row > 0)) scroll(context, 'down');
  else cursorUp(video, 1);
}

export function nextLine(context: AnsiContext): void {
  carriageReturn(context);
  index(context);
}

export function lineFeed(context: AnsiContext): void {
  if (context.state.settings.newLine) carriageReturn(context);
  index(context);
}

/**
 * Brings a further line into view: at a margin the region scrolls, and elsewhere the window moves
 * over a long page. Text goes on arriving during a smooth scroll, as it did on the real screen. A
 * further scroll has to wait, and the model takes no input while `nextScroll` is set.
 */
function scroll(context: AnsiContext, direction: SmoothScroll['direction']): void {
  const { video } = context.state;
  video.lastColumn = false;
  if (video.activeScroll) {
    video.nextScroll = direction;
    context.state.parser.interrupted = true;
    return;
  }
  const isUp = direction === 'up';
  const isAtMargin = video.row === (isUp ? video.bottom : video.top);
  if (context.state.settings.smoothScroll && context.ports.watched)
    startSmoothScroll(context, direction, isAtMargin);
  if (isAtMargin) jumpScroll(context, direction, 1);
  moveTo(video, video.row + (isAtMargin ? 0 : isUp ? 1 : -1), video.col);
}

function startSmoothScroll(
  context: AnsiContext,
  direction: SmoothScroll['direction'],
  isRegion: boolean,
): void {
  const { ports } = context;
  const { video } = context.state;
  const duration = context.smoothScrollTime();
  const { rows } = video.screen;
  const { top, bottom } = isRegion ? video : { top: 0, bottom: rows.length - 1 };
  const leaving = copyRow(rows[direction === 'up' ? top : bottom]);
  video.activeScroll = { top, bottom, direction, leaving, duration, startedAt: ports.timers.now };
  ports.timers.startWork('smooth-scroll', duration);
}

/** Scrolls the region by some lines at once, however scrolling is set. */
export function jumpScroll(
  { state, ports }: AnsiContext,
  direction: SmoothScroll['direction'],
  lines: number,
): void {
  const { screen, top, bottom } = state.video;
  for (let left = Math.min(lines, bottom - top + 1); left > 0; left--) {
    if (direction === 'up' && top === 0) ports.scrolledOff?.(screen.rows[0]);
    if (direction === 'up') scrollUp(screen, top, bottom);
    else scrollDown(screen, top, bottom);
  }
}

/** Ends a smooth scroll early, for a change to the screen that cannot wait. */
export function finishScrolling(context: AnsiContext): void {
  while (context.state.video.activeScroll) endSmoothScroll(context);
}

export function endSmoothScroll(context: AnsiContext): void {
  const { video } = context.state;
  const direction = video.nextScroll;
  video.activeScroll = video.nextScroll = undefined;
  if (direction) scroll(context, direction);
}
