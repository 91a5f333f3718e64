import { scenario } from '../../support/scenario.ts';
import { CMC, hex, receiving, TTY } from './support.ts';

const lines = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => `${from + i}`);

export default [
  scenario('the viewport has 18 lines, and scrolls', 'ch. 1, Application Window', TTY)
    .host(lines(1, 20).join('\r\n'))
    .expect({ rows: lines(3, 20), cursor: { row: 18, col: 3 } }),
  scenario('Boundary Up and Down go to the ends of the history', 'ch. 1, Cursor Movement Keys', TTY)
    .host(lines(1, 30).join('\r\n'))
    .key('boundary-up')
    .type('a')
    .host('\r\n31')
    .expect({ rows: lines(1, 18), cursor: { row: 1, col: 1 }, sent: '', bells: 1 })
    .key(...Array(18).fill('down'))
    .expect({ rows: lines(2, 19), cursor: { row: 18, col: 1 } })
    .key('boundary-down')
    .type('a')
    .expect({ rows: { 18: '31a' }, sent: 'a' }),
  scenario('the history keeps 256 lines', 'ch. 1, Application Window', TTY)
    .host('first')
    .key('left')
    .host(`\r\n${lines(2, 300).join('\r\n')}`)
    .expect({ rows: lines(45, 62), cursor: { row: 1, col: 1 } }),
  scenario('a cursored control shows, and the audit window names it', 'ch. 1, Status Lines', TTY)
    .type('a\tb\r')
    .expect({ rows: ['a    b'], status: /^Communication +│ +│$/m })
    .key('left')
    .expect({ rows: ['a    b◄'], cursor: { row: 1, col: 7 }, status: /│Carrier Return$/m })
    .key('left', 'left')
    .expect({ rows: ['a→   b'], status: /│Tab$/m })
    .key('right', 'right', 'right')
    .type('c')
    .expect({ rows: ['a    b', 'c'] }),
  scenario('Display Codes mode shows every control and displaces the text', 'ch. 1', TTY)
    .host('a\x1bb\b_\r\n')
    .expect({ rows: ['ab'], cell: { row: 1, col: 2, underline: true } })
    .key('screen-format')
    .type('a\r1\r\r')
    .expect({ rows: ['a␛b←_◄'], cell: { row: 1, col: 2, reverse: true } }),
  scenario('a line runs on at the right margin', 'ch. 2, Receive Format', {
    leftMargin: 3,
    rightMargin: 6,
  })
    .host('abcdef\r\nghij\r\nk')
    .expect({ rows: ['  abcd', '  ef', '  ghij', '  k'] }),
  scenario('overstrikes look as they would print', 'ch. 1, History Viewport', TTY)
    .host('abc\r X')
    .expect({ rows: ['aXc'], cursor: { row: 1, col: 3 } }),
  receiving(scenario('Word Underscore underlines the word before it', 'fig. 26', CMC))
    .host(hex('27 00 1B 17 3A 0C 02 0D'))
    .expect({ rows: ['a bc2'], cell: { row: 1, col: 3, underline: true } })
    .expect({ cell: { row: 1, col: 1, underline: false } }),
];
