import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { test } from 'node:test';
import { DataFolder } from '../../src/relay/data-folder.ts';
import { Devices } from '../../src/relay/devices.ts';
import { pairedRelay, scratchFolder } from '../support/relay-hosts.ts';
import { httpClient, relayInProcess } from '../support/relay-in-process.ts';

const GROUP = 'a'.repeat(32);

/** Starts a request, and resolves once the relay has checked its token and asked for its body. */
async function begin(base, token, method, path, headers) {
  const all = { authorization: `Bearer ${token}`, expect: '100-continue', ...headers };
  const outgoing = request(base + path, { method, headers: all, agent: false });
  const answer = once(outgoing, 'response').then(async ([response]) => ({
    status: response.statusCode,
    text: Buffer.concat(await response.toArray()).toString(),
  }));
  await once(outgoing, 'continue');
  return { outgoing, answer };
}

const beginWait = (base, token, etag) =>
  begin(base, token, 'GET', `sync/${GROUP}?wait`, { 'if-none-match': etag });

function assertRefused({ status, text }) {
  assert.equal(status, 401);
  assert.match(JSON.parse(text).error, /revoked/);
}

/** Polling is stopped, so that only `poll()` lets the relay look for revocations by itself. */
async function twoDevices(t) {
  t.mock.timers.enable({ apis: ['setInterval'] });
  const data = scratchFolder(t);
  const relay = await relayInProcess(t, data);
  const devices = new Devices(new DataFolder(data));
  const [kept, lost] = ['Kept', 'Lost'].map((name) => devices.add(name));
  const { etag } = await relay.put(kept.token, GROUP, 'old');
  const revoke = () => devices.revoke(lost.id);
  const poll = () => t.mock.timers.tick(250);
  return { relay, kept: kept.token, lost: lost.token, etag, revoke, poll };
}

test('keyclick devices --revoke ends that device’s waiting sync request, and no other', async (t) => {
  const relay = await pairedRelay(t, {});
  const lost = await relay.pair('Lost');
  const { put } = httpClient(relay.base);
  const { etag } = await put(relay.token, GROUP, 'old');
  const keptWait = await beginWait(relay.base, relay.token, etag);
  const lostWait = await beginWait(relay.base, lost, etag);

  await relay.run('devices', '--revoke', 'Lost');
  assertRefused(await lostWait.answer);
  // Had the refusal come only with the time limit, the older request would have ended with 304.
  await put(relay.token, GROUP, 'new', etag);
  assert.deepEqual(await keptWait.answer, { status: 200, text: 'new' });
});

test('a write just after a revocation does not reach the revoked device', async (t) => {
  const { relay, kept, lost, etag, revoke } = await twoDevices(t);
  const { answer } = await beginWait(relay.base, lost, etag);
  revoke();
  await relay.put(kept, GROUP, 'new', etag);
  assertRefused(await answer);
});

for (const [when, finish] of [
  ['is refused without waiting for the rest', (_outgoing, poll) => poll()],
  ['is not stored if the rest comes at once', (outgoing) => outgoing.end('fgh')],
]) {
  test(`a write whose device is revoked during its body ${when}`, async (t) => {
    const { relay, kept, lost, etag, revoke, poll } = await twoDevices(t);
    const headers = { 'if-match': etag, 'content-length': 8 };
    const { outgoing, answer } = await begin(relay.base, lost, 'PUT', `sync/${GROUP}`, headers);
    outgoing.write('abcde');
    revoke();
    finish(outgoing, poll);
    assertRefused(await answer);
    assert.equal((await relay.request(kept, `sync/${GROUP}`)).body, 'old');
  });
}
