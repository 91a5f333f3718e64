import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError } from '../../src/core/input-error.ts';
import { exportSetups } from '../../src/store/file/export.ts';
import { applyImport, planImport } from '../../src/store/file/import.ts';
import { memorySetups } from './support.ts';

const RUNS = { seed: 1, numRuns: 200 * Number(process.env.FUZZ_RUNS ?? 1) };
const SAMPLE = readFileSync(new URL('./fixtures/setups-v1.json', import.meta.url));

/** A file is refused in one line and changes nothing, or is taken whole and exports again. */
async function checkImport(bytes) {
  const setups = memorySetups();
  await applyImport(setups, await planImport(setups, SAMPLE));
  const before = structuredClone(setups.store.state);
  const plan = await planImport(setups, bytes).catch((error) => {
    assert.ok(error instanceof InputError, error);
    assert.match(error.message, /^[^\n]{1,1000}$/);
  });
  assert.deepEqual(setups.store.state, before);
  if (!plan) return;

  await applyImport(setups, plan);
  const { text } = await exportSetups(setups, true);
  const other = memorySetups();
  await applyImport(other, await planImport(other, Buffer.from(text)));
  assert.deepEqual(JSON.parse((await exportSetups(other, true)).text), JSON.parse(text));
  assert.deepEqual(Object.keys(Object.prototype), []);
}

const WORDS = [
  ...'__proto__ constructor toString id name model settings speed answerback f1 m1 text'.split(' '),
  ...'vt101 ibm3164 vax vax/name vax/model vax/setting/speed vax/macro/m1 tek/link x/y'.split(' '),
];
const anyWord = fc.oneof({ arbitrary: fc.constantFrom(...WORDS), weight: 4 }, fc.string());
const anyValue = fc.oneof(anyWord, fc.string({ unit: 'binary', size: 'medium' }), fc.jsonValue());

function containersIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(containersIn)];
}

test('a file with entries replaced, added or removed', () => {
  const anyEdit = fc.tuple(
    fc.nat(),
    fc.oneof(fc.nat(), anyWord),
    fc.option(anyValue, { nil: undefined }),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(anyEdit, { minLength: 1, maxLength: 3 }), (edits) => {
      const file = JSON.parse(SAMPLE);
      for (const [place, which, value] of structuredClone(edits)) {
        const containers = containersIn(file);
        const container = containers[place % containers.length];
        const keys = Object.keys(container);
        const key = typeof which === 'string' ? which : keys[which % keys.length];
        Reflect.defineProperty(container, key, { value, enumerable: true, configurable: true });
      }
      return checkImport(Buffer.from(JSON.stringify(file)));
    }),
    RUNS,
  );
});

test('a file with bytes replaced, added or removed', () => {
  const anySplice = fc.tuple(fc.nat(SAMPLE.length), fc.nat(8), fc.uint8Array({ maxLength: 4 }));
  return fc.assert(
    fc.asyncProperty(fc.array(anySplice, { minLength: 1, maxLength: 3 }), (splices) => {
      const bytes = [...SAMPLE];
      for (const [at, removed, added] of splices) bytes.splice(at, removed, ...added);
      return checkImport(Uint8Array.from(bytes));
    }),
    RUNS,
  );
});

test('any bytes at all', () => fc.assert(fc.asyncProperty(fc.uint8Array(), checkImport), RUNS));
