import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { openDB } from 'idb';
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { MAX_DISKETTE_CHARACTERS, MAX_DOCUMENTS, MemoryDiskette } from '../../src/core/diskette.ts';
import { loadDiskette } from '../../src/store/diskette.ts';
import { RETRY_MS } from '../../src/store/retry.ts';
import { eventually } from '../support/eventually.ts';
import { fillStorage, simulatedBrowser } from '../support/simulated-browser.ts';
import unsavedV1 from './fixtures/unsaved-v1.json';

let browser;
const load = (tab = browser.openTab()) => loadDiskette((notice) => tab.messages.push(notice), tab);
const contentsOf = (disk) => Object.fromEntries(disk.names().map((n) => [n, disk.read(n)]));
const stored = (expected) =>
  eventually(async () => assert.deepEqual(contentsOf(await load()), expected));

/** Makes a change, and waits for the attempt to store it. */
function saved(diskette, change) {
  change(diskette);
  return diskette.settle();
}

describe('the stored diskette', () => {
  beforeEach(() => {
    browser = simulatedBrowser();
    globalThis.indexedDB = browser.factory;
  });

  it('opens a database of version 1', async () => {
    const database = await openDB('keyclick-diskette', 1, {
      upgrade(db) {
        const pieces = db.createObjectStore('pieces', { autoIncrement: true });
        pieces.createIndex('name', 'name');
        pieces.add({ name: 'Letter', text: 'Dear Sir,\n' });
        pieces.add({ name: 'Empty', text: '' });
        pieces.add({ name: 'Letter', text: '\t½ price↵\f' });
      },
    });
    database.close();
    assert.deepEqual(contentsOf(await load()), { Empty: '', Letter: 'Dear Sir,\n\t½ price↵\f' });
  });

  it('gives a later page the result of any run of changes', async () => {
    const diskette = await load();
    diskette.write('a', 'one');
    diskette.append('a', ' two');
    diskette.write('b', 'gone');
    diskette.write('c', 'old');
    await stored({ a: 'one two', b: 'gone', c: 'old' });
    diskette.remove('b');
    diskette.remove('c');
    diskette.append('c', 'new');
    diskette.append('a', ' three');
    await stored({ a: 'one two three', c: 'new' });
  });

  it('adds to a long document without writing it again', async (t) => {
    const long = 'x'.repeat(100_000);
    const diskette = await load();
    diskette.write('log', long);
    await stored({ log: long });
    const put = t.mock.method(IDBObjectStore.prototype, 'put');
    for (const text of ['a', 'bc']) await saved(diskette, () => diskette.append('log', text));
    await stored({ log: `${long}abc` });
    const written = put.mock.calls.map((call) => call.arguments[0].text);
    assert.deepEqual(written, ['a', 'abc']);
  });

  it('keeps what two tabs add to one document at the same moment', async () => {
    const [one, other] = [await load(), await load()];
    one.write('log', 'a');
    await stored({ log: 'a' });
    one.append('log', 'b');
    other.append('log', 'c');
    await stored({ log: 'abc' });
  });

  it('shows each tab what the other writes and removes', async () => {
    const [one, other] = [await load(), await load()];
    const seen = [];
    other.watch(({ kind, name }) => seen.push(`${kind} ${name}`));
    one.write('a', 'one');
    await eventually(() => assert.equal(other.read('a'), 'one'));
    other.write('a', 'one, corrected');
    await eventually(() => assert.deepEqual(contentsOf(one), { a: 'one, corrected' }));
    one.remove('a');
    await eventually(() => assert.deepEqual(seen, ['write a', 'write a', 'remove a']));
  });

  for (const existing of [undefined, 'draft']) {
    it(`keeps both texts when two tabs write ${existing ? 'one document' : 'one new name'}`, async () => {
      if (existing) await saved(await load(), (disk) => disk.write('Letter', existing));
      const tab = browser.openTab();
      const [one, other] = [await load(), await load(tab)];
      one.write('Letter', 'first');
      other.write('Letter', 'second');
      const both = { Letter: 'second', 'Letter 2': 'first' };
      await eventually(() => assert.deepEqual([one, other].map(contentsOf), [both, both]));
      assert.match(tab.messages.join(), /kept as “Letter 2”/);
    });
  }

  it('does not remove a document that another tab has just changed', async () => {
    await saved(await load(), (disk) => disk.write('a', 'old'));
    const [one, other] = [await load(), await load()];
    one.write('a', 'new');
    other.remove('a');
    await eventually(() => assert.equal(other.read('a'), 'new'));
  });

  it('does not overwrite what a tab of the first release wrote', async () => {
    const diskette = await load();
    await (await openDB('keyclick-diskette')).add('pieces', { name: 'a', text: 'theirs' });
    diskette.write('a', 'ours');
    await stored({ a: 'ours', 'a 2': 'theirs' });
  });

  it('reports full storage once, and stores the text by itself when there is room', async (t) => {
    const tab = browser.openTab();
    const diskette = await load(tab);
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const full = fillStorage(t);
    await saved(diskette, () => diskette.append('log', 'kept'));
    await saved(diskette, () => diskette.append('log', ' too'));
    full.restore();
    t.mock.timers.tick(RETRY_MS);
    await diskette.queue;
    assert.equal(browser.items.size, 0);
    assert.deepEqual(contentsOf(await load()), { log: 'kept too' });
    assert.match(tab.messages.join('|'), /^This device's storage is full[^|]*$/);
  });

  it('keeps, through a crash, a write that full storage refused', async (t) => {
    const full = fillStorage(t);
    await saved(await load(), (disk) => disk.write('a', 'kept'));
    assert.equal((await load()).read('a'), 'kept');
    full.restore();
    await load();
    assert.deepEqual([browser.items.size, (await load()).read('a')], [0, 'kept']);
  });

  it('adds once what a closing page both stored and left for the next', async () => {
    const tab = browser.openTab();
    const diskette = await load(tab);
    await saved(diskette, () => diskette.append('log', 'a'));
    diskette.append('log', 'b');
    tab.close();
    const left = [...browser.items];
    await diskette.settle();
    await saved(await load(), (disk) => disk.append('log', 'c'));
    browser.items.set(...left[0]);
    assert.deepEqual(contentsOf(await load()), { log: 'abc' });
  });

  it('stores an edit that a page left in version 1', async () => {
    for (const [key, item] of Object.entries(unsavedV1))
      browser.items.set(key, JSON.stringify(item));
    await load();
    assert.deepEqual(contentsOf(await load()), { Letter: 'Dear Sir,' });
  });

  it('loses and repeats no addition, whatever two tabs, reloads and full storage do', async (t) => {
    const step = fc.tuple(
      fc.nat(1),
      fc.constantFrom('add', 'add', 'add', 'wait', 'reload', 'full', 'room'),
    );
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 30, size: 'max' }),
      async (steps) => {
        browser = simulatedBrowser();
        const tabs = [browser.openTab(), browser.openTab()];
        const disks = [await load(tabs[0]), await load(tabs[1])];
        const added = [];
        let full;
        for (const [number, [i, action]] of steps.entries()) {
          if (action === 'add' && disks[i].append('log', `${number} `)) added.push(number);
          if (action === 'wait') await new Promise(setImmediate);
          if (action === 'full') full ??= fillStorage(t);
          if (action === 'room') full = full?.restore();
          if (action === 'reload') {
            tabs[i].close();
            disks[i] = await load((tabs[i] = browser.openTab()));
          }
        }
        full?.restore();
        for (const disk of disks) await disk.settle();
        const numbers = ((await load()).read('log') ?? '').match(/\d+/g) ?? [];
        assert.deepEqual(
          numbers.map(Number).sort((a, b) => a - b),
          added,
        );
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 150 });
  });

  it('sets a damaged piece aside, and opens the rest', async () => {
    await saved(await load(), (disk) => disk.write('a', 'good'));
    const database = await openDB('keyclick-diskette');
    for (const piece of [null, { name: 'a', text: 7 }]) await database.add('pieces', piece);
    const [tab, later] = [browser.openTab(), browser.openTab()];
    assert.deepEqual(contentsOf(await load(tab)), { a: 'good' });
    assert.match(tab.messages.join(), /damage in the diskette/);
    assert.equal((await tab.device.entries('damaged:'))[0][1].length, 2);
    await load(later);
    assert.deepEqual(later.messages, []);
  });

  it('leaves the database of a later release alone, and works in memory', async () => {
    (await openDB('keyclick-diskette', 2)).close();
    const tab = browser.openTab();
    const diskette = await load(tab);
    assert.match(tab.messages.join(), /newer Keyclick/);
    diskette.write('a', 'text');
    assert.equal(diskette.read('a'), 'text');
  });
});

describe('a diskette', () => {
  it('refuses what does not fit, and changes nothing', () => {
    const diskette = new MemoryDiskette([['a', 'x'.repeat(MAX_DISKETTE_CHARACTERS - 1)]]);
    assert.equal(diskette.append('a', 'yz'), false);
    assert.equal(diskette.append('a', 'y'), true);
    assert.equal(diskette.write('n'.repeat(45), ''), false);
    for (let i = 1; i < MAX_DOCUMENTS; i++) assert.equal(diskette.write(`${i}`, ''), true);
    assert.equal(diskette.write('one more', ''), false);
  });
});
