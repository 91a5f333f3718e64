import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { keepLastEdits } from '../../src/store/last-edits.ts';
import { deleteSetup } from '../../src/store/manage.ts';
import { mergeFromRelay } from '../../src/store/sync/merge.ts';
import { simulatedBrowser, storageFull } from '../support/simulated-browser.ts';
import editsV1 from './fixtures/edits-v1.json';
import unsavedV1 from './fixtures/unsaved-v1.json';
import { memorySetups } from './support.ts';

let browser, items;
beforeEach(() => {
  browser = simulatedBrowser();
  ({ items } = browser);
});

/** A page whose clock stands at `time`, with a VT101 setup in its database. */
async function pageAt(time) {
  const setups = memorySetups(() => time);
  setups.defaultFor('vt101', 'DEC VT101');
  await setups.store.settle();
  return setups;
}

async function leaveAfter(change) {
  const page = await pageAt(2000);
  const tab = browser.openTab();
  keepLastEdits(page.store, tab.unsaved);
  change(page);
  tab.close();
}

const leaveSettings = (settings) => leaveAfter((page) => page.storeSettings('vt101', settings));

function settingsTakenBy(page, tab = browser.openTab()) {
  keepLastEdits(page.store, tab.unsaved);
  return page.get('vt101')?.settings;
}

test('the edits of two pages that were left reach the next, once', async () => {
  await Promise.all([leaveSettings({ speed: 300 }), leaveSettings({ answerback: 'two' })]);
  const page = await pageAt(3000);
  assert.deepEqual(settingsTakenBy(page), { speed: 300, answerback: 'two' });
  await page.store.settle();
  assert.equal(items.size, 0);
});

test('a page whose edits are all stored leaves nothing', async () => {
  await leaveAfter(() => {});
  assert.equal(items.size, 0);
});

for (const [time, speed] of [
  [1000, 300],
  [3000, 1200],
]) {
  test(`of an edit left at 2000 and another tab's at ${time}, the later stands`, async () => {
    await leaveSettings({ speed: 300 });
    const page = await pageAt(time);
    page.storeSettings('vt101', { speed: 1200 });
    assert.deepEqual(settingsTakenBy(page), { speed });
  });
}

test('an edit that was left does not undo what sync has brought since', async () => {
  await leaveSettings({ speed: 300, online: false });
  const page = await pageAt(3000);
  const theirs = { 'vt101/setting/speed': { value: 1200, stamp: [2500, 0] } };
  await page.store.update((state) => mergeFromRelay(state, theirs, { device: 3000, relay: 3000 }));
  assert.deepEqual(settingsTakenBy(page), { speed: 1200, online: false });
});

test('a delete that was left is made, and is in the history', async () => {
  await leaveAfter((page) => deleteSetup(page, 'vt101'));
  const page = await pageAt(1000);
  assert.equal(settingsTakenBy(page), undefined);
  assert.equal(page.store.state.history[0].deleted, true);
});

test('edits wait for a page whose database works', async () => {
  await leaveSettings({ speed: 300 });
  const failing = await pageAt(3000);
  failing.store.isLoaded = false;
  assert.deepEqual(settingsTakenBy(failing), {});
  assert.deepEqual(settingsTakenBy(await pageAt(4000)), { speed: 300 });
});

test('edits that were left in version 1 are made', async () => {
  items.set('keyclick-edits-v1', JSON.stringify(editsV1));
  const page = await pageAt(1000);
  assert.deepEqual(settingsTakenBy(page), { speed: 300 });
  assert.deepEqual(page.get('vt101').keyLabels, { f1: 'DIR' });
});

test('edits that full storage refused survive a crash', async (t) => {
  const page = await pageAt(2000);
  keepLastEdits(page.store, browser.openTab().unsaved);
  t.mock.method(page.store.database, 'transact', () => Promise.reject(storageFull()));
  page.storeSettings('vt101', { speed: 300 });
  await page.store.settle();
  assert.deepEqual(settingsTakenBy(await pageAt(3000)), { speed: 300 });
});

for (const [text, settings] of [
  ['{"vt101/sett', {}],
  ['null', {}],
  [JSON.stringify({ ...editsV1, 'vt101/name': null, 'vt101/link': { stamp: 1 } }), { speed: 300 }],
]) {
  test(`damaged edits are set aside, and the good ones made: ${text.slice(0, 20)}`, async () => {
    items.set('keyclick-edits-v1', text);
    const tab = browser.openTab();
    assert.deepEqual(settingsTakenBy(await pageAt(1000), tab), settings);
    assert.equal(items.has('keyclick-edits-v1'), false);
    assert.match(tab.messages.join(), /damage in the last changes to your setups/);
    assert.equal((await tab.device.entries('damaged:')).length, 1);
  });
}

test('edits that were left among the unsaved data of version 1 are made', async () => {
  for (const [key, item] of Object.entries(unsavedV1)) items.set(key, JSON.stringify(item));
  assert.deepEqual(settingsTakenBy(await pageAt(1000)), { speed: 300 });
});
