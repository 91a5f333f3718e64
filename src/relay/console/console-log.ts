import { appendFileSync, renameSync, statSync } from 'node:fs';
import { causeOf } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { Log } from '../log.ts';

/** Appends a host's output to a file. At its limit the file becomes FILE.1, and a new one begins. */
export function consoleLog(
  file: string,
  limits: Pick<Limits, 'logBytes'>,
  log: Log,
): (bytes: Uint8Array) => void {
  let hasFailed = false;
  return (bytes) => {
    try {
      for (let rest = bytes; rest.length > 0;) {
        const room = limits.logBytes - (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
        if (room <= 0) renameSync(file, `${file}.1`);
        else appendFileSync(file, rest.subarray(0, room), { mode: 0o600 });
        rest = rest.subarray(Math.max(room, 0));
      }
      hasFailed = false;
    } catch (error) {
      // The console matters more than its log, so it goes on.
      if (!hasFailed) log.event(`cannot write the log ${file}: ${causeOf(error)}`);
      hasFailed = true;
    }
  };
}
