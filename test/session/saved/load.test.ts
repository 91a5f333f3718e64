import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openDB } from 'idb';
import { unpack } from '../../../src/core/packing.ts';
import { createWorld, historyOf, screenOf, target } from '../rig.ts';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

/** Opens a device whose databases hold what a browser had, in the form that packing.ts reads. */
async function deviceWith(world, { databases }) {
  const device = world.addDevice();
  globalThis.indexedDB = device.browser.factory;
  for (const [name, store, records] of databases) {
    const db = await openDB(name, 1, { upgrade: (fresh) => fresh.createObjectStore(store) });
    for (const [key, value] of records) await db.put(store, value, key);
    db.close();
  }
  return device;
}

for (const name of ['profile-v1.json', 'profile-v2.json']) {
  test(`${name} opens whole, and again after it has been stored anew`, async (t) => {
    const world = createWorld(t);
    const profile = fixture(name);
    const databases = name === 'profile-v1.json' ? unpack(profile.databases) : profile.databases;
    let tab = await (await deviceWith(world, { databases })).openTab();
    for (let visit = 0; visit < 2; visit++) {
      await world.pass(1000);
      assert.deepEqual(tab.notices, []);
      const sessions = Object.fromEntries(tab.manager.sessions.map((it) => [it.model.id, it]));
      for (const [model, lines] of Object.entries(profile.histories)) {
        assert.deepEqual(historyOf(sessions[model]).slice(0, lines.length), lines);
      }
      assert.equal(sessions.vt101.settings.inUse.answerback, 'from the profile');
      tab = await tab.reopen('crash');
    }
  });
}

async function reopenDamaged(t, damage) {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('vt101', target('vax'));
  world.hostOf(session).print(`first\r\n${'\r\n'.repeat(30)}last`);
  await world.pass(1000);
  tab.crash();
  const { device } = tab.device.browser.openTab();
  await device.update(`terminal:${session.id}`, damage);
  return { world, device, tab: await tab.device.openTab() };
}

test('a snapshot with the cursor on row 999 is set aside, and the terminal works', async (t) => {
  const { world, device, tab } = await reopenDamaged(t, (record) => {
    const text = JSON.stringify(record);
    assert.match(text, /"row":23/);
    return JSON.parse(text.replace('"row":23', '"row":999'));
  });
  assert.match(tab.notices.join(), /damage in a saved terminal/);
  assert.equal((await device.entries('damaged:')).length, 1);
  world.hostOf(tab.session).print(' and more');
  assert.match(screenOf(tab.session), /last and more$/);
  assert.equal(historyOf(tab.session)[0], 'first');
});

test('a record that is no terminal is set aside, and reported once', async (t) => {
  const { tab } = await reopenDamaged(t, () => ({}));
  assert.deepEqual([tab.manager.sessions, tab.notices.length], [[], 1]);
  assert.deepEqual((await tab.reopen()).notices, []);
});

test("a later release's record is left as it is", async (t) => {
  const { device, tab } = await reopenDamaged(t, (record) => ({ ...record, version: 99 }));
  assert.deepEqual(tab.manager.sessions, []);
  assert.equal((await device.entries('terminal:'))[0][1].version, 99);
});
