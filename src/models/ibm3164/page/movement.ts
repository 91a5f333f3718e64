import { copyRow, createRow, type Row } from '../../../core/screen.ts';
import { findInput, isFormatted, isProtected } from '../../ibm/fields.ts';
import { colOf, rowOf, shiftRowsDown, shiftRowsUp, type Pointer } from '../../ibm/page.ts';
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
import type { Fault, Machine } from '../context.ts';
import { paintRow } from '../display/painting.ts';
import { wrapsLines } from '../settings.ts';
import { SCREEN_COLS, shownPage, type Page } from './viewports.ts';

/** Four rows a second. */
const SMOOTH_SCROLL_TIME = 250;

export const scrolls = (page: Page): boolean => page.scroll !== 'off' && !isFormatted(page);

export function goTo(machine: Machine, at: number): void {
  const { page } = machine;
  moveTo(page, machine.pointerOn(page), at);
}

/** The cursor commands put the host back in cursor address mode. */
export function placeCursor({ page, isHost }: Machine, at: number): void {
  if (isHost) page.hostPointer = 'cursor';
  moveTo(page, 'cursor', at);
}

export function insertCursor(machine: Machine): void {
  const { page } = machine;
  placeCursor(machine, page.hasBufferAddress ? page.buffer : page.cursor);
}

const scratchRow = createRow(SCREEN_COLS);

function shownRow({ page, state }: Machine, row: number): Row {
  scratchRow.cells.fill(0);
  paintRow(state, page, row, scratchRow, page.viewport.left);
  return scratchRow;
}

function slide(machine: Machine, direction: 'up' | 'down'): void {
  const { page, ports, state } = machine;
  if (page.scroll !== 'smooth' || !ports.watched || state.pause?.response) return;
  const { top, rows, cols } = page.viewport;
  // The screen slides whole rows, so a narrower viewport only keeps the pace.
  if (cols < SCREEN_COLS || page !== shownPage(machine.partition)) {
    return machine.pause(SMOOTH_SCROLL_TIME, { cause: 'scroll' });
  }
  const leaving = copyRow(shownRow(machine, page.window.top + (direction === 'up' ? 0 : rows - 1)));
  const timing = { startedAt: ports.timers.now, duration: SMOOTH_SCROLL_TIME };
  machine.pause(SMOOTH_SCROLL_TIME, {
    cause: 'scroll',
    slide: { top, bottom: top + rows - 1, direction, leaving, ...timing },
  });
}

export function scrollUp(machine: Machine): void {
  const { page, ports } = machine;
  slide(machine, 'up');
  ports.scrolledOff?.(shownRow(machine, 0));
  shiftRowsUp(page, 0);
  mendRows(page);
}

/** The first row of the line below. From the last line the page scrolls, or else wraps. */
function nextRow(machine: Machine): number {
  const { page } = machine;
  const row = rowBelow(page, machine.at);
  if (row < page.rows) return row;
  if (!scrolls(page)) return 0;
  scrollUp(machine);
  return page.rows - 1;
}

function previousRow(machine: Machine): number {
  const { page } = machine;
  const row = rowOf(page, machine.at);
  if (row > 0) return row - 1;
  if (!scrolls(page)) return page.rows - 1;
  slide(machine, 'down');
  shiftRowsDown(page, 0);
  mendRows(page);
  return 0;
}

export function index(machine: Machine): void {
  const { page, at } = machine;
  const position = positionOf(page, at);
  goTo(machine, addressAt(page, nextRow(machine), position));
}

export function reverseIndex(machine: Machine): void {
  const position = positionOf(machine.page, machine.at);
  goTo(machine, addressAt(machine.page, previousRow(machine), position));
}

export function newLine(machine: Machine): void {
  goTo(machine, nextRow(machine) * machine.page.cols);
}

export function lineFeed(machine: Machine): void {
  if (machine.settings.lineFeedIsNewLine) newLine(machine);
  else index(machine);
}

export function carriageReturn(machine: Machine): void {
  const { page, at } = machine;
  if (machine.settings.autoLineFeed) newLine(machine);
  else goTo(machine, at - colOf(page, at));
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

export function nextLine(machine: Machine): void {
  goTo(machine, unprotectedFrom(machine.page, nextRow(machine) * machine.page.cols));
}

/** Moves on after a character was stored. */
export function advance(machine: Machine): void {
  const { page } = machine;
  const pointer = machine.pointerOn(page);
  const at = addressOf(page, pointer);
  if (machine.isHost && machine.state.writesColumns) {
    goTo(machine, addressAt(page, rowBelow(page, at) % page.rows, positionOf(page, at)));
  } else if (roomAt(page, at) > 1) moveTo(page, pointer, at + 1);
  else if (wrapsLines(machine.settings)) newLine(machine);
  else if (!machine.isHost) machine.alarm();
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
export function moveCursor(machine: Machine, direction: Direction): void {
  const { page, settings } = machine;
  const { top, left } = page.window;
  const window = { top, left, rows: page.viewport.rows, cols: page.viewport.cols };
  placeCursor(machine, stepWithin(page, page.cursor, direction, window, wrapsLines(settings)));
}

export function setAddress(page: Page, pointer: Pointer, at: number | undefined): Fault {
  if (at === undefined) return 'invalid';
  page.hostPointer = pointer;
  page.hasBufferAddress ||= pointer === 'buffer';
  moveTo(page, pointer, at);
  return undefined;
}

export function backspace(machine: Machine): void {
  const { page, settings } = machine;
  if (machine.pointer === 'cursor') return moveCursor(machine, 'left');
  const whole = { top: 0, left: 0, rows: page.rows, cols: page.cols };
  page.buffer = stepWithin(page, page.buffer, 'left', whole, wrapsLines(settings));
}

/** Tab (1) or back tab (-1). */
export function tab(machine: Machine, step: 1 | -1): void {
  const { page, at, settings } = machine;
  if (isFormatted(page) && settings.tabKey === 'field')
    return goTo(machine, inputFrom(page, at, step));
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
    if (stop >= 0) return goTo(machine, addressAt(page, row, stop));
  }
  if (!wrapsLines(settings)) return goTo(machine, at === far ? near : far);
  if (!stops.includes(1)) return goTo(machine, 0);
  if (step > 0) goTo(machine, addressAt(page, nextRow(machine), stops.indexOf(1)));
  else goTo(machine, addressAt(page, previousRow(machine), stops.lastIndexOf(1)));
}

export function setColumnTab({ page, at }: Machine, isSet: boolean): void {
  page.tabStops[positionOf(page, at)] = Number(isSet);
}
