import { scenario } from '../../support/scenario.ts';

const TABLE = 'table 4-1';
const at = (row, col) => ({ cursor: { row, col } });

export default [
  scenario('it starts on line, with an empty screen of 24 rows', 'ch. 6').expect({
    rows: Array(24).fill(''),
    ...at(1, 1),
    status: 'ON LINE',
    sent: '',
    bells: 0,
  }),
  scenario('NUL and DEL are ignored, in a sequence too', TABLE)
    .host('a\0\x7fb\x1b[\x005\x7fCc')
    .expect({ rows: ['ab     c'] }),
  scenario('ENQ sends the answerback and leaves the screen alone', TABLE, { answerback: 'VT1\r' })
    .host('\x05')
    .expect({ sent: 'VT1\r', rows: [] }),
  scenario('ENQ sends nothing when there is no answerback', TABLE)
    .host('\x05')
    .expect({ sent: '' }),
  scenario('BEL rings', TABLE)
    .host('\x07\x07')
    .expect({ bells: 2, ...at(1, 1) }),
  scenario('BS moves left, and stops at the margin', TABLE)
    .host('\nab\bc')
    .expect({ rows: ['', 'ac'] })
    .host('\b\b\b')
    .expect(at(2, 1)),
  scenario('HT goes to the next stop, and at last to the margin', TABLE)
    .host('\t')
    .expect(at(1, 9))
    .host('\t'.repeat(8))
    .expect(at(1, 73))
    .host('\t\t')
    .expect(at(1, 80)),
  scenario('HT erases nothing', TABLE)
    .host('abcdefghij\r\tX')
    .expect({ rows: ['abcdefghXj'] }),
  ...Object.entries({ LF: '\n', VT: '\v', FF: '\f' }).flatMap(([name, code]) => [
    scenario(`${name} keeps the column`, TABLE)
      .host(`ab${code}c`)
      .expect({ rows: ['ab', '  c'] }),
    scenario(`${name} returns the carriage in new line mode`, 'table 4-7')
      .host(`\x1b[20hab${code}c\x1b[20l${code}d`)
      .expect({ rows: ['ab', 'c', ' d'] }),
  ]),
  scenario('LF on the last row scrolls', TABLE)
    .host('top\r\nnext\x1b[24Hlast\n')
    .expect({ rows: { 1: 'next', 23: 'last', 24: '' }, ...at(24, 5) }),
  scenario('CR goes to the left margin', TABLE, { newLine: true })
    .host('abc\rX')
    .expect({ rows: ['Xbc'] }),
  scenario('SO selects G1 and SI selects G0', TABLE)
    .host('\x1b)0q\x0eq\x0fq')
    .expect({ rows: ['q─q'] }),
  ...Object.entries({ CAN: '\x18', SUB: '\x1a' }).flatMap(([name, code]) => [
    scenario(`${name} cancels a sequence and shows the checkerboard`, TABLE)
      .host(`\x1b[5${code}Cx\x1b${code}D\x1b(${code}0`)
      .expect({ rows: ['▒Cx▒D▒0'] }),
    scenario(`${name} outside a sequence does nothing`, TABLE)
      .host(`a${code}b`)
      .expect({ rows: ['ab'] }),
  ]),
  scenario('other controls are ignored', 'p. 4-3')
    .host('a\x01\x02\x03\x04\x06\x10\x12\x14\x15\x16\x17\x19\x1c\x1d\x1e\x1fb')
    .expect({ rows: ['ab'], sent: '' }),
  scenario('the eighth bit is ignored', 'ch. 5')
    .host('\xc1\x9b\xdb2C\xe2')
    .expect({ rows: ['A  b'] }),
  scenario('a control within a sequence acts first', 'p. 4-5')
    .host('abc\x1b[2\rCX\x1b[1\n0Cy')
    .expect({ rows: ['abX', `${' '.repeat(13)}y`] }),
  scenario('ESC within a sequence starts another', 'p. 4-5')
    .host('\x1b[5;\x1b[2CX')
    .expect({ rows: ['  X'] }),
  scenario('sequences that it does not know are ignored whole', 'app. E')
    .host('a\x1b[5zb\x1b%Gc\x1b[>0cd\x1b[1 Ce\x1b[1:2Cf\x1b[1?7lg\x1b$(0q\x1b[?5Ch')
    .expect({ rows: ['abcdefgqh'], sent: '' }),
  scenario('it has no control strings, so their text shows', 'p. 4-5')
    .host('\x1b]0;title\x07\x1bPdata\x1b\\')
    .expect({ rows: ['0;titledata'], bells: 1 }),
  scenario('it cannot insert or delete', 'table 4-6')
    .host('abc\r\ndef\x1b[H\x1b[L\x1b[2M\x1b[P\x1b[3@\x1b[2X\x1b[S\x1b[4hX')
    .expect({ rows: ['Xbc', 'def'] }),
  scenario('it has no printer and no DECREQTPARM', 'app. F')
    .host('\x1b[x\x1b[5ia\x1b[4i\x1b[i\x1b[?15n')
    .expect({ rows: ['a'], sent: '', printed: '' }),
  scenario('huge and endless parameters are bounded', 'app. E')
    .host(`\x1b[${'9'.repeat(40)};${'0'.repeat(40)}7${';1'.repeat(40)}H`)
    .expect(at(24, 7)),
  scenario('a line error shows as the checkerboard', 'switch 4-1', { dataParity: '7E' })
    .host('A')
    .error('parity')
    .host('B')
    .error('overrun')
    .host('C')
    .error('break')
    .host('D')
    .expect({ rows: ['A▒B▒C▒D'] }),
  scenario('a parity error is not shown when parity is ignored', 'switch 4-1', {
    receiveParity: 'ignore',
  })
    .host('A')
    .error('parity')
    .expect({ rows: ['A'] }),
  scenario('the margin bell rings eight columns from the margin', 'switch 2-1', {
    marginBell: true,
  })
    .host('x'.repeat(70))
    .expect({ bells: 0 })
    .host('x')
    .expect({ bells: 1, ...at(1, 72) })
    .host('x'.repeat(9))
    .expect({ bells: 0 }),
  scenario('the margin bell can be off', 'switch 2-1').host('x'.repeat(80)).expect({ bells: 0 }),
];
