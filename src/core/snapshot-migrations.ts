import type { OutputHold } from './line/types.ts';
import type { Snapshot } from './snapshot.ts';

/** Step N changes a snapshot of version N, in place, into one of version N + 1. */
export const FORMAT_MIGRATIONS: Readonly<Record<number, (snapshot: Snapshot) => void>> = {
  1(snapshot) {
    addWrapped(snapshot.terminal, new Set());
    replaceStopped(snapshot);
  },
};

/** Gives `wrapped` to every row, wherever a model keeps it. */
function addWrapped(part: unknown, seen: Set<unknown>): void {
  if (typeof part !== 'object' || !part || ArrayBuffer.isView(part) || seen.has(part)) return;
  seen.add(part);
  if ('cells' in part && 'size' in part) Object.assign(part, { wrapped: false });
  const children: unknown[] = part instanceof Map ? [...part.values()] : Object.values(part);
  for (const child of children) addWrapped(child, seen);
}

/**
 * Version 1 had one flag, `stopped`, for all holds. The IBM displays set it for want of CTS while
 * their `cts` timer ran. The Displaywriter never obeyed XOFF, and sets all of its holds afresh
 * whenever one changes. In every other case the flag stood for the host's XOFF.
 */
function replaceStopped({ model, clock, line }: Snapshot): void {
  const { stopped, ...rest } = line.transmitter as typeof line.transmitter & { stopped: boolean };
  const awaitsModem = model === 'displaywriter' || clock.timers.has('model:cts');
  const reason: OutputHold = awaitsModem ? 'no-cts' : 'xoff';
  line.transmitter = { ...rest, holds: new Set(stopped ? [reason] : []) };
}
