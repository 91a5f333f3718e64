import { ANSI_TIMER_NAMES, createAnsiState, type AnsiState } from '../ansi/state.ts';
import { rowsFor, type Settings } from './settings.ts';

export const TIMER_NAMES = [...ANSI_TIMER_NAMES, 'self-test', 'set-up-wait', 'disconnect'] as const;
export type TimerName = (typeof TIMER_NAMES)[number];

export interface SetUp {
  page: 'A' | 'B';
  col: number;
  /** While the answerback is being entered: the delimiter, and the message so far. */
  answerback: string | undefined;
  /** "Wait" shows after a store or a recall. */
  waiting: boolean;
}

interface SelfTest {
  /** The last parameter of DECTST. */
  tests: number;
  phase: 'flash' | 'wait';
}

export interface State extends AnsiState<Settings> {
  setUp: SetUp | undefined;
  selfTest: SelfTest | undefined;
  /** A real modem has reported a carrier. */
  carrier: boolean;
}

/** As after a reset. */
export function createState(settings: Settings): State {
  const shared = createAnsiState(settings, rowsFor(settings));
  return { ...shared, setUp: undefined, selfTest: undefined, carrier: false };
}
