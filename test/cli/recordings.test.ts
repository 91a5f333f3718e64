import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { spawn as spawnOnPty } from '@lydell/node-pty';
import { Recorder } from '../../src/tools/recording/recorder.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { keyclick, KEYCLICK } from '../support/relay.ts';
import { bench, fixture } from '../tools/support.ts';

const CAST = fixture('recording-v1.cast');
const OTHER = '{"version": 2, "width": 80, "height": 24}\n[0.1, "i", "x"]\n[0.2, "o", "hello"]\n';

test('replay takes the model and settings from a recording', () => {
  const reply = JSON.parse(keyclick(['replay', '--json', CAST]).stdout);
  assert.equal(reply.rows[5], '          NAME ADa');
  assert.equal(reply.sent, '\x1bY%2\x04');
});

test('replay starts with the modes of the recorded terminal', async () => {
  const b = await bench('vt101');
  b.host('\x1b[5;9H\x1b(0');
  b.recorder = new Recorder(b.station, { title: '', startedAt: new Date(0), now: b.now });
  b.host('q\n');
  const input = b.recorder.finish().join('');
  const replay = (...flags) => JSON.parse(keyclick(['replay', '--json', ...flags], input).stdout);
  assert.equal(replay().rows[4], '        ─');
  assert.deepEqual(replay('--set', 'newLine=true').cursor, { ...replay().cursor, col: 1 });
});

test('--set goes over the recorded settings', () => {
  const { stdout } = keyclick(['replay', '--json', '--set', 'mode=char', CAST]);
  assert.match(JSON.parse(stdout).sent, /^Da/);
});

test('a recording reads the same with CRLF, a byte-order mark or in UTF-16', () => {
  const text = `\ufeff${readFileSync(CAST, 'utf8').replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le']) {
    assert.match(keyclick(['replay'], Buffer.from(text, encoding)).stdout, /^ {10}NAME ADa$/m);
  }
});

test("another program's recording needs a model", () => {
  assert.match(keyclick(['replay', '--model', 'vt101'], OTHER).stdout, /^hello\n/);
  const { status, stderr } = keyclick(['replay'], OTHER);
  assert.equal(status, 2);
  assert.match(stderr, /^keyclick: --model is missing.*vt101.*\n$/);
});

test('other JSON is host bytes, and with --raw so is a recording', () => {
  assert.match(
    keyclick(['replay', '--model', 'vt101'], '{"version":2}').stdout,
    /^{"version":2}\n/,
  );
  assert.match(keyclick(['replay', '--model', 'vt101', '--raw'], OTHER).stdout, /^{"version": 2/);
});

test('a damaged recording ends the run, and its line is named', () => {
  const { status, stderr } = keyclick(
    ['replay', '--model', 'vt101'],
    `${OTHER}[0.3, "o"\n[0.4, "o", "x"]\n`,
  );
  assert.equal(status, 2);
  assert.match(stderr, /^keyclick: line 4: .* is no event/);
});

test('input that the terminal will never take is not gathered without end', () => {
  const neverReads = `\x13${'\x1b[c'.repeat(6_000_000)}`;
  const { status, stderr } = keyclick(['replay', '--model', 'vt101'], neverReads);
  assert.equal(status, 2);
  assert.match(stderr, /stopped taking input, held by an XOFF from the host, and 16 MB/);
});

test('explain names the commands in a capture, and marks the unknown', () => {
  const { stdout } = keyclick(['explain', '--model', 'ibm3101'], '\x1bY%*Hi\x1b[\x1bY');
  assert.deepEqual(stdout.split('\n'), [
    'host  1B 59 25 2A               Set Cursor Address, row 6, column 11',
    'host  48 69                     Text "Hi"',
    'host  1B 5B                   ? Unknown to this model, <ESC>[',
    'host  1B 59                     Unfinished command, <ESC>Y',
    '',
  ]);
});

test("explain gives a recording's times and both directions", () => {
  const { stdout } = keyclick(['explain', '--json', '--model', 'vt101'], OTHER);
  assert.deepEqual(stdout.trim().split('\n').map(JSON.parse), [
    { time: 0.1, direction: 'sent', hex: '78', kind: 'text', name: 'Text', detail: 'x' },
    // prettier-ignore
    { time: 0.2, direction: 'received', hex: '68 65 6C 6C 6F', kind: 'text', name: 'Text', detail: 'hello' },
  ]);
});

test('a recording is played as it comes, before its input ends', async (t) => {
  const child = spawn(process.execPath, [KEYCLICK, 'explain', '--model', 'vt101']);
  t.after(() => child.kill());
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stdin.write(`${OTHER}[0.3, "o", "\\r\\n"]\n[0.4, "o", "more"]\n`);
  await eventually(() => assert.match(output, /hello/));
  child.stdin.end();
  assert.deepEqual(await once(child, 'close'), [0, null]);
});

function scratch(t) {
  const home = mkdtempSync(join(tmpdir(), 'keyclick-cast-'));
  t.after(() => rmSync(home, { recursive: true }));
  const env = { PATH: process.env.PATH, HOME: home, LC_ALL: 'C.UTF-8' };
  return { file: join(home, 'a.cast'), env };
}

test('replay reads what asciinema records', needs('asciinema'), (t) => {
  const { file, env } = scratch(t);
  const command = String.raw`printf '\033[2;3Hhello'`;
  execFileSync('asciinema', ['rec', '--quiet', '--command', command, file], { env, input: '' });
  assert.match(keyclick(['replay', '--model', 'vt101', file]).stdout, /^\n {2}hello\n/);
});

test('asciinema plays what Keyclick records', needs('asciinema'), async (t) => {
  const { file, env } = scratch(t);
  const b = await bench('vt101');
  const options = { title: 'x', startedAt: new Date(), includesInput: true, now: b.now };
  b.recorder = new Recorder(b.station, options);
  b.host('\x1b[1mone');
  b.type('typed');
  b.station.configure({ localEcho: true });
  b.host(' two');
  writeFileSync(file, b.recorder.finish().join(''));

  const player = spawnOnPty('asciinema', ['play', file], { env });
  let output = '';
  player.onData((data) => (output += data));
  const { exitCode } = await new Promise((resolve) => player.onExit(resolve));
  assert.equal(exitCode, 0);
  await eventually(() => assert.equal(output, '\x1b[1mone two'));
});
