import assert from 'node:assert/strict';
import { createCipheriv, hkdfSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { SyncClient } from '../../../src/store/sync/client.ts';
import { leaveGroup } from '../../../src/store/sync/group.ts';
import { eventually } from '../../support/eventually.ts';
import { groupOf, syncServer } from './support.ts';

function clientOf(t, device, transport = device.transport) {
  t.after(() => leaveGroup(device.store));
  return new SyncClient(device.store, transport);
}

const becomes = (client, state, why = /./) =>
  eventually(() => {
    assert.equal(client.status.state, state);
    assert.match(client.status.detail, why);
  });

describe('the sync client', { concurrency: true }, () => {
  test('hears of a change through the one request that it holds open', async (t) => {
    const [a, b] = await groupOf(await syncServer(t), 0, 0);
    const asked = [];
    clientOf(t, a);
    clientOf(t, b, async (...request) => {
      const entry = { waits: request[1].endsWith('?wait') };
      asked.push(entry);
      const response = await b.transport(...request);
      entry.status = response.status;
      return response;
    });
    await eventually(() => assert.ok(asked.at(-1)?.waits));
    a.set({ speed: 300 });
    await eventually(() => assert.deepEqual(b.settings(), { speed: 300 }));
    assert.deepEqual(asked.slice(0, 2), [
      { waits: false, status: 200 },
      { waits: true, status: 200 },
    ]);
  });

  test('waits while offline, and sends by itself when the network returns', async (t) => {
    const [a, b] = await groupOf(await syncServer(t), 0, 0);
    const client = clientOf(t, a);
    await becomes(client, 'synced');
    a.network = 'down';
    a.set({ speed: 300 });
    await becomes(client, 'waiting', /cannot be reached/);
    a.network = 'up';
    await becomes(client, 'synced');
    await b.sync();
    assert.deepEqual(b.settings(), { speed: 300 });
  });

  test('sends from a hidden page too', async (t) => {
    const [a, b] = await groupOf(await syncServer(t), 0, 0);
    const client = clientOf(t, a);
    client.setWatching(false);
    await becomes(client, 'synced');
    a.set({ speed: 300 });
    await eventually(async () => {
      await b.sync();
      assert.deepEqual(b.settings(), { speed: 300 });
    });
  });

  test('reports a blob that fails to decrypt, and replaces it only when told', async (t) => {
    const relay = await syncServer(t);
    const [a, b] = await groupOf(relay, 0, 0);
    b.set({ answerback: 'never seen' });
    await b.sync();
    const damaged = readFileSync(relay.blobPath());
    damaged[40] ^= 1;
    writeFileSync(relay.blobPath(), damaged);
    a.set({ speed: 300 });

    const client = clientOf(t, a);
    await becomes(client, 'damaged', /cannot be decrypted/);
    assert.deepEqual(a.settings(), { speed: 300 });
    assert.deepEqual(readFileSync(relay.blobPath()), damaged);
    client.replaceDamagedCopy();
    await becomes(client, 'synced');
    await b.sync();
    assert.deepEqual(b.settings(), { speed: 300, answerback: 'never seen' });
  });

  test('leaves alone a blob in a newer format', async (t) => {
    const relay = await syncServer(t);
    const [a] = await groupOf(relay, 0);
    const key = hkdfSync('sha256', a.store.state.group.code, 'keyclick sync', 'blob key', 32);
    const nonce = Buffer.alloc(12);
    const cipher = createCipheriv('aes-256-gcm', Buffer.from(key), nonce);
    const sealed = [nonce, cipher.update('{"version":2}'), cipher.final(), cipher.getAuthTag()];
    writeFileSync(relay.blobPath(), Buffer.concat(sealed));
    a.set({ speed: 300 });
    await becomes(clientOf(t, a), 'failed', /newer Keyclick/);
    assert.deepEqual(readFileSync(relay.blobPath()), Buffer.concat(sealed));
  });

  for (const [status, state, why] of [
    [401, 'unpaired', /Pair it again/],
    [404, 'failed', /did not answer as a relay/],
    [502, 'waiting', /down or busy/],
  ]) {
    test(`says why when the relay's address answers ${status}`, async (t) => {
      const [a] = await groupOf(await syncServer(t), 0);
      const client = clientOf(t, a, async () => new Response('<html>', { status }));
      await becomes(client, state, why);
    });
  }

  test('stops saying that it is synced as soon as its waiting request is refused', async (t) => {
    const [a] = await groupOf(await syncServer(t), 0);
    let refuse;
    const client = clientOf(t, a, (relay, path, init) =>
      path.endsWith('?wait')
        ? new Promise((resolve) => (refuse = () => resolve(new Response('{}', { status: 401 }))))
        : a.transport(relay, path, init),
    );
    await eventually(() => assert.ok(refuse));
    assert.equal(client.status.state, 'synced');
    const next = new Promise((resolve) => client.subscribe(() => resolve(client.status.state)));
    refuse();
    assert.equal(await next, 'unpaired');
  });

  test('keeps its setups when it leaves, and sends no more', async (t) => {
    const [a, b] = await groupOf(await syncServer(t), 0, 0);
    a.set({ speed: 300 });
    const client = clientOf(t, a);
    await becomes(client, 'synced');
    await leaveGroup(a.store);
    a.set({ online: false });
    await becomes(client, 'off');
    await b.sync();
    assert.deepEqual([a.settings(), b.settings()], [{ speed: 300, online: false }, { speed: 300 }]);
  });
});
