import type { Context } from '../context.ts';
import { lineModeOf } from './line-mode.ts';
import { traceDeparted } from './trace.ts';

const BREAK_MS = 200;
const MARK_AFTER_BREAK_MS = 100;
const INACTIVITY_MS = 30_000;

export function sendCodes(context: Context, codes: string, name?: string): void {
  const { trace } = context.state;
  if (trace) trace.unsent = (trace.unsent ?? '') + codes;
  context.ports.line.send(codes, name);
  restartInactivityTimer(context);
}

export function restartInactivityTimer({ state, ports }: Context): void {
  const canTimeOut =
    state.settings.inactivityDisconnect && state.dataLink.established && !state.analysis;
  if (canTimeOut) ports.timers.start('inactivity', INACTIVITY_MS);
}

export function sendBreak(context: Context): void {
  const { state, ports } = context;
  state.dataLink.breakWaits = ports.timers.isRunning('break-gap');
  if (state.dataLink.breakWaits) return;
  ports.line.sendBreak(BREAK_MS, lineModeOf(state) === 'ascii' ? 'interrupt' : undefined);
  ports.timers.startWork('break-gap', BREAK_MS + MARK_AFTER_BREAK_MS);
  updateOutputHolds(context);
  restartInactivityTimer(context);
}

export function endBreakGap(context: Context): void {
  if (context.state.dataLink.breakWaits) sendBreak(context);
  updateOutputHolds(context);
}

/** Data waits for CTS, for the delay after RTS, and for the marking time after a break. */
export function updateOutputHolds({ state: { dataLink }, ports }: Context): void {
  const isConnected = dataLink.dtr && dataLink.modem.dsr;
  const holds = [
    ['no-cts', isConnected && !dataLink.modem.cts],
    ['rts-delay', isConnected && ports.timers.isRunning('rts-delay')],
    ['after-break', isConnected && ports.timers.isRunning('break-gap')],
  ] as const;
  // New holds are set first, so that nothing leaves as one gives way to another.
  for (const [reason, isHeld] of holds) if (isHeld) ports.line.setHold(reason, true);
  for (const [reason, isHeld] of holds) if (!isHeld) ports.line.setHold(reason, false);
}

export function discardOutput(context: Context): void {
  traceDeparted(context);
  if (context.state.trace) context.state.trace.unsent = undefined;
  context.ports.line.discardOutput();
}
