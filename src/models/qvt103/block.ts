// Sending a line, a page or part of a page (sec. 3, sets 7 and 9; tables 4-1 to 4-4).
import { PROTECTED, widthOf, type Row } from '../../core/screen.ts';
import { moveTo } from '../ansi/cursor.ts';
import { fieldEnd, isProtected } from '../ansi/protection.ts';
import { codeOfCell, withoutTrailingBlanks } from './cell-codes.ts';
import type { Context } from './context.ts';
import { compare, nextUnprotected, type Place } from './fields.ts';
import { protectionOf } from './protection.ts';
import { END_OF_BLOCK, outputWaiting, send, turnaroundOf, withAutoTurnaround } from './sending.ts';
import type { Settings } from './settings.ts';

const RS = '\x1e';

/**
 * The partial page marker lies in the memory, on the last character sent, and so scrolls and is
 * erased with it. This bit is free for it, since protection goes by attribute.
 */
export const MARKER = PROTECTED;

function endOfLine({ endOfLine, endOfBlock, newLine }: Settings): string {
  if (endOfLine === 'rs' || endOfBlock === 'cr') return RS;
  if (endOfLine === 'none') return '';
  return newLine ? '\r\n' : '\r';
}

/** A withheld field leaves one RS, which under space compression also ends the field before it. */
function fieldsOf(
  { state: { settings } }: Context,
  row: Row,
  from: number,
  to = widthOf(row),
): string {
  const { transferAll, spaceCompression } = settings;
  const protection = protectionOf(settings);
  let text = '';
  for (let col = from, end; col < to; col = end) {
    end = Math.min(fieldEnd(protection, row, col), to);
    if (!transferAll && isProtected(protection, row.cells[col])) {
      text += RS;
      continue;
    }
    const field = Array.from(row.cells.subarray(col, end), codeOfCell).join('');
    if (spaceCompression && transferAll && col > from) text += RS;
    text += spaceCompression ? withoutTrailingBlanks(field) : field;
  }
  return text;
}

/** From `start` up to, but without, `end`. */
function textBetween(context: Context, start: Place, end: Place): string {
  const { rows } = context.state.video.screen;
  const firstCol = (row: number): number => (row === start.row ? start.col : 0);
  let text = '';
  for (let row = start.row; row < end.row; row++) {
    text += fieldsOf(context, rows[row], firstCol(row)) + endOfLine(context.state.settings);
  }
  return end.col > 0 ? text + fieldsOf(context, rows[end.row], firstCol(end.row), end.col) : text;
}

function takeLine(context: Context): string {
  const { video } = context.state;
  const text = textBetween(context, { row: video.row, col: 0 }, { row: video.row + 1, col: 0 });
  const isLast = video.row === video.bottom || video.row === video.screen.rows.length - 1;
  const row = context.state.settings.newLine && !isLast ? video.row + 1 : video.row;
  moveTo(video, row, nextUnprotected(context, { row, col: 0 }, row)?.col ?? 0);
  return text;
}

/** Takes the marker away, and gives the place that follows it. */
function removeMarker(rows: readonly Row[]): Place | undefined {
  let after: Place | undefined;
  rows.forEach((line, row) =>
    line.cells.forEach((cell, col) => {
      if (!(cell & MARKER)) return;
      line.cells[col] ^= MARKER;
      after = col + 1 < widthOf(line) ? { row, col: col + 1 } : { row: row + 1, col: 0 };
    }),
  );
  return after;
}

function takePartialPage(context: Context): string {
  const { screen, top, row, col, lastColumn } = context.state.video;
  const end = lastColumn ? { row: row + 1, col: 0 } : { row, col };
  const marked = removeMarker(screen.rows);
  const isUsable = marked && marked.row >= top && compare(marked, end) <= 0;
  const start = isUsable ? marked : { row: Math.min(top, row), col: 0 };
  const line: Row | undefined = screen.rows[end.col > 0 ? end.row : end.row - 1];
  if (line) line.cells[(end.col || widthOf(line)) - 1] |= MARKER;
  return textBetween(context, start, end);
}

function takeBlock(context: Context): string {
  const { settings, video } = context.state;
  if (settings.lineTransmit) return takeLine(context);
  if (!settings.fullPage) return takePartialPage(context);
  return textBetween(context, { row: video.top, col: 0 }, { row: video.bottom + 1, col: 0 });
}

/** The keyboard is locked for as long as the block has to wait. */
export function transmitBlock(context: Context): void {
  const { state } = context;
  const { settings } = state;
  state.transmitRequested = false;
  if (!settings.online || (settings.transmitGuard && !settings.editMode)) return;
  send(
    context,
    takeBlock(context) + (turnaroundOf(settings) || END_OF_BLOCK[settings.endOfBlock]),
    'Block',
  );
  state.keyboardLocked ||= outputWaiting(context) > 0;
  // The line must have the chance to hold back a host that asks for block after block.
  context.state.parser.interrupted = true;
}

/** The operator's Enter. */
export function requestTransmission(context: Context): void {
  if (context.state.settings.transmitImmediate || !context.state.settings.online)
    return transmitBlock(context);
  context.state.transmitRequested = true;
  send(context, withAutoTurnaround(context.state.settings, '\x1bS'), 'Set Transmit State (STS)');
}

const TERMINATORS = ['none', 'ff', 'etx', 'eot', 'cr', 'dc3'] as const;

export function selectTerminator({ state }: Context, selection: number): void {
  state.settings.endOfBlock = TERMINATORS[selection] ?? state.settings.endOfBlock;
  // It may be the turnaround character too, which the rest of the input must be searched for.
  state.parser.interrupted = true;
}
