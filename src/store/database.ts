import type { IDBPDatabase } from 'idb';
import { checkState } from './check-state.ts';
import { copyAsDamaged } from './damaged.ts';
import { DatabaseHandle, type Migrations } from './database-handle.ts';
import { storageProblems } from './problems.ts';
import { emptyState, type Change, type State } from './state.ts';
import { readThenCommit } from './transactions.ts';

/** Where the state is kept, which other tabs change too. */
export interface Database {
  /** Makes all the changes or none, on the latest state, and gives the result. */
  transact(changes: readonly Change[]): Promise<State>;
  onChangeElsewhere(listener: () => void): void;
}

const NAME = 'keyclick-setups';
const STORE = 'state';
const KEY = 'state';

const MIGRATIONS: Migrations = [(db) => void db.createObjectStore(STORE)];

/** How a tab tells the others of its device that it has written. */
export interface TabChannel {
  postMessage(message: string): void;
  addEventListener(type: 'message', listener: () => void): void;
}

/** With no `factory`, on the page's own IndexedDB. */
export function indexedDatabase(
  name = NAME,
  factory?: IDBFactory,
  tabs: TabChannel = new BroadcastChannel(name),
  problems = storageProblems,
): Database {
  const handle = new DatabaseHandle(name, MIGRATIONS, factory);
  let askedToPersist = false;

  async function read(db: IDBPDatabase): Promise<State> {
    const { state, isDamaged } = checkState(await db.get(STORE, KEY));
    if (!isDamaged) return state;
    problems.reportDamage('your setups');
    // If there is no room to set the record aside, it stays as it is until the next write.
    return write(db, []).catch(() => state);
  }

  async function write(db: IDBPDatabase, changes: readonly Change[]): Promise<State> {
    const transaction = db.transaction(STORE, 'readwrite');
    const { store } = transaction;
    let state = emptyState();
    await readThenCommit(transaction, async () => {
      const record: unknown = await store.get(KEY);
      const checked = checkState(record);
      ({ state } = checked);
      if (checked.isDamaged) problems.reportDamage('your setups');
      const setAside = checked.isDamaged ? await copyAsDamaged(store, KEY, record) : [];
      for (const change of changes) change(state);
      return [...setAside, () => store.put(state, KEY)];
    });
    tabs.postMessage('changed');
    if (!askedToPersist) globalThis.navigator?.storage?.persist?.().catch(() => undefined);
    askedToPersist = true;
    return state;
  }

  return {
    transact: (changes) => handle.use((db) => (changes.length > 0 ? write(db, changes) : read(db))),
    onChangeElsewhere: (listener) => {
      tabs.addEventListener('message', listener);
      handle.onRecovery(listener);
    },
  };
}
