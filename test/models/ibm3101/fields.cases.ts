import { scenario } from '../../support/scenario.ts';
import {
  at,
  BLOCK,
  BLOCK_STATUS,
  bufferTo,
  cursorTo,
  ESC,
  ETX,
  field,
  FORM,
  READ_STATUS,
} from './codes.ts';

const FORM_ROWS = [' NAME', ' CITY OLD'];
const FORMAT_CHECK = /LOCK-FORMAT CHECK/;
const SEND_MODIFIED = `${ESC}90`;

/** An input field from (2,80) to the end of line 6, with a protected label below it. */
const TEXT_AREA = `${field('B')}${cursorTo(2, 80)}${field('@')}a\r\nb\r\n\r\nc${cursorTo(7, 1)}${field('B', 'end')}`;

const attributeCase = (graphic, bits) => {
  const display = bits >> 2;
  const cell = {
    row: 1,
    col: 2,
    char: display === 3 ? ' ' : 'x',
    bold: display === 1,
    blink: display === 2,
    protected: (bits & 2) !== 0,
    color: 'green',
  };
  return scenario(`attribute ${graphic}`, 'fig. 3-4', BLOCK)
    .host(field(graphic, 'x') + SEND_MODIFIED + `${ESC}8`)
    .expect({ cell, ...at(1, 3), sent: (bits & 1 ? `${bufferTo(1, 2)}x` : bufferTo(1, 1)) + ETX });
};

export default [
  ...Array.from('@ABCDEFGHIJKLMNO', attributeCase),

  scenario('the cells before the first attribute are an input field', '2.2', BLOCK)
    .host(`${cursorTo(24, 70)}${field('N')}${ESC}H${SEND_MODIFIED}`)
    .type('ab')
    .expect({ rows: ['ab'], cell: { row: 1, col: 1, protected: false } })
    .key('send')
    .expect({ sent: `${bufferTo(1, 1)}ab${ETX}` }),

  scenario('typing stops at the next attribute', '2.9.1.3', BLOCK)
    .host(FORM)
    .type('ABCDEF')
    .expect({ rows: [' NAME ABCDE', ' CITY OLD'], ...at(1, 12), status: FORMAT_CHECK })
    .key('tab')
    .expect(at(1, 12))
    .key('reset', 'tab')
    .expect({ ...at(2, 7), status: 'BLOCK MODE' }),

  ...['x', 'erase-eol-eof', 'del-char', 'ins-line', 'del-line', 'send-msg', 'print-msg'].map(
    (key) =>
      scenario(`${key} is refused in a protected field and on an attribute`, '2.9.1.3', BLOCK)
        .host(FORM + cursorTo(2, 3))
        .key(key)
        .expect({ rows: FORM_ROWS, status: FORMAT_CHECK, sent: '', printed: '' })
        .key('reset')
        .host(cursorTo(2, 6))
        .key(key)
        .expect({ rows: FORM_ROWS, status: FORMAT_CHECK, ...at(2, 6) }),
  ),

  ...['I', 'Q', 'Px', 'N', 'O', 'V'].map((command) =>
    scenario(`ESC ${command} is a command error there`, 'fig. 2-12', BLOCK)
      .host(FORM + cursorTo(2, 3) + ESC + command + READ_STATUS)
      .expect({ rows: FORM_ROWS, sent: BLOCK_STATUS.error, status: 'BLOCK MODE' }),
  ),

  scenario('host text overwrites protected text and attributes', '2.2.2', BLOCK)
    .host(`${field('B', 'label')}${ESC}Hxy`)
    .type('z')
    .expect({ rows: ['xyzbel'], status: 'BLOCK MODE' })
    .host(`${cursorTo(24, 1)}\n`)
    .expect({ rows: [] }),

  scenario('Tab visits the input fields, the last position and home', '3.3.2.16', BLOCK)
    .host(`${cursorTo(1, 9)}${ESC}0${ESC}H${FORM}`)
    .key('tab')
    .expect(at(2, 7))
    .key('tab')
    .expect(at(24, 80))
    .key('tab')
    .expect(at(1, 1))
    .key('tab')
    .expect(at(1, 7))
    .host(`${cursorTo(2, 6)}\t`)
    .expect(at(2, 7)),

  scenario('Back-Tab goes to the start of the field, then to the one before', '3.3.2.22', BLOCK)
    .host(FORM + cursorTo(2, 9))
    .key('back-tab')
    .expect(at(2, 7))
    .key('back-tab')
    .expect(at(1, 7))
    .key('back-tab')
    .expect(at(1, 1))
    .key('back-tab')
    .expect(at(24, 80)),

  scenario('ERASE EOL/EOF stops at the field end and tags the field', '3.3.2.8', BLOCK)
    .host(`${field('@', 'abc')}${field('@', 'def')}${cursorTo(1, 3)}${SEND_MODIFIED}`)
    .key('erase-eol-eof')
    .expect({ rows: [' a   def'], ...at(1, 3) })
    .key('send')
    .expect({ sent: `${bufferTo(1, 2)}a${ETX}` }),

  scenario('or at the line end', '3.3.2.8', BLOCK)
    .host(TEXT_AREA + cursorTo(3, 1))
    .key('erase-eol-eof')
    .expect({ rows: { 3: '', 4: 'b' } }),

  scenario('ERASE EOS spares protected text and tags nothing', '3.3.2.10', BLOCK)
    .host(FORM + SEND_MODIFIED + cursorTo(1, 3))
    .key('erase-eos')
    .expect({ rows: [' NAME', ' CITY'], ...at(1, 3) })
    .key('send')
    .expect({ sent: bufferTo(1, 1) + ETX }),

  scenario('ERASE INPUT resets the tags and finds the first input field', '3.3.2.9', BLOCK)
    .host(FORM + SEND_MODIFIED)
    .type('AB')
    .key('tab', 'erase-input')
    .expect({ rows: [' NAME', ' CITY'], ...at(1, 7) })
    .key('send')
    .expect({ sent: bufferTo(1, 1) + ETX }),

  scenario('with no input field it only goes home', '3.3.2.9', BLOCK)
    .host(field('B', 'label'))
    .key('erase-input')
    .expect({ rows: [' label'], ...at(1, 1) }),

  scenario('CLEAR removes the fields', '3.3.2.11', BLOCK)
    .host(FORM)
    .key('clear')
    .type('free')
    .expect({ rows: ['free'] }),

  scenario('inserting uses up the nulls of the field', '3.3.2.29', BLOCK)
    .host(FORM)
    .key('tab', 'ins-char')
    .type('12')
    .expect({ rows: { 2: ' CITY 12OLD' }, status: 'BLOCK MODE INSERT' })
    .type('3')
    .expect({ rows: { 2: ' CITY 12OLD' }, ...at(2, 9), status: FORMAT_CHECK })
    .key('reset')
    .expect({ status: 'BLOCK MODE INSERT' })
    .key('ins-char')
    .type('3')
    .expect({ rows: { 2: ' CITY 123LD' }, status: 'BLOCK MODE' }),

  scenario('it shifts as far as the first null, across lines', '3.3.2.29', BLOCK)
    .host(`${cursorTo(1, 79)}abc${cursorTo(2, 4)}z${cursorTo(1, 79)}`)
    .key('ins-char')
    .type('+')
    .expect({ rows: { 1: /^ {78}\+a$/, 2: 'bc z' } }),

  scenario('the end of the display stops it', '2.9.1.3', { ...BLOCK, scroll: false })
    .host(`${cursorTo(24, 79)}ab${cursorTo(24, 79)}`)
    .key('ins-char')
    .type('+')
    .expect({ status: FORMAT_CHECK, rows: { 1: '', 24: / ab$/ } }),

  scenario('DEL CHAR closes up within the field and the line', '3.3.2.31', BLOCK)
    .host(
      `${field('@', 'abc')}${field('B', 'xy')}${field('@')}${cursorTo(1, 79)}123${cursorTo(1, 2)}`,
    )
    .key('del-char')
    .host(cursorTo(1, 79))
    .key('del-char')
    .expect({ rows: { 1: /^ bc {2}xy +2$/, 2: '3' }, ...at(1, 79) }),

  scenario('INS LINE takes the last null line of the field', '3.3.2.30', BLOCK)
    .host(TEXT_AREA + cursorTo(3, 9))
    .key('ins-line')
    .expect({ rows: ['', '', '', 'a', 'b', 'c', ' end'], ...at(3, 1) })
    .key('down', 'ins-line')
    .expect({ rows: ['', '', '', 'a', 'b', 'c', ' end'], status: FORMAT_CHECK }),

  scenario(
    'unformatted, the bottom line is lost, unless two null lines are at the cursor',
    '3.3.2.30',
    BLOCK,
  )
    .host(`a${cursorTo(23, 1)}y\r\nz${ESC}H`)
    .key('ins-line')
    .expect({ rows: { 1: '', 2: 'a', 24: 'y' } })
    .host(cursorTo(5, 5))
    .key('ins-line')
    .expect({ rows: { 24: 'y' }, ...at(5, 1) }),

  scenario('DEL LINE moves up the rest of the field, and tags it', '3.3.2.32', BLOCK)
    .host(TEXT_AREA + SEND_MODIFIED + cursorTo(3, 9))
    .key('del-line')
    .expect({ rows: ['', '', 'b', '', 'c', '', ' end'], ...at(3, 1) })
    .key('send')
    .expect({ sent: `${bufferTo(3, 1)}${'b'.padEnd(160)}c${ETX}` }),

  scenario('neither works on a line with an attribute', '2.9.1.3', BLOCK)
    .host(field('@', 'text'))
    .key('del-line')
    .expect({ status: FORMAT_CHECK, rows: [' text'] })
    .key('reset', 'ins-line')
    .expect({ status: FORMAT_CHECK, rows: [' text'] }),

  scenario('an attribute keyed in program mode acts once that mode is left', '3.3.2.2', BLOCK)
    .key('prgm-mode', 'attr')
    .expect({ status: 'BLOCK MODE (IN ATTR)' })
    .type('Nsecret')
    .expect({ status: 'BLOCK MODE (PROGRAM)', rows: ['␎secret'] })
    .key('prgm-mode')
    .expect({ status: 'BLOCK MODE', rows: [], cell: { row: 1, col: 2, protected: true } }),

  scenario('program mode can overwrite attributes', '2.2.2', BLOCK)
    .host(`${field('B', 'label')}${ESC}H`)
    .key('prgm-mode', 'x', 'prgm-mode', 'y')
    .expect({ rows: ['xyabel'], status: 'BLOCK MODE' }),

  scenario('a wrong key after ATTR locks, and RESET starts over', '3.3.2.1', BLOCK)
    .key('prgm-mode', 'attr', 'b')
    .expect({ status: 'BLOCK MODE (IN ATTR) LOCK-FORMAT CHECK', rows: [] })
    .key('reset')
    .expect({ status: 'BLOCK MODE (PROGRAM)' }),

  scenario('ATTR disregards MONO', '3.3.2.1', { ...BLOCK, dualCase: false })
    .key('prgm-mode', 'attr', 'b')
    .expect({ status: FORMAT_CHECK }),

  scenario('transparent mode keeps the fields, and bars program mode', '2.1.3.2', BLOCK)
    .host(`${field('L', 'hidden')}${field('B', 'shown')}\x10\x02`)
    .expect({ rows: ['        shown'] })
    .key('prgm-mode')
    .expect({ status: 'BLOCK MODE (XPARENT) LOCK-MODE/SETUP CHECK' }),
];
