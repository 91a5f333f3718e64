// The way from the host, which the manual calls outbound.
import { CR, ESC, LF } from '../../../core/ascii.ts';
import type { LineError } from '../../../core/line/types.ts';
import { ERROR_SYMBOL } from '../../ibm/page.ts';
import { isGraphic } from '../page/character-sets.ts';
import { interpret, interpretWhole, isInSequence } from '../commands/interpreter.ts';
import type { Machine } from '../context.ts';
import { carriageReturn, lineFeed } from '../page/movement.ts';
import { isPrinterBacklogged } from '../printer/output.ts';
import { trace } from '../printer/trace.ts';
import { checkLrc } from './turnaround.ts';
import { writeCharacter, writeRun } from '../page/writing.ts';

export function holdsInput(host: Machine): boolean {
  const { held, pause, menu, line } = host.state;
  const waitsForModem = line.phase === 'pending';
  return held || !!pause || menu?.kind === 'setup' || waitsForModem || isPrinterBacklogged(host);
}

/** Whether text needs nothing but storing, and a command nothing but running. */
function isPlain(host: Machine): boolean {
  const { settings, tracing, writesColumns, transparent } = host.state;
  const isWatched = settings.lrc || tracing || transparent;
  return settings.online && !isWatched && !writesColumns && !isInSequence(host);
}

function receiveOne(host: Machine, code: number): void {
  const { lrc, settings, tracing } = host.state;
  if (tracing) trace(host, 'receive', String.fromCharCode(code));
  if (lrc.isDue) return checkLrc(host, code);
  if (settings.lrc) lrc.received ^= code;
  interpret(host, code, 'host');
}

/** The short way for CR and LF, the bulk of a listing's controls. False if it is not for this one. */
function endsLine(host: Machine, code: number): boolean {
  if (code !== CR && code !== LF) return false;
  if (host.ports.explain || host.state.line.phase === 'receive') return false;
  if (code === CR) carriageReturn(host);
  else lineFeed(host);
  return true;
}

export function receive(host: Machine, codes: Uint8Array): number {
  host.yields = false;
  if (host.settings.online && !host.state.lrc.isDue) host.line.dataArrived();
  let taken = 0;
  let plain = isPlain(host);
  while (taken < codes.length && !host.yields) {
    const code = codes[taken];
    if (plain && isGraphic(code)) {
      taken = writeRun(host, codes, taken);
    } else if (plain && endsLine(host, code)) {
      taken++;
    } else {
      const length = plain && code === ESC ? interpretWhole(host, codes, taken) : 0;
      if (length === 0) receiveOne(host, code);
      taken += length || 1;
      plain = isPlain(host);
    }
  }
  return taken;
}

/** A character that was damaged shows as the error symbol, and ends any command that it was in. */
export function receiveError(host: Machine, error: LineError): void {
  const { faults, streams, settings } = host.state;
  if (!settings.online) return;
  if (error === 'overrun') faults.overrun = true;
  else faults.parity = true;
  streams.host.sequence.selector = 0;
  if (error !== 'overrun') writeCharacter(host, ERROR_SYMBOL);
}
