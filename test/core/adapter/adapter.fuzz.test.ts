import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readSnapshot } from '../../../src/core/snapshot.ts';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import { loadModel, MODELS } from '../../../src/registry.ts';
import { RUNS } from '../../support/fuzz-runs.ts';

const PARTS = [
  '\x1b',
  '\x1b[',
  '\x1b]0;',
  '\x1bP',
  '\x1b\\',
  '\x1b(0',
  '\x1bY',
  '\x1bc',
  '38;5;',
  '?4h',
  'm',
  '\x07',
  '\x0e',
  '\x18',
  '\r\n',
  '─',
  '漢',
  'é',
  '😀',
];

const stream = fc
  .array(
    fc.oneof(
      fc.constantFrom(...PARTS).map((part) => Buffer.from(part)),
      fc.uint8Array({ maxLength: 3 }),
    ),
    { maxLength: 60, size: 'max' },
  )
  .map((parts) => Buffer.concat(parts));

for (const { id } of MODELS) {
  const model = await loadModel(id);
  const create = () => {
    const terminal = new HeadlessTerminal(model, { preset: 'unix' });
    terminal.station.line.isModern = true;
    return terminal;
  };

  test(`the ${id}'s adapter gives the same in any split, with a restore between`, () => {
    const property = fc.property(stream, fc.integer({ min: 1, max: 9 }), (bytes, size) => {
      const [whole, split] = [create(), create()];
      whole.write(bytes);
      for (let at = 0; at < bytes.length; at += size) {
        split.write(bytes.subarray(at, at + size));
        if (at % 5 === 0) split.saveAndRestore();
      }
      readSnapshot(model, split.station.save());
      assert.deepEqual(split.reply().rows, whole.reply().rows);
    });
    fc.assert(property, RUNS(60));
  });

  test(`on the ${id} any text beyond ASCII only takes columns`, () => {
    const text = fc
      .string({ unit: 'binary', maxLength: 30 })
      .map((all) => all.replace(/[\0-\x7f]/g, ''));
    const property = fc.property(text, (characters) => {
      const terminal = create();
      terminal.write(Buffer.from(characters));
      const { cursor, sent, bells } = terminal.step({ type: 'x' });
      assert.deepEqual([cursor.row, sent, bells], [1, 'x', 0]);
    });
    fc.assert(property, RUNS(60));
  });
}
