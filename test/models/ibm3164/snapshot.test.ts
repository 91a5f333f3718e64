import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dataText } from '../../../src/core/display.ts';
import { BOTTOM_HALF } from '../../../src/core/screen.ts';
import model from '../../../src/models/ibm3164/index.ts';
import { startStation } from '../../support/ibm-bench.ts';
import { pageDamage, testRefusals } from '../../support/ibm-snapshots.ts';

const partitionOf = (state) => state.layout.partitions[0];
const pageOf = (state) => partitionOf(state).pages[0];
const entry = { text: '', col: 0 };

describe('a snapshot of the IBM 3164', () => {
  // prettier-ignore
  testRefusals(model, {}, [
    ...pageDamage(pageOf),
    ['no partition', (state) => (state.layout.partitions = []), /partition that it lacks/],
    ['a host partition that is not there', (state) => (state.layout.hostPartition = 1), /partition that it lacks/],
    ['an active page that is not there', (state) => (partitionOf(state).activePage = 1), /page that it lacks/],
    ['a viewport below the screen', (state) => (pageOf(state).viewport.top = 1), /viewport is off the screen/],
    ['a window beside the page', (state) => (pageOf(state).window.left = 1), /window is off the page/],
    ['half a double-height line', (state) => Object.assign(pageOf(state), { hasSizedRows: true }).rowSizes.fill(BOTTOM_HALF, 5, 6), /line attribute is invalid/],
    ['a fourth Select menu', (state) => (state.menu = { kind: 'select', draft: {}, menu: 3, field: 0 }), /menu is invalid/],
    ['a field that Setup lacks', (state) => (state.menu = { kind: 'setup', draft: {}, field: 'scroll', id: entry }), /menu is invalid/],
    ['a speed of 7 in a menu', (state) => (state.menu = { kind: 'setup', draft: { speed: 7 }, field: 'speed', id: entry }), /menu is invalid/],
  ]);

  for (const [name, damage] of [
    ['a pause', (state) => (state.pause = { cause: 'reset' })],
    ['a wait for CTS', (state) => (state.line.phase = 'pending')],
  ]) {
    it(`takes input after ${name} whose timer was lost`, () => {
      const snapshot = startStation(model).station.save();
      damage(snapshot.terminal);
      const { station, host, display } = startStation(model, undefined, { snapshot });
      host('alive');
      station.advance(1);
      assert.equal(dataText(display())[0], 'alive');
    });
  }
});

describe('a snapshot of the IBM 3164 in 3101 mode', () => {
  // A 3101 has neither this speed nor this parity, and the undamaged snapshot must still pass.
  testRefusals(model, { emulation: 'ibm3101', speed: 19200, parity: 'none' }, [
    ...pageDamage((state) => state.emulated.page),
    ['the 3101 in test mode', (state) => (state.emulated.settings.testMode = true), /test mode/],
  ]);
});
