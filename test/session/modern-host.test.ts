import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defaultsOf } from '../../src/core/settings.ts';
import { PACING } from '../../src/tools/text/pacing.ts';
import { planText } from '../../src/tools/text/plan.ts';
import { paperText } from '../../src/tools/overstrikes.ts';
import { createWorld, press, screenOf, target } from './rig.ts';

const CHECK_MARK = '\xe2\x9c\x93';

test('the adapter is offered once, frees the keyboard, and stays on after a crash in mid-character', async (t) => {
  const world = createWorld(t);
  let tab = await world.openTab();
  const session = await tab.open('vt101', target('tcp'), 'unix');
  const [host, offers] = [world.hostOf(session), []];
  session.on('offer', (offer) => offers.push(offer));
  host.print(CHECK_MARK);
  host.print(CHECK_MARK);
  assert.equal(offers.length, 1);
  offers[0].action.run();
  session.terminal.type('x');
  assert.equal(host.input, 'x');
  host.print('\r\x1b[K\xe2\x94');
  await world.pass(1000);
  tab = await tab.reopen('crash');
  host.print('\x80');
  assert.equal(screenOf(tab.session), '─');
  assert.equal(tab.session.setup.link.modern, true);
});

test('a 3164 under the Unix preset reads a telnet host that sets each top bit', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('ibm3164', target('telnet'), 'unix');
  world.hostOf(session).print('\xec\xef\xe7\xe9\xee\xba');
  assert.equal(screenOf(session), 'login:');
});

for (const [id, lock] of [
  ['vt101', 'caps-lock'],
  ['qvt103', 'caps-lock'],
  ['ibm3101', 'shift-lock'],
  ['ibm3164', 'caps-lock'],
  ['displaywriter', 'lock'],
]) {
  test(`the ${id}'s ${lock} leaves a pasted password as it is`, async (t) => {
    const world = createWorld(t);
    const session = await (await world.openTab()).open(id, target('tcp'), 'unix');
    press(session, lock);
    session.paste.add('Pass1', defaultsOf(PACING));
    await world.pass(500);
    press(session, 'a');
    await world.pass(500);
    assert.equal(world.hostOf(session).input, 'Pass1A');
  });
}

test('a pound sign is reported on a US VT101, and typed on a UK one', async (t) => {
  const { terminal } = await (await createWorld(t).openTab()).open('vt101', target('tcp'));
  assert.equal(planText(terminal.station, '£').unsendable.length, 1);
  terminal.configure({ characterSet: 'uk' });
  assert.deepEqual(planText(terminal.station, '£'), { text: '£', unsendable: [] });
});

test("a German 3101's paper has its national letters", async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('ibm3101', target('tcp'), 'unix');
  session.terminal.configure({ language: 'german' });
  world.hostOf(session).print('M}~ig\x1bU');
  assert.equal(paperText(session.paper.sheets).trim(), 'Müßig');
});
