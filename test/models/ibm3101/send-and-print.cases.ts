import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  BLOCK,
  bufferTo,
  cursorTo,
  ENTER_TRANSPARENT,
  ESC,
  ETX,
  FDX,
  field,
  FORM,
  HDX,
} from './codes.ts';

const UNSUPPRESSED = { ...BLOCK, nullSuppress: false };
const control = (graphic) => `${ESC}9${graphic}`;

/**
 * A line with one of each thing that fig. A-3 converts: a graphic, a stored control, a null, an
 * error symbol, an attribute, nondisplay text, another attribute and a send mark.
 */
const EVERYTHING = `g\x10\x02\x01\x10\x03${ESC}C\x1a${field('L', 'pw')}${field('@')}${ESC}E${ESC}H`;

const CONVERSIONS = [
  ['normal', BLOCK, [], `g\x01  ${field('L', 'pw')}${field('@')}`, `g\x01${blanks(6)}`],
  [
    'normal, unsuppressed,',
    UNSUPPRESSED,
    [],
    `g\x01  ${field('L', 'pw')}${field('@', blanks(72))}`,
    `g\x01${blanks(78)}`,
  ],
  [
    'transparent',
    BLOCK,
    ['alt+p', 'alt+b'],
    `g\x01\0\x1a\x0cpw\0\x12${'\0'.repeat(71)}`,
    `g\x01\0\x1a    \x12${'\0'.repeat(71)}`,
  ],
  [
    'program',
    BLOCK,
    ['prgm-mode'],
    `g\x01  ${field('L', 'pw')}${field('@', blanks(72))}`,
    `g\x01  \x0cpw\0${blanks(72)}`,
  ],
];

export default [
  ...CONVERSIONS.map(([mode, set, keys, sent, printed]) =>
    scenario(`${mode} mode converts characters for the host and the printer`, 'fig. A-3', set)
      .host(EVERYTHING)
      .key(...keys, 'send-line')
      .expect({ sent: sent + ETX })
      .key('print-line')
      .expect({ printed: `${printed}\r\n` }),
  ),

  scenario(
    'without suppression a page is 1920 characters and no line ends',
    '3.3.1.11',
    UNSUPPRESSED,
  )
    .host('a\r\nb')
    .key('send')
    .expect({ sent: 'a'.padEnd(80) + 'b'.padEnd(1840) + ETX, ...at(1, 1) }),

  ...[
    ['etx', false, '\r\n', '\r\n', '\x03'],
    ['eot', true, '\r', '\r', '\x04'],
    ['xoff', false, '\r\n', '\r\n', '\x13'],
    ['cr', false, '\x1e', '', '\r'],
  ].map(([turnaround, autoLineFeed, between, afterLast, end]) =>
    scenario(`the line ends of a page for turnaround ${turnaround}`, '3.3.1.11', {
      ...BLOCK,
      turnaround,
      autoLineFeed,
    })
      .host(`a${ESC}Cb ${cursorTo(24, 1)}z`)
      .key('send')
      .expect({ sent: `a b ${between.repeat(23)}z${afterLast}${end}` })
      .key('pf8')
      .expect({ sent: `${ESC}h${end}` }),
  ),

  scenario('an empty page is the turnaround character alone', '2.3.1', BLOCK)
    .key('send')
    .expect({ sent: ETX }),

  scenario('an unformatted page is sent whole, whatever Set Control says', '2.3.1', BLOCK)
    .host(`${control('0')}text`)
    .key('send-line')
    .expect({ sent: `text${ETX}` }),

  scenario('all data has Start Field before each attribute', '2.3.1', BLOCK)
    .host(FORM)
    .type('AL')
    .key('send')
    .expect({
      sent: `${field('B', 'NAME')}${field('A', 'AL')}${field('B')}${field('B', 'CITY')}${field('@', 'OLD')}${field('B')}${ETX}`,
    }),

  ...['@', 'P'].map((graphic) =>
    scenario(
      `with control byte ${graphic} too, a field that is sent loses its tag`,
      'fig. 2-5',
      BLOCK,
    )
      .host(FORM + control(graphic))
      .type('AL\tN')
      .key('send-line')
      .expect({ sent: /3ANLD/ })
      .host(`${control('0')}${ESC}8`)
      .expect({ sent: `${bufferTo(1, 7)}AL${ETX}` }),
  ),

  scenario('a cancelled send keeps the tag of the field assumed at home', '3.3.2.20', BLOCK)
    .host(`${cursorTo(1, 5)}${field('B')}${ESC}H`)
    .type('A')
    .signals({ cts: false })
    .key('send', 'cancel')
    .signals({ cts: true })
    .host(`${control('0')}${ESC}8`)
    .expect({ sent: `${bufferTo(1, 1)}A${ETX}` }),

  scenario('a form that is sent in program mode keeps its tags', '3.3.2.2', BLOCK)
    .host(field('A', 'a'))
    .key('prgm-mode', 'send-line', 'prgm-mode')
    .expect({ sent: field('A', 'a'.padEnd(79)) + ETX })
    .key('send')
    .expect({ sent: field('A', 'a') + ETX }),

  ...['P', ' '].map((graphic) =>
    scenario(`control byte "${graphic}" sends unprotected data`, 'fig. 2-14', UNSUPPRESSED)
      .host(FORM + control(graphic))
      .type('AL')
      .key('send')
      .expect({ sent: `${field('A', 'AL   ')}${field('@', 'OLD  ')}${ETX}` }),
  ),

  scenario('modified data has addresses, and its tags are reset', '2.3.1', BLOCK)
    .host(FORM + control('0'))
    .type('AL\tN')
    .key('send')
    .expect({ sent: `${bufferTo(1, 7)}AL${bufferTo(2, 7)}NLD${ETX}`, ...at(1, 1) })
    .key('send')
    .expect({ sent: bufferTo(1, 1) + ETX }),

  scenario(
    'an editing command from the host tags a field, and its text does not',
    'fig. 2-5',
    BLOCK,
  )
    .host(`${FORM}${control('0')}abc${cursorTo(2, 7)}${ESC}Q${ESC}8`)
    .expect({ sent: `${bufferTo(2, 7)}LD${ETX}` }),

  scenario('with nothing to send, one attribute goes', '2.3.1', BLOCK)
    .host(field('F', 'label') + control('P'))
    .key('send')
    .expect({ sent: field('F') + ETX }),

  scenario('program mode sends all data', '2.3.1', BLOCK)
    .host(`${field('B', 'a')}${control('0')}`)
    .key('prgm-mode', 'send-line')
    .expect({ sent: field('B', 'a'.padEnd(79)) + ETX }),

  scenario('Read Buffer sends the page and leaves the cursor', 'fig. 2-12', BLOCK)
    .host(`${FORM}${control('P')}${ESC}8${ESC}5`)
    .expect({ sent: `${field('@')}${field('@', 'OLD')}${ETX}${ESC}Y &${ETX}` }),

  ...[
    ['@', `${field('B', 'CITY')}${field('A', 'NLD')}${field('B')}`],
    ['P', field('A', 'NLD')],
    ['0', `${bufferTo(2, 7)}NLD`],
  ].map(([graphic, text]) =>
    scenario(`SEND LINE with control byte ${graphic}`, '3.3.2.13', BLOCK)
      .host(FORM + control(graphic))
      .type('AL\tN')
      .key('send-line')
      .expect({ sent: text + ETX, ...at(2, 1) }),
  ),

  ...[
    [
      '@',
      `${field('B', 'NAME')}${field('A', 'AL')}${field('B')}${field('B', 'CITY')}${field('A', 'N')}`,
    ],
    ['P', field('A', 'AL') + field('A', 'N')],
    ['0', `${bufferTo(1, 7)}AL${bufferTo(2, 7)}N`],
  ].map(([graphic, text]) =>
    scenario(`SEND MSG with control byte ${graphic}`, '3.3.2.12', BLOCK)
      .host(FORM + control(graphic))
      .type('AL\tN')
      .key('send-msg')
      .expect({ sent: text + ETX, ...at(3, 1) }),
  ),

  scenario('after SEND LINE the cursor moves down if the switch is at CR·LF', '3.3.2.13', {
    ...BLOCK,
    newLineKey: 'crlf',
  })
    .type('ab')
    .key('send-line')
    .expect({ sent: `ab${ETX}`, ...at(2, 1) }),

  scenario('the Send Line option exchanges the two keys', '3.3.1.10', { ...BLOCK, sendLine: true })
    .type('ab')
    .key('send')
    .expect({ sent: `ab${ETX}` })
    .key('send-line')
    .expect({ sent: `ab${'\r\n'.repeat(24)}${ETX}` }),

  scenario('each message starts below the mark that the last one left', '3.3.2.12', BLOCK)
    .type('one')
    .key('send-msg')
    .expect({ sent: `one${ETX}`, rows: ['one␒'], ...at(2, 1) })
    .type('two')
    .key('send-msg')
    .expect({ sent: `two${ETX}`, rows: ['one', 'two␒'] })
    .key('send-msg')
    .expect({ sent: ETX }),

  scenario('a mark on the same line, or further on, does not count', '3.3.2.12', BLOCK)
    .host(`a\r\nb${ESC}E${ESC}Cc`)
    .key('send-msg')
    .expect({ sent: `a\r\nb c${ETX}` })
    .host(cursorTo(1, 2))
    .key('send-msg')
    .expect({ sent: `a${ETX}` }),

  scenario('Cancel from the host stops a send, and its tags stay', 'fig. 2-12', BLOCK)
    .host(FORM + control('0'))
    .type('A')
    .signals({ cts: false })
    .key('send')
    .host(`${ESC}S`)
    .signals({ cts: true })
    .expect({ sent: '', status: 'BLOCK MODE' })
    .key('send')
    .expect({ sent: `${bufferTo(1, 7)}A${ETX}` }),

  scenario('CANCEL stops a send that waits, and the cursor stays', '3.3.2.20', BLOCK)
    .type('ab')
    .signals({ cts: false })
    .key('send')
    .expect({ status: 'BLOCK MODE SENDING' })
    .key('cancel')
    .signals({ cts: true })
    .expect({ sent: '', status: 'BLOCK MODE', ...at(1, 3) }),

  scenario('Print Line pads, and adds the time fill', '2.3.2', { nullSuppress: false, timeFill: 3 })
    .host(`ab${ESC}U`)
    .expect({ printed: `${'ab'.padEnd(80)}\r\n\x7f\x7f\x7f`, ...at(2, 1) }),

  scenario('Print Message moves the mark', '3.3.2.4', { nullSuppress: true, timeFill: 1 })
    .host(`old${ESC}E\r\none\r\ntwo${ESC}V`)
    .expect({ printed: 'one\r\n\x7ftwo\r\n\x7f', rows: ['old', 'one', 'two␒'], ...at(4, 1) }),

  scenario('Print Page keeps the columns of a form', '2.8.2', BLOCK)
    .host(`${FORM}${ESC}W`)
    .expect({
      printed: `${' NAME'.padEnd(12)}\r\n${' CITY OLD'.padEnd(12)}${'\r\n'.repeat(23)}`,
      ...at(1, 1),
    }),

  scenario('a second print waits its turn', '2.8.2', { timing: 'period', auxSpeed: 110 })
    .host(`a\r\nb${ESC}H${ESC}U${ESC}U`)
    .expect({ printed: 'a\r\nb\r\n', ...at(3, 1) }),

  scenario('AUX copies what is received in full duplex', '2.8.1', FDX)
    .key('aux')
    .type('k')
    .host(`a${ESC}5\r\n`)
    .expect({ printed: `a${ESC}5\r\n`, status: 'CHAR MODE AUX ON' })
    .key('aux')
    .host('b')
    .expect({ printed: '', status: 'CHAR MODE' }),

  scenario('and both ways in half duplex, on a Model 1X too', '2.8.1', { ...HDX, variant: 10 })
    .key('aux')
    .type('k')
    .host(`${ESC}5a`)
    .expect({ printed: `k${ESC}5${ESC}Y !${ETX}a` }),

  scenario('monitor print goes on after a buffer print', '2.8.2', HDX)
    .host('line')
    .key('aux', 'print-line')
    .host('x')
    .expect({ printed: 'line\r\nx', status: /AUX ON/ }),

  scenario('stored controls are sent as they are after transparent mode', 'fig. A-3', BLOCK)
    .host(`${ENTER_TRANSPARENT}\x07\x7f\0\x10\x03`)
    .key('send-line')
    .expect({ sent: `\x07\x7f${ETX}` }),
];
