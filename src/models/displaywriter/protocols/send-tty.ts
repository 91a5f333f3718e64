import { longestTab } from '../codes/carrier.ts';
import { CONTROLS, DEL, fromAscii, SUB } from '../codes/codes.ts';
import { TRANSMITTED_CONTROLS } from '../codes/commands.ts';
import { graphicsOf } from '../codes/graphics.ts';
import type { Context } from '../context.ts';
import { SENT } from '../history/history.ts';
import { record } from '../history/record.ts';
import { maySend } from '../line/line-mode.ts';
import { sendCodes } from '../line/output.ts';
import { speedOf } from '../settings.ts';
import type { State } from '../state.ts';

/** Sends one code of text in TTY mode. False for a control that 7-bit code lacks. */
export function sendTty(context: Context, code: string): boolean {
  const { settings } = context.state;
  let codes = sevenBitOf(context.state, code);
  if (codes === undefined) return false;
  if (codes === '\r\n' && settings.returnKey === 'cr') codes = '\r';
  sendCodes(context, codes + DEL.repeat(timeFill(context.state, codes)));
  if (!settings.echoplex) record(context, codes === SUB ? SUB : code, SENT);
  return true;
}

/** The terminal ID goes out as it was given, with no time fill, and is not shown. */
export function sendAnswerBack(context: Context): void {
  if (!maySend(context.state)) return;
  const codes = Array.from(context.state.settings.terminalId, (code) =>
    code <= DEL ? code : sevenBitOf(context.state, fromAscii(code)),
  ).join('');
  if (codes !== '') sendCodes(context, codes, 'Answer back');
}

function sevenBitOf({ settings }: State, code: string): string | undefined {
  if (CONTROLS.has(code)) return TRANSMITTED_CONTROLS.get(code)?.tty;
  return graphicsOf(settings.keyboardId).toSevenBit.get(code) ?? SUB;
}

/** How many DELs give a remote printer time to move. */
function timeFill({ settings, history }: State, codes: string): number {
  const speed = speedOf(settings);
  if (speed >= 1200 || !settings.timeFill) return 0;
  if (codes === '\b') return 1;
  if (codes === '\f') return 10;
  if (codes === '\r\n') return speed <= 200 ? 1 : 0;
  if (codes === '\t') return 1 + Math.max(0, Math.ceil((longestTab(history.format) - 6) / 3));
  return 0;
}
