import { formatOf, type Format } from '../codes/carrier.ts';
import { hex, NL, SUB, WUS } from '../codes/codes.ts';
import { graphicsOf, PRINTING_ASCII } from '../codes/graphics.ts';
import type { Context } from '../context.ts';
import { RECEIVED, SENT, setFormat } from '../history/history.ts';
import { addToHistory } from '../history/record.ts';
import { COLUMNS } from '../settings.ts';
import type { State } from '../state.ts';
import { isSixBit } from './line-mode.ts';

const FIELD_WIDTH = 3;

export function toggleTrace(context: Context): void {
  const { state } = context;
  if (state.history.column > state.history.format.left) addToHistory(context, NL, SENT);
  state.trace = state.trace ? undefined : {};
  setFormat(state.history, historyFormatOf(state));
}

/** A trace starts in column one and fills the line, whatever the margins are. */
export function historyFormatOf({ settings, trace }: State): Format {
  return { ...formatOf(settings), ...(trace && { left: 0, right: COLUMNS }) };
}

/** The trace shows the link, so a code enters it only once it has left. */
export function traceDeparted(context: Context): void {
  const { trace } = context.state;
  if (!trace?.unsent) return;
  const departed = trace.unsent.slice(
    0,
    Math.max(0, trace.unsent.length - context.ports.line.pendingOutput),
  );
  trace.unsent = trace.unsent.slice(departed.length);
  for (const code of departed) traceCode(context, 'S', code.charCodeAt(0));
}

/** A letter as itself, a space as a space, and any other code as `number` in hexadecimal. */
export function letterOrHex(state: State, code: number, number = code): string {
  const { lower } = graphicsOf(state.settings.keyboardId).fromCorrespondence;
  const graphic = String.fromCharCode((isSixBit(state) ? lower : PRINTING_ASCII)[code]);
  return /[a-z ]/i.test(graphic) ? graphic : hex(number);
}

function withOddParity(code: number): number {
  const ones = code.toString(2).replaceAll('0', '').length;
  return (code << 1) | (1 - (ones % 2));
}

export function traceCode(context: Context, side: 'S' | 'R', code: number): void {
  if (!context.state.trace) return;
  if (side === 'R') traceDeparted(context);
  const onLink = isSixBit(context.state) ? withOddParity(code) : code;
  const isHidden = context.state.discipline.bypass && isGraphicCode(context.state, code);
  const field = isHidden ? SUB : letterOrHex(context.state, code, onLink);
  addField(context, side, field.padEnd(FIELD_WIDTH));
}

/** Status is underscored. A status byte follows an error that has one. */
export function traceStatus(context: Context, status: number, statusByte?: number): void {
  addField(context, 'R', `${hex(status)}${WUS} `);
  if (statusByte !== undefined) addField(context, 'R', `${hex(statusByte)} `);
}

function addField(context: Context, side: 'S' | 'R', field: string): void {
  const { trace, history } = context.state;
  if (!trace) return;
  let lead = '';
  if (trace.side !== side) lead = (trace.side ? NL : '') + side.padEnd(FIELD_WIDTH);
  else if (history.column + FIELD_WIDTH > history.format.right) lead = NL + ' '.repeat(FIELD_WIDTH);
  trace.side = side;
  for (const code of lead) addToHistory(context, code, SENT);
  for (const code of field) addToHistory(context, code, side === 'R' ? RECEIVED : SENT);
}

function isGraphicCode({ settings }: State, code: number): boolean {
  return graphicsOf(settings.keyboardId).fromCorrespondence.lower[code] > 0x20;
}
