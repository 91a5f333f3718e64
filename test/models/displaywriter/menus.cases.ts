import { scenario } from '../../support/scenario.ts';
import { atTasks, row, SEND, STX, TTY } from './support.ts';

const atProgramTasks = (builder) => atTasks(builder).type('c\r');
const rights = (count) => Array(count).fill('right');

export default [
  scenario('a TTY setup that became a 2741 keeps four characters of its ID', 'fig. 18', {
    setupNameA: 'TSO',
    protocolA: '2741',
    terminalIdA: 'aaaabb',
  })
    .key('disc', 'end')
    .type('a\r')
    .host('\x1f\x30\x0f')
    .expect({ sent: `${STX}${STX}\x27\x27\x27\x27\x0f` })
    .key('disc', 'end')
    .type('e\rc\ra\rc\ra 2\r')
    .expect({ stored: { firstTypingLine: 2, terminalIdA: 'aaaabb' } }),
  scenario('Keyboard Change names the new keyboard', 'fig. 44')
    .key('keyboard-change')
    .type('103\r')
    .expect({ status: /Keyboard 103 \(U\.S\. ASCII\)/ }),
  atProgramTasks(scenario('a 2741 setup is defined, stored and selected', 'figs. 8, 16 to 18', TTY))
    .type('b\r')
    .expect({ rows: { 5: row('a (Unused)'), 8: row('d (Unused)') } })
    .type('b\ra\rDALLAS\rb\r2\r\r')
    .expect({
      rows: {
        3: row('Setup Name: DALLAS Protocol: 2741'),
        7: row('a Line Speed 1 1 = 134.5 2 = 300 3 = 1200'),
        8: row('b Inactivity Disconnect 2'),
        9: row('c Send All Codes 2'),
        10: row('d Terminal ID Up to four characters'),
      },
    })
    .type('a\r2\rc\r1\rd\rabcde\r')
    .expect({ status: /Up to four/ })
    .type('ab\r\r\rg\re\r')
    .expect({
      rows: { 6: row('b DALLAS 2741') },
      stored: {
        setupNameB: 'DALLAS',
        protocolB: '2741',
        speedB: 300,
        sendAllCodesB: true,
        terminalIdB: 'ab',
      },
    })
    .type('a\r')
    .expect({ status: /unused/ })
    .type('b\r')
    .key('superscript')
    .expect({ status: SEND, sent: `${STX}\x0c` }),
  atProgramTasks(scenario('a CMC setup has two options', 'fig. 19', TTY))
    .type('b\ra\ra KGN\rb 1\r\r')
    .expect({ rows: { 3: /IBM CMC/, 8: row('b Inactivity Disconnect 2'), 9: '' } }),
  atProgramTasks(scenario('a TTY setup has seven, and its ID takes control codes', 'fig. 20', TTY))
    .type('b\rd\ra EDB\r\ra 4\rb 1\rc 1\rd 1\re 3\rg 1\rf\r')
    .key('ctrl+return', 'index', 'esc', 'x', 'enter')
    .expect({
      stored: {
        speedD: 300,
        inactivityDisconnectD: true,
        eotDisconnectD: true,
        echoplexD: true,
        parityD: 'none',
        terminalIdD: '\r\n\x1bx',
        autoAnswerbackD: true,
      },
    }),
  atProgramTasks(scenario('the modem and line description is stored', 'fig. 21', TTY))
    .type('c\ra 2\rb 2\rc 3\rc 4\r')
    .expect({ status: /Type 1 to 3/, rows: { 7: /2 = Port 4A$/, 8: row('3 = Port 4B') } })
    .type('z\r')
    .expect({
      status: /Invalid ID/,
      stored: { switchedNetwork: false, ctsRlsd: 'separate', modemPort: '4b' },
    }),
  atProgramTasks(
    scenario('erasing the program diskette asks first', 'fig. 14', { setupNameA: 'TSO' }),
  )
    .type('f\r\r')
    .expect({ stored: { setupNameA: 'TSO' } })
    .type('f\ryes\r')
    .expect({ stored: { setupNameA: '' } }),
  atProgramTasks(
    scenario('the receive format is stored, and shapes a printed page', 'fig. 15', TTY),
  )
    .document('d', 'a\nb\nc\n')
    .type('a\ra\ra 2\r\rb\r \rc\rb 5\ra 3\r\rd\ra Top\rb -#-\r\r\rg\rb\rf\rd\r')
    .expect({
      stored: { lineSpacing: 2, leftMargin: 2, firstTypingLine: 3, lastTypingLine: 5 },
      printed: ' Top\r\n\r\n a\r\n\r\n b\r\n\r\n -1-\r\n\f Top\r\n\r\n c\r\n\r\n -2-\r\n\f',
    }),
  scenario('margins and tabs change for the session only', 'fig. 10', TTY)
    .key(
      'chg-fmt',
      'del',
      'space',
      ...rights(3),
      'tab',
      ...rights(3),
      'tab',
      'left',
      'left',
      'left',
    )
    .key('space', 'boundary-right', 'backspace')
    .expect({ rows: { 3: /^·«···┴··┴1[·\d]+»8$/ } })
    .key('enter')
    .type('a\tb\tc')
    .expect({ rows: [' a   b  c'], stored: { leftMargin: 1 } })
    .key('disc', 'end', 'enter')
    .type('\rd\te')
    .expect({ rows: { 2: 'd    e' } }),
  scenario('all tabs are set by their spacing, and one is cleared', 'fig. 10', TTY)
    .key('chg-fmt')
    .type('3\r')
    .key(...rights(3), 'del', 'enter')
    .type('\ta\tb')
    .expect({ rows: ['      a  b'] }),
  scenario('a keyboard whose table is illegible is refused by name', 'app. A', TTY)
    .key('kyb-chg')
    .type('29\r')
    .expect({ status: /Kyb 1 [^]*Keyboard 29 \(Germany\) is not supported/ })
    .type('999\r')
    .expect({ status: /Invalid keyboard/ })
    .type('68\r£')
    .expect({ status: /Kyb 68/, sent: '[', stored: { keyboardId: 1 } }),
  scenario('jobs queue while the printer is released', 'fig. 12', TTY)
    .document('a', 'A')
    .document('b', 'B')
    .document('c', 'C')
    .key('request')
    .type('g\r')
    .key('print', 'a', 'enter', 'print', 'b', 'enter', 'print', 'c', 'enter', 'request')
    .type('c\rc\r\rb\r')
    .expect({ printed: '', rows: { 7: row('a c'), 8: row('b a'), 9: row('c b') } })
    .type('b\r\rf\r')
    .expect({ printed: 'C\r\n\fB\r\n\f' }),
  scenario('a host that is called from the menus waits for the setup', 'fig. 8', TTY)
    .key('disc', 'end')
    .host('hello')
    .key('enter')
    .expect({ rows: ['hello'] }),
  scenario('the session goes on behind a menu', 'fig. 11', TTY)
    .key('request')
    .host('hello')
    .key('cancel')
    .expect({ rows: ['hello'] }),
];
