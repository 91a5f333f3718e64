import { usableValues } from '../core/settings.ts';
import { NamedValues, smallRecords } from '../store/small-records.ts';
import { PACING, type Pacing } from '../tools/text/pacing.ts';
import type { Session } from './session.ts';

const VERSION = 1;

/** Pacing suits a host, so each setup has its own on this device. */
const keyOf = ({ setup }: Session): string => `pacing/${setup.id}`;

export async function pacingFor(session: Session): Promise<Pacing> {
  // If storage cannot be read the user has been told, and the defaults serve.
  const stored = await smallRecords
    .read(keyOf(session), NamedValues, 'the pace set for text')
    .catch(() => undefined);
  return usableValues(PACING, stored ?? {}) as Pacing;
}

export function changePacing(session: Session, changes: Partial<Pacing>): Promise<void> {
  return smallRecords.merge(keyOf(session), { version: VERSION, ...changes });
}
