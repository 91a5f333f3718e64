import type { Ports } from '../../core/model.ts';
import type { Values } from '../../core/settings.ts';
import type { AnsiState, AnsiTimerName } from './state.ts';

/** What the shared functions need. The `Context` of each DEC-compatible model has all of it. */
export interface AnsiContext {
  readonly state: AnsiState;
  readonly ports: Ports<Values, AnsiTimerName>;
  /** Milliseconds for one line of smooth scroll. */
  smoothScrollTime(): number;
  /** Sends a reply to the host, if the terminal may just now. `name` is for the line monitor. */
  report(text: string, name: string): void;
}
