import { scenario } from '../../support/scenario.ts';
import { ANSI, at, cell, inEach, numbered } from './support.ts';

const inAnsi = inEach(ANSI);

export default [
  scenario('HT keeps a wrap that is due', 'DEC STD 070, last column flag', { autoWrap: true })
    .host('\x1b[1;79HAB\tC')
    .expect({ rows: ['AB'.padStart(80), 'C'] }),
  inAnsi('CUU, CUD, CUF and CUB move by a count, where 0 is 1', 'p. 4-25', (s) =>
    s
      .host('\x1b[9B\x1b[19C')
      .expect(at(10, 20))
      .host('\x1b[3A\x1b[4D')
      .expect(at(7, 16))
      .host('\x1b[A\x1b[0D')
      .expect(at(6, 15))
      .host('\x1b[0B\x1b[C')
      .expect(at(7, 16)),
  ),
  scenario('cursor moves stop at the margins', 'p. 4-25')
    .host('\x1b[5;9r\x1b[7;7H\x1b[50A\x1b[50D')
    .expect(at(5, 1))
    .host('\x1b[50B\x1b[150C')
    .expect(at(9, 80)),
  inAnsi('CUP and HVP go to a line and column, or home', 'p. 4-26', (s) =>
    s
      .host('\x1b[12;34H')
      .expect(at(12, 34))
      .host('\x1b[H')
      .expect(at(1, 1))
      .host('\x1b[0;8f')
      .expect(at(1, 8))
      .host('\x1b[99;99f')
      .expect(at(24, 80))
      .host('\x1b[f')
      .expect(at(1, 1)),
  ),
  inAnsi('IND, NEL and RI scroll the region at its margins', 'p. 4-27', (s) =>
    s
      .host(`${numbered(5)}\x1b[2;4r`)
      .expect(at(1, 1))
      .host('\x1b[4;2H\x1bD')
      .expect({ rows: ['1', '3', '4', '', '5'], ...at(4, 2) })
      .host('\x1bE')
      .expect({ rows: ['1', '4', '', '', '5'], ...at(4, 1) })
      .host('\x1bM\x1bM\x1bM')
      .expect({ rows: ['1', '', '4', '', '5'], ...at(2, 1) }),
  ),
  scenario('a region of one line is refused, and no parameters mean the page', 'p. 4-24')
    .host('\x1b[3;3H\x1b[5;5r')
    .expect(at(3, 3))
    .host('\x1b[2;3r\x1b[rtop\x1b[24H\n')
    .expect({ rows: [], ...at(24, 1) }),
  inAnsi('DECOM counts lines from the top margin', 'table 4-3', (s) =>
    s
      .host('\x1b[5;9r\x1b[?6h')
      .expect(at(5, 1))
      .host('\x1b[2;3H\x1b[6n\x1b[20H')
      .expect({ sent: '\x1b[2;3R', ...at(9, 1) })
      .host('\x1b[?6l')
      .expect(at(1, 1)),
  ),
  inAnsi('DECSC keeps the place, attributes, character set and origin mode', 'p. 4-27', (s) =>
    s
      .host('\x1b[5;9r\x1b[?6h\x1b[2;3H\x1b[1m\x1b(0\x1b7\x1b[?6l\x1b[m\x1b(B\x1b8q\x1b[H')
      .expect({ ...cell(6, 3, { char: '─', bold: true }), ...at(5, 1) }),
  ),
  scenario('DECRC goes home if nothing was saved', 'p. 4-27').host('\nab\x1b8').expect(at(1, 1)),
  inAnsi('HTS sets a stop, and TBC clears one or all', 'p. 4-47', (s) =>
    s
      .host('\x1b[3C\x1bH\r\t')
      .expect(at(1, 4))
      .host('\t\x1b[g\r\t\t')
      .expect(at(1, 17))
      .host('\x1b[2g\r\t\t')
      .expect(at(1, 17))
      .host('\x1b[3g\r\t')
      .expect(at(1, 80)),
  ),
  inAnsi('DECAWM is off at first, and wraps when set', 'table 4-3', (s) =>
    s
      .host('\x1b[1;79Habc')
      .expect({ rows: ['ac'.padStart(80)], ...at(1, 80) })
      .host('\x1b[?7h\x1b[1;79Hde')
      .expect(at(1, 80))
      .host('f')
      .expect({ rows: ['de'.padStart(80), 'f'], sent: '' })
      .host('\x1b[?7l\x1b[2;80Hgh')
      .expect(at(2, 80)),
  ),
  scenario('a wrap at the bottom margin scrolls', 'table 4-3', { autoWrap: true })
    .host('\x1b[1;2r\x1b[2;80Hab')
    .expect({ rows: ['a'.padStart(80), 'b'] }),
  inAnsi('LNM adds a return to LF, VT and FF, and a line feed to Return', 'table 4-1', (s) =>
    s
      .host('\x1b[20ha\nb\vc\fd')
      .key('return', 'enter')
      .expect({ rows: ['a', 'b', 'c', 'd'], sent: '\r\n\r\n' })
      .host('\x1b[20l\n')
      .key('return')
      .expect({ sent: '\r', ...at(5, 2) }),
  ),
].flat();
