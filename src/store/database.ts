import type { IDBPDatabase } from 'idb';
import { commitAtOnce, DatabaseHandle, type Migrations } from './database-handle.ts';
import { emptyState, type Change, type State } from './state.ts';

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
): Database {
  const handle = new DatabaseHandle(name, MIGRATIONS, factory);
  let askedToPersist = false;

  async function transact(db: IDBPDatabase, changes: readonly Change[]): Promise<State> {
    if (changes.length === 0) return (await db.get(STORE, KEY)) ?? emptyState();

    const transaction = db.transaction(STORE, 'readwrite');
    const { store, done } = transaction;
    const write = async (): Promise<State> => {
      const state: State = (await store.get(KEY)) ?? emptyState();
      for (const change of changes) change(state);
      await commitAtOnce(transaction, [() => store.put(state, KEY)]);
      return state;
    };
    const [state] = await Promise.all([write(), done]);
    tabs.postMessage('changed');
    if (!askedToPersist) globalThis.navigator?.storage?.persist?.().catch(() => undefined);
    askedToPersist = true;
    return state;
  }

  return {
    transact: (changes) => handle.use((db) => transact(db, changes)),
    onChangeElsewhere: (listener) => {
      tabs.addEventListener('message', listener);
      handle.onRecovery(listener);
    },
  };
}
