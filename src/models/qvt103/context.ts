import type { Ports } from '../../core/model.ts';
import type { AnsiContext } from '../ansi/context.ts';
import { send } from './sending.ts';
import type { Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** What the model's functions work on. */
export interface Context extends AnsiContext {
  /** A reset puts a new state here. */
  state: State;
  readonly ports: Ports<Settings, TimerName>;
}

/** Lines of smooth scroll in a second, by the refresh rate. */
const SCROLL_RATES = { 60: 5, 50: 4 };

export function createContext(ports: Context['ports'], state: State): Context {
  const context: Context = {
    state,
    ports,
    smoothScrollTime: () => 1000 / SCROLL_RATES[context.state.settings.refresh],
    report: (text, name) => send(context, text, name),
  };
  return context;
}
