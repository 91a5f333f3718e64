import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { dataText } from '../../src/core/display.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { loadModel } from '../../src/registry.ts';
import { Playback } from '../../src/tools/recording/playback.ts';
import { Recorder } from '../../src/tools/recording/recorder.ts';
import { readRecording } from '../../src/tools/recording/recording.ts';
import { needs } from '../support/counterparts.ts';
import { scratchFolder } from '../support/relay-hosts.ts';
import { KEYCLICK } from '../support/relay.ts';

const model = await loadModel('vt101');

function lastScreen(recording) {
  const playback = new Playback(model, recording);
  playback.moveTo(recording.duration + 1000);
  return dataText(playback.station.emulator.display()).join('\n').trimEnd();
}

function assertPlays(t, content, notice = /^$/) {
  const file = join(scratchFolder(t), 'file');
  writeFileSync(file, content);
  const recording = readRecording(readFileSync(file));
  const { stdout, stderr } = spawnSync(process.execPath, [
    KEYCLICK,
    'replay',
    '--model=vt101',
    file,
  ]);
  assert.deepEqual([lastScreen(recording), String(stdout).trimEnd()], ['one two', 'one two']);
  for (const said of [recording.notice ?? '', String(stderr)]) assert.match(said, notice);
}

test('a ttyrec file plays', needs('ttyrec', 'script'), (t) => {
  const cwd = scratchFolder(t);
  execFileSync(
    'script',
    ['-qec', `ttyrec -e 'printf one; sleep 0.1; printf " two"' made`, '/dev/null'],
    { cwd, env: { ...process.env, SHELL: '/bin/sh' } },
  );
  assertPlays(t, readFileSync(join(cwd, 'made')));
});

test('an asciicast of version 1 plays, also in UTF-16', (t) => {
  const text = JSON.stringify(
    {
      version: 1,
      width: 80,
      height: 24,
      stdout: [
        [0.1, 'one'],
        [0.2, ' two'],
      ],
    },
    null,
    2,
  );
  for (const content of [text, Buffer.from(`\ufeff${text}`, 'utf16le')]) assertPlays(t, content);
});

test('an asciicast whose last line is cut short plays up to there', (t) =>
  assertPlays(
    t,
    '{"version":2,"width":80,"height":24}\n[0.1,"o","one two"]\n[0.2,"o","thr',
    /cut short/,
  ));

test('raw bytes play at the chosen speed', () => {
  const recording = readRecording(Buffer.from('x'.repeat(61)), 300);
  assert.deepEqual([Math.round(recording.duration), lastScreen(recording).length], [2000, 61]);
});

test('a recording starts from the screen as it is', () => {
  const terminal = new HeadlessTerminal(model, {});
  terminal.step({ host: 'before\r\n$ ' });
  const recorder = new Recorder(terminal.station, {
    title: '',
    startedAt: new Date(),
    now: () => 0,
  });
  recorder.received(Buffer.from('ls'));
  assert.equal(lastScreen(readRecording(Buffer.from(recorder.finish().join('')))), 'before\n$ ls');
});
