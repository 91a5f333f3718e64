import { isSame } from '../state.ts';
import type { Store } from '../store.ts';
import { exchange, hasUnsent } from './group.ts';
import { RelayCopy, type Transport } from './relay-copy.ts';
import { SyncError } from './sync-error.ts';

export interface SyncStatus {
  state: 'off' | 'synced' | SyncError['kind'];
  detail: string;
}

const OFF: SyncStatus = { state: 'off', detail: 'This device is not in a sync group.' };
const SYNCED: SyncStatus = {
  state: 'synced',
  detail: 'This device and the relay have the same setups.',
};
const SENDING: SyncStatus = { state: 'waiting', detail: 'Exchanging changes with the relay.' };

/** Between rounds, so that a burst of edits goes as one write. */
const ROUND_GAP_MS = 200;
const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 10_000;

/** Syncs a store with its group, whenever it is in one. */
export class SyncClient {
  status = OFF;

  private copy: RelayCopy | undefined;
  private watching = true;
  private retryMs = 0;
  private wakeUp = new AbortController();
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly store: Store,
    private readonly transport: Transport,
  ) {
    store.subscribe(() => this.storeChanged());
    this.storeChanged();
    void this.run();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Calls the listener each time that sync starts to fail, or fails for a new reason. */
  onFailure(listener: (message: string) => void): () => void {
    return this.subscribe(() => {
      const { state, detail } = this.status;
      if (!['off', 'synced', 'waiting'].includes(state)) listener(`Sync failed. ${detail}`);
    });
  }

  /** Starts a round without waiting further. */
  wake(): void {
    this.wakeUp.abort();
  }

  /** A page that is not watching sends its changes, but holds no request open for others'. */
  setWatching(watching: boolean): void {
    this.watching = watching;
    this.wake();
  }

  /** Writes this device's setups over a blob that cannot be decrypted. */
  replaceDamagedCopy(): void {
    if (this.status.state === 'damaged') this.copy?.discardUnreadableBlob();
    this.wake();
  }

  private storeChanged(): void {
    const { store, copy } = this;
    const { group } = store.state;
    if (!isSame(group, copy?.group)) {
      this.copy = group && new RelayCopy(group, this.transport, store.now);
      this.retryMs = 0;
    } else if (!copy || this.status !== SYNCED || !hasUnsent(store, copy)) return;
    this.report(group ? SENDING : OFF);
    this.wake();
  }

  private async run(): Promise<never> {
    for (;;) {
      const wasWoken = this.wakeUp.signal.aborted;
      this.wakeUp = new AbortController();
      const { copy, wakeUp } = this;
      const isIdle = this.status === SYNCED && !wasWoken;
      if (!copy || (isIdle && !this.watching)) await pause(wakeUp.signal);
      else await this.round(copy, isIdle ? wakeUp.signal : undefined);
      await (this.retryMs ? pause(wakeUp.signal, this.retryMs) : pause(undefined, ROUND_GAP_MS));
    }
  }

  private async round(copy: RelayCopy, waitUntil: AbortSignal | undefined): Promise<void> {
    let failure: SyncStatus | undefined;
    try {
      await exchange(this.store, copy, waitUntil);
    } catch (error) {
      if (waitUntil?.aborted) return;
      const state = error instanceof SyncError ? error.kind : 'failed';
      failure = { state, detail: (error as Error).message };
    }
    if (copy !== this.copy) return;
    this.retryMs = failure ? Math.min(this.retryMs * 2 || FIRST_RETRY_MS, MAX_RETRY_MS) : 0;
    this.report(failure ?? (hasUnsent(this.store, copy) ? SENDING : SYNCED));
  }

  private report(status: SyncStatus): void {
    if (isSame(status, this.status)) return;
    this.status = status;
    for (const listener of [...this.listeners]) listener();
  }
}

/** Resolves at the signal or after the time, whichever is given and comes first. */
function pause(signal: AbortSignal | undefined, ms?: number): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    signal?.addEventListener('abort', () => resolve());
    if (ms !== undefined) setTimeout(resolve, ms);
  });
}
