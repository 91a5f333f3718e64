import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createSetup, deleteSetup, renameSetup } from '../../../src/store/manage.ts';
import { newCode } from '../../../src/store/sync/code.ts';
import { joinGroup } from '../../../src/store/sync/group.ts';
import groupV1 from './fixtures/group-v1.json';
import { DAY, deviceOf, groupOf, syncAll, syncServer } from './support.ts';

test('edits to different settings both survive; for the same one the later wins', async (t) => {
  const [a, b] = await groupOf(await syncServer(t), 0, 0);
  a.set({ speed: 300, answerback: 'early' });
  b.set({ online: false, answerback: 'late' });
  await syncAll(b, a);
  for (const device of [a, b]) {
    assert.deepEqual(device.settings(), { speed: 300, online: false, answerback: 'late' });
  }
  const [{ cause, before }] = a.store.state.history;
  assert.deepEqual([cause, before], ['sync', { 'setting/answerback': 'early' }]);
});

for (const skew of [DAY, -DAY]) {
  test(`a clock that is ${skew / DAY} day out gains and loses nothing`, async (t) => {
    const [right, wrong] = await groupOf(await syncServer(t), 0, 0);
    wrong.skew = skew;
    wrong.set({ speed: 300 });
    right.set({ speed: 1200, answerback: 'early' });
    wrong.set({ answerback: 'late' });
    await syncAll(wrong, right);
    assert.deepEqual(right.settings(), { speed: 1200, answerback: 'late' });
  });
}

test('an edit made under a fast clock that was then put right is not in the future', async (t) => {
  const [a, b] = await groupOf(await syncServer(t), DAY, 0);
  a.set({ speed: 300 });
  a.skew = 0;
  await a.sync();
  b.set({ speed: 1200 });
  await syncAll(b, a);
  assert.equal(a.settings().speed, 1200);
});

test("an edit made after seeing another beats it, even if the relay's clock went back", async (t) => {
  const relay = await syncServer(t);
  const [a, b] = await groupOf(relay, 0, 0);
  a.set({ speed: 9600 });
  await syncAll(a, b);
  relay.time -= DAY;
  b.set({ speed: 1200 });
  await syncAll(a, b);
  assert.equal(a.settings().speed, 1200);
});

test('edits of the same instant end alike everywhere', async (t) => {
  const relay = await syncServer(t);
  const [a, b] = await groupOf(relay, 0, 0);
  a.set({ speed: 300 });
  relay.time -= 1000;
  b.set({ speed: 1200 });
  await syncAll(a, b);
  assert.deepEqual(a.settings(), b.settings());
});

test('a wiped device gets the setups back and erases nothing, whatever it did first', async (t) => {
  const relay = await syncServer(t);
  const [old] = await groupOf(relay, 0);
  old.set({ speed: 300, answerback: 'mine' });
  renameSetup(old.setups, 'vt101', 'PDP-11');
  old.setups.defaultFor('qvt103', 'Qume QVT-103');
  await old.sync();
  const before = old.setups.list();

  const wiped = deviceOf(relay);
  wiped.set({ speed: 9600, answerback: '' });
  deleteSetup(wiped.setups, wiped.setups.defaultFor('qvt103', 'Qume QVT-103').id);
  createSetup(wiped.setups, 'vt101', 'Zork');
  await wiped.join(old);
  await syncAll(wiped, old);

  assert.deepEqual(old.setups.list().slice(0, 2), before);
  assert.equal(old.setups.list()[2].name, 'Zork');
  assert.deepEqual(wiped.setups.list(), old.setups.list());
  assert.equal(wiped.store.state.history[0].before['setting/speed'], 9600);
});

test("a group's delete does not erase a joining device's own setup of that model", async (t) => {
  const relay = await syncServer(t);
  const fresh = deviceOf(relay);
  fresh.set({ speed: 300 });
  const [old] = await groupOf(relay, 0);
  old.set({ speed: 1200 });
  deleteSetup(old.setups, 'vt101');
  await old.sync();
  await fresh.join(old);
  await syncAll(fresh, old);
  assert.deepEqual(fresh.settings(), { speed: 300 });
});

test('a relay that serves an old copy undoes nothing, and is healed', async (t) => {
  const relay = await syncServer(t);
  const [a] = await groupOf(relay, 0);
  a.set({ speed: 300 });
  const doomed = createSetup(a.setups, 'vt101', 'Doomed');
  await a.sync();
  const oldCopy = readFileSync(relay.blobPath());
  a.set({ speed: 1200 });
  deleteSetup(a.setups, doomed);
  await a.sync();

  writeFileSync(relay.blobPath(), oldCopy);
  await a.sync();
  const late = deviceOf(relay);
  await late.join(a);
  assert.deepEqual(
    late.setups.list().map(({ settings }) => settings),
    [{ speed: 1200 }],
  );
});

test('a relay that lost its data is healed', async (t) => {
  const relay = await syncServer(t);
  const [a] = await groupOf(relay, 0);
  a.set({ speed: 300 });
  await a.sync();
  rmSync(relay.folder, { recursive: true });
  await a.sync();
  const late = deviceOf(relay);
  await late.join(a);
  assert.deepEqual(late.settings(), { speed: 300 });
});

test('values that this version does not know pass through it untouched', async (t) => {
  const relay = await syncServer(t);
  const [newer, older] = await groupOf(relay, 0, 0);
  newer.set({ hologram: { depth: [1, 2] } });
  newer.setups.write('vt101', { 'theme/night': 'dim', 'macro/m1': 7 });
  await syncAll(newer, older);
  older.set({ speed: 300 });
  rmSync(relay.folder, { recursive: true });
  await older.sync();

  const late = deviceOf(relay);
  await late.join(older);
  assert.deepEqual(late.settings(), { hologram: { depth: [1, 2] }, speed: 300 });
  assert.equal(late.store.state.registers['vt101/theme/night'].value, 'dim');
  assert.equal(late.store.state.registers['vt101/macro/m1'].value, 7);
});

test("the relay's folder shows no name, key text or code", async (t) => {
  const relay = await syncServer(t);
  const [a] = await groupOf(relay, 0);
  createSetup(a.setups, 'qvt103', 'Payroll mainframe', { f1: 'open sesame' });
  await a.sync();
  const held = readdirSync(relay.folder) + readFileSync(relay.blobPath(), 'latin1');
  assert.ok(held.length > 200);
  for (const text of ['Payroll', 'sesame', 'qvt103', a.store.state.group.code]) {
    assert.ok(!held.toLowerCase().includes(text.toLowerCase()), text);
  }
});

test('a right code for a group that is not there joins nothing', async (t) => {
  const relay = await syncServer(t);
  const { store, transport } = deviceOf(relay);
  await assert.rejects(
    joinGroup(store, transport, relay.url, newCode()),
    /no group with that code/,
  );
  assert.equal(store.state.group, undefined);
});

test('setups too large for a group are refused with the limit', async (t) => {
  const [a] = await groupOf(await syncServer(t), 0);
  a.set({ essay: 'x'.repeat(2 ** 21) });
  await assert.rejects(a.sync(), { kind: 'failed', message: /2 MiB/ });
});

test('a version 1 blob opens', async (t) => {
  const relay = await syncServer(t);
  mkdirSync(relay.folder);
  writeFileSync(join(relay.folder, groupV1.file), groupV1.base64, 'base64');
  const { store, setups, transport } = deviceOf(relay);
  await joinGroup(store, transport, relay.url, groupV1.code);
  const { name, model, settings } = setups.get('vax');
  assert.deepEqual([name, model, settings], ['VAX', 'vt101', { answerback: 'hello\r' }]);
});
