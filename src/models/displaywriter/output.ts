import { lineModeOf } from './line-mode.ts';
import type { Machine } from './state.ts';
import { traceCode } from './trace.ts';

const BREAK_MS = 200;
const MARK_AFTER_BREAK_MS = 100;
const INACTIVITY_MS = 30_000;

export function sendCodes(m: Machine, codes: string, name?: string): void {
  if (m.state.trace) for (const code of codes) traceCode(m, 'S', code.charCodeAt(0));
  m.ports.line.send(codes, name);
  noteActivity(m);
}

export function noteActivity({ state, timers }: Machine): void {
  const isWatched =
    state.settings.inactivityDisconnect && state.link.established && !state.analysis;
  if (isWatched) timers.start('inactivity', INACTIVITY_MS);
}

export function sendBreak(m: Machine): void {
  const { state, ports, timers } = m;
  state.link.breakWaits = timers.isRunning('break-gap');
  if (state.link.breakWaits) return;
  ports.line.sendBreak(BREAK_MS, lineModeOf(state) === 'ascii' ? 'interrupt' : undefined);
  timers.startWork('break-gap', BREAK_MS + MARK_AFTER_BREAK_MS);
  gateOutput(m);
  noteActivity(m);
}

export function endBreakGap(m: Machine): void {
  if (m.state.link.breakWaits) sendBreak(m);
  gateOutput(m);
}

/** Data waits for CTS, for the delay after RTS, and for the marking time after a break. */
export function gateOutput({ state: { link }, ports, timers }: Machine): void {
  const isConnected = link.dtr && link.modem.dsr;
  const holds = [
    ['no-cts', isConnected && !link.modem.cts],
    ['rts-delay', isConnected && timers.isRunning('rts-delay')],
    ['after-break', isConnected && timers.isRunning('break-gap')],
  ] as const;
  // New holds are set first, so that nothing leaves as one gives way to another.
  for (const [reason, isHeld] of holds) if (isHeld) ports.line.setHold(reason, true);
  for (const [reason, isHeld] of holds) if (!isHeld) ports.line.setHold(reason, false);
}
