import { CHARACTER, REVERSE } from '../../../core/screen.ts';
import { columnAfter, type Format } from '../codes/carrier.ts';
import { INX, isLineEnd, NL, takesColumn } from '../codes/codes.ts';

export const VIEWPORT_ROWS = 18;
export const HISTORY_LINES = 256;
/** Room for a whole line that is underscored by backspaces. A longer one runs on below. */
export const CODES_IN_A_LINE = 256;

// An entry is a code, `RECEIVED` if the far end sent it, and the column where the carrier stood.
export const RECEIVED = REVERSE;
export const SENT = 0;
const COLUMN_SHIFT = 22;

export type Direction = typeof RECEIVED | typeof SENT;

export const codeOf = (entry: number): string => String.fromCharCode(entry & CHARACTER);
export const columnOf = (entry: number): number => entry >> COLUMN_SHIFT;

/** The Session History buffer: a ring of display lines, numbered from the start of the session. */
export interface History {
  entries: Int32Array;
  lengths: Uint16Array;
  /** The line and column of the data entry point. */
  line: number;
  column: number;
  format: Format;
}

export function createHistory(format: Format): History {
  return {
    entries: new Int32Array(HISTORY_LINES * CODES_IN_A_LINE),
    lengths: new Uint16Array(HISTORY_LINES),
    line: 0,
    column: format.left,
    format,
  };
}

const slotOf = (line: number): number => line & (HISTORY_LINES - 1);

export const oldestLine = ({ line }: History): number => Math.max(0, line - HISTORY_LINES + 1);

/** Where a line starts and ends in `History.entries`. */
export const startOf = (line: number): number => slotOf(line) * CODES_IN_A_LINE;
export const endOf = (history: History, line: number): number =>
  startOf(line) + history.lengths[slotOf(line)];

export function entriesOf(history: History, line: number): Int32Array {
  return history.entries.subarray(startOf(line), endOf(history, line));
}

export function setFormat(history: History, format: Format): void {
  const isAtMargin = history.column === history.format.left;
  if (isAtMargin && history.lengths[slotOf(history.line)] === 0) history.column = format.left;
  history.format = format;
}

export function addCode(history: History, code: string, from: Direction): void {
  const { format, lengths } = history;
  if (history.column >= format.right && takesColumn(code)) {
    history.column = format.left;
    startLine(history);
  } else if (lengths[slotOf(history.line)] === CODES_IN_A_LINE) {
    startLine(history);
  }
  const slot = slotOf(history.line);
  history.entries[slot * CODES_IN_A_LINE + lengths[slot]++] =
    code.charCodeAt(0) | from | (history.column << COLUMN_SHIFT);
  history.column = columnAfter(code, history.column, format);
  if (endsLine(code)) startLine(history);
}

const endsLine = (code: string): boolean => code === INX || isLineEnd(code);

/** True for a finished line that the right margin ended, so that its text goes on in the next. */
export function isWrapped(history: History, line: number): boolean {
  const end = endOf(history, line);
  return line < history.line && end > startOf(line) && !endsLine(codeOf(history.entries[end - 1]));
}

/** Enters plain lines in an empty history, as if they had been received. */
export function showText(history: History, lines: readonly string[]): void {
  for (const code of lines.join(NL)) addCode(history, code, RECEIVED);
}

/** Adds received graphics for as long as `table` knows them and they fit. Returns where it stopped. */
export function addRun(
  history: History,
  codes: Uint8Array,
  from: number,
  table: Uint16Array,
): number {
  const { entries, lengths, column } = history;
  const slot = slotOf(history.line);
  const room = Math.min(history.format.right - column, CODES_IN_A_LINE - lengths[slot]);
  const end = Math.min(codes.length, from + room);
  let to = slot * CODES_IN_A_LINE + lengths[slot];
  let place = RECEIVED | (column << COLUMN_SHIFT);
  let at = from;
  for (; at < end; at++, place += 1 << COLUMN_SHIFT) {
    const graphic = table[codes[at]];
    if (graphic === 0) break;
    entries[to++] = graphic | place;
  }
  lengths[slot] += at - from;
  history.column += at - from;
  return at;
}

/** Takes back the last code of the line being entered, if it has one. */
export function removeLastCode(history: History): string | undefined {
  const slot = slotOf(history.line);
  if (history.lengths[slot] === 0) return undefined;
  const entry = history.entries[slot * CODES_IN_A_LINE + --history.lengths[slot]];
  history.column = columnOf(entry);
  return codeOf(entry);
}

function startLine(history: History): void {
  history.lengths[slotOf(++history.line)] = 0;
}
