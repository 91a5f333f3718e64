import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  cell,
  CHAR,
  cursor,
  ECHO,
  ETX,
  INAPPLICABLE,
  INVALID,
  NO_ERROR,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
  UNDEFINED,
} from './spelling.ts';

const CONTROLS = 'ch. 5, Control characters';
const DLE = 'ch. 5, DLE sequence';
const ESCAPE = 'ch. 5, ESC sequence';
const PASS = 'ch. 5, Passthrough operation';
const PASSING = { auxInput: 'passthrough' };

export default [
  scenario('it starts in block mode with an empty page', 'ch. 4').expect({
    rows: [],
    ...cursor(1, 1),
    status: /^BLOCK +P\.1 \(001,001\)$/,
    sent: '',
  }),
  scenario('echo mode sends keys and shows nothing', 'ch. 5, option 3', ECHO)
    .type('hi')
    .expect({ rows: [], sent: 'hi', status: /^ECHO/ }),
  scenario('character mode sends keys and shows them', 'ch. 5, option 4', CHAR)
    .type('hi')
    .expect({ rows: ['hi'], sent: 'hi', status: /^CHAR/ }),
  scenario('block mode shows keys and sends nothing', 'ch. 5, option 5')
    .type('hi')
    .expect({ rows: ['hi'], sent: '', status: /\(001,003\)/ }),

  scenario('controls with no function are ignored', CONTROLS)
    .host(
      'a\0\x01\x02\x03\x04\x05\x06\x12\x14\x15\x16\x17\x18\x19\x1a\x1c\x1d\x1e\x1f\x7fb',
      READ_STATUS,
    )
    .expect({ rows: ['ab'], ...NO_ERROR }),
  scenario('BEL sounds the alarm', CONTROLS).host('\x07').expect({ bells: 1 }),
  scenario('BS moves left, and round from home to the end', CONTROLS)
    .host('ab\b')
    .expect(cursor(1, 2))
    .host('\b\b')
    .expect(cursor(24, 80)),
  scenario('LF and VT keep the column', CONTROLS).host('ab\n\v').expect(cursor(3, 3)),
  scenario('CR is a new line while Auto LF is on', CONTROLS).host('ab\r').expect(cursor(2, 1)),
  scenario('FF is a line feed while the page scrolls', CONTROLS)
    .host('ab\f')
    .expect({ rows: ['ab'], ...cursor(2, 3) }),
  scenario('FF erases input when scroll is off', CONTROLS, { scroll: 'off' })
    .host('ab\f')
    .expect({ rows: [], ...cursor(1, 1) }),
  scenario('the 80th character wraps at once', 'ch. 5, option 17')
    .host('x'.repeat(80))
    .expect(cursor(2, 1)),
  scenario('the last position of the page scrolls it', 'ch. 5, option 17')
    .host(`top${at(24, 80)}z`)
    .expect({ rows: { 1: '', 23: `${blanks(79)}z` }, ...cursor(24, 1) }),
  scenario('without scroll the last position leads home', 'ch. 5, option 17', { scroll: 'off' })
    .host(`top${at(24, 80)}z`)
    .expect({ rows: { 1: 'top' }, ...cursor(1, 1) }),
  scenario('a formatted page does not scroll', 'ch. 5, option 18')
    .host(`\x1b3@top${at(24, 5)}\n`)
    .expect({ rows: [' top'], ...cursor(1, 5) }),
  scenario('controls move the buffer address in its mode', 'ch. 5, Cursor and buffer address')
    .host(`${sba(3, 5)}ab\bc\rd\ne`)
    .expect({ rows: ['', '', '    ac', 'd', ' e'], ...cursor(1, 1) }),

  scenario('an undefined command is shown and reported once', ESCAPE)
    .host('\x1b~a', READ_STATUS)
    .expect({ rows: ['a'], ...UNDEFINED, status: /HOST PROG WRONG/ })
    .host(READ_STATUS)
    .expect({ ...NO_ERROR, status: /HOST PROG WRONG/ })
    .key('reset')
    .expect(QUIET),
  scenario('an unknown intermediate character takes its final one along', ESCAPE)
    .host('\x1b(Ba', READ_STATUS)
    .expect({ rows: ['a'], ...UNDEFINED }),
  scenario('an invalid parameter is shown and reported', ESCAPE)
    .host('\x1bY8 ', READ_STATUS)
    .expect({ ...cursor(1, 1), ...INVALID, status: /HOST PROG WRONG/ }),
  scenario('a list of the wrong length is an invalid parameter', ESCAPE)
    .host('\x1by Aa', READ_STATUS)
    .expect({ rows: ['a'], ...INVALID }),
  scenario('a list may not end in a small letter', ESCAPE)
    .host('\x1b4a', READ_STATUS)
    .expect(INVALID),
  scenario('an inapplicable command is only reported', ESCAPE, CHAR)
    .host('\x1b3@a', READ_STATUS)
    .expect({ rows: ['a'], ...INAPPLICABLE, ...QUIET }),
  scenario('ESC breaks a command off and starts the next', ESCAPE)
    .host('\x1bY!\x1bB', READ_STATUS)
    .expect({ ...cursor(2, 1), ...INVALID }),
  scenario('fill characters within a command are passed over', ESCAPE)
    .host('\x1b\0Y\x7f!\0"')
    .expect(cursor(2, 3)),

  scenario('transparent mode shows controls and commands', DLE)
    .host('\x10\x02a\r\x1bH\x11\x7f')
    .expect({ rows: ['a␍␛H␑␡'], status: /TRANSP/ }),
  scenario('it takes two DLEs to show one', DLE)
    .host('\x10\x02\x10\x10\x03')
    .expect({ rows: ['␐␃'] }),
  scenario('the controls disappear when transparent mode ends, but are still sent', DLE)
    .host('\x10\x02a\x07b\x10\x03')
    .expect({ rows: ['a b'], bells: 0, ...QUIET })
    .host('\x1b!8')
    .expect(sent(`a\x07b${ETX}`)),
  scenario('the operator enters and leaves transparent mode', DLE)
    .key('ctrl+p', 'ctrl+b', 'return', 'esc', 'del', 'down')
    .expect({ rows: ['␍␛␡'], ...cursor(2, 4) })
    .key('ctrl+p', 'ctrl+c')
    .expect({ rows: [], bells: 0, ...QUIET }),
  scenario('DLE before any other character changes nothing', DLE)
    .host('\x10a\x10\r')
    .expect({ rows: ['a'], ...cursor(2, 1) }),
  scenario('DLE EOT drops DTR for 500 ms', DLE)
    .host('\x10\x04')
    .wait(499)
    .expect({ signals: { dtr: false } })
    .wait(1)
    .expect({ signals: { dtr: true } }),
  ...['echo', 'char', 'block'].map((mode) =>
    scenario(`the operator disconnects in ${mode} mode`, DLE, { mode })
      .key('ctrl+p', 'ctrl+d')
      .expect({ sent: '\x10\x04', signals: { dtr: false } }),
  ),

  scenario('pass-through data goes to the printer alone', PASS)
    .host('a\x10\x12b\x1bL\r\x10\x14c')
    .expect({ rows: ['ac'], printed: 'b\x1bL\r' }),
  scenario('inner headers are passed on, and every second DLE is not', PASS)
    .host('\x10\x12a\x10\x12b\x10\x10\x10\x10\x10\x14c\x10\x14d\x10\x14')
    .expect({ rows: ['d'], printed: 'a\x10\x12b\x10\x10\x10\x14c' }),
  scenario('data from the auxiliary device is wrapped, and its DLEs doubled', PASS, PASSING)
    .aux('a\x10b')
    .expect(sent('\x10\x12a\x10\x10b\x10\x14')),

  scenario(
    'a parity error shows the error symbol, which is sent as a space',
    'ch. 5, Data conversion',
  )
    .host('a')
    .error('parity')
    .host('b', READ_STATUS)
    .expect({ rows: ['a⸮b'], sent: `\x1b6(@${ETX}` })
    .host('\x1b!8')
    .expect(sent(`a b${ETX}`)),
  scenario('an overrun is reported', 'ch. 5, command 60')
    .error('overrun')
    .host(READ_STATUS)
    .expect({ rows: [], sent: `\x1b60@${ETX}` }),

  scenario('DSR off is COMM NOT READY 2', 'ch. 3, Operator messages')
    .signals({ dsr: false })
    .expect(status(/COMM NOT READY 2/))
    .signals({ dsr: true })
    .expect(QUIET),
  scenario(
    'no CTS within 2 seconds is COMM NOT READY 1, and the field stays modified',
    'ch. 3, Operator messages',
    { lineControl: 'crts' },
  )
    .host(`\x1b3@${ETX}`)
    .signals({ cts: false })
    .type('a')
    .key('send')
    .wait(1999)
    .expect({ sent: '', status: /SENDING/, signals: { rts: true } })
    .wait(1)
    .expect({ status: /COMM NOT READY 1/, signals: { rts: false } })
    .signals({ cts: true })
    .key('send')
    .expect({ sent: `${sba(1, 2)}a${ETX}`, ...QUIET }),
  scenario('under CRTS an answer waits for the turnaround of the host', 'ch. 5, option 25', {
    lineControl: 'crts',
  })
    .host(READ_STATUS)
    .expect({ sent: '', status: /RECEIVING/ })
    .host(ETX)
    .expect({ ...NO_ERROR, ...QUIET, signals: { rts: false } }),

  scenario('Test shows a pattern and leaves the line; Normal is a reset', 'ch. 2')
    .host('text')
    .configure({ testMode: true })
    .host(READ_STATUS)
    .type('a')
    .expect({
      status: 'TEST',
      sent: '',
      rows: { 3: /!"#\$%&/ },
      ...cell(17, 9, { char: 'R', color: 'red' }),
    })
    .configure({ testMode: false })
    .expect({ rows: [], status: /^BLOCK/ }),
  ...Object.entries({
    logic: /PROBLEM IN LOGIC ELEMENT$/,
    'logic-or-keyboard': /PROBLEM IN LOGIC ELEMENT OR KEYBOARD$/,
    keyboard: /PROBLEM IN KEYBOARD$/,
    'no-keyboard': /NO KEYBOARD/,
  }).map(([fault, message]) =>
    scenario(`a fault of ${fault} is shown`, 'ch. 3, Machine check', { fault })
      .type('a')
      .host('b')
      .expect({ rows: ['b'], status: message }),
  ),
];
