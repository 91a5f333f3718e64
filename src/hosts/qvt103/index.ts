import * as v from 'valibot';
import { parseColumns } from '../../core/settings.ts';
import { integer, type PracticeHost } from '../host.ts';
import { at, box, CLEAR, keyName, middle, tall, wide } from '../ansi/drawing.ts';
import { receiveInTour, showMenu, type Page, type Tour } from '../ansi/tour.ts';
import { atTabStops, BOLD, styled } from './drawing.ts';
import { FORM_SCHEMA, formPage, INTERACTIVE_MODE, newForm } from './form.ts';
import * as pages from './pages.ts';
import type { State } from './state.ts';

const MAX_MEMORY_PAGES = 4;
const WIDTH = 80;

const PAGES: readonly Page<State>[] = [
  formPage,
  pages.attributesPage,
  pages.charactersPage,
  pages.memoryPage,
  pages.longPage,
  pages.keysPage,
  pages.printerPage,
  pages.widePage,
];

/** Undoes whatever a page has set, and empties the memory. */
const NORMAL = `\x1b<${INTERACTIVE_MODE}\x1b[=20l\x1b[?3;6l\x1b[m\x1b)0\x0f${CLEAR}`;

const MENU = [
  tall(2, 'K E Y C L I C K'),
  wide(5, styled('QVT-103 practice host', BOLD)),
  box(7, 19, PAGES.length + 4, 44),
  ...PAGES.map(({ title }, index) => `${at(9 + index, 25)}${keyName(`${index + 1}`)}  ${title}`),
  middle(20, 'This host lives in the app and needs no network.'),
  middle(21, 'Ctrl, Shift and Setup together open set-up, on the 25th line.'),
  `${at(23, 29)}Your choice (1 to ${PAGES.length})? `,
].join('');

const TOUR: Tour<State> = {
  menu: ({ tabStops }) => NORMAL + atTabStops(tabStops, '\x1bH') + MENU,
  pages: PAGES,
};

/** A tour of the QVT-103: a menu, and a page for each thing that it can do. */
const host: PracticeHost<State, 'frame'> = {
  stateVersion: 1,
  stateSchema: v.object({
    page: v.nullable(integer(0, PAGES.length - 1)),
    memoryPages: integer(1, MAX_MEMORY_PAGES),
    tabStops: v.pipe(v.array(integer(1, WIDTH)), v.maxLength(WIDTH)),
    form: FORM_SCHEMA,
  }),
  initialState: (settings) => ({
    page: null,
    memoryPages: Number(settings.pages),
    tabStops: parseColumns(String(settings.tabStops)).filter((col) => col <= WIDTH),
    form: newForm(),
  }),
  greet: (context) => showMenu(TOUR, context),
  receive(context, character) {
    // No page moves by itself, so XON and XOFF have nothing to stop.
    if (character !== '\x11' && character !== '\x13') receiveInTour(TOUR, context, character);
  },
  receiveBreak: (context) => showMenu(TOUR, context),
};

export default host;
