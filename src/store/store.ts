import type { Database } from './database.ts';
import { describeFailure, storageProblems } from './problems.ts';
import { retryLater } from './retry.ts';
import { emptyState, type Change, type Register, type State } from './state.ts';

/** More changes than this, waiting for a slow database, are folded into one. */
const MAX_WAITING = 1000;

/** The state as this page sees it. A change shows at once, and is stored as soon as it can be. */
export class Store {
  state = emptyState();
  /** Goes up whenever `state` may have changed. */
  revision = 0;
  /** Why changes are not being stored, while they are not. */
  problem: string | undefined;

  private waiting: Change[] = [];
  private lastStored: Omit<State, 'history'> = emptyState();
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
    if (this.waiting.push(change) > MAX_WAITING) this.foldWaiting();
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
      this.lastStored = { registers: { ...state.registers }, group: state.group };
      for (const change of this.waiting) change(state);
      this.state = state;
      this.problem = undefined;
      this.problems.reportSaved(this);
    } catch (error) {
      if (changes.length > 0) this.foldWaiting();
      this.problem = describeFailure(error);
      this.problems.reportFailedSave(error, this);
      this.retry();
    }
    this.changed();
  }

  /** Replaces the waiting changes by one that writes all that this page has not yet stored. */
  private foldWaiting(): void {
    const { history, group } = this.state;
    const unstored = this.unstored();
    const rest = { history, ...(group !== this.lastStored.group && { group }) };
    this.waiting = [
      (state) => {
        Object.assign(state, rest);
        Object.assign(state.registers, Object.fromEntries(unstored));
      },
    ];
  }

  private changed(): void {
    if (this.revision++ > this.announced) return;
    queueMicrotask(() => {
      this.announced = this.revision;
      for (const listener of [...this.listeners]) listener();
    });
  }
}
