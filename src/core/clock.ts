export interface ClockState {
  now: number;
  timers: Map<string, { due: number; isWork: boolean }>;
}

/** Named timers. They hold no callbacks, so they are saved and restored with the clock. */
export interface Timers<Name extends string = string> {
  /** Milliseconds on the station's clock. */
  readonly now: number;
  /** Starts or restarts a timer. A script step does not wait for it. */
  start(name: Name, ms: number): void;
  /** The same, for the time that input or output takes. A script step waits for it. */
  startWork(name: Name, ms: number): void;
  stop(name: Name): void;
  isRunning(name: Name): boolean;
}

/** Virtual time. It moves only when told to: by a script's steps, or by the app as real time goes. */
export class Clock {
  private readonly handlers = new Map<string, (name: string) => void>();

  constructor(readonly state: ClockState = { now: 0, timers: new Map() }) {}

  /** The timers of one owner, whose names cannot clash with another's. */
  timersFor<Name extends string>(owner: string, onDue: (name: Name) => void): Timers<Name> {
    const { state } = this;
    const start = (name: Name, ms: number, isWork: boolean): void => {
      state.timers.set(`${owner}:${name}`, { due: state.now + ms, isWork });
    };
    this.handlers.set(owner, onDue as (name: string) => void);
    return {
      get now() {
        return state.now;
      },
      start: (name, ms) => start(name, ms, false),
      startWork: (name, ms) => start(name, ms, true),
      stop: (name) => void state.timers.delete(`${owner}:${name}`),
      isRunning: (name) => state.timers.has(`${owner}:${name}`),
    };
  }

  /** When the next timer is due, or Infinity. */
  get nextDue(): number {
    let next = Infinity;
    for (const { due } of this.state.timers.values()) next = Math.min(next, due);
    return next;
  }

  get hasWork(): boolean {
    for (const { isWork } of this.state.timers.values()) if (isWork) return true;
    return false;
  }

  /** Moves on to `time`, firing each timer at its own moment. */
  advanceTo(time: number): void {
    const { state } = this;
    for (let next = this.nextDue; next <= time; next = this.nextDue) {
      state.now = Math.max(state.now, next);
      for (const [key, { due }] of state.timers) {
        if (due !== next) continue;
        state.timers.delete(key);
        const colon = key.indexOf(':');
        this.handlers.get(key.slice(0, colon))?.(key.slice(colon + 1));
        break;
      }
    }
    state.now = Math.max(state.now, time);
  }
}
