import * as v from 'valibot';
import { integer, type PracticeHost } from '../host.ts';
import { at, box, CLEAR, keyName, lines, middle, tall, wide } from '../ansi/drawing.ts';
import { currentPage, receiveInTour, showMenu, type Page, type Tour } from '../ansi/tour.ts';
import * as pages from './pages.ts';
import type { State } from './state.ts';

const PAGES: readonly Page<State>[] = [
  pages.charactersPage,
  pages.sizesPage,
  pages.scrollPage,
  pages.widePage,
  pages.lampsPage,
  pages.keyboardPage,
];

/** Undoes whatever a page has set. */
const NORMAL = '\x1b<\x1b[?1;3;4;6l\x1b>\x1b[m\x1b[q\x1b)0\x0f';

const MENU = [
  tall(2, 'K E Y C L I C K'),
  wide(5, 'VT101 practice host'),
  `${at(6, 17)}${lines('qrsr'.repeat(12))}`,
  box(8, 17, PAGES.length + 4, 48),
  ...PAGES.map(({ title }, index) => `${at(10 + index, 22)}${keyName(`${index + 1}`)}  ${title}`),
  middle(19, 'This host lives in the app and needs no network.'),
  middle(20, 'SET-UP works as it did in 1981. Press it; 5 then shows its other page.'),
  `${at(22, 27)}Your choice (1 to ${PAGES.length})? `,
].join('');

const TOUR: Tour<State> = { menu: () => NORMAL + CLEAR + MENU, pages: PAGES };

/** A tour of the VT101: a menu, and a page for each thing that it can do. */
const host: PracticeHost<State, 'frame'> = {
  stateVersion: 1,
  stateSchema: v.object({
    page: v.nullable(integer(0, PAGES.length - 1)),
    frames: integer(0),
    isStopped: v.boolean(),
  }),
  initialState: () => ({ page: null, frames: 0, isStopped: false }),
  greet: (context) => showMenu(TOUR, context),
  receive: (context, character) => receiveInTour(TOUR, context, character),
  receiveBreak: (context) => showMenu(TOUR, context),
  timerNames: ['frame'],
  timerDue: (context) => currentPage(TOUR, context.state)?.nextFrame?.(context),
};

export default host;
