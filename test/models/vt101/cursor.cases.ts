import { scenario } from '../../support/scenario.ts';

const PAGE = 'p. 4-25';
const at = (row, col) => ({ cursor: { row, col } });
const MIDDLE = '\x1b[10;20H';
const REGION = '\x1b[5;15r';
const NUMBERED = Array.from({ length: 6 }, (_, i) => i + 1).join('\r\n');
const margin = (text) => text.padStart(80);

export default [
  scenario('HT keeps a wrap that is due', 'DEC STD 070, last column flag', { autoWrap: true })
    .host('\x1b[1;79HAB\tC')
    .expect({ rows: ['AB'.padStart(80), 'C'] }),
  ...[
    ['CUU', 'A', [9, 20], [7, 20], [1, 20]],
    ['CUD', 'B', [11, 20], [13, 20], [24, 20]],
    ['CUF', 'C', [10, 21], [10, 23], [10, 80]],
    ['CUB', 'D', [10, 19], [10, 17], [10, 1]],
  ].map(([name, final, one, three, edge]) =>
    scenario(`${name} moves by one or by its count, and stops at the edge`, PAGE)
      .host(`${MIDDLE}\x1b[${final}`)
      .expect(at(...one))
      .host(`${MIDDLE}\x1b[0${final}`)
      .expect(at(...one))
      .host(`${MIDDLE}\x1b[3${final}`)
      .expect(at(...three))
      .host(`${MIDDLE}\x1b[200${final}`)
      .expect(at(...edge)),
  ),
  ...Object.entries({ CUP: 'H', HVP: 'f' }).map(([name, final]) =>
    scenario(`${name} takes a missing or zero number as 1, and stops at the edges`, PAGE)
      .host(`\x1b[7;9${final}`)
      .expect(at(7, 9))
      .host(`\x1b[;5${final}`)
      .expect(at(1, 5))
      .host(`\x1b[6${final}`)
      .expect(at(6, 1))
      .host(`\x1b[99;200${final}`)
      .expect(at(24, 80))
      .host(`\x1b[0;0${final}`)
      .expect(at(1, 1))
      .host(`${MIDDLE}\x1b[${final}`)
      .expect(at(1, 1)),
  ),
  scenario('CUU and CUD stop at the margins', PAGE)
    .host(`${REGION}${MIDDLE}\x1b[99A`)
    .expect(at(5, 20))
    .host('\x1b[99B')
    .expect(at(15, 20)),
  scenario('outside the region, CUU and CUD stop at the edge of the screen', PAGE)
    .host(`${REGION}\x1b[3H\x1b[9A`)
    .expect(at(1, 1))
    .host('\x1b[20H\x1b[9B')
    .expect(at(24, 1)),
  scenario('IND keeps the column, in new line mode too', PAGE, { newLine: true })
    .host('ab\x1bD')
    .expect(at(2, 3)),
  scenario('IND scrolls the region at its bottom margin', PAGE)
    .host(`${NUMBERED}\x1b[2;4r\x1b[4;3H\x1bD`)
    .expect({ rows: ['1', '3', '4', '', '5', '6'], ...at(4, 3) }),
  scenario('RI moves up, and scrolls down at the top margin', PAGE)
    .host(`${NUMBERED}\x1b[2;4r\x1b[3;3H\x1bM\x1bM`)
    .expect({ rows: ['1', '', '2', '3', '5', '6'], ...at(2, 3) }),
  scenario('NEL goes to the start of the next line, and scrolls', PAGE)
    .host('ab\x1bEc')
    .expect({ rows: ['ab', 'c'] })
    .host('\x1b[24;9H\x1bE')
    .expect({ rows: ['c'], ...at(24, 1) }),
  scenario('nothing scrolls outside the region', 'p. 4-24')
    .host(`${NUMBERED}\x1b[2;4r\x1bM\x1b[24H\n`)
    .expect({ rows: ['1', '2', '3', '4', '5', '6'], ...at(24, 1) }),
  scenario('DECSTBM homes the cursor', 'p. 4-24').host(`${MIDDLE}${REGION}`).expect(at(1, 1)),
  scenario('a region of less than two lines is refused', 'p. 4-24')
    .host(`${MIDDLE}\x1b[5;5r\x1b[9;4r`)
    .expect(at(10, 20))
    .host('\x1b[99B')
    .expect(at(24, 20)),
  scenario('DECSTBM with no numbers takes the whole screen', 'p. 4-24')
    .host(`${REGION}\x1b[r\x1b[99B`)
    .expect(at(24, 1)),
  scenario('origin mode counts from the region and keeps the cursor in it', 'p. 4-13')
    .host(`${REGION}\x1b[?6h`)
    .expect(at(5, 1))
    .host('\x1b[2;3H\x1b[6n')
    .expect({ ...at(6, 3), sent: '\x1b[2;3R' })
    .host('\x1b[24H')
    .expect(at(15, 1))
    .host('\x1b[8;9r')
    .expect(at(8, 1))
    .host('\x1b[?6l')
    .expect(at(1, 1)),
  scenario('DECRC brings back the position, attribute and character set', PAGE)
    .host(`${MIDDLE}\x1b[7m\x1b)0\x0e\x1b7\x1b[H\x1b[m\x1b)B\x0f\x1b8q`)
    .expect({ ...at(10, 21), cell: { row: 10, col: 20, char: '─', reverse: true } })
    .host('\x1b8')
    .expect(at(10, 20)),
  scenario('DECRC leaves origin mode as it is', PAGE)
    .host('\x1b[5;9r\x1b7\x1b[?6h\x1b8\x1b[H')
    .expect(at(5, 1)),
  scenario('a bottom margin past the screen is its last line', 'p. 4-24')
    .host('top\x1b[2;99r\x1b[24Hlow\n')
    .expect({ rows: { 1: 'top', 23: 'low' } }),
  scenario('DECRC with nothing saved goes home', PAGE).host(`${MIDDLE}\x1b8`).expect(at(1, 1)),
  scenario('DECRC cannot leave the region in origin mode', 'p. 4-13')
    .host(`\x1b7${REGION}\x1b[?6h\x1b8`)
    .expect(at(5, 1)),

  scenario('the character after the last column wraps', 'p. 4-12')
    .host('\x1b[1;79HAB')
    .expect(at(1, 80))
    .host('C')
    .expect({ rows: [margin('AB'), 'C'], ...at(2, 2) }),
  scenario('BS from the last column goes to column 79', 'DEC STD 070')
    .host('\x1b[1;79HAB\x1b[6n\bX')
    .expect({ sent: '\x1b[1;80R', rows: [margin('XB')] }),
  scenario('SGR, BEL and reports leave the wrap due', 'DEC STD 070')
    .host('\x1b[1;80HA\x1b[m\x07\x1b[5nB')
    .expect({ rows: [margin('A'), 'B'] }),
  ...Object.entries({
    CUF: '\x1b[C',
    CUU: '\x1b[A',
    CUP: '\x1b[1;80H',
    EL: '\x1b[K',
    ED: '\x1b[J',
  }).map(([name, bytes]) =>
    scenario(`${name} calls off the wrap`, 'DEC STD 070')
      .host(`\x1b[1;80HA${bytes}B`)
      .expect({ rows: [margin('B')] }),
  ),
  scenario('a full line and CR LF leave no empty line', 'DEC STD 070')
    .host(`${'x'.repeat(80)}\r\ny`)
    .expect({ rows: ['x'.repeat(80), 'y'] }),
  scenario('a wrap at the bottom margin scrolls', 'p. 4-12')
    .host('\x1b[1;2r\x1b[2;80HAB')
    .expect({ rows: [margin('A'), 'B'] }),
  scenario('with auto wrap off, text piles up in the last column', 'p. 4-12')
    .host('\x1b[?7l\x1b[1;79HABCD')
    .expect({ rows: [margin('AD')], ...at(1, 80) })
    .host('\x1b[?7hEF')
    .expect({ rows: [margin('AE'), 'F'] }),

  scenario('HTS sets a stop for every line', 'p. 4-28')
    .host('\x1b[1;4H\x1bH\r\n\t')
    .expect(at(2, 4)),
  ...['', '0'].map((which) =>
    scenario(`TBC "${which}" clears the stop at the cursor`, 'p. 4-28')
      .host(`\t\x1b[${which}g\r\t`)
      .expect(at(1, 17)),
  ),
  scenario('TBC 3 clears every stop, and 1 and 2 do nothing', 'p. 4-28')
    .host('\t\x1b[1g\x1b[2g\r\t')
    .expect(at(1, 9))
    .host('\x1b[3g\r\t')
    .expect(at(1, 80)),
];
