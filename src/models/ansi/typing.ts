// The way of a typed character: the keyboard buffer, the local echo, and the operator's XOFF.
import { XOFF, XON } from '../../core/ascii.ts';
import { toBytes } from '../../core/bytes.ts';
import type { Repeat } from '../../core/model.ts';
import type { AnsiMachine, AnsiState } from './machine.ts';

export const REPEAT: Repeat = { delay: 500, interval: 1000 / 30 };

export const BREAK_TIME = 275;
export const LONG_BREAK_TIME = 3500;

/** Typing that waits to be shown, behind smooth scroll or a held screen. */
const MAX_ECHO = 4096;

/** A slow network is none of the terminal's doing, so only XOFF and the line speed fill its buffer. */
export function bufferedOutput({ ports: { line }, settings }: AnsiMachine): number {
  return line.holds.has('xoff') || settings.timing === 'period' ? line.pendingOutput : 0;
}

export function eraseKeyboardBuffer({ ports, state }: AnsiMachine): void {
  ports.line.discardOutput();
  ports.line.setHold('xoff', false);
  state.keyboardLocked = false;
}

/** Off line, nothing waits in either direction. */
export function eraseBuffers(t: AnsiMachine): void {
  t.ports.line.discardInput();
  eraseKeyboardBuffer(t);
  t.state.operatorXoff = undefined;
}

/** Keeps typed text to be shown, if the terminal is to show it. */
export function echo({ settings, state }: AnsiMachine, text: string): void {
  if ((!settings.online || settings.localEcho) && state.echo.length < MAX_ECHO) state.echo += text;
}

/** `process` gives how many characters it took, which is none while the screen is held. */
export function showEcho(t: AnsiMachine, process: (characters: Uint8Array) => number): void {
  while (t.state.echo !== '') {
    const { state } = t;
    const taken = process(toBytes(state.echo));
    if (taken === 0) return;
    state.echo = state.echo.slice(taken);
  }
}

/** A typed XON or XOFF goes ahead of the keyboard buffer. False for any other text. */
export function sendsFlowControl(t: AnsiMachine, text: string): boolean {
  if (text !== '\x11' && text !== '\x13') return false;
  sendFlowControl(t, text === '\x13' ? 'typed' : undefined);
  return true;
}

function sendFlowControl({ state, ports }: AnsiMachine, xoff: AnsiState['operatorXoff']): void {
  state.operatorXoff = xoff && (state.operatorXoff ?? xoff);
  ports.line.sendFlowControl(xoff ? XOFF : XON);
}

export function noScroll(t: AnsiMachine): void {
  if (!t.settings.autoXonXoff || !t.settings.online) return;
  if (t.state.operatorXoff) letHostGoOn(t);
  else sendFlowControl(t, 'no-scroll');
}

export function letHostGoOn(t: AnsiMachine): void {
  // With input piled up, the line sends the XON itself once that is worked off.
  if (t.ports.line.askedHostToWait) t.state.operatorXoff = undefined;
  else sendFlowControl(t, undefined);
}
