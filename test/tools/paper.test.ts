import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paperText, runsOf } from '../../src/tools/overstrikes.ts';
import {
  MAX_PRINTED,
  MAX_SHEETS,
  Paper,
  SHEET_COLUMNS,
  SHEET_LINES,
} from '../../src/tools/paper.ts';
import { bench } from './support.ts';

function printed(...pieces) {
  const paper = new Paper();
  for (const piece of pieces) paper.print(piece);
  return paper;
}

const textOf = (...pieces) => paperText(printed(...pieces).sheets);
const run = (text, more) => ({ text, bold: false, underlined: false, over: '', ...more });

test('lines, tabs and form feeds', () => {
  assert.equal(textOf('a\tb\r\n\r\nc\r\n\fd'), 'a       b\n\nc\n\fd\n');
});

test('a full sheet runs on to the next, and a form feed there wastes none', () => {
  const sheet = 'x\n'.repeat(SHEET_LINES);
  assert.equal(textOf(sheet, 'y'), `${sheet}\fy\n`);
  assert.equal(textOf(sheet, '\fy'), `${sheet}\fy\n`);
});

test('a line that is too long goes on to the next', () => {
  const full = 'x'.repeat(SHEET_COLUMNS);
  assert.equal(textOf(full, '\r\n', full, 'y'), `${full}\n${full}\ny\n`);
});

test('overstrikes by backspace give bold, underline and made-up characters', () => {
  const paper = printed('B\bB_\buu\b_ 0\b/_');
  assert.deepEqual(runsOf(paper.sheets[0][0]), [
    run('B', { bold: true }),
    run('uu', { underlined: true }),
    run(' '),
    run('0', { over: '/' }),
    run('_'),
  ]);
  assert.equal(paperText(paper.sheets), 'Buu 0_\n');
});

test('a second pass after a bare carriage return strikes over the first', () => {
  assert.deepEqual(runsOf(printed('ab cd\r   __').sheets[0][0]), [
    run('ab '),
    run('cd', { underlined: true }),
  ]);
});

test('escape sequences and fill leave no mark, however they are split', () => {
  assert.equal(textOf(...'\x1b[1;4ma\x1b(Bb\0\x7f\x07\x1b#6c'), 'abc\n');
});

for (const [name, flood] of Object.entries({
  text: 'x'.repeat(1000),
  'form feeds': 'x\f',
  'line feeds': `${'\n'.repeat(999)}x`,
  tabs: '\tx'.repeat(500),
})) {
  test(`a host that prints ${name} for ever runs out of paper`, () => {
    const paper = printed('first', ...Array(1800).fill(flood));
    assert.ok(paper.ranOut);
    assert.ok(paper.sheets.length <= MAX_SHEETS);
    assert.match(paperText(paper.sheets), /^first/);
    paper.tearOff();
    paper.print('again');
    assert.deepEqual([paperText(paper.sheets), paper.ranOut], ['again\n', false]);
  });
}

test('a host that prints for ever and leaves no mark runs out of paper too', () => {
  const paper = printed(...Array(5).fill('\0'.repeat(1_000_000)));
  assert.deepEqual([paper.ranOut, paper.log.length], [true, MAX_PRINTED]);
});

test('endless strikes in one place take no more room', () => {
  const [[[strikes]]] = printed('abcdefgh'.replace(/./g, '$&\b').repeat(10_000)).sheets;
  assert.equal(strikes, 'abcd');
});

test("the 3101's Print Page lands on the paper", async () => {
  const paper = new Paper();
  const b = await bench('ibm3101', { mode: 'block' }, { print: (text) => paper.print(text) });
  b.host('one\x1bY!"two\x1bW');
  b.station.settle();
  assert.equal(paperText(paper.sheets), 'one\n  two\n');
});

for (const [id, printThrough] of [
  ['qvt103', (text) => `\x1b[5i${text}\x1b[4i`],
  ['ibm3164', (text) => `\x10\x12${text}\x10\x14`],
]) {
  test(`what the ${id} passes to its printer keeps its form feeds and overstrikes`, async () => {
    const paper = new Paper();
    const b = await bench(id, { preset: 'unix' }, { print: (text) => paper.print(text) });
    b.host(printThrough('A\bA\r\n\ftwo'));
    b.station.settle();
    assert.equal(paperText(paper.sheets), 'A\n\ftwo\n');
    assert.deepEqual(runsOf(paper.sheets[0][0]), [run('A', { bold: true })]);
  });
}
