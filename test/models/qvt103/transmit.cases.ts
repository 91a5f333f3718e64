import { scenario } from '../../support/scenario.ts';
import { at, bold, EDITING, ETX, FORM_MODE, inEach, RS } from './support.ts';

const inEditing = inEach(EDITING);
const full = (text) => text.padEnd(80);
const TWO_LINES = '\x1b[1;2r';
const LINE = '\x1b[?11h';
const PARTIAL = '\x1b[16l';
const COMPRESSED = '\x1b[?13h';
const GUARDED = '\x1b[1l';
const ENTRY = `${bold('Name')}Al  ${bold('Age')}7`;

const sending = (name, manual, screen, set = {}) =>
  scenario(name, manual, set).host(FORM_MODE + screen);

export default [
  inEditing('Enter sends the whole page, with CR after each line and then ETX', 'set 7', (s) =>
    s
      .host('\x1b[?10h')
      .type('hi')
      .key('enter')
      .expect({ sent: `${full('hi')}\r${`${full('')}\r`.repeat(23)}${ETX}`, rows: ['hi'] }),
  ),
  sending('a full page is the scrolling region', 'table 4-1', 'a\r\nb\r\nc\r\nd\x1b[2;3r')
    .key('enter')
    .expect({ sent: `${full('b')}\r${full('c')}\r${ETX}` }),
  sending('only the page on the screen is sent', 'set 7', `a\x1b[Ub${TWO_LINES}${COMPRESSED}`)
    .key('enter')
    .expect({ sent: `b\r\r${ETX}` }),
  sending('a line is as long as it shows', 'table 4-4', `\x1b[?3h${TWO_LINES}\x1b#6`)
    .key('enter')
    .expect({ sent: `${' '.repeat(66)}\r${' '.repeat(132)}\r${ETX}` }),
  inEditing('with DECLTM set, Return and Enter send the cursor’s line', 'table 4-3', (s) =>
    s
      .host(`${FORM_MODE}${LINE}a\r\n${bold('>')}b`)
      .key('return')
      .expect({ sent: `${full('>b')}\r${ETX}`, ...at(2, 2) })
      .key('enter')
      .expect({ sent: `${full('>b')}\r${ETX}` })
      .host('\x1b[?11l')
      .key('return')
      .expect({ sent: '' }),
  ),
  sending(
    'with LNM a sent line ends in CR LF, and the cursor goes on until the bottom margin',
    'table 4-3',
    `${TWO_LINES}${LINE}${COMPRESSED}\x1b[20h\n${bold('>>')}\x1b[Ha`,
  )
    .key('return')
    .expect({ sent: `a\r\n${ETX}`, ...at(2, 3) })
    .type('b\r')
    .expect({ sent: `>>${RS}b\r\n${ETX}`, rows: ['a', '>>b'], ...at(2, 3) }),
  inEditing('with TTM reset, each block runs from the last one to the cursor', 'table 4-2', (s) =>
    s
      .host(FORM_MODE + PARTIAL + TWO_LINES)
      .type('one')
      .key('enter')
      .expect({ sent: `one${ETX}` })
      .type(' two')
      .key('enter')
      .expect({ sent: ` two${ETX}`, rows: ['one two'] })
      .host('\x1b[16h')
      .key('enter')
      .expect({ sent: `${full('one two')}\r${full('')}\r${ETX}` }),
  ),
  sending('a partial page starts at the top margin', 'set 7', `${PARTIAL}a\x1b[2;9r\nb\r\nc`)
    .key('enter')
    .expect({ sent: `${full('b')}\rc${ETX}` }),
  sending('and again if the cursor is before the marker', 'table 4-2', `${PARTIAL}abcd`)
    .key('enter', 'left', 'left', 'enter')
    .expect({ sent: `abcd${ETX}ab${ETX}` }),
  sending(
    'the marker scrolls with its line',
    'table 4-2',
    `${PARTIAL}${TWO_LINES}${COMPRESSED}\nab`,
  )
    .key('enter')
    .host('c\r\nd')
    .key('enter')
    .expect({ sent: `\rab${ETX}c\rd${ETX}` }),
  sending('the marker is erased with the screen', 'table 4-2', `${PARTIAL}ab`)
    .key('enter', 'clear')
    .type('wxyz')
    .key('enter')
    .expect({ sent: `ab${ETX}wxyz${ETX}` }),
  inEditing('with GATM reset, RS stands for each protected field', 'table 4-2', (s) =>
    s
      .host(FORM_MODE + LINE + ENTRY + GUARDED)
      .key('enter')
      .expect({ sent: `${RS}Al  ${RS}${'7'.padEnd(69)}\r${ETX}` })
      .host('\x1b[1h')
      .key('enter')
      .expect({ sent: `${full('NameAl  Age7')}\r${ETX}` }),
  ),
  inEditing(
    'SCFDM drops trailing blanks, and ends all fields but the last with RS',
    'table 4-3',
    (s) =>
      s
        .host(FORM_MODE + LINE + ENTRY + COMPRESSED)
        .key('enter')
        .expect({ sent: `Name${RS}Al${RS}Age${RS}7\r${ETX}` })
        .host('\x1b[?13l')
        .key('enter')
        .expect({ sent: `${full('NameAl  Age7')}\r${ETX}` }),
  ),
  sending('with both, a single RS stands between fields', 'table 4-3', LINE + ENTRY)
    .host(COMPRESSED + GUARDED)
    .key('enter')
    .expect({ sent: `${RS}Al${RS}7\r${ETX}` }),
  sending('blanks before and within a field are sent', 'table 4-3', `${LINE}${COMPRESSED} a  b `)
    .key('enter')
    .expect({ sent: ` a  b\r${ETX}` }),
  ...Object.entries({ rs: RS, none: '' }).map(([endOfLine, end]) =>
    sending(`end of line ${endOfLine}`, 'set 9', `${TWO_LINES}${COMPRESSED}a\r\nb`, { endOfLine })
      .key('enter')
      .expect({ sent: `a${end}b${end}${ETX}` }),
  ),
  inEditing('DECTTC selects the end of block, and CR makes RS the end of line', 'p. 4-50', (s) =>
    ['\r', '\r\f', '\r\x03', '\r\x04', `${RS}\r`, '\r\x13'].reduce(
      (next, end, selection) =>
        next
          .host(`\x1b[${selection}|`)
          .key('enter')
          .expect({ sent: `a${end}` }),
      s.host(`${FORM_MODE}${LINE}${COMPRESSED}a`),
    ),
  ),
  inEditing('with DECTEM reset, Enter sends STS and waits for DECXMIT', 'set 7', (s) =>
    s
      .host(`${FORM_MODE}${LINE}${COMPRESSED}\x1b[?14la`)
      .key('enter')
      .expect({ sent: '\x1bS' })
      .host('\x1b5')
      .expect({ sent: `a\r${ETX}`, status: 'EDIT' })
      .host('\x1b[?14h')
      .key('enter')
      .expect({ sent: `a\r${ETX}` }),
  ),
  sending('the keyboard is locked during that wait', 'set 7', '\x1b[?14l')
    .key('enter', 'a')
    .expect({ rows: [], status: /KYBD LOCK/ })
    .host('\x1b[2l')
    .key('a')
    .expect({ rows: ['a'] }),
  sending(
    'the host may ask for a block unprompted',
    'p. 4-49',
    `${LINE}${COMPRESSED}a\x1b5`,
  ).expect({ sent: `a\r${ETX}` }),
  scenario('the host can ask for a block in interactive mode too', 'p. 4-49')
    .host(`${LINE}${COMPRESSED}a\x1b5`)
    .expect({ sent: `a\r${ETX}` }),
  scenario('the Unix host preset gives a block only in edit mode', 'p. 4-49', { preset: 'unix' })
    .host(`${LINE}${COMPRESSED}\x1b[?10ha\x1b5`)
    .expect({ sent: `a\r${ETX}` })
    .host('\x1b[?10l\x1b5')
    .expect({ sent: '' }),
  sending('characters are sent as the codes that they came as', 'apps. C to F', LINE + COMPRESSED)
    .host('\x1b(A#\x1b(D[\x1b(E{\x1b(0fq}')
    .key('enter')
    .expect({ rows: ['£°°°─£'], sent: `#[{fq}\r${ETX}` }),
  sending('XOFF holds a block, and the keyboard with it', 'p. 5-6', `${LINE}${COMPRESSED}a\x13`)
    .key('enter')
    .expect({ sent: '', status: /KYBD LOCK/ })
    .host('\x11')
    .expect({ sent: `a\r${ETX}`, status: 'EDIT' }),
].flat();
