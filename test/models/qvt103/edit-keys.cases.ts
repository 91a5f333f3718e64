import { scenario } from '../../support/scenario.ts';
import { at, bold, cell, EDITING, FORM_MODE, inEach, underlined } from './support.ts';

const inEditing = inEach(EDITING);

/** In edit mode with bold protected, after the host has drawn `screen` and gone home. */
const editing = (name, manual, screen = '', set = {}) =>
  scenario(name, manual, set).host(`${screen}${FORM_MODE}\x1b[H`);

const FIELDS = `abc${bold('PQ')}def`;
const LINES = `a\r\nb\r\nc\r\n${bold('P')}\r\ne`;

export default [
  inEditing('the Edit key changes the mode at once', 'p. 3-9', (s) =>
    s
      .key('edit')
      .type('a')
      .expect({ rows: ['a'], sent: '', status: 'EDIT' })
      .key('shift+edit')
      .type('b')
      .expect({ rows: ['a'], sent: 'b', status: '' }),
  ),
  inEditing('with DECEKEM reset the Edit key asks, and DECEDM answers', 'set 8', (s) =>
    s
      .host('\x1b[?16l')
      .key('edit')
      .expect({ sent: '\x1b[?10h', status: '' })
      .host('\x1b[?10h')
      .key('edit')
      .expect({ sent: '\x1b[?10l', status: 'EDIT' })
      .host('\x1b[?10l\x1b[?16h')
      .expect({ status: '' })
      .key('edit')
      .expect({ sent: '', status: 'EDIT' }),
  ),
  editing('the arrows, Backspace, Return and Line Feed move the cursor', 'pp. 3-3 to 3-5')
    .key('backspace', 'down', 'down', 'right', 'right', 'right', 'up', 'left', 'backspace')
    .expect(at(2, 2))
    .key('line-feed')
    .expect(at(3, 2))
    .key('return')
    .expect({ ...at(3, 1), sent: '' }),
  editing('with CR + LF, Return goes to the next line', 'set 1', '', { newLine: true })
    .type('a\rb')
    .expect({ rows: ['a', 'b'], sent: '' }),
  editing('Esc and Break do not function', 'p. 3-5', '', { answerback: 'ME' })
    .key('esc', 'c', 'break', 'shift+break', 'ctrl+break')
    .expect({ rows: ['c'], sent: '', breaks: [] }),
  editing('typing passes over protected characters', 'p. 3-47', FIELDS)
    .type('1234')
    .expect({ rows: ['123PQ4ef'], ...at(1, 7) }),
  scenario('typing keeps a field’s attributes, and stops when no room is left', 'p. 3-47')
    .host(`Name ${underlined('  ')}\x1b[254}\x1b[?10h\x1b[H`)
    .type('abc')
    .expect({ rows: ['Name ab'], bells: 1, ...cell(1, 6, { underline: true, protected: false }) }),
  editing('typing wraps only with line wrap', 'set 2')
    .host('\x1b[1;80H')
    .type('ab')
    .host('\x1b[?7h\x1b[2;80H')
    .type('cd')
    .expect({ rows: ['b'.padStart(80), 'c'.padStart(80), 'd'] }),
  editing('the keyboard cannot scroll protected characters away', 'p. 3-47', bold('P'))
    .host('\x1b[24H')
    .key('line-feed')
    .expect({ rows: ['P'] })
    .host('\x1b[}')
    .key('line-feed')
    .expect({ rows: [] }),
  editing('Insrt Char Repl toggles, and loses what reaches the next field', 'p. 3-9', FIELDS)
    .key('insrt-char-repl', '1')
    .expect({ rows: ['1abPQdef'], status: /^EDIT +INSERT$/ })
    .key('insrt-char-repl', '2')
    .expect({ rows: ['12bPQdef'], status: 'EDIT' }),
  editing('out of edit mode the key cannot end insert mode', 'main status line')
    .key('char-repl', 'edit', 'char-repl')
    .expect({ status: 'INSERT' }),
  editing('Char Del closes up a field, and spares a protected one', 'p. 3-10', FIELDS)
    .key('char-del')
    .expect({ rows: ['bc PQdef'], ...at(1, 1) })
    .key('right', 'right', 'right', 'char-del')
    .expect({ rows: ['bc PQdef'] }),
  editing('Delete takes the character to the left, unless protected', 'p. 3-5', FIELDS)
    .host('\x1b[6C')
    .key('delete')
    .expect({ rows: ['abcPQef'], ...at(1, 6) })
    .key('delete')
    .expect({ rows: ['abcPQef'], sent: '' }),
  editing('Line Insert loses the line above a protected one', 'p. 3-10', LINES)
    .key('down', 'right', 'line-insert')
    .expect({ rows: ['a', '', 'b', 'P', 'e'], ...at(2, 1) }),
  editing('with no protected line it loses the last', 'p. 3-10', 'a\x1b[24Hz')
    .key('line-insert')
    .expect({ rows: ['', 'a'] }),
  editing('the new line has the attributes of the one moved down', 'p. 3-10', underlined('a'))
    .key('line-insert')
    .expect(cell(1, 1, { char: ' ', underline: true })),
  editing('Del Line moves the lines up', 'p. 3-10', LINES)
    .key('right', 'shift+line-insert')
    .expect({ rows: ['b', 'c', '', 'P', 'e'], ...at(1, 1) }),
  editing('neither acts on a line with a protected field', 'p. 3-10', `${FIELDS}\r\nb`)
    .key('right', 'line-insert', 'shift+line-insert', 'shift+line-insert')
    .expect({ rows: ['abcPQdef', 'b'], ...at(1, 2) }),
  editing(
    'Erase Line spares protection and attributes',
    'p. 3-10',
    `${underlined('u')}${FIELDS}\r\nb`,
  )
    .key('right', 'erase-line')
    .expect({ rows: ['    PQ', 'b'], ...cell(1, 1, { underline: true }) }),
  editing('Erase Line makes a double line single', 'p. 4-30', '\x1b#3a')
    .key('erase-line')
    .host('\x1b[99C')
    .expect(at(1, 80)),
  editing('Page Erase erases every line and goes home', 'p. 3-10', LINES)
    .key('down', 'right', 'shift+erase-line')
    .expect({ rows: ['', '', '', 'P'], ...at(1, 1) }),
  editing('Home goes to the region, and Clear also clears', 'p. 3-5', `${LINES}\x1b[2;5r`)
    .key('right', 'home')
    .expect({ rows: { 1: 'a' }, ...at(2, 1) })
    .key('down', 'clear')
    .expect({ rows: ['', '', '', 'P'], sent: '', ...at(2, 1) }),
  editing('Tab goes to the next field or unprotected stop', 'p. 3-40', `${FIELDS}${bold('RS')}`)
    .key('tab')
    .expect(at(1, 6))
    .key('tab')
    .expect(at(1, 11))
    .key('tab')
    .expect(at(1, 17)),
  editing('Tab wraps to the next line, and stops at the bottom margin', 'p. 3-40', '\x1b[1;2r')
    .host('\x1b[1;75H')
    .key('tab')
    .expect(at(2, 1))
    .host('\x1b[2;75H')
    .key('tab', 'tab')
    .expect(at(2, 80)),
  editing('back tab goes to a stop, its field’s start, and the field before', 'p. 3-41', FIELDS)
    .host('\x1b[11C')
    .key('shift+tab')
    .expect(at(1, 9))
    .key('shift+tab')
    .expect(at(1, 6))
    .key('shift+tab', 'shift+tab')
    .expect(at(1, 1)),
  editing('back tab wraps to the line before', 'p. 3-41')
    .key('down', 'shift+tab')
    .expect(at(1, 73)),
].flat();
