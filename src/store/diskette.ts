import type { DBSchema, IDBPDatabase, IDBPIndex } from 'idb';
import { MemoryDiskette, type Diskette, type DisketteChange } from '../core/diskette.ts';
import { commitAtOnce, DatabaseHandle, type Migrations } from './database-handle.ts';

/** A document is its pieces in the order of their keys, so adding to it rewrites nothing. */
interface Schema extends DBSchema {
  pieces: { key: number; value: { name: string; text: string }; indexes: { name: string } };
}

type Database = IDBPDatabase<Schema>;
type ByName = IDBPIndex<Schema, ['pieces'], 'pieces', 'name'>;

const MIGRATIONS: Migrations<Schema> = [
  (db) => void db.createObjectStore('pieces', { autoIncrement: true }).createIndex('name', 'name'),
];

/** The stored diskette. If the browser refuses storage, it works all the same until the page goes. */
export async function loadDiskette(onProblem: (message: string) => void): Promise<Diskette> {
  const handle = new DatabaseHandle('keyclick-diskette', MIGRATIONS);
  try {
    const documents = await handle.use(readDocuments);
    const diskette = new MemoryDiskette(documents);
    const writer = new Writer(handle, onProblem);
    diskette.watch((change) => writer.add(change));
    return diskette;
  } catch (error) {
    onProblem(
      `The stored diskette cannot be opened (${causeOf(error)}). New documents last only as long as this page.`,
    );
    return new MemoryDiskette();
  }
}

async function readDocuments(database: Database): Promise<Map<string, string>> {
  const documents = new Map<string, string>();
  for (const { name, text } of await database.getAll('pieces')) {
    documents.set(name, (documents.get(name) ?? '') + text);
  }
  return documents;
}

/** Writes changes in order. Those that come while one write is under way share the next. */
class Writer {
  private waiting = new Map<string, DisketteChange>();
  /** The piece of each document that this page wrote last. */
  private readonly ownKeys = new Map<string, number>();
  private isWriting = false;
  private hasFailed = false;

  constructor(
    private readonly handle: DatabaseHandle<Schema>,
    private readonly onProblem: (message: string) => void,
  ) {}

  add(change: DisketteChange): void {
    this.waiting.set(change.name, combine(this.waiting.get(change.name), change));
    if (!this.isWriting) void this.writeWaiting();
  }

  private async writeWaiting(): Promise<void> {
    this.isWriting = true;
    while (this.waiting.size > 0) {
      const batch = this.waiting;
      this.waiting = new Map();
      try {
        await this.handle.use((database) => this.apply(database, [...batch.values()]));
        this.hasFailed = false;
      } catch (error) {
        this.keepForNextTry(batch, error);
        break;
      }
    }
    this.isWriting = false;
  }

  private async apply(database: Database, changes: DisketteChange[]): Promise<void> {
    const reading = database.transaction('pieces');
    const byName = reading.store.index('name');
    const [plans] = await Promise.all([
      Promise.all(changes.map((change) => plan(byName, change, this.ownKeys.get(change.name)))),
      reading.done,
    ]);
    const writing = database.transaction('pieces', 'readwrite');
    const requests = plans.flatMap(({ name, obsolete, piece }) => {
      const deletions: (() => Promise<unknown>)[] = obsolete.map(
        (key) => () => writing.store.delete(key),
      );
      if (!piece) return deletions;
      const written = (): Promise<number> =>
        writing.store.put({ name, text: piece.text }, piece.key);
      return [...deletions, () => written().then((key) => this.ownKeys.set(name, key))];
    });
    await commitAtOnce(writing, requests);
  }

  private keepForNextTry(batch: Map<string, DisketteChange>, error: unknown): void {
    for (const [name, later] of this.waiting) batch.set(name, combine(batch.get(name), later));
    this.waiting = batch;
    if (this.hasFailed) return;
    this.hasFailed = true;
    this.onProblem(
      `The diskette cannot be saved (${causeOf(error)}). Export your documents before you leave this page.`,
    );
  }
}

function combine(earlier: DisketteChange | undefined, later: DisketteChange): DisketteChange {
  if (!earlier || later.kind !== 'append') return later;
  if (earlier.kind === 'remove') return { ...later, kind: 'write' };
  return { ...earlier, text: earlier.text + later.text };
}

/** An addition joins the last piece while that is shorter than this. */
const PIECE_LENGTH = 2048;

/** A change as requests that need no further reading. */
interface Plan {
  name: string;
  obsolete: number[];
  /** With a key, it replaces that piece. */
  piece?: { text: string; key?: number };
}

async function plan(pieces: ByName, change: DisketteChange, ownKey?: number): Promise<Plan> {
  const { name } = change;
  if (change.kind !== 'append') {
    const piece = change.kind === 'write' ? { text: change.text } : undefined;
    return { name, obsolete: await pieces.getAllKeys(name), piece };
  }
  const last = await pieces.openCursor(name, 'prev');
  // Another tab may write between the plan and its commit, so only our own piece is joined.
  const joins = last && last.primaryKey === ownKey && last.value.text.length < PIECE_LENGTH;
  const piece = joins
    ? { text: last.value.text + change.text, key: ownKey }
    : { text: change.text };
  return { name, obsolete: [], piece };
}

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
