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
  formWith,
  INAPPLICABLE,
  INPUT,
  INVALID,
  LABEL,
  list,
  no,
  NO_ERROR,
  OMEGA,
  partitions,
  PROGRAM_COLOR,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
  viewports,
} from './spelling.ts';

const FIELDS = 'ch. 5, Using the Set Field Attribute command';
const ATTRIBUTES = 'ch. 5, Using the Attribute Control commands';
const LINES = 'ch. 5, Using the Line Attribute commands';
const SETS = 'ch. 5, Using the Select Character Set command';
const COLORS = ['black', 'blue', 'green', 'turquoise', 'red', 'magenta', 'yellow', 'white'];
const RENDITIONS = { reverse: 1, underline: 2, blink: 4, bold: 8 };
const [MUST_ENTER, NUMERIC, AUTO_SEND] = [4, 8, 16];
const [WITH_ZERO, WITH_SPACE, MUST_FILL] = [8, 16, 24];

export default [
  ...Object.entries(RENDITIONS).flatMap(([name, bit]) => [
    scenario(`a ${name} field, but not its attribute`, no(21))
      .host(`\x1b3${list(bit)}a`)
      .expect(cell(1, 1, { char: ' ', [name]: false }))
      .expect(cell(1, 2, { char: 'a', [name]: true }))
      .expect(cell(24, 80, { [name]: true })),
    scenario(`a ${name} character`, no(22), ECHO)
      .host(`\x1b4${list(bit)}a\x1b4@b`)
      .expect(cell(1, 1, { [name]: true }))
      .expect(cell(1, 2, { [name]: false })),
  ]),
  scenario('non-display beats every other attribute, and is still sent', ATTRIBUTES)
    .host('\x1b3S')
    .type('pin')
    .expect({ rows: [], ...cell(1, 2, { reverse: false, underline: false }) })
    .key('send')
    .expect(sent(`${sba(1, 2)}pin${ETX}`)),
  scenario('a non-display character', no(22))
    .host('a\x1b4Pb\x1b4@c')
    .expect({ rows: ['a c'] }),
  ...[
    ['green', 0, 0],
    ['blue', 0, 2],
    ['red', 8, 0],
    ['white', 8, 2],
  ].map(([color, rendition, rules]) =>
    scenario(
      `Default Color mode shows ${color}, whatever colours are asked for`,
      'ch. 5, option 12',
    )
      .host(`\x1b3${list(rendition, rules, 6, 5)}a`)
      .expect(cell(1, 2, { color, background: 'black', protected: rules > 0 })),
  ),
  ...COLORS.map((color, code) =>
    scenario(`a field in ${color} on ${COLORS[7 - code]}`, no(21))
      .host(`${PROGRAM_COLOR}\x1b3${list(8, 0, code, 7 - code)}a`)
      .expect(cell(1, 2, { color, background: COLORS[7 - code], bold: false }))
      .expect(cell(1, 1, { background: COLORS[7 - code] })),
  ),
  ...COLORS.slice(1).map((color, index) =>
    scenario(`a character in ${color}`, no(22), ECHO)
      .host(`${PROGRAM_COLOR}\x1b4${list(0, index + 1, 7 - index)}a`)
      .expect(cell(1, 1, { color, background: COLORS[7 - index] })),
  ),
  scenario("a character's colour beats the field's, unless it is black", ATTRIBUTES)
    .host(`${PROGRAM_COLOR}\x1b3${list(2, 0, 6, 1)}\x1b4${list(1, 4, 0)}a\x1b4${list(0, 0, 7)}b`)
    .expect(cell(1, 2, { color: 'red', background: 'blue', underline: true, reverse: true }))
    .expect(cell(1, 3, { color: 'yellow', background: 'white' })),
  scenario('a field that is cut short is green on black', no(21))
    .host(`${PROGRAM_COLOR}${LABEL}a`)
    .expect(cell(1, 2, { color: 'green', background: 'black', protected: true })),
  scenario('a character attribute that is cut short is green', no(22))
    .host(`${PROGRAM_COLOR}\x1b3${list(0, 0, 4, 1)}\x1b4Ba`)
    .expect(cell(1, 2, { color: 'green', background: 'blue', underline: true })),
  scenario('the operator cannot give a field colours in Default Color mode', no(21))
    .type('\x1b3  $')
    .expect({ bells: 0 })
    .type('A')
    .expect({ ...cursor(1, 1), bells: 1, status: /INVALID KEY/ })
    .host(PROGRAM_COLOR)
    .type('\x1b3  $Aa')
    .expect(cell(1, 2, { color: 'red', background: 'blue' })),
  scenario('a field attribute ends the character attribute', no(22))
    .host(`\x1b4Aa${INPUT}b`)
    .expect(cell(1, 3, { reverse: false })),
  scenario('a character attribute moves with its character', ATTRIBUTES)
    .host('a\x1b4Ab\x1b4@\x1bH\x1bQ')
    .expect(cell(1, 1, { char: 'b', reverse: true })),
  scenario("typed characters take the host's attribute until they have their own", ATTRIBUTES)
    .host('\x1b4A')
    .type('a\x1b4Bb')
    .host('c')
    .expect(cell(1, 1, { reverse: true }))
    .expect(cell(1, 2, { reverse: false, underline: true }))
    .expect(cell(1, 3, { reverse: true, underline: false })),
  scenario('after Reset Character Attribute they take that of their position', no(25))
    .host('\x1b4Dx\x1b4A\x1bH')
    .type('\x1b4B')
    .host('\x1b$4')
    .type('ab')
    .expect(cell(1, 1, { char: 'a', blink: true, underline: false }))
    .expect(cell(1, 2, { reverse: false })),
  scenario('the operator writes a field attribute', no(21))
    .type('\x1b3 Ba')
    .expect({ rows: [], bells: 1, ...cell(1, 2, { protected: true }) }),

  scenario('a protected field refuses typing until the next good key', FIELDS)
    .host(FORM + at(1, 2))
    .type('x')
    .expect({ rows: { 1: ' Name' }, bells: 1, status: /WRONG PLACE/ })
    .key('tab')
    .expect(QUIET),
  scenario('the host writes over protected text and attributes', FIELDS)
    .host(`${LABEL}a\x1bHbc`)
    .type('d')
    .expect({ rows: ['bcd'] }),
  scenario('the cursor passes the attribute after a full field', 'ch. 3, Alphanumeric keys')
    .host(FORM)
    .type('abcde')
    .expect(cursor(1, 13)),
  scenario('a protected numeric field is skipped', 'ch. 3, Alphanumeric keys')
    .host(`${FORM}${sba(1, 12)}\x1b3 J`)
    .type('abcde')
    .expect(cursor(2, 7)),
  scenario('a numeric field takes digits, point, minus and whatever is shifted', FIELDS)
    .host(formWith(0, NUMERIC))
    .type('-1a.,Z')
    .expect({ rows: { 1: ' Name -1.Z' }, bells: 2, status: /NUMERIC/ })
    .key('tab')
    .expect(QUIET),
  scenario('a must-enter field stops a send and calls the cursor', FIELDS)
    .host(formWith(0, MUST_ENTER) + at(2, 7))
    .key('send')
    .expect({ sent: '', ...cursor(1, 7), status: /MUST ENTER/ })
    .type('a')
    .key('send')
    .expect(sent(`${sba(1, 7)}a${ETX}`)),
  scenario('a must-enter field outside the line does not stop Send Line', FIELDS)
    .host(formWith(0, MUST_ENTER) + at(2, 7))
    .type('b')
    .key('send-line')
    .expect(sent(`${sba(2, 7)}b${ETX}`)),
  scenario('must enter means nothing in a protected field', FIELDS)
    .host(formWith(0, MUST_ENTER | 2))
    .key('send')
    .expect(sent(ETX)),
  scenario('a character that would take the cursor out of an unfilled field is not typed', FIELDS)
    .host(formWith(0, 0, 24))
    .type('a')
    .host(at(1, 11))
    .type('z')
    .expect({ rows: { 1: ' Name a' }, ...cursor(1, 11), ...status(/MUST FILL/), bells: 1 }),
  scenario('a must-fill field lets go only when untouched or full', FIELDS)
    .host(formWith(0, 0, MUST_FILL))
    .key('tab', 'tab')
    .type('ab')
    .key('tab', 'down', 'send')
    .expect({ ...cursor(1, 9), sent: '', bells: 3, status: /MUST FILL/ })
    .type('cde')
    .key('send')
    .expect(sent(`${sba(1, 7)}abcde${ETX}`)),
  scenario('Page leaves a must-fill field untested', FIELDS)
    .host(partitions([24, 80, 2]) + formWith(0, 0, MUST_FILL))
    .type('a')
    .key('page')
    .expect({ bells: 0, status: /P\.2/ }),
  ...Object.entries({ '00042': WITH_ZERO, '   42': WITH_SPACE }).map(([text, fill]) =>
    scenario(`leaving a field justifies it to "${text}"`, FIELDS)
      .host(formWith(0, 0, fill))
      .type('42\t')
      .key('send')
      .expect(sent(`${sba(1, 7)}${text}${ETX}`)),
  ),
  scenario("the host's text is justified too, but an empty field stays empty", FIELDS)
    .host(formWith(0, 0, WITH_ZERO))
    .key('tab')
    .expect({ rows: { 1: ' Name' } })
    .host(`${at(1, 7)}7`)
    .key('tab', 'send')
    .expect({ rows: { 1: ' Name 00007' }, sent: ETX }),
  scenario('a send does not justify', FIELDS)
    .host(formWith(0, 0, WITH_ZERO))
    .type('42')
    .key('send')
    .expect({ sent: `${sba(1, 7)}42${ETX}`, rows: { 1: ' Name 42' } }),
  scenario('an auto-send field goes once it is modified and left', FIELDS)
    .host(formWith(0, AUTO_SEND))
    .key('tab')
    .type('x\tab')
    .expect(sent(''))
    .key('tab')
    .expect({ sent: `${sba(1, 7)}ab${ETX}`, ...cursor(2, 7) })
    .key('send')
    .expect(sent(`${sba(2, 7)}x${ETX}`)),
  scenario('with the AID format the host reads the auto-send field', 'ch. 5, option 23', {
    sendFormat: 'aid',
  })
    .host(formWith(0, AUTO_SEND))
    .type('ab\t')
    .expect(sent(`\x1b"8${ETX}`))
    .host('\x1b"8')
    .expect(sent(`${sba(1, 7)}ab${ETX}`)),
  scenario('must fill is tested before auto send', FIELDS)
    .host(formWith(0, AUTO_SEND, MUST_FILL))
    .type('ab\t')
    .expect({ sent: '', status: /MUST FILL/ }),

  scenario('a double-width line keeps its left half', no('26 and 27'))
    .host(`${'ab'.repeat(20)}lost\x1bH\x1b!4`)
    .expect({ rows: ['ab'.repeat(20)] })
    .host(`\x1b 4${at(1, 80)}z`)
    .expect({ rows: [`${'ab'.repeat(20)}${blanks(39)}z`] }),
  scenario('a double-width line wraps after 40 characters', LINES)
    .host(`\x1b!4${'x'.repeat(41)}`)
    .expect({ rows: ['x'.repeat(40), 'x'] }),
  scenario('a double-width character takes two addresses', LINES)
    .host(`\x1b!4abc\x1b5${at(1, 3)}X\x1bB`)
    .expect({ sent: `${at(1, 7)}${ETX}`, rows: ['aXc'], ...cursor(2, 5) }),
  scenario('a double-height line destroys the line below, and the cursor passes it', no(28))
    .host('big\rlost\rkept\x1bH\x1b"4\n')
    .expect({ rows: ['big', '', 'kept'], ...cursor(3, 1) })
    .key('up')
    .expect(cursor(1, 1)),
  scenario('a double-height double-width line', no(29))
    .host(`\x1b#4${'x'.repeat(40)}y`)
    .expect({ rows: ['x'.repeat(40), '', 'y'] }),
  scenario('double height on the last line scrolls', LINES)
    .host(`top${at(24, 1)}\x1b"4a`)
    .expect({ rows: { 1: '', 23: 'a' }, ...cursor(23, 2) }),
  scenario('double height on the last line is rejected without scroll', LINES, { scroll: 'off' })
    .host(`${at(24, 1)}\x1b"4`, READ_STATUS)
    .expect(INAPPLICABLE),
  scenario('double height on the last row of the viewport moves the window', LINES)
    .host(`${partitions([30, 80, 1])}${at(24, 1)}\x1b"4`)
    .expect(cursor(23, 1)),
  scenario('the window may show half a line, until the cursor goes there', LINES)
    .host(`${partitions([30, 80, 1])}\x1b"4big\rnext\x1b B`)
    .expect({ rows: ['big', 'next'], ...cursor(2, 5) })
    .key('up')
    .expect({ rows: ['big', '', 'next'], ...cursor(1, 5) }),
  scenario('half a line that scrolls out leaves a null line', LINES)
    .host(`\x1b#4big\rnext${at(24, 1)}\n\x1bH${'x'.repeat(50)}`)
    .expect({ rows: ['x'.repeat(50), 'next'] }),
  scenario('a narrow viewport takes no line attribute', LINES)
    .host(`${viewports(4, [24, 40], [24, 39])}\x1b!4`, READ_STATUS)
    .expect(INAPPLICABLE),

  scenario('SO and SI reach special graphics in G1', SETS)
    .host('\x0elqwqktnumvjx\x0fq')
    .expect({ rows: ['┌─┬─┐├┼┤└┴┘│q'] }),
  scenario('G0 takes any set', no(82))
    .host('\x1b<A2b<=>?\x1b<@2')
    .expect({ rows: ['²₂▶◀▲▼2'] }),
  scenario('with 8 bits the top bit selects G1, and SO does nothing', SETS, { wordLength: 8 })
    .host('\x1b>A\x0eq\xf1')
    .expect({ rows: ['q─'] }),
  scenario('set B leaves no mark on a U.S. unit', no(82))
    .host('\x1b>B\x0eq', READ_STATUS)
    .expect({ rows: ['─'], ...NO_ERROR }),
  scenario('there is no set D', no(82)).host('\x1b>D', READ_STATUS).expect(INVALID),
  scenario('each page has its own G0 and G1', SETS)
    .host(`${partitions([24, 80, 2])}\x1bpB\x0e\x1bpAq`)
    .expect({ rows: ['q'] }),
  scenario('the operator selects G1 and shifts out', no(82))
    .type('\x1b>@\x0eq\x1b>Aq\x0fq')
    .expect({ rows: ['q─q'] }),
  scenario('G1 characters are sent between SO and SI', 'ch. 5, Data conversion')
    .host('a\x0eqq\x0fb\x0ex\x1b>CA\x1b!8')
    .expect(sent(`a\x0eqq\x0fb\x0ex\x1b>CA\x0f${ETX}`)),
  scenario('with 8 bits they are sent with the top bit', SETS, { wordLength: 8 })
    .host('a\xf1\x1b!8')
    .expect(sent(`a\xf1${ETX}`)),
  scenario('the worked example of an alternate character', 'ch. 5, Load Alternate Character', CHAR)
    .host(OMEGA)
    .key('alt-chr')
    .type('Bc')
    .expect({ rows: ['\ue042c'], sent: '\x1b>C\x0eB\x0fc', status: /ALT/ })
    .key('alt-chr')
    .type('B')
    .expect({ rows: ['\ue042cB'], ...QUIET }),
  scenario('a reset forgets the alternate characters', no(81))
    .host(`${OMEGA}\x1b<CB`)
    .expect({ rows: ['\ue042'] })
    .host('\x1b S\x1b<CB')
    .expect({ rows: ['B'] }),
  ...Object.entries({ 'the space': '" _o', '33 cells': '$"_oo', 'a stray character': '$"oz' }).map(
    ([what, text]) =>
      scenario(`loading ${what} is invalid`, no(81))
        .host(`\x1b =${text}\x1b=\x1b<CB`, READ_STATUS)
        .expect({ rows: ['B'], ...INVALID }),
  ),

  scenario('a host message waits for Msg', no(88))
    .host('\x1b=Call home\x1b=')
    .expect({ rows: [], status: /^BLOCK/ })
    .key('msg')
    .expect(status('Call home'))
    .key('msg')
    .expect(status(/^BLOCK/)),
  scenario('the host shows and hides its message', no('89 and 90'))
    .host('\x1b=A long one\x1b=\x1b#;\x1b=Short\x1b=')
    .expect(status('Short'))
    .host('\x1b#:')
    .expect(status(/^BLOCK/)),
  scenario('a message may hold attributes and graphics', no(88))
    .host('\x1b#;\x1b=\x1b3 Ba\x1b4Pb\x1b4@\x0eq\x0f\x1b<Ax\x1bI\x1b=')
    .expect(status(' a ─│')),
  scenario('a message holds 80 characters, or 40 wide ones', no(88))
    .host(`\x1b#;\x1b=${'x'.repeat(90)}\x1b=`)
    .expect(status('x'.repeat(80)))
    .host(`\x1b=\x1b!4${'y'.repeat(50)}\x1b=`)
    .expect(status('y'.repeat(40))),
  scenario('a wrong message destroys the one before', no(88))
    .host('\x1b=Good\x1b=\x1b=Bad\r\x1b=\x1b#;', READ_STATUS)
    .expect({ status: '', rows: [], ...INVALID }),
];
