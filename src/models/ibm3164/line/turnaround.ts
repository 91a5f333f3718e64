// The end of the host's block: its turnaround character, and the LRC that may follow.
import { TURNAROUND_CODES } from '../../ibm/turnaround.ts';
import type { Machine } from '../context.ts';
import { emit } from './sending.ts';

/** Call it with each control character that the host sent on its own. */
export function watchForTurnaround(machine: Machine, code: number): void {
  const { settings, state, line } = machine;
  if (code !== TURNAROUND_CODES[settings.turnaround]) return;
  state.lrc.isDue = settings.lrc && !state.transparent;
  machine.yields ||= state.lrc.isDue || state.line.phase === 'receive';
  if (!state.lrc.isDue) line.endReceive();
}

export function checkLrc(machine: Machine, code: number): void {
  const { lrc } = machine.state;
  const isRight = code === lrc.received;
  Object.assign(lrc, { received: 0, isDue: false });
  machine.ports.explain?.({ name: 'LRC', detail: isRight ? 'right' : 'wrong' });
  machine.line.endReceive();
  emit(machine, isRight ? '\x06' : '\x15', isRight ? 'ACK' : 'NAK');
}
