import type { Ports } from '../../core/model.ts';
import type { LineControl } from '../ibm/line-control.ts';
import type { Pointer } from '../ibm/page.ts';
import { turnaroundOf } from '../ibm/turnaround.ts';
import type { Dialect } from './dialect.ts';
import { isHalfDuplex, type Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** What the terminal's functions work on. */
export interface Context {
  readonly state: State;
  readonly ports: Ports<Settings, TimerName>;
  readonly dialect: Dialect;
  readonly lineControl: LineControl;
  /** Set it to take no more of the host's characters until the line has caught up. */
  stopsReceiving: boolean;
}

export type Origin = 'host' | 'keyboard';

export function pointerFor({ state }: Context, origin: Origin): Pointer {
  return origin === 'host' ? state.page.hostPointer : 'cursor';
}

export function soundAlarm({ state, ports }: Context): void {
  ports.sound('bell', state.settings.alarmVolume / 10);
}

/** The host learns of it through Read Status, and the operator through line 25. */
export function reject({ state }: Context, origin: Origin): void {
  if (origin === 'host') state.errors.command = true;
  else state.lock = 'formatCheck';
}

/** Copies line traffic to the printer, while AUX is on and no buffer print has the port. */
export function monitor({ state, ports }: Context, text: string): void {
  if (state.monitoring && state.settings.online && !state.printing) ports.print(text);
}

export function transmit(context: Context, text: string, name?: string): void {
  if (isHalfDuplex(context.state.settings)) monitor(context, text);
  context.lineControl.transmit(text, name, text.endsWith(turnaroundOf(context.state.settings)));
  context.stopsReceiving = true;
}
