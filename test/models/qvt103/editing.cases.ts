// The host's editing commands, and what protection means for them.
import { scenario } from '../../support/scenario.ts';
import {
  at,
  bold,
  cell,
  EDITING,
  FORM_MODE,
  inEach,
  numbered,
  SET_UP,
  underlined,
} from './support.ts';

const inEditing = inEach(EDITING);
const SPARE_PROTECTED = `${FORM_MODE}\x1b[6l`;
const FOUR_LINES = `a\r\nb\r\n${bold('P')}\r\nd\x1b[H`;

// prettier-ignore
const FACTORY = {
  transferAll: true, eraseAll: true, fullPage: true, editMode: false, lineTransmit: false,
  spaceCompression: false, printFullScreen: false, transmitImmediate: true, editImmediate: true,
  printFormFeed: true, endOfBlock: 'etx', protectBold: false,
};

export default [
  inEditing('DCH closes up the line', 'p. 4-33', (s) =>
    s
      .host('abcdef\x1b[1;2H\x1b[P')
      .expect({ rows: ['acdef'], ...at(1, 2) })
      .host('\x1b[2P')
      .expect({ rows: ['aef'] })
      .host('\x1b[200P')
      .expect({ rows: ['a'] }),
  ),
  scenario('the blank that DCH makes has the attributes of the last character', 'p. 4-33')
    .host(`\x1b[1;80H${underlined('z')}\r\x1b[P`)
    .expect(cell(1, 80, { char: ' ', underline: true })),
  inEditing('IL and DL move the lines down to the bottom margin', 'p. 4-34', (s) =>
    s
      .host(`${numbered(6)}\x1b[2;5r\x1b[3H\x1b[L`)
      .expect({ rows: ['1', '2', '', '3', '4', '6'] })
      .host('\x1b[2M')
      .expect({ rows: ['1', '2', '4', '', '', '6'] })
      .host('\x1b[99L')
      .expect({ rows: ['1', '2', '', '', '', '6'] }),
  ),
  scenario('IL and DL are ignored outside the region', 'p. 4-34')
    .host(`${numbered(4)}\x1b[2;3r\x1b[L\x1b[M\x1b[4H\x1b[L\x1b[M`)
    .expect({ rows: ['1', '2', '3', '4'] }),
  scenario('the line that DL adds has the attributes of the last that moved', 'p. 4-34')
    .host(`\x1b[24H${underlined('z')}\x1b[H\x1b[M`)
    .expect(cell(23, 1, { char: 'z' }))
    .expect(cell(24, 1, { char: ' ', underline: true })),
  inEditing('IRM inserts, and loses what passes the margin', 'table 4-1', (s) =>
    s
      .host('ab\x1b[1;79Hyz\r\x1b[4hX')
      .expect({ rows: [`Xab${'y'.padStart(77)}`], status: 'INSERT' })
      .host('\x1b[4lY')
      .expect({ rows: [`XYb${'y'.padStart(77)}`], status: '' }),
  ),
  inEach(['vt100'])('there is no DCH, IL, DL or IRM', 'app. H', (s) =>
    s.host('abc\r\x1b[P\x1b[L\x1b[M\x1b[4hX').expect({ rows: ['Xbc'], status: '' }),
  ),
  inEach(['vt100'])('there is no protection and no edit mode', 'app. H', (s) =>
    s
      .host(`${bold('P')}${SPARE_PROTECTED}\x1b[2J\x1b5`)
      .key('edit', 'a')
      .expect({ rows: [], sent: 'a', status: '' }),
  ),
  inEach(['vt100'])('the modes of edit mode and the printer are unknown', 'app. H', (s) =>
    s
      .host('\x1b[1;6;16l\x1b[?10;11;13;19h\x1b[?14;16;18l\x1b[1|\x1b[1}')
      .key(SET_UP, 'shift+s')
      .expect({ stored: FACTORY }),
  ),
  ...[1, 4, 5, 7].map((attribute) =>
    inEditing(`DECPRO ${attribute} protects that attribute, and 0 none`, 'p. 4-31', (s) =>
      s
        .host(`a\x1b[${attribute}mb\x1b[?10h\x1b[${attribute}}`)
        .expect(cell(1, 1, { protected: false }))
        .expect(cell(1, 2, { char: 'b', protected: true }))
        .host('\x1b[}')
        .expect(cell(1, 2, { protected: false })),
    ),
  ),
  scenario('DECPRO 254 protects what has no attribute', 'p. 4-31')
    .host(`a${bold('b')}\x1b[?10h\x1b[254}`)
    .expect(cell(1, 1, { protected: true }))
    .expect(cell(1, 2, { protected: false, bold: true })),
  scenario('protections add up, and one of a mix of attributes is enough', 'set 8')
    .host('\x1b[1}\x1b[5}\x1b[1;4ma\x1b[0;5mb\x1b[0;4mc')
    .expect(cell(1, 1, { protected: true }))
    .expect(cell(1, 2, { protected: true }))
    .expect(cell(1, 3, { protected: false })),
  inEditing('with ERM reset, EL and ED spare protected characters', 'table 4-2', (s) =>
    s
      .host(`a${bold('P')}b\r\nc${bold('Q')}d${SPARE_PROTECTED}\x1b[2K`)
      .expect({ rows: ['aPb', ' Q'] })
      .host('\x1b[2J')
      .expect({ rows: [' P', ' Q'] })
      .host('\x1b[6h\x1b[2J')
      .expect({ rows: [] }),
  ),
  scenario('ERM is set at first', 'set 7')
    .host(`${bold('P')}${FORM_MODE}\x1b[2K`)
    .expect({ rows: [] }),
  scenario('with ERM reset, DCH keeps to its field and leaves a protected one', 'p. 4-33')
    .host(`abc${bold('PQ')}de${SPARE_PROTECTED}\r\x1b[P`)
    .expect({ rows: ['bc PQde'] })
    .host('\x1b[3C\x1b[P')
    .expect({ rows: ['bc PQde'] })
    .host('\x1b[6h\x1b[P')
    .expect({ rows: ['bc Qde'] }),
  scenario('with ERM reset, IRM loses what reaches the next field', 'table 4-1')
    .host(`abc${bold('P')}d${SPARE_PROTECTED}\r\x1b[4hX`)
    .expect({ rows: ['XabPd'] }),
  scenario('with ERM reset, IL loses the line above a protected field', 'p. 4-34')
    .host(`${FOUR_LINES}${SPARE_PROTECTED}\x1b[L`)
    .expect({ rows: ['', 'a', 'P', 'd'] }),
  scenario('with ERM reset, DL adds its line above a protected field', 'p. 4-34')
    .host(`${FOUR_LINES}${SPARE_PROTECTED}\x1b[M`)
    .expect({ rows: ['b', '', 'P', 'd'] }),
  scenario('in interactive mode, protection does not limit DL', 'p. 4-34')
    .host(`${FOUR_LINES}\x1b[1}\x1b[6l\x1b[M`)
    .expect({ rows: ['b', 'P', 'd'] }),
].flat();
