import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import model from '../../../src/models/ibm3101/index.ts';
import { startStation } from '../../support/ibm-bench.ts';
import { pageDamage, testRefusals } from '../../support/ibm-snapshots.ts';

describe('a snapshot of the IBM 3101', () => {
  // prettier-ignore
  testRefusals(model, {}, [
    ...pageDamage((state) => state.page),
    ['an unknown language', (state) => (state.settings.language = 'latin'), /setting language/],
    ['a dead key off the page', (state) => (state.deadKey = { accent: '^', at: 1920 }), /deadKey\.at/],
    ['an unknown command under way', (state) => (state.hostSequence.selector = 9999), /cannot be finished/],
    ['a print that waits for nothing', (state) => (state.waitingPrint = { scope: 'page', pointer: 'cursor' }), /printer that is idle/],
  ]);

  it('finishes a print whose timer was lost', () => {
    const first = startStation(model, { timing: 'period', duplex: 'half' });
    for (const key of ['h', 'i', 'print-line']) first.press(key);
    const snapshot = first.station.save();
    snapshot.clock.timers.delete('model:print');
    const second = startStation(model, undefined, { snapshot });
    second.station.settle();
    assert.deepEqual([first.heard.printed, second.heard.printed], ['h', 'i\r\n']);
  });
});
