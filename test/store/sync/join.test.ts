import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { exportSetups } from '../../../src/store/file/export.ts';
import { applyImport, planImport } from '../../../src/store/file/import.ts';
import { createSetup, deleteSetup, undelete } from '../../../src/store/manage.ts';
import { leaveGroup } from '../../../src/store/sync/group.ts';
import { deviceOf, groupOf, syncAll, syncServer } from './support.ts';

const names = ({ setups }) => setups.list().map(({ name }) => name);

const inBrief = (planned) =>
  planned.map(({ action, name, changes }) => [
    `${action} ${name}`,
    ...changes.map(({ field, before, after }) => [field, before, after]),
  ]);

/** A group of one, and a device outside it that has imported the group's export. */
async function afterImport(t) {
  const relay = await syncServer(t);
  const [member] = await groupOf(relay, 0);
  member.set({ speed: 300 });
  const vax = createSetup(member.setups, 'vt101', 'VAX', { speed: 1200 });
  member.setups.editMacro(vax, 'm1', { text: 'dir' });
  await member.sync();
  const file = Buffer.from((await exportSetups(member.setups, true)).text);
  const joiner = deviceOf(relay);
  relay.time += 1000;
  joiner.setups.defaultFor('vt101', 'DEC VT101');
  await applyImport(joiner.setups, await planImport(joiner.setups, file));
  return { relay, member, joiner, vax };
}

test('setups that the group deleted do not come back through an old export', async (t) => {
  const { member, joiner, vax } = await afterImport(t);
  for (const id of [vax, 'vt101']) deleteSetup(member.setups, id);
  await member.sync();
  joiner.setups.storeSettings(vax, { answerback: 'only here' });
  let shown;
  await joiner.join(member, (plan) => Boolean((shown = plan)));
  await syncAll(joiner, member);
  assert.deepEqual(inBrief(shown.onDevice), [['delete DEC VT101'], ['delete VAX']]);
  assert.deepEqual([shown.inGroup, names(member), names(joiner)], [[], [], []]);
  assert.doesNotMatch(JSON.stringify(member.store.state.registers), /only here/);

  undelete(joiner.setups, vax, joiner.store.state.history.find((it) => it.setup === vax).before);
  await syncAll(joiner, member);
  const { settings, macros } = member.setups.get(vax);
  assert.deepEqual([settings, macros.m1.text], [{ speed: 1200, answerback: 'only here' }, 'dir']);
});

test('nor does a macro that the group cleared, but one that was typed here is added', async (t) => {
  const { member, joiner, vax } = await afterImport(t);
  member.setups.editMacro(vax, 'm2', { text: 'gone' });
  member.setups.write(vax, { 'macro/m1': null, 'macro/m2': null });
  await member.sync();
  joiner.setups.editMacro(vax, 'm2', { text: 'mine' });
  await joiner.join(member);
  await syncAll(joiner, member);
  for (const { setups } of [joiner, member]) {
    assert.deepEqual(setups.get(vax).macros, { m2: { label: '', text: 'mine', secret: false } });
  }
});

test('the plan lists both sides, and declining it changes neither', async (t) => {
  const { relay, member, joiner } = await afterImport(t);
  joiner.set({ speed: 9600, autoWrap: false });
  createSetup(joiner.setups, 'qvt103', 'Mine');
  const snapshot = () => [structuredClone(joiner.store.state), readFileSync(relay.blobPath())];
  const before = snapshot();
  let shown;
  assert.equal(await joiner.join(member, (plan) => !(shown = plan)), false);
  assert.deepEqual(inBrief(shown.onDevice), [['change DEC VT101', ['setting/speed', 9600, 300]]]);
  assert.deepEqual(inBrief(shown.inGroup), [
    ['change DEC VT101', ['setting/autoWrap', undefined, false]],
    ['add Mine'],
  ]);
  assert.deepEqual(snapshot(), before);
});

test('a plan that went out of date while it was shown is shown again', async (t) => {
  const { member, joiner } = await afterImport(t);
  joiner.set({ speed: 9600 });
  const shown = [];
  await joiner.join(member, async ({ onDevice }, isRevised) => {
    shown.push([onDevice[0].changes[0].after, isRevised]);
    member.set({ speed: 2400 });
    await member.sync();
    return true;
  });
  assert.deepEqual(shown, [
    [300, false],
    [2400, true],
  ]);
});

test('a device that has nothing to lose or to add is not asked', async (t) => {
  const { relay, member, joiner } = await afterImport(t);
  for (const device of [joiner, deviceOf(relay)]) {
    assert.equal(await device.join(member, () => assert.fail('asked')), true);
    assert.deepEqual(device.setups.list(), member.setups.list());
  }
});

test('a device that left and joins again does not bring back what was deleted meanwhile', async (t) => {
  const [member, other] = await groupOf(await syncServer(t), 0, 0);
  member.set({ speed: 300 });
  await syncAll(member, other);
  await leaveGroup(other.store);
  deleteSetup(member.setups, 'vt101');
  await member.sync();
  await other.join(member);
  await syncAll(other, member);
  assert.deepEqual([names(member), names(other)], [[], []]);
});

test('all that a join overwrites can be brought back, in any number of setups', async (t) => {
  const relay = await syncServer(t);
  const [[member], joiner] = [await groupOf(relay, 0), deviceOf(relay)];
  for (let count = 0; count < 50; count++) {
    member.setups.write(`s${count}`, { model: 'vt101', name: 'Theirs' });
    joiner.setups.write(`s${count}`, { model: 'vt101', name: 'Mine' });
  }
  await member.sync();
  await joiner.join(member);
  assert.equal(
    joiner.store.state.history.filter(({ before }) => before.name === 'Mine').length,
    50,
  );
});
