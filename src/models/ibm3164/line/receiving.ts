// The way from the host, which the manual calls outbound.
import { ACK, CR, ESC, LF, NAK } from '../../../core/ascii.ts';
import type { LineError } from '../../../core/line/types.ts';
import { ERROR_SYMBOL } from '../../ibm/page.ts';
import { interpret, interpretWhole, isInSequence } from '../commands/interpreter.ts';
import type { Context } from '../context.ts';
import { restartCrtSaver } from '../display/crt-saver.ts';
import { isGraphic } from '../page/character-sets.ts';
import { writeCharacter, writeRun } from '../page/writing.ts';
import { isPrinterBacklogged } from '../printer/output.ts';
import { trace } from '../printer/trace.ts';
import { checkLrc } from './turnaround.ts';

function holdsInput(context: Context): boolean {
  const { held, pause, menu, line } = context.state;
  const waitsForModem = line.phase === 'pending';
  return held || !!pause || menu?.kind === 'setup' || waitsForModem || isPrinterBacklogged(context);
}

/** Whether text needs nothing but storing, and a command nothing but running. */
function isPlain(context: Context): boolean {
  const { settings, tracing, writesColumns, transparent } = context.state;
  const isWatched = settings.lrc || tracing || transparent;
  return settings.online && !isWatched && !writesColumns && !isInSequence(context);
}

function receiveOne(context: Context, code: number): void {
  const { lrc, settings, tracing } = context.state;
  if (tracing) trace(context, 'receive', String.fromCharCode(code));
  if (lrc.isDue) return checkLrc(context, code);
  // The host's answer to a block of ours is no part of its own next block.
  const isAnswer =
    (code === ACK || code === NAK) && !isInSequence(context) && !context.state.transparent;
  if (settings.lrc && !isAnswer) lrc.received ^= code;
  interpret(context, code, 'host');
}

/** CR may be the turnaround character, so it needs `receiveOne` during the host's turn. */
function canRunWhole({ state }: Context, code: number): boolean {
  return code === ESC || code === LF || (code === CR && state.line.phase !== 'receive');
}

function receiveNatively(context: Context, codes: Uint8Array): number {
  context.stopsReceiving = false;
  if (context.state.settings.online && !context.state.lrc.isDue) context.lineControl.dataArrived();
  let taken = 0;
  let plain = isPlain(context);
  while (taken < codes.length && !context.stopsReceiving) {
    const code = codes[taken];
    if (plain && isGraphic(code)) {
      taken = writeRun(context, codes, taken);
    } else {
      const length =
        plain && canRunWhole(context, code) ? interpretWhole(context, codes, taken) : 0;
      if (length === 0) receiveOne(context, code);
      taken += length || 1;
      plain = isPlain(context);
    }
  }
  return taken;
}

export function receive(context: Context, codes: Uint8Array): number {
  if (context.state.settings.testMode) return codes.length;
  if (holdsInput(context)) return 0;
  restartCrtSaver(context);
  return context.ibm3101.emulator?.receive(codes) ?? receiveNatively(context, codes);
}

export function inCommand({ state, ibm3101 }: Context): boolean {
  const { sequence, afterDle } = state.streams.host;
  return ibm3101.emulator?.inCommand() ?? (sequence.selector !== 0 || afterDle);
}

/** A character that was damaged shows as the error symbol, and ends any command that it was in. */
export function receiveError(context: Context, error: LineError): boolean {
  if (holdsInput(context)) return false;
  if (context.ibm3101.emulator) return context.ibm3101.emulator.receiveError(error);
  const { faults, streams, settings } = context.state;
  if (!settings.online) return true;
  if (error === 'overrun') faults.overrun = true;
  else faults.parity = true;
  streams.host.sequence.selector = 0;
  if (error !== 'overrun') writeCharacter(context, ERROR_SYMBOL);
  return true;
}
