import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  cell,
  CHAR,
  cursor,
  ECHO,
  ETX,
  FORM,
  hostPartition,
  INVALID,
  list,
  PROGRAM_COLOR,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
  TWO_VIEWPORTS,
} from './spelling.ts';

const option = (number) => `ch. 5, option ${number}`;
const set = (control, ...values) => `\x1b${' !"#$%&'[control - 1]}9${list(...values)}`;
const lrcOf = (text) => String.fromCharCode([...text].reduce((sum, c) => sum ^ c.charCodeAt(0), 0));
const checked = (text) => text + lrcOf(text);

/** The default parameters of Set Control 5 and 6 that come before the one under test. */
const MAIN = [0b01110, 0b10011, 0b10001];
const AUX = [0b01110, 0b00011, 0b00011];
const FLOOD = 'x'.repeat(300);

export default [
  ...[' 7B', '!7(B', '"7.H', '#7D', '$7.31\\', '%7.##C', '&7 ,@'].map((response, index) =>
    scenario(`Read Control ${index + 1} gives the defaults`, `ch. 5, command ${index + 1}`)
      .host(`\x1b${response.slice(0, 2)}`)
      .expect(sent(`\x1b${response}${ETX}`)),
  ),
  ...[' A', "!'L", '"1G', '#I', '$8,"D', '%6$ E', '&*0H'].map(
    ([intermediate, ...parameters], index) =>
      scenario(`Read Control ${index + 1} gives back what was set`, `ch. 5, command ${index + 1}`)
        .host('\x1b 9A', `\x1b${intermediate}9${parameters.join('')}\x1b${intermediate}7`)
        .expect(sent(`\x1b${intermediate}7${parameters.join('')}${ETX}`)),
  ),
  scenario('a list that is cut short leaves the later options alone', 'ch. 5, ESC sequence')
    .host('\x1b$9H\x1b$7')
    .expect({ sent: `\x1b$7(31\\${ETX}`, stored: { speed: 1200 } }),
  scenario('a list of full length need not end in a final parameter', 'ch. 5, ESC sequence')
    .host('\x1b 9!a')
    .expect({ rows: ['a'], status: /^CHAR/ }),
  ...[
    set(1, 3),
    set(1, 0b1010),
    set(3, 0b11000),
    set(5, 14, 0b10101),
    set(6, ...AUX, 0),
    set(7, 0b1100),
    set(7, 0, 0, 9),
  ].map((command) =>
    scenario(`the reserved code in ${JSON.stringify(command)} is invalid`, 'ch. 5, commands 1 to 7')
      .host(command, READ_STATUS)
      .expect(INVALID),
  ),

  scenario('the machine mode goes to 3101 and back, in Default Color', option('1 and 2'))
    .host(`${PROGRAM_COLOR}text${set(1, 0b0110)}\x1b7`)
    .expect({ rows: [], sent: /^\x1b7/, stored: { emulation: 'ibm3101' } })
    .host(`${set(1, 0b0010)}\x1b!7`)
    .expect(sent(`\x1b!7(B${ETX}`)),
  scenario('a new operating mode is a reset', option('3 to 5'))
    .host(`text${set(1, 0)}`)
    .expect({ rows: [], status: /^ECHO/, stored: { mode: 'echo' } })
    .host(set(1, 1))
    .expect(status(/^CHAR/))
    .host(set(1, 2))
    .expect(status(/^BLOCK/)),
  scenario('the same operating mode is no reset', 'ch. 5, Machine modes')
    .host(`text${set(1, 2)}`)
    .expect({ rows: ['text'] }),
  scenario('transparent mode can be kept from the operator', option(6), CHAR)
    .host(set(2, 8, 0b0110))
    .key('ctrl+p', 'ctrl+b')
    .expect({ sent: '\x10', bells: 1, status: /^CHAR +INVALID KEY/ })
    .host('\x10\x02')
    .expect(status(/TRANSP/)),
  scenario('Return gives CR LF', option(7), CHAR)
    .host(set(2, 8, 0))
    .key('return')
    .expect({ sent: '\r\n', ...cursor(3, 1) }),
  scenario('with CR as turnaround, character mode sends only the CR', option(7), {
    ...CHAR,
    turnaround: 'cr',
    newLineKey: 'crlf',
    autoLineFeed: false,
  })
    .type('a\r')
    .expect({ sent: 'a\r', ...cursor(2, 1) }),
  scenario('with CR as turnaround, echo mode sends CR LF', option(7), {
    ...ECHO,
    turnaround: 'cr',
    newLineKey: 'crlf',
  })
    .key('return')
    .expect(sent('\r\n')),
  scenario('Enter works as Return, or as Send', option(8), ECHO)
    .key('enter')
    .expect(sent('\r'))
    .host(set(2, 0))
    .key('enter')
    .expect(sent(`\x1b8${ETX}`)),
  scenario('field attributes can be kept from the operator', option(9))
    .host(set(2, 8, 0b1010))
    .type('\x1b3 ')
    .expect({ bells: 0 })
    .type('B')
    .expect({ ...cursor(1, 1), bells: 1, status: /INVALID KEY/ }),
  ...[5, 10, 15].map((minutes) =>
    scenario(
      `the CRT saver blanks the screen after ${minutes} idle minutes, and keeps the page`,
      option(10),
    )
      .host(`a${set(2, 0b1000 + minutes / 5)}`)
      .wait(minutes * 60_000 - 1)
      .expect({ rows: ['a'] })
      .wait(1)
      .expect({ rows: [], status: '' })
      .type('b')
      .expect({ rows: ['ab'] })
      .wait(minutes * 60_000)
      .host('c')
      .expect({ rows: ['abc'] })
      .wait(minutes * 60_000)
      .down('shift')
      .expect({ rows: ['abc'] }),
  ),
  scenario('without the CRT saver the screen stays on', option(10), { crtSaver: 5 })
    .host(`a${set(2, 0b1000)}`)
    .wait(3_600_000)
    .expect({ rows: ['a'] }),
  scenario('an LRC follows the turnaround character', option(11))
    .host(set(2, 8, 0b0011))
    .type('AB')
    .key('send-line')
    .expect(sent(`AB${ETX}\x00`))
    .key('f1')
    .expect(sent(`\x1ba${ETX}\x79`)),
  scenario('in character mode the LRC covers all since the last one', option(11), {
    ...CHAR,
    lrc: true,
    turnaround: 'cr',
  })
    .type('ab\rc\r')
    .expect(sent(checked('ab\r') + checked('c\r'))),
  scenario('a right LRC is answered with ACK and a wrong one with NAK', option(11), { lrc: true })
    .host(checked(`ab${ETX}`))
    .expect(sent('\x06'))
    .host(`cd${ETX}x`)
    .expect({ sent: '\x15', rows: ['abcd'] })
    .host(checked(`e${ETX}`))
    .expect(sent('\x06')),
  scenario('an LRC that looks like XOFF is still an LRC', option(11), { lrc: true })
    .host(`aq${ETX}\x13`)
    .key('pa1')
    .expect(sent(`\x06${checked(`\x1b!m${ETX}`)}`)),
  scenario('Program Color lasts until a reset', option(12))
    .host(`${PROGRAM_COLOR}\x1b4 $@a`)
    .expect(cell(1, 1, { color: 'red' }))
    .host('\x1b S\x1b4 $@a')
    .expect(cell(1, 1, { color: 'green' })),
  scenario('the tab keys go by columns on a formatted page', option(13))
    .host(`${at(1, 30)}\x1b0\x1bH${FORM}${set(3, 14, 0b01010)}`)
    .key('tab')
    .expect(cursor(1, 30)),
  scenario('Return goes to a field, or to a new line', option(14))
    .host(FORM)
    .key('return')
    .expect(cursor(2, 7))
    .host(set(3, 14, 0b01001))
    .key('return')
    .expect(cursor(3, 1)),
  scenario('Insert inserts a space and the cursor stays', option(15), CHAR)
    .host(`ab\x1bH${set(3, 14, 0b01100)}`)
    .key('insert')
    .expect({ rows: [' ab'], ...cursor(1, 1), sent: '\x1bP \b', ...QUIET }),
  scenario('without Auto LF, CR stays on its line', option(16))
    .host(`${set(3, 0b01100)}ab\r`)
    .expect(cursor(1, 1)),
  scenario('without line wrap the last column is written over, with an alarm', option(17), CHAR)
    .host(`${set(3, 0b01010)}${at(1, 79)}abc`)
    .expect({ rows: [`${blanks(78)}ac`], bells: 0 })
    .type('d')
    .expect({ rows: [`${blanks(78)}ad`], ...cursor(1, 80), bells: 1, sent: 'd' }),
  scenario('block mode wraps whatever the option says', option(17), { lineWrap: false })
    .host(`${at(1, 80)}a`)
    .expect(cursor(2, 1)),
  scenario('the temporary scroll option is for one page', option(18))
    .host(`${TWO_VIEWPORTS}${set(3, 0b00110)}a${at(10, 1)}\n${hostPartition(2)}b${at(14, 1)}\n`)
    .expect({ rows: ['a'], stored: { scroll: 'jump' } }),
  scenario('the permanent scroll option holds from the next reset', option(18))
    .host(`${set(3, 14, 0)}a${at(24, 1)}\n`)
    .expect({ rows: [] })
    .host(`\x1b Sa${at(24, 1)}\n`)
    .expect({ rows: ['a'], ...cursor(1, 1) }),
  scenario('LF can be a new line', option(19))
    .host(`${set(3, 0b01111)}ab\n`)
    .expect(cursor(2, 1))
    .host('ab\v')
    .expect(cursor(3, 3)),
  scenario('Send and Send Line change places', option(20), ECHO)
    .host(set(4, 0b1100))
    .key('send', 'send-line')
    .expect(sent(`\x1b!8${ETX}\x1b8${ETX}`)),
  scenario('without null suppression nulls are sent as spaces', option(21))
    .host(`${set(4, 0)}ab`)
    .key('send')
    .expect(sent('ab'.padEnd(1920) + ETX)),
  scenario('Lock KBD and Keep MDT lets the host read again', option(22))
    .host(FORM + set(4, 0b0110))
    .type('Ann')
    .key('send')
    .expect({ sent: `${sba(1, 7)}Ann${ETX}`, status: /SENDING/, ...cursor(1, 10) })
    .type('x')
    .host('\x1b8')
    .expect({ sent: `${sba(1, 7)}Ann${ETX}`, rows: { 1: ' Name Ann' } })
    .host('\x1b!S')
    .expect({ ...QUIET, ...cursor(1, 7) })
    .host('\x1b8')
    .expect(sent(ETX)),
  scenario('the send keys send only their AID, and the host reads the text', option(23))
    .host(FORM + set(4, 0b0101))
    .type('Ann')
    .key('send', 'sn-msg', 'send-line')
    .expect({ sent: `\x1b8${ETX}\x1b 8${ETX}\x1b!8${ETX}`, ...cursor(1, 10) })
    .host('\x1b8')
    .expect(sent(`${sba(1, 7)}Ann${ETX}`)),
  scenario('RS-422A needs no modem signals', option(24), ECHO)
    .host(set(5, 14, 0b00011))
    .signals({ dsr: false, cts: false })
    .type('a')
    .expect({ sent: 'a', ...QUIET }),
  scenario('Model 11 has no RS-422A', option(24), { variant: 11 })
    .host(set(5, 14, 0b00011), READ_STATUS)
    .expect(INVALID),
  scenario('CRTS raises RTS only until the turnaround character', option(25), CHAR)
    .host(set(5, 14, 0b10011, 0b10000))
    .expect({ signals: { rts: false } })
    .type('a')
    .expect({ sent: 'a', signals: { rts: true }, status: /SENDING/ })
    .key('send')
    .expect({ sent: `\x1b8${ETX}`, signals: { rts: false } }),
  scenario('IPRTS takes CTS and DSR for granted', option(25), ECHO)
    .host(set(5, 14, 0b10011, 0b10010))
    .signals({ dsr: false, cts: false })
    .type('a')
    .expect({ sent: 'a', ...QUIET }),
  scenario('line speed and stop bits', option('26 and 29'))
    .host(set(5, 0b10011))
    .expect({ stored: { speed: 134.5, stopBits: 2 }, signals: { dtr: true } }),
  scenario('a new parity drops DTR for 350 ms', option(27))
    .host(set(5, 14, 0b10100))
    .wait(349)
    .expect({ stored: { parity: 'even' }, signals: { dtr: false } })
    .wait(1)
    .expect({ signals: { dtr: true } }),
  scenario('eight bits with mark parity are invalid', option(27))
    .host(set(5, 14, 0b11010), READ_STATUS)
    .expect({ ...INVALID, stored: { wordLength: 7 } }),
  ...['\x03', '\r', '\x04', '\x13'].map((character, code) =>
    scenario(`turnaround code ${code}`, option(28))
      .host(set(5, ...MAIN, 0b11100 | code))
      .key('f1')
      .expect(sent(`\x1ba${character}`)),
  ),
  scenario('the eighth bit counts from the very next character', option(30))
    .host(`\xf1${set(5, 14, 0b11011)}\xf1`)
    .expect({ rows: ['q─'] }),
  scenario('a Read is answered 100 ms later, or at once', option(31))
    .host('\x10\x04', READ_STATUS)
    .wait(400)
    .expect({ signals: { dtr: true } })
    .host(set(5, 14, 0b10011, 0b00001), '\x10\x04', READ_STATUS)
    .wait(400)
    .expect({ signals: { dtr: false } }),
  scenario('the break signal lasts 500 or 170 ms', option(32))
    .key('break')
    .host(set(5, ...MAIN, 0b11000))
    .key('break')
    .expect({ breaks: [500, 170] }),
  scenario('XOFF from the host stops a block until XON', option(33))
    .host('\x13')
    .type('a')
    .key('send-line')
    .expect({ sent: '', status: /HOST BUSY/ })
    .host('\x11')
    .expect({ sent: `a${ETX}`, ...QUIET }),
  scenario('without inbound pacing XOFF is ignored', option(33), ECHO)
    .host(`${set(5, ...MAIN, 0b10100)}\x13`)
    .type('a')
    .expect(sent('a')),
  scenario('input that piles up brings XOFF, and XON once it is worked off', option(33))
    .key('hold')
    .host(FLOOD)
    .expect(sent('\x13'))
    .key('hold')
    .expect({ sent: '\x11', ...cursor(4, 61) }),
  scenario('without outbound pacing no XOFF is sent', option(33))
    .host(set(5, ...MAIN, 0b01100))
    .key('hold')
    .host(FLOOD)
    .key('hold')
    .expect({ sent: '', ...cursor(4, 61) }),
  scenario('DC3 as turnaround rules pacing out', option(33), { ...ECHO, turnaround: 'xoff' })
    .host('\x13')
    .type('a')
    .key('hold')
    .host(FLOOD)
    .expect(sent('a')),
  scenario('the auxiliary speed, parity and stop bits; DTR drops', option('34 to 36'))
    .host(set(6, 0b11000, 0b00100))
    .expect({
      stored: { auxSpeed: 1200, auxParity: 'even', auxStopBits: 2 },
      signals: { dtr: false },
    }),
  scenario('the auxiliary word length decides on the eighth bit', option(37), { wordLength: 8 })
    .host('\x10\x12\xe9\x10\x14', set(6, 14, 0b01011), '\x10\x12\xe9\x10\x14')
    .expect({ printed: 'i\xe9' }),
  scenario('XOFF from the printer is AUX BUSY until its XON', option(38))
    .aux('\x13')
    .host('a\x1bU')
    .expect({ printed: '', status: /AUX BUSY/ })
    .aux('\x11')
    .expect({ printed: 'a\r\n', ...QUIET }),
  scenario('without aux outbound pacing the printer cannot stop it', option(38))
    .host(set(6, 14, 3, 0b01))
    .aux('\x13')
    .host('a\x1bU')
    .expect({ printed: 'a\r\n' }),
  scenario('the device gets XOFF while its data waits for the host', option(38), {
    auxInput: 'passthrough',
  })
    .host('\x13')
    .aux(FLOOD)
    .expect({ printed: '\x13', sent: '' })
    .host('\x11')
    .expect({ printed: '\x11', sent: `\x10\x12${FLOOD}\x10\x14` }),
  scenario('without aux inbound pacing the device gets no XOFF', option(38))
    .host(set(6, 14, 3, 0b10, 0b111), '\x13')
    .aux(FLOOD)
    .expect({ printed: '' }),
  ...Object.entries({ 1: 'in', 2: 'out', 3: 'inout' }).map(([code, printed]) =>
    scenario(`trace code ${code}`, option(39), { ...ECHO, lineControl: 'iprts' })
      .host(set(6, ...AUX, Number(code)))
      .key('trace')
      .host('in')
      .type('out')
      .expect({ printed }),
  ),
  scenario('with PRTS and pacing both ways, only what the host sends is traced', option(39), ECHO)
    .key('trace')
    .host('in')
    .type('out')
    .expect({ printed: 'in' }),
  scenario('auxiliary input is ignored, or passed through', option(40))
    .aux('a')
    .expect(sent(''))
    .host(set(6, ...AUX, 0b111))
    .aux('b')
    .expect(sent('\x10\x12b\x10\x14')),
  ...[`a${'\r\n'.repeat(10)}`, `a${'\r\n'.repeat(24)}`].map((printed, code) =>
    scenario(`Print key code ${code}`, option(41))
      .host(`${TWO_VIEWPORTS}a${set(7, code << 2)}`)
      .key('print')
      .expect({ printed }),
  ),
  scenario('Print prints the viewport of a longer page', option(41))
    .host(`\x1bq!! "0Aa${set(7, 0b1000)}`)
    .key('print')
    .expect({ printed: `a${'\r\n'.repeat(24)}` }),
  scenario('time fill follows the line end', option(42))
    .host(`a${set(7, 3)}\x1bU`)
    .expect({ printed: 'a\r\n\x7f\x7f\x7f' }),
  scenario('the line end is CR alone', option(43))
    .host(`a${set(7, 0, 0b11100)}\x1bU`)
    .expect({ printed: 'a\r' }),
  scenario('without Print EOL only a short line is ended', option(44))
    .host(`${set(7, 0, 0b01000)}${'x'.repeat(80)}a\x1bU\x1bH\x1bU`)
    .expect({ printed: `a\r\n${'x'.repeat(80)}` }),
  scenario('without null suppression a printed line is full', option(45))
    .host(`${set(7, 0, 0b00100)}a\x1bU`)
    .expect({ printed: `${'a'.padEnd(80)}\r\n` }),
  scenario('a print waits until the monitored pins say ready', option(46))
    .host(`${set(7, 0, 12, 0b0110)}a\x1bU`, READ_STATUS)
    .expect({ printed: '', status: /AUX NOT READY/, sent: `\x1b6 P${ETX}` })
    .configure({ printerDtr: '-' })
    .host(READ_STATUS)
    .expect({ printed: 'a\r\n', ...QUIET, sent: `\x1b6 D${ETX}` }),
];
