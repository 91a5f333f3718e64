// What the 3101 does when the modem's signals change, or its output has left.
import type { Context } from '../context.ts';
import { hasReverseChannel } from '../settings.ts';
import { finishSend } from './transfers.ts';

export function modemChanged(context: Context): void {
  const { state, ports, lineControl } = context;
  lineControl.modemChanged();
  // With a reverse channel, a transfer ends as soon as CTS drops, though RTS stays on (2.5.2.3).
  if (hasReverseChannel(state.settings) && state.line.phase === 'transmit' && !lineControl.hasCts) {
    lineFailed(context, 'cts', lineControl.unsent > 0);
    ports.line.discardOutput();
  }
}

/** The keyboard locks only if the operator's own data was lost. A Read is abandoned. */
export function lineFailed({ state }: Context, signal: 'dsr' | 'cts', lostOutput: boolean): void {
  if (lostOutput && state.keysUnsent) state.lock = signal === 'dsr' ? 'lineCheck2' : 'lineCheck1';
  state.ctsTimedOut ||= signal === 'cts';
  state.keysUnsent = false;
  state.sending = state.waitingRead = undefined;
}

export function outputDrained(context: Context): void {
  const { state, lineControl } = context;
  if (lineControl.unsent === 0) {
    state.keysUnsent = false;
    finishSend(context);
  }
  lineControl.outputDrained();
}
