import type { IDBPObjectStore } from 'idb';
import type { Requests } from './transactions.ts';

const PREFIX = 'damaged:';

/** Beyond this many damaged records in one database, the oldest is deleted. */
export const MAX_DAMAGED = 20;

/** The requests that keep a copy of a damaged record in `store`. */
export async function copyAsDamaged<Name extends string>(
  store: IDBPObjectStore<unknown, [Name], Name, 'readwrite'>,
  name: string,
  record: unknown,
): Promise<Requests> {
  const older = await store.getAllKeys(IDBKeyRange.bound(PREFIX, `${PREFIX}\uffff`));
  return [
    ...older.slice(0, 1 - MAX_DAMAGED).map((oldest) => () => store.delete(oldest)),
    () => store.put(record, `${PREFIX}${new Date().toISOString()}:${name}`),
  ];
}
