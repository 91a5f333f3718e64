import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { deleteSetup } from '../../../src/store/manage.ts';
import { DAY, groupOf, syncAll, syncServer } from './support.ts';

const DEVICES = 5;
const EDITS = 1000;

const anyDevice = fc.nat(DEVICES - 1);
const rarely = (arbitrary, once) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: once });

const anyStep = fc.record({
  device: anyDevice,
  setup: fc.nat(11).map((number) => `s${number}`),
  setting: fc.nat(14).map((number) => `k${number}`),
  deletes: rarely(fc.constant(true), 20),
  pause: fc.integer({ min: 1, max: 600_000 }),
  network: rarely(fc.constantFrom('up', 'down', 'loses answers to writes'), 10),
  racers: rarely(fc.uniqueArray(anyDevice, { minLength: 1, maxLength: 3 }), 5),
  mishap: rarely(fc.constantFrom('backup', 'restore', 'loss'), 60),
});

async function play(t, skews, steps) {
  const relay = await syncServer(t);
  const devices = await groupOf(relay, ...skews);
  const path = relay.blobPath();
  let backup = readFileSync(path);
  /** By true time, the last word on each value. An unopposed edit is the last word on its own. */
  const expected = new Map();
  const expect = (id, fields) => expected.set(id, { ...expected.get(id), ...fields });

  for (const [number, step] of steps.entries()) {
    const device = devices[step.device];
    const seen = device.setups.get(step.setup);
    relay.time += step.pause;
    if (step.deletes && seen) {
      deleteSetup(device.setups, step.setup);
      for (const name of ['exists', ...Object.keys(seen.settings)])
        expect(seen.id, { [name]: null });
    } else {
      device.setups.defaultFor(step.setup, step.setup);
      device.setups.storeSettings(step.setup, { [step.setting]: number });
      expect(step.setup, { ...(!seen && { exists: true }), [step.setting]: number });
    }

    device.network = step.network ?? device.network;
    if (step.mishap === 'backup' && existsSync(path)) backup = readFileSync(path);
    if (step.mishap === 'restore') writeFileSync(path, backup);
    if (step.mishap === 'loss') rmSync(path, { force: true });
    const rounds = (step.racers ?? []).map((racer) => devices[racer].sync());
    for (const { reason } of await Promise.allSettled(rounds)) {
      if (reason) assert.equal(reason.kind, 'waiting', reason);
    }
  }

  for (const device of devices) device.network = 'up';
  await syncAll(...devices);
  const wanted = [...expected]
    .filter(([, { exists }]) => exists)
    .map(([id, values]) => {
      const settings = Object.entries(values).filter(
        ([name, v]) => name !== 'exists' && v !== null,
      );
      return [id, Object.fromEntries(settings)];
    });
  assert.ok(wanted.length > 0);
  for (const { setups, store } of devices) {
    assert.deepEqual(new Map(setups.list().map((it) => [it.id, it.settings])), new Map(wanted));
    assert.deepEqual(store.state.registers, devices[0].store.state.registers);
  }
}

test('five devices with wrong clocks and a poor network agree on the latest of 1,000 edits', (t) => {
  const exactly = (length) => ({ minLength: length, maxLength: length });
  const skews = fc.array(fc.integer({ min: -2 * DAY, max: 2 * DAY }), exactly(DEVICES));
  return fc.assert(
    fc.asyncProperty(skews, fc.array(anyStep, exactly(EDITS)), (...run) => play(t, ...run)),
    { seed: 5, numRuns: 2, unbiased: true, endOnFailure: true },
  );
});
