import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exchange, joinGroup, startGroup } from '../../../src/store/sync/group.ts';
import { RelayCopy } from '../../../src/store/sync/relay-copy.ts';
import { memorySetups } from '../support.ts';
import { createSyncServer } from '../../relay/sync/server.ts';

export const DAY = 86_400_000;

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-sync-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The relay's sync handler on loopback. Its clock is `time`, which the test moves. */
export async function syncServer(t) {
  const data = scratchFolder(t);
  const server = createSyncServer(data).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  const folder = join(data, 'sync');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    time: 1_700_000_000_000,
    folder,
    blobPath: () => join(folder, readdirSync(folder)[0]),
  };
}

/** A device whose clock is `skew` ahead of the relay's, and whose network the test can cut. */
export function deviceOf(relay, skew = 0) {
  const setups = memorySetups(() => relay.time + device.skew);
  const { store } = setups;
  let copy;
  const device = {
    setups,
    store,
    skew,
    network: 'up',
    async transport(url, path, init) {
      if (device.network === 'down') throw new TypeError('no network');
      const response = await fetch(url + path, init);
      if (device.network === 'loses answers to writes' && init.method === 'PUT') {
        throw new TypeError('no answer');
      }
      const headers = new Headers(response.headers);
      headers.set('Keyclick-Time', relay.time);
      return new Response(response.body, { status: response.status, headers });
    },
    start: () => startGroup(store, device.transport, relay.url),
    join: (other, approve) =>
      joinGroup(store, device.transport, relay.url, other.store.state.group.code, approve),
    sync() {
      copy ??= new RelayCopy(store.state.group, device.transport, store.now);
      return exchange(store, copy);
    },
    /** Stores settings in the VT101's setup, a second after the last such edit. */
    set(settings) {
      relay.time += 1000;
      setups.storeSettings(setups.defaultFor('vt101', 'DEC VT101').id, settings);
    },
    settings: () => setups.get('vt101')?.settings,
  };
  return device;
}

/** One device for each skew, all in one group. */
export async function groupOf(relay, ...skews) {
  const [first, ...others] = skews.map((skew) => deviceOf(relay, skew));
  await first.start();
  for (const device of others) await device.join(first);
  return [first, ...others];
}

export async function syncAll(...devices) {
  for (const device of [...devices, ...devices]) await device.sync();
}
