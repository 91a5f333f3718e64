import { indexedDatabase } from './database.ts';
import { keepLastEdits } from './last-edits.ts';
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
  keepLastEdits(store);
  return new Setups(store);
}
