import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadModel, MODELS } from '../../src/registry.ts';
import { eventsOf, hostText, modesOf, nameOf, someSettings } from './model-events.ts';
import { Rig } from './model-rig.ts';
import { RUNS } from '../support/fuzz-runs.ts';

const MAX_STATE_BYTES = 512 * 1024;

/** How the second terminal gets the same events: in what pieces, and with what in between. */
const disturbance = fc.record({
  pieces: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 3 }),
  restoreEvery: fc.integer({ min: 1, max: 30 }),
  monitored: fc.boolean(),
});

function* piecesOf(event, lengths) {
  if (!('host' in event)) return yield event;
  for (let at = 0, turn = 0; at < event.host.length; turn++) {
    yield { host: event.host.slice(at, (at += lengths[turn % lengths.length])) };
  }
}

function playBothWays(model, options, events, { pieces, restoreEvery, monitored }) {
  const whole = new Rig(model, options);
  const split = new Rig(model, { ...options, monitored });
  let count = 0;
  const oneByOne = (event) => event.keys?.map((key) => ({ key })) ?? event;
  for (const event of events.flatMap(oneByOne)) {
    whole.perform(event);
    for (const piece of piecesOf(event, pieces)) {
      split.perform(piece);
      if (++count % restoreEvery === 0) split.saveAndRestore();
    }
    const seen = whole.observe();
    whole.assertDrawable(seen.display);
    assert.deepEqual(split.observe(), seen);
  }
  whole.assertValidSettings();
  assert.ok(whole.stateBytes < MAX_STATE_BYTES, `the state takes ${whole.stateBytes} bytes`);
}

for (const { id } of MODELS) {
  const model = await loadModel(id);
  for (const mode of modesOf(model)) {
    test(`${nameOf(model, mode)}: any events, in any split, with any restore, agree`, () => {
      const options = fc.record({
        settings: someSettings(model, 10, mode),
        watched: fc.boolean(),
        start: fc.constantFrom('ready', 'ready', 'ready', 'ready', 'cold'),
      });
      const inputs = [options, eventsOf(model, mode), disturbance];
      fc.assert(
        fc.property(...inputs, (...values) => playBothWays(model, ...values)),
        RUNS(10),
      );
    });
  }
}

for (const { id } of MODELS) {
  test(`${id}: input that is put off for want of time gives the same result`, async () => {
    const model = await loadModel(id);
    const { settings } = model.presets.unix;
    const lateness = fc.infiniteStream(fc.boolean());
    const property = fc.property(fc.array(hostText(model)), lateness, (texts, isLate) => {
      const [prompt, rationed] = [new Rig(model, { settings }), new Rig(model, { settings })];
      rationed.station.line.setTimeSliceCheck(() => isLate.next().value);
      for (const rig of [prompt, rationed]) {
        for (const host of texts) rig.perform({ host });
        rig.station.settle();
      }
      assert.deepEqual(rationed.observe().display.screen, prompt.observe().display.screen);
    });
    fc.assert(property, RUNS(20));
  });
}
