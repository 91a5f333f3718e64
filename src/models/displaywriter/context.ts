import type { Ports } from '../../core/model.ts';
import type { Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** What the model's functions work on. */
export interface Context {
  readonly state: State;
  readonly ports: Ports<Settings, TimerName>;
}
