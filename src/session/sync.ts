import { findRelay, notPairedWith, relayFetch } from '../links/relays.ts';
import { openSetups } from '../store/open-setups.ts';
import { SyncClient } from '../store/sync/client.ts';
import type { Transport } from '../store/sync/relay-copy.ts';
import { SyncError } from '../store/sync/sync-error.ts';

export const relayTransport: Transport = async (relay, path, init) => {
  if (!(await findRelay(relay))) throw new SyncError('unpaired', notPairedWith(relay));
  return relayFetch(relay, path, init);
};

let starting: Promise<SyncClient> | undefined;

/** The page's one sync client. It is idle unless the device is in a group. */
export function startSync(): Promise<SyncClient> {
  return (starting ??= openSetups().then(({ store }) => {
    const client = new SyncClient(store, relayTransport);
    const followVisibility = (): void => client.setWatching(!document.hidden);
    document.addEventListener('visibilitychange', followVisibility);
    for (const event of ['online', 'offline']) addEventListener(event, () => client.wake());
    followVisibility();
    return client;
  }));
}
