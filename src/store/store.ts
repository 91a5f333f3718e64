import type { Database } from './database.ts';
import { describeFailure, storageProblems } from './problems.ts';
import { retryLater } from './retry.ts';
import {
  emptyState,
  isSame,
  compareStamps,
  overwrite,
  type Change,
  type Register,
  type State,
} from './state.ts';

/** More changes than this, waiting for a slow database, are combined into one. */
const MAX_WAITING = 1000;

/** The state as this page sees it. A change shows at once, and is stored as soon as it can be. */
export class Store {
  state = emptyState();
  /** Goes up whenever `state` may have changed. */
  revision = 0;
  /** Why changes are not being stored, while they are not. */
  problem: string | undefined;
  /** False until the database has been read once. */
  isLoaded = false;

  private waiting: Change[] = [];
  private lastStored = emptyState();
  private queue = Promise.resolve();
  private next: Promise<void> | undefined;
  private announced = 0;
  private readonly listeners = new Set<() => void>();
  private readonly retry = retryLater(() => this.settle());

  constructor(
    private readonly database: Database,
    readonly now: () => number = Date.now,
    private readonly problems = storageProblems,
  ) {
    database.onChangeElsewhere(() => void this.settle());
  }

  /** Resolves when the change is stored, or `problem` says why not. */
  update(change: Change): Promise<void> {
    change(this.state);
    if (this.waiting.push(change) > MAX_WAITING) this.combineWaiting();
    this.changed();
    return this.settle();
  }

  /** Stores what waits, and reads what other tabs stored. */
  settle(): Promise<void> {
    return (this.next ??= this.queue = this.queue.then(() => this.transact()));
  }

  /** The registers that this page has changed, and the database does not yet have. */
  unstored(): [key: string, register: Register][] {
    return Object.entries(this.state.registers).filter(
      ([key, register]) => register !== this.lastStored.registers[key],
    );
  }

  /** The listener is called once for all the changes of one task. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private async transact(): Promise<void> {
    this.next = undefined;
    const changes = this.waiting.splice(0);
    try {
      const state = await this.database.transact(changes);
      this.lastStored = { ...state, registers: { ...state.registers } };
      this.isLoaded = true;
      for (const change of this.waiting) change(state);
      this.state = state;
      this.problem = undefined;
      this.problems.reportSaved(this);
    } catch (error) {
      if (changes.length > 0) this.combineWaiting();
      this.problem = describeFailure(error);
      this.problems.reportFailedSave(error, this);
      this.retry();
    }
    this.changed();
  }

  /** Replaces the waiting changes by one that writes all that this page has not yet stored. */
  private combineWaiting(): void {
    const { lastStored } = this;
    const unstored = this.unstored();
    const newEntries = this.state.history.filter((entry) => !lastStored.history.includes(entry));
    const rest = Object.keys({ ...lastStored, ...this.state })
      .filter((name): name is keyof State => name !== 'registers' && name !== 'history')
      .filter((name) => this.state[name] !== lastStored[name])
      .map((name) => [name, this.state[name]]);

    const writeUnstored: Change = (state) => {
      Object.assign(state, Object.fromEntries(rest));
      for (const [key, register] of unstored) {
        const stored = state.registers[key];
        const isUntouched = isSame(stored, lastStored.registers[key]);
        state.registers[key] = isUntouched ? register : (lateEdit(register, stored) ?? stored);
      }
      const missing = newEntries.filter((entry) => !state.history.some((e) => isSame(e, entry)));
      state.history = [...missing, ...state.history].sort((a, b) => b.at - a.at);
      // Overwriting nothing trims the earlier versions to their limit.
      overwrite(state, {}, 'edit', this.now());
    };
    this.waiting = [writeUnstored];
  }

  private changed(): void {
    if (this.revision++ > this.announced) return;
    queueMicrotask(() => {
      this.announced = this.revision;
      for (const listener of [...this.listeners]) listener();
    });
  }
}

/**
 * What to store for a change that reaches the database late, or undefined if another tab or sync has
 * put a later value there.
 */
export function lateEdit(register: Register, stored: Register | undefined): Register | undefined {
  if (!stored) return register;
  const { editedAt, stamp } = register;
  if (editedAt === undefined) {
    return stored.editedAt === undefined && compareStamps(stamp, stored.stamp) > 0
      ? register
      : undefined;
  }
  if (isSame(stored.value, register.value) || (stored.editedAt ?? 0) > editedAt) return undefined;
  if (stored.editedAt !== undefined) return { ...register, stamp: stored.stamp };
  // This compares two clocks. An edit that is kept has its own stamp, so sync still judges it rightly.
  const isSyncedSince = compareStamps(stored.stamp, stamp) > 0 && stored.stamp[0] > editedAt;
  return isSyncedSince ? undefined : register;
}
