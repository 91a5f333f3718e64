import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRow, HIDDEN, writeText } from '../../src/core/screen.ts';
import { MODELS } from '../../src/registry.ts';
import {
  MAX_LINE_LENGTH,
  MAX_SCROLLBACK_CHARACTERS,
  MAX_SCROLLBACK_LINES,
  Scrollback,
} from '../../src/tools/scrollback.ts';
import { findLines, splitAtMatches } from '../../src/tools/search.ts';
import { bench } from './support.ts';

const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);

async function scroll(id, lines) {
  const history = new Scrollback();
  const b = await bench(id, { preset: 'unix' }, { scrolledOff: (row) => history.add(row) });
  b.host(lines.map((line) => `${line}\r\n`).join(''));
  b.station.settle();
  return { history, all: [...history.lines(), ...b.rows()].filter((line) => line !== '') };
}

for (const { id } of MODELS) {
  test(`the ${id}'s history and screen together hold every line once`, async () => {
    assert.deepEqual((await scroll(id, numbered(300))).all, numbered(300));
  });
}

test('a host that scrolls for ever leaves only the newest lines', async () => {
  const lines = numbered(3 * MAX_SCROLLBACK_LINES + 77);
  const { history, all } = await scroll('vt101', lines);
  assert.equal(history.lines().length, MAX_SCROLLBACK_LINES);
  assert.deepEqual(all, lines.slice(-MAX_SCROLLBACK_LINES - 23));
});

test('lines keep their order when they are read while more are added', () => {
  const history = new Scrollback();
  const lines = numbered(2 * MAX_SCROLLBACK_LINES + 500);
  history.addLines(['old']);
  lines.forEach((line, n) => {
    const row = createRow(80);
    writeText(row, 0, line);
    history.add(row);
    if (n === 1) assert.deepEqual(history.lines(), ['old', 'line 0', 'line 1']);
    if (n % 3000 === 0) history.lines();
  });
  assert.deepEqual(history.lines(), lines.slice(-MAX_SCROLLBACK_LINES));
  history.clear();
  assert.deepEqual(history.lines(), []);
});

function rowOf(text, wrapped = false) {
  const row = createRow(80);
  writeText(row, 0, text);
  return { ...row, wrapped };
}

const screenOf = (...lines) => lines.map((line) => rowOf(line));

test('a line that wrapped is kept whole, with a space at the margin and its end on the screen', () => {
  const history = new Scrollback();
  const [first, second] = ['x'.repeat(79), 'y'.repeat(80)];
  history.add(rowOf(first, true));
  history.add(rowOf(second, true));
  assert.deepEqual(history.lines(screenOf('end', 'next', '')), [`${first} ${second}end`, 'next']);
});

test('a line that never ends is broken, and the whole stays within its limit', () => {
  const history = new Scrollback();
  const row = rowOf('x'.repeat(80), true);
  for (let n = 0; n < 40_000; n++) history.add(row);
  assert.equal(history.lines()[1].length, MAX_LINE_LENGTH);
  assert.ok(history.log.length <= MAX_SCROLLBACK_CHARACTERS);
});

test('a cleared screen is kept down to its last text, and a blank one is not', () => {
  const history = new Scrollback();
  history.addCleared(screenOf('', ''));
  history.addCleared(screenOf('$ ls', '', 'notes', '', ''));
  assert.deepEqual(history.lines(), ['$ ls', '', 'notes']);
});

test('only the first frame of a program that redraws by itself is kept', () => {
  const history = new Scrollback();
  const frame = (n) => [`Every 2.0s: uptime   10:00:${n}`, `load average: 0.${n * 7}`];
  for (let n = 1; n < 200; n++) history.addCleared(screenOf(...frame(n)));
  assert.deepEqual(history.lines(), frame(1));
});

test('an animation leaves only its first frames', () => {
  const history = new Scrollback();
  for (let n = 0; n < 200; n++) history.addCleared(screenOf('abcdefgh'[n % 8].repeat(40)));
  assert.equal(history.lines().length, 10);
});

test('screens that the user typed on are kept, unless one only repeats the last', () => {
  const history = new Scrollback();
  for (const part of ['17', '18', '18']) {
    history.noteKey();
    history.addCleared(screenOf('Order', `Part ${part}`));
  }
  assert.deepEqual(history.lines(), ['Order', 'Part 17', 'Order', 'Part 18']);
});

test('non-display text is not in the history', () => {
  const history = new Scrollback();
  const row = createRow(80);
  writeText(row, 0, 'PIN');
  writeText(row, 4, '1234', HIDDEN);
  writeText(row, 9, 'ok');
  history.add(row);
  assert.deepEqual(history.lines(), ['PIN      ok']);
});

test('a search ignores case and takes every character as itself', () => {
  assert.deepEqual(findLines(['a.c', 'abc', 'x A.C', '(['], 'a.c'), [0, 2]);
  assert.deepEqual(findLines(['a', '(['], '(['), [1]);
  assert.deepEqual(splitAtMatches('Go go!', 'go'), ['', 'Go', ' ', 'go', '!']);
  assert.deepEqual(findLines(['a'], ''), []);
});
