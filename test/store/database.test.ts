import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { openDB } from 'idb';
import { indexedDatabase } from '../../src/store/database.ts';
import { undelete } from '../../src/store/manage.ts';
import { openSetups } from '../../src/store/open-setups.ts';
import { onStorageProblem, StorageProblems } from '../../src/store/problems.ts';
import { Setups } from '../../src/store/setups.ts';
import { RETRY_MS } from '../../src/store/retry.ts';
import { edit } from '../../src/store/state.ts';
import { Store } from '../../src/store/store.ts';
import { eventually } from '../support/eventually.ts';
import stateV1 from './fixtures/state-v1.json';

// An open channel would keep the test's process alive.
globalThis.BroadcastChannel = class extends BroadcastChannel {
  addEventListener(...args) {
    super.addEventListener(...args);
    this.unref();
  }
};

async function openTab(name, now = Date.now) {
  const problems = new StorageProblems();
  const setups = new Setups(
    new Store(indexedDatabase(name, undefined, undefined, problems), now, problems),
  );
  await setups.store.settle();
  return setups;
}

/** A database whose one record is `record`. */
async function databaseWith(record) {
  const name = randomUUID();
  const db = await openDB(name, 1, { upgrade: (db) => db.createObjectStore('state') });
  await db.put('state', record, 'state');
  db.close();
  return name;
}

function messagesOf(tab) {
  const messages = [];
  tab.store.problems.subscribe((message) => messages.push(message))();
  return messages;
}

function failWith(t, object, method, name) {
  return t.mock.method(object, method, () => {
    throw new DOMException('no', name);
  }).mock;
}

test('a change shows at once and is there after a reload', async () => {
  const name = randomUUID();
  const tab = await openTab(name);
  const { id } = tab.defaultFor('vt101', 'DEC VT101');
  tab.storeSettings(id, { speed: 1200 });
  tab.setLink(id, { kind: 'local' });
  assert.deepEqual(tab.get(id).settings, { speed: 1200 });
  await tab.store.settle();

  const [reloaded] = (await openTab(name)).list();
  assert.equal(reloaded.name, 'DEC VT101');
  assert.deepEqual([reloaded.settings, reloaded.link], [{ speed: 1200 }, { kind: 'local' }]);
});

test('two tabs that write at the same moment keep both writes, and each sees the other', async () => {
  const name = randomUUID();
  const tabs = [await openTab(name), await openTab(name)];
  for (const tab of tabs) tab.defaultFor('vt101', 'DEC VT101');
  tabs[0].storeSettings('vt101', { speed: 300 });
  tabs[1].storeSettings('vt101', { answerback: 'two' });
  await eventually(() => {
    for (const tab of tabs) {
      assert.deepEqual(tab.get('vt101').settings, { speed: 300, answerback: 'two' });
    }
  });
});

test('a full store is reported once, and all is written when there is room again', async (t) => {
  const name = randomUUID();
  const [tab, other] = [await openTab(name), await openTab(name)];
  const problems = [];
  tab.store.problems.subscribe((message) => problems.push(message));
  tab.defaultFor('vt101', 'DEC VT101');
  await tab.store.settle();

  const full = failWith(t, IDBObjectStore.prototype, 'put', 'QuotaExceededError');
  for (const speed of [300, 1200]) {
    tab.storeSettings('vt101', { speed });
    await tab.store.settle();
  }
  assert.equal(tab.get('vt101').settings.speed, 1200);
  assert.equal(problems.length, 1);
  assert.match(problems[0], /storage is full/);

  full.restore();
  other.storeSettings('vt101', { online: false });
  await other.store.settle();
  await tab.store.settle();
  assert.equal(tab.store.problem, undefined);
  assert.deepEqual((await openTab(name)).get('vt101').settings, { online: false, speed: 1200 });
});

test('a refused store is reported, and setups work in memory', async (t) => {
  failWith(t, indexedDB, 'open', 'SecurityError');
  const tab = await openTab(randomUUID());
  let problem;
  tab.store.problems.subscribe((message) => (problem = message));
  assert.match(problem, /refuses storage/);
  tab.storeSettings(tab.defaultFor('vt101', 'DEC VT101').id, { speed: 300 });
  await tab.store.settle();
  assert.deepEqual(tab.get('vt101').settings, { speed: 300 });
});

test('a newer release can upgrade the database, and the older page leaves it alone', async () => {
  const name = randomUUID();
  const tab = await openTab(name);
  const newer = await openDB(name, 99);
  tab.defaultFor('vt101', 'DEC VT101');
  await tab.store.settle();
  assert.match(tab.store.problem, /newer Keyclick/);
  assert.equal(await newer.get('state', 'state'), undefined);
});

test('a host that loads a key without end leaves a small store with its last text', async () => {
  const name = randomUUID();
  const tab = await openTab(name);
  tab.defaultFor('qvt103', 'Qume QVT-103');
  for (let i = 1; i <= 5000; i++) tab.storeSettings('qvt103', { f1: `text ${i}` });
  await tab.store.settle();
  const reloaded = await openTab(name);
  assert.equal(reloaded.get('qvt103').settings.f1, 'text 5000');
  assert.ok(JSON.stringify(reloaded.store.state).length < 5000);
});

test('persistent storage is asked for at the first write', async (t) => {
  const persist = t.mock.fn(async () => true);
  const value = { storage: { persist } };
  Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
  const tab = await openTab(randomUUID());
  for (const model of ['vt101', 'qvt103']) {
    tab.defaultFor(model, model);
    await tab.store.settle();
  }
  assert.equal(persist.mock.callCount(), 1);
});

test('a version 1 database opens', async () => {
  const tab = await openTab(await databaseWith(stateV1));
  assert.deepEqual(tab.list(), [
    {
      id: 'vt101',
      name: 'PDP-11',
      model: 'vt101',
      settings: { speed: 1200 },
      link: { kind: 'local' },
      keyLabels: { f1: 'DIR' },
      showMacros: true,
      macros: { m1: { label: 'Login', text: 'guest\r', secret: true } },
    },
  ]);
  assert.equal(tab.store.state.group.relay, 'https://relay.example');
  const [deleted] = tab.store.state.history;
  undelete(tab, deleted.setup, deleted.before);
  assert.equal(tab.get('gone').name, 'CICS');
});

for (const record of [{}, null, 'text', [], { registers: [], history: 7, group: 'x' }]) {
  test(`a record of ${JSON.stringify(record)} is set aside and reported once`, async () => {
    const name = await databaseWith(record);
    const tab = await openTab(name);
    tab.defaultFor('vt101', 'DEC VT101');
    await tab.store.settle();
    assert.match(messagesOf(tab).join('|'), /^[^|]*damage in your setups[^|]*$/);

    const reloaded = await openTab(name);
    assert.deepEqual([reloaded.list().length, messagesOf(reloaded)], [1, []]);
    const kept = await (await openDB(name)).getAll('state', IDBKeyRange.upperBound('e'));
    assert.deepEqual(kept, [record]);
  });
}

test('a bad register or earlier version costs no other', async () => {
  const record = structuredClone(stateV1);
  record.registers['vt101/label/f1'] = null;
  record.registers['vt101/model'].stamp = 'noon';
  record.history.unshift({ at: 1 }, null);
  const tab = await openTab(await databaseWith(record));
  const { name, settings, keyLabels } = tab.get('vt101');
  assert.deepEqual([name, settings, keyLabels], ['PDP-11', { speed: 1200 }, {}]);
  assert.deepEqual(tab.store.state.history, stateV1.history);
  assert.deepEqual(tab.store.state.group, stateV1.group);
});

test('a damaged record is read even when there is no room to set it aside', async (t) => {
  const name = await databaseWith({ ...stateV1, history: null });
  failWith(t, IDBObjectStore.prototype, 'put', 'QuotaExceededError');
  assert.equal((await openTab(name)).get('vt101').name, 'PDP-11');
});

test('a failed save is retried by itself, and undoes no later edit of another tab', async (t) => {
  const name = await databaseWith(stateV1);
  const [tab, other] = [await openTab(name, () => 2e12), await openTab(name, () => 3e12)];
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const full = failWith(t, IDBObjectStore.prototype, 'put', 'QuotaExceededError');
  tab.storeSettings('vt101', { speed: 300, online: false });
  await tab.store.settle();
  full.restore();
  const db = await openDB(name);
  const edited = structuredClone(other.store.state);
  edit(edited, { 'vt101/setting/speed': 9600, 'vt101/name': 'VAX' }, 3e12);
  await db.put('state', edited, 'state');

  const saved = new Promise((resolve) => tab.subscribe(resolve));
  t.mock.timers.tick(RETRY_MS);
  await saved;
  const reloaded = await openTab(name);
  assert.deepEqual(reloaded.get('vt101').settings, { speed: 9600, online: false });
  assert.ok(reloaded.store.state.history.some(({ before }) => before.name === 'PDP-11'));
});

test('an edit made while the database could not be read keeps all that it holds', async (t) => {
  const name = await databaseWith(stateV1);
  const refused = failWith(t, indexedDB, 'open', 'SecurityError');
  const tab = await openTab(name);
  tab.storeSettings(tab.defaultFor('vt101', 'DEC VT101').id, { answerback: 'mine' });
  await tab.store.settle();
  refused.restore();
  await tab.store.settle();

  const { state } = (await openTab(name)).store;
  const { 'vt101/setting/answerback': answerback, ...others } = state.registers;
  assert.equal(answerback.value, 'mine');
  assert.deepEqual({ ...state, registers: { ...stateV1.registers, ...others } }, stateV1);
});

test('a store that never answers is reported, and setups work in memory', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  t.mock.method(indexedDB, 'open', () => new IDBOpenDBRequest());
  const opening = openSetups();
  await new Promise(setImmediate);
  t.mock.timers.runAll();
  const setups = await opening;
  const problems = [];
  onStorageProblem((problem) => problems.push(problem));
  assert.match(problems.join(), /has not answered/);
  assert.equal(setups.defaultFor('vt101', 'DEC VT101').name, 'DEC VT101');
});
