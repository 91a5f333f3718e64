import { indexedDatabase } from './database.ts';
import { leaveLastEdits, takeLastEdits } from './last-edits.ts';
import { Setups } from './setups.ts';
import { Store } from './store.ts';

let opening: Promise<Setups> | undefined;

/** The page's one `Setups`. It never fails: without a database it works in memory. */
export function openSetups(): Promise<Setups> {
  return (opening ??= open());
}

async function open(): Promise<Setups> {
  const store = new Store(indexedDatabase());
  await store.settle();
  try {
    takeLastEdits(store);
    addEventListener('pagehide', () => leaveLastEdits(store));
  } catch {
    // A browser may refuse localStorage alone.
  }
  return new Setups(store);
}
