import { scenario } from '../../support/scenario.ts';
import { at, cell, cursor, ETX, QUIET, sent, status } from './spelling.ts';

const E = 'app. E';
const AS_3101 = { emulation: 'ibm3101' };
const AS_ECHO = { ...AS_3101, mode: 'echo' };

export default [
  ...Object.entries({ echo: ['@', 'H'], char: ['P', 'X'], block: [' ', '('] }).map(
    ([mode, [inStatus, inSwitches]]) =>
      scenario(`Read Status and Read Setup Switch give ${mode} mode`, E, { ...AS_3101, mode })
        .host('\x1b6')
        .expect({ sent: `\x1b6@${inStatus}${ETX}`, status: new RegExp(`^${mode.toUpperCase()}`) })
        .host('\x1b7')
        .expect(sent(`\x1b7${inSwitches}?${ETX}`)),
  ),
  scenario("the 3164's own commands are errors", E, AS_3101)
    .host('\x1b4\x1b6')
    .expect(sent(`\x1b6H ${ETX}`)),
  scenario('the cursor reply is that of the 3101', E, AS_3101)
    .host(`${at(3, 4)}\x1b5`)
    .expect(sent(`\x1bY"#${ETX}`)),
  scenario('Set Control 1 changes the operating mode with a reset', E, AS_3101)
    .host('old\x1b 9Enew')
    .type('!')
    .expect({ rows: ['new!'], sent: '!', status: /^CHAR/ }),
  scenario('Set Control 1 leads back to the 3164, from the very next character', E, AS_3101)
    .host('\x1b 9B\x1b4Aa')
    .expect({ ...cell(1, 1, { char: 'a', reverse: true }), stored: { emulation: 'ibm3164' } }),
  scenario('a reserved machine mode is a command error', E, AS_3101)
    .host('\x1b 9J\x1b6')
    .expect(sent(`\x1b6H ${ETX}`)),
  scenario('fields have the default colours', E, AS_3101)
    .host('\x1b3@a\x1b3Bb\x1b3Dc\x1b3Fd')
    .expect(cell(1, 2, { color: 'green' }))
    .expect(cell(1, 4, { color: 'blue' }))
    .expect(cell(1, 6, { color: 'red' }))
    .expect(cell(1, 8, { color: 'white' })),
  scenario('a field attribute can be typed', E, AS_3101)
    .type('\x1b3B')
    .expect(cell(1, 2, { protected: true })),
  scenario('the keys stand for those of the 3101', E, AS_ECHO)
    .key(
      'erase-eof',
      'er-eop',
      'er-inp',
      'clear',
      'home',
      'up',
      'f8',
      'del',
      'kp-5',
      'caps-lock',
      'a',
      '1',
    )
    .expect(sent(`\x1bI\x1bJ\x1bK\x1bL\x1bH\x1bA\x1bh${ETX}\x7f5A1`)),
  scenario('editing and Send Line in block mode', E, AS_3101)
    .type('ac')
    .key('left', 'insert')
    .type('b')
    .expect({ rows: ['abc'], status: /INSERT/ })
    .key('send-line')
    .expect(sent(`abc${ETX}`)),
  scenario('the dead keys work', 'app. F', { ...AS_3101, language: 'canadian-french' })
    .type('é^à')
    .expect({ rows: ['é^à'] }),
  scenario('a key that the 3101 lacks is invalid', E, AS_ECHO)
    .key('f9')
    .expect({ sent: '', status: /INVALID KEY/ }),
  scenario("the 3101's locks are worded as the 3164 words them", E, AS_3101)
    .host('\x1b:')
    .expect(status(/KEYS LOCKED/))
    .host('\x1b;\x1b3B')
    .type('a')
    .expect(status(/WRONG PLACE/))
    .key('reset')
    .expect(QUIET),
  scenario('Local works unless Set Control forbids it', E, AS_3101)
    .key('local')
    .expect(status(/^LOCAL/))
    .key('local')
    .host('\x1b9H')
    .key('local')
    .expect(status(/^BLOCK +INVALID KEY/)),
  scenario('IPRTS takes the modem signals for granted', E, { ...AS_ECHO, lineControl: 'iprts' })
    .signals({ dsr: false, cts: false })
    .type('a')
    .expect(sent('a')),
  scenario('there is one Select menu, and it moves the switches', E, {
    ...AS_3101,
    newLineKey: 'crlf',
    lineWrap: false,
    autoLineFeed: false,
    nullSuppress: false,
  })
    .key('select')
    .expect(status('SCROLL=ON  RETURN=CR-LF  LINE WRAP=OFF  AUTO LF=OFF  SEND=PAGE  NULL SUPP=OFF'))
    .key('tab', 'tab', 'tab', 'space', 'send', 'select')
    .host('a\r')
    .expect(cursor(2, 1)),
  scenario('the Setup menu is shorter, and switches the machine mode', E)
    .key('setup', 'space')
    .expect({ rows: { 5: /IBM 3101$/, 15: /Stop Bit/, 16: '', 20: '' } })
    .key('send')
    .host('\x1b6')
    .expect(sent(`\x1b6@ ${ETX}`)),
];
