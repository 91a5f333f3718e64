import { scenario } from '../../support/scenario.ts';
import { cell, cursor, ECHO, ETX, QUIET, sent, status } from './spelling.ts';

const SETUP = 'ch. 4, Changing the SETUP menu values';
const SELECT = 'ch. 4, Changing SELECT menu values';
const DEFINE = 'ch. 4, Defining Function keys';
const CHANGE = 'ch. 4, Changing keyboard functions';
const FRENCH = { language: 'canadian-french' };

const times = (count, key) => Array(count).fill(key);
const CHANGE_KEYS =
  /^CHANGE KEYS: Type No\. and press Send\. 1\.SWAP 2\.COPY 3\.DELETE 4\.DEFAULT 5\.CHECK/;

export default [
  scenario('the Setup menu shows the defaults', SETUP)
    .key('setup')
    .expect({
      status: 'LOCAL',
      ...cell(5, 34, { reverse: true }),
      rows: {
        1: /S E T U P {3}M E N U/,
        5: /Machine Mode +IBM 3164$/,
        6: /Operating Mode +BLOCK$/,
        10: /Interface +RS-232C$/,
        11: /Line Control +PRTS$/,
        12: /Line Speed \(bps\) +9600 +9600$/,
        13: /Parity +ODD +ODD$/,
        14: /Turnaround Character +ETX$/,
        15: /Stop Bit +1 +1$/,
        16: /Word Length \(bits\) +7 +7$/,
        17: /Response Delay \(ms\) +100$/,
        18: /Break Signal \(ms\) +500$/,
        20: /Terminal ID: +_{20} /,
      },
    }),
  scenario('the worked example of the Setup menu', SETUP)
    .host('text')
    .key('setup', ...times(4, 'down'), 'space')
    .expect({ rows: { 12: /19200 +9600$/ } })
    .key(...times(9, 'space'), ...times(3, 'down'), 'right', 'space', ...times(4, 'down'))
    .type('DESK 7')
    .expect({ rows: { 12: / 1200 +9600$/, 15: /1 +2$/ }, stored: { speed: 9600 } })
    .key('send')
    .expect({ rows: [], ...QUIET, stored: { speed: 1200, auxStopBits: 2, terminalId: 'DESK 7' } }),
  scenario('Setup again stores nothing, and is a reset', SETUP)
    .host('text')
    .key('setup', 'tab', 'space', 'setup')
    .expect({ rows: [], status: /^BLOCK/, stored: { mode: 'block' } }),
  scenario("the host's data waits while the Setup menu shows", SETUP)
    .key('setup')
    .host('text')
    .key('return', 'space', 'send')
    .expect({ rows: ['text'], status: /^ECHO/ }),
  scenario('the terminal ID holds 20 characters', SETUP)
    .key('setup', 'up')
    .type('x'.repeat(21))
    .key('send')
    .expect({ bells: 1, stored: { terminalId: 'x'.repeat(20) } }),
  scenario('eight bits with mark parity cannot be stored', 'ch. 5, option 27', { parity: 'mark' })
    .key('setup', ...times(8, 'down'), 'space', 'send')
    .expect({ bells: 1, status: 'LOCAL', stored: { wordLength: 7 } }),

  scenario('the worked example of the Select menus', SELECT)
    .key('select')
    .expect(status('SELECT: ENTER=RETURN RETURN=FIELD NEW LINE=CR TAB=FIELD LINE WRAP=ON'))
    .key('send')
    .expect(status('AUTO LF=ON SEND=PAGE SEND NULL=ON INSERT=MODE TRACE=ALL CRT SAVER=NO'))
    .key('right', 'space')
    .expect(status(/SEND=LINE/))
    .key('send')
    .expect(status('SCROLL=JUMP PRINT=PAGE PRINT NULL=ON PRINT EOL=ON LINE END=CR-LF'))
    .key('space')
    .expect(status(/^SCROLL=SMOOTH/))
    .key('space')
    .expect(status(/^SCROLL=OFF/))
    .key('send', 'select')
    .expect({ ...QUIET, sent: '', stored: { sendKey: 'line', scroll: 'off' } })
    .host('\x1b!M')
    .expect(cursor(24, 1)),
  scenario('Select again stores nothing, and the host carries on meanwhile', SELECT)
    .key('select', 'space')
    .host('text')
    .expect({ rows: ['text'], status: /ENTER=SEND/ })
    .key('select', 'enter')
    .expect({ rows: ['text'], sent: '', stored: { enterKey: 'return' } }),

  scenario('the worked example of Def F', DEFINE, ECHO)
    .key('def-f')
    .type('20')
    .key('send')
    .expect(status(/^DEF F: 20 ␛!h +AID$/))
    .type('Dear Sir,')
    .key('ctrl+m')
    .expect(status('DEF F: 20 Dear Sir,␍'))
    .key('send', 'def-f')
    .expect({ ...QUIET, sent: '', stored: { f20: 'Dear Sir,\r' } })
    .key('shift+f8')
    .expect(sent('Dear Sir,\r')),
  scenario('Clear brings the AID back', DEFINE, { f1: 'text' })
    .key('def-f', '1', 'send')
    .expect(status('DEF F: 1  text'))
    .key('clear', 'send', 'def-f', 'f1')
    .expect(sent(`\x1ba${ETX}`)),
  scenario('a text can be mended', DEFINE, { f1: 'text!' })
    .key(
      'def-f',
      '1',
      'send',
      'delete',
      'n',
      'right',
      'right',
      'erase-eof',
      'backspace',
      'y',
      'send',
    )
    .expect({ stored: { f1: 'nxy' } }),
  scenario('there is no key 25', DEFINE)
    .key('def-f')
    .type('25')
    .key('send')
    .expect({ bells: 1, status: 'DEF F:' }),
  scenario('the 65th character is refused', DEFINE)
    .key('def-f', '1', 'send')
    .type('x'.repeat(65))
    .key('send')
    .expect({ bells: 1, stored: { f1: 'x'.repeat(64) } }),
  scenario('past 256 in all, only what fits is left', DEFINE, {
    f1: 'a'.repeat(64),
    f2: 'a'.repeat(64),
    f3: 'a'.repeat(64),
    f4: 'a'.repeat(61),
  })
    .key('def-f', '5', 'send')
    .type('hello')
    .key('send')
    .expect({ bells: 1, status: 'DEF F: 5  hel', cursor: { col: 11 } })
    .key('send')
    .expect({ stored: { f5: 'hel' } }),
  scenario('DC1 and DC3 are refused while the line is paced', DEFINE)
    .key('def-f', '1', 'send', 'ctrl+q', 'ctrl+s', 'ctrl+p', 'send')
    .expect({ bells: 2, stored: { f1: '\x10' } }),

  scenario('the worked example of Swap', CHANGE, ECHO)
    .key('change-keys')
    .expect(status(CHANGE_KEYS))
    .key('1', 'send')
    .type('9AL9BL')
    .expect(status(/^SWAP:.* 9A L and 9B L$/))
    .key('send', 'change-keys')
    .expect(status(CHANGE_KEYS))
    .key('change-keys', 'jump', 'page')
    .expect(sent('\x1b!A\x1b"A')),
  scenario('the worked example of Copy', CHANGE)
    .key('change-keys', '2', 'send')
    .type('b7 l b9 c')
    .key('send', 'change-keys', 'change-keys', 'break')
    .expect({ breaks: [], printed: '\r\n'.repeat(24) }),
  scenario('the worked example of Delete', CHANGE)
    .key('change-keys', '3', 'send')
    .type('A1C')
    .expect(status(/^DELETE: Type Key ID and press Send\. +A1 C$/))
    .key('send', 'change-keys', 'change-keys', 'local')
    .expect(status(/^BLOCK/)),
  scenario('the worked example of Default', CHANGE, { changedKeys: 'A1C=' })
    .key('change-keys', '4', 'send')
    .expect(status('DEFAULT: To initialize keys, press Send.'))
    .key('send')
    .expect({ status: CHANGE_KEYS, stored: { changedKeys: '' } }),
  scenario('the worked example of Check', CHANGE, { changedKeys: '9AL=9BL' })
    .key('change-keys', '5', 'send', 'del-ln')
    .expect(status(/^CHECK: Type key to be checked\. +L:93 L U:93 L C:93 C$/))
    .key('jump')
    .expect(status(/L:9B L U:9A L C:9A C$/))
    .key('change-keys')
    .expect(status(CHANGE_KEYS)),
  scenario('an unknown key ID changes nothing', CHANGE)
    .key('change-keys', '3', 'send')
    .type('11L')
    .key('send')
    .expect({ bells: 1, stored: { changedKeys: '' } }),
  scenario('the menu can be left after Change Keys itself was deleted', CHANGE)
    .key('change-keys', '3', 'send')
    .type('A4C')
    .key('send', 'change-keys', 'change-keys', 'change-keys')
    .expect(QUIET),

  scenario('French messages and menus', 'app. F', FRENCH)
    .key('insert', 'del')
    .expect(status(/^BLOCS +TOUCHE INCORRECTE +INSER\./))
    .key('select')
    .expect(status('SELECT: ENTREE=RETOUR RETOUR=CHAMP L.SUIV=CR TAB=CHAMP RET.MARGE AUTO=EF'))
    .key('select', 'setup')
    .expect({ rows: { 13: /Parité: +IMPAIRE +IMPAIRE$/ } }),
  scenario('G1 starts as character set 2', 'app. F', FRENCH)
    .host('\x0e@iG\x1b>Aq\x1b>B|')
    .expect({ rows: ['ÀéÇ─ü'] }),
  scenario('dead keys make accented letters', 'app. F', { ...FRENCH, mode: 'char' })
    .type('éÈ!')
    .expect({ rows: ['éÈ!'], sent: '\x0eiH\x0f!' }),
  scenario('an accent waits for a letter that takes it, or a space', 'app. F', FRENCH)
    .key('ctrl+[', 'x')
    .expect({ rows: ['^'], ...cursor(1, 1), status: /TOUCHE INCORRECTE/ })
    .key('space', 'ctrl+[', 'reset', 'e')
    .expect({ rows: ['^e'] }),
];
