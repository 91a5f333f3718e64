import { at, cursorAt } from '../ibm/data-stream.ts';
import { ENTRIES, ENTRY_COL, type Booking, type EntryName, type Sailing } from './bookings.ts';
import * as stream from './data-stream.ts';
import { colored, field, graphics, PROTECTED, type Color } from './data-stream.ts';

const FORM_ROWS = 17;
export const LIST_ROWS = 11;

const FERRY = `
........................
..........##..##........
..........##..##........
..........##..##........
......#############.....
......#.#.#.#.#.#.#.....
....#################...
....#.#.#.#.#.#.#.#.#...
########################
.######################.
..####################..
...###################..
........................
.##...##...##...##...##.
#..###..###..###..###..#
........................
`;

const STRIPES: readonly Color[] = ['red', 'yellow', 'green', 'turquoise', 'magenta'];

const KEYS = [
  ['Send', 'Book'],
  ['Tab', 'Next field'],
  ['Jump', 'Timetable'],
  ['F1', 'Help'],
  ['F3', 'Start again'],
];

export const HELP = 'Jump goes to the list. Ctrl+arrows move its window, and Page turns it.';

const FORM = stream.selectPage(1, 1);
const LABEL = field({ ink: 'turquoise', rules: PROTECTED });
/** Protected and numeric, so that the cursor skips on from a full entry. */
const SKIP = field({ ink: 'turquoise', rules: PROTECTED | stream.NUMERIC });

export const LAYOUT = stream.splitScreen(FORM_ROWS, LIST_ROWS) + stream.loadPicture(FERRY);

function banner(): string {
  const title = `  ${stream.alternates('ABC')} KEYCLICK FERRIES`;
  const stripes = STRIPES.map((color) => colored(color, graphics('p'.repeat(16))));
  return (
    at(1, 1) +
    stream.DOUBLE_SIZE +
    colored('white', title, 'blue') +
    colored('yellow', 'Bookings  '.padStart(18), 'blue') +
    stripes.join('')
  );
}

function frame(top: number, bottom: number): string {
  const rule = 'q'.repeat(74);
  let sides = '';
  for (let row = top + 1; row < bottom; row++) sides += `${at(row, 3)}x${at(row, 78)}x`;
  return colored('blue', graphics(`${at(top, 3)}l${rule}k${sides}${at(bottom, 3)}m${rule}j`));
}

/** The entries with what they hold. One that must be entered counts as entered once it has text. */
export function entries(booking: Booking): string {
  const drawn = ENTRIES.map(({ name, row, width, style }) => {
    const rules =
      (style.rules ?? 0) | (name === 'passenger' && booking[name] ? stream.MODIFIED : 0);
    const text = name === 'seats' && booking[name] ? booking[name].padStart(width) : booking[name];
    const start = at(row, ENTRY_COL - 1) + field({ ...style, rules });
    return `${start}${at(row, ENTRY_COL + width)}${SKIP}${at(row, ENTRY_COL)}\x1bI${start}${text}`;
  });
  return FORM + drawn.join('');
}

export function form(booking: Booking): string {
  const labels = ENTRIES.map(
    ({ row, label, hint }) => at(row, 6) + label + at(row, 48) + colored('magenta', hint),
  );
  const keys = KEYS.map(([key, job]) => `${colored('white', ` ${key} `, 'blue')} ${job}  `);
  return (
    `${FORM}${at(1, 1)}\x1bL${banner()}${at(4, 1)}${LABEL}${frame(4, 14)}` +
    `${labels.join('')}${at(16, 3)}${keys.join('')}${entries(booking)}`
  );
}

export const notice = (color: Color, text: string): string =>
  FORM + at(15, 4) + colored(color, text.padEnd(75));

export function routeOf(sailing: Sailing | undefined): string {
  const text = sailing ? `${sailing.departs}  ${sailing.route}` : 'No such sailing';
  return FORM + at(8, ENTRY_COL) + colored(sailing ? 'white' : 'red', text.padEnd(40));
}

export function cursorTo(name: EntryName): string {
  const { row } = ENTRIES.find((entry) => entry.name === name) ?? ENTRIES[0];
  return FORM + cursorAt(row, ENTRY_COL) + stream.selectActivePartition(1);
}

/** A page of the lower viewport. All of it is one protected field. */
function listPage(page: number, heading: string, lines: string[]): string {
  const bar = colored('turquoise', heading.padEnd(80), 'black', stream.REVERSE);
  const rows = lines.map((line, index) => at(index + 2, 3) + line);
  const guard = at(2, 1) + field({ ink: 'green', rules: PROTECTED });
  return `${stream.selectPage(2, page)}${at(1, 1)}\x1bL${guard}${at(1, 1)}${bar}${rows.join('')}`;
}

export function timetable(sailings: readonly Sailing[]): string {
  const lines = sailings.map(({ code, departs, route, fare, seats }) => {
    const color = seats === 0 ? 'red' : seats < 10 ? 'yellow' : 'green';
    const bar = graphics('r'.repeat(Math.ceil(seats / 6)));
    const left = colored(color, seats === 0 ? 'full' : `${String(seats).padStart(4)} ${bar}`);
    const price = `$${fare}`.padStart(4);
    return `${colored('white', code)}     ${departs}    ${route.padEnd(28)}${price}    ${left}`;
  });
  return listPage(1, `  SAILING  DEPARTS  ${'ROUTE'.padEnd(28)}FARE   SEATS`, lines);
}

export const bookingList = (lines: string[]): string =>
  listPage(2, '  BOOKINGS, LATEST FIRST', lines);
