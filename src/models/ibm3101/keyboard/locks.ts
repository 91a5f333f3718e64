import type { Machine } from '../context.ts';
import type { LockReason, State } from '../state.ts';

/** This many NUL, XON or XOFF characters in a row make a logical keyboard lock (4.2.3). */
export const IDLE_CHARACTERS_TO_LOCK = 8;

export const isLogicallyLocked = (state: State): boolean =>
  state.idleCharacters >= IDLE_CHARACTERS_TO_LOCK;

interface Condition {
  reason: LockReason;
  /** Whether it holds just now. A reason without this comes from a key alone. */
  holds?(machine: Machine): boolean;
  /** It locks the keyboard against all keys but these, and the ones that no lock stops. */
  allows?: readonly string[];
  /** Line 25 shows it only once a key has met it. */
  isQuiet?: boolean;
}

/** Fig. 2-15, the highest priority first. The other four reasons rank below these. */
const CONDITIONS: readonly Condition[] = [
  { reason: 'lineCheck2', holds: ({ line }) => !line.hasDsr, allows: ['local'] },
  { reason: 'lineCheck1', holds: ({ state }) => state.ctsTimedOut },
  {
    reason: 'systemNotReady',
    holds: ({ state }) => state.line.phase === 'receive',
    allows: ['break', 'local', 'aux', 'cancel'],
    isQuiet: true,
  },
  { reason: 'reKey' },
  { reason: 'systemCommand', holds: ({ state }) => state.lockedByHost, allows: ['aux', 'break'] },
  { reason: 'printing', holds: ({ state }) => !!state.printing, allows: ['break', 'cancel'] },
  { reason: 'sending', holds: ({ state }) => !!state.sending, allows: ['aux', 'cancel'] },
];

/** Local mode is cut off from the line, so only the printer can hold it up. */
function isMet({ reason, holds }: Condition, machine: Machine): boolean {
  return (machine.state.settings.online || reason === 'printing') && !!holds?.(machine);
}

/** The reason for line 25, whether or not LOCK- stands before it. */
export function reasonShown(machine: Machine): LockReason | undefined {
  const { lock } = machine.state;
  const shows = (condition: Condition): boolean =>
    condition.reason === lock || (!condition.isQuiet && isMet(condition, machine));
  return CONDITIONS.find(shows)?.reason ?? lock;
}

function conditionAgainst(machine: Machine, key: string): LockReason | undefined {
  const stops = (condition: Condition): boolean =>
    condition.allows?.includes(key) === false && isMet(condition, machine);
  return CONDITIONS.find(stops)?.reason;
}

export function takesText(machine: Machine): boolean {
  const { state } = machine;
  const isBarred = state.lock || state.settings.testMode || isLogicallyLocked(state);
  return !isBarred && !conditionAgainst(machine, 'space');
}

/** Whether the keyboard takes this key. If a condition stops it, LOCK- appears. */
export function admits(machine: Machine, key: string): boolean {
  const { state } = machine;
  const reason = conditionAgainst(machine, key);
  if (reason) state.lock = reason;
  if (reason || !state.lock) return !reason;
  const locking = CONDITIONS.find((condition) => condition.reason === state.lock);
  return key === 'local' || !!locking?.allows?.includes(key);
}

export function resetLock(machine: Machine): void {
  const { state, line } = machine;
  // A time-out that was stacked behind a higher reason comes forward, if CTS is still off.
  state.ctsTimedOut &&= reasonShown(machine) !== 'lineCheck1' && !line.hasCts;
  state.lock = undefined;
}
