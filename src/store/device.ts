import * as v from 'valibot';
import { copyAsDamaged } from './damaged.ts';
import { DatabaseHandle, type Migrations } from './database-handle.ts';
import { storageProblems, type StorageProblems } from './problems.ts';
import { commitAtOnce, readThenCommit } from './transactions.ts';

const NAME = 'keyclick-device';
const VALUES = 'values';
const MIGRATIONS: Migrations = [(db) => void db.createObjectStore(VALUES)];

/** Removals are made before puts. */
export interface DeviceChanges {
  put?: readonly (readonly [key: string, value: unknown])[];
  remove?: readonly string[];
  removePrefixes?: readonly string[];
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

/** What belongs to this device alone and never syncs. A call that fails tells the user, and rejects. */
export class DeviceStorage {
  private readonly handle: DatabaseHandle;
  /** The keys of failed writes. A small write may succeed while these still do not fit. */
  private readonly failedKeys = new Set<string>();

  constructor(
    factory: IDBFactory | undefined,
    readonly problems: StorageProblems,
  ) {
    this.handle = new DatabaseHandle(NAME, MIGRATIONS, factory);
  }

  /** Undefined if there is no such record, or if `check` refuses it. */
  async read<T>(
    key: string,
    schema: v.GenericSchema<unknown, T>,
    what?: string,
  ): Promise<T | undefined> {
    const record = await this.reported(
      [],
      this.handle.use((db) => db.get(VALUES, key)),
    );
    return record === undefined ? undefined : this.check(key, record, schema, what);
  }

  /** Every record whose key starts with `prefix`, unchecked, in the order of the keys. */
  entries(prefix: string): Promise<[key: string, record: unknown][]> {
    const reading = this.handle.use(async (db) => {
      const { store, done } = db.transaction(VALUES);
      const range = startingWith(prefix);
      const [keys, records] = await Promise.all([
        store.getAllKeys(range),
        store.getAll(range),
        done,
      ]);
      return keys.map((key, i): [string, unknown] => [key as string, records[i]]);
    });
    return this.reported([], reading);
  }

  /** Gives a record that fits its schema. One of a later version is left alone; others are set aside. */
  async check<T>(
    key: string,
    record: unknown,
    schema: v.GenericSchema<unknown, T>,
    what = 'its saved data',
  ): Promise<T | undefined> {
    const result = v.safeParse(schema, record);
    if (result.success) return result.output;
    if (!result.issues.some(isLaterVersion)) await this.setAside(key, what);
    return undefined;
  }

  /** Moves a damaged record under `damaged:` and tells the user. If it cannot be moved, it stays. */
  setAside(key: string, what: string): Promise<void> {
    return this.storeDamaged(key, what).catch(() => undefined);
  }

  /** Keeps a copy of damaged data from another store under `damaged:`, and tells the user. */
  keepDamaged(name: string, record: unknown, what: string): Promise<void> {
    return this.storeDamaged(name, what, { record });
  }

  /** One transaction, which is begun before this returns if the database is open. */
  write({ put = [], remove = [], removePrefixes = [] }: DeviceChanges): Promise<void> {
    const writing = this.handle.use((db) => {
      const transaction = db.transaction(VALUES, 'readwrite');
      const { store } = transaction;
      return commitAtOnce(transaction, [
        ...removePrefixes.map((prefix) => () => store.delete(startingWith(prefix))),
        ...remove.map((key) => () => store.delete(key)),
        ...put.map(
          ([key, value]) =>
            () =>
              store.put(value, key),
        ),
      ]);
    });
    return this.reported([...put.map(([key]) => key), ...remove], writing);
  }

  /** Reads and rewrites one record in one transaction. If `change` gives undefined, it is removed. */
  update(key: string, change: (record: unknown) => unknown): Promise<void> {
    const writing = this.handle.use((db) => {
      const transaction = db.transaction(VALUES, 'readwrite');
      const { store } = transaction;
      return readThenCommit(transaction, async () => {
        const record = change(await store.get(key));
        return [() => (record === undefined ? store.delete(key) : store.put(record, key))];
      });
    });
    return this.reported([key], writing);
  }

  /** The listener is called when the database answers after calls to it had timed out. */
  onRecovery(listener: () => void): void {
    this.handle.onRecovery(listener);
  }

  private storeDamaged(key: string, what: string, copy?: { record: unknown }): Promise<void> {
    this.problems.reportDamage(what);
    const storing = this.handle.use((db) => {
      const transaction = db.transaction(VALUES, 'readwrite');
      const { store } = transaction;
      return readThenCommit(transaction, async () => {
        if (copy) return copyAsDamaged(store, key, copy.record);
        const record: unknown = await store.get(key);
        if (record === undefined) return [];
        return [() => store.delete(key), ...(await copyAsDamaged(store, key, record))];
      });
    });
    return this.reported([], storing);
  }

  private async reported<T>(keys: string[], call: Promise<T>): Promise<T> {
    try {
      const result = await call;
      if (keys.some((key) => this.failedKeys.has(key))) this.failedKeys.clear();
      if (this.failedKeys.size === 0) this.problems.reportSaved(this);
      return result;
    } catch (error) {
      for (const key of keys) this.failedKeys.add(key);
      this.problems.reportFailedSave(error, this);
      throw error;
    }
  }
}

/** Versions count up from 1, so a higher one that the schema does not know is from a later release. */
function isLaterVersion({ path, input }: v.BaseIssue<unknown>): boolean {
  const isVersion = path?.length === 1 && path[0].key === 'version';
  return isVersion && Number.isInteger(input) && (input as number) > 1;
}

/** With no arguments, on the page's own IndexedDB. Two on one factory are two tabs of one device. */
export const createDevice = (factory?: IDBFactory, problems = storageProblems): DeviceStorage =>
  new DeviceStorage(factory, problems);

export const device = createDevice();
