import { scenario } from '../../support/scenario.ts';
import {
  at,
  BLOCK,
  BLOCK_STATUS,
  bufferTo,
  cursorTo,
  DLE,
  ENTER_TRANSPARENT,
  ESC,
  ETX,
  EXIT_TRANSPARENT,
  FDX,
  field,
  HDX,
  READ_STATUS,
} from './codes.ts';

const CHAR_STATUS = { clean: `${ESC}6@@${ETX}`, error: `${ESC}6H@${ETX}` };
const THREE_LINES = `first\r\nsecond\r\nthird${cursorTo(2, 3)}`;

const refuses = (name, set, commands) =>
  commands.reduce(
    (test, command) =>
      test.host(ESC + command + READ_STATUS).expect({
        sent: CHAR_STATUS.error,
        rows: ['first', 'second', 'third'],
        ...at(2, 3),
        printed: '',
      }),
    scenario(name, 'fig. A-2', set).host(THREE_LINES),
  );

export default [
  scenario('graphics are stored and shown', 'fig. A-2')
    .host('Hello, world')
    .expect({ rows: ['Hello, world'], ...at(1, 13), status: 'CHAR MODE' }),

  scenario('BS moves left and BEL sounds the alarm', 'fig. A-2')
    .host('ab\bc\x07')
    .expect({ rows: ['ac'], bells: 1 }),

  scenario('other controls are ignored, ENQ too', 'fig. A-2', FDX)
    .host(
      `a\0\x01\x02\x03\x04\x05\x06\x0e\x11\x13\x14\x15\x16\x17\x18\x19\x1c\x1d\x1e\x1f\x7fb\x0f${READ_STATUS}`,
    )
    .expect({ rows: ['ab'], sent: CHAR_STATUS.clean, bells: 0 }),

  scenario('DC2 and SUB show their symbols', 'fig. 3-5')
    .host('a\x12b\x1ac')
    .expect({ rows: ['a␒b⸮c'] }),

  scenario('DEL is time fill, even within a command', 'fig. A-2')
    .host(`${ESC}\x7fY\x7f$\x7f)`)
    .expect(at(5, 10)),

  scenario('a DLE that starts nothing is dropped alone', 'fig. 3-5', FDX)
    .host(`${DLE}a${DLE}\n${DLE}${READ_STATUS}`)
    .expect({ rows: ['a'], ...at(2, 2), sent: CHAR_STATUS.clean }),

  scenario('DLE EOT drops DTR for 500 ms', 'fig. A-2')
    .host(`${DLE}\x04`)
    .wait(499)
    .expect({ signals: { dtr: false } })
    .wait(1)
    .expect({ signals: { dtr: true } }),

  scenario('a break or a missing stop bit shows the error symbol', 'fig. A-2')
    .host('a')
    .error('break')
    .host('b')
    .error('framing')
    .expect({ rows: ['a⸮b⸮'] }),

  scenario('a parity error shows it and is reported once', '3.3.1.9', { ...FDX, parity: 'even' })
    .error('parity')
    .host(READ_STATUS)
    .expect({ rows: ['⸮'], sent: `${ESC}6P@${ETX}` })
    .host(READ_STATUS)
    .expect({ sent: CHAR_STATUS.clean }),

  scenario('mark parity is not checked', '3.3.1.9', { ...FDX, parity: 'mark' })
    .error('parity')
    .host(READ_STATUS)
    .expect({ rows: [], sent: CHAR_STATUS.clean }),

  scenario('an overrun sets bit 6 and clears bit 7', 'fig. 2-12', FDX)
    .error('overrun')
    .host(READ_STATUS)
    .expect({ rows: [], sent: `${ESC}6 @${ETX}` }),

  scenario('the cursor commands', 'fig. 2-12')
    .host(`${cursorTo(5, 5)}${ESC}A`)
    .expect(at(4, 5))
    .host(`${ESC}C`)
    .expect(at(4, 6))
    .host(`${ESC}B`)
    .expect(at(5, 6))
    .host(`${ESC}D`)
    .expect(at(5, 5))
    .host(`${ESC}H`)
    .expect(at(1, 1)),

  scenario('Read Cursor Address answers in the codes that set it', 'fig. 2-13', FDX)
    .host(`${ESC}Y7o${ESC}5`)
    .expect({ ...at(24, 80), sent: `${ESC}Y7o${ETX}` }),

  scenario('Set Tab and Clear Tab work on columns', 'fig. 2-12')
    .host(`${cursorTo(1, 10)}${ESC}0${cursorTo(1, 20)}${ESC}0${cursorTo(9, 1)}\t`)
    .expect(at(9, 10))
    .host(`${ESC}1\r\t`)
    .expect(at(9, 20)),

  scenario('Back Tab', 'fig. 2-12', BLOCK)
    .host(`${cursorTo(1, 10)}${ESC}0${cursorTo(4, 30)}${ESC}2`)
    .expect(at(4, 10)),

  scenario('Erase EOL and Erase EOS leave the cursor', 'fig. 2-12')
    .host(`${THREE_LINES}${ESC}I`)
    .expect({ rows: ['first', 'se', 'third'], ...at(2, 3) })
    .host(`${ESC}A${ESC}J`)
    .expect({ rows: ['fi'], ...at(1, 3) }),

  scenario('Erase Input keeps the tab stops, and Clear All does not', 'fig. 2-12')
    .host(`${THREE_LINES}${ESC}0${ESC}K`)
    .expect({ rows: [], ...at(1, 1) })
    .host('\tx')
    .expect({ rows: ['  x'] })
    .host(`${ESC}L`)
    .expect({ rows: [], ...at(1, 1) })
    .host('\t')
    .expect(at(24, 80)),

  scenario('Insert Line, Delete Line, Insert Character and Delete Character', 'fig. 2-12', BLOCK)
    .host(`${THREE_LINES}${ESC}P+`)
    .expect({ rows: ['first', 'se+cond', 'third'], ...at(2, 4) })
    .host(`${ESC}Q`)
    .expect({ rows: ['first', 'se+ond', 'third'], ...at(2, 4) })
    .host(`${ESC}N`)
    .expect({ rows: ['first', '', 'se+ond', 'third'], ...at(2, 1) })
    .host(`${cursorTo(1, 3)}${ESC}O`)
    .expect({ rows: ['', 'se+ond', 'third'], ...at(1, 1) }),

  scenario('a new send mark nulls the old one', 'fig. 2-12')
    .host(`abc${cursorTo(1, 2)}${ESC}E`)
    .expect({ rows: ['a␒c'], ...at(1, 2) })
    .host(`${cursorTo(2, 1)}${ESC}E`)
    .expect({ rows: ['a c', '␒'] }),

  scenario('after Set Buffer Address, text and controls leave the cursor alone', '2.2.3', FDX)
    .host(`${cursorTo(9, 9)}${bufferTo(2, 3)}ab\r\ncd${ESC}5`)
    .expect({ rows: ['', '  ab', 'cd'], ...at(9, 9), sent: `${ESC}Y((${ETX}` })
    .host(`${ESC}Z`)
    .expect(at(3, 3))
    .host('e')
    .expect({ ...at(3, 4), rows: { 3: 'cde' } }),

  scenario('Clear All then resets the buffer address, not the cursor', '2.2.3')
    .host(`${cursorTo(9, 9)}${bufferTo(5, 5)}old${ESC}Lnew`)
    .expect({ rows: ['new'], ...at(9, 9) }),

  scenario('a cursor command ends buffer addressing', '2.2.3')
    .host(`${bufferTo(5, 5)}${ESC}Bx`)
    .expect({ rows: ['', 'x'] }),

  scenario('a key does not, and it writes at the cursor', '2.2.3', HDX)
    .host(`${bufferTo(3, 1)}a`)
    .key('right', 'k')
    .host('b')
    .expect({ rows: [' k', '', 'ab'], ...at(1, 3) }),

  scenario('scrolling by the buffer address leaves the cursor address', '2.2.3')
    .host(`top\r\nnext${bufferTo(24, 1)}\n`)
    .expect({ rows: ['next'], ...at(2, 5) }),

  scenario('erasing and tab stops work at the buffer address', 'fig. 2-12')
    .host(`${THREE_LINES}${bufferTo(1, 4)}${ESC}I${ESC}0${cursorTo(3, 1)}\t`)
    .expect({ rows: ['fir', 'second', 'third'], ...at(3, 4) }),

  scenario('Read Status gives the modes', 'fig. 2-12', BLOCK)
    .host(READ_STATUS)
    .expect({ sent: BLOCK_STATUS.clean })
    .key('prgm-mode')
    .host(READ_STATUS)
    .expect({ sent: `${ESC}6@2${ETX}` })
    .key('local')
    .host(READ_STATUS)
    .expect({ sent: `${ESC}6@3${ETX}` }),

  scenario('in half duplex character mode it gives bit 5', 'fig. 2-12', HDX)
    .host(READ_STATUS)
    .expect({ sent: `${ESC}6@P${ETX}` }),

  ...[
    [{ turnaround: 'etx', nullSuppress: false }, 'H+\x03'],
    [{ turnaround: 'cr', duplex: 'half', newLineKey: 'crlf', autoLineFeed: true }, 'Y=\r'],
    [{ turnaround: 'eot', mode: 'block', duplex: 'half', scroll: false }, '::\x04'],
    [
      {
        turnaround: 'xoff',
        rts: 'controlled',
        reverseChannel: true,
        dualCase: false,
        autoNewLine: false,
      },
      'GS\x13',
    ],
    [{ turnaround: 'etx', variant: 13, mode: 'block', nullSuppress: true }, 'H+\x03'],
  ].map(([set, reply]) =>
    scenario(`Read Setup Switch with ${JSON.stringify(set)}`, 'fig. 2-12', set)
      .host(`${ESC}7`)
      .expect({ sent: `${ESC}7${reply}` }),
  ),

  refuses('an unknown command sets the command-error bit', FDX, ['4', 'F', 'a', '[', '\n']),
  refuses('so does an invalid parameter', FDX, ['Y8 ', 'Y p', 'Y\n ', 'X8 ', '9`', '9\r']),
  refuses('so does a block-mode command in character mode', FDX, [
    '2',
    '3@',
    '8',
    'N',
    'O',
    'Px',
    'Q',
  ]),
  refuses('a Model 1X also refuses what needs a Model 2X', { ...FDX, variant: 12, mode: 'block' }, [
    'E',
    'S',
    'U',
    'V',
    'W',
    '3B',
    '8',
  ]),

  scenario('a wrong attribute is refused, and the bit is reported once', '4.2.4', BLOCK)
    .host(field('P') + READ_STATUS)
    .expect({ sent: BLOCK_STATUS.error, ...at(1, 1) })
    .host(READ_STATUS)
    .expect({ sent: BLOCK_STATUS.clean }),

  scenario('ESC cuts a command short and starts the next', '4.2.4', FDX)
    .host(`${ESC}Y$${READ_STATUS}`)
    .expect({ sent: CHAR_STATUS.error, ...at(1, 1) }),

  scenario('transparent mode shows controls and performs none', '2.1.3.2', { autoNewLine: false })
    .host(`${ENTER_TRANSPARENT}a\r\n\x07${ESC}H\0\x7f${DLE}${DLE}${DLE}\x04${ESC}W`)
    .expect({
      rows: ['a␍␊␇␛H␀␡␐␄␛W'],
      status: 'CHAR MODE (XPARENT)',
      bells: 0,
      printed: '',
      signals: { dtr: true },
    })
    .host('x'.repeat(69))
    .expect(at(2, 2))
    .host(`${EXIT_TRANSPARENT}\r`)
    .expect({ rows: { 1: /^a {4}H {5}Wx/ }, status: 'CHAR MODE', ...at(2, 1) }),

  scenario('keyed controls show too, but a PF key does not', '2.1.3.2', HDX)
    .host(ENTER_TRANSPARENT)
    .key('return', 'tab', 'esc', 'del', 'alt+p', 'alt+p', 'pf2')
    .expect({ rows: ['␍␉␛␡␐'], sent: `\r\t${ESC}\x7f${DLE}${DLE}${ESC}b${ETX}` }),

  scenario('local mode takes nothing but Read Status, and sends nothing', '2.1.2', HDX)
    .key('local')
    .host(`text\x07${ESC}5${ESC}?${ESC}:`)
    .type('ab')
    .key('pf1')
    .expect({ rows: ['ab'], sent: '', bells: 0, status: 'CHAR MODE LOCAL' })
    .host(READ_STATUS)
    .expect({ sent: `${ESC}6@Q${ETX}` })
    .key('local')
    .host('c')
    .expect({ rows: ['abc'], status: 'CHAR MODE' }),

  scenario('in full duplex local mode shows nothing', '3.3.2.15', { online: false })
    .type('ab')
    .expect({ rows: [], sent: '', status: 'CHAR MODE LOCAL' }),

  scenario('MONO makes capitals of text, but not of addresses or PF keys', '3.3.1.7', {
    ...FDX,
    dualCase: false,
  })
    .host(`ab${ESC}Y a`)
    .expect({ rows: ['AB'], ...at(1, 66) })
    .type('z')
    .key('pf1', 'del')
    .expect({ sent: `Z${ESC}a${ETX}\x7f` })
    .type('{')
    .expect({ sent: '', status: /LOCK-MODE\/SETUP CHECK/ }),
];
