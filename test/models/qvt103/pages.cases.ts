import { scenario } from '../../support/scenario.ts';
import { at, inEach, numbered, SET_UP, times, toField } from './support.ts';

const AUTO = '\x1b[=20h';
const SHOW_STATUS = '\x1b[=30l';
const onPage = (number) => ({ status: new RegExp(`PAGE ${number} `) });
const window = (first, last) => ({ rows: { 1: first, 24: last } });

/** The number of the page's last line, as the terminal reports it. */
const LAST_LINE = '\x1b[999H\x1b[6n';
const lastLine = (number) => ({ sent: `\x1b[${number};1R` });

export default [
  scenario('NP and PP turn between two pages, and no further', 'p. 4-24')
    .host(`${SHOW_STATUS}one\x1b[U`)
    .expect({ rows: [], ...onPage(2) })
    .host('\x1b[Htwo\x1b[U')
    .expect({ rows: ['two'], ...onPage(2) })
    .host('\x1b[0V\x1b[V')
    .expect({ rows: ['one'], ...onPage(1) }),
  scenario('with four pages they take a count', 'p. 4-24', { pages: 4 })
    .host(`${SHOW_STATUS}\x1b[2U`)
    .expect(onPage(3))
    .host('\x1b[9U')
    .expect(onPage(4))
    .host('\x1b[2V')
    .expect(onPage(2)),
  ...Object.entries({ 2: 1, 4: 2 }).map(([pages, wide]) =>
    scenario(`${pages} pages are ${wide} at 132 columns`, 'sec. 1', { pages, columns: 132 })
      .host(`${SHOW_STATUS}\x1b[9U`)
      .expect(onPage(wide)),
  ),
  scenario('scrolling and erasing keep to one page', 'set 1')
    .host(`\x1b[Utwo\x1b[V${numbered(26)}`)
    .expect(window('3', '26'))
    .host('\x1b[2J\x1b[U')
    .expect({ rows: ['two'] }),
  ...[false, true].map((editMode) =>
    scenario(`Next Page and Prev Page send nothing, with edit mode ${editMode}`, 'p. 3-11', {
      editMode,
    })
      .host('one')
      .key('next-page')
      .expect({ rows: [] })
      .key('previous-page')
      .expect({ rows: ['one'], sent: '' }),
  ),
  scenario('on a manual page SU and SD lose lines of the region', 'p. 4-23')
    .host(`${numbered(6)}\x1b[2;5r\x1b[3;4H\x1b[S`)
    .expect({ rows: ['1', '3', '4', '5', '', '6'], ...at(3, 4) })
    .host('\x1b[2T')
    .expect({ rows: ['1', '', '', '3', '4', '6'], ...at(3, 4) }),
  scenario('the scroll keys do the same', 'p. 3-11')
    .host('1\r\n2')
    .key('scroll-up')
    .expect({ rows: ['2'], ...at(2, 2) })
    .key('scroll-down')
    .expect({ rows: ['', '2'], sent: '' }),
  scenario('edit mode has no SU, SD or scroll keys', 'p. 4-23', { editMode: true })
    .host('1\x1b[S\x1b[2T')
    .key('scroll-up', 'scroll-down', 'scroll-down')
    .expect({ rows: ['1'] }),
  inEach(['vt131', 'vt100'])('there are no page commands and no Qume modes', 'app. H', (s) =>
    s
      .host(`a\x1b[U\x1b[S\x1b[2T${SHOW_STATUS}${AUTO}\x1b[=30q${LAST_LINE}`)
      .expect({ rows: ['a'], status: '', ...lastLine(24) }),
  ),
  scenario('on an auto page SU and SD erase nothing, and stop at its ends', 'p. 4-23')
    .host(AUTO + numbered(30))
    .expect({ ...window('7', '30'), ...at(24, 3) })
    .host('\x1b[2T')
    .expect(window('5', '28'))
    .host('\x1b[99T')
    .expect(window('1', '24'))
    .host('\x1b[99S\x1b[6n')
    .expect({ ...window('25', ''), sent: '\x1b[30;3R' })
    .key('scroll-down')
    .expect(window('24', '')),
  scenario('they stop at the margins too', 'table 4-5')
    .host(`${AUTO}${numbered(30)}\x1b[3;28r\x1b[99S`)
    .expect(window('5', '28'))
    .host('\x1b[99T')
    .expect(window('3', '26')),
  scenario('an auto page loses its first line only past its bottom', 'set 1')
    .host(`${AUTO}${numbered(49)}\x1b[H`)
    .expect(window('2', '25')),
  scenario('RI brings back the line above the screen', 'set 1')
    .host(`${AUTO}${numbered(26)}\x1b[23A\x1bM`)
    .expect({ ...window('2', '25'), ...at(1, 3) }),
  scenario('NP and PP are ignored on an auto page', 'p. 4-24')
    .host(`${AUTO}a\x1b[U`)
    .key('next-page')
    .expect({ rows: ['a'], ...at(1, 2) }),
  scenario('a change of paging goes to line 1, keeps the data and drops the margins', 'p. 3-45')
    .host(`one\x1b[Utwo\x1b[2;5r${AUTO}`)
    .expect({ rows: ['one'], ...at(1, 1) })
    .host('\x1b[24B')
    .expect({ rows: { 24: 'two' } })
    .host('\x1b[2;5r\x1b[=20l')
    .expect({ rows: ['one'], ...at(1, 1) })
    .host('\x1b[99B')
    .expect(at(24, 1)),
  scenario('edit mode overrides auto page mode', 'set 1')
    .host(`${AUTO}${numbered(26)}\x1b[H\x1b[?10h${LAST_LINE}\x1b[U`)
    .expect({ ...lastLine(24), rows: ['25', '26'] })
    .host(`\x1b[?10l${LAST_LINE}`)
    .expect(lastLine(48)),
  scenario('erasing the screen erases the whole auto page', 'p. 3-46')
    .host(`${AUTO}${numbered(26)}\x1b[2J\x1b[H`)
    .expect({ rows: [] }),
  ...[
    [{ pages: 2 }, 48],
    [{ pages: 4 }, 96],
    [{ pages: 2, columns: 132 }, 24],
    [{ pages: 4, columns: 132 }, 48],
  ].map(([set, lines]) =>
    scenario(`an auto page has ${lines} lines with ${JSON.stringify(set)}`, 'set 1', set)
      .host(AUTO + LAST_LINE)
      .expect(lastLine(lines)),
  ),
  ...[
    ['3635', 65],
    ['65', 65],
    ['3130', 24],
    ['3939', 96],
  ].map(([parameter, lines]) =>
    scenario(`page bottom ${parameter} gives ${lines} lines`, 'p. 3-45', { pages: 4 })
      .host(`${AUTO}\x1b[=3330q\x1b[=${parameter}q${LAST_LINE}`)
      .key(...toField(9, 1))
      .expect({ ...lastLine(lines), status: new RegExp(`PAGE BOTTOM: ${lines}$`) }),
  ),
  scenario('a page bottom beyond the memory gives the default', 'p. 3-45')
    .host(`${AUTO}\x1b[=3330q\x1b[=3635q${LAST_LINE}`)
    .expect(lastLine(48)),
  scenario('page bottom has no effect on a manual page', 'set 9')
    .host(`\x1b[=3330q${LAST_LINE}`)
    .expect(lastLine(24)),
  scenario('the space bar steps page bottom round, and it can be saved', 'p. 3-45')
    .host(AUTO)
    .key(...toField(9, 4), ...times(3, 'space'), 'shift+s')
    .expect({ status: /PAGE BOTTOM: 26$/, stored: { pageBottom: 26 } })
    .key('set-up')
    .host(LAST_LINE)
    .expect(lastLine(26)),
  scenario('a change of width erases every page', 'set 1', { pages: 4 })
    .host('\x1b[Utwo\x1b[?3h\x1b[U')
    .key(SET_UP)
    .expect({ rows: [], ...onPage(2) }),
].flat();
