// The end of the host's block: its turnaround character, and the LRC that may follow.
import { TURNAROUND_CODES } from '../../ibm/turnaround.ts';
import type { Context } from '../context.ts';
import { emit } from './sending.ts';

/** Call it with each control character that the host sent on its own. */
export function watchForTurnaround(context: Context, code: number): void {
  const { state, lineControl } = context;
  const { settings } = state;
  if (code !== TURNAROUND_CODES[settings.turnaround]) return;
  state.lrc.isDue = settings.lrc && !state.transparent;
  context.stopsReceiving ||= state.lrc.isDue || state.line.phase === 'receive';
  if (!state.lrc.isDue) lineControl.endReceive();
}

export function checkLrc(context: Context, code: number): void {
  const { lrc } = context.state;
  const isRight = code === lrc.received;
  Object.assign(lrc, { received: 0, isDue: false });
  context.ports.explain?.({ name: 'LRC', detail: isRight ? 'right' : 'wrong' });
  context.lineControl.endReceive();
  emit(context, isRight ? '\x06' : '\x15', isRight ? 'ACK' : 'NAK');
}
