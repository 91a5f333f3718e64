import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { deleteSetup } from '../../../src/store/manage.ts';
import { firstReleaseDevice } from './first-release.ts';
import { deviceOf, groupOf, syncAll, syncServer } from './support.ts';

const FIRST = { label: 'Dir', text: 'dir\r', secret: false };
const EDITS = { label: 'List', text: 'ls\r', secret: true };

function withMacro(device) {
  return Object.assign(device, {
    macro: () => device.setups.get('vax')?.macros.m1,
    editMacro: (changes) => device.setups.editMacro('vax', 'm1', changes),
    write: (fields) => device.setups.write('vax', fields),
  });
}

/** Two devices of this release and one of the first, which share a macro that `maker` made. */
async function mixedGroup(t, maker = 'a') {
  const relay = await syncServer(t);
  const [a, b] = (await groupOf(relay, 0, 0)).map(withMacro);
  const old = await firstReleaseDevice(relay, a.store.state.group);
  const group = {
    relay,
    a,
    b,
    old,
    edit(device, changes) {
      relay.time += 1000;
      device.editMacro(changes);
    },
    async agreeOn(macro) {
      await syncAll(a, b, old);
      assert.deepEqual([a.macro(), b.macro(), old.macro()], [macro, macro, macro]);
      const blob = readFileSync(relay.blobPath());
      await syncAll(a, b, old);
      assert.deepEqual(readFileSync(relay.blobPath()), blob, 'the devices keep writing');
    },
  };
  group[maker].write({ model: 'vt101', name: 'VAX' });
  group.edit(group[maker], FIRST);
  await group.agreeOn(FIRST);
  return group;
}

const pairsOf = (items) => items.flatMap((one) => items.map((other) => [one, other]));

for (const maker of ['a', 'old']) {
  for (const [earlier, later] of [
    ['a', 'b'],
    ['a', 'old'],
    ['old', 'a'],
  ]) {
    test(`offline edits on ${earlier} and then ${later} merge by part, in a macro that ${maker} made`, async (t) => {
      for (const [one, other] of pairsOf(Object.keys(EDITS))) {
        for (const firstToSync of [earlier, later]) {
          const group = await mixedGroup(t, maker);
          const first = { [one]: one === other && one !== 'secret' ? 'lost' : EDITS[one] };
          group.edit(group[earlier], first);
          group.edit(group[later], { [other]: EDITS[other] });
          await group[firstToSync].sync();
          await group.agreeOn({ ...FIRST, ...first, [other]: EDITS[other] });
        }
      }
    });
  }
}

test('a text that lost to a later one is among the earlier versions', async (t) => {
  const { a, b, edit, agreeOn } = await mixedGroup(t);
  edit(a, { text: 'early' });
  edit(b, { text: 'late' });
  await agreeOn({ ...FIRST, text: 'late' });
  assert.deepEqual(a.store.state.history[0].before, { 'macro/m1': { ...FIRST, text: 'early' } });
});

test('the first release can set a part back, bring back a whole version, and clear the macro', async (t) => {
  const { a, old, edit, agreeOn } = await mixedGroup(t);
  for (const macro of [{ ...FIRST, text: 'ls\r' }, EDITS]) {
    edit(a, macro);
    await agreeOn(macro);
    edit(old, FIRST);
    await agreeOn(FIRST);
  }
  edit(old, { label: '', text: '' });
  await agreeOn(undefined);
});

test("the first release's label edit undoes none of the text edits that it missed", async (t) => {
  const { a, old, edit, agreeOn } = await mixedGroup(t);
  for (let count = 1; count <= 10; count++) {
    edit(a, { text: `text ${count}` });
    await a.sync();
  }
  edit(old, { label: 'List' });
  await agreeOn({ ...FIRST, label: 'List', text: 'text 10' });
});

test('an edit that waited on a device while it was upgraded merges by part', async (t) => {
  const { a, b, old, edit } = await mixedGroup(t, 'old');
  edit(a, { text: 'ls\r' });
  edit(old, { label: 'List' });
  await b.store.update((state) => (state.registers = structuredClone(old.registers())));
  await syncAll(a, b);
  for (const device of [a, b]) assert.deepEqual(device.macro(), { ...EDITS, secret: false });
});

test('the first release holds a secret text only in the macro that is marked secret', async (t) => {
  const { a, old, edit, agreeOn } = await mixedGroup(t);
  edit(a, { text: 'swordfish', secret: true });
  edit(old, { label: 'Login' });
  await agreeOn({ label: 'Login', text: 'swordfish', secret: true });
  assert.equal(old.visible().match(/swordfish/g).length, 1);
});

for (const clearer of ['b', 'old']) {
  test(`a secret text stays secret when it outlives the macro that ${clearer} cleared`, async (t) => {
    const group = await mixedGroup(t);
    const { a, relay, edit, agreeOn } = group;
    edit(a, { secret: true });
    await agreeOn({ ...FIRST, secret: true });
    relay.time += 1000;
    group[clearer].write({ 'macro/m1': null });
    edit(a, { text: 'swordfish' });
    await agreeOn({ label: '', text: 'swordfish', secret: true });
    edit(group[clearer], { secret: false });
    await agreeOn({ label: '', text: 'swordfish', secret: false });
  });
}

test("a deleted setup leaves no macro's text in what syncs", async (t) => {
  const { a, b, agreeOn } = await mixedGroup(t);
  deleteSetup(a.setups, 'vax');
  await agreeOn(undefined);
  assert.doesNotMatch(JSON.stringify(b.store.state.registers), /dir/i);
});

test("a joining device takes the group's macro, however late it edited its own", async (t) => {
  const { a, relay, edit, agreeOn } = await mixedGroup(t);
  const late = withMacro(deviceOf(relay));
  late.write({ model: 'vt101', name: 'VAX' });
  edit(late, EDITS);
  await late.join(a);
  await syncAll(late);
  await agreeOn(FIRST);
  assert.deepEqual(late.macro(), FIRST);
});

test('in any order of edits and syncs, each part ends as its latest edit', (t) => {
  const anyStep = fc.record({
    device: fc.constantFrom('a', 'b', 'old'),
    action: fc.constantFrom('label', 'text', 'sync', 'sync'),
    losesBlob: fc.nat(19).map((number) => number === 19),
  });
  const play = async (maker, steps) => {
    const group = await mixedGroup(t, maker);
    const expected = { ...FIRST };
    let oldHasEdited = false;
    for (const [number, { device, action, losesBlob }] of steps.entries()) {
      if (action === 'sync') {
        if (losesBlob) rmSync(group.relay.blobPath());
        await group[device].sync();
        continue;
      }
      // The first release gives all its edits of a macro the time of the last, so it makes one.
      if (device === 'old' && oldHasEdited) continue;
      oldHasEdited ||= device === 'old';
      expected[action] = `edit ${number}`;
      group.edit(group[device], { [action]: expected[action] });
    }
    await group.agreeOn(expected);
  };
  return fc.assert(
    fc.asyncProperty(fc.constantFrom('a', 'old'), fc.array(anyStep, { minLength: 12 }), play),
    { seed: 2, numRuns: 25 * Number(process.env.FUZZ_RUNS ?? 1) },
  );
});
