import type { HostContext } from '../host.ts';
import { middle } from './drawing.ts';

export interface TourState {
  /** The index of the page on the screen, or null at the menu. */
  page: number | null;
}

/** `frame` draws the next frame of a page that moves. */
export type TourContext<State> = HostContext<State, 'frame'>;

export interface Page<State = unknown> {
  title: string;
  picture(state: State): string;
  /** Starts a page that moves or listens, once its picture has been sent. */
  open?(context: TourContext<State>): void;
  /** Takes each character from the terminal but Return. */
  receive?(context: TourContext<State>, character: string, leave: () => void): void;
  /** `receive` takes Return too, and has to lead back to the menu by itself. */
  takesReturn?: boolean;
  nextFrame?(context: TourContext<State>): void;
}

/** A menu from which a digit opens a page. Return or a break brings the menu back. */
export interface Tour<State extends TourState> {
  menu(state: State): string;
  pages: readonly Page<State>[];
}

export function currentPage<State extends TourState>(
  tour: Tour<State>,
  { page }: State,
): Page<State> | undefined {
  return page === null ? undefined : tour.pages[page];
}

export function showMenu<State extends TourState>(
  tour: Tour<State>,
  { state, timers, send }: TourContext<State>,
): void {
  timers.stop('frame');
  state.page = null;
  send(tour.menu(state));
}

function openPage<State extends TourState>(
  tour: Tour<State>,
  context: TourContext<State>,
  index: number,
): void {
  const page = tour.pages[index];
  if (!page) return;
  context.state.page = index;
  context.send(page.picture(context.state));
  page.open?.(context);
}

/** Shown on the last line, and the cursor then goes back. */
const wrongKey = (pages: number): string =>
  `\x1b7${middle(24, `This menu takes only a digit, from 1 to ${pages}.`)}\x1b8`;

export function receiveInTour<State extends TourState>(
  tour: Tour<State>,
  context: TourContext<State>,
  character: string,
): void {
  const page = currentPage(tour, context.state);
  if (character === '\r' && !page?.takesReturn) showMenu(tour, context);
  else if (!page && /[a-z]/i.test(character)) context.send(wrongKey(tour.pages.length));
  else if (!page) openPage(tour, context, Number(character) - 1);
  else page.receive?.(context, character, () => showMenu(tour, context));
}
