import { scenario } from '../../support/scenario.ts';

const octal = (codes) => String.fromCharCode(...codes.split(' ').map((code) => parseInt(code, 8)));
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const SIGNS = [..."1234567890-=`[];'\\,./"];
const KEYPAD = [...'0123456789', 'minus', 'comma', 'period']
  .map((name) => `kp-${name}`)
  .concat('enter');
const ARROWS = ['up', 'down', 'right', 'left'];
const PF_KEYS = ['pf1', 'pf2', 'pf3', 'pf4'];
const withShift = (keys) => keys.map((key) => `shift+${key}`);
const each = (prefix, finals) => Array.from(finals, (final) => prefix + final).join('');

export default [
  scenario('the letters', 'table 3-1')
    .key(...LETTERS)
    .expect({ sent: 'abcdefghijklmnopqrstuvwxyz', rows: [] })
    .key(...withShift(LETTERS))
    .expect({ sent: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' }),
  scenario('the digits and signs', 'table 3-1')
    .key(...SIGNS)
    .expect({ sent: octal('61 62 63 64 65 66 67 70 71 60 55 75 140 133 135 73 47 134 54 56 57') })
    .key(...withShift(SIGNS))
    .expect({
      sent: octal('41 100 43 44 45 136 46 52 50 51 137 53 176 173 175 72 42 174 74 76 77'),
    }),
  scenario('the other legends on the caps name their keys', 'fig. 1-7')
    .key('£', 'bell', 'escape')
    .expect({ sent: octal('43 7 33') }),
  scenario('the legends above the digits name them too', 'fig. 1-7')
    .key('set/clear-tab', 'clear-all-tabs', 'on/off-line', 'setup-a/b', 'toggle-1/0')
    .key('transmit-speed', 'receive-speed', '80/132-columns', 'reset')
    .expect({ sent: '234567890' })
    .key('set-clear-tab', 'on-off-line', 'set-up-a/b', 'set-up-a-b', 'toggle-1-0', '80-132-columns')
    .expect({ sent: '245569' }),
  scenario('CAPS LOCK changes the letters alone', 'ch. 1')
    .key('caps-lock', 'a', 'shift+b', '1', '[', 'caps-lock', 'c')
    .expect({ sent: 'AB1[c' }),
  scenario('SHIFT can be held over several keys', 'ch. 1')
    .down('shift')
    .key('a', '1')
    .up('shift')
    .key('a')
    .expect({ sent: 'A!a' }),
  scenario('CTRL gives all 32 control codes', 'table C-3')
    .key(...['space', ...LETTERS, '[', '\\', ']', '~', '?'].map((key) => `ctrl+${key}`))
    .expect({ sent: String.fromCharCode(...Array(32).keys()) }),
  scenario('RS and US need no SHIFT', 'fig. 3-3')
    .key('ctrl+`', 'ctrl+/')
    .expect({ sent: octal('36 37') }),
  scenario('the dedicated keys, which SHIFT does not change', 'table 3-3')
    .key(
      'backspace',
      'tab',
      'line-feed',
      'return',
      'esc',
      'delete',
      'space',
      'shift+tab',
      'shift+delete',
    )
    .expect({ sent: octal('10 11 12 15 33 177 40 11 177') }),
  scenario('RETURN and ENTER send CR LF in new line mode', 'table 2-3')
    .host('\x1b[20h')
    .key('return', 'enter', 'line-feed', 'ctrl+m')
    .expect({ sent: '\r\n\r\n\n\r' }),
  scenario('the cursor keys', 'table 3-2')
    .key(...ARROWS)
    .expect({ sent: each('\x1b[', 'ABCD') })
    .host('\x1b[?1h')
    .key(...ARROWS)
    .expect({ sent: each('\x1bO', 'ABCD') })
    .host('\x1b[?2l')
    .key(...ARROWS)
    .expect({ sent: each('\x1b', 'ABCD') })
    .host('\x1b<\x1b[?1l')
    .key('up')
    .expect({ sent: '\x1b[A' }),
  ...[
    ['ansi', 'table 4-9', '\x1bO', '\x1bO'],
    ['vt52', 'table 4-10', '\x1b?', '\x1b'],
  ].map(([mode, table, alternate, pf]) =>
    scenario(`the keypad in ${mode} mode`, table, { mode })
      .key(...KEYPAD, ...PF_KEYS)
      .expect({ sent: `0123456789-,.\r${each(pf, 'PQRS')}` })
      .host('\x1b=')
      .key(...KEYPAD, ...PF_KEYS)
      .expect({ sent: each(alternate, 'pqrstuvwxymlnM') + each(pf, 'PQRS') })
      .host('\x1b>')
      .key('shift+kp-1')
      .expect({ sent: '1' }),
  ),
  scenario('WPS exchanges LINE FEED and backslash', 'switch 4-2', { wpsTerminal: true })
    .key('line-feed', 'shift+line-feed', '\\')
    .expect({ sent: '\\|\n' })
    .type('\\\n')
    .expect({ sent: '\\\n' }),

  scenario('a key repeats after half a second, 30 times a second', 'switch 1-2')
    .down('x')
    .wait(490)
    .expect({ sent: 'x' })
    .wait(1000)
    .up('x')
    .wait(1000)
    .expect({ sent: 'x'.repeat(30) }),
  ...Object.entries({
    esc: '\x1b',
    return: '\r',
    enter: '\r',
    'no-scroll': '\x13',
    'ctrl+c': '\x03',
    'set-up': '',
  }).map(([key, sent]) =>
    scenario(`${key} does not repeat`, 'switch 1-2')
      .down(key)
      .wait(520)
      .expect({ sent, rows: { 1: key === 'set-up' ? 'SET-UP A' : '' } }),
  ),
  scenario('DECARM turns repeating off and on', 'p. 4-15')
    .host('\x1b[?8l')
    .down('x')
    .wait(520)
    .up('x')
    .host('\x1b[?8h')
    .down('y')
    .wait(520)
    .expect({ sent: 'xyy' }),
  scenario('a third key acts when the first lifts', 'ch. 1')
    .down('a', 'b', 'c')
    .expect({ sent: 'ab' })
    .up('a')
    .expect({ sent: 'c' }),

  scenario('BREAK is a space of 0.275 seconds', 'ch. 5')
    .key('break')
    .expect({ breaks: [275], sent: '', signals: { dtr: true } }),
  scenario('with SHIFT it lasts 3.5 seconds, and DTR comes back after it', 'ch. 5')
    .key('shift+break')
    .expect({ breaks: [3500], sent: '', signals: { dtr: true } }),
  scenario('with CTRL it sends the answerback', 'ch. 3', { answerback: 'HERE' })
    .key('ctrl+break')
    .expect({ breaks: [], sent: 'HERE' }),
  scenario('loss of carrier drops DTR, and no characters pass meanwhile', 'ch. 5')
    .signals({ dcd: true }, { dcd: false })
    .host('noise')
    .type('a')
    .expect({ signals: { dtr: false }, rows: [], sent: '' })
    .wait(3500)
    .host('text')
    .type('b')
    .expect({ signals: { dtr: true }, rows: ['text'], sent: 'b' }),
  scenario('it needs neither CTS, DSR nor a carrier', 'table 5-1')
    .signals({ cts: false, dsr: false, dcd: false })
    .host('text')
    .type('a')
    .expect({ signals: { dtr: true, rts: true }, rows: ['text'], sent: 'a' }),

  scenario('off line, typing shows and the line is cut', 'ch. 1', { online: false })
    .type('hi\r\n\x1b[7mx')
    .key('break')
    .host('lost\x05\x1b[c')
    .expect({
      rows: ['hi', 'x'],
      sent: '',
      breaks: [],
      status: 'OFF LINE',
      signals: { dtr: false },
      cell: { row: 2, col: 1, reverse: true },
    }),
  scenario('off line, PF4 shows as S and the arrows move the cursor', 'p. 4-18', { online: false })
    .key('pf4', 'down', 'right')
    .expect({ rows: ['S'], cursor: { row: 2, col: 3 } }),
  scenario('local echo shows what is sent', 'switch 4-3', { localEcho: true })
    .type('ab')
    .host('c')
    .expect({ rows: ['abc'], sent: 'ab' }),
];
