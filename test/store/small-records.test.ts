import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { RETRY_MS } from '../../src/store/retry.ts';
import { NamedValues, SmallRecords } from '../../src/store/small-records.ts';
import { fillStorage, simulatedBrowser } from '../support/simulated-browser.ts';
import unsavedV1 from './fixtures/unsaved-v1.json';

let browser;
beforeEach(() => (browser = simulatedBrowser()));

function openTab() {
  const tab = browser.openTab();
  const records = new SmallRecords(tab.device, tab.unsaved);
  return {
    ...tab,
    records,
    set: (fields) => records.merge('preferences', { version: 1, ...fields }),
    read: () => records.read('preferences', NamedValues, 'your preferences'),
  };
}

test('two tabs that change different values both keep theirs', async () => {
  const [one, other] = [openTab(), openTab()];
  await Promise.all([one.set({ volume: 20 }), other.set({ glow: true })]);
  assert.deepEqual(await openTab().read(), { version: 1, volume: 20, glow: true });
});

test('a change survives the page closing before it is stored', async (t) => {
  const tab = openTab();
  t.mock.method(tab.device, 'update', () => new Promise(() => {}));
  void tab.set({ volume: 20 });
  tab.close();
  assert.equal((await openTab().read()).volume, 20);
});

test('what a closed tab left does not undo a later change', async () => {
  const [closing, other] = [openTab(), openTab()];
  await other.read();
  const saving = closing.set({ volume: 20 });
  closing.close();
  await saving;
  await other.set({ volume: 80 });
  assert.equal((await openTab().read()).volume, 80);
});

test('with storage full a record is used from memory, and stored when there is room', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { records, device, messages } = openTab();
  const full = fillStorage(t);
  await records.replace('relay:a', { version: 1, token: 'secret' });
  assert.equal((await records.list('relay:', NamedValues, ''))[0].token, 'secret');
  assert.match(messages.join(), /storage is full/);
  full.restore();
  t.mock.timers.tick(RETRY_MS);
  assert.equal((await device.read('relay:a', NamedValues)).token, 'secret');
});

test('a record that was read is still known when the database fails', async (t) => {
  await openTab().set({ volume: 20 });
  const [tab, fresh] = [openTab(), openTab()];
  await tab.read();
  t.mock.method(IDBDatabase.prototype, 'transaction', () => {
    throw new DOMException('Connection lost', 'UnknownError');
  });
  assert.equal((await tab.read()).volume, 20);
  await assert.rejects(fresh.read());
});

test('a change that a page left in version 1 is made, and a later version is left alone', async () => {
  for (const [key, item] of Object.entries(unsavedV1)) browser.items.set(key, JSON.stringify(item));
  browser.items.set('keyclick-unsaved:records:later', '{"version":2}');
  const tab = openTab();
  assert.equal((await tab.read()).volume, 20);
  assert.ok(browser.items.has('keyclick-unsaved:records:later'));
  assert.deepEqual(tab.messages, []);
});
