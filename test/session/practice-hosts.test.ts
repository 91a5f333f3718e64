import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createWorld, PRACTICE, screenOf } from './rig.ts';

test('the 3101’s host follows switch 11, and says when it has emptied the password', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('ibm3101', PRACTICE);
  for (const [mode, shown] of [
    ['char', /needs block mode/],
    ['block', /ORDER ENTRY/],
  ]) {
    session.settings.store({ mode });
    await world.pass(500);
    assert.match(screenOf(session), shown);
  }
  session.terminal.type('\t\t\t\t\tgreen');
  session.terminal.tap({ key: 'send' });
  await world.pass(500);
  assert.match(screenOf(session), /The password was emptied/);
});

test('the VT101’s menu answers a letter', async (t) => {
  const world = createWorld(t);
  const session = await (await world.openTab()).open('vt101', PRACTICE);
  await world.pass(500);
  session.terminal.type('a');
  await world.pass(500);
  assert.match(screenOf(session), /only a digit, from 1 to 6/);
});
