import type { Wire } from '../../core/line/framing.ts';
import type { OutboxState } from './outbox.ts';

export const CHECKPOINT_VERSION = 1;

/** Where a connection stood when the terminal's state was saved. */
export interface Checkpoint {
  version: typeof CHECKPOINT_VERSION;
  address: string;
  target: string;
  wire: Wire;
  connection: string;
  received: number;
  outbox: OutboxState;
  /** On a shared console, the grant of the keyboard that the terminal's state goes back to. */
  term?: number;
}

/** The stored value, if it is a checkpoint of a connection to this target. */
export function checkpointFor(
  stored: unknown,
  address: string,
  target: string,
): Checkpoint | undefined {
  const checkpoint = stored as Checkpoint | undefined;
  if (checkpoint?.version !== CHECKPOINT_VERSION) return undefined;
  return checkpoint.address === address && checkpoint.target === target ? checkpoint : undefined;
}
