import type { Devices } from './devices.ts';

/** `keyclick devices` revokes from another process, so the relay has to poll the data folder. */
const POLL_MS = 250;

/** Tells open connections and requests when their device is revoked. */
export class RevocationWatcher {
  private readonly watches = new Set<{ deviceId: string; onRevoked(): void }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly devices: Pick<Devices, 'has'>) {}

  /** Calls `onRevoked` at most once. Returns a function that ends the watch. */
  watch(deviceId: string, onRevoked: () => void): () => void {
    const watch = { deviceId, onRevoked };
    this.watches.add(watch);
    this.timer ??= setInterval(() => this.poll(), POLL_MS).unref();
    return () => void this.watches.delete(watch);
  }

  private poll(): void {
    const ids = new Set(Array.from(this.watches, ({ deviceId }) => deviceId));
    const revoked = [...ids].filter((id) => !this.devices.has(id));
    for (const watch of this.watches) {
      if (revoked.includes(watch.deviceId) && this.watches.delete(watch)) watch.onRevoked();
    }
    if (this.watches.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
