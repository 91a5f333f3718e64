// The fixtures were written by the first release, with what it did when it carried on from them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { InputError } from '../../src/core/input-error.ts';
import { rowText } from '../../src/core/screen.ts';
import { readSnapshot, SNAPSHOT_VERSION } from '../../src/core/snapshot.ts';
import { Station } from '../../src/core/station.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { unpack } from '../../src/core/packing.ts';
import { parseStroke } from '../../src/tools/chord.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { Rig } from './model-rig.ts';
import { placesIn, shapeOf } from './snapshot-shape.ts';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

function carryOn(model, snapshot, { keys, host }) {
  let sent = '';
  const output = { write: (bytes) => (sent += toText(bytes)) };
  const station = new Station(model, { snapshot: readSnapshot(model, snapshot), output });
  const rows = () => station.emulator.display().screen.rows.map(rowText);
  const before = rows();
  station.receive(toBytes(host));
  station.advance(2000);
  for (const stroke of keys.map(parseStroke)) {
    station.press(stroke);
    station.release(stroke.key);
    station.advance(200);
  }
  return { before, after: rows(), sent };
}

for (const { id } of MODELS) {
  const model = await loadModel(id);
  const saved = fixture(`${id}-v1.json`);

  for (const { name, snapshot, then, expected } of saved) {
    test(`the first release's ${id} carries on from ${name}`, () => {
      assert.deepEqual(carryOn(model, unpack(snapshot), then), expected);
    });
  }

  test(`the ${id}'s snapshot has the shape that its versions stand for`, () => {
    const versions = `${SNAPSHOT_VERSION}.${model.stateVersion}`;
    const fresh = new Station(model, { output: {} }).save();
    assert.deepEqual(
      shapeOf(fresh),
      fixture('shapes.json')[id][versions],
      'Give a new shape a new version, a migration and a new entry in shapes.json.',
    );
  });

  test(`a damaged ${id} snapshot is refused, or else it works`, () => {
    const junk = fc.constantFrom(undefined, null, -1, 999, 0.5, NaN, 'x', true, [], {});
    const property = fc.property(fc.nat(), fc.nat(), junk, (which, where, value) => {
      const { snapshot, then } = saved[which % saved.length];
      const damaged = readSnapshot(model, unpack(snapshot));
      const places = placesIn(damaged);
      const [owner, key] = places[where % places.length];
      owner[key] = value;
      try {
        carryOn(model, damaged, then);
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(`at ${key}`, { cause: error });
      }
    });
    fc.assert(property, { ...RUNS(150), unbiased: true });
  });
}

test('a 3164 that is stored while it sends a page still takes the cursor home afterwards', async () => {
  const settings = { mode: 'block', timing: 'period', speed: 300 };
  const rig = new Rig(await loadModel('ibm3164'), { settings });
  rig.perform({ type: 'hello' });
  rig.perform({ key: 'send' });
  rig.saveAndRestore();
  assert.equal(rig.station.emulator.display().cursor.col, 5);
  rig.station.settle();
  assert.equal(rig.station.emulator.display().cursor.col, 0);
});
