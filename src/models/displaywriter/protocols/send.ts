import type { Context } from '../context.ts';
import { lineModeOf } from '../line/line-mode.ts';
import { sendTty } from './send-tty.ts';
import { sendInTurn } from './turns.ts';

/** Sends one code as if it were keyed. False if the mode has no code for it. */
export function sendCode(context: Context, code: string): boolean {
  return lineModeOf(context.state) === 'tty' ? sendTty(context, code) : sendInTurn(context, code);
}
