import * as ascii from '../../../core/ascii.ts';
import { CR, INX, NL } from '../codes/codes.ts';
import { SEVEN_BIT_CONTROLS } from '../codes/commands.ts';
import { graphicsOf, PRINTING_ASCII } from '../codes/graphics.ts';
import type { Context } from '../context.ts';
import { RECEIVED } from '../history/history.ts';
import { record, eraseLastCode } from '../history/record.ts';
import { hangUp } from '../line/data-link.ts';
import { sendAnswerBack } from './send-tty.ts';

/** One 7-bit code in TTY mode (figs. 29 to 31). */
export function receiveTty(context: Context, code: number): void {
  const { settings, discipline } = context.state;
  if (code >= ascii.SPACE && code !== ascii.DEL) {
    const graphic = graphicsOf(settings.keyboardId).fromSevenBit[code];
    return record(context, String.fromCharCode(graphic), RECEIVED);
  }
  context.ports.explain?.({
    name: SEVEN_BIT_CONTROLS[code] ?? `${ascii.characterName(code)}, recorded`,
  });
  switch (code) {
    case ascii.NUL:
    case ascii.DEL:
      return;
    case ascii.CR:
      if (!discipline.afterReturn) record(context, CR, RECEIVED);
      discipline.afterReturn = true;
      return;
    case ascii.LF:
      if (!discipline.afterReturn) return record(context, INX, RECEIVED);
      eraseLastCode(context);
      return record(context, NL, RECEIVED);
  }
  record(context, String.fromCharCode(code), RECEIVED);
  if (code === ascii.BEL) context.ports.sound('bell');
  if (code === ascii.ENQ) sendAnswerBack(context);
  if (code === ascii.EOT && settings.eotDisconnect) hangUp(context, 'Disconnected by EOT.');
}

/** One code from a 2741 or CMC host that speaks ASCII. CR, LF and CR LF each end a line. */
export function receiveAsciiWire(context: Context, code: number): void {
  const { discipline } = context.state;
  if (PRINTING_ASCII[code] || code === ascii.BS || code === ascii.HT || code === ascii.FF) {
    record(context, String.fromCharCode(code), RECEIVED);
  } else if (code === ascii.CR || code === ascii.LF) {
    if (code === ascii.CR || !discipline.afterReturn) record(context, NL, RECEIVED);
    discipline.afterReturn = code === ascii.CR;
  }
  if (PRINTING_ASCII[code]) return;
  context.ports.explain?.({ name: ascii.characterName(code) });
}
