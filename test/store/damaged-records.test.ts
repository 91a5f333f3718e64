import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findRelay, listRelays, pairWithCode } from '../../src/links/relays.ts';
import { rememberedPort } from '../../src/links/serial/ports.ts';
import { preferences } from '../../src/session/preferences.ts';
import { pacingFor } from '../../src/session/stored-pacing.ts';
import { device } from '../../src/store/device.ts';
import { onStorageProblem } from '../../src/store/problems.ts';
import { fillStorage } from '../support/simulated-browser.ts';

Object.defineProperty(globalThis, 'navigator', { value: { userAgent: '' }, configurable: true });

const messages = [];
onStorageProblem((message) => messages.push(message));

const ADDRESS = 'https://pi.local:7101/';
const RELAY = { version: 1, address: ADDRESS, token: 'made-up', name: 'pi', targets: [] };

for (const [key, what, read] of [
  ['preferences', 'your preferences', () => preferences.load()],
  ['pacing/vax', 'the pace', () => pacingFor({ setup: { id: 'vax' } })],
  ['serial-port', 'the choice of serial port', rememberedPort],
  ['relay:https://other/', 'the pairing', listRelays],
]) {
  test(`a damaged ${key} is set aside and reported once`, async () => {
    for (const record of [null, 'text', {}, []]) {
      await device.write({ put: [[key, record]] });
      await read();
      assert.deepEqual(await device.entries(key), []);
    }
    assert.equal(messages.filter((message) => message.includes(`damage in ${what}`)).length, 1);
  });
}

test('a relay whose targets are damaged keeps its token', async () => {
  await device.write({ put: [[`relay:${ADDRESS}`, { ...RELAY, targets: [null] }]] });
  assert.deepEqual(await listRelays(), [RELAY]);
});

test('pairing with full storage works, and says that storage is full', async (t) => {
  t.mock.method(globalThis, 'fetch', async () => Response.json({ ...RELAY, token: 'new' }));
  fillStorage(t);
  await pairWithCode('code', ADDRESS);
  assert.equal((await findRelay(ADDRESS)).token, 'new');
  assert.match(messages.at(-1), /storage is full/);
});
