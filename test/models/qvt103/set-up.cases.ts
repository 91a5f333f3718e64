import { scenario } from '../../support/scenario.ts';
import { FIELDS } from './set-up-fields.ts';
import { at, SET_UP, times, toField, XON } from './support.ts';

const escaped = (text) => text.replace(/[.+]/g, '\\$&');
const line = (text) => ({ status: new RegExp(`^${escaped(text).replaceAll(' ', ' +')}$`) });
const DIGITS = '1234567890';

const LINES = [
  'ON-LINE COL 1 PAGE 1 EDIT INSERT KYBD ON MNTR ON/OFF L1 L2 L3 L4',
  DIGITS.repeat(8),
  'SET 1 EIA RS232 CUR BB 80 COL EM:QVT-103 CR ONLY SCROLL SM 60 HZ MAN PAGE',
  'SET 2 ON/OFF KEYRPT BELL KEYCLK SCREEN SAVER STATUS LINEWRAP WPS',
  'SET 3 ON/OFF BREAK AUTO TURN AUTO ANSBK ANSWBK MSG:',
  'SET 4 NORM VID AUX PORT SPEED 300 WORD/PAR 7S TERM CHAR FF PRINT SCROLL REG',
  'SET 5 EIA PORT AUTO XON/XOFF WORD/PAR 7S PAR CHECK STOP 1 XMIT 9600 RCV 9600',
  'SET 6 FDXA NO ECHO INIT XMIT EOB/DC ETX/EOT DISC: CHAR OFF DLY NORM',
  'SET 7 XFER ALL XMIT PAGE XMIT TERM FP XMIT EXC IMMED ERASE ALL',
  'SET 8 EDIT EXEC IMMED PROTECT ON/OFF BOLD UL BLINK REV NORM',
  'SET 9 US CHAR SPACE COMP OFF EOL RTN PAGE BOTTOM: 48',
];

function fieldCase(set, field, name, values) {
  const manual = set ? `set ${set}` : 'main status line';
  const s = scenario(`the space bar steps ${name} round, and Shift S saves it`, manual);
  s.key(...(set ? toField(set, field) : [SET_UP, ...times(field - 1, 'right')]));
  s.expect({ stored: { [name]: values[0][0] } });
  for (const [value, text = ''] of [...values.slice(1), values[0]]) {
    s.key('space', 'shift+s');
    s.expect({ stored: { [name]: value }, status: new RegExp(`${escaped(text)}( |$)`) });
  }
  return s;
}

export default [
  ...Object.entries(FIELDS).flatMap(([set, fields]) =>
    Object.entries(fields).flatMap(([name, values], index) =>
      values ? fieldCase(Number(set), index + 1, name, values) : [],
    ),
  ),
  LINES.reduce(
    (s, text) => s.expect(line(text)).key('down'),
    scenario('the eleven lines, with their defaults', 'app. I').key(SET_UP),
  )
    .key('up', 'up')
    .expect({ status: /^SET 8/ }),
  scenario('set-up takes all three keys, and leaves the screen as it is', 'p. 3-14')
    .host('text')
    .key('set-up', 'shift+set-up', 'ctrl+set-up')
    .expect({ status: '', ...at(1, 5) })
    .key(SET_UP, 'a', 'return')
    .expect({ rows: ['text'], cursor: { row: 25 }, status: /COL 5 /, sent: '' })
    .key('set-up')
    .expect({ status: '', ...at(1, 5) }),
  scenario('T steps a field too', 'sec. 6')
    .key(SET_UP, 't')
    .expect({ status: /OFF-LINE/ }),
  scenario('a change takes effect without being stored', 'p. 3-15')
    .key(...toField(1, 5), 'space', 'set-up', 'return')
    .expect({ sent: '\r\n', stored: { newLine: false } }),
  scenario('monitor mode cannot be saved', 'main status line')
    .key(SET_UP, ...times(3, 'right'), 'space', 'shift+s')
    .expect({ stored: { monitor: false } }),
  scenario('Shift R recalls, clears the screen and hangs up', 'p. 3-15', { newLine: true })
    .host('text\x1b[20l')
    .key(SET_UP, 'shift+r')
    .expect({ rows: [], status: /ON-LINE/, signals: { dtr: false } })
    .key('set-up')
    .wait(2000)
    .key('return')
    .expect({ sent: `${XON}\r\n`, signals: { dtr: true } }),
  scenario('0 resets: it tests, recalls, erases and leaves set-up', 'p. 3-16', { newLine: true })
    .host('text\x1b[20l')
    .key(SET_UP)
    .host('waiting')
    .key('0')
    .expect({ rows: [], status: '', bells: 1, signals: { dtr: false }, ...at(1, 1) })
    .key('return')
    .expect({ sent: '\r\n' }),
  scenario('Shift D takes the defaults, and shows the tab line', 'p. 3-16', {
    columns: 132,
    emulation: 'vt100',
    pages: 4,
  })
    .host('text')
    .key(SET_UP, 'shift+d')
    .expect({ rows: [], ...line(LINES[1]), stored: { columns: 132 } })
    .key('down')
    .expect(line(LINES[2]))
    .key('up', 'up', 'shift+s')
    .expect({ status: /OFF-LINE/, stored: { columns: 80, pages: 4 } }),
  scenario('a change of columns clears the screen, and lengthens the tab line', 'set 1')
    .host('text')
    .key(...toField(1, 3), 'space', 'up')
    .expect({ rows: [], status: `${DIGITS.repeat(13)}12` }),
  scenario('the emulation chosen is the one that answers', 'set 1')
    .key(...toField(1, 4), 'space', 'set-up')
    .host('\x1bZ')
    .expect({ sent: '\x1b[?7c' }),
  scenario('the character set chosen is G0', 'set 9')
    .key(...toField(9, 1), 'space', 'set-up')
    .host('#')
    .expect({ rows: ['£'] }),
  scenario('protection chosen in set-up holds', 'set 8')
    .host('\x1b[7mP\x1b[m\r')
    .key(...toField(8, 5), 'space', 'set-up', 'edit', 'a')
    .expect({ rows: ['Pa'] }),
  scenario('Tab sets a stop, Ctrl Tab clears it, and Return goes to column 1', 'p. 3-41')
    .key(SET_UP, 'down', 'right', 'right', 'tab', ...times(6, 'right'), 'ctrl+tab')
    .expect(at(25, 9))
    .key('return')
    .expect(at(25, 1))
    .key('set-up')
    .host('\ta\tb')
    .expect({ rows: [`  a${'b'.padStart(14)}`] }),
  scenario('Shift Tab clears every stop, and Shift T sets one in eight', 'p. 3-41')
    .key(SET_UP, 'down', 'right', 'shift+tab', 'shift+s')
    .expect({ stored: { tabStops: '' }, ...at(25, 2) })
    .key('up', 'shift+t', 'set-up')
    .host('\t\t')
    .expect(at(1, 17)),
  scenario('STATUS has four states: off, on, off reversed, on reversed', 'set 2')
    .key(...toField(2, 5), 'space', 'set-up')
    .expect(line(LINES[0]))
    .key(...toField(2, 5), 'space', 'shift+s', 'set-up')
    .expect({ status: '', stored: { statusReverse: true } })
    .key(...toField(2, 5), 'space', 'shift+s')
    .expect({ stored: { statusLine: true, statusReverse: true } }),
  scenario('the host shows and suppresses the 25th line, which follows the cursor', 'table 4-6')
    .host('\x1b[=30l\x1b[?3h\x1b[131C\x1b[2h')
    .key('caps-lock')
    .expect({ status: /ON-LINE +COL 132 +PAGE 1 +EDIT +INSERT +KYBD LOCK/ })
    .host('\x1b[2l\x1b[=30h')
    .expect({ status: 'CAPS' }),
  scenario('the host reverses the 25th line', 'tables 4-5, 4-6')
    .host('\x1b[=31h')
    .key(SET_UP, 'shift+s', 'set-up')
    .expect({ stored: { statusReverse: true } })
    .host('\x1b[=31l')
    .key(SET_UP, 'shift+s')
    .expect({ stored: { statusReverse: false } }),
];
