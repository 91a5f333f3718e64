import * as v from 'valibot';
import type { Values } from '../core/settings.ts';

/** Named timers. They hold no callbacks, so they are saved and restored with the host. */
export interface HostTimers<Timer extends string> {
  /** Starts or restarts a timer. */
  start(name: Timer, ms: number): void;
  stop(name: Timer): void;
}

/** What a practice host's functions work on. A host reaches the terminal through bytes alone. */
export interface HostContext<State, Timer extends string = never> {
  readonly state: State;
  readonly timers: HostTimers<Timer>;
  /** Each character is one byte. */
  send(text: string): void;
}

/** A host program that runs in the page. All that it remembers is in `State`, which is JSON data. */
export interface PracticeHost<State = unknown, Timer extends string = string> {
  /** Goes up whenever the shape or the meaning of `State` changes. */
  readonly stateVersion: number;
  /** Accepts only a state from which the host can go on. */
  readonly stateSchema: v.GenericSchema<State>;
  /** The settings say what the host is to expect of the terminal, as a line's setup would. */
  initialState(settings: Values): State;
  /** Starts a new connection. It is not called when a saved one is resumed. */
  greet(context: HostContext<State, Timer>): void;
  /** Takes one byte from the terminal. */
  receive(context: HostContext<State, Timer>, character: string): void;
  receiveBreak?(context: HostContext<State, Timer>): void;
  /** For a host that starts timers. */
  timerDue?(context: HostContext<State, Timer>, name: Timer): void;
  readonly timerNames?: readonly Timer[];
}

/** For state schemas: a whole number within limits. */
export const integer = (least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

/** For state schemas: a string of limited length. */
export const textUpTo = (length: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.maxLength(length));
