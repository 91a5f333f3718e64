import type { Timers } from '../clock.ts';
import type { Emulator } from '../model.ts';
import type { Wire } from './framing.ts';
import type { LineObserver } from './observer.ts';

export const LINE_TIMER_NAMES = ['arrival', 'departure', 'break'] as const;
export type LineTimerName = (typeof LINE_TIMER_NAMES)[number];

/** What the two directions of a line share. */
export interface LineContext {
  readonly timers: Timers<LineTimerName>;
  /** A function, since the emulator is made after the line that it is given. */
  readonly emulator: () => Emulator;
  wire: Wire;
  observer: LineObserver | undefined;
}
