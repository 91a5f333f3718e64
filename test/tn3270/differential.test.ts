// Generated screens and keys go to s3270 and to the converter with each terminal, and all must agree.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { needs } from '../support/counterparts.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { converted, hex, startS3270 } from './rig.ts';

const address = fc
  .tuple(fc.oneof(fc.nat(1919), fc.nat(200), fc.integer({ min: 1880, max: 1919 })), fc.boolean())
  .map(([at, isLong]) => (isLong ? [at >> 8, at & 255] : [0x40 | (at >> 6), 0x40 | (at & 63)]));
const character = fc.constantFrom(0xc1, 0xc2, 0x81, 0x99, 0xf1, 0x4b, 0x5c, 0x40, 0x00);
const attribute = fc.constantFrom(0x40, 0x40, 0xc1, 0xc8, 0x4c, 0x50, 0x60, 0x61, 0xe8, 0x6c, 0xf0);
const pair = fc.constantFrom([0x42, 0xf2], [0x42, 0xf5], [0x41, 0xf2], [0x41, 0xf4]);
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'number' ? fc.constant(part) : part)))
    .map((all) => all.flat());
const order = fc.oneof(
  { weight: 4, arbitrary: sequence(0x11, address, 0x1d, attribute) },
  { weight: 4, arbitrary: fc.array(character, { minLength: 1 }) },
  sequence(0x11, address),
  sequence(0x1d, attribute),
  sequence(0x29, 2, 0xc0, attribute, pair),
  sequence(0x2c, 1, 0xc0, attribute),
  sequence(0x28, pair),
  sequence(0x13),
  sequence(0x05),
  sequence(0x3c, address, character),
  sequence(0x12, address),
);
const write = (...commands) =>
  fc
    .tuple(
      fc.constantFrom(...commands),
      fc.constantFrom(0xc2, 0xc3),
      fc.array(order, { maxLength: 25, size: 'max' }),
    )
    .map((all) => ({ record: all.flat(2) }));
const read = fc
  .constantFrom(0xf2, 0xf6, 0x6e, 0x02, 0x06, 0x6f)
  .map((command) => ({ record: [command] }));

/** s3270's action for each key, and the chords of the terminals in character mode. */
// prettier-ignore
const CHARACTER_KEYS = {
  'Key(a)': 'a', 'Key(7)': '7', 'Key(Z)': 'shift+z', 'Tab()': 'tab', 'BackTab()': '^b', 'Home()': '^o', 'Newline()': '^j', 'Up()': 'up', 'Left()': 'left', 'Right()': 'right',
  'Toggle(insertMode)': '^t', 'Delete()': '^d', 'Erase()': 'backspace', 'EraseEOF()': '^e', 'EraseInput()': '^k',
  'Enter()': 'return', 'PF(3)': '^f 0 3', 'PF(24)': '^f 2 4', 'PA(2)': '^a 2', 'Clear()': '^x',
};
/** In block mode the terminal edits in its own way, so these keep to what the two have in common. */
const BLOCK_KEYS = {
  ibm3164: {
    'Tab() Key(7)': 'tab 7',
    'EraseInput()': 'er-inp',
    'Enter()': 'send',
    'PF(3)': 'f3',
    'PF(24)': 'f24',
    'PA(2)': 'pa2',
    'Clear()': 'clear',
  },
  ibm3101: {
    'Home() Key(7)': 'home tab 7',
    'PF(3)': 'pf3',
    'PF(24)': 'break break pf8',
    'PA(2)': 'break break break pf2',
  },
};

/** Fields of some length, with no null before other text, an attribute at home, and two input fields. */
const form = fc
  .array(
    fc.tuple(
      fc.integer({ min: 10, max: 150 }),
      attribute,
      fc.array(character.filter(Boolean), { maxLength: 5 }),
    ),
    { maxLength: 12 },
  )
  .map((fields) => {
    let at = 10;
    const orders = fields.flatMap(([gap, field, text]) => [
      0x11,
      (at += gap) >> 8,
      at & 255,
      0x1d,
      field,
      ...text,
    ]);
    return { record: [0xf5, 0xc3, 0x1d, 0x40, 0x13, ...orders, 0x11, 7, 0x60, 0x1d, 0x40] };
  });

async function compare(s3270, rig, steps, chordsOf) {
  for (const step of steps) {
    if (step.record) rig.record(Uint8Array.from(step.record));
    else {
      rig.press(...chordsOf(step));
      for (const action of step.split(' ')) await s3270.act(action);
    }
    assert.deepEqual(
      rig.records.splice(0),
      await s3270.exchange(step.record && Uint8Array.from(step.record)),
    );
    const { data, cursor, isLocked } = await s3270.act('Ascii()');
    assert.deepEqual(rig.reply.rows, data, `the screen after step ${steps.indexOf(step)}`);
    assert.deepEqual(rig.reply.cursor, cursor, `the cursor after step ${steps.indexOf(step)}`);
    assert.equal(/locked|Reset/.test(rig.hint), isLocked);
    if (!isLocked) continue;
    rig.record(hex('F1C2'));
    await s3270.exchange(hex('F1C2'));
    await s3270.act('Reset()');
  }
}

function differential(id, preset, keys, first, others) {
  test(`the ${id} under ${preset} agrees with s3270`, needs('s3270'), async (t) => {
    const s3270 = await startS3270(t);
    const chordsOf = (action) =>
      keys[action].replaceAll('^', id === 'ibm3101' ? 'alt+' : 'ctrl+').split(' ');
    const step = fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom(...Object.keys(keys)) },
      ...others,
    );
    const property = fc.asyncProperty(
      first,
      fc.array(step, { minLength: 8, maxLength: 20 }),
      async (screen, steps) =>
        compare(
          s3270,
          await converted(id, preset),
          [screen, ...steps, { record: [0xf2] }].slice(0, others.includes(read) ? undefined : -1),
          chordsOf,
        ),
    );
    await fc.assert(property, { ...RUNS(15), endOnFailure: true });
  });
}

for (const id of ['vt101', 'qvt103', 'ibm3101'])
  differential(id, 'tn3270', CHARACTER_KEYS, write(0xf5, 0x05, 0x7e), [write(0xf1, 0x01), read]);
differential('ibm3164', 'tn3270', BLOCK_KEYS.ibm3164, form, [form]);
differential('ibm3101', 'tn3270-block', BLOCK_KEYS.ibm3101, form, [form]);

for (const [id, preset] of [
  ['ibm3164', 'tn3270'],
  ['ibm3101', 'tn3270-block'],
]) {
  test(`the ${id} in block mode shows any writes as s3270 does`, needs('s3270'), async (t) => {
    const s3270 = await startS3270(t);
    const property = fc.asyncProperty(write(0xf5), fc.array(write(0xf1)), async (first, rest) =>
      compare(s3270, await converted(id, preset), [first, ...rest]),
    );
    await fc.assert(property, { ...RUNS(15), endOnFailure: true });
  });
}
