import * as v from 'valibot';
import { MemoryDiskette, type Diskette } from '../core/diskette.ts';
import { DatabaseHandle } from './database-handle.ts';
import { device, type DeviceStorage } from './device.ts';
import { PendingEdits } from './diskette-edits.ts';
import {
  Edit,
  MIGRATIONS,
  NO_REVISION,
  readDocuments,
  saveEdit,
  type Contents,
  type Schema,
} from './diskette-pieces.ts';
import { retryLater } from './retry.ts';
import { unsaved, type Unsaved, type UnsavedItem } from './unsaved.ts';

const NAME = 'keyclick-diskette';
const UNSAVED_NAME = 'diskette';
const WHAT = 'the diskette';

/** What a diskette uses of its page. A test gives its own, to run several tabs in one process. */
export interface DisketteStorage {
  factory?: IDBFactory;
  device: DeviceStorage;
  unsaved: Unsaved;
  /** Carries the name of each document that a tab has stored. */
  tabs: {
    postMessage(name: string): void;
    addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  };
}

/**
 * The device's diskette. It never fails: without a database it works in memory. `onNotice` hears
 * when two tabs changed one document; trouble with storage is told through `problems.ts`.
 */
export async function loadDiskette(
  onNotice: (message: string) => void,
  storage: DisketteStorage = { device, unsaved, tabs: new BroadcastChannel(NAME) },
): Promise<Diskette> {
  const diskette = new StoredDiskette(onNotice, storage);
  await diskette.start();
  return diskette;
}

/** Works in memory, stores each change in the background, and follows what other tabs store. */
class StoredDiskette extends MemoryDiskette {
  private readonly handle: DatabaseHandle<Schema>;
  private readonly pending = new PendingEdits();
  private readonly unsavedItem: UnsavedItem;
  /** The revision of each document as this page last read or stored it. */
  private readonly revisions = new Map<string, string>();
  /** The documents to read again, because another tab has changed them. */
  private readonly outdated = new Set<string>();
  private isLoaded = false;
  private queue = Promise.resolve();
  private next: Promise<void> | undefined;
  /** After a failure, changes wait for the retry: a host may bring a hundred in a second. */
  private isFailing = false;
  private readonly retry = retryLater(() => this.settle());

  constructor(
    private readonly onNotice: (message: string) => void,
    private readonly storage: DisketteStorage,
  ) {
    super();
    this.handle = new DatabaseHandle(NAME, MIGRATIONS, storage.factory);
    this.unsavedItem = storage.unsaved.keep(UNSAVED_NAME, () => {
      const edits = this.pending.handOut();
      return edits.length > 0 ? edits : undefined;
    });
  }

  start(): Promise<void> {
    this.storage.tabs.addEventListener('message', ({ data }) => {
      this.outdated.add(String(data));
      void this.settle();
    });
    this.storage.unsaved.onChangeElsewhere(() => this.takeUnsaved(true) && this.settle());
    this.handle.onRecovery(() => void this.settle());
    this.takeUnsaved(false);
    return this.settle();
  }

  override write(name: string, text: string): boolean {
    return this.edit(name, false, () => super.write(name, text));
  }

  override append(name: string, text: string): boolean {
    return this.edit(name, true, () => super.append(name, text));
  }

  override remove(name: string): void {
    this.edit(name, false, () => super.remove(name));
  }

  private edit<T>(name: string, isAddition: boolean, change: () => T): T {
    const old = this.read(name);
    const result = change();
    const text = this.read(name);
    if (text === old) return result;
    const before = { revision: this.revisions.get(name) ?? NO_REVISION, length: old?.length ?? 0 };
    this.pending.add(name, text, isAddition, before);
    if (!this.isFailing) void this.settle();
    return result;
  }

  private takeUnsaved(closedOnly: boolean): boolean {
    const left = this.storage.unsaved.take(UNSAVED_NAME, v.array(Edit), WHAT, { closedOnly });
    if (left.length === 0) return false;
    for (const edit of left.flat()) {
      if (this.pending.adopt(edit)) this.replace(edit.name, edit.text);
    }
    this.unsavedItem.write();
    return true;
  }

  /** Stores what is pending and reads what is outdated, after any such work that is under way. */
  private settle(): Promise<void> {
    return (this.next ??= this.queue = this.queue.then(() => this.saveAndRead()));
  }

  private async saveAndRead(): Promise<void> {
    this.next = undefined;
    const { problems } = this.storage.device;
    const errors: unknown[] = [];
    // One document that does not fit must not hold up another, or a removal that makes room.
    for (const edit of this.pending.handOut()) {
      await this.save(edit).catch((error) => errors.push(error));
    }
    await this.readOutdated().catch((error) => errors.push(error));

    this.isFailing = errors.length > 0;
    if (this.isFailing) {
      problems.reportFailedSave(errors[0], this);
      this.unsavedItem.write();
      this.retry();
    } else {
      problems.reportSaved(this);
      this.unsavedItem.refresh();
    }
  }

  private async save(edit: Edit): Promise<void> {
    const { name, text, revision } = edit;
    const { wasChangedElsewhere, copy } = await this.handle.use((db) => saveEdit(db, edit));
    this.pending.markSaved(edit);
    this.revisions.set(name, text === undefined ? NO_REVISION : revision);
    if (wasChangedElsewhere) this.outdated.add(name);
    this.storage.tabs.postMessage(name);
    if (copy === undefined) return;
    this.outdated.add(copy);
    this.storage.tabs.postMessage(copy);
    this.onNotice(`“${name}” was changed in two places. The other version is kept as “${copy}”.`);
  }

  private async readOutdated(): Promise<void> {
    if (!this.isLoaded) {
      const contents = await this.handle.use((db) => readDocuments(db));
      this.show(contents, [...contents.documents.keys()]);
      this.isLoaded = true;
      await this.setAside(contents.damaged);
    }
    for (const name of [...this.outdated]) {
      this.outdated.delete(name);
      try {
        this.show(await this.handle.use((db) => readDocuments(db, name)), [name]);
      } catch (error) {
        this.outdated.add(name);
        throw error;
      }
    }
  }

  private show({ documents }: Contents, names: string[]): void {
    // A document with a pending edit is merged when that is saved.
    for (const name of names.filter((one) => !this.pending.has(one))) {
      const stored = documents.get(name);
      this.revisions.set(name, stored?.revision ?? NO_REVISION);
      this.replace(name, stored?.text);
    }
  }

  private async setAside(damaged: Contents['damaged']): Promise<void> {
    if (damaged.length === 0) return;
    await this.storage.device.keepDamaged(NAME, damaged, WHAT);
    for (const [key] of damaged) await this.handle.use((db) => db.delete('pieces', key));
  }
}
