import { scenario } from '../../support/scenario.ts';
import { ANSI, at, EVERY, inEach, SET_UP, times } from './support.ts';

const inEvery = inEach(EVERY);
const inAnsi = inEach(ANSI);

export default [
  inEvery('BS, HT, CR and LF move the cursor', 'app. G', (s) =>
    s
      .host('\bab\bc\td\ne\rf')
      .expect({ rows: ['ac      d', 'f        e'], ...at(2, 2) })
      .host('\v\f')
      .expect(at(4, 2)),
  ),
  inEvery(
    'BEL rings and ENQ is answered, without a mark',
    'set 3',
    (s) => s.host('\x07\x05').expect({ bells: 1, sent: 'QUME', rows: [] }),
    { answerback: 'QUME' },
  ),
  inEvery('fill and other controls are ignored', 'p. 4-1', (s) =>
    s.host('a\0\x01\x04\x10\x1e\x7f\x0e\x0f\x18\x1ab').expect({ rows: ['ab'], sent: '' }),
  ),
  inEvery('CAN and SUB end a sequence with a checkerboard', 'p. 4-40', (s) =>
    s.host('\x1b\x18A\x1b\x1aB').expect({ rows: ['▒A▒B'] }),
  ),
  inEvery(
    'without auto XON/XOFF, DC1 and DC3 are ignored',
    'set 5',
    (s) => s.host('\x11\x13').type('a').expect({ sent: 'a', rows: [] }),
    { autoXonXoff: false },
  ),
  inAnsi('an unknown sequence leaves no mark', 'p. 4-6', (s) =>
    s.host('a\x1b[3@\x1b[>1;2c\x1b[1 q\x1b%Gb').expect({ rows: ['ab'], sent: '' }),
  ),
  scenario('a control inside a sequence acts at once', 'p. 4-6')
    .host('abc\x1b[2\bDx')
    .expect({ rows: ['xbc'] }),
  scenario('the eighth bit is ignored', 'set 5', { dataParity: '8N' })
    .host('\xc1\x9b[3C\xc2')
    .expect({ rows: ['A   B'] }),
  scenario('a parity error shows a checkerboard', 'set 5', { dataParity: '7E' })
    .host('a')
    .error('parity')
    .host('b')
    .expect({ rows: ['a▒b'] }),
  scenario('an overrun shows a checkerboard where data was lost', 'p. 5-3')
    .error('overrun')
    .expect({ rows: ['▒'] }),
  scenario('monitor mode shows controls and obeys none', 'main status line')
    .key(SET_UP, ...times(3, 'right'), 'space', 'set-up')
    .host('a\x1b[2J\r\n\x07\x05\x13\0b')
    .type('k')
    .expect({ rows: ['a␛[2J␍␊␇␅␓b'], bells: 0, sent: 'k' }),
  scenario('monitor mode goes on to the next line', 'main status line', { monitor: true })
    .host(`${'x'.repeat(79)}\r\n`)
    .expect({ rows: [`${'x'.repeat(79)}␍`, '␊'] }),
].flat();
