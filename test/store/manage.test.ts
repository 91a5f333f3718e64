import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  createSetup,
  deleteSetup,
  duplicateSetup,
  renameSetup,
  undelete,
} from '../../src/store/manage.ts';
import { memorySetups } from './support.ts';

const names = (setups) => setups.list().map(({ name }) => name);

test('setups are listed by name, with numbers in their order', () => {
  const setups = memorySetups();
  for (const name of ['vax 10', 'CICS', 'vax 9']) createSetup(setups, 'vt101', name);
  assert.deepEqual(names(setups), ['CICS', 'vax 9', 'vax 10']);
});

test('a copy has everything, even what this version does not know, and a name of its own', () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', 'VAX', { speed: 300, hologram: 3 });
  const copy = duplicateSetup(setups, id);
  duplicateSetup(setups, copy);
  setups.storeSettings(id, { speed: 1200 });
  assert.deepEqual(names(setups), ['VAX', 'VAX copy', 'VAX copy 2']);
  assert.deepEqual(setups.get(copy).settings, { speed: 300, hologram: 3 });
});

test('a name is tidied, and an empty or long one is refused', () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', '  The\n VAX ');
  assert.throws(() => renameSetup(setups, id, ' \t'), /needs a name/);
  assert.throws(() => renameSetup(setups, id, 'x'.repeat(61)), /60 characters/);
  assert.deepEqual(names(setups), ['The VAX']);
});

test('a delete leaves no text in what syncs, and its undo brings all back', () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', 'VAX', { answerback: 'sesame' });
  const before = setups.get(id);
  const undo = deleteSetup(setups, id);
  assert.deepEqual(setups.list(), []);
  assert.doesNotMatch(JSON.stringify(setups.store.state.registers), /sesame|VAX/);
  undo();
  assert.deepEqual(setups.list(), [before]);
});

test("a model's setup starts afresh after a delete, and the undo does not overwrite it", () => {
  const setups = memorySetups();
  setups.storeSettings(setups.defaultFor('vt101', 'DEC VT101').id, { speed: 300 });
  const undo = deleteSetup(setups, 'vt101');
  assert.deepEqual(setups.defaultFor('vt101', 'DEC VT101').settings, {});
  undo();
  assert.deepEqual(setups.get('vt101').settings, {});
  assert.equal(setups.list().filter(({ settings }) => settings.speed === 300).length, 1);
});

for (const kind of ['named', 'default', 'default, made afresh']) {
  test(`an undo after bringing back makes no duplicate (${kind})`, () => {
    const setups = memorySetups();
    const makeDefault = () => setups.defaultFor('vt101', 'DEC VT101').id;
    const id = kind === 'named' ? createSetup(setups, 'vt101', 'VAX') : makeDefault();
    setups.storeSettings(id, { speed: 300 });
    const undo = deleteSetup(setups, id);
    if (kind === 'default, made afresh') makeDefault();
    undelete(setups, id, setups.store.state.history[0].before);
    const back = setups.list().find(({ settings }) => settings.speed === 300);
    setups.storeSettings(back.id, { speed: 1200 });
    const before = setups.list();
    undo();
    assert.deepEqual(setups.list(), before);
  });
}

test('the 201st setup is refused', () => {
  const setups = memorySetups();
  for (let i = 0; i < 200; i++) createSetup(setups, 'vt101', `host ${i}`);
  assert.throws(() => createSetup(setups, 'vt101', 'one more'), /200 setups/);
});

test('a setup stays the same object while another changes', async () => {
  const setups = memorySetups();
  const [one, other] = ['a', 'b'].map((name) => setups.get(createSetup(setups, 'vt101', name)));
  setups.storeSettings(other.id, { speed: 300 });
  await setups.store.settle();
  assert.equal(setups.get(one.id), one);
  assert.notEqual(setups.get(other.id), other);
});

test('many edits do not push a deleted setup out of the earlier versions', () => {
  const setups = memorySetups();
  deleteSetup(setups, createSetup(setups, 'vt101', 'VAX'));
  const id = createSetup(setups, 'qvt103', 'Qume');
  for (let i = 0; i < 100; i++) setups.storeSettings(id, { f1: `${i}` });
  const { history } = setups.store.state;
  assert.equal(history.length, 31);
  assert.deepEqual(history[0].before, { 'setting/f1': '98' });
  assert.deepEqual(history.at(-1).before, { model: 'vt101', name: 'VAX' });
});
