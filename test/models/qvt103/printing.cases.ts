import { scenario } from '../../support/scenario.ts';
import { at, bold, EDITING, inEach, numbered, XOFF, XON } from './support.ts';

const inEditing = inEach(EDITING);
const LINE = '\x1b[?1i';
const AUTO = '\x1b[?5i';
const REGION = 'a\r\nb\r\nc\r\nd\x1b[2;3r';
const blankLines = (count) => '\r\n'.repeat(count);

export default [
  inEditing('print screen ends each line with CR LF, and the page with FF', 'p. 4-36', (s) =>
    s.host('a  b \x1b[i').expect({ printed: `a  b${blankLines(24)}\f`, sent: '', ...at(1, 6) }),
  ),
  inEditing('DECPEX and DECPFF choose the extent and the terminator', 'tables 4-3, 4-4', (s) =>
    s
      .host(`${REGION}\x1b[?19h\x1b[?18l\x1b[0i`)
      .expect({ printed: `a\r\nb\r\nc\r\nd${blankLines(21)}` })
      .host('\x1b[?19l\x1b[?18h\x1b[i')
      .expect({ printed: 'b\r\nc\r\n\f' }),
  ),
  ...[{}, { editMode: true }, { emulation: 'vt100' }].map((set) =>
    scenario(`the Print key prints the region, with ${JSON.stringify(set)}`, 'p. 3-12', set)
      .host(REGION)
      .key('print')
      .expect({ printed: 'b\r\nc\r\n\f', sent: '' }),
  ),
  scenario('an auto page is printed down to its bottom, or its margin', 'p. 3-46', {
    autoPage: true,
    pageBottom: 30,
  })
    .host(`${numbered(30)}\x1b[i`)
    .expect({ printed: `${numbered(30)}\r\n\f` })
    .host('\x1b[1;27r\x1b[i')
    .expect({ printed: `${numbered(27)}\r\n\f` }),
  inEditing('print cursor line has no trailing blanks and no FF', 'p. 4-37', (s) =>
    s.host(`a\r\nb\tc  ${LINE}`).expect({ printed: 'b       c\r\n', ...at(2, 12) }),
  ),
  scenario('attributes and line sizes are not printed', 'notes 4, 5')
    .host(`\x1b#3${bold('big')}${LINE}\r\n\x1b#4big${LINE}`)
    .expect({ printed: 'big\r\nbig\r\n' }),
  scenario('special characters print as their codes, and the checkerboard as SUB', 'notes 6, 7')
    .host(`\x1b(A#\x1b(0\`abcdefghijklmnopqrstuvwxyz{|}~${LINE}`)
    .expect({ printed: '#`\x1abcdefghijklmnopqrstuvwxyz{|}~\r\n' }),
  scenario('with GATM reset, protected characters print as blanks', 'table 4-2')
    .host(`a${bold('PQ')}b\x1b[1}${LINE}\x1b[1l${LINE}`)
    .expect({ printed: 'aPQb\r\na  b\r\n' }),
  inEditing('auto print sends a line with CR and the feed that leaves it', 'note 9', (s) =>
    s
      .host(`${AUTO}a\r\nb\r\vc\r\fd\x1b[?4i\n`)
      .type('k')
      .expect({ printed: 'a\r\nb\r\vc\r\f', rows: ['a', 'b', 'c', 'd'], sent: 'k' }),
  ),
  scenario('auto print sends a line that wraps', 'p. 3-43', { autoWrap: true })
    .host(`${AUTO}\x1b[1;79Habc`)
    .expect({ printed: `${'ab'.padStart(80)}\r\n` }),
  scenario('Ctrl with Print turns auto print on and off', 'p. 3-43')
    .key('ctrl+print')
    .host('a\r\n')
    .key('ctrl+print')
    .host('b\r\n')
    .expect({ printed: 'a\r\n' }),
  scenario('in edit mode auto print can be turned on, but waits', 'note 1', { editMode: true })
    .host(`${AUTO}a\r\n\x1b[?10lb\r\n`)
    .expect({ printed: 'b\r\n' }),
  scenario('off line, auto print makes a typewriter', 'note 10', { online: false })
    .key('ctrl+print')
    .type('ax\bb\tc\x07\r\n\x1b\x18\f')
    .expect({ printed: 'ab      c\r\n\x1a\r\f', bells: 1 }),
  inEditing('printer controller mode passes all but its own end', 'note 11', (s) =>
    s
      .host('a\x1b[5i\x07b\t\r\n\x1b[4m\x1b[5n\x1b\x1b[4')
      .type('k')
      .host('ic')
      .expect({ printed: '\x07b\t\r\n\x1b[4m\x1b[5n\x1b', rows: ['ac'], sent: 'k', bells: 0 }),
  ),
  scenario('off line, it prints controls and shows the rest', 'note 12', { online: false })
    .type('\x1b[5ia\r\x11\x0cb\x1b[4i\r')
    .expect({ printed: '\r\f', rows: ['ab'], ...at(1, 1) }),
  inEach(['vt100'])('there is no media copy', 'app. H', (s) =>
    s.host(`\x1b[i${LINE}${AUTO}\x1b[5ia\n`).expect({ printed: '', rows: ['a'] }),
  ),
  scenario('the printer’s XOFF holds the printing, and the input behind it', 'p. 5-23')
    .aux(XOFF)
    .host(`a${LINE}b`)
    .expect({ printed: '', rows: ['a'] })
    .aux(XON)
    .expect({ printed: 'a\r\n', rows: ['ab'], sent: '' }),
  scenario('off line, the keyboard is locked until a print is done', 'p. 3-42', { online: false })
    .aux(XOFF)
    .key('print', 'a')
    .expect({ status: 'KYBD LOCK' })
    .aux(XON)
    .key('b')
    .expect({ rows: ['b'], printed: `${blankLines(24)}\f` }),
  scenario('under period timing a print and the text behind it both arrive', 'set 4', {
    timing: 'period',
  })
    .host(`a${LINE}${'b'.repeat(40)}`)
    .expect({ printed: 'a\r\n', rows: [`a${'b'.repeat(40)}`] }),
  scenario('nothing goes to a printer whose DTR is off', 'p. 5-23', { printer: false })
    .host(`a${LINE}b`)
    .expect({ printed: '', rows: ['ab'] }),
].flat();
