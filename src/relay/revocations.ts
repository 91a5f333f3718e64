import type { Device, Devices } from './devices.ts';
import { describeRights } from './rights.ts';

/** `keyclick devices` revokes from another process, so the relay has to poll the data folder. */
const POLL_MS = 250;
const REVOKED = '';

/** Tells open connections and requests when their device is revoked, or its rights change. */
export class RevocationWatcher {
  private readonly watches = new Set<{
    deviceId: string;
    rights: string;
    onRevoked(isPaired: boolean): void;
  }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly devices: Pick<Devices, 'has' | 'get'>) {}

  /** Calls `onRevoked` at most once. Returns a function that ends the watch. */
  watch(device: Device, onRevoked: (isPaired: boolean) => void): () => void {
    const watch = { deviceId: device.id, rights: describeRights(device), onRevoked };
    this.watches.add(watch);
    this.timer ??= setInterval(() => this.poll(), POLL_MS).unref();
    return () => void this.watches.delete(watch);
  }

  /** Undefined if the record cannot be read just now, which changes nothing. */
  private rightsOf(id: string): string | undefined {
    try {
      const device = this.devices.get(id);
      return device ? describeRights(device) : REVOKED;
    } catch {
      return this.devices.has(id) ? undefined : REVOKED;
    }
  }

  private poll(): void {
    const ids = new Set(Array.from(this.watches, ({ deviceId }) => deviceId));
    const present = new Map(Array.from(ids, (id) => [id, this.rightsOf(id)]));
    for (const watch of this.watches) {
      const rights = present.get(watch.deviceId) ?? watch.rights;
      if (rights !== watch.rights && this.watches.delete(watch))
        watch.onRevoked(rights !== REVOKED);
    }
    if (this.watches.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
