// A browser drops the unfinished transactions of a page that is closed. What a page has not saved
// waits for the next page in localStorage, the one store that can be written as a page closes.
import * as v from 'valibot';
import { device, type DeviceStorage } from './device.ts';

const PREFIX = 'keyclick-unsaved:';
const VERSION = 1;

const Item = v.object({ version: v.number(), isClosed: v.optional(v.boolean()) });

/** What is needed of `window`. `visibilitychange` bubbles up to it. */
export interface Page {
  readonly localStorage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;
  addEventListener?(type: string, listener: () => void): void;
}

/** One kind of unsaved data in this page. */
export interface UnsavedItem {
  /** Writes it now. Call this after a save has failed, in case the page crashes. */
  write(): void;
  /** Updates or removes what was written, if anything was. Call this after a save. */
  refresh(): void;
  /** Removes what was written, and writes no more. */
  stop(): void;
}

export class Unsaved {
  /** Each page has its own items, so that tabs do not overwrite each other's. */
  private readonly pageId = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
  private readonly items = new Set<UnsavedItem>();
  private isClosed = false;

  constructor(
    private readonly page: Page,
    private readonly device: DeviceStorage,
  ) {
    const writeAll = (): void => this.items.forEach((item) => item.write());
    page.addEventListener?.('visibilitychange', writeAll);
    page.addEventListener?.('pageshow', () => (this.isClosed = false));
    page.addEventListener?.('pagehide', () => {
      this.isClosed = true;
      writeAll();
    });
  }

  /** As the page hides or closes, keeps what `current` gives as JSON. Undefined means all is saved. */
  keep(name: string, current: () => unknown): UnsavedItem {
    const key = `${PREFIX}${name}:${this.pageId}`;
    let isWritten = false;
    const set = (value: unknown): void => {
      if (value !== undefined || isWritten) this.setItem(key, value);
      isWritten = value !== undefined;
    };
    const item: UnsavedItem = {
      write: () => this.items.has(item) && set(current()),
      refresh: () => isWritten && item.write(),
      stop: () => this.items.delete(item) && set(undefined),
    };
    this.items.add(item);
    return item;
  }

  /**
   * Removes and gives what other pages kept under `name`, the oldest page first. A page may have
   * saved it after all, or may still do so, so saving it twice must be harmless.
   */
  take<T>(
    name: string,
    schema: v.GenericSchema<unknown, T>,
    what: string,
    { closedOnly = false } = {},
  ): T[] {
    return this.keysOfOtherPages(name).flatMap((key) => {
      const item = v.safeParse(Item, this.parsed(key));
      if (item.success && item.output.version > VERSION) return [];
      if (item.success && closedOnly && !item.output.isClosed) return [];
      return this.takeItem(key, v.object({ value: schema }), what).map(({ value }) => value as T);
    });
  }

  /** The names that start with `prefix` and under which any page has kept something. */
  names(prefix: string): string[] {
    const keys = this.keys().filter((key) => key.startsWith(PREFIX + prefix));
    return keys.map((key) => key.slice(PREFIX.length, key.lastIndexOf(':')));
  }

  /** Removes and gives the JSON of one localStorage item. A damaged one is set aside. */
  takeItem<T>(key: string, schema: v.GenericSchema<unknown, T>, what: string): T[] {
    const text = this.storage?.getItem(key) ?? null;
    if (text === null) return [];
    const result = v.safeParse(schema, this.parsed(key));
    this.storage?.removeItem(key);
    if (result.success) return [result.output];
    this.setAside(key, text, what);
    return [];
  }

  /** Keeps a copy of damaged data, and tells the user. */
  setAside(name: string, data: unknown, what: string): void {
    this.device
      .keepDamaged(name, data, what)
      .catch(() => this.setItem(`${PREFIX}damaged:${name}`, data));
  }

  /** The listener is called when another tab may have left something. */
  onChangeElsewhere(listener: () => void): void {
    this.page.addEventListener?.('storage', () => this.isClosed || listener());
  }

  private get storage(): Page['localStorage'] {
    try {
      return this.page.localStorage;
    } catch {
      // A browser may refuse localStorage alone. The databases report their own failures.
      return undefined;
    }
  }

  private keys(): string[] {
    const { storage } = this;
    return Array.from({ length: storage?.length ?? 0 }, (_, i) => storage?.key(i) ?? '');
  }

  private keysOfOtherPages(name: string): string[] {
    const prefix = `${PREFIX}${name}:`;
    return this.keys()
      .filter((key) => key.startsWith(prefix) && key !== prefix + this.pageId)
      .sort();
  }

  private parsed(key: string): unknown {
    try {
      return JSON.parse(this.storage?.getItem(key) ?? '');
    } catch {
      return undefined;
    }
  }

  private setItem(key: string, value: unknown): void {
    const { storage, isClosed } = this;
    try {
      if (value === undefined) storage?.removeItem(key);
      else storage?.setItem(key, JSON.stringify({ version: VERSION, isClosed, value }));
      this.device.problems.reportSaved(key);
    } catch (error) {
      this.device.problems.reportFailedSave(error, key);
    }
  }
}

/** The one instance for this tab. */
export const unsaved = new Unsaved(globalThis, device);
