import { scenario } from '../../support/scenario.ts';
import {
  at,
  CHAR,
  cursor,
  ECHO,
  ETX,
  FORM,
  INVALID,
  no,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
} from './spelling.ts';

const SUMMARY = 'ch. 3, Summary of keys';
const GRAPHICS = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 0x20 + i));

/** What a key sends, and what it does to `ab` and `cd` on two lines with the cursor on the d. */
const EDITING_KEYS = {
  up: ['\x1bA', cursor(1, 2)],
  down: ['\x1bB', cursor(3, 2)],
  right: ['\x1bC', cursor(2, 3)],
  left: ['\x1bD', cursor(2, 1)],
  home: ['\x1bH', cursor(1, 1)],
  backspace: ['\b', cursor(2, 1)],
  return: ['\r', cursor(3, 1)],
  enter: ['\r', cursor(3, 1)],
  lf: ['\n', cursor(3, 2)],
  tab: ['\t', cursor(1, 1)],
  'back-tab': ['\x1b2', cursor(1, 1)],
  space: [' ', { rows: ['ab', 'c'] }],
  'erase-eof': ['\x1bI', { rows: ['ab', 'c'] }],
  'er-eop': ['\x1bJ', { rows: ['ab', 'c'] }],
  'er-inp': ['\x1bK', { rows: [] }],
  delete: ['\x1bQ', { rows: ['ab', 'c'] }],
  'ins-ln': ['\x1bN', { rows: ['ab', '', 'cd'] }],
  'del-ln': ['\x1bO', { rows: ['ab'] }],
};
const TEXT = `ab\rcd${at(2, 2)}`;
const UNTOUCHED = { rows: ['ab', 'cd'], ...cursor(2, 2) };

const RESPONSES = {
  'window-up': '\x1b A',
  'window-down': '\x1b B',
  'window-right': '\x1b C',
  'window-left': '\x1b D',
  jump: '\x1b"A',
  page: '\x1b!A',
  esc: '\x1b',
  del: '\x7f',
  send: `\x1b8${ETX}`,
  'send-line': `\x1b!8${ETX}`,
  'sn-msg': `\x1b 8${ETX}`,
};

const AIDS = [
  ...Array.from('abcdefghijkl').flatMap((letter, i) => [
    [`f${i + 1}`, letter],
    [`f${i + 13}`, `!${letter}`],
  ]),
  ...Array.from('mno', (letter, i) => [`pa${i + 1}`, `!${letter}`]),
];

const KEYPAD = [...'0123456789', 'minus', 'comma', 'period'].map((name) => `kp-${name}`);
const load = (number, text) => `\x1b!=${String.fromCharCode(0x20 + number)}!${text}\x1b=`;

/** Key IDs with a shift state, as parameters: 9A lower, 9B lower, B7 lower, B9 and A1 control. */
const [JUMP, PAGE, PRINT, BREAK, LOCAL] = ['):', ')[', '+7', ';I', ':A'];

export default [
  ...Object.entries(EDITING_KEYS).flatMap(([key, [code, result]]) => [
    scenario(`${key} in echo mode`, SUMMARY, ECHO)
      .host(TEXT)
      .key(key)
      .expect({ sent: code, ...UNTOUCHED }),
    scenario(`${key} in character mode`, SUMMARY, CHAR)
      .host(TEXT)
      .key(key)
      .expect({ sent: code, ...result }),
    scenario(`${key} in block mode`, SUMMARY)
      .host(TEXT)
      .key(key)
      .expect({ sent: '', ...result }),
  ]),
  ...Object.entries(RESPONSES).map(([key, code]) =>
    scenario(`${key} sends its code`, SUMMARY, CHAR).key(key).expect(sent(code)),
  ),
  ...['echo', 'block'].map((mode) =>
    scenario(`F1 to F24 and PA1 to PA3 in ${mode} mode`, 'ch. 3, Function keys', { mode })
      .key(...AIDS.map(([key]) => key))
      .expect(sent(AIDS.map(([, aid]) => `\x1b${aid}${ETX}`).join(''))),
  ),
  scenario('all 94 graphics and the space', SUMMARY, CHAR)
    .type(GRAPHICS)
    .expect({ sent: GRAPHICS, rows: [GRAPHICS.slice(0, 80), GRAPHICS.slice(80)] }),
  scenario('Ctrl gives the 32 controls and DEL', 'ch. 5, Control characters', ECHO)
    .key(...Array.from('2abcdefghijklmnopqrstuvwxyz345678', (key) => `ctrl+${key}`))
    .expect(sent(String.fromCharCode(...Array(32).keys(), 0x7f))),
  scenario('the keypad', 'ch. 3, Numeric keypad keys')
    .key(...KEYPAD)
    .expect({ rows: ['0123456789-,.'] }),
  ...[
    ['block', []],
    ['char', []],
    ['echo', ['ab']],
  ].map(([mode, rows]) =>
    scenario(`Clear in ${mode} mode`, 'ch. 3, Clear key', { mode })
      .host('ab')
      .key('clear')
      .expect({ rows, sent: `\x1bL${ETX}` }),
  ),
  ...['del', 'ctrl+a'].map((key) =>
    scenario(`${key} is invalid in block mode`, SUMMARY)
      .key(key)
      .expect({ sent: '', bells: 1, status: /INVALID KEY/ })
      .key('reset')
      .expect(QUIET),
  ),
  scenario('STX, ETX and EOT are no error in block mode', SUMMARY)
    .key('ctrl+b', 'ctrl+c', 'ctrl+d')
    .expect({ bells: 0 }),
  scenario('a typed command is performed', SUMMARY, CHAR)
    .type('\x1bB')
    .expect({ sent: '\x1bB', ...cursor(2, 1) }),
  scenario("the host's commands cannot be typed", SUMMARY)
    .type('\x1bY!!')
    .expect({ ...cursor(1, 1), bells: 1, status: /INVALID KEY/ }),
  scenario('a typed command with text is refused at once, and Reset gives any up', SUMMARY)
    .type('\x1b=')
    .expect(status(/INVALID KEY/))
    .type('a\x1b4')
    .key('reset')
    .type('A')
    .expect({ rows: ['aA'] }),
  scenario('in local mode keys act and nothing is sent', SUMMARY, ECHO)
    .key('local')
    .type('ab')
    .key('left')
    .expect({ rows: ['ab'], ...cursor(1, 2), sent: '', status: /^LOCAL/ })
    .key('clear', 'local')
    .expect({ rows: [], sent: '', status: /^ECHO/ }),
  ...['send', 'send-line', 'sn-msg', 'f1', 'pa1', 'trace', 'break', 'hold', 'del'].map((key) =>
    scenario(`${key} is invalid in local mode`, SUMMARY, { online: false })
      .key(key)
      .expect({ sent: '', breaks: [], status: /INVALID KEY/ }),
  ),
  scenario('Break is invalid under CRTS', 'ch. 3, Break key', { lineControl: 'crts' })
    .key('break')
    .expect({ breaks: [], status: /INVALID KEY/ }),
  scenario('echo mode is PRTS whatever is set', 'ch. 3, Break key', {
    ...ECHO,
    lineControl: 'crts',
  })
    .key('break')
    .expect({ breaks: [500], signals: { rts: true } }),
  scenario('Hold keeps the host off the screen and the printer', 'ch. 3, Hold key')
    .key('hold')
    .host('a\x10\x12b\x10\x14')
    .expect({ rows: [], printed: '', status: /HOLD SCREEN/ })
    .key('hold')
    .expect({ rows: ['a'], printed: 'b', ...QUIET }),
  scenario('Caps Lock changes letters alone', 'ch. 3, Caps Lock key', ECHO)
    .key('caps-lock', 'a', '1')
    .expect({ sent: 'A1', status: /CAPS/ })
    .key('caps-lock', 'a')
    .expect({ sent: 'a', ...QUIET }),
  scenario('Shift and Ctrl show while they are down', 'ch. 3, Operator messages')
    .down('shift')
    .expect(status(/UP SHIFT/))
    .up('shift')
    .down('ctrl')
    .expect(status(/CONTROL/))
    .up('ctrl')
    .expect(QUIET),
  scenario('letters repeat while held, and Send does not', 'ch. 3, Keyboard keys', ECHO)
    .down('a')
    .wait(1000)
    .up('a')
    .expect(sent(/^a{3,}$/))
    .down('send')
    .wait(1000)
    .expect(sent(`\x1b8${ETX}`)),
  scenario('Alt Csr goes round four forms, and the last is kept', 'ch. 3, Alt Csr key', {
    cursor: 'underline',
  })
    .key('alt-csr')
    .expect({ stored: { cursor: 'blinking-underline' } })
    .key('alt-csr', 'alt-csr', 'alt-csr')
    .expect({ stored: { cursor: 'underline' } }),
  scenario('insert mode sends Insert Character with each key', 'ch. 3, Insert key', CHAR)
    .host('b\x1bH')
    .key('insert')
    .expect({ sent: '', status: /INSERT/ })
    .type('a')
    .expect({ rows: ['ab'], sent: '\x1bPa' }),
  ...['insert', 'reset', 'send', 'send-line', 'sn-msg', 'pa2', 'f5', 'clear'].map((key) =>
    scenario(`${key} ends insert mode`, 'ch. 3, Insert key').key('insert', key).expect(QUIET),
  ),
  scenario('Super and Sub hold for one keypad digit', 'ch. 3, Super and Sub keys', CHAR)
    .key('super')
    .expect(status(/SUPERSCRIPT/))
    .key('kp-2', 'sub')
    .expect({ sent: '\x0e2', status: /SUBSCRIPT/ })
    .key('shift+kp-3', 'kp-4')
    .expect({ rows: ['²₃4'], sent: 'c\x0f4', ...QUIET }),
  scenario('another key after Super sounds the alarm until Reset', 'ch. 3, Super and Sub keys')
    .key('super', 'a')
    .expect({ rows: [], bells: 1, status: /INVALID KEY.*SUPERSCRIPT/ })
    .key('reset', 'a')
    .expect({ rows: ['a'], ...QUIET }),
  scenario('Line Draw makes the keypad draw', 'ch. 3, Line Draw key', CHAR)
    .key('line-draw', 'kp-7', 'kp-0', 'shift+kp-8')
    .expect({ rows: ['┌─▲'], sent: '\x0elq>', status: /DRAW/ })
    .key('line-draw', 'kp-7')
    .expect({ rows: ['┌─▲7'], sent: '\x0f7' }),

  ...[
    ['echo', [], 'hi\r'],
    ['char', ['hi'], 'hi\r'],
    ['block', ['hi'], ''],
  ].map(([mode, rows, text]) =>
    scenario(`a loaded key in ${mode} mode`, no(71), { mode })
      .host(load(20, 'hi\r'))
      .key('f20')
      .expect({ rows, sent: text, stored: { f20: 'hi\r' } }),
  ),
  scenario("a loaded key may hold the host's commands", no(71))
    .host(FORM + load(1, `Ann${at(2, 7)}Rome\x1b8`))
    .key('f1')
    .expect(sent(`${sba(1, 7)}Ann${sba(2, 7)}Rome${ETX}`)),
  scenario('a wrong sequence is found out when the key is pressed', 'ch. 4, Defining Function keys')
    .host(load(1, '\x1b~'))
    .expect(QUIET)
    .key('f1')
    .expect(status(/INVALID KEY/)),
  scenario('the AID format gives a key its code back', no(71), { f2: 'text' })
    .host('\x1b!=" \x1b=')
    .key('f2')
    .expect(sent(`\x1bb${ETX}`)),
  scenario('a key holds 64 characters', no(71))
    .host(load(1, 'a'.repeat(64)), load(1, 'b'.repeat(65)), READ_STATUS)
    .expect({ rows: [], ...INVALID, stored: { f1: 'a'.repeat(64) } }),
  scenario('all keys together hold 256', no(71))
    .host(
      ...[1, 2, 3, 4].map((number) => load(number, 'a'.repeat(64))),
      load(5, 'b'),
      load(4, 'c'),
      READ_STATUS,
    )
    .expect({ ...INVALID, stored: { f5: '', f4: 'c' } }),
  scenario('there is no F25', no(71)).host(load(25, 'a'), READ_STATUS).expect(INVALID),
  scenario('one key and then all go back to their AID', no('72 and 73'), { f1: 'a', f24: 'b' })
    .host('\x1btX')
    .expect({ stored: { f1: 'a', f24: '' } })
    .host('\x1b t')
    .expect({ stored: { f1: '' } }),
  scenario('Swap Key', no(74), ECHO)
    .host(`\x1bs${JUMP}${PAGE}`)
    .key('jump', 'page', 'shift+jump')
    .expect({ sent: '\x1b!A\x1b"A\x1b"A', stored: { changedKeys: '9AL=9BL 9BL=9AL' } }),
  scenario('Copy Key', no(75))
    .host(`a\x1b s${PRINT}${BREAK}`)
    .key('break', 'print')
    .expect({ breaks: [], printed: `a${'\r\n'.repeat(24)}`.repeat(2) }),
  scenario('Delete Key, and Set Default Key', no('76 and 77'))
    .host(`\x1b!s${LOCAL}`)
    .key('local', 'kp-minus')
    .expect({ rows: ['-'], bells: 0, status: /^BLOCK/ })
    .host('\x1b"s')
    .key('local')
    .expect({ status: /^LOCAL/, stored: { changedKeys: '' } }),
  ...Object.entries({ 'an unknown key ID': ' Q', 'the reserved shift state': '9Z' }).map(
    ([what, place]) =>
      scenario(`${what} is invalid`, no(76)).host(`\x1b!s${place}`, READ_STATUS).expect(INVALID),
  ),
  scenario('changed keys and function keys outlast a reset', 'ch. 4', {
    ...ECHO,
    changedKeys: '9AL=9BL A1C= ABC=ACL',
    f2: 'hi',
  })
    .host('\x1b S')
    .key('jump', 'local', 'ctrl+f1')
    .expect({ sent: '\x1b!Ahi', status: /^ECHO/ }),
];
