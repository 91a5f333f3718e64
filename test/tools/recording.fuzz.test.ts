import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { dataRows, dataText } from '../../src/core/display.ts';
import { HIDDEN } from '../../src/core/screen.ts';
import { InputError } from '../../src/core/input-error.ts';
import { keyNames } from '../../src/core/key-names.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { Playback } from '../../src/tools/recording/playback.ts';
import { Recorder } from '../../src/tools/recording/recorder.ts';
import { readRecording } from '../../src/tools/recording/recording.ts';
import { parseStroke } from '../../src/tools/chord.ts';
import { eventsOf, hostText, modesOf, nameOf } from '../models/model-events.ts';
import { bench, fixture } from './support.ts';

const visibleCells = ({ emulator }) =>
  dataRows(emulator.display()).map(({ cells }) => cells.map((cell) => (cell & HIDDEN ? 0 : cell)));

const runs = (count) => ({ seed: 20, numRuns: count * Number(process.env.FUZZ_RUNS ?? 1) });

/** A file is refused in one clear line, or else plays to its end with the cursor on the screen. */
async function isPlayedOrRefused(file) {
  try {
    const recording = readRecording(file);
    const times = recording.events.map(({ time }) => time);
    assert.ok(times.every((time, index) => time >= (times[index - 1] ?? 0) && time < Infinity));
    const playback = new Playback(await loadModel(recording.terminal?.model ?? 'vt101'), recording);
    let steps = 0;
    playback.moveTo(recording.duration, () => ++steps > 10_000);
    const { screen, cursor } = playback.station.emulator.display();
    assert.ok(screen.rows[cursor.row]?.cells[cursor.col] !== undefined);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /^[^\n\x1b]{1,400}$/);
  }
}

test('a damaged recording is played or refused', async () => {
  const sound = readFileSync(fixture('recording-v1.cast'));
  const wound = fc.tuple(fc.nat(sound.length), fc.nat(8), fc.uint8Array({ maxLength: 4 }));
  const property = fc.asyncProperty(fc.array(wound, { minLength: 1, maxLength: 3 }), (wounds) => {
    const cut = (file, [at, lost, added]) =>
      Buffer.concat([file.subarray(0, at), added, file.subarray(at + lost)]);
    return isPlayedOrRefused(wounds.reduce(cut, sound));
  });
  await fc.assert(property, runs(150));
});

const mostly = (usual) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, { arbitrary: fc.jsonValue(), weight: 1 });

for (const { id } of MODELS) {
  test(`any JSON in the shape of a ${id} recording is played or refused`, async () => {
    const { model, emulator } = (await bench(id)).station;
    const setting = fc
      .constantFrom(...Object.entries(model.settings), ['__proto__', {}])
      .chain(([name, { values = [0, 1, 'a', '5,9'] }]) =>
        fc.tuple(fc.constant(name), mostly(fc.constantFrom(...values))),
      );
    const settings = fc.array(setting, { maxLength: 6 }).map(Object.fromEntries);
    const wire = mostly(fc.constantFrom('network', 'network-parity', 'serial'));
    const chord = fc
      .tuple(
        fc.constantFrom('', 'shift+', 'ctrl+', 'alt+'),
        fc.constantFrom(...keyNames(emulator.keyboard())),
      )
      .map((parts) => parts.join(''));
    const happening = fc.oneof(
      fc.tuple(fc.constant('o'), mostly(fc.string({ unit: 'binary-ascii' }))),
      fc.tuple(fc.constant('k'), mostly(chord)),
      fc.tuple(fc.constant('s'), mostly(settings.map((values) => JSON.stringify(values)))),
      fc.tuple(mostly(fc.constant('w')), wire),
    );
    const event = fc.tuple(mostly(fc.double({ min: 0, max: 100, noNaN: true })), happening);
    const header = fc.record({
      version: mostly(fc.constantFrom(2, 3)),
      idle_time_limit: fc.jsonValue(),
      keyclick: mostly(
        fc.record({ version: fc.constant(1), model: fc.constant(id), settings, wire }),
      ),
    });
    const property = fc.asyncProperty(header, fc.array(event), (first, events) => {
      const lines = [first, ...events.map(([time, rest]) => [time, ...rest])];
      return isPlayedOrRefused(Buffer.from(lines.map((line) => JSON.stringify(line)).join('\n')));
    });
    await fc.assert(property, runs(40));
  });
}

for (const model of await Promise.all(MODELS.map(({ id }) => loadModel(id)))) {
  for (const mode of modesOf(model)) {
    test(`any session on a ${nameOf(model, mode)} plays back to the same screen`, async () => {
      const property = fc.asyncProperty(eventsOf(model, mode), async (events) => {
        const b = await bench(model.id, mode);
        const options = { title: '', startedAt: new Date(0), includesInput: true, now: b.now };
        b.recorder = new Recorder(b.station, options);
        for (const { host, key, wait = 0, configure } of events) {
          const isValid =
            configure && !model.checkSettings?.({ ...b.station.emulator.settings, ...configure });
          if (host) b.host(host);
          if (key) b.tap(parseStroke(key));
          if (isValid) b.recorder.configured(configure);
          if (isValid) b.station.configure(configure);
          b.recorder.noticeChanges();
          // Off the whole milliseconds, where a timer and an event could fall in either order.
          b.run(wait + 0.013);
          b.recorder.noticeChanges();
        }
        const recording = readRecording(Buffer.from(b.recorder.finish().join('')));
        const playback = new Playback(model, recording);
        playback.moveTo(recording.duration);
        assert.deepEqual(dataText(playback.station.emulator.display()), b.rows());
      });
      await fc.assert(property, runs(5));
    });

    test(`on a ${nameOf(model, mode)}, a recording can start at any byte`, async () => {
      const text = fc.array(hostText(model), { minLength: 2 }).map((texts) => texts.join(''));
      const property = fc.asyncProperty(text, fc.nat(), async (all, place) => {
        const b = await bench(model.id, mode);
        const cut = place % (all.length + 1);
        b.host(all.slice(0, cut));
        // A reply that is under way is unsent output, which a recording leaves out.
        b.run(1000);
        b.recorder = new Recorder(b.station, { title: '', startedAt: new Date(0), now: b.now });
        b.host(all.slice(cut));
        b.run(60_000);
        const recording = readRecording(Buffer.from(b.recorder.finish().join('')));
        const playback = new Playback(model, recording);
        playback.moveTo(recording.duration);
        assert.deepEqual(visibleCells(playback.station), visibleCells(b.station));
      });
      await fc.assert(property, runs(10));
    });
  }
}

test('any bytes come back from a recording as they went in', async () => {
  const { station } = await bench('vt101');
  const property = fc.property(fc.array(fc.uint8Array({ size: 'medium' })), (chunks) => {
    const recorder = new Recorder(station, { title: '', startedAt: new Date(0), now: () => 0 });
    for (const chunk of chunks) recorder.received(chunk);
    const { events } = readRecording(Buffer.from(recorder.finish().join('')));
    assert.deepEqual(Buffer.concat(events.map(({ bytes }) => bytes)), Buffer.concat(chunks));
  });
  fc.assert(property, runs(100));
});
