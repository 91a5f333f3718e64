import type { Context } from '../context.ts';
import type { LockReason, State } from '../state.ts';

/** This many NUL, XON or XOFF characters in a row make a logical keyboard lock (4.2.3). */
export const IDLE_CHARACTERS_TO_LOCK = 8;

export const isLogicallyLocked = (state: State): boolean =>
  state.idleCharacters >= IDLE_CHARACTERS_TO_LOCK;

interface Condition {
  reason: LockReason;
  /** Whether it holds just now. A reason without this comes from a key alone. */
  holds?(context: Context): boolean;
  /** It locks the keyboard against all keys but these, and the ones that no lock stops. */
  allows?: readonly string[];
  /** Line 25 shows it only once a key has met it. */
  isQuiet?: boolean;
}

/** Fig. 2-15, the highest priority first. The other four reasons rank below these. */
const CONDITIONS: readonly Condition[] = [
  { reason: 'lineCheck2', holds: ({ lineControl }) => !lineControl.hasDsr, allows: ['local'] },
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
function isMet({ reason, holds }: Condition, context: Context): boolean {
  return (context.state.settings.online || reason === 'printing') && !!holds?.(context);
}

/** The reason for line 25, whether or not LOCK- stands before it. */
export function reasonShown(context: Context): LockReason | undefined {
  const { lock } = context.state;
  const shows = (condition: Condition): boolean =>
    condition.reason === lock || (!condition.isQuiet && isMet(condition, context));
  return CONDITIONS.find(shows)?.reason ?? lock;
}

function conditionAgainst(context: Context, key: string): LockReason | undefined {
  const stops = (condition: Condition): boolean =>
    condition.allows?.includes(key) === false && isMet(condition, context);
  return CONDITIONS.find(stops)?.reason;
}

export function takesText(context: Context): boolean {
  const { state } = context;
  const isBarred = state.lock || state.settings.testMode || isLogicallyLocked(state);
  return !isBarred && !conditionAgainst(context, 'space');
}

/** Whether the keyboard takes this key. If a condition stops it, LOCK- appears. */
export function admits(context: Context, key: string): boolean {
  const { state } = context;
  const reason = conditionAgainst(context, key);
  if (reason) state.lock = reason;
  if (reason || !state.lock) return !reason;
  const locking = CONDITIONS.find((condition) => condition.reason === state.lock);
  return key === 'local' || !!locking?.allows?.includes(key);
}

export function resetLock(context: Context): void {
  const { state, lineControl } = context;
  // A time-out that was stacked behind a higher reason comes forward, if CTS is still off.
  state.ctsTimedOut &&= reasonShown(context) !== 'lineCheck1' && !lineControl.hasCts;
  state.lock = undefined;
}
