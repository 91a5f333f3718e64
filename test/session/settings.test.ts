import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createWorld, LOCAL, PRACTICE, press, screenOf, target } from './rig.ts';

const SAVE_QVT103 = ['shift+ctrl+set-up', 'shift+s'];

test('a store after a reload does not undo a change from elsewhere', async (t) => {
  const world = createWorld(t);
  let tab = await world.openTab();
  await tab.open('qvt103', target('vax'));
  tab.setups.storeSettings('qvt103', { pf1: 'from elsewhere', speed: 300 });
  await world.pass();
  tab = await tab.reopen();
  tab.session.terminal.configure({ pf2: 'mine' });
  press(tab.session, ...SAVE_QVT103);
  await world.pass(3000);
  assert.deepEqual(tab.setups.get('qvt103').settings, {
    pf1: 'from elsewhere',
    speed: 300,
    pf2: 'mine',
  });
});

test('a key that is changed elsewhere sends its new text at once', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('qvt103', target('vax'));
  tab.setups.storeSettings('qvt103', { pf1: 'new' });
  await world.pass();
  press(session, 'pf1');
  await world.pass(100);
  assert.equal(world.hostOf(session).input, 'new');
});

test('a change of speed waits for the next connection, and the user is told', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('vt101', target('vax'));
  tab.setups.storeSettings('vt101', { speed: 300 });
  await world.pass();
  assert.equal(session.settings.inUse.speed, 9600);
  assert.match(tab.notices.join(), /Transmit speed.*next connection/);
  await session.dial();
  assert.equal(session.settings.inUse.speed, 300);
});

test("local mode after a dropped link leaves the setup's link, and a reload tries the host again", async (t) => {
  const world = createWorld(t);
  let tab = await world.openTab();
  await (await tab.open('vt101', LOCAL)).connect(target('vax'));
  world.hostOf(tab.session).drop();
  await tab.session.fallBackToLocal();
  assert.deepEqual(tab.session.choice, LOCAL);
  assert.deepEqual(tab.setups.get('vt101').link, target('vax'));
  tab = await tab.reopen();
  assert.deepEqual(tab.session.choice, target('vax'));
});

test("saving inside the QVT-103's practice form stores nothing of the form", async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('qvt103', PRACTICE);
  press(session, '1');
  await world.pass(1000);
  assert.match(screenOf(session), /Customer/);
  press(session, ...SAVE_QVT103);
  await world.pass(3000);
  assert.deepEqual(tab.setups.get('qvt103').settings, {});
});

test('a stored 132 columns is back after the practice host has set 80', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  tab.setups.storeSettings(tab.manager.setupFor('vt101').id, { columns: 132 });
  const session = await tab.open('vt101', PRACTICE);
  await world.pass(1000);
  assert.equal(session.settings.inUse.columns, 80);
  await session.connect(target('vax'));
  assert.equal(session.settings.inUse.columns, 132);
});

test('"Open another" keeps the preset', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const first = await tab.open('displaywriter', PRACTICE, 'practice-cmc');
  await tab.manager.openAnother(first);
  assert.notEqual(tab.session, first);
  assert.equal(tab.session.settings.inUse.protocol, 'cmc');
});
