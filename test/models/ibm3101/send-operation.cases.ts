import { scenario } from '../../support/scenario.ts';
import { at, BLOCK, cursorTo, DLE, ENTER_TRANSPARENT, ESC, ETX, FDX, HDX } from './codes.ts';

// Fig. A-1, row by row. Each row is tried on the same screen in each of the three modes.
const ROWS = ['first', 'second', 'third'];
const START = `${ROWS.join('\r\n')}${cursorTo(1, 10)}${ESC}0${cursorTo(2, 3)}`;
const UNCHANGED = { rows: ROWS, ...at(2, 3), bells: 0, printed: '' };
const MODE_CHECK = /LOCK-MODE\/SETUP CHECK/;
const MODES = { FDX, HDX, BLOCK };

const page = (lines) => [...lines, ...Array(24 - lines.length).fill('')];

/** The keys, what each mode does with them, their codes, and what their function changes. */
const TABLE = [
  ['x', 'T F/T F', 'x', { rows: ['first', 'sexond', 'third'], ...at(2, 4) }],
  ['alt+k', 'T F/T F', '\v', at(3, 3)],
  ['alt+j', 'T F/T F', '\n', at(3, 3)],
  ['alt+m', 'T F/T F', '\r', at(2, 1)],
  ['alt+h', 'T F/T F', '\b', at(2, 2)],
  ['alt+i', 'T F/T F', '\t', at(2, 10)],
  ['alt+l', 'T F/T F', '\f', at(3, 3)],
  ['esc H', 'T F/T F', `${ESC}H`, at(1, 1)],
  ['alt+\\ A', 'T F/T F', `${ESC}A`, at(1, 3)],
  ['esc z', 'T T lock', `${ESC}z`],
  ['esc 5', 'T T lock', `${ESC}5`],
  ['alt+d', 'T T -', '\x04'],
  ['alt+c', 'T T -', ETX],
  ['alt+s', 'T T lock', '\x13'],
  ['alt+p alt+b', 'T F/T F', ENTER_TRANSPARENT, { status: /\(XPARENT\)/ }],
  ['alt+p alt+d', 'T F/T F/T', `${DLE}\x04`, { signals: { dtr: false } }],
  ['del', 'T T lock+alarm', '\x7f'],
  ['alt+g', 'T F/T F', '\x07', { bells: 1 }],
  ['alt+a', 'T T lock+alarm', '\x01'],
  ['alt+n', 'T T lock+alarm', '\x0e'],
  ['alt+b', 'T T alarm', '\x02'],
  ['up', 'T F F', `${ESC}A`, at(1, 3)],
  ['down', 'T F F', `${ESC}B`, at(3, 3)],
  ['right', 'T F F', `${ESC}C`, at(2, 4)],
  ['left', 'T F F', `${ESC}D`, at(2, 2)],
  ['home', 'T F F', `${ESC}H`, at(1, 1)],
  ['alt+back-tab', 'T F F', `${ESC}H`, at(1, 1)],
  ['backspace', 'T F/T F', '\b', at(2, 2)],
  ['space', 'T F/T F', ' ', { rows: ['first', 'se ond', 'third'], ...at(2, 4) }],
  ['return', 'T F/T F', '\r', at(2, 1)],
  ['tab', 'T F/T F', '\t', at(2, 10)],
  ['back-tab', 'lock lock F', '', at(1, 80)],
  ['clear', 'T F F', `${ESC}L`, { rows: [], ...at(1, 1) }],
  ['erase-input', 'T F F', `${ESC}K`, { rows: [], ...at(1, 1) }],
  ['erase-eol-eof', 'T F F', `${ESC}I`, { rows: ['first', 'se', 'third'] }],
  ['erase-eos', 'T F F', `${ESC}J`, { rows: ['first', 'se'] }],
  ['shift-lock', 'F F F', '', { status: /UP SHIFT/ }],
  ['click', 'F F F', '', {}],
  ['reset', 'F F F', '', {}],
  ['cancel', 'T F F', `${ESC}S`, {}],
  ['print-line', 'T F F', `${ESC}U`, { printed: 'second\r\n', ...at(3, 1) }],
  [
    'print-msg',
    'T F F',
    `${ESC}V`,
    { printed: 'first\r\nse\r\n', rows: ['first', 'se␒ond', 'third'], ...at(3, 1) },
  ],
  ['print', 'T F F', `${ESC}W`, { printed: `${page(ROWS).join('\r\n')}\r\n`, ...at(1, 1) }],
  ['aux', 'F F F', '', { status: /AUX ON/ }],
  ['ins-line', 'lock lock F', '', { rows: ['first', '', 'second', 'third'], ...at(2, 1) }],
  ['del-line', 'lock lock F', '', { rows: ['first', 'third'], ...at(2, 1) }],
  ['ins-char', 'lock lock F', '', { status: /INSERT/ }],
  ['del-char', 'lock lock F', '', { rows: ['first', 'seond', 'third'] }],
  ['send-line', 'lock lock F/T', `second${ETX}`, at(2, 1)],
  [
    'send-msg',
    'lock lock F/T',
    `first\r\nse${ETX}`,
    { rows: ['first', 'se␒ond', 'third'], ...at(3, 1) },
  ],
  ['send', 'lock lock F/T', `${page(ROWS).join('\r\n')}\r\n${ETX}`, at(1, 1)],
  ['attr', 'lock lock lock', ''],
  ['prgm-mode', 'lock lock F', '', { status: /\(PROGRAM\)/ }],
  ['break', 'F F F', '', { breaks: [500] }],
  ['local', 'F F F', '', { status: /LOCAL/ }],
  ...Array.from('abcdefgh', (letter, i) => [`pf${i + 1}`, 'T T T', ESC + letter + ETX]),
];

function expected(verdict, code, change) {
  const parts = verdict.split(/[/+]/);
  return {
    ...UNCHANGED,
    signals: { dtr: true },
    breaks: [],
    status: parts.includes('lock') ? MODE_CHECK : /^(CHAR|BLOCK) MODE$/,
    sent: parts.includes('T') ? code : '',
    ...(parts.includes('alarm') && { bells: 1 }),
    ...(parts.includes('F') && change),
  };
}

const MODEL_2X_KEYS =
  'attr prgm-mode back-tab ins-char ins-line del-char del-line print print-msg print-line send send-msg send-line cancel';

const controlCodes = (test, keys, first) =>
  Array.from(keys).reduce(
    (t, key, i) => t.key(`alt+${key}`).expect({ sent: String.fromCharCode(first + i) }),
    test,
  );

export default [
  ...TABLE.flatMap(([keys, verdicts, code, change]) =>
    Object.entries(MODES).map(([mode, set], i) => {
      const verdict = verdicts.split(' ')[i];
      return scenario(`${keys} in ${mode}: ${verdict}`, 'fig. A-1', set)
        .host(START)
        .key(...keys.split(' '))
        .expect(expected(verdict, code, change));
    }),
  ),

  ...[10, 12, 13].map((variant) =>
    MODEL_2X_KEYS.split(' ').reduce(
      (test, key) =>
        test.key(key).expect({ ...UNCHANGED, bells: 1, sent: '', status: 'CHAR MODE' }),
      scenario(`Model ${variant} only sounds the alarm for the 14 keys it lacks`, '3.1.6', {
        ...BLOCK,
        variant,
      }).host(START),
    ),
  ),

  controlCodes(
    scenario('ALT gives all 32 control codes', 'fig. 3-5'),
    "[abcdefghijklmnopqrstuvwxyz\\={-'",
    0,
  ),

  scenario('ALT with a key that has no such function sounds the alarm', '3.3.2.35')
    .key('alt+9', 'alt+kp-9', 'alt+kp-0')
    .expect({ bells: 3, sent: '', status: 'CHAR MODE' }),

  scenario('the graphic keys give their 94 characters', 'fig. 3-3')
    .key(..."`1234567890-=qwertyuiop[\\asdfghjkl;'{<zxcvbnm,./")
    .expect({ sent: "`1234567890-=qwertyuiop[\\asdfghjkl;'{<zxcvbnm,./" })
    .key(
      ...Array.from("`1234567890-=qwertyuiop[\\asdfghjkl;'{<zxcvbnm,./", (key) => `shift+${key}`),
    )
    .expect({ sent: '~!@#$%^&*()_+QWERTYUIOP]|ASDFGHJKL:"}>ZXCVBNM,.?' }),

  scenario('the keypad takes no notice of shift', '3.3.2')
    .key(
      'shift-lock',
      ...Array.from('0123456789', (digit) => `kp-${digit}`),
      'kp-comma',
      'kp-period',
    )
    .expect({ sent: '0123456789,.' }),

  scenario('Shift Lock shifts every key until Shift is pressed', '3.3.2.18')
    .key('shift-lock', 'a', '1')
    .expect({ sent: 'A!', status: 'CHAR MODE UP SHIFT' })
    .down('shift')
    .expect({ status: 'CHAR MODE UP SHIFT' })
    .up('shift')
    .key('a')
    .expect({ sent: 'a', status: 'CHAR MODE' }),

  scenario('ALT held down gives a front legend', '3.3.2.24', FDX)
    .down('alt')
    .key('kp-3')
    .up('alt')
    .key('kp-3')
    .expect({ sent: `${ESC}c${ETX}3` }),

  scenario('DLE ETX from the keyboard leaves transparent mode', 'fig. A-1', HDX)
    .host(ENTER_TRANSPARENT)
    .key('alt+p', 'alt+c')
    .expect({ sent: DLE + ETX, status: 'CHAR MODE', rows: [] }),

  scenario('in full duplex it is only sent', 'fig. A-1', FDX)
    .host(ENTER_TRANSPARENT)
    .key('alt+p', 'alt+c')
    .expect({ sent: DLE + ETX, status: 'CHAR MODE (XPARENT)' }),

  scenario('New Line sends CR and LF', '3.3.1.15', { ...HDX, newLineKey: 'crlf' })
    .key('return')
    .expect({ sent: '\r\n', ...at(2, 1) }),

  scenario('but only CR where that is the turnaround character', '3.3.1.15', {
    ...HDX,
    newLineKey: 'crlf',
    turnaround: 'cr',
  })
    .key('return')
    .expect({ sent: '\r', ...at(2, 1) }),

  scenario('a block-mode command keyed in character mode locks', '2.9.1.3', HDX)
    .host('text')
    .key('esc', 'O')
    .expect({ sent: ESC, status: MODE_CHECK, rows: ['text'] }),

  scenario('a Model 1X sends it and does nothing', 'fig. A-1', { ...HDX, variant: 10 })
    .host('text')
    .key('esc', 'O')
    .expect({ sent: `${ESC}O`, status: 'CHAR MODE', rows: ['text'] }),

  scenario('a keyed command can have a parameter', 'fig. 2-12', BLOCK)
    .host(`ac${cursorTo(1, 2)}`)
    .key('esc', 'P', 'b')
    .expect({ rows: ['abc'], sent: '' }),

  scenario('the alarm sounds in columns 72 and 80 without AUTO NL', '3.1.6', {
    ...HDX,
    autoNewLine: false,
  })
    .host(cursorTo(1, 71))
    .type('a')
    .expect({ bells: 0 })
    .type('b')
    .expect({ bells: 1 })
    .type('cdefghi')
    .expect({ bells: 0 })
    .type('jk')
    .expect({ bells: 2, sent: 'jk' }),

  scenario('and near the end of the display without SCROLL', '3.1.6', { ...HDX, scroll: false })
    .host(cursorTo(23, 72))
    .type('123456789')
    .expect({ bells: 0 })
    .host(cursorTo(24, 72))
    .type('12345678')
    .expect({ bells: 1 })
    .type('9')
    .expect({ bells: 1 }),

  ...[
    [110, 4],
    [200, 4],
    [300, 10.5],
    [600, 15],
    [9600, 15],
  ].map(([speed, rate]) =>
    scenario(`a held key repeats ${rate} times a second at ${speed} bps`, '3.3.2', { speed })
      .down('a')
      .wait(510)
      .expect({ sent: 'aa' })
      .wait(2000)
      .up('a')
      .wait(1000)
      .expect({ sent: 'a'.repeat(2 * rate) }),
  ),

  scenario('a PF key does not repeat', '3.3.2', FDX)
    .down('pf1')
    .wait(2000)
    .expect({ sent: `${ESC}a${ETX}` }),
];
