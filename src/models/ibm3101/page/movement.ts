// Each function takes an address and gives the next one. Some scroll the page on the way.
import { stepCol, stepRow } from '../../ibm/addressing.ts';
import { eraseInput as eraseInputFields } from '../../ibm/editing.ts';
import { findInput, isFormatted } from '../../ibm/fields.ts';
import { noteWrap, shiftRowsUp } from '../../ibm/page.ts';
import type { Context } from '../context.ts';
import { isBlock } from '../settings.ts';
import { COLS, ROWS, type State } from '../state.ts';
import { reportClear, reportScroll } from './scrollback.ts';

export const HOME = 0;
export const LAST = ROWS * COLS - 1;
const BOTTOM_LINE = (ROWS - 1) * COLS;

export type Movement = (context: Context, at: number) => number;

export function wrapsLines({ settings, operation }: State): boolean {
  return settings.autoNewLine || isBlock(settings) || operation === 'transparent';
}

export function scrolls({ settings, page }: State): boolean {
  return settings.scroll && page.fieldCount === 0;
}

/** Erases all unprotected data, and gives the first input position. */
export const eraseInput: Movement = (context) => {
  reportClear(context);
  return eraseInputFields(context.state.page);
};

export const startOfLine: Movement = (_, at) => at - (at % COLS);
export const up: Movement = ({ state }, at) => stepRow(state.page, at, -1);
export const down: Movement = ({ state }, at) => stepRow(state.page, at, 1);
export const left: Movement = ({ state }, at) => stepCol(state.page, at, -1, wrapsLines(state));
export const right: Movement = ({ state }, at) => stepCol(state.page, at, 1, wrapsLines(state));

export const lineFeed: Movement = (context, at) => {
  if (at < BOTTOM_LINE || !scrolls(context.state)) return down(context, at);
  reportScroll(context);
  shiftRowsUp(context.state.page, 0);
  return at;
};

export const newLine: Movement = (context, at) => lineFeed(context, startOfLine(context, at));

export const carriageReturn: Movement = (context, at) =>
  context.state.settings.autoLineFeed ? newLine(context, at) : startOfLine(context, at);

export const formFeed: Movement = (context, at) =>
  scrolls(context.state) ? lineFeed(context, at) : eraseInput(context, at);

/** After a character is stored. There is no pending wrap: the address moves on at once. */
export const advance: Movement = (context, at) => {
  if (at % COLS < COLS - 1) return at + 1;
  const { state } = context;
  if (!wrapsLines(state) || (at === LAST && !scrolls(state))) return at;
  if (!isBlock(state.settings)) noteWrap(state.page, at);
  return newLine(context, at);
};

export const tab: Movement = (context, at) => {
  const { page } = context.state;
  const line = startOfLine(context, at);
  const stop = page.tabStops.indexOf(1, at - line + 1);
  if (!wrapsLines(context.state)) {
    return line + (stop >= 0 ? stop : at - line < COLS - 1 ? COLS - 1 : 0);
  }
  if (at === LAST) return HOME;
  if (isFormatted(page)) return findInput(page, at, 1) ?? LAST;
  if (stop >= 0) return line + stop;
  const first = page.tabStops.indexOf(1);
  return first < 0 || line === BOTTOM_LINE ? LAST : line + COLS + first;
};

export const backTab: Movement = (context, at) => {
  const { page } = context.state;
  if (at === HOME) return LAST;
  if (isFormatted(page)) return findInput(page, at, -1) ?? HOME;
  const line = startOfLine(context, at);
  const stop = page.tabStops.subarray(0, at - line).lastIndexOf(1);
  if (stop >= 0) return line + stop;
  return line === HOME || !page.tabStops.includes(1) ? HOME : line - 1;
};
