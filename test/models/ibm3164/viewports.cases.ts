import { scenario } from '../../support/scenario.ts';
import {
  at,
  blanks,
  cursor,
  ETX,
  extended,
  hostPartition,
  INAPPLICABLE,
  INVALID,
  no,
  NO_ERROR,
  PAGES,
  partitions,
  READ_STATUS,
  sent,
  status,
  TWO_VIEWPORTS,
  TYPE_2,
  TYPE_8,
  viewports,
} from './spelling.ts';

const LONG = partitions([30, 80, 1]);
const WIDE = partitions([24, 100, 1]);
const numbered = (count) =>
  Array.from({ length: count }, (_, i) => `${hostPartition(i + 1)}${i + 1}`).join('');

export default [
  scenario('the worked example of type 2', 'ch. 5, Create Viewport')
    .host(`old${TYPE_2}${numbered(2)}`)
    .expect({ rows: { 1: '1', 11: '2' }, ...cursor(1, 2) }),
  scenario('the worked example of type 8', 'ch. 5, Create Viewport')
    .host(`${TYPE_8}${numbered(3)}${'x'.repeat(29)}`)
    .expect({ rows: { 1: '1', 11: `2${blanks(50)}3${'x'.repeat(28)}`, 12: `${blanks(51)}x` } }),
  scenario('the worked example of pages', 'ch. 5, Create Partition/Page')
    .host(`${TYPE_2}${PAGES}\x1by${extended(20, 100)}\x1b5`)
    .expect({ sent: `\x1by 3#C${ETX}`, ...cursor(10, 80) })
    .host(`${hostPartition(2)}\x1bpD${at(15, 80)}`, READ_STATUS)
    .expect(NO_ERROR),
  ...[
    [1, [[24, 80]], { 1: '1' }],
    [
      3,
      [
        [5, 80],
        [7, 80],
        [12, 80],
      ],
      { 1: '1', 6: '2', 13: '3' },
    ],
    [
      4,
      [
        [24, 30],
        [24, 49],
      ],
      { 1: `1${blanks(30)}2` },
    ],
    [
      5,
      [
        [24, 30],
        [4, 49],
        [20, 49],
      ],
      { 1: `1${blanks(30)}2`, 5: `${blanks(31)}3` },
    ],
    [
      6,
      [
        [4, 30],
        [20, 30],
        [24, 49],
      ],
      { 1: `1${blanks(30)}3`, 5: '2' },
    ],
    [
      7,
      [
        [4, 30],
        [4, 49],
        [20, 80],
      ],
      { 1: `1${blanks(30)}2`, 5: '3' },
    ],
  ].map(([type, sizes, rows]) =>
    scenario(`viewport type ${type}`, no(8))
      .host(viewports(type, ...sizes) + numbered(sizes.length), READ_STATUS)
      .expect({ rows, ...NO_ERROR }),
  ),
  scenario('a full list of viewports may end as the table gives it', no(8))
    .host(`${TYPE_2.slice(0, -1)}0${numbered(2)}`)
    .expect({ rows: { 11: '2' } }),
  ...Object.entries({
    'viewports that are too deep': viewports(2, [10, 80], [15, 80]),
    'no column between viewports': viewports(4, [24, 40], [24, 40]),
    'too few viewports': viewports(3, [10, 80], [14, 80]),
    'viewport type 9': viewports(9, [24, 80]),
    'a page smaller than its viewport': partitions([23, 80, 1]),
    'five pages': partitions([24, 80, 5]),
    '97 rows of 80': partitions([97, 80, 1]),
    'a page 256 wide': partitions([24, 256, 1]),
    'a partition with no viewport': partitions([24, 80, 1], [24, 80, 1]),
    'a partition that is not there': hostPartition(2),
    'a page that is not there': '\x1b pB',
    'a window off the page': `\x1br${extended(2, 1)}`,
  }).map(([what, command]) =>
    scenario(`invalid: ${what}`, 'ch. 5, commands 8 to 16')
      .host(`kept${command}`, READ_STATUS)
      .expect({ rows: ['kept'], ...INVALID }),
  ),
  scenario('the buffer holds 96 rows, or four pages of 24', no(9))
    .host(`old${partitions([96, 80, 1])}${partitions([24, 80, 4])}`, READ_STATUS)
    .expect({ rows: [], ...NO_ERROR }),

  scenario('the host writes in one partition while the operator types in another', no(10))
    .host(TWO_VIEWPORTS + hostPartition(2))
    .type('me')
    .host('you')
    .type('!')
    .expect({ rows: { 1: 'me!', 11: 'you' }, ...cursor(1, 4) }),
  scenario('a viewport scrolls by itself', no(10))
    .host(`${TWO_VIEWPORTS}a\rb${hostPartition(2)}c${hostPartition(1)}${at(10, 1)}\n`)
    .expect({ rows: { 1: 'b', 10: '', 11: 'c' } }),
  scenario('the host writes to a page that does not show', no('11 and 13'))
    .host(`${partitions([24, 80, 2])}one\x1bpBtwo`)
    .expect({ rows: ['one'] })
    .host('\x1b pB')
    .expect({ rows: ['two'], status: /P\.2/ }),
  scenario('the cursor goes to its place in the active partition', no(12))
    .host(`${TWO_VIEWPORTS}${hostPartition(2)}${at(2, 5)}\x1b!qB`)
    .expect({ ...cursor(12, 5), status: /\(002,005\)/ }),
  scenario('Jump Partition goes round the viewports', no(14))
    .host(`${TYPE_8}\x1b"A`)
    .expect(cursor(11, 1))
    .key('jump')
    .expect(cursor(11, 52))
    .key('jump')
    .expect(cursor(1, 1)),
  scenario('Jump Page goes round the pages', no(15))
    .host(`${partitions([24, 80, 3])}\x1b!A`)
    .expect(status(/P\.2/))
    .key('page', 'page')
    .expect(status(/P\.1/)),
  scenario('a read names its partition and page when they change', no('10 and 11'))
    .host(`${TYPE_2}${PAGES}a\x1b!8`)
    .expect(sent(`a${ETX}`))
    .host(`${hostPartition(2)}\x1bpCb\x1b!8`)
    .expect(sent(`\x1b qB\x1bpCb${ETX}`))
    .host('\x1b!8')
    .expect(sent(`b${ETX}`)),
  scenario('a send names its partition and page when they change', no('12 and 13'))
    .host(TYPE_2 + PAGES)
    .key('jump', 'page')
    .type('b')
    .key('send-line')
    .expect(sent(`\x1b!qB\x1b pBb${ETX}`))
    .key('f1', 'jump', 'f1')
    .expect(sent(`\x1ba${ETX}\x1b!qA\x1ba${ETX}`)),
  scenario('viewport type 1 names no page', no(13))
    .host(partitions([24, 80, 2]))
    .key('page')
    .type('b')
    .key('send-line')
    .expect(sent(`b${ETX}`)),

  scenario('Set Window Position drags the cursor along', no(16))
    .host(`${partitions([30, 100, 1])}${at(4, 6)}here\x1bH\x1br${extended(4, 6)}`)
    .expect({ rows: ['here'], ...cursor(1, 1), status: /\(004,006\)/ }),
  scenario('Window Down and Up move a row; the cursor keeps its place on the page', no('17 and 18'))
    .host(`${LONG}a\rb\x1b B`)
    .expect({ rows: ['b'], ...cursor(1, 2) })
    .host('\x1b A')
    .expect({ rows: ['a', 'b'], ...cursor(2, 2) })
    .host('\x1b A', READ_STATUS)
    .expect(INAPPLICABLE),
  scenario('Window Right and Left move a column', no('19 and 20'))
    .host(`${WIDE}abc\x1b C`)
    .expect({ rows: ['bc'], ...cursor(1, 3) })
    .host('\x1b D')
    .expect({ rows: ['abc'] }),
  scenario('the window keys sound the alarm at the edge of the page', 'ch. 3, Up/Down keys')
    .host(`${partitions([25, 81, 1])}ab\rcd`)
    .key('window-down', 'window-right')
    .expect({ rows: ['d'], bells: 0 })
    .key('window-down', 'window-right', 'window-up', 'window-left')
    .expect({ rows: ['ab', 'cd'], bells: 2 })
    .key('window-up', 'window-left')
    .expect({ bells: 2 }),
  scenario(
    'on a page that fits, Up and Down do nothing, and Left and Right are at its edge',
    'ch. 3, Up/Down keys',
  )
    .key('window-up', 'window-down')
    .expect({ bells: 0 })
    .key('window-left', 'window-right')
    .expect({ bells: 2 }),
  scenario('line feeds move the window before the page scrolls', 'ch. 5, Using the Window commands')
    .host(`${LONG}top${'\r'.repeat(29)}end`)
    .expect({ rows: { 1: '', 24: 'end' } })
    .key('home')
    .expect({ rows: ['top'] }),
  scenario('typing past the edge moves the window', 'ch. 5, Using the Window commands')
    .host(`${WIDE}abc${at(1, 80)}`)
    .type('xy')
    .expect({ rows: [`c${blanks(76)}xy`], ...cursor(1, 80) }),
  scenario(
    'the buffer address moves no window until Insert Cursor',
    'ch. 5, Using the Window commands',
  )
    .host(`${LONG}top\x1bx${extended(30, 1)}end`)
    .expect({ rows: ['top'] })
    .host('\x1bZ')
    .expect({ rows: { 1: '', 24: 'end' }, ...cursor(24, 4) }),
  scenario('the cursor keys wrap within the window', 'ch. 5, Using the Window commands')
    .host(`${partitions([30, 100, 1])}top`)
    .key('home', 'left')
    .expect({ rows: ['top'], ...cursor(24, 80) })
    .key('down', 'right')
    .expect({ rows: ['top'], ...cursor(2, 1) }),
  scenario('Clear Page, Clear Partition and Clear All reach ever further', no('38 to 40'))
    .host(`${TYPE_2}${PAGES}a${hostPartition(2)}b\x1bpBc\x1bL`)
    .expect({ rows: { 1: 'a', 11: 'b' } })
    .host('\x1b L')
    .expect({ rows: ['a'] })
    .host('d\x1b!L')
    .key('jump', 'page')
    .expect({ rows: [], ...cursor(11, 1) }),
];
