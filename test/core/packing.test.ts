import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pack, unpack } from '../../src/core/packing.ts';
import { RUNS } from '../support/fuzz-runs.ts';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, Infinity, true, 0.5, 'text'),
    fc.int32Array(),
    fc.uint8Array(),
    fc.uint16Array(),
    fc.int32Array().map((cells) => ({ cells, size: 0, wrapped: false })),
    fc
      .int32Array()
      .map((cells) => Int32Array.from({ length: 5000 }, (_, i) => cells[i % 700] ?? 0)),
    fc.array(tie('value')),
    fc.array(fc.tuple(fc.string(), tie('value'))).map((entries) => new Map(entries)),
    fc.array(fc.string()).map((items) => new Set(items)),
    fc.record({ a: tie('value'), b: tie('value') }, { noNullPrototype: true }),
  ),
}));

test('plain data comes back the same through JSON', () => {
  const property = fc.property(value, (data) => {
    const blocks = [];
    const json = JSON.stringify(pack(data, blocks));
    assert.deepEqual(unpack(JSON.parse(json), blocks), data);
  });
  fc.assert(property, RUNS(200));
});

test('a few packed bytes cannot ask for much work', () => {
  assert.throws(() => unpack({ $w: { length: 5e7 } }));
  assert.throws(() => unpack({ $c: [10, 1, 10, 1, -10] }));
  assert.ok(unpack({ $b: { length: 5e7 } }).length < 100);
});
