import { RateLimit } from './rate-limit.ts';

const REFUSALS_PER_MINUTE = 60;

export interface Log {
  event(line: string): void;
  /** Anyone can cause these, so there is a limit on how many are written. */
  refusal(line: string): void;
}

export function createLog(write: (line: string) => void): Log {
  const refusals = new RateLimit(REFUSALS_PER_MINUTE);
  // A line may hold text from a host, whose control characters must not reach the owner's terminal.
  const event = (line: string): void =>
    write(`${new Date().toISOString().slice(0, 19)}Z ${line.replace(/\p{C}/gu, '?')}`);
  return {
    event,
    refusal(line) {
      if (!refusals.allows()) return;
      refusals.count();
      event(`refused ${line}`);
    },
  };
}
