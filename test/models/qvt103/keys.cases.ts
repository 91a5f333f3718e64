// The keys in interactive mode.
import { scenario } from '../../support/scenario.ts';
import { ANSI, at, inEach, SET_UP, toField } from './support.ts';

const inAnsi = inEach(ANSI);
const codes = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, i) => String.fromCharCode(from + i)).join('');
const ARROWS = ['up', 'down', 'right', 'left'];
const KEYPAD = [...'0123456789', 'minus', 'comma', 'period'].map((name) => `kp-${name}`);
const each = (prefix, finals) => Array.from(finals, (final) => prefix + final).join('');
const hold = (s, key) => s.down(key).wait(1010).up(key);

export default [
  scenario('the typewriter keys give all of ASCII, and show nothing', 'p. 3-3')
    .type(codes(0x20, 0x7e))
    .expect({ sent: codes(0x20, 0x7e), rows: [] }),
  scenario('the keys that send one control character', 'pp. 3-3 to 3-5')
    .key('backspace', 'tab', 'line-feed', 'return', 'enter', 'esc', 'delete')
    .expect({ sent: '\b\t\n\r\r\x1b\x7f' }),
  scenario('Ctrl gives every control code', 'app. G')
    .key(...['space', ...'abcdefghijklmnopqrstuvwxyz[\\]`/'].map((key) => `ctrl+${key}`))
    .expect({ sent: codes(0, 0x1f) }),
  scenario('Ctrl with a key that has no control code sends nothing', 'set 2')
    .key('ctrl+1', 'ctrl+0', 'ctrl+=', 'ctrl+delete', 'ctrl+.')
    .expect({ sent: '' }),
  scenario('Caps Lock changes letters alone, and shows on line 25', 'p. 3-3')
    .key('caps-lock', 'a', '1')
    .expect({ sent: 'A1', status: 'CAPS' })
    .key('caps-lock', 'a')
    .expect({ sent: 'a', status: '' }),
  inAnsi('DECCKM changes what the arrows send', 'tables 4-3, 4-4', (s) =>
    s
      .host('\x1b[?1h')
      .key(...ARROWS)
      .host('\x1b[?1l')
      .key(...ARROWS)
      .expect({ sent: each('\x1bO', 'ABCD') + each('\x1b[', 'ABCD'), ...at(1, 1) }),
  ),
  inAnsi('the keypad in application and numeric mode', 'tables 4-9, 4-10', (s) =>
    s
      .host('\x1b=')
      .key(...KEYPAD, 'enter', 'pf1')
      .expect({ sent: each('\x1bO', 'pqrstuvwxymlnMP') })
      .host('\x1b>')
      .key(...KEYPAD, 'enter', 'pf1')
      .expect({ sent: '0123456789-,.\r\x1bOP' }),
  ),
  scenario('the editing keys and back tab do nothing', 'pp. 3-9, 3-41')
    .host('abc\b\b')
    .key('char-repl', 'char-del', 'line-insert', 'shift+line-insert', 'shift+tab')
    .key('erase-line', 'shift+erase-line')
    .expect({ rows: ['abc'], sent: '', status: '', ...at(1, 2) }),
  scenario('Home goes to the top of the region, and Shift clears nothing', 'p. 3-5')
    .host('abc\x1b[3;9r\x1b[5;5H')
    .key('shift+home')
    .expect({ rows: ['abc'], ...at(3, 1) }),
  inAnsi('KAM locks the keyboard and frees it', 'tables 4-1, 4-2', (s) =>
    s
      .host('\x1b[2hshown')
      .type('a')
      .expect({ sent: '', rows: ['shown'], status: 'KYBD LOCK' })
      .host('\x1b[2l')
      .type('b')
      .expect({ sent: 'b', status: '' }),
  ),
  scenario('entering and leaving set-up undoes KAM', 'main status line')
    .host('\x1b[2h')
    .key(SET_UP, 'set-up', 'a')
    .expect({ sent: 'a', status: '' }),
  scenario('KAM is for full duplex only', 'table 4-1', { modem: 'hdx-b' })
    .host('\x1b[2h')
    .type('a')
    .expect({ sent: 'a' }),
  inAnsi('SRM reset is local echo', 'tables 4-1, 4-2', (s) =>
    s
      .host('\x1b[12l')
      .type('a')
      .host('\x1b[12h')
      .type('b')
      .expect({ sent: 'ab', rows: ['a'] }),
  ),
  inAnsi('DECARM repeats a key 30 times a second after half a second', 'table 4-3', (s) => {
    hold(s.host('\x1b[?8l'), 'a').expect({ sent: 'a' });
    return hold(s.host('\x1b[?8h'), 'a').expect({ sent: 'a'.repeat(17) });
  }),
  ['esc', 'return', 'caps-lock', 'edit']
    .reduce(hold, scenario('some keys never repeat', 'set 2'))
    .expect({ sent: '\x1b\r', status: /^CAPS +EDIT$/ }),
  scenario('Break lasts 275 ms', 'p. 5-8')
    .key('break')
    .expect({ breaks: [275], sent: '' }),
  scenario('with BREAK off only the plain key is dead', 'set 3', { answerback: 'ME' })
    .key(...toField(3, 1), 'space', 'set-up', 'break', 'ctrl+break')
    .expect({ breaks: [], sent: 'ME' })
    .key('shift+break')
    .expect({ breaks: [3500] }),
  scenario('WPS exchanges Line Feed and backslash', 'set 2')
    .key(...toField(2, 7), 'space', 'set-up', 'line-feed', '\\')
    .expect({ sent: '\\\n' }),
  scenario('the margin bell rings once in a line, and is off at first', 'set 2')
    .host(`\x1b[60C${'x'.repeat(20)}\r`)
    .expect({ bells: 0 })
    .key(...toField(2, 2), 'space', 'set-up')
    .host(`\x1b[60C${'x'.repeat(10)}`)
    .expect({ bells: 0 })
    .host('x'.repeat(10))
    .expect({ bells: 1 }),
  scenario('off line, keys work the screen and the host is not heard', 'main status line')
    .key(SET_UP, 'space', 'set-up')
    .host('unheard')
    .type('ab\bc\x1b[3;4H\x1b[5n')
    .key('up', 'break')
    .expect({ rows: ['ac'], sent: '', breaks: [], ...at(2, 4) }),
  scenario('a national character is sent as its code', 'app. E', { characterSet: 'german' })
    .type('Äß')
    .expect({ sent: '[~' }),
].flat();
