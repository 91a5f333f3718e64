// Making, watching and ending a call, in each of the five modem modes (sec. 5).
import { DLE, EOT, XON } from '../../core/ascii.ts';
import { useDefaultCharacterSet } from '../ansi/features.ts';
import { eraseKeyboardBuffer, LONG_BREAK_TIME } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import {
  mayTransmit,
  modemOf,
  sendAnswerback,
  sendWaiting,
  turnaroundOf,
  watchesModem,
} from './sending.ts';
import { isHalfDuplex, usesXonXoff } from './settings.ts';
import { createPrinter, type TimerName } from './state.ts';

const SETTLE_TIME = 500;
const RTS_PAUSE = 250;
const SHORTEST_HANG_UP = 220;
const LONGEST_HANG_UP = 1800;
const WAIT_FOR_CARRIER = 30_000;
const WAIT_FOR_TURNAROUND = 5000;
const DISCONNECT_DELAYS = { normal: 2000, uk: 60 };

const isConnected = ({ state: { call } }: Context): boolean =>
  call.phase === 'opening' || call.phase === 'up';

const hasRealModem = ({ state: { settings }, ports }: Context): boolean =>
  watchesModem(settings) && ports.line.hasModemLines;

/** What arrives without a carrier is noise. */
export function canReceive(context: Context): boolean {
  const { dsr, dcd } = modemOf(context);
  return context.state.settings.online && ((dsr && dcd) || !hasRealModem(context));
}

/** For a terminal that is switched on with its call already made, so that it sends no XON or answerback. */
export function assumeConnected(context: Context): void {
  const { call } = context.state;
  const { dsr, dcd } = modemOf(context);
  if (context.state.settings.online && dsr && dcd) call.phase = 'up';
  call.carrier = context.ports.line.modem.dcd;
  call.transmitting = context.state.settings.initialDirection === 'transmit';
}

/** Moves the call on as far as the signals, the timers and the settings now allow. */
export function updateCall(context: Context): void {
  const { ports } = context;
  const { settings, call, setUp, selfTest } = context.state;
  const { dsr, dcd, cts } = modemOf(context);
  const isOver = (timer: TimerName): boolean => !ports.timers.isRunning(timer);

  if (!settings.online) call.phase = 'down';
  if (isConnected(context) && !dsr) disconnect(context);
  if (call.phase === 'closing' && ports.line.pendingOutput === 0) sendLongBreak(context);
  const isHungUp = isOver('shortest-hang-up') && (!dsr || isOver('longest-hang-up'));
  if (call.phase === 'hanging-up' && isHungUp) call.phase = 'down';

  updateCarrier(context);
  const isFree = settings.online && !setUp && selfTest === undefined;
  if (call.phase === 'down' && isFree && dsr) prepareToConnect(context);
  const isReady = isOver('settle') && (isHalfDuplex(settings) || (dcd && cts));
  if (call.phase === 'opening' && isReady) completeConnection(context);

  // A link with no modem lines cannot say whose turn it is, and carries both ways at once.
  if (settings.modem === 'hdx-a' && !hasRealModem(context)) call.transmitting = true;
  sendWaiting(context);
  setSignals(context);
  updateModemTimeout(context);
}

function updateCarrier(context: Context): void {
  const { ports } = context;
  const { settings, call } = context.state;
  const { dcd } = ports.line.modem;
  if (dcd === call.carrier) return;
  call.carrier = dcd;
  if (hasRealModem(context) && (dcd || settings.modem === 'hdx-a')) call.transmitting = !dcd;
  // A new link to a host is a new connection, though FDX A has no signal that says so.
  const isNewLink = dcd && !watchesModem(settings) && !ports.line.hasModemLines;
  if (isNewLink && call.phase === 'up' && settings.autoAnswerback) sendAnswerback(context);
}

function prepareToConnect(context: Context): void {
  const { state, ports } = context;
  const { settings, modes } = state;
  eraseKeyboardBuffer(context);
  useDefaultCharacterSet(context);
  state.printer = createPrinter(state.printer.seen);
  state.operatorXoff = undefined;
  state.call.waiting = '';
  state.call.phase = 'opening';
  state.call.transmitting = settings.initialDirection === 'transmit';
  if (hasRealModem(context)) ports.timers.start('settle', SETTLE_TIME);
  if (settings.modem === 'fdx-a') ports.timers.start('rts', RTS_PAUSE);
  else modes.alternateKeypad = modes.applicationCursorKeys = settings.insertMode = false;
}

function completeConnection(context: Context): void {
  const { settings } = context.state;
  const sendXon = (): void => {
    if (usesXonXoff(settings)) context.ports.line.sendFlowControl(XON);
  };
  context.state.call.phase = 'up';
  // The manual gives the two in this order for FDX A, and in the other for the rest.
  if (settings.modem === 'fdx-a') sendXon();
  if (settings.autoAnswerback) sendAnswerback(context);
  if (settings.modem !== 'fdx-a') sendXon();
}

function setSignals({ ports, state: { settings, call } }: Context): void {
  const dtr = settings.online && call.phase !== 'hanging-up';
  const wantsLine = isHalfDuplex(settings)
    ? call.phase !== 'down' && (call.transmitting || ports.line.pendingOutput > 0)
    : settings.modem !== 'fdx-c' && !ports.timers.isRunning('rts');
  ports.line.setSignals({ dtr, rts: dtr && wantsLine });
}

function modemTimeoutOf(context: Context): number {
  const { settings } = context.state;
  const { phase, transmitting } = context.state.call;
  const { dcd, cts } = modemOf(context);
  if (!isConnected(context)) return 0;
  if (isHalfDuplex(settings)) return (transmitting ? cts : dcd) ? 0 : WAIT_FOR_TURNAROUND;
  if (dcd) return 0;
  return phase === 'up' ? DISCONNECT_DELAYS[settings.disconnectDelay] : WAIT_FOR_CARRIER;
}

function updateModemTimeout(context: Context): void {
  const { call } = context.state;
  const timeout = modemTimeoutOf(context);
  if (timeout === call.timeout) return;
  call.timeout = timeout;
  if (timeout === 0) context.ports.timers.stop('modem-timeout');
  else context.ports.timers.start('modem-timeout', timeout);
}

/** Turns DTR off, which makes a modem hang up. `longer` is time to add to the usual. */
export function disconnect({ state, ports }: Context, longer = 0): void {
  state.call.phase = 'hanging-up';
  ports.timers.start('shortest-hang-up', longer + SHORTEST_HANG_UP);
  ports.timers.start('longest-hang-up', longer + LONGEST_HANG_UP);
}

/** Shift with Break. The disconnect character goes first, and `updateCall` does the rest. */
export function longBreakDisconnect(context: Context): void {
  const { settings } = context.state;
  eraseKeyboardBuffer(context);
  if (settings.disconnectCharacter && mayTransmit(context)) {
    context.ports.line.send(settings.endOfBlock === 'eot' ? '\x10\x04' : '\x04', 'Disconnect');
  }
  context.state.call.phase = 'closing';
}

function sendLongBreak(context: Context): void {
  context.ports.line.sendBreak(LONG_BREAK_TIME);
  endCall(context, LONG_BREAK_TIME);
}

/** Also ends a network connection, which the `disconnect` of a reset or a recall leaves open. */
function endCall(context: Context, longer = 0): void {
  disconnect(context, longer);
  context.ports.line.hangUp();
}

/** How many of these characters come up to and with the first that may turn or end the call. */
export function lengthToLineControl(
  { state: { settings } }: Context,
  characters: Uint8Array,
): number {
  if (settings.modem !== 'hdx-b' && !settings.disconnectCharacter) return characters.length;
  const turnaround = turnaroundOf(settings).charCodeAt(0);
  return (
    characters.findIndex((code) => code === EOT || code === turnaround) + 1 || characters.length
  );
}

/** Acts on the last of the characters just processed, if it turns the line or ends the call. */
export function obeyLineControl(context: Context, characters: Uint8Array): void {
  const { settings, call } = context.state;
  const last = characters[characters.length - 1];
  const previous = characters.at(-2) ?? call.lastReceived;
  call.lastReceived = last;
  const ends = last === EOT && (settings.endOfBlock !== 'eot' || previous === DLE);
  if (ends && settings.disconnectCharacter) endCall(context);
  else if (last === turnaroundOf(settings).charCodeAt(0)) call.transmitting = true;
  else return;
  updateCall(context);
}
