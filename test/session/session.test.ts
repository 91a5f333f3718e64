import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { defaultsOf } from '../../src/core/settings.ts';
import { PACING } from '../../src/tools/text/pacing.ts';
import { createWorld, historyOf, LOCAL, PRACTICE, press, screenOf, target } from './rig.ts';

test('a new host gets a clean terminal, and the old screen goes to the history', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('qvt103', PRACTICE);
  press(session, '1');
  await world.pass(1000);
  await session.connect(target('vax'));
  assert.equal(screenOf(session), '');
  assert.match(historyOf(session).join('\n'), /Customer/);
  const lines = Array.from({ length: 20 }, (_, n) => `row ${n}`);
  world.hostOf(session).print(lines.join('\r\n'));
  await world.pass(5000);
  assert.equal(screenOf(session), lines.join('\n'));
});

test('connecting again to the same host keeps the screen', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('vt101', target('vax'));
  world.hostOf(session).print('$ ');
  world.hostOf(session).drop();
  await session.dial();
  assert.equal(screenOf(session), '$');
});

test('a double tap opens one terminal, and a tap on an open one keeps it', async (t) => {
  const tab = await createWorld(t).openTab();
  const [session] = await Promise.all([tab.open('vt101', LOCAL), tab.open('vt101', LOCAL)]);
  session.terminal.type('notes');
  await tab.open('vt101', target('vax'));
  assert.deepEqual(tab.manager.sessions.map(screenOf), ['notes', '']);
});

test('what closing would lose is named', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  assert.deepEqual((await tab.open('qvt103', PRACTICE)).losses(), []);
  const session = await tab.open('vt101', target('vax'));
  world.hostOf(session).print('hello');
  assert.deepEqual(session.losses(), ['its connection', 'its screen and history']);
});

test('a paste waits while the network is down, and Cancel is final', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('vt101', target('vax'));
  const host = world.hostOf(session);
  session.paste.add('x'.repeat(5000), defaultsOf(PACING));
  await world.pass(500);
  host.isStalled = true;
  await world.pass(500);
  const [{ typed }, arrived] = [session.paste.progress, host.input];
  await world.pass(5000);
  assert.deepEqual([session.paste.hold, session.paste.progress.typed], ['network', typed]);
  session.paste.cancel();
  host.isStalled = false;
  await world.pass(5000);
  assert.ok(arrived.length > 0);
  assert.equal(host.input, arrived);
});

test('a reload that ends a paste says how far it got', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('vt101', target('vax'));
  session.paste.add('x'.repeat(5000), defaultsOf(PACING));
  await world.pass(1000);
  const { typed } = session.paste.progress;
  assert.match((await tab.reopen()).notices.join(), new RegExp(`after ${typed} of 5,000`));
});

test('a borrower has the raw bytes alone, and the terminal gets its screen and keys back', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('vt101', target('vax'));
  const host = world.hostOf(session);
  let borrowed = '';
  const borrower = {
    backlog: 0,
    receive: (bytes) => (borrowed += toText(bytes)),
    setBlocked() {},
  };
  host.print('before ');
  const giveBack = session.connection.borrow(borrower, { binary: true });
  assert.throws(() => session.connection.borrow(borrower, { binary: true }), /already in use/);
  host.print('\x13\xff');
  session.terminal.type('held');
  session.connection.write(toBytes('raw '));
  giveBack();
  host.print('after');
  await world.pass(100);
  assert.deepEqual(
    [borrowed, host.input, screenOf(session), host.link.binary],
    ['\x13\xff', 'raw held', 'before after', [true, false]],
  );
});
