import { scenario } from '../../support/scenario.ts';

const at = (row, col) => ({ cursor: { row, col } });
const TEXT = 'abcde\r\nfghij\r\nklmno\x1b[2;3H';
const PLAIN = { bold: false, blink: false, reverse: false, underline: false };
const cell = (col, parts) => ({ cell: { row: 1, col, ...PLAIN, ...parts } });

export default [
  ...[
    ['K', ['abcde', 'fg', 'klmno']],
    ['0K', ['abcde', 'fg', 'klmno']],
    ['1K', ['abcde', '   ij', 'klmno']],
    ['2K', ['abcde', '', 'klmno']],
    ['3K', ['abcde', 'fghij', 'klmno']],
    ['J', ['abcde', 'fg']],
    ['0J', ['abcde', 'fg']],
    ['1J', ['', '   ij', 'klmno']],
    ['2J', []],
    ['3J', ['abcde', 'fghij', 'klmno']],
  ].map(([rest, rows]) =>
    scenario(`ESC [ ${rest} erases its part and leaves the cursor`, 'p. 4-30')
      .host(`${TEXT}\x1b[${rest}`)
      .expect({ rows, ...at(2, 3) }),
  ),
  scenario('erasing takes the attribute away', 'p. 4-30')
    .host('\x1b[7mab\r\x1b[K')
    .expect(cell(1, { char: ' ' })),

  ...[4, 7].flatMap((number) => [
    scenario(`SGR ${number} is reverse with the block cursor`, 'p. 4-24')
      .host(`\x1b[${number}ma\x1b[mb`)
      .expect(cell(1, { reverse: true }))
      .expect(cell(2, {})),
    scenario(`SGR ${number} is underline with the underline cursor`, 'p. 4-24', {
      cursor: 'underline',
    })
      .host(`\x1b[${number}ma\x1b[0mb`)
      .expect(cell(1, { underline: true }))
      .expect(cell(2, {})),
  ]),
  scenario('there is no bold, blink or colour', 'app. F')
    .host('\x1b[1;5;31ma\x1b[7m\x1b[27mb')
    .expect(cell(1, { color: 'white', background: 'black' }))
    .expect(cell(2, { reverse: true })),
  scenario('SGR takes its parameters in order', 'app. E')
    .host('\x1b[7;0ma\x1b[;7mb')
    .expect(cell(1, {}))
    .expect(cell(2, { reverse: true })),

  scenario('the UK set differs only in the pound sign', 'fig. 4-2')
    .host('\x1b(A#$\x1b(B#\x1b)A\x0e#\x1b)B#')
    .expect({ rows: ['£$#£#'] }),
  scenario('switch 3-1 chooses the set at power-up', 'switch 3-1', { characterSet: 'uk' })
    .host('#\x0e#')
    .expect({ rows: ['££'] }),
  scenario('the line drawing set', 'table 4-11')
    .host('\x1b(0A^_`abcdefghijklmnopqrstuvwxyz{|}~')
    .expect({ rows: ['A^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·'] }),
  scenario('there are no alternate ROM sets', 'app. F')
    .host('\x1b(0\x1b(1q\x1b(2q')
    .expect({ rows: ['──'] }),
  scenario('SS2 and SS3 give ASCII for one character', 'p. 4-19')
    .host('\x1b(0\x1bNqq\x1bOqq\x1b(A\x1bN##')
    .expect({ rows: ['q─q─#£'] }),

  ...Object.entries({ DECDWL: 6, 'DECDHL top': 3, 'DECDHL bottom': 4 }).map(([name, digit]) =>
    scenario(`${name} loses the right half and brings the cursor to the margin`, 'p. 4-29')
      .host(`${'0123456789'.repeat(7)}\x1b#${digit}`)
      .expect({ rows: ['0123456789'.repeat(4)], ...at(1, 40) })
      .host('\x1b#5\x1b[99C')
      .expect({ rows: ['0123456789'.repeat(4)], ...at(1, 80) }),
  ),
  scenario('a double-width line wraps after 40 characters', 'p. 4-29')
    .host(`\x1b#6${'x'.repeat(41)}`)
    .expect({ rows: ['x'.repeat(40), 'x'] }),
  scenario('moving onto a double-width line stops at its margin', 'p. 4-29')
    .host('\n\x1b#6\x1b[1;70H\n')
    .expect(at(2, 40)),
  scenario('EL leaves the size of a line, and ED makes it single', 'p. 4-30')
    .host('\x1b#6\x1b[2K\x1b[99C')
    .expect(at(1, 40))
    .host('\x1b[2J\x1b[99C')
    .expect(at(1, 80)),
  scenario('ED leaves the size of a line that it erases in part', 'p. 4-30')
    .host('\x1b#6ab\x1b[J\x1b[99C')
    .expect(at(1, 40))
    .host('\r\x1b[J\x1b[99C')
    .expect(at(1, 80)),
  scenario('a size scrolls with its line, and a new line is single', 'p. 4-29')
    .host('\x1b[24H\x1b#6\n\x1b[99C')
    .expect(at(24, 80))
    .host('\x1b[A')
    .expect(at(23, 40)),

  scenario('132 columns leave 14 rows, and the change erases the screen', 'p. 4-14')
    .host('\x1b[2;5rtext\x1b[?3h')
    .expect({ rows: Array(14).fill(''), ...at(1, 1) })
    .host('\x1b[99B\x1b[200Cx')
    .expect({ rows: { 14: 'x'.padStart(132) }, ...at(14, 132) })
    .host('\x1b[?3l\x1b[99;200H')
    .expect({ rows: [], ...at(24, 80) }),
  scenario('132 columns scroll at row 14, and have stops past column 80', 'p. 4-14', {
    columns: 132,
  })
    .host(`a${'\r\n'.repeat(13)}b\n\x1b[14;80H\t`)
    .expect({ rows: { 1: '', 13: 'b' }, ...at(14, 81) }),
  scenario('DECCOLM erases and resets the margins, even if the width stays', 'p. 4-14')
    .host('\x1b[5;9r\x1b[6Htext\x1b[?3l')
    .expect({ rows: [], cursor: { row: 1, col: 1 } })
    .host('\x1b[99B')
    .expect({ cursor: { row: 24, col: 1 } }),
  scenario('smooth scroll gives the same screen', 'p. 4-13')
    .host(`\x1b[?4h\x1b[1;2r${'line\r\n'.repeat(20)}end`)
    .expect({ rows: ['line', 'end'], sent: '' }),
  scenario('DECALN fills the screen with E', 'p. 4-32')
    .host('\x1b#6\x1b[5;5H\x1b#8')
    .expect({ rows: Array(24).fill('E'.repeat(80)), ...at(1, 1) }),
];
