// Where a character goes: to the parser, the printer, or the screen as it is in monitor mode.
import { ESC, NUL, SPACE, XOFF, XON } from '../../core/ascii.ts';
import type { LineError } from '../../core/line/types.ts';
import { widthOf } from '../../core/screen.ts';
import { ERROR_CHARACTER, VISIBLE_CONTROLS } from '../ansi/character-sets.ts';
import { parse } from '../ansi/parser.ts';
import { isScreenHeld } from '../ansi/typing.ts';
import { wrap, writeCell, writeCharacter } from '../ansi/writing.ts';
import { COMMAND_SETS } from './commands.ts';
import type { Context } from './context.ts';
import { canReceive, updateCall, lengthToLineControl, obeyLineControl } from './modem.ts';
import { print } from './printer-port.ts';
import { passToPrinter } from './printing.ts';
import { isRepeatingTest } from './self-test.ts';

export const isIgnoringInput = (context: Context): boolean =>
  !canReceive(context) || isRepeatingTest(context);

function isInputHeld({ state }: Context): boolean {
  const isBusy = state.setUp !== undefined || state.selfTest !== undefined;
  return isBusy || isScreenHeld(state) || state.printer.waiting !== '';
}

/** Lines always wrap here, since no control character can start a new one. */
function monitor(context: Context, characters: Uint8Array): number {
  const { video } = context.state;
  let at = 0;
  while (at < characters.length && !video.nextScroll) {
    const code = characters[at++];
    if (code === NUL) continue;
    const isLast = video.col === widthOf(video.screen.rows[video.row]) - 1;
    writeCell(context, VISIBLE_CONTROLS[code] | video.attributes);
    if (isLast) wrap(context);
  }
  return at;
}

function show(context: Context, characters: Uint8Array): number {
  const { settings } = context.state;
  return settings.monitor
    ? monitor(context, characters)
    : parse(context, COMMAND_SETS[settings.emulation], characters);
}

/** Returns how many characters it took. It stops after a reset, which may change the line's set-up. */
export function receiveFromHost(context: Context, characters: Uint8Array): number {
  const { state } = context;
  let at = 0;
  while (at < characters.length && !isInputHeld(context) && context.state === state) {
    const rest = characters.subarray(at);
    const run = rest.subarray(0, lengthToLineControl(context, rest));
    const taken = state.printer.controller ? passToPrinter(context, run) : show(context, run);
    if (taken > 0) obeyLineControl(context, run.subarray(0, taken));
    at += taken;
    // After a block or a print, say, the line must have its chance to hold the input back.
    if (context.state.parser.interrupted || context.ports.line.pendingOutput > 0) break;
  }
  if (context.state !== state) updateCall(context);
  return at;
}

/** False if the error has to wait, as characters would. */
export function receiveLineError(context: Context, error: LineError): boolean {
  if (
    isIgnoringInput(context) ||
    (error === 'parity' && context.state.settings.receiveParity === 'ignore')
  )
    return true;
  if (isInputHeld(context)) return false;
  if (context.state.printer.controller) print(context, '\x1a');
  else writeCharacter(context, ERROR_CHARACTER);
  return context.state.video.nextScroll === undefined;
}

/** Off line, printer controller mode prints control characters and shows the rest (note 12). */
export function receiveEcho(context: Context, characters: Uint8Array): number {
  if (isInputHeld(context)) return 0;
  if (context.state.settings.online || !context.state.printer.controller)
    return show(context, characters);
  const [code] = characters;
  if (code >= SPACE || [ESC, XON, XOFF].includes(code))
    return show(context, characters.subarray(0, 1));
  print(context, String.fromCharCode(code));
  return 1;
}
