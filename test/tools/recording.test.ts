import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { toText } from '../../src/core/bytes.ts';
import { dataText } from '../../src/core/display.ts';
import { REVERSE } from '../../src/core/screen.ts';
import { parseStroke } from '../../src/tools/chord.ts';
import { toJson } from '../../src/tools/picture.ts';
import { readStartState } from '../../src/tools/recording/start-state.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { MAX_RECORDING_BYTES } from '../../src/tools/recording/format.ts';
import { Playback } from '../../src/tools/recording/playback.ts';
import { Recorder } from '../../src/tools/recording/recorder.ts';
import { readRecording } from '../../src/tools/recording/recording.ts';
import { bench, fixture } from './support.ts';

async function recording(id, set, includesInput = false) {
  const b = await bench(id, set);
  const options = { title: 'A “test”', startedAt: new Date(1e12), includesInput, now: b.now };
  b.recorder = new Recorder(b.station, options);
  return Object.assign(b, { file: () => b.recorder.finish().join('') });
}

const read = (text) => readRecording(Buffer.from(text));

async function playbackOf(text) {
  const opened = read(text);
  const playback = new Playback(await loadModel(opened.terminal.model), opened);
  const rowsAt = (time) => {
    playback.moveTo(time);
    return dataText(playback.station.emulator.display());
  };
  return { playback, rowsAt };
}

test('a file of format 1 still plays', async () => {
  const { playback, rowsAt } = await playbackOf(readFileSync(fixture('recording-v1.cast')));
  assert.equal(rowsAt(499)[5], '');
  assert.equal(rowsAt(3000)[5], '          NAME ADa');
  assert.equal(playback.station.emulator.settings.turnaround, 'eot');
  assert.equal(playback.station.line.wire, 'network-parity');
  assert.ok(playback.hasEnded);
});

test('every byte is kept, in a file that is all ASCII', async () => {
  const all = toText(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const b = await recording('vt101');
  b.host(all);
  assert.match(b.file(), /^[\n -~]+$/);
  assert.equal(toText(read(b.file()).events[0].bytes), all);
});

test('the header has what other players need', async () => {
  const b = await recording('vt101', { columns: 132 });
  const { keyclick, ...header } = JSON.parse(b.file().split('\n')[0]);
  assert.deepEqual(header, {
    version: 2,
    width: 132,
    height: 14,
    timestamp: 1e9,
    title: 'A “test”',
    env: { TERM: 'vt101-w' },
  });
  assert.deepEqual([keyclick.version, keyclick.model], [1, 'vt101']);
});

function startRecording(b) {
  b.recorder = new Recorder(b.station, { title: '', startedAt: new Date(0), now: b.now });
  return () => b.recorder.finish().join('');
}

test('it starts with the attributes, the scrolling region and the character set in use', async () => {
  const b = await bench('vt101');
  b.host('\x1b[7mtitle\x1b[2;3r\x1b[2Hone\r\ntwo\x1b(0');
  const file = startRecording(b);
  b.host('\r\nq');
  for (const text of [file(), readFileSync(fixture('recording-v1-snapshot.cast'))]) {
    const { playback, rowsAt } = await playbackOf(text);
    assert.deepEqual(rowsAt(1000).slice(0, 4), ['title', 'two', '─', '']);
    const { rows } = playback.station.emulator.display().screen;
    assert.ok(rows[0].cells[0] & rows[2].cells[0] & REVERSE);
  }
});

for (const [id, set, host, keys] of [
  ['ibm3101', { mode: 'block' }, 'PIN\x1b3L', []],
  ['ibm3164', { mode: 'block' }, '\x1b3@PIN\x1b3P', []],
  ['ibm3164', { mode: 'block', emulation: 'ibm3101' }, 'PIN\x1b3L', []],
  ['vt101', {}, 'PIN', ['set-up', '5', 'shift+a']],
]) {
  test(`a recording of a ${id} starts without non-display text or menus`, async () => {
    const b = await bench(id, set);
    b.host(host);
    keys.map(parseStroke).forEach(b.tap);
    b.type('/sesame');
    assert.match(toJson(b.station.save()), /esame/, 'the terminal itself holds the text');
    const file = startRecording(b)();
    assert.doesNotMatch(file, /esame/);
    const { playback, rowsAt } = await playbackOf(file);
    assert.match(rowsAt(0).join(), /PIN/);
    assert.ok(readStartState(b.station.model, playback.recording.terminal));
  });
}

test('a recording of a Displaywriter has none of the history above the viewport', async () => {
  const b = await bench('displaywriter');
  b.host(`earlier${'\r\n'.repeat(20)}shown`);
  const { playback } = await playbackOf(startRecording(b)());
  assert.match(b.station.emulator.sessionDocument(), /earlier/);
  assert.equal(playback.station.emulator.sessionDocument().trim(), 'shown');
});

test('a recording starts without overprinted text, or the text that a host gave a key', async () => {
  const printer = await bench('displaywriter');
  printer.host('sesame\rXXXXXX');
  const { playback } = await playbackOf(startRecording(printer)());
  assert.match(playback.station.emulator.sessionDocument(), /^[^a-z]*XXXXXX/);
  const qume = await bench('qvt103');
  qume.host('\x1bP1:736573616d65\x1b\\\x1b[1');
  assert.doesNotMatch(startRecording(qume)(), /736573616d65/);
});

test('a starting state whose work would last for ages is passed over', async () => {
  const { station } = await bench('displaywriter');
  const snapshot = station.save();
  snapshot.clock.now = 0;
  assert.ok(readStartState(station.model, { snapshot: toJson(snapshot) }));
  snapshot.clock.timers.set('line:arrival', { due: 1e12, isWork: true });
  assert.equal(readStartState(station.model, { snapshot: toJson(snapshot) }), undefined);
});

test('input that was still on a slow line at the start is played too', async () => {
  const b = await bench('vt101', { timing: 'period', speed: 300 });
  b.host('on its way');
  const { rowsAt } = await playbackOf(startRecording(b)());
  assert.deepEqual([rowsAt(70)[0], rowsAt(1000)[0]], ['on', 'on its way']);
});

test('with a snapshot that cannot be read, it starts from the screen’s text', async () => {
  const b = await bench('vt101');
  b.host('before');
  const file = startRecording(b)().replace('stateVersion', 'damaged');
  assert.equal((await playbackOf(file)).rowsAt(0)[0], 'before');
});

test('typed input and secret settings are left out unless asked for', async () => {
  for (const includesInput of [false, true]) {
    const b = await recording('vt101', { answerback: 'sesame' }, includesInput);
    b.type('Q');
    b.host('\x05');
    b.station.configure({ answerback: 'hunter2' });
    b.recorder.noticeChanges();
    for (const secret of ['sesame', '"Q"', 'shift+q']) {
      assert.equal(b.file().includes(secret), includesInput, secret);
    }
    assert.ok(includesInput || !b.file().includes('hunter2'));
  }
});

for (const { id } of MODELS) {
  test(`the ${id} plays back as it was at each moment, forward and back`, async () => {
    const b = await recording(id, { preset: 'unix', timing: 'period', speed: 1200 }, true);
    const seen = [];
    for (let n = 0; n < 30; n++) {
      b.host(`line ${n} of what the host said\r\n`);
      if (n % 7 === 0) b.type('Hi');
      b.run(131.7);
      seen.push([b.now() - 0.01, b.rows()]);
    }
    const { rowsAt } = await playbackOf(b.file());
    for (const [time, rows] of [...seen, ...seen.toReversed()])
      assert.deepEqual(rowsAt(time), rows);
  });

  test(`typing on the ${id} with no host plays back from the keys`, async () => {
    const b = await recording(id, { preset: 'local' }, true);
    b.type('Hello + 1');
    assert.match((await playbackOf(b.file())).rowsAt(1).join('\n'), /Hello \+ 1/);
  });
}

test("the operator's change of settings is recorded, and the host's is left to its bytes", async () => {
  const b = await recording('vt101');
  b.host('\x1b[?3hwide');
  b.recorder.noticeChanges();
  b.station.configure({ localEcho: true });
  const changes = read(b.file()).events.filter(({ kind }) => kind === 'settings');
  assert.deepEqual(changes, [{ kind: 'settings', settings: { localEcho: true }, time: 0 }]);
});

test('a flood fills a recording only to its limit, and leaves no gap', async () => {
  const { recorder } = await recording('vt101');
  const flood = new Uint8Array(1_000_000).fill(1);
  for (let n = 0; n < 7; n++) recorder.received(flood);
  recorder.received(Uint8Array.of(0x21));
  const file = recorder.finish().join('');
  assert.ok(recorder.isFull && file.length <= MAX_RECORDING_BYTES);
  assert.ok(!file.includes('"!"'));
});

test('a long move can be made in slices', async () => {
  const { playback } = await playbackOf(readFileSync(fixture('recording-v1.cast')));
  let slices = 1;
  while (!playback.moveTo(3000, () => true)) slices++;
  assert.ok(slices > 5 && playback.hasEnded);
});

test("another program's version 3 has intervals, comments and UTF-8", () => {
  const header = '{"version":3,"term":{"cols":80,"rows":24},"idle_time_limit":2}';
  const { terminal, events } = read(`${header}\n# hi\n[1,"o","é"]\n[0.5,"m",""]\n[9,"o","b"]\n`);
  assert.equal(terminal, undefined);
  assert.deepEqual(
    events.map(({ time, bytes }) => [time, ...bytes]),
    [
      [1000, 0xc3, 0xa9],
      [3500, 0x62],
    ],
  );
});

test('a recorded setting is passed over if it is unknown, and refused if its value is wrong', async () => {
  const text = readFileSync(fixture('recording-v1.cast'), 'utf8');
  await playbackOf(text.replace('"mode"', '"later":1,"mode"'));
  await assert.rejects(playbackOf(text.replace('"block"', '"BLOCK"')), /mode cannot be "BLOCK"/);
});

const own = (part) => JSON.stringify({ version: 2, width: 80, height: 24, keyclick: part });
const HEADER = own({ version: 1, model: 'vt101', settings: {}, wire: 'network' });

for (const [text, message] of [
  ['\n', /the file is empty/],
  ['hello', /line 1: "hello" is not the header/],
  ['{"version":1,"width":80}', /asciicast version 1; Keyclick reads 2 and 3/],
  [own({ version: 2 }), /a later Keyclick made this recording/],
  [own({ version: 1 }), /needs a version, a model and settings/],
  [`${HEADER}\n[1,"o","a"]\n[2,"o","cut of\n[3,"o","b"]`, /line 3: .* is no event/],
  [`${HEADER}\n[1e99,"o","a"]`, /line 2: the time must be/],
  [`${HEADER}\n[1,"o","€"]`, /line 2: "€" is no byte/],
  [`${HEADER}\n[1,"w","string"]`, /line 2: the wire cannot be "string"/],
]) {
  test(`a bad file is refused: ${message.source}`, () => assert.throws(() => read(text), message));
}
