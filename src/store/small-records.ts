import * as v from 'valibot';
import { device, type DeviceStorage } from './device.ts';
import { retryLater } from './retry.ts';
import { unsaved, type Unsaved, type UnsavedItem } from './unsaved.ts';

const UNSAVED_NAME = 'records';

type Fields = Record<string, unknown>;

const Change = v.object({
  kind: v.picklist(['merge', 'replace', 'remove']),
  fields: v.record(v.string(), v.unknown()),
});
type Change = v.InferOutput<typeof Change>;

/** Named values, such as preferences. Those of a later release are read too, and kept. */
export const NamedValues = v.looseObject({ version: v.number() });

/**
 * Small JSON records in the device's database, such as preferences and paired relays. A change
 * shows at once, is retried until it is stored, and survives the page closing.
 */
export class SmallRecords {
  /** The changes that are not yet stored, by key. */
  private readonly pending = new Map<string, Change>();
  /** Each record as last read or written, for when the database cannot be read. */
  private readonly lastSeen = new Map<string, unknown>();
  private readonly unsavedItem: UnsavedItem;
  private readonly retry = retryLater(() => this.savePending());
  private hasStarted = false;

  constructor(
    private readonly device: DeviceStorage,
    private readonly unsaved: Unsaved,
  ) {
    this.unsavedItem = unsaved.keep(UNSAVED_NAME, () =>
      this.pending.size > 0 ? [...this.pending] : undefined,
    );
  }

  /** Rejects only if the database cannot be read and this page knows nothing of the record. */
  async read<T>(
    key: string,
    schema: v.GenericSchema<unknown, T>,
    what: string,
  ): Promise<T | undefined> {
    this.takeUnsaved();
    try {
      this.lastSeen.set(key, await this.device.read(key, schema, what));
    } catch (error) {
      if (!this.lastSeen.has(key) && !this.pending.has(key)) throw error;
    }
    return this.current(key, schema);
  }

  /** The records whose keys start with `prefix`. Without a database, those that this page knows. */
  async list<T>(prefix: string, schema: v.GenericSchema<unknown, T>, what: string): Promise<T[]> {
    this.takeUnsaved();
    const stored = await this.device.entries(prefix).catch(() => []);
    const keys = new Set([
      ...stored.map(([key]) => key),
      ...this.lastSeen.keys(),
      ...this.pending.keys(),
    ]);
    const matching = [...keys].filter((key) => key.startsWith(prefix)).sort();
    const records = await Promise.all(matching.map((key) => this.read(key, schema, what)));
    return records.filter((record) => record !== undefined);
  }

  /** Sets these fields and keeps the others, which another tab may have changed. */
  merge(key: string, fields: Fields): Promise<void> {
    return this.change(key, { kind: 'merge', fields });
  }

  replace(key: string, fields: Fields): Promise<void> {
    return this.change(key, { kind: 'replace', fields });
  }

  remove(key: string): Promise<void> {
    return this.change(key, { kind: 'remove', fields: {} });
  }

  /** Resolves after the first attempt to store it. If that failed, the user has been told. */
  private change(key: string, change: Change): Promise<void> {
    this.takeUnsaved();
    return this.save(key, this.addPending(key, change));
  }

  private addPending(key: string, later: Change): Change {
    const earlier = this.pending.get(key);
    const change: Change =
      earlier && later.kind === 'merge'
        ? {
            kind: earlier.kind === 'merge' ? 'merge' : 'replace',
            fields: { ...earlier.fields, ...later.fields },
          }
        : later;
    this.pending.set(key, change);
    return change;
  }

  /** Done before each use, so that what a closed tab left cannot undo a later change. */
  private takeUnsaved(): void {
    const schema = v.array(v.tuple([v.string(), Change]));
    const closedOnly = this.hasStarted;
    this.hasStarted = true;
    const left = this.unsaved.take(UNSAVED_NAME, schema, 'the last changes', { closedOnly });
    if (left.length === 0) return;
    for (const [key, change] of left.flat()) this.addPending(key, change);
    this.unsavedItem.write();
    this.savePending();
  }

  private savePending(): void {
    for (const [key, change] of this.pending) void this.save(key, change);
  }

  private async save(key: string, change: Change): Promise<void> {
    try {
      await this.device.update(key, (record) => applied(change, record));
      this.lastSeen.set(key, applied(change, this.lastSeen.get(key)));
      if (this.pending.get(key) === change) this.pending.delete(key);
      this.unsavedItem.refresh();
    } catch {
      // The device has told the user.
      this.unsavedItem.write();
      this.retry();
    }
  }

  private current<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
    const [record, change] = [this.lastSeen.get(key), this.pending.get(key)];
    const result = v.safeParse(schema, change ? applied(change, record) : record);
    return result.success ? result.output : undefined;
  }
}

function applied({ kind, fields }: Change, record: unknown): Fields | undefined {
  if (kind === 'remove') return undefined;
  if (kind === 'replace' || !v.is(NamedValues, record)) return fields;
  return { ...record, ...fields, version: record.version };
}

/** The one instance for this tab. */
export const smallRecords = new SmallRecords(device, unsaved);
