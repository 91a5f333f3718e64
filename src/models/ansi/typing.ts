// What a typed character passes through: the keyboard buffer, the local echo, and the operator's XOFF.
import { XOFF, XON } from '../../core/ascii.ts';
import { toBytes } from '../../core/bytes.ts';
import type { Repeat } from '../../core/model.ts';
import type { AnsiContext } from './context.ts';
import type { AnsiState } from './state.ts';

export const REPEAT: Repeat = { delay: 500, interval: 1000 / 30 };

export const BREAK_TIME = 275;
export const LONG_BREAK_TIME = 3500;

/** Typing that waits to be shown, behind smooth scroll or a held screen. */
const MAX_ECHO = 4096;

/** How full the keyboard buffer is. Only XOFF and the line speed fill it, and a slow network does not. */
export function bufferedOutput({ state, ports: { line } }: AnsiContext): number {
  const { settings } = state;
  return line.holds.has('xoff') || settings.timing === 'period' ? line.pendingOutput : 0;
}

export function eraseKeyboardBuffer({ ports, state }: AnsiContext): void {
  ports.line.discardOutput();
  ports.line.setHold('xoff', false);
  state.keyboardLocked = false;
}

/** Off line, nothing waits in either direction. */
export function eraseBuffers(context: AnsiContext): void {
  context.ports.line.discardInput();
  eraseKeyboardBuffer(context);
  context.state.operatorXoff = undefined;
}

/** Keeps typed text to be shown, if the terminal is to show it. */
export function echo({ state }: AnsiContext, text: string): void {
  const { settings } = state;
  if ((!settings.online || settings.localEcho) && state.echo.length < MAX_ECHO) state.echo += text;
}

/** `process` gives how many characters it took, which is none while the screen is held. */
export function showEcho<C extends AnsiContext>(
  context: C,
  process: (context: C, characters: Uint8Array) => number,
): void {
  while (context.state.echo !== '') {
    // A reset among these characters replaces the state, and so drops the rest of them.
    const { state } = context;
    const taken = process(context, toBytes(state.echo));
    if (taken === 0) return;
    state.echo = state.echo.slice(taken);
  }
}

/** A typed XON or XOFF goes ahead of the keyboard buffer. False for any other text. */
export function sendsFlowControl(context: AnsiContext, text: string): boolean {
  if (text !== '\x11' && text !== '\x13') return false;
  sendFlowControl(context, text === '\x13' ? 'typed' : undefined);
  return true;
}

function sendFlowControl({ state, ports }: AnsiContext, xoff: AnsiState['operatorXoff']): void {
  state.operatorXoff = xoff && (state.operatorXoff ?? xoff);
  ports.line.sendFlowControl(xoff ? XOFF : XON);
}

/** Nothing more can be shown until a smooth scroll ends or NO SCROLL is pressed again. */
export const isScreenHeld = ({ video, operatorXoff }: AnsiState): boolean =>
  video.nextScroll !== undefined || operatorXoff === 'no-scroll';

export function noScroll(context: AnsiContext): void {
  if (!context.state.settings.autoXonXoff || !context.state.settings.online) return;
  if (context.state.operatorXoff) releaseOperatorXoff(context);
  else sendFlowControl(context, 'no-scroll');
}

export function releaseOperatorXoff(context: AnsiContext): void {
  // With input piled up, the line sends the XON itself once that is processed.
  if (context.ports.line.askedHostToWait) context.state.operatorXoff = undefined;
  else sendFlowControl(context, undefined);
}
