import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODELS } from '../../../src/registry.ts';
import { createWorld, historyOf, LOCAL, PRACTICE, press, screenOf, target } from '../rig.ts';

const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);

for (const how of ['close', 'crash']) {
  test(`each line of a printing host is in the history once, across a ${how} at any time`, async (t) => {
    const world = createWorld(t);
    let tab = await world.openTab();
    const host = world.hostOf(await tab.open('vt101', target('vax')));
    for (const [index, line] of numbered(300).entries()) {
      host.print(`${line}\r\n`);
      await world.pass(50);
      if (index % 74 === 0) tab.hide();
      if (index % 37 === 0) tab = await tab.reopen(how);
    }
    await world.pass(1000);
    assert.deepEqual(historyOf(tab.session), numbered(300));
  });
}

for (const { id } of MODELS) {
  test(`with a full history, the ${id} stores under 10 kB for a line and nothing when idle`, async (t) => {
    const world = createWorld(t);
    const tab = await world.openTab();
    const session = await tab.open(id, target('vax'), 'unix');
    const host = world.hostOf(session);
    session.scrollback.addLines(numbered(11_000));
    host.print(
      `${'A line of ordinary length, as a listing has. '.padEnd(70, 'x')}\r\n`.repeat(300),
    );
    await world.pass(10_000);
    tab.device.bytesWritten = 0;
    await world.pass(60_000);
    assert.equal(tab.device.bytesWritten, 0);
    host.print('one more\r\n');
    await world.pass(2000);
    assert.ok(
      tab.device.bytesWritten > 0 && tab.device.bytesWritten < 10_000,
      `${tab.device.bytesWritten}`,
    );
    assert.equal(screenOf((await tab.reopen('crash')).session), screenOf(session));
  });

  test(`the ${id} keeps a wrapped line whole in its history`, async (t) => {
    const world = createWorld(t);
    const session = await (await world.openTab()).open(id, target('vax'), 'unix');
    const long = `10 PRINT "${'word '.repeat(40)}"`;
    world.hostOf(session).print(`${long}\r\n${'\r\n'.repeat(30)}`);
    await world.pass(10_000);
    assert.equal(historyOf(session)[0], long);
  });
}

test('a local screen, the order of the tabs, a draft and a recording survive a reload', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const first = await tab.open('vt101', LOCAL);
  first.recorder.start('demo', true);
  first.terminal.type('kept');
  first.draft = 'not yet sent';
  await tab.open('ibm3164', LOCAL);
  tab.manager.activate(first);
  const { manager, session } = await tab.reopen();
  assert.deepEqual(
    manager.sessions.map(({ model }) => model.id),
    ['vt101', 'ibm3164'],
  );
  assert.deepEqual([screenOf(session), session.draft], ['kept', 'not yet sent']);
  session.recorder.stop();
  assert.match(await manager.recordings.textOf(manager.recordings.recordings[0]), /"demo"/);
});

test('a half-filled practice form comes back, and its host takes it', async (t) => {
  const world = createWorld(t);
  let tab = await world.openTab();
  press(await tab.open('qvt103', PRACTICE), '1');
  await world.pass(1000);
  tab.session.terminal.type('Ada\t\t5\t\tjams');
  tab = await tab.reopen();
  assert.match(screenOf(tab.session), /Customer +Ada/);
  press(tab.session, 'enter');
  await world.pass(2000);
  assert.match(screenOf(tab.session), /Ticket 103 is open/);
});

test('with storage full the user is told once, and a crash still loses nothing', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const host = world.hostOf(await tab.open('vt101', target('vax')));
  tab.device.isFull = true;
  for (const line of numbered(40)) {
    host.print(`${line}\r\n`);
    await world.pass(250);
  }
  assert.equal(tab.notices.filter((text) => /storage is full/.test(text)).length, 1);
  assert.deepEqual(historyOf((await tab.reopen('crash')).session), numbered(40));
});

test('a closed terminal leaves nothing stored', async (t) => {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('displaywriter', PRACTICE);
  await world.pass(5000);
  const { device } = tab.manager.environment;
  assert.notDeepEqual(await device.entries(''), []);
  session.close();
  await world.pass();
  assert.deepEqual(await device.entries(''), []);
});
