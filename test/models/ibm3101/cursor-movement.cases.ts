import { scenario } from '../../support/scenario.ts';
import { at, BLOCK, cursorTo, field, HDX } from './codes.ts';

// Appendix I, cell by cell. A cell is the row that the cursor reaches and then its column (1, or M
// for the same one), with ^ for each scroll; E is the same as ERASE INPUT. The columns are those of
// CAUSES, and each row starts with AUTO LF, CR/CR·LF and SCROLL.
const FROM_LINE_10 = `
  off cr   off  10,1  E     10,1  11,M  E     10,1  11,M  11,1
  off cr   on   10,1  11,M  10,1  11,M  11,M  10,1  11,M  11,1
  off crlf off  11,1  E     10,1  11,M  E     10,1  11,M  11,1
  off crlf on   11,1  11,M  10,1  11,M  11,M  10,1  11,M  11,1
  on  cr   off  11,1  E     11,1  11,M  E     11,1  11,M  12,1
  on  cr   on   11,1  11,M  11,1  11,M  11,M  11,1  11,M  12,1
  on  crlf off  12,1  E     11,1  11,M  E     11,1  11,M  12,1
  on  crlf on   12,1  11,M  11,1  11,M  11,M  11,1  11,M  12,1`;

const FROM_LINE_24 = `
  off cr   off  24,1    E      24,1   1,M    E      24,1   1,M    1,1
  off cr   on   24,1    24,M^  24,1   24,M^  24,M^  24,1   24,M^  24,1^
  off crlf off  1,1     E      24,1   1,M    E      24,1   1,M    1,1
  off crlf on   24,1^   24,M^  24,1   24,M^  24,M^  24,1   24,M^  24,1^
  on  cr   off  1,1     E      1,1    1,M    E      1,1    1,M    2,1
  on  cr   on   24,1^   24,M^  24,1^  24,M^  24,M^  24,1^  24,M^  24,1^^
  on  crlf off  2,1     E      1,1    1,M    E      1,1    1,M    2,1
  on  crlf on   24,1^^  24,M^  24,1^  24,M^  24,M^  24,1^  24,M^  24,1^^`;

const CAUSES = [
  ['key', 'return'],
  ['key', 'alt+l'],
  ['key', 'alt+m'],
  ['key', 'alt+j', 'alt+k'],
  ['host', '\f'],
  ['host', '\r'],
  ['host', '\n', '\v'],
  ['host', '\r\n', '\r\v'],
];

const M = 33;
const TOP_LINES = ['one', 'two', 'three'];
const MARKERS = TOP_LINES.map((text, i) => cursorTo(i + 1, 1) + text).join('');

function outcome(cell) {
  if (cell === 'E') return { ...at(1, 1), rows: [] };
  const [, row, col, scrolls] = /^(\d+),(1|M)(\^*)$/.exec(cell);
  return { ...at(Number(row), col === 'M' ? M : 1), rows: TOP_LINES.slice(scrolls.length) };
}

function casesOf(table, line) {
  return table
    .trim()
    .split('\n')
    .map((row) => {
      const [autoLf, newLineKey, scroll, ...cells] = row.trim().split(/ +/);
      const name = `from line ${line} with AUTO LF ${autoLf}, ${newLineKey} and SCROLL ${scroll}`;
      const set = { ...HDX, autoLineFeed: autoLf === 'on', newLineKey, scroll: scroll === 'on' };
      const test = scenario(name, 'app. I', set);
      CAUSES.forEach(([step, ...inputs], column) => {
        for (const input of inputs) {
          test.host(`\x1bL${MARKERS}${cursorTo(line, M)}`);
          test[step](input).expect(outcome(cells[column]));
        }
      });
      return test;
    });
}

const TWO_LINES = { ...HDX, autoLineFeed: true, newLineKey: 'crlf' };

export default [
  ...casesOf(FROM_LINE_10, 10),
  ...casesOf(FROM_LINE_24, 24),

  scenario('two lines down from line 23 is home when SCROLL is off', 'app. I', {
    ...TWO_LINES,
    scroll: false,
  })
    .host(cursorTo(23, M))
    .key('return')
    .expect(at(1, 1))
    .host(`${cursorTo(23, M)}\r\n`)
    .expect(at(1, 1)),

  scenario('two lines down from line 23 scrolls once when SCROLL is on', 'app. I', TWO_LINES)
    .host(MARKERS + cursorTo(23, M))
    .key('return')
    .expect({ ...at(24, 1), rows: ['two', 'three'] }),

  scenario('a formatted display never scrolls, and FF erases its input', 'app. I', BLOCK)
    .host(`${field('B', 'label')}${field('@', 'text')}${cursorTo(24, 5)}\n`)
    .expect({ ...at(1, 5), rows: [' label text'] })
    .host('\f')
    .expect({ ...at(1, 8), rows: [' label'] }),

  scenario('with AUTO NL the cursor moves on as column 80 is filled', '3.3.1.13')
    .host(`${cursorTo(1, 79)}ab`)
    .expect(at(2, 1))
    .host(`${cursorTo(24, 80)}z`)
    .expect({ ...at(24, 1), rows: { 1: '', 23: /^ {79}z$/, 24: '' } }),

  scenario('with SCROLL off the cursor stops in the last position', '3.3.1.13', { scroll: false })
    .host(`${cursorTo(24, 79)}abc`)
    .expect({ ...at(24, 80), rows: { 1: '', 24: /^ {78}ac$/ }, bells: 0 }),

  scenario('without AUTO NL the last character of a line is replaced', '3.3.1.13', {
    autoNewLine: false,
  })
    .host(`${cursorTo(3, 79)}abcd`)
    .expect({ ...at(3, 80), rows: { 3: /^ {78}ad$/, 4: '' } }),

  scenario('block mode forces AUTO NL on', '3.3.1.1', { ...BLOCK, autoNewLine: false })
    .host(cursorTo(1, 80))
    .type('a')
    .expect({ ...at(2, 1), bells: 0 }),

  scenario('left and right wrap round the page with AUTO NL', '3.3.2.33', HDX)
    .key('left')
    .expect(at(24, 80))
    .key('right')
    .expect(at(1, 1))
    .host(cursorTo(5, 1))
    .key('backspace')
    .expect(at(4, 80))
    .key('right')
    .expect(at(5, 1)),

  scenario('left and right wrap round the line without it', '3.3.2.21', {
    ...HDX,
    autoNewLine: false,
  })
    .host(cursorTo(5, 1))
    .key('backspace')
    .expect(at(5, 80))
    .host(cursorTo(24, 80))
    .key('right')
    .expect(at(24, 1)),

  scenario('up and down wrap in their column and never scroll', '3.3.2.33', HDX)
    .host('top')
    .key('up')
    .expect(at(24, 4))
    .key('down')
    .expect({ ...at(1, 4), rows: ['top'] }),

  scenario('without AUTO NL, tab stops stand at both ends of the line', '3.3.2.16', {
    autoNewLine: false,
  })
    .host(`${cursorTo(1, 20)}\x1b0${cursorTo(7, 1)}\t`)
    .expect(at(7, 20))
    .host('\t')
    .expect(at(7, 80))
    .host('\t')
    .expect(at(7, 1)),

  scenario('with AUTO NL, a tab goes on to the next line, the last position and home', '3.3.2.16')
    .host('\t')
    .expect(at(24, 80))
    .host('\t')
    .expect(at(1, 1))
    .host(`${cursorTo(1, 20)}\x1b0\t`)
    .expect(at(2, 20))
    .host(`${cursorTo(24, 20)}\t`)
    .expect(at(24, 80)),

  scenario('Back-Tab goes to the stop before, then to the end of the line above', '3.3.2.22', BLOCK)
    .host(`${cursorTo(1, 20)}\x1b0${cursorTo(2, 30)}`)
    .key('back-tab')
    .expect(at(2, 20))
    .key('back-tab')
    .expect(at(1, 80))
    .key('back-tab', 'back-tab')
    .expect(at(1, 1))
    .key('back-tab')
    .expect(at(24, 80)),
];
