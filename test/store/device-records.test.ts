import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as v from 'valibot';
import { MAX_DAMAGED } from '../../src/store/damaged.ts';
import { ANSWER_TIMEOUT_MS } from '../../src/store/database-handle.ts';
import { fillStorage, simulatedBrowser } from '../support/simulated-browser.ts';

const Counter = v.object({ version: v.literal(1), count: v.number() });
const ONE = { version: 1, count: 1 };

test('a write removes and puts in one transaction, begun at once', async (t) => {
  const { device } = simulatedBrowser().openTab();
  await device.write({ put: ['a:1', 'a:2', 'b', 'c'].map((key) => [key, 0]) });
  const begun = t.mock.method(IDBDatabase.prototype, 'transaction').mock;
  const writing = device.write({ removePrefixes: ['a:'], remove: ['b'], put: [['a:2', 2]] });
  assert.equal(begun.callCount(), 1);
  await writing;
  assert.deepEqual(Object.fromEntries(await device.entries('')), { 'a:2': 2, c: 0 });
});

test('a write that fails changes nothing, and is reported once until it succeeds', async (t) => {
  const { device, messages } = simulatedBrowser().openTab();
  await device.write({ put: [['a', 1]] });
  const write = () => device.write({ remove: ['a'], put: [['b', 2]] });
  let full = fillStorage(t);
  await assert.rejects(write(), { name: 'QuotaExceededError' });
  assert.deepEqual(await device.entries(''), [['a', 1]]);
  await assert.rejects(write());
  assert.equal(messages.length, 1);

  full.restore();
  await write();
  full = fillStorage(t);
  await assert.rejects(write());
  full.restore();
  assert.equal(messages.length, 2);
});

test('calls that meet a closed database are made again, in order, with no message', async () => {
  const { device, messages } = simulatedBrowser().openTab();
  await device.write({ put: [['a', 0]] });
  await device.handle.use(async (db) => db.close());
  const writes = [1, 2].map((count) => device.write({ put: [['a', { ...ONE, count }]] }));
  assert.equal((await device.read('a', Counter)).count, 2);
  await Promise.all(writes);
  assert.deepEqual(messages, []);
});

test('a database that does not answer costs one wait, and works once it answers', async (t) => {
  const { factory, openTab } = simulatedBrowser();
  const { device, messages } = openTab();
  // An upgrade that an open database blocks holds up every later request to open it.
  const first = factory.open('keyclick-device', 1);
  await new Promise((resolve) => (first.onsuccess = resolve));
  factory.deleteDatabase('keyclick-device');

  t.mock.timers.enable({ apis: ['setTimeout'] });
  const reading = device.read('a', Counter);
  t.mock.timers.tick(ANSWER_TIMEOUT_MS);
  await assert.rejects(reading, { name: 'TimeoutError' });
  await assert.rejects(device.write({ put: [['a', ONE]] }), { name: 'TimeoutError' });
  assert.match(messages.join('|'), /^[^|]*has not answered[^|]*$/);

  first.result.close();
  await new Promise((resolve) => device.onRecovery(resolve));
  await device.write({ put: [['a', ONE]] });
  assert.deepEqual(await device.read('a', Counter), ONE);
});

test('damaged records are set aside up to a limit, and a later version is left alone', async () => {
  const { device, messages } = simulatedBrowser().openTab();
  const damaged = Array.from({ length: MAX_DAMAGED + 2 }, (_, i) => [`bad${i}`, { version: 1 }]);
  const put = [...damaged, ['later', { version: 2 }]];
  await device.write({ put });
  for (const [key] of put) assert.equal(await device.read(key, Counter, 'a counter'), undefined);
  assert.deepEqual(await device.entries('bad'), []);
  assert.deepEqual(await device.entries('later'), [['later', { version: 2 }]]);
  assert.equal((await device.entries('damaged:')).length, MAX_DAMAGED);
  assert.match(messages.join('|'), /^[^|]*damage in a counter[^|]*$/);
});
