import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  cell,
  CHAR,
  cursor,
  ECHO,
  ETX,
  extended,
  FORM,
  INAPPLICABLE,
  INPUT,
  INVALID,
  LABEL,
  no,
  partitions,
  QUIET,
  READ_STATUS,
  sba,
  sent,
  status,
} from './spelling.ts';

const NO_WRAP = { ...CHAR, lineWrap: false };
const STOPS = `${at(1, 10)}\x1b0${at(1, 20)}\x1b0\x1bH`;
const FILLED = `${FORM}Ann${at(2, 7)}Rome`;
const EVERY_LINE = Array.from({ length: 24 }, (_, i) => `${at(i + 1, 1)}${i + 1}`).join('');
/** One input field over the whole of rows 2 to 4. */
const PARAGRAPH = `${at(1, 80)}${INPUT}one\rtwo${at(5, 1)}${LABEL}end`;

export default [
  scenario('Erase EOL stops at the end of the line', no(35))
    .host(`abc\rdef${at(1, 2)}\x1bI`)
    .expect({ rows: ['a', 'def'], ...cursor(1, 2) }),
  scenario('Erase EOF stops at the end of the field, and modifies it', no(35))
    .host(`${FILLED}${at(1, 13)}kept${at(1, 8)}\x1bI\x1b8`)
    .expect({ rows: { 1: ' Name A     kept' }, sent: `${sba(1, 7)}A${ETX}` }),
  ...['erase-eof', 'delete', 'ins-ln', 'del-ln'].map((key) =>
    scenario(`${key} in a protected field is the wrong place`, 'ch. 3')
      .host(FORM + at(1, 3))
      .key(key)
      .expect({ rows: { 1: ' Name' }, bells: 1, status: /WRONG PLACE/ }),
  ),
  scenario("the host's edit in a protected field is inapplicable", no(35))
    .host(`${FORM}${at(1, 3)}\x1bI`, READ_STATUS)
    .expect({ rows: { 1: ' Name' }, ...INAPPLICABLE }),
  scenario('Erase Input keeps labels, resets the tags and goes to the first field', no(36))
    .host(FORM)
    .type('Ann\tRome')
    .host('\x1bK\x1b8')
    .expect({ rows: [' Name', ' Town'], ...cursor(1, 7), sent: ETX }),
  scenario('Erase Input keeps the tab stops', no(36))
    .host(`${STOPS}abc\x1bK\t`)
    .expect({ rows: [], ...cursor(1, 10) }),
  scenario('Erase EOP keeps labels and modifies nothing', no(37))
    .host(`${FILLED}${at(1, 8)}\x1bJ\x1b8`)
    .expect({ rows: [' Name A', ' Town'], ...cursor(1, 8), sent: ETX }),
  scenario('Clear Page clears fields, line sizes and tab stops', no(38))
    .host(`${STOPS}${FORM}\x1b!4\x1bL`)
    .type(`${'x'.repeat(41)}\t`)
    .expect({ rows: ['x'.repeat(41)], ...cursor(1, 1) }),
  scenario('Clear Page in buffer address mode leaves the cursor', no(38))
    .host(`${at(5, 5)}${sba(9, 9)}\x1bLa`)
    .expect({ rows: ['a'], ...cursor(5, 5) }),
  scenario('Insert Line gives up the last null line', no(41))
    .host(`a\rb${at(24, 1)}z${at(2, 5)}\x1bN`)
    .expect({ rows: { 1: 'a', 2: '', 3: 'b', 24: 'z' }, ...cursor(2, 1) }),
  scenario('in echo mode too, insertions use up nulls', no('41 and 43'), ECHO)
    .host(`${EVERY_LINE}\x1bH\x1bN`, READ_STATUS)
    .expect({ ...INAPPLICABLE, rows: { 1: '1', 24: '24' } })
    .host(`${at(1, 4)}z\x1bH\x1bPx`)
    .expect({ rows: { 1: 'x1 z' } }),
  scenario('pushing inserts drop text off the page and the line', no('41 and 43'), {
    ...ECHO,
    pushingInserts: true,
  })
    .host(`${EVERY_LINE}\x1bH\x1bN`)
    .expect({ rows: { 1: '', 2: '1', 24: '23' } })
    .host(`a${at(1, 79)}yz\x1bH\x1bP \b`)
    .expect({ rows: { 1: ` a${blanks(77)}y`, 2: '1' }, ...cursor(1, 1) }),
  scenario('in block mode Insert Line always needs a null line', 'ch. 3, Ins Ln key', {
    pushingInserts: true,
  })
    .host(`${EVERY_LINE}\x1bH`)
    .key('ins-ln')
    .expect({ rows: { 1: '1', 24: '24' }, status: /WRONG PLACE/ }),
  scenario('an inserted line has the size of the one that it pushes down', 'ch. 3, Ins Ln key')
    .host('\x1b#4big\x1bNnew')
    .expect({ rows: ['new', '', 'big'] }),
  scenario('Insert Line stays within a field', no(41))
    .host(`${PARAGRAPH}${at(2, 2)}\x1bN`)
    .expect({ rows: ['', '', 'one', 'two', ' end'] })
    .host('x\x1bN', READ_STATUS)
    .expect(INAPPLICABLE),
  scenario('Delete Line brings the rest up', no(42))
    .host(`${EVERY_LINE}${at(2, 2)}\x1bO`)
    .expect({ rows: { 1: '1', 2: '3', 23: '24', 24: '' }, ...cursor(2, 2) }),
  scenario('Delete Line stays within a field', no(42))
    .host(`${PARAGRAPH}${at(2, 1)}\x1bO`)
    .expect({ rows: ['', 'two', '', '', ' end'] }),
  scenario('Delete Line takes both rows of a double-height line', 'ch. 3, Del Ln key')
    .host('\x1b"4big\rnext\x1bH\x1bO')
    .expect({ rows: ['next'] }),
  scenario('Insert Character pushes as far as the first null', no(43))
    .host(`ab${at(1, 5)}z\x1bH\x1bPx`)
    .expect({ rows: ['xab z'], ...cursor(1, 2) }),
  scenario('with line wrap an insertion pushes on to the next line', 'ch. 3, Insert key')
    .host(`${'a'.repeat(79)}bc\x1bH\x1bPx`)
    .expect({ rows: [`x${'a'.repeat(79)}`, 'bc'] }),
  scenario('without line wrap a full line takes no insertion', 'ch. 3, Insert key', NO_WRAP)
    .host(`${'a'.repeat(80)}\x1bH`)
    .key('insert')
    .type('x')
    .expect({ rows: ['a'.repeat(80)], status: /WRONG PLACE/ }),
  scenario('a full field takes no insertion', 'ch. 3, Insert key')
    .host(`${FORM}abcd${at(1, 7)}`)
    .key('insert')
    .type('xy')
    .expect({ rows: { 1: ' Name xabcd' }, bells: 1 }),
  scenario('Delete Character leaves the next line alone', no(44))
    .host(`${'a'.repeat(79)}bc\x1bH\x1bQ`)
    .expect({ rows: [`${'a'.repeat(78)}b`, 'c'] }),

  scenario('tabs go from stop to stop and on to the next line', no(45))
    .host(`${STOPS}\t`)
    .expect(cursor(1, 10))
    .host('\t\t')
    .expect(cursor(2, 10)),
  scenario('the last stop of the page scrolls it', 'ch. 3, Tab key')
    .host(`${STOPS}top${at(24, 20)}\t`)
    .expect({ rows: [], ...cursor(24, 10) }),
  scenario('without line wrap both ends of the line are stops', 'ch. 3, Tab key', NO_WRAP)
    .host(`${at(2, 5)}\t`)
    .expect(cursor(2, 80))
    .host('\t')
    .expect(cursor(2, 1))
    .host('\x1b2')
    .expect(cursor(2, 80))
    .host('\x1b2')
    .expect(cursor(2, 1)),
  scenario('Clear Column Tab', no(46)).host(`${STOPS}\t\x1b1\x1bH\t`).expect(cursor(1, 20)),
  scenario('with all tabs cleared a tab goes home', no(47))
    .host(`${STOPS}${at(5, 5)}\x1b 1\t`)
    .expect(cursor(1, 1)),
  scenario('Back Tab goes to the line above, and scrolls down at the top', no(48))
    .host(`${STOPS}top${at(2, 10)}\x1b2`)
    .expect(cursor(1, 20))
    .host('\x1b2\x1b2')
    .expect({ rows: ['', 'top'], ...cursor(1, 20) }),
  scenario('on a formatted page the tabs go round the input fields', 'ch. 3, Tab keys')
    .host(FORM)
    .key('tab', 'right', 'back-tab')
    .expect(cursor(2, 7))
    .key('tab')
    .expect(cursor(1, 7))
    .key('shift+tab')
    .expect(cursor(2, 7)),
  scenario('with no input field a tab goes home', 'ch. 3, Tab keys')
    .host(`${LABEL}ab`)
    .key('tab')
    .expect(cursor(1, 1)),

  scenario('the buffer address leaves the cursor to the operator', no(49))
    .host(`${sba(2, 3)}a`)
    .type('k')
    .host('b')
    .expect({ rows: ['k', '  ab'], ...cursor(1, 2) }),
  scenario('the extended buffer address', no(50))
    .host('\x1bx !"Ea')
    .expect({ rows: ['', `${blanks(69)}a`], ...cursor(1, 1) }),
  scenario('Reset Buffer Address Mode goes back to the cursor', no(51))
    .host(`${at(3, 1)}${sba(1, 1)}a\x1b Zb`)
    .expect({ rows: ['a', '', 'b'] }),
  scenario('Set Cursor Address ends buffer address mode', no(52))
    .host(`${sba(1, 1)}\x1bY7o`)
    .expect(cursor(24, 80))
    .host(`${at(2, 2)}a`)
    .expect(cursor(2, 3)),
  scenario('the extended cursor address, with either ending', no(53))
    .host('\x1by 7"O')
    .expect(cursor(24, 80))
    .host('\x1by ! !')
    .expect(cursor(2, 2)),
  scenario('the cursor commands wrap and never scroll', no(54))
    .host('top\x1bH\x1bA')
    .expect(cursor(24, 1))
    .host('\x1bD')
    .expect(cursor(23, 80))
    .host('\x1bC\x1bB')
    .expect({ rows: ['top'], ...cursor(1, 1) }),
  scenario('without line wrap they stay on their line', 'ch. 3, Cursor keys', NO_WRAP)
    .host(`${at(2, 80)}\x1bC`)
    .expect(cursor(2, 1))
    .host('\x1bD')
    .expect(cursor(2, 80)),
  scenario('a cursor command ends buffer address mode', no(54))
    .host(`${sba(5, 5)}\x1bBa`)
    .expect({ rows: ['', 'a'] }),
  scenario('Cursor Home goes home, and the key to the first input', no(55))
    .host(`${FORM}\x1bH`)
    .expect(cursor(1, 1))
    .key('home')
    .expect(cursor(1, 7)),
  scenario('Next Line scrolls at the bottom', no(56))
    .host(`top${at(24, 5)}\x1bM`)
    .expect({ rows: [], ...cursor(24, 1) }),
  scenario('Next Line goes round the input fields', no(56))
    .host(`${FORM}\x1bM`)
    .expect(cursor(2, 7))
    .host('\x1bM')
    .expect(cursor(1, 7)),
  scenario('Index keeps the column', no(57), { lineFeedIsNewLine: true })
    .host(`top${at(24, 5)}\x1b M`)
    .expect({ rows: [], ...cursor(24, 5) }),
  scenario('Reverse Index scrolls down at the top', no(58))
    .host('top\x1b!M')
    .expect({ rows: ['', 'top'], ...cursor(1, 4) }),
  scenario('Insert Cursor', no(59))
    .host(`${sba(4, 4)}a\x1bZb`)
    .expect(cursor(4, 6)),
  scenario('the buffer address outlasts its mode', 'ch. 5, Cursor and buffer address')
    .host(`${at(2, 2)}\x1bZ`)
    .expect(cursor(2, 2))
    .host(`${sba(4, 4)}${at(9, 9)}a\x1bZ`)
    .expect(cursor(4, 4)),

  scenario('Reset to Initial State', no(83))
    .host(`${partitions([48, 80, 2])}text\x1b:\x1b4A\x1b!:\x1b Sab`)
    .expect({ rows: ['ab'], ...QUIET, ...cell(1, 1, { reverse: false }) }),
  scenario('nulls are written only while that is enabled', no(85))
    .host('abcd\x1bH\x1b":\0\x1b";\0X')
    .expect({ rows: [' Xcd'] })
    .host(`\x1b":\0\0\x1b!8`)
    .expect(sent(` X${ETX}`)),
  scenario('columnar write goes down and round the column', no(86))
    .host(`${at(23, 2)}\x1b!:abc\x1b!;de`)
    .expect({ rows: { 23: ' a', 24: ' b', 1: ' c', 2: ' de' } }),
  scenario('a page has one send mark', no(91))
    .host(`\x1bE${at(2, 2)}\x1bE`)
    .expect({ rows: ['', ' ‸'] }),
  scenario('Repeat to Address stops short of its address, and moves there', no(92))
    .host(`${at(1, 79)}\x1bz${extended(2, 3)}*`)
    .expect({ rows: [`${blanks(78)}**`, '**'], ...cursor(2, 3) }),
  scenario('a stop address that is not ahead means the end of the page', no(92))
    .host(`${at(24, 78)}\x1bz${extended(1, 1)}*`)
    .expect({ rows: { 1: '', 24: `${blanks(77)}***` }, ...cursor(1, 1) }),
  scenario('Repeat to Address writes nulls', no(92))
    .host(`abcd${at(1, 2)}\x1bz${extended(1, 9)}\0\x1b!8`)
    .expect(sent(`a${ETX}`)),
  scenario('Repeat to Address needs an address on the page', no(92))
    .host(`\x1bz${extended(25, 1)}*`, READ_STATUS)
    .expect({ rows: [], ...INVALID }),
  scenario('the host locks and unlocks the keyboard', no('79 and 80'))
    .host('\x1b:')
    .type('a')
    .key('reset')
    .expect({ rows: [], status: /KEYS LOCKED/ })
    .host('\x1b;')
    .type('b')
    .expect({ rows: ['b'], ...QUIET }),
  scenario('Cancel, Caps Lock and Select work on a locked keyboard', no(79))
    .host('\x1b:')
    .key('caps-lock', 'select')
    .expect(status(/^SELECT/))
    .key('select', 'cancel')
    .type('b')
    .expect({ rows: ['B'] }),
];
