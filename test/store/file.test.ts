import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { InputError } from '../../src/core/input-error.ts';
import { defaultsOf } from '../../src/core/settings.ts';
import { MODELS } from '../../src/registry.ts';
import { describeField, describeFieldValue } from '../../src/store/describe.ts';
import { exportSetups } from '../../src/store/file/export.ts';
import { applyImport, planImport } from '../../src/store/file/import.ts';
import { createSetup, deleteSetup } from '../../src/store/manage.ts';
import { fileOf, memorySetups } from './support.ts';

const V1 = readFileSync(new URL('fixtures/setups-v1.json', import.meta.url), 'utf8');

async function imported(file, setups = memorySetups()) {
  await applyImport(setups, await planImport(setups, Buffer.from(file)));
  return setups;
}

test('a version 1 file opens', async () => {
  const setups = await imported(V1);
  assert.deepEqual(setups.get('vax'), {
    id: 'vax',
    name: 'Café VAX',
    model: 'vt101',
    settings: { speed: 1200, answerback: 'open sesame\r', tabStops: '5,10', hologram: 'deep' },
    link: { kind: 'relay', target: 'vax' },
    keyLabels: {},
    showMacros: true,
    macros: {
      m1: { label: 'Dir', text: 'dir\r', secret: false },
      m2: { label: 'Login', text: 'swordfish\r', secret: true },
    },
  });
  assert.deepEqual(setups.get('orders').keyLabels, { f1: 'Log on' });
  assert.equal(setups.get('tek').model, 'tek4014');
});

test('an export with secrets gives back the file that was imported', async () => {
  const { text, leftOut } = await exportSetups(await imported(V1), true);
  assert.deepEqual([JSON.parse(text), leftOut], [JSON.parse(V1), 0]);
});

test('an export leaves out secrets, and importing it keeps the ones that are there', async () => {
  const setups = await imported(V1);
  const before = setups.list();
  const { text, leftOut } = await exportSetups(setups, false);
  assert.doesNotMatch(text, /sesame|swordfish|LOGON|deep/);
  assert.match(text, /"text": "dir\\r"/);
  assert.equal(leftOut, 6);
  assert.deepEqual((await imported(text, setups)).list(), before);
});

test('an address with a token is a secret too', async () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', 'Bridge');
  const link = { kind: 'websocket', url: 'wss://example.org/?token=sesame' };
  setups.setLink(id, link);
  const { text } = await exportSetups(setups, false);
  assert.doesNotMatch(text, /sesame/);
  assert.deepEqual((await imported(text, setups)).get(id).link, link);
});

for (const { id: modelId, load } of MODELS) {
  test(`every setting of the ${modelId} comes back from an export`, async () => {
    const settings = defaultsOf((await load()).default.settings);
    const setups = memorySetups();
    const id = createSetup(setups, modelId, 'All', settings);
    const { text } = await exportSetups(setups, true);
    assert.deepEqual(JSON.parse(text).setups[0].settings, settings);
    assert.deepEqual((await imported(text)).get(id).settings, settings);
  });
}

test("a newer device's value for a known setting survives export and import", async () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', 'Fast', { speed: 115200 });
  const { text } = await exportSetups(setups, true);
  assert.deepEqual((await imported(text)).get(id).settings, { speed: 115200 });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
for (const [form, file] of Object.entries({
  'a BOM': `\ufeff${V1}`,
  CRLF: V1.replaceAll('\n', '\r\n'),
  'UTF-16 with a BOM and CRLF': utf16(`\ufeff${V1.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16': utf16(`\ufeff${V1}`).swap16(),
  'UTF-16 with no BOM': utf16(V1),
  'Windows-1252': Buffer.from(V1, 'latin1'),
})) {
  test(`a file saved with ${form} imports the same`, async () => {
    assert.deepEqual((await imported(file)).list(), (await imported(V1)).list());
  });
}

test('the plan shows each change, hides secrets, and changes nothing', async () => {
  const setups = memorySetups();
  const id = createSetup(setups, 'vt101', 'VAX', { speed: 300, autoWrap: false });
  const settings = { speed: '1200', answerback: 'sesame', sped: 1 };
  const file = fileOf([
    { name: 'VAX', model: 'vt101', settings },
    { name: 'New', model: 'vt101' },
  ]);
  const [changed, added] = await planImport(setups, file);
  assert.deepEqual([changed.id, changed.action, added.action], [id, 'change', 'add']);
  const { model, changes } = changed;
  const inWords = ({ field, before, after, unrecognized }) => [
    describeField(model, field),
    ...[before, after].map((value) => describeFieldValue(model, field, value)),
    unrecognized,
  ];
  assert.deepEqual(changes.map(inWords), [
    ['Transmit speed', '300', '1200', false],
    ['Auto wrap', 'Off', 'On', false],
    ['Answerback', 'empty', '••••••', false],
    ['sped', 'none', '1', true],
  ]);
  assert.deepEqual(setups.list().length, 1);
  assert.equal(setups.get(id).settings.speed, 300);
});

test('the order of entries is no change', async () => {
  const backwards = (_, value) =>
    value.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const plan = await planImport(
    await imported(V1),
    Buffer.from(JSON.stringify(JSON.parse(V1, backwards))),
  );
  assert.deepEqual(
    plan.map(({ changes }) => changes),
    [[], [], []],
  );
});

for (const [what, change] of Object.entries({
  'the setup that it changes is deleted': (setups) => deleteSetup(setups, 'vax'),
  'a setup that it matches is deleted': (setups) => deleteSetup(setups, 'orders'),
  'one of its setups is edited': (setups) => setups.storeSettings('vax', { autoWrap: false }),
})) {
  test(`a plan is not carried out once ${what}`, async () => {
    const setups = await imported(V1);
    const file = V1.replace('1200', '2400');
    const plan = await planImport(setups, Buffer.from(file));
    change(setups);
    const before = setups.list();
    assert.equal(await applyImport(setups, plan), false);
    assert.deepEqual(setups.list(), before);
    assert.deepEqual((await imported(file, setups)).list(), (await imported(file)).list());
  });
}

test('a change to a setup that is not in the file leaves its plan good', async () => {
  const setups = memorySetups();
  const plan = await planImport(setups, Buffer.from(V1));
  createSetup(setups, 'vt101', 'Other');
  assert.equal(await applyImport(setups, plan), true);
  assert.equal(setups.list().length, 4);
});

test('what an import overwrote is among the earlier versions', async () => {
  const setups = await imported(V1);
  await imported(V1.replace('1200', '2400'), setups);
  const [{ cause, before }] = setups.store.state.history;
  assert.deepEqual([cause, before], ['import', { 'setting/speed': 1200 }]);
});

const good = { name: 'Good', model: 'vt101' };
const second = (entry) => fileOf([good, { name: 'Bad', model: 'vt101', ...entry }]);
const fullKeys = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`f${n}`, 'x'.repeat(60)]));

for (const [file, message] of [
  ['', /the file is empty/],
  ['{\n"format": "keyclick-setups"\n"version": 1}', /not valid JSON.*line 3/],
  [Buffer.from('{"name": "\x95\x5c"}', 'latin1'), /not valid JSON.*save it as UTF-8/],
  ['{"name": "keyclick"}', /not a file of setups/],
  [fileOf([], { version: 2 }), /version 2, which needs a newer Keyclick/],
  [fileOf({}), /^"setups" must be a list/],
  [fileOf([good, 'x']), /^setup 2 must be an object/],
  [second({ name: undefined }), /^setup 2: "name" is missing/],
  [second({ name: ' ' }), /^setup 2 \(" "\): a setup needs a name/],
  [second({ model: 'vt220' }), /^setup 2 \("Bad"\): unknown model "vt220"; the models are .*vt101/],
  [second({ setings: {} }), /^setup 2 \("Bad"\): "setings" is unknown; .*settings/],
  [second({ settings: [] }), /^setup 2 \("Bad"\): "settings" must be an object/],
  [second({ settings: { speed: 9601 } }), /^setup 2 \("Bad"\): setting speed cannot be 9601.*9600/],
  [second({ link: { kind: 'relay' } }), /^setup 2 \("Bad"\): "link" must .*"target"/],
  [second({ macros: { m13: {} } }), /^setup 2 \("Bad"\): "macros.m13" is unknown/],
  [second({ keyLabels: { f1: 'x'.repeat(13) } }), /"keyLabels.f1" may have 12 characters/],
  [second({ model: 'ibm3164', settings: fullKeys }), /^setup 2 \("Bad"\): .*have room for 256/],
  [second({ id: 'ibm3164' }), /^setup 2 \("Bad"\): the id "ibm3164" belongs to/],
  [fileOf(Array(2).fill({ ...good, id: 'x' })), /^setup 2 \("Good"\): .*same id/],
  [
    fileOf([{ ...good, id: 'x' }], { unrecognized: { 'x/name': '' } }),
    /"x\/name" .* must be a name/,
  ],
  [fileOf([], { unrecognized: { 'vt101/model': 'tek' } }), /"vt101\/model" .* must be "vt101"/],
  [fileOf([], { unrecognized: { 'x/colour': 'red' } }), /"x\/model" .* must name a model/],
  [fileOf(Array(201).fill(good)), /200 setups at most/],
  [`{"format":"keyclick-setups","x":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, /levels deep/],
  [' '.repeat(2 ** 22 + 1), /larger than 4 MiB/],
]) {
  test(`a wrong file imports nothing: ${message.source}`, async () => {
    const setups = memorySetups();
    await assert.rejects(imported(file, setups), (error) => {
      assert.match(error.message, message);
      return error instanceof InputError;
    });
    assert.deepEqual(setups.list(), []);
  });
}
