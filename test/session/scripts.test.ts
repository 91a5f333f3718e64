import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { scriptFromReadable, scriptToReadable, stepsOf } from '../../src/store/script.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { createWorld, target } from './rig.ts';

const LOGIN =
  'ATDT5551234<CR><WAIT "CONNECT"><PAUSE 1><CR><WAIT "login:">guest<CR><WAIT "word:">sesame<CR>';

/** A Hayes modem with a Unix behind it: each line that it is sent has its answer, after a delay. */
const DIALOGUE = [
  ['ATDT5551234\r', 8000, '\r\nCONNECT 2400\r\n'],
  ['\r', 500, 'login: '],
  ['guest\r', 500, 'Password:'],
  ['sesame\r', 0, '$ '],
];

test('a setup dials a modem and logs in, once the user allows it, and not again after a reload', async (t) => {
  const world = createWorld(t);
  let tab = await world.openTab();
  const { id } = tab.manager.setupFor('vt101');
  tab.setups.write(id, {
    link: target('modem'),
    loginMacro: 'm1',
    'macro/m1': { label: '', text: scriptFromReadable(LOGIN), secret: true },
  });
  const [offers, shown] = [[], []];
  tab.manager.on('opened', (session) => session.on('offer', (offer) => offers.push(offer)));
  const session = await tab.open('vt101');
  const host = world.hostOf(session);
  await world.pass(1000);
  assert.equal(host.input, '');
  session.macros.on('change', () => shown.push(session.macros.running?.doing));
  offers[0].action.run();
  for (const [expected, delay, answer] of DIALOGUE) {
    for (let turn = 0; turn < 20 + delay / 100; turn++) await world.pass(100);
    assert.equal(host.input, expected);
    host.input = '';
    host.print(answer);
    for (let turn = 0; turn < 60; turn++) await world.pass(20);
  }
  assert.ok(shown.includes('Waiting for “CONNECT”'));
  assert.doesNotMatch(JSON.stringify([shown, offers]), /sesame/);

  tab = await tab.reopen();
  await world.pass(1000);
  assert.equal(host.input, '');
  await tab.session.dial();
  for (let turn = 0; turn < 5; turn++) await world.pass(100);
  assert.equal(world.hostOf(tab.session).input, 'ATDT5551234\r');
  await world.pass(61_000);
  assert.match(tab.notices.at(-1), /step 2 of 8: “CONNECT” did not come within 60 s/);
});

test('a macro of the first release is only typing, also after it has been edited', () => {
  const piece = fc.constantFrom(
    '<',
    '>',
    '"',
    ' ',
    '\r',
    'a',
    'WAIT "x"',
    '<BREAK>',
    '<pause 1>',
    '<LT>',
    '<WAIT y>',
    '<CR>',
  );
  const property = fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
    const text = pieces.join('');
    assert.deepEqual(stepsOf(scriptFromReadable(scriptToReadable(text))), [{ kind: 'type', text }]);
  });
  fc.assert(property, RUNS(500));
  assert.deepEqual(stepsOf(scriptFromReadable('<wait "A> "><BREAK>')), [
    { kind: 'wait', text: 'A> ' },
    { kind: 'break' },
  ]);
});

async function running(t, readable, secret = false) {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('vt101', target('tcp'));
  const host = world.hostOf(session);
  void session.macros.run({ label: '', text: scriptFromReadable(readable), secret });
  for (let turn = 0; turn < 30; turn++) await world.pass(100);
  return { tab, session, host };
}

test('a secret macro that waits for its own echo does not show it', async (t) => {
  const { tab } = await running(t, '<TIMEOUT 1>pw=hunter2<CR><WAIT "HUNTER2 ok">', true);
  assert.match(tab.notices.at(-1), /a secret text did not come/);
});

test('on a network link, HANGUP closes the connection, and nothing more is typed', async (t) => {
  const { host } = await running(t, 'bye<CR><HANGUP>more');
  assert.deepEqual([host.input, host.isHungUp], ['bye\r', true]);
});
