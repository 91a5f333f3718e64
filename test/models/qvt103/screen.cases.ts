import { scenario } from '../../support/scenario.ts';
import { ANSI, at, cell, inEach, toField } from './support.ts';

const inAnsi = inEach(ANSI);
const THREE = 'aaa\r\nbbb\r\nccc\x1b[2;2H';
const PLAIN = { bold: false, underline: false, blink: false, reverse: false };
const NATIONAL = '#@[\\]{|}~';
const SHOWN = { C: '#§ÄÖÜäöüß', D: '£à°ç§éùè¨', E: '£§¡Ñ¿°ñç~' };

export default [
  inAnsi('ED erases from, up to, or all, and leaves the cursor', 'p. 4-32', (s) =>
    s
      .host(`${THREE}\x1b[J`)
      .expect({ rows: ['aaa', 'b'] })
      .host(`\x1b[H${THREE}\x1b[1J`)
      .expect({ rows: ['', '  b', 'ccc'] })
      .host('\x1b[2J')
      .expect({ rows: [], ...at(2, 2) }),
  ),
  inAnsi('EL erases from, up to, or all', 'p. 4-33', (s) =>
    s
      .host(`${THREE}\x1b[K\x1b[A\x1b[1K`)
      .expect({ rows: ['  a', 'b', 'ccc'] })
      .host('\x1b[2B\x1b[2K')
      .expect({ rows: ['  a', 'b'], ...at(3, 2) }),
  ),
  inAnsi('SGR adds attributes until 0, and ignores other numbers', 'p. 4-30', (s) =>
    s
      .host('\x1b[1ma\x1b[4mb\x1b[22;5;31;7mc\x1b[0;5md\x1b[me')
      .expect(cell(1, 1, { ...PLAIN, bold: true }))
      .expect(cell(1, 2, { ...PLAIN, bold: true, underline: true }))
      .expect(cell(1, 3, { bold: true, underline: true, blink: true, reverse: true }))
      .expect(cell(1, 4, { ...PLAIN, blink: true }))
      .expect(cell(1, 5, PLAIN)),
  ),
  scenario('attributes scroll with their characters', 'p. 3-47')
    .host('\x1b[24H\x1b[7ma\n')
    .expect(cell(23, 1, { char: 'a', reverse: true }))
    .expect(cell(24, 1, PLAIN)),
  ...['3', '4', '6'].map((final) =>
    inAnsi(`ESC # ${final} loses the right half of the line, for good`, 'p. 4-30', (s) =>
      s
        .host(`\x1b[1;39Habcd\x1b#${final}`)
        .expect({ rows: ['ab'.padStart(40)], ...at(1, 40) })
        .host('\x1b#5')
        .expect({ rows: ['ab'.padStart(40)], ...at(1, 40) })
        .host('\x1b[99C')
        .expect(at(1, 80)),
    ),
  ),
  scenario('EL leaves a line double, and ED makes it single', 'pp. 4-32, 4-33')
    .host('\x1b#6\x1b[2K\x1b[99C')
    .expect(at(1, 40))
    .host('\x1b[2J\x1b[99C')
    .expect(at(1, 80)),
  inAnsi('DECCOLM clears the screen and keeps 24 lines', 'table 4-3', (s) =>
    s
      .host('a\x1b[?3h')
      .expect({ rows: [], ...at(1, 1) })
      .host('\x1b[99;999Hz')
      .expect({ rows: { 24: 'z'.padStart(132) }, ...at(24, 132) })
      .host('\x1b[?3l\x1b[99;999H')
      .expect({ rows: [], ...at(24, 80) }),
  ),
  inAnsi('DECALN fills the screen, drops the margins and goes home', 'p. 4-50', (s) =>
    s
      .host('\x1b[3;5r\x1b[4;4H\x1b#8')
      .expect({ rows: Array(24).fill('E'.repeat(80)), ...at(1, 1) })
      .host('\x1b[99B')
      .expect(at(24, 1)),
  ),
  ...[
    ['DECSCLM', 4, 1, 'SCROLL SM', 'SCROLL JP'],
    ['DECSCNM', 5, 4, 'REVR VID', 'NORM VID'],
  ].map(([name, mode, line, set, reset]) =>
    inAnsi(`${name} shows in set-up`, 'tables 4-3, 4-4', (s) =>
      s
        .host(`\x1b[?${mode}l`)
        .key(...toField(line, 1))
        .expect({ status: new RegExp(reset) })
        .key('set-up')
        .host(`\x1b[?${mode}h`)
        .key(...toField(line, 1))
        .expect({ status: new RegExp(set) }),
    ),
  ),
  inAnsi('SCS gives G0 and G1 the UK, US or special set', 'table 4-8', (s) =>
    s
      .host('\x1b(A#\x1b(0q\x1b(B#q \x0e\x1b)A#\x1b)0q\x1b)B#q\x1b)0\x0fq')
      .expect({ rows: ['£─#q £─#qq'] }),
  ),
  inAnsi('the alternate ROM, which is not fitted, gives the standard sets', 'table 4-8', (s) =>
    s.host('\x1b(2q\x1b(1q\x0e\x1b)2q\x1b)1q').expect({ rows: ['─q─q'] }),
  ),
  scenario('the special characters', 'table 4-13')
    .host('\x1b(0^_`abcdefghijklmnopqrstuvwxyz{|}~')
    .expect({ rows: ['^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·'] }),
  ...Object.entries(SHOWN).map(([final, shown]) =>
    inAnsi(`only the native mode has national set ${final}`, 'apps. D to F, H', (s, emulation) =>
      s
        .host(`\x1b(${final}${NATIONAL}\r\n\x1b(B\x1b)${final}\x0e${NATIONAL}`)
        .expect({ rows: Array(2).fill(emulation === 'qvt103' ? shown : NATIONAL) }),
    ),
  ),
  inAnsi(
    'SS2 and SS3 take one character from the set of set-up',
    'p. 4-29',
    (s) => s.host('\x1b(0\x1bN}}\x1bO}}').expect({ rows: ['ü£ü£'] }),
    { characterSet: 'german' },
  ),
  inAnsi('RIS clears the screen and recalls what is stored', 'p. 4-47', (s) =>
    s
      .host('a\x1b[1m\x1b(0\x1b[?1;3;7h\x1b[3g\x1b[2;3r\x1bcq\t')
      .key('up')
      .expect({ rows: ['q'], sent: '\x1b[A', ...at(1, 9), ...cell(1, 1, PLAIN) })
      .host('\x1b[99B\x1b[999Cab')
      .expect(at(24, 80)),
  ),
  scenario('the phosphor is green', 'sec. 1').expect(cell(1, 1, { color: 'green' })),
  scenario('or amber', 'sec. 1', { phosphor: 'amber' }).expect(cell(1, 1, { color: 'amber' })),
].flat();
