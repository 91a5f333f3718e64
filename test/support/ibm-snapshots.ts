import assert from 'node:assert/strict';
import { it } from 'node:test';
import { InputError } from '../../src/core/input-error.ts';
import { readSnapshot } from '../../src/core/snapshot.ts';
import { startStation } from './ibm-bench.ts';

/** Each row is a name, a function that damages a sound state, and the reason for the refusal. */
export function testRefusals(model, settings, rows) {
  for (const [name, damage, reason] of rows) {
    it(`is refused with ${name}`, () => {
      const snapshot = readSnapshot(model, startStation(model, settings).station.save());
      damage(snapshot.terminal);
      assert.throws(
        () => readSnapshot(model, snapshot),
        (error) => error instanceof InputError && reason.test(error.message),
      );
    });
  }
}

/** Damage to the page that `pageOf` finds in a state. */
export const pageDamage = (pageOf) => [
  ['the cursor on row 999', (state) => (pageOf(state).cursor = 998 * 80), /cursor is off the page/],
  ['a negative buffer address', (state) => (pageOf(state).buffer = -1), /buffer: -1/],
  ['too few cells', (state) => (pageOf(state).cells = new Int32Array(80)), /do not fit its size/],
  ['no tab stops', (state) => delete pageOf(state).tabStops, /tabStops: missing/],
  ['a field that is not there', (state) => (pageOf(state).fieldCount = 1), /count of fields/],
];
