import { longestTab } from '../codes/carrier.ts';
import { fromAscii, isCarrierReturn, NL } from '../codes/codes.ts';
import { CORRESPONDENCE, type Acronym } from '../codes/commands.ts';
import type { Context } from '../context.ts';
import { SENT } from '../history/history.ts';
import { record } from '../history/record.ts';
import { lineModeOf, maySend } from '../line/line-mode.ts';
import { sendBreak, sendCodes } from '../line/output.ts';
import { refuse } from '../messages.ts';
import { MAX_2741_ID, speedOf } from '../settings.ts';
import type { State } from '../state.ts';
import { encode, encodeControl } from './encode.ts';

// The line control discipline of the 2741 and CMC modes (ch. 3).

const TURNAROUND_MS = 50;
/** An ASCII wire has no EOT, so a silence this long stands for one. */
const QUIET_MS = 300;
const IDLES_IN_ANSWER = 16;

const CARRIER_RETURNS: readonly Acronym[] = ['CRE', 'RCR', 'IRT'];
const INDEXES: readonly Acronym[] = ['INX', 'SBS', 'SPS'];
const TABS: readonly Acronym[] = ['HT', 'IT'];

const isAscii = (state: State): boolean => lineModeOf(state) === 'ascii';

/** The link is up. A CMC waits for Comm Start, or for the other station. */
export function startDiscipline(context: Context): void {
  if (context.state.settings.protocol === '2741' || isAscii(context.state))
    sendStx(context, 'send-originate');
}

/** Sends one code of text, and turns the line round after a line end. False if it has no code. */
export function sendInTurn(context: Context, code: string): boolean {
  const { state } = context;
  const encoded = encode(state, code);
  if (!encoded) return false;
  const { codes, control, shown } = encoded;
  if (control === 'EOT') {
    sendEot(context);
    return true;
  }
  const idles = Array.from({ length: control ? idlesAfter(state, control) : 0 }, () =>
    encodeControl(state, 'IDLE'),
  );
  const graphic = isAscii(state) ? undefined : shown;
  sendCodes(context, codes + idles.join(''), control ? CORRESPONDENCE[control].name : graphic);
  const isReturn = control !== undefined && CARRIER_RETURNS.includes(control);
  record(context, isReturn ? asReturn(shown) : shown, SENT);
  if ((isReturn || control === 'PE') && state.discipline.phase === 'send-originate')
    sendEot(context);
  return true;
}

const asReturn = (code: string): string => (isCarrierReturn(code) ? code : NL);

function idlesAfter({ settings, discipline, history }: State, control: Acronym): number {
  if (settings.protocol !== 'cmc' || speedOf(settings) !== 134.5) return 0;
  if (discipline.phase === 'send-answer') {
    return [...INDEXES, ...TABS, ...CARRIER_RETURNS].includes(control) ? IDLES_IN_ANSWER : 0;
  }
  if (TABS.includes(control)) return 2 + Math.ceil((longestTab(history.format) - 5) / 10);
  return INDEXES.includes(control) ? 1 : 0;
}

export function receiveStx({ state: { discipline }, ports }: Context): void {
  discipline.inBlock = true;
  discipline.receiveShift = 'lower';
  ports.timers.stop('turnaround');
  if (discipline.phase === 'standby') discipline.phase = 'receive-originate';
  if (discipline.phase === 'control') discipline.phase = 'receive-answer';
}

export function receiveEot(context: Context): void {
  const { discipline } = context.state;
  discipline.inBlock = false;
  discipline.receiveShift = 'lower';
  if (discipline.phase === 'receive-answer') return answerTurn(context);
  if (discipline.phase === 'receive-originate' && discipline.nextTurn !== 'control') {
    discipline.phase = 'standby';
    return context.ports.timers.start('turnaround', TURNAROUND_MS);
  }
  const isOurTurn = discipline.phase === 'standby' || discipline.nextTurn !== undefined;
  if (isOurTurn && !context.ports.timers.isRunning('turnaround')) takeTurn(context);
}

/** Text on an ASCII wire: the host has the line until it falls quiet. */
export function receiveAsciiText(context: Context): void {
  context.state.discipline.phase = 'receive-originate';
  context.ports.timers.startWork('turnaround', QUIET_MS);
}

export function takeTurn(context: Context): void {
  const { discipline } = context.state;
  const purpose = discipline.nextTurn;
  discipline.nextTurn = undefined;
  if (purpose === 'control') discipline.phase = 'control';
  else sendStx(context, 'send-originate');
  if (purpose === 'terminal-id') sendTerminalId(context);
}

function answerTurn(context: Context): void {
  const { discipline } = context.state;
  sendStx(context, 'send-answer');
  if (discipline.nextTurn !== 'intervention') sendEot(context);
  discipline.nextTurn = undefined;
}

function sendTerminalId(context: Context): void {
  const id = fromAscii(context.state.settings.terminalId.slice(0, MAX_2741_ID));
  const codes = Array.from(id, (code) => encode(context.state, code)?.codes ?? '');
  sendCodes(context, codes.join(''), 'Terminal ID');
  sendEot(context);
}

export function receiveBreakInTurn(context: Context): void {
  const { discipline, settings } = context.state;
  if (discipline.phase === 'send-originate') {
    context.ports.line.discardOutput();
    if (settings.protocol === 'cmc') return sendEot(context);
  } else if (discipline.phase !== 'receive-originate') {
    return;
  }
  standBy(context);
}

export function attention(context: Context): void {
  const { state } = context;
  const { discipline } = state;
  if (isAscii(state)) {
    sendBreak(context);
    return standBy(context);
  }
  switch (discipline.phase) {
    case 'send-originate':
    case 'send-answer':
      return sendEot(context);
    case 'receive-originate':
      return sendBreak(context);
    case 'receive-answer':
      discipline.nextTurn = 'intervention';
      state.message = 'The keyboard will unlock when this line ends.';
      return;
    default:
      refuse(context, 'Nothing is under way. COMM START takes the line.');
  }
}

/** Between the other station's lines, an answering CMC may also bid: the other may have reset. */
export function communicationsStart(context: Context): void {
  const { discipline } = context.state;
  const { phase, inBlock } = discipline;
  if (isAscii(context.state)) return takeTurn(context);
  if (phase !== 'control' && phase !== 'standby' && (phase !== 'receive-answer' || inBlock)) {
    return refuse(context, 'The line is in use.');
  }
  discipline.nextTurn = undefined;
  sendStx(context, 'send-originate');
}

/** Gives up originate status: the EOT that answers this one leads to the Control state. */
export function reset(context: Context): void {
  const { discipline } = context.state;
  if (discipline.phase !== 'send-answer' && !isAscii(context.state))
    discipline.nextTurn = 'control';
  if (maySend(context.state)) sendEot(context);
}

function sendStx(context: Context, phase: 'send-originate' | 'send-answer'): void {
  const { discipline } = context.state;
  context.ports.timers.stop('turnaround');
  discipline.phase = phase;
  discipline.sendShift = 'lower';
  if (!isAscii(context.state))
    sendCodes(context, encodeControl(context.state, 'STX'), CORRESPONDENCE.STX.name);
}

function sendEot(context: Context): void {
  const { discipline } = context.state;
  if (!isAscii(context.state))
    sendCodes(context, encodeControl(context.state, 'EOT'), CORRESPONDENCE.EOT.name);
  discipline.inBlock = false;
  if (discipline.phase === 'send-answer') discipline.phase = 'receive-answer';
  else standBy(context);
}

function standBy({ state, ports }: Context): void {
  state.discipline.phase = 'standby';
  state.discipline.inBlock = false;
  if (isAscii(state)) ports.timers.startWork('turnaround', QUIET_MS);
}
