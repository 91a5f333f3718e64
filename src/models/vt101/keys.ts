import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { Repeat } from '../../core/model.ts';
import { keyCode } from '../ansi/key-codes.ts';
import {
  BREAK_TIME,
  bufferedOutput,
  echo,
  LONG_BREAK_TIME,
  noScroll,
  REPEAT,
  sendsFlowControl,
} from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { KEYBOARD, WPS_KEYBOARD } from './keyboard.ts';
import { disconnect, isDisconnecting } from './line.ts';

/** Characters. The manual gives no size. */
const KEYBOARD_BUFFER = 32;

const NEVER_REPEAT = ['set-up', 'esc', 'return', 'enter', 'no-scroll', 'caps-lock', 'break'];

export const keyboardOf = ({ state: { settings } }: Context): Keyboard =>
  settings.wpsTerminal ? WPS_KEYBOARD : KEYBOARD;

export function repeatOf(
  { state: { settings } }: Context,
  { key, ctrl }: Stroke,
): Repeat | undefined {
  return settings.autoRepeat && !ctrl && !NEVER_REPEAT.includes(key) ? REPEAT : undefined;
}

export function takesText(context: Context): boolean {
  const { setUp, selfTest, keyboardLocked } = context.state;
  return !setUp && !selfTest && !keyboardLocked && !isDisconnecting(context);
}

/** What a key sends (ch. 3). Empty for a key that sends no characters. */
export const codeOf = (context: Context, stroke: Stroke): string =>
  keyCode(context, keyboardOf(context), context.state.settings.mode === 'vt52', stroke);

/** A key outside SET-UP. False if the keyboard is locked, and the key is lost. */
export function pressKey(context: Context, stroke: Stroke): boolean {
  if (stroke.key === 'no-scroll') noScroll(context);
  else if (stroke.key !== 'break') return transmit(context, codeOf(context, stroke));
  else if (stroke.ctrl) return transmit(context, context.state.settings.answerback, 'Answerback');
  else sendBreak(context, stroke.shift);
  return true;
}

function transmit(context: Context, text: string, name?: string): boolean {
  const { state } = context;
  const { settings } = state;
  if (settings.online && !isDisconnecting(context)) {
    if (sendsFlowControl(context, text)) return true;
    state.keyboardLocked ||= bufferedOutput(context) + text.length > KEYBOARD_BUFFER;
    if (state.keyboardLocked) return false;
    context.ports.line.send(text, name);
  }
  echo(context, text);
  return true;
}

function sendBreak(context: Context, isLong: boolean): void {
  if (!context.state.settings.online) return;
  context.ports.line.sendBreak(isLong ? LONG_BREAK_TIME : BREAK_TIME);
  if (isLong) disconnect(context);
}
