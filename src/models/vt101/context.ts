import type { Ports } from '../../core/model.ts';
import type { AnsiContext } from '../ansi/context.ts';
import type { Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** What the model's functions work on. */
export interface Context extends AnsiContext {
  /** A reset puts a new state here. */
  state: State;
  readonly ports: Ports<Settings, TimerName>;
}

/** A character cell is ten scans high, and smooth scroll moves one scan in each frame. */
const FRAMES_PER_LINE = 10;

export function createContext(ports: Context['ports'], state: State): Context {
  const context: Context = {
    state,
    ports,
    smoothScrollTime: () => (FRAMES_PER_LINE * 1000) / context.state.settings.power,
    report(text, name) {
      if (context.state.settings.online && text !== '') ports.line.send(text, name);
    },
  };
  return context;
}
