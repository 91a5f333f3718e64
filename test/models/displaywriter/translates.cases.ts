import { scenario } from '../../support/scenario.ts';
import { CMC, EOT, hex, IBM_2741, LC, PRE, receiving, sending, TTY, UC } from './support.ts';

const FIG_27 =
  'z0A t10 x11 n12 u13 e14 d15 k16 c17 l18 h19 b1B m21 v23 r25 i26 a27 o28 s29 w2B j30 g31 f33 p34 q36 y39';

const fixedCorrespondence = [
  ...FIG_27.split(' ').map((row) => [row[0] + row[0].toUpperCase(), hex(row.slice(1))]),
  ['-_', hex('3B')],
].flatMap(([pair, code]) => [
  sending(scenario(`${pair} is sent in lower and upper case`, 'fig. 27', IBM_2741))
    .type(pair + pair[0])
    .expect({ sent: code + UC + code + LC + code }),
  receiving(scenario(`${pair} is received in lower and upper case`, 'fig. 27', IBM_2741))
    .host(code + UC + code + LC + code)
    .expect({ rows: [pair + pair[0]] }),
]);

const KEYBOARD_1 = `1!01 2@02 3#03 5%04 7&05 6¢06 8*07 4$08 0)09 9(0B ½¼20 '"24 =+32 ;:35 /?38`;

const variableCorrespondence = [
  ...KEYBOARD_1.split(' ').map((row) => [row.slice(0, 2), '', hex(row.slice(2))]),
  ...['²³04', '][05', '§¶06', '±°07'].map((row) => [row.slice(0, 2), PRE, hex(row.slice(2))]),
].flatMap(([pair, prefix, code]) => [
  sending(scenario(`keyboard 1 sends ${pair}`, 'fig. 28', IBM_2741))
    .type(pair)
    .expect({ sent: prefix + code + prefix + UC + code }),
  receiving(scenario(`keyboard 1 receives ${pair}`, 'fig. 28', IBM_2741))
    .host(prefix + code + prefix + UC + code)
    .expect({ rows: [pair] }),
]);

// Codes 01, 02, 06 and 20 in each case, then 7-bit 21 3C 40 5B 5C 5D 5E 60 7C 7E.
const otherKeyboards = [
  [2, '1!2@6¢½¼', '!▒@▒¼▒¢▒½▒'],
  [3, '1±2@6¢½¼', '▒▒@▒¼▒¢±½▒'],
  [4, '][2@6¢!°', '!▒@[▒]¢▒▒°'],
  [5, '1±2@6¢!°', '!▒@▒▒▒¢±▒°'],
  [6, '][2¶6§!°', '!§▒[▒]▒▒▒°'],
  [7, '1°2¶6§][', '▒§▒[▒]▒▒▒°'],
  [8, '1°2¶6§½¼', '▒§▒▒¼▒▒▒½°'],
  [19, '1±2@6¢½¼', '▒▒@▒¼▒¢±½▒'],
  [36, '1!2@6¢½¼', '!▒@▒¼▒¢▒½▒'],
  [67, '1!2"6&µ#', '!<@[½]µ±#°'],
  [68, '1±2@6¥°*', '±▒@£¥°▒▒▒▒'],
  [102, '1!2@6^[]', '!<@[▒]^▒▒▒'],
  [103, '1!2@6^[]', '!<@[\\]^`|~'],
  [119, '1!2@6£½¼', '!§@[¼]£±½°'],
].flatMap(([keyboardId, graphics, sevenBit]) => [
  sending(
    scenario(`keyboard ${keyboardId} sends ${graphics}`, 'fig. 28', { ...IBM_2741, keyboardId }),
  )
    .type(graphics)
    .expect({ sent: hex('01 0E 01 3E 02 0E 02 3E 06 0E 06 3E 20 0E 20') }),
  scenario(`keyboard ${keyboardId} receives ${sevenBit}`, 'fig. 31', { ...TTY, keyboardId })
    .host('!<@[\\]^`|~')
    .expect({ rows: [sevenBit] }),
]);

const fixedSevenBit = [
  [0x2c, ',-./0123456789:'],
  [0x3f, '?'],
  [0x41, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  [0x5f, '_'],
  [0x61, 'abcdefghijklmnopqrstuvwxyz'],
].flatMap(([first, graphics]) =>
  Array.from(graphics, (graphic, index) =>
    scenario(`${graphic} is ${(first + index).toString(16)} each way`, 'fig. 30', TTY)
      .type(graphic)
      .host(String.fromCharCode(first + index))
      .expect({ sent: String.fromCharCode(first + index), rows: [graphic + graphic] }),
  ),
);

// The control, as keyed or as a document holds it, and what it sends in CMC, 2741 and TTY mode.
// prettier-ignore
const FIG_25 = [
  ['HT', 'tab', '3D', '3D', '09'],
  ['RNL', 'required-return', '0E 2D 0F', '0E 2D 0F', '0D 0A'],
  ['DEL', 'ctrl+backspace', '2F', '', '7F'],
  ['SPS', 'half-index-up', '0C', '', ''],
  ['RPT', 'repeat', '0E 2C', '', ''],
  ['FF', 'page-end', '0E 3C 0F', '0E 3C 0F', '0C'],
  ['CR', 'ctrl+return', '2D 0F', '2D 0F', '0D'],
  ['NL', 'return', '2D 0F', '2D 0F', '0D 0A'],
  ['BS', 'backspace', '0E 2E', '0E 2E', '08'],
  ['UBS', { text: '⇠' }, '0E 2A', '', ''],
  ['IRS', 'ctrl+j', '2D 0F', '2D 0F', '1E'],
  ['WUS', 'word-und', '3A', '', ''],
  ['LF', 'index', '1D', '2D 0F', '0A'],
  ['SW', 'switch', '1E', '', ''],
  ['STP', 'stop', '1A', '', '07'],
  ['IRT', 'index-return', '0E 1D 0F', '0E 2D 0F', '0D 0A'],
  ['NBS', { text: '⇐' }, '0E 3A', '0E 2E', '08'],
  ['EOT', 'ctrl+d', '0F', '0F', '04'],
  ['SBS', 'half-index-down', '0D', '', ''],
  ['IT', 'required-tab', '0E 3D', '0E 3D', '09'],
  ['RFF', 'required-page-end', '0E 3C 0F', '0E 3C 0F', '0C'],
  ['SP', 'space', '00', '00', '20'],
  ['RSP', 'required-space', '3C', '00', '20'],
  ['RQD HYP', '-', '2A', '3B', '2D'],
  ['SYL HYP', 'syllable-hyphen', '3B', '3B', '2D'],
  ['NSP', { text: '\u2007' }, '00', '00', '20'],
  ['an invalid graphic', { text: '😀' }, '0E 3B', '0E 3B', '1A'],
  ...Object.entries({
    NUL: 'space 00', SOH: 'a 01', STX: 'b 02', ETX: 'c 03', ENQ: 'e 05', ACK: 'f 06', VT: 'k 0B',
    SO: 'n 0E', SI: 'o 0F', DLE: 'p 10', DC1: 'q 11', DC2: 'r 12', DC3: 's 13', DC4: 't 14',
    NAK: 'u 15', SYN: 'v 16', ETB: 'w 17', CAN: 'x 18', EM: 'y 19', SUB: 'z 1A', ESC: '± 1B',
    IFS: 'm 1C', IGS: '] 1D', IUS: '½ 1F',
  }).map(([name, row]) => [name, `ctrl+${row.split(' ')[0]}`, '', '', row.slice(-2)]),
];

const transmitted = FIG_25.flatMap(([name, keyed, cmc, as2741, tty]) =>
  [
    ['CMC', CMC, cmc],
    ['2741', IBM_2741, as2741],
    ['2741 with Send All Codes', { ...IBM_2741, sendAllCodes: true }, name === 'SW' ? '' : cmc],
    ['TTY', TTY, tty],
  ].map(([mode, set, codes]) => {
    const start = sending(
      scenario(`${name} sends ${codes || 'nothing'} in ${mode}`, 'fig. 25', set),
    );
    if (keyed.text) start.document('d', keyed.text).key('doc-send').type('d\r\r');
    else start.key(keyed);
    return start.expect({ sent: hex(codes) });
  }),
);

// The code with its shift, and what is recorded in CMC and in 2741 mode.
// prettier-ignore
const FIG_26 = [
  ['00', ' '], ['0E 00', ' '], ['0C', '⤒'], ['0E 0C', '\x1a'], ['0D', '⤓'], ['0E 0D', '\x1a'],
  ['0E', ''], ['0E 0E', ''], ['0F', ''], ['0E 0F', ''], ['1A', '\x07'], ['0E 1A', '\x1a'],
  ['1C', '\x1a', ''], ['0E 1C', '\x1a', ''], ['1D', '␊'], ['0E 1D', '↲', '␊'], ['1E', '⇄'],
  ['0E 1E', '\x1a'], ['1F', ''], ['0E 1F', ''], ['2A', '-'], ['0E 2A', '⇠'], ['2C', '\x1a', ''],
  ['0E 2C', '⟳', ''], ['2D', '\n'], ['0E 2D', '↵', '\n'], ['2E', '\b'], ['0E 2E', '\b'], ['2F', ''],
  ['0E 2F', '\x1a'], ['3A', '⎁'], ['0E 3A', '⇐'], ['3C', '\u00a0'], ['0E 3C', '\f'], ['3D', '\t'],
  ['0E 3D', '⇥', '\t'], ['3E', ''], ['0E 3E', ''], ['3F', '\x1a'], ['0E 3F', '\x1a'],
];

const recording = (builder) => builder.key('history-store').type('log\r');

const receivedControls = FIG_26.flatMap(([codes, cmc, as2741 = cmc]) =>
  [
    [CMC, cmc],
    [IBM_2741, as2741],
  ].map(([set, log]) =>
    recording(receiving(scenario(`${set.protocol} receives ${codes}`, 'fig. 26', set)))
      .host(hex(codes))
      .expect({ documents: { log } }),
  ),
);

const receivedSevenBit = [...Array(0x21).keys(), 0x7f].map((code) => {
  const character = String.fromCharCode(code);
  const recorded = { 0x00: '', 0x0a: '␊', 0x0d: '␍', 0x7f: '' }[code] ?? character;
  return recording(scenario(`TTY receives ${code.toString(16)}`, 'fig. 29', TTY))
    .host(`a${character}b`)
    .expect({ documents: { log: `a${recorded}b` }, sent: '' });
});

export default [
  ...fixedCorrespondence,
  ...variableCorrespondence,
  ...otherKeyboards,
  ...fixedSevenBit,
  ...transmitted,
  ...receivedControls,
  ...receivedSevenBit,
  sending(scenario('space, period and comma need no shift', 'fig. 28', IBM_2741))
    .type('A., a., ')
    .expect({ sent: hex('0E 27 22 37 00 3E 27 22 37 00') }),
  sending(scenario('a prefix goes in lower case', 'fig. 25', IBM_2741))
    .type('A³')
    .expect({ sent: hex('0E 27 3E 1F 0E 04') }),
  receiving(
    scenario('a blank box is received as an underscore', 'fig. 28', { ...CMC, keyboardId: 2 }),
  )
    .host(PRE + hex('04 04') + EOT)
    .expect({ rows: ['_5'] }),
  scenario('keyboard 1 has its own graphics at nine ASCII codes', 'fig. 31', TTY)
    .type('§¶¼¢±²½³°')
    .host('<>\\^`{|}~!"#$%&\'()*+;=@[]')
    .expect({ sent: '<>\\^`{|}~', rows: ['§¶¼¢±²½³°§¶¼¢±²½³°!"#$%&\'()*+;=@[]'] }),
  scenario('an ASCII character on no cap is typed by the key that sends it', 'fig. 31', TTY)
    .type('<|')
    .expect({ sent: '<|', rows: ['§½'] }),
  scenario('Control gives the codes of the remaining keys', 'fig. 4', TTY)
    .key('ctrl+g', 'ctrl+h', 'ctrl+i', 'ctrl+l', 'ctrl+index', 'esc')
    .expect({ sent: '\x07\b\t\f\n\x1b' }),
  scenario('an 88-character keyboard has four invalid keys', 'app. A', { ...TTY, keyboardId: 2 })
    .key('blank-04', 'blank-05', 'blank-06', 'blank-07')
    .expect({ sent: '', bells: 4 }),
];
