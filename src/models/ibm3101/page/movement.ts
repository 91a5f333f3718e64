// Each function takes an address and gives the next one. Some scroll the page on the way.
import { createRow } from '../../../core/screen.ts';
import { stepCol, stepRow } from '../../ibm/addressing.ts';
import { eraseInput } from '../../ibm/editing.ts';
import { findInput, isFormatted } from '../../ibm/fields.ts';
import { shiftRowsUp } from '../../ibm/page.ts';
import type { Machine } from '../context.ts';
import { paintLine } from '../display/painting.ts';
import { isBlock } from '../settings.ts';
import { COLS, ROWS, type State } from '../state.ts';

export const HOME = 0;
export const LAST = ROWS * COLS - 1;
const BOTTOM_LINE = (ROWS - 1) * COLS;

export type Movement = (machine: Machine, at: number) => number;

export function wrapsLines({ settings, operation }: State): boolean {
  return settings.autoNewLine || isBlock(settings) || operation === 'transparent';
}

export function scrolls({ settings, page }: State): boolean {
  return settings.scroll && page.fieldCount === 0;
}

const leavingRow = createRow(COLS);

function scrollUp({ state, ports }: Machine): void {
  if (ports.scrolledOff) {
    paintLine(state, 0, 0, leavingRow);
    ports.scrolledOff(leavingRow);
  }
  shiftRowsUp(state.page, 0);
}

export const startOfLine: Movement = (_, at) => at - (at % COLS);
export const up: Movement = ({ state }, at) => stepRow(state.page, at, -1);
export const down: Movement = ({ state }, at) => stepRow(state.page, at, 1);
export const left: Movement = ({ state }, at) => stepCol(state.page, at, -1, wrapsLines(state));
export const right: Movement = ({ state }, at) => stepCol(state.page, at, 1, wrapsLines(state));

export const lineFeed: Movement = (machine, at) => {
  if (at < BOTTOM_LINE || !scrolls(machine.state)) return down(machine, at);
  scrollUp(machine);
  return at;
};

export const newLine: Movement = (machine, at) => lineFeed(machine, startOfLine(machine, at));

export const carriageReturn: Movement = (machine, at) =>
  machine.state.settings.autoLineFeed ? newLine(machine, at) : startOfLine(machine, at);

export const formFeed: Movement = (machine, at) =>
  scrolls(machine.state) ? lineFeed(machine, at) : eraseInput(machine.state.page);

/** After a character is stored. There is no pending wrap: the address moves on at once. */
export const advance: Movement = (machine, at) => {
  if (at % COLS < COLS - 1) return at + 1;
  const stays = !wrapsLines(machine.state) || (at === LAST && !scrolls(machine.state));
  return stays ? at : newLine(machine, at);
};

export const tab: Movement = (machine, at) => {
  const { page } = machine.state;
  const line = startOfLine(machine, at);
  const stop = page.tabStops.indexOf(1, at - line + 1);
  if (!wrapsLines(machine.state)) {
    return line + (stop >= 0 ? stop : at - line < COLS - 1 ? COLS - 1 : 0);
  }
  if (at === LAST) return HOME;
  if (isFormatted(page)) return findInput(page, at, 1) ?? LAST;
  if (stop >= 0) return line + stop;
  const first = page.tabStops.indexOf(1);
  return first < 0 || line === BOTTOM_LINE ? LAST : line + COLS + first;
};

export const backTab: Movement = (machine, at) => {
  const { page } = machine.state;
  if (at === HOME) return LAST;
  if (isFormatted(page)) return findInput(page, at, -1) ?? HOME;
  const line = startOfLine(machine, at);
  const stop = page.tabStops.subarray(0, at - line).lastIndexOf(1);
  if (stop >= 0) return line + stop;
  return line === HOME || !page.tabStops.includes(1) ? HOME : line - 1;
};
