import { wrap, type IDBPDatabase } from 'idb';
import { errorName } from './problems.ts';

/** Step N takes a database from version N to N + 1. Add steps, and never change one. */
export type Migrations<Schema = unknown> = readonly ((db: IDBPDatabase<Schema>) => void)[];

/** Calls reject when the database has answered none of them for this long. */
export const ANSWER_TIMEOUT_MS = 3000;

/** How a call fails when the browser has closed the database, as Safari does to a page that slept. */
const CLOSED_BY_BROWSER = ['UnknownError', 'InvalidStateError', 'AbortError'];

interface Call<Schema> {
  work(db: IDBPDatabase<Schema>): Promise<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  isRunning: boolean;
  isRetry: boolean;
}

/** One IndexedDB database, opened when it is first needed and again if the browser closes it. */
export class DatabaseHandle<Schema = unknown> {
  private db: IDBPDatabase<Schema> | undefined;
  private isOpening = false;
  /** The unanswered calls, oldest first. */
  private readonly calls = new Set<Call<Schema>>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** While the database is not answering: when it was last asked. */
  private stalledAt: number | undefined;
  private readonly recoveryListeners = new Set<() => void>();

  /** With no `factory`, the page's own. */
  constructor(
    private readonly name: string,
    private readonly migrations: Migrations<Schema>,
    private readonly factory?: IDBFactory,
  ) {}

  /**
   * Runs `work`, synchronously if the database is open. Repeating it must be harmless: it runs again
   * if the browser closed the database, and a write that timed out may still be made.
   */
  use<T>(work: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
    if (this.stalledAt !== undefined) {
      if (!this.db && Date.now() - this.stalledAt >= ANSWER_TIMEOUT_MS) {
        // Safari may never answer one request to open, and then answer the next.
        this.stalledAt = Date.now();
        void this.open();
      }
      return Promise.reject(timeoutError());
    }
    return new Promise((resolve, reject) => {
      this.calls.add({ work, resolve, reject, isRunning: false, isRetry: false });
      if (this.calls.size === 1) this.restartTimer();
      this.runWaiting();
    });
  }

  /** The listener is called when a database that had timed out answers after all. */
  onRecovery(listener: () => void): void {
    this.recoveryListeners.add(listener);
  }

  private runWaiting(): void {
    const { db } = this;
    const waiting = [...this.calls].filter((call) => !call.isRunning);
    if (db) {
      for (const call of waiting) if (!call.isRunning) void this.run(call, db);
    } else if (!this.isOpening && waiting.length > 0 && waiting.length === this.calls.size) {
      // Reopening waits for the calls on the closed database, so that writes keep their order.
      void this.open();
    }
  }

  private async run(call: Call<Schema>, db: IDBPDatabase<Schema>): Promise<void> {
    call.isRunning = true;
    try {
      call.resolve(await call.work(db));
      this.calls.delete(call);
    } catch (error) {
      const wasClosed = CLOSED_BY_BROWSER.includes(errorName(error));
      if (wasClosed) this.close(db);
      if (wasClosed && !call.isRetry) {
        Object.assign(call, { isRunning: false, isRetry: true });
      } else {
        call.reject(error);
        this.calls.delete(call);
      }
    }
    this.answered();
  }

  private async open(): Promise<void> {
    this.isOpening = true;
    try {
      const request = (this.factory ?? indexedDB).open(this.name, this.migrations.length);
      request.addEventListener('upgradeneeded', ({ oldVersion }) => {
        const db = wrap(request.result) as IDBPDatabase<Schema>;
        for (const step of this.migrations.slice(oldVersion)) step(db);
      });
      const db = (await wrap(request)) as IDBPDatabase<Schema>;
      // A newer release in another tab must be able to upgrade.
      db.addEventListener('versionchange', () => this.close(db));
      db.addEventListener('close', () => this.close(db));
      if (this.db) db.close();
      else this.db = db;
    } catch (error) {
      const mayRetry = CLOSED_BY_BROWSER.includes(errorName(error));
      for (const call of this.calls) {
        if (call.isRunning) continue;
        if (!mayRetry || call.isRetry) {
          call.reject(error);
          this.calls.delete(call);
        }
        call.isRetry = true;
      }
    }
    this.isOpening = false;
    this.answered();
  }

  private close(db: IDBPDatabase<Schema>): void {
    db.close();
    if (this.db === db) this.db = undefined;
  }

  private answered(): void {
    const wasStalled = this.stalledAt !== undefined;
    this.stalledAt = undefined;
    this.restartTimer();
    this.runWaiting();
    if (wasStalled) for (const listener of this.recoveryListeners) listener();
  }

  private restartTimer(): void {
    clearTimeout(this.timer);
    if (this.calls.size === 0) return;
    const startedAt = Date.now();
    this.timer = setTimeout(() => {
      // A timer that fires very late means that the page slept, not that the database is stalled.
      if (Date.now() - startedAt > 2 * ANSWER_TIMEOUT_MS) return this.restartTimer();
      this.stalledAt = Date.now();
      for (const call of this.calls) call.reject(timeoutError());
      this.calls.clear();
    }, ANSWER_TIMEOUT_MS);
  }
}

const timeoutError = (): Error =>
  new DOMException("This browser's storage has not answered.", 'TimeoutError');
