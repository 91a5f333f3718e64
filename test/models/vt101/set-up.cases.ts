import { scenario } from '../../support/scenario.ts';

const at = (row, col) => ({ cursor: { row, col } });
const times = (count, key) => Array(count).fill(key);
const pageB = (name, place, set) => scenario(name, place, set).key('set-up', '5');
const EVERY_8 = '        T'.padEnd(9) + '       T'.repeat(8);

/** Every switch at 0, and what it is at 1, in the order of fig. 2-8. */
const SWITCHES = [
  ['smoothScroll', false, true],
  ['autoRepeat', false, true],
  ['reverseScreen', false, true],
  ['cursor', 'underline', 'block'],
  ['marginBell', false, true],
  ['keyclick', false, true],
  ['mode', 'vt52', 'ansi'],
  ['autoXonXoff', false, true],
  ['characterSet', 'us', 'uk'],
  ['autoWrap', false, true],
  ['newLine', false, true],
  ['interlace', false, true],
  ['receiveParity', 'ignore', 'check'],
  ['wpsTerminal', false, true],
  ['localEcho', false, true],
  ['power', 60, 50],
];
const ALL_ZERO = Object.fromEntries(SWITCHES.map(([name, zero]) => [name, zero]));

function switchesWith(one) {
  const bits = SWITCHES.map((_, index) => (index === one ? 1 : 0)).join('');
  return new RegExp(
    `^${bits
      .match(/..../g)
      .map((four, i) => `${i + 1} ${four}`)
      .join('  ')} `,
  );
}

export default [
  scenario('SET-UP A shows the tabs over a ruler, and gives the screen back', 'fig. 2-5')
    .host('kept')
    .key('set-up')
    .expect({
      rows: {
        1: 'SET-UP A',
        2: 'SET-UP A',
        3: 'TO EXIT PRESS "SET-UP"',
        23: EVERY_8,
        24: '1234567890'.repeat(8),
      },
      ...at(23, 1),
    })
    .key('x', 'set-up')
    .expect({ rows: ['kept'], ...at(1, 5), sent: '' }),
  pageB('SET-UP B as the manual shows it', 'fig. B-1', {
    ...ALL_ZERO,
    smoothScroll: true,
    cursor: 'block',
    autoXonXoff: true,
    receiveParity: 'check',
    dataParity: '7S',
  })
    .expect({
      rows: { 1: 'SET-UP B', 24: /^1 1001 +2 0001 +3 0000 +4 1000 +P=7S +T= 9600 +R= 9600$/ },
    })
    .key('5')
    .expect({ rows: { 1: 'SET-UP A' } }),
  scenario('the arrows, TAB, space and RETURN move the cursor', 'ch. 2')
    .key('set-up', 'left', 'tab', 'right', 'space', 'space', 'left')
    .expect(at(23, 11))
    .key('return')
    .expect(at(23, 1)),
  scenario('2 sets and clears a tab, 3 clears all, SHIFT T sets every eighth', 'ch. 2')
    .key('set-up', '3', 'space', 'space', '2', 'space', '2', 'left', '2')
    .expect({ rows: { 23: '   T' } })
    .key('set-up')
    .host('\t')
    .expect(at(1, 4))
    .key('set-up', 'shift+t')
    .expect({ rows: { 23: EVERY_8 } }),
  scenario('9 changes the columns and loses the screen', 'ch. 2')
    .host('lost')
    .key('set-up', '9')
    .expect({ rows: { 14: '1234567890'.repeat(14).slice(0, 132) }, ...at(13, 1) })
    .key('set-up')
    .expect({ rows: Array(14).fill('') }),
  ...[[], ['5']].map((page) =>
    scenario(`4 goes off line and on line in SET-UP ${page.length ? 'B' : 'A'}`, 'ch. 2')
      .key('set-up', ...page, '4')
      .expect({ status: 'OFF LINE', signals: { dtr: false } })
      .key('4')
      .expect({ status: 'ON LINE', signals: { dtr: true } }),
  ),
  scenario('the up and down arrows change the brightness', 'ch. 2', { brightness: 10 })
    .key('set-up', 'up', 'up', 'up', '5', 'down', 'shift+s')
    .expect({ stored: { brightness: 12 } }),
  pageB('the keys of SET-UP A do nothing in B', 'ch. 1', { tabStops: '5' })
    .key('2', '3', '9', 'shift+t', 'shift+s')
    .expect({ stored: { tabStops: '5', columns: 80 } }),
  scenario('the keys of SET-UP B do nothing in A', 'ch. 1')
    .key('set-up', 'right', 'right', '6', '7', '8', 'shift+p', 'shift+a', 'shift+s')
    .expect({
      stored: { smoothScroll: false, speed: 9600, receiveSpeed: 'same', dataParity: '8N' },
    }),

  ...SWITCHES.map(([name, , one], index) =>
    pageB(`6 flips ${name}`, `switch ${(index >> 2) + 1}-${(index % 4) + 1}`, ALL_ZERO)
      .key(...times(index >> 2, 'tab'), ...times(2 + (index % 4), 'right'), '6')
      .expect({ rows: { 24: switchesWith(index) } })
      .key('shift+s')
      .expect({ stored: { ...ALL_ZERO, [name]: one } }),
  ),
  ...Object.entries({
    '[?4h': 0,
    '[?8h': 1,
    '[?5h': 2,
    '(A': 8,
    '[?7h': 9,
    '[20h': 10,
    '[?9h': 11,
  }).map(([sequence, index]) =>
    scenario(
      `SET-UP B shows the host's ESC ${sequence}, which is not stored`,
      'table 4-3',
      ALL_ZERO,
    )
      .host(`\x1b<\x1b${sequence}\x1b[?2l`)
      .key('set-up', '5')
      .expect({ rows: { 24: switchesWith(index) }, stored: ALL_ZERO }),
  ),
  scenario('the cursor switch changes the attribute that is on the screen', 'p. 4-24')
    .host('\x1b[7mx')
    .key('set-up', '5', ...times(5, 'right'), '6', 'set-up')
    .expect({ cell: { row: 1, col: 1, underline: true, reverse: false } }),
  pageB('switch 3-1 takes effect at once', 'switch 3-1')
    .key('tab', 'tab', 'right', 'right', '6', 'set-up')
    .host('#')
    .expect({ rows: ['£'] }),
  ...Object.entries({ 7: ['T=', 'R= 9600'], 8: ['R=', 'T= 9600'] }).map(([key, [own, other]]) =>
    [
      19200, 50, 75, 110, 134.5, 150, 200, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 9600,
    ].reduce(
      (steps, speed) =>
        steps
          .key(key)
          .expect({ rows: { 24: new RegExp(`(?=.*${other})(?=.*${own} *${speed}( |$))`) } }),
      pageB(`${key} steps through the speeds of one direction`, 'tables 2-5 and 2-6'),
    ),
  ),
  ['7M', '7S', '7O', '7E', '7N', '8O', '8E', '8N'].reduce(
    (steps, bits) => steps.key('shift+p').expect({ rows: { 24: new RegExp(`P=${bits}`) } }),
    pageB('SHIFT P steps through the data and parity bits', 'table 2-4'),
  ),

  pageB('the answerback is typed between delimiters', 'fig. 2-11')
    .key('shift+a')
    .expect({ rows: { 23: 'A=' } })
    .type('/S40\r')
    .expect({ rows: { 23: 'A=/S40◆' } })
    .type('/')
    .expect({ rows: { 23: '' } })
    .key('set-up')
    .host('\x05')
    .expect({ sent: 'S40\r' }),
  pageB('the twentieth character ends the answerback', 'ch. 2')
    .key('shift+a')
    .type('/abcdefghijklmnopqrstu')
    .key('set-up', 'ctrl+break')
    .expect({ sent: 'abcdefghijklmnopqrst' }),
  pageB('two delimiters clear the answerback', 'ch. 2', { answerback: 'OLD' })
    .key('shift+a')
    .type('//')
    .key('set-up')
    .host('\x05')
    .expect({ sent: '' }),

  scenario('a store shows Wait and then SET-UP A, and keeps the screen', 'ch. 2')
    .host('kept')
    .key('set-up', '3', '5', 'shift+s')
    .expect({ rows: { 1: 'SET-UP A' }, stored: { tabStops: '' } })
    .key('set-up')
    .expect({ rows: ['kept'] }),
  scenario('a recall brings back the stored features and erases the screen', 'ch. 2')
    .host('lost')
    .key('set-up', '3', 'shift+r')
    .expect({ rows: { 1: 'SET-UP A', 23: EVERY_8 } })
    .key('set-up')
    .expect({ rows: [] }),
  scenario('the default is off line, with no answerback, and is not stored', 'ch. 2', {
    answerback: 'ID',
    columns: 132,
    tabStops: '',
  })
    .host('lost')
    .key('set-up', 'shift+d')
    .expect({
      status: 'OFF LINE',
      rows: { 1: 'SET-UP A', 23: EVERY_8 },
      stored: { answerback: 'ID', online: true },
    })
    .key('4', 'set-up')
    .host('\x05')
    .expect({ rows: [], sent: '' }),
  scenario('0 resets to what was stored, and leaves SET-UP', 'ch. 2')
    .host('lost')
    .key('set-up', '9', 'shift+s', '9', '4', '0')
    .expect({ rows: Array(14).fill(''), status: 'ON LINE', bells: 1 })
    .host('\x1b[99;200H')
    .expect(at(14, 132)),
];
