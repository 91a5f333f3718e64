import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRow, HIDDEN, writeText } from '../../src/core/screen.ts';
import { MODELS } from '../../src/registry.ts';
import { Scrollback, MAX_HISTORY_LINES } from '../../src/tools/scrollback.ts';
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
  const lines = numbered(3 * MAX_HISTORY_LINES + 77);
  const { history, all } = await scroll('vt101', lines);
  assert.equal(history.lines().length, MAX_HISTORY_LINES);
  assert.deepEqual(all, lines.slice(-MAX_HISTORY_LINES - 23));
});

test('lines keep their order when they are made into text a few at a time', () => {
  const history = new Scrollback();
  const lines = numbered(2 * MAX_HISTORY_LINES + 500);
  history.addEarlier(['old']);
  lines.forEach((line, n) => {
    const row = createRow(80);
    writeText(row, 0, line);
    history.add(row);
    if (n === 1) assert.deepEqual(history.lines(), ['old', 'line 0', 'line 1']);
    if (n % 3000 === 0) history.digest(700);
  });
  assert.deepEqual(history.lines(), lines.slice(-MAX_HISTORY_LINES));
  history.clear();
  assert.deepEqual(history.lines(), []);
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
