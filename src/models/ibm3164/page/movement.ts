import { createRow } from '../../../core/screen.ts';
import { findInput, isFormatted, isProtected } from '../../ibm/fields.ts';
import {
  colOf,
  noteWrap,
  rowOf,
  shiftRowsDown,
  shiftRowsUp,
  type Pointer,
} from '../../ibm/page.ts';
import {
  addressInUse,
  isFromHost,
  pageOf,
  partitionOf,
  pauseInput,
  pointerOf,
  soundAlarm,
  type Context,
  type Fault,
} from '../context.ts';
import { paintRow } from '../display/painting.ts';
import { wrapsLines } from '../settings.ts';
import {
  addressAt,
  addressOf,
  mendRows,
  moveTo,
  positionOf,
  roomAt,
  rowBelow,
  scaleOf,
  usableAddress,
} from './geometry.ts';
import { reportScroll } from './scrollback.ts';
import { SCREEN_COLS, shownPage, type Page } from './viewports.ts';

/** Four rows a second. */
const SMOOTH_SCROLL_TIME = 250;

export const scrolls = (page: Page): boolean => page.scroll !== 'off' && !isFormatted(page);

export function goTo(context: Context, at: number, page = pageOf(context)): void {
  moveTo(page, pointerOf(context, page), at);
}

/** The cursor commands put the host back in cursor address mode. */
export function placeCursor(context: Context, at: number): void {
  const page = pageOf(context);
  const isHost = isFromHost(context);
  if (isHost) page.hostPointer = 'cursor';
  moveTo(page, 'cursor', at);
}

export function insertCursor(context: Context): void {
  const page = pageOf(context);
  placeCursor(context, page.hasBufferAddress ? page.buffer : page.cursor);
}

function startSmoothScroll(context: Context, page: Page, direction: 'up' | 'down'): void {
  const { ports, state } = context;
  if (!ports.watched || state.pause?.response) return;
  const { top, rows, cols } = page.viewport;
  // The screen slides whole rows, so a narrower viewport only keeps the pace.
  if (cols < SCREEN_COLS || page !== shownPage(partitionOf(context))) {
    return pauseInput(context, SMOOTH_SCROLL_TIME, { cause: 'scroll' });
  }
  const leaving = createRow(SCREEN_COLS);
  paintRow(state, page, page.window.top + (direction === 'up' ? 0 : rows - 1), leaving, 0);
  const timing = { startedAt: ports.timers.now, duration: SMOOTH_SCROLL_TIME };
  pauseInput(context, SMOOTH_SCROLL_TIME, {
    cause: 'scroll',
    smoothScroll: { top, bottom: top + rows - 1, direction, leaving, ...timing },
  });
}

export function scrollUp(context: Context, page: Page): void {
  if (page.scroll === 'smooth') startSmoothScroll(context, page, 'up');
  reportScroll(context, page);
  shiftRowsUp(page, 0);
  mendRows(page);
}

/** The first row of the line below. From the last line the page scrolls, or else wraps. */
function nextRow(context: Context, page: Page): number {
  const row = rowBelow(page, addressInUse(context, page));
  if (row < page.rows) return row;
  if (!scrolls(page)) return 0;
  scrollUp(context, page);
  return page.rows - 1;
}

function previousRow(context: Context): number {
  const page = pageOf(context);
  const row = rowOf(page, addressInUse(context));
  if (row > 0) return row - 1;
  if (!scrolls(page)) return page.rows - 1;
  if (page.scroll === 'smooth') startSmoothScroll(context, page, 'down');
  shiftRowsDown(page, 0);
  mendRows(page);
  return 0;
}

export function index(context: Context): void {
  const page = pageOf(context);
  const position = positionOf(page, addressInUse(context, page));
  goTo(context, addressAt(page, nextRow(context, page), position), page);
}

export function reverseIndex(context: Context): void {
  const position = positionOf(pageOf(context), addressInUse(context));
  goTo(context, addressAt(pageOf(context), previousRow(context), position));
}

export function newLine(context: Context): void {
  const page = pageOf(context);
  goTo(context, nextRow(context, page) * page.cols, page);
}

export function lineFeed(context: Context): void {
  if (context.state.settings.lineFeedIsNewLine) newLine(context);
  else index(context);
}

export function carriageReturn(context: Context): void {
  const page = pageOf(context);
  const at = addressInUse(context, page);
  if (context.state.settings.autoLineFeed) newLine(context);
  else goTo(context, at - colOf(page, at), page);
}

/** The start of the next or the previous unprotected field, round the page; or else home. */
export function inputFrom(page: Page, at: number, step: 1 | -1): number {
  const found =
    findInput(page, at, step) ?? findInput(page, step > 0 ? -1 : page.cells.length, step);
  return usableAddress(page, found ?? 0);
}

/** The first unprotected position from `at` on. */
export const unprotectedFrom = (page: Page, at: number): number =>
  isProtected(page, at) ? inputFrom(page, at, 1) : at;

export function nextLine(context: Context): void {
  const page = pageOf(context);
  goTo(context, unprotectedFrom(page, nextRow(context, page) * page.cols));
}

/** A jump from the last row back to the first is not a wrap, and nor is any move in block mode. */
function wrapLine(context: Context, page: Page, at: number): void {
  const continuesBelow = rowBelow(page, at) < page.rows || scrolls(page);
  if (continuesBelow && context.state.settings.mode !== 'block') noteWrap(page, at);
  newLine(context);
}

/** Moves on after a character was stored. */
export function advance(context: Context, page: Page): void {
  const pointer = pointerOf(context, page);
  const at = addressOf(page, pointer);
  if (isFromHost(context) && context.state.writesColumns) {
    goTo(context, addressAt(page, rowBelow(page, at) % page.rows, positionOf(page, at)));
  } else if (roomAt(page, at) > 1) moveTo(page, pointer, at + 1);
  else if (wrapsLines(context.state.settings)) wrapLine(context, page, at);
  else if (!isFromHost(context)) soundAlarm(context);
}

export type Direction = 'up' | 'down' | 'left' | 'right';

/** One step within a part of the page, round its edges. */
function stepWithin(
  page: Page,
  at: number,
  direction: Direction,
  { top, left, rows, cols }: Page['viewport'],
  wraps: boolean,
): number {
  const row = rowOf(page, at);
  const position = positionOf(page, at);
  const right = left + cols - 1;
  const above = row > top ? row - 1 : top + rows - 1;
  const below = rowBelow(page, at) < top + rows ? rowBelow(page, at) : top;
  switch (direction) {
    case 'up':
      return addressAt(page, above, position);
    case 'down':
      return addressAt(page, below, position);
    case 'left':
      return position > left ? at - 1 : addressAt(page, wraps ? above : row, right);
    case 'right': {
      const isLast = at >= addressAt(page, row, right) || position + scaleOf(page, row) > right;
      return isLast ? addressAt(page, wraps ? below : row, left) : at + 1;
    }
  }
}

/** The cursor keys and commands stay within the window. */
export function moveCursor(context: Context, direction: Direction): void {
  const { settings } = context.state;
  const page = pageOf(context);
  const { top, left } = page.window;
  const window = { top, left, rows: page.viewport.rows, cols: page.viewport.cols };
  placeCursor(context, stepWithin(page, page.cursor, direction, window, wrapsLines(settings)));
}

/** The handler for a command that sets an address, which `decode` reads from its parameters. */
export const setAddress =
  (pointer: Pointer, decode: (page: Page, parameters: readonly number[]) => number | undefined) =>
  (context: Context, parameters: readonly number[]): Fault => {
    const page = pageOf(context);
    const at = decode(page, parameters);
    if (at === undefined) return 'invalid';
    page.hostPointer = pointer;
    page.hasBufferAddress ||= pointer === 'buffer';
    moveTo(page, pointer, at);
    return undefined;
  };

export function backspace(context: Context): void {
  const { settings } = context.state;
  const page = pageOf(context);
  if (pointerOf(context) === 'cursor') return moveCursor(context, 'left');
  const whole = { top: 0, left: 0, rows: page.rows, cols: page.cols };
  page.buffer = stepWithin(page, page.buffer, 'left', whole, wrapsLines(settings));
}

/** Tab (1) or back tab (-1). */
export function tab(context: Context, step: 1 | -1): void {
  const { settings } = context.state;
  const page = pageOf(context);
  const at = addressInUse(context);
  if (isFormatted(page) && settings.tabKey === 'field')
    return goTo(context, inputFrom(page, at, step));
  const row = rowOf(page, at);
  const position = positionOf(page, at);
  const stops = page.tabStops;
  const [first, last] = [addressAt(page, row, 0), addressAt(page, row, page.cols - 1)];
  const [near, far] = step > 0 ? [first, last] : [last, first];
  if (at !== far) {
    const stop =
      step > 0
        ? stops.indexOf(1, position + scaleOf(page, row))
        : stops.lastIndexOf(1, position - 1);
    if (stop >= 0) return goTo(context, addressAt(page, row, stop));
  }
  if (!wrapsLines(settings)) return goTo(context, at === far ? near : far);
  if (!stops.includes(1)) return goTo(context, 0);
  if (step > 0) goTo(context, addressAt(page, nextRow(context, page), stops.indexOf(1)));
  else goTo(context, addressAt(page, previousRow(context), stops.lastIndexOf(1)));
}

export function setColumnTab(context: Context, isSet: boolean): void {
  const page = pageOf(context);
  const at = addressInUse(context);
  page.tabStops[positionOf(page, at)] = Number(isSet);
}
