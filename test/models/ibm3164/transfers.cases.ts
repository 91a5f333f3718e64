import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  CHAR,
  cursor,
  ETX,
  extended,
  FORM,
  INAPPLICABLE,
  INPUT,
  LABEL,
  no,
  NO_ERROR,
  partitions,
  PROGRAM_COLOR,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
  viewports,
} from './spelling.ts';

const FORMAT = 'ch. 5, Text format (main port)';
const PRINTER = 'ch. 5, To the printer';
const ANN = `${sba(1, 7)}Ann`;
const ROME = `${sba(2, 7)}Rome`;
const MESSAGE = `old\x1bE\rone\rtwo!${at(3, 4)}`;

export default [
  scenario('Read Status with nothing to report', no(60)).host(READ_STATUS).expect(NO_ERROR),
  scenario('in local mode only Read Status is obeyed', 'ch. 3, Local key')
    .key('local')
    .host(`text\x1b5\x1b~${READ_STATUS}`)
    .expect({ rows: [], sent: `\x1b6 A${ETX}`, status: /^LOCAL +P/ }),
  scenario('Read Model of a Model 12', no(61))
    .host('\x1b 6')
    .expect(sent(`\x1b 6G${ETX}`)),
  scenario('Read Model of a Model 11', no(61), { variant: 11 })
    .host('\x1b 6')
    .expect(sent(`\x1b 6C${ETX}`)),
  scenario('Read Terminal ID', no(62), { terminalId: 'DESK7' })
    .host('\x1b!6')
    .expect(sent(`\x1b!6DESK7\x1b6${ETX}`)),
  scenario('Read Cursor Address gives the cursor, not the buffer address', no(63))
    .host(`${at(6, 11)}${sba(1, 1)}\x1b5`)
    .expect(sent(`\x1bY%*${ETX}`)),
  scenario('column 95 is the last in the base format', no(53))
    .host(`${partitions([24, 100, 1])}${at(1, 95)}\x1b5a\x1b5`)
    .expect(sent(`\x1bY ~${ETX}\x1by  "_${ETX}`)),

  ...[
    [{}, '\r', `\r${ETX}`],
    [{ autoLineFeed: false }, '\r\n', `\r\n${ETX}`],
    [{ turnaround: 'cr' }, '\x1e', '\r'],
  ].map(([set, end, afterLastLine]) =>
    scenario(`Read Page ends lines with ${JSON.stringify(end)}`, FORMAT, set)
      .host(`a${at(1, 3)}b ${at(3, 1)}c\x1b8`)
      .expect({ sent: `a b ${end}${end}c${end.repeat(21)}${afterLastLine}`, ...cursor(3, 2) }),
  ),
  scenario('Send sends the page and goes home', 'ch. 3, Send key')
    .type('hi')
    .key('send')
    .expect({ sent: `hi${'\r'.repeat(24)}${ETX}`, ...cursor(1, 1) }),
  scenario('modified fields go with their addresses, and only once', no(66))
    .host(FORM)
    .type('Ann\tRome')
    .key('send')
    .expect(sent(ANN + ROME + ETX))
    .host('\x1b8')
    .expect(sent(ETX)),
  scenario("the host's text modifies nothing, but its tag does", no(66))
    .host(`${FORM}Ann${at(2, 6)}\x1b3 ARome\x1b8`)
    .expect(sent(ROME + ETX)),
  scenario('without null suppression a field is sent in full', FORMAT, { nullSuppress: false })
    .host(FORM)
    .type('Ann')
    .key('send')
    .expect(sent(`${ANN}  ${ETX}`)),
  scenario('a field that wraps is sent last, in one piece', FORMAT)
    .host(`${at(1, 5)}\x1b3 Amid${at(2, 1)}${LABEL}${at(24, 78)}\x1b3 Aabcd\x1b8`)
    .expect(sent(`${sba(1, 6)}mid${sba(24, 79)}abcd${ETX}`)),
  scenario('a field beyond row 95 has an extended address', no(50))
    .host(`${partitions([96, 80, 1])}${LABEL}\x1bx${extended(96, 1)}\x1b3 Aa\x1b8`)
    .expect(sent(`\x1bx"? Aa${ETX}`)),
  scenario('unprotected fields go with their attributes, and stay modified', no('64 and 65'))
    .host(`${FORM}\x1b%:`)
    .type('Ann')
    .key('send')
    .expect(sent(`\x1b3 !@Ann\x1b3  @${ETX}`))
    .host('\x1b%;\x1b8')
    .expect(sent(ANN + ETX)),
  scenario('Sn Msg sends from below the mark to the cursor, and moves both on', 'ch. 3, Sn Msg key')
    .host(MESSAGE)
    .key('sn-msg')
    .expect({ sent: `one\rtwo${ETX}`, rows: ['old', 'one', 'two‸'], ...cursor(4, 1) })
    .type('three')
    .key('sn-msg')
    .expect(sent(`three${ETX}`)),
  scenario('a message has the line end before a cursor in column 1', FORMAT)
    .type('one\r')
    .key('sn-msg')
    .expect(sent(`one\r${ETX}`)),
  scenario('a message with no lines is the turnaround character alone', FORMAT)
    .host('old\x1bE\r')
    .key('sn-msg')
    .expect(sent(ETX)),
  scenario('Sn Msg writes no mark where there was none', 'ch. 3, Sn Msg key')
    .type('one')
    .key('sn-msg')
    .expect({ sent: `one${ETX}`, rows: ['one'], ...cursor(2, 1) }),
  scenario('among fields, a message whose mark lies ahead wraps', 'ch. 3, Pr Msg key')
    .host(
      `${LABEL}${at(1, 3)}\x1b3 Atop${at(23, 1)}\x1bE${at(24, 1)}\x1b3 Aend${at(1, 1)}!${at(1, 6)}`,
    )
    .key('pr-msg', 'sn-msg')
    .expect({
      printed: ' end\r\n!  to\r\n',
      sent: `${sba(24, 2)}end${blanks(76)}!${sba(1, 4)}to${ETX}`,
    }),
  scenario('without fields it starts at home', 'ch. 3, Pr Msg key')
    .host(`top${at(23, 1)}\x1bE\rend${at(1, 3)}\x1bV`)
    .expect({ printed: 'to\r\n' }),
  scenario('Read Message with no mark starts at home', no(67))
    .host('one\rtwo\x1b 8')
    .expect(sent(`one\rtwo${ETX}`)),
  scenario('a formatted message ends at the cursor', no(67))
    .host(FORM)
    .type('Ann\tRome')
    .key('left', 'sn-msg')
    .expect(sent(`${ANN}${sba(2, 7)}Rom${ETX}`)),
  scenario('Read Line', no(68))
    .host('one\rtwo\x1b!8')
    .expect({ sent: `two${ETX}`, ...cursor(2, 4) }),
  scenario('Send Line sends the fields of its line', no(68))
    .host(FORM)
    .type('Ann\tRome')
    .key('send-line')
    .expect({ sent: ROME + ETX, ...cursor(3, 1) })
    .key('send')
    .expect(sent(ANN + ETX)),
  scenario('Read Field reads at the buffer address', no(69))
    .host(FORM)
    .type('Ann\tRome')
    .host(`${sba(1, 9)}\x1b"8`)
    .expect(sent(ANN + ETX)),
  scenario('Read Field on an unformatted page reads the line', no(69))
    .host('one\rtwo\x1b"8')
    .expect(sent(`two${ETX}`)),
  scenario('Read All starts at home and suppresses nothing', no(70))
    .host(`ab\x1b3(Bc${at(24, 79)}${INPUT}\x1b#8`)
    .expect(sent(`ab\x1b3("@c${blanks(1914)}\x1b3  @ ${ETX}`)),
  scenario('Read All gives character attributes and colours', no(70))
    .host(`${PROGRAM_COLOR}\x1b3!"<A\x1b4"&Ga\x1b#8`)
    .expect(sent(`\x1b3!"<A\x1b4"&Ga\x1b4  @${blanks(1918)}${ETX}`)),
  scenario('character attributes are sent only while enabled', no('23 and 24'))
    .host('a\x1b4Bb\x1b4@c\x1b!8')
    .expect(sent(`abc${ETX}`))
    .host('\x1b$:\x1b!8')
    .expect(sent(`a\x1b4Bb\x1b4@c${ETX}`))
    .host('\x1b$;\x1b!8')
    .expect(sent(`abc${ETX}`)),
  scenario('line attributes lead their lines, and a double-height line goes once', FORMAT)
    .host('\x1b!4a\r\x1b"4b\r\x1b#4c\rd\x1b 8')
    .expect(sent(`\x1b!4a\r\x1b"4b\r\x1b#4c\rd${ETX}`)),
  scenario('the unused half of a wide line is not sent', FORMAT, { nullSuppress: false })
    .host('\x1b!4a\x1b!8')
    .expect(sent(`\x1b!4a${blanks(39)}${ETX}`)),
  scenario('the send mark is sent as a null', 'ch. 5, Data conversion')
    .host('a\x1bE\x1b!8')
    .expect(sent(`a${ETX}`)),

  scenario('Cancel ends a block with CAN, and the page stays as it was', 'ch. 3, Cancel key')
    .host(`${FORM}\x13`)
    .type('Ann')
    .key('send', 'cancel')
    .host('\x11')
    .expect({ sent: `\x18${ETX}`, ...cursor(1, 10) })
    .key('send')
    .expect(sent(ANN + ETX)),
  scenario('the host cancels a block', no(84))
    .host('text\x13\x1b8\x1bS', '\x11')
    .expect({ sent: `\x18${ETX}`, ...QUIET }),
  scenario('Cancel after a send stands for Reset KBD and MDT', 'ch. 3, Cancel key', {
    lockAndKeepMdt: true,
  })
    .host(FORM)
    .type('Ann')
    .key('send', 'cancel')
    .host('\x1b8')
    .expect(sent(ANN + ETX + ETX)),
  scenario('Sn Msg moves the cursor only once the host resets the keyboard', no(78), {
    lockAndKeepMdt: true,
  })
    .type('hi')
    .key('sn-msg')
    .expect(cursor(1, 3))
    .host('\x1b!S')
    .expect(cursor(2, 1)),

  scenario('Print Viewport prints the window', no(30))
    .host(`${partitions([30, 100, 1])}a\rbc\x1br${extended(2, 2)}\x1bW`)
    .expect({ printed: `c${'\r\n'.repeat(24)}` }),
  scenario('Print Screen prints every viewport in its place', no(31))
    .host(`${viewports(4, [24, 9], [24, 70])}a\x1b qBb\rc\x1b W`)
    .expect({ printed: `a${blanks(9)}b\r\n${blanks(10)}c${'\r\n'.repeat(23)}` }),
  scenario('Print Page prints all of it', no(32))
    .host(`${partitions([30, 80, 1])}a\x1b!W`)
    .expect({ printed: `a${'\r\n'.repeat(30)}`, ...cursor(1, 2) }),
  scenario('Print Message moves neither the mark nor the cursor', no(33))
    .host(`${MESSAGE}\x1bV`)
    .key('pr-msg')
    .expect({ printed: 'one\r\ntwo\r\n'.repeat(2), rows: { 1: 'old‸' }, ...cursor(3, 4) }),
  scenario('Print Line', no(34))
    .host('one\rtwo\x1bU')
    .key('print-line')
    .expect({ printed: 'two\r\ntwo\r\n' }),
  scenario('attributes, hidden text and graphics print as spaces', PRINTER)
    .host(`a\x1b3Pb${INPUT}\x0eq\x0fc\x1bU`)
    .expect({ printed: 'a    c\r\n' }),
  scenario('a wide character prints with a space, and a high line once', PRINTER)
    .host('\x1b#4ab\rc\x1bV')
    .expect({ printed: 'a b \r\nc\r\n' }),
  scenario('Cancel discards what waits for the printer', 'ch. 3, Cancel key', {
    printerMonitor: 'status-',
  })
    .host('a\x1bU')
    .expect(status(/AUX NOT READY/))
    .key('cancel')
    .configure({ printerStatus: '-' })
    .expect({ printed: '', ...QUIET }),
  ...['\x1b S', '\x1bS'].map((command) =>
    scenario(`what was printed before ${JSON.stringify(command)} is not lost`, no(34))
      .host(`a\x1bU\x10\x12b\x10\x14${command}`)
      .expect({ printed: 'a\r\nb' }),
  ),
  scenario('Trace copies the line as it is', no(87), CHAR)
    .host('a\x1b :b\x1bC')
    .expect({ printed: 'b\x1bC', status: /TRACE/ })
    .host('\x1b ;c')
    .expect({ printed: '\x1b ;', rows: ['ab c'], ...QUIET }),
  scenario('Trace needs both ports at one speed', 'ch. 3, Trace key', { auxSpeed: 1200 })
    .key('trace')
    .expect(status(/INVALID KEY/))
    .host('\x1b :a', READ_STATUS)
    .expect({ printed: '', ...INAPPLICABLE }),
];
