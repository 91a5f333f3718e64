import { compareStamps, type Register, type Registers, type Stamp } from '../state.ts';

export const isStamped = ({ editedAt }: Register): boolean => editedAt === undefined;

/** Equal stamps are told apart by their values, so that every device picks the same winner. */
export function beats(one: Register, other: Register | undefined): boolean {
  if (!other) return true;
  const order = compareStamps(one.stamp, other.stamp);
  return order === 0 ? JSON.stringify(one.value) > JSON.stringify(other.value) : order > 0;
}

/** A stamp for `time`, or the next one after `seen` if that is not earlier. */
export function stampAfter([seenTime, seenCount]: Stamp, time: number): Stamp {
  return time > seenTime ? [time, 0] : [seenTime, seenCount + 1];
}

export function filterRegisters(
  registers: Registers,
  keep: (register: Register, key: string) => boolean,
): Registers {
  return Object.fromEntries(Object.entries(registers).filter(([key, it]) => keep(it, key)));
}
