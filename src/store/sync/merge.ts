import { isSame, overwrite, type Registers, type State } from '../state.ts';
import { mergeMacros } from './merge-macros.ts';
import { beats, filterRegisters, isStamped, stampAfter } from './stamps.ts';

/** This device's clock and the relay's, read at one moment. */
export interface Clocks {
  device: number;
  relay: number;
}

/**
 * Gives each of this device's edits its stamp: when it was made by the relay's clock, never in the
 * future, and always after the value that it overwrote.
 */
function stampEdits({ registers }: State, clocks: Clocks): void {
  for (const [key, { value, stamp, editedAt }] of Object.entries(registers)) {
    if (editedAt === undefined) continue;
    const age = Math.max(0, clocks.device - editedAt);
    registers[key] = { value, stamp: stampAfter(stamp, clocks.relay - age) };
  }
}

/** Takes in the relay's registers. For each value the later wins. */
export function mergeFromRelay(state: State, theirs: Registers, clocks: Clocks): void {
  stampEdits(state, clocks);
  overwrite(state, incoming(state.registers, theirs, clocks), 'sync', clocks.device);
}

/** The registers that a merge with the relay's would change on this device. */
export function incoming(ours: Registers, theirs: Registers, clocks: Clocks): Registers {
  const merged = { ...ours, ...filterRegisters(theirs, (it, key) => beats(it, ours[key])) };
  mergeMacros(merged, ours, theirs, clocks.relay);
  return filterRegisters(merged, ({ value, stamp }, key) => {
    return !isSame(stamp, ours[key]?.stamp) || !isSame(value, ours[key]?.value);
  });
}

/** The stamped registers that the relay lacks. */
export function outgoing(ours: Registers, theirs: Registers): Registers {
  return filterRegisters(ours, (it, key) => isStamped(it) && beats(it, theirs[key]));
}

export const hasUnstamped = ({ registers }: State): boolean =>
  !Object.values(registers).every(isStamped);
