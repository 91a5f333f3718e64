// Moving among the unprotected fields of a page (sec. 3, "Tab Control").
import { widthOf } from '../../core/screen.ts';
import { moveTo } from '../ansi/cursor.ts';
import { isProtected } from '../ansi/protection.ts';
import { tabStops } from '../ansi/tabs.ts';
import type { Context } from './context.ts';
import { protectionOf } from './protection.ts';

export interface Place {
  row: number;
  col: number;
}

/** The last row that the cursor can reach by going down. */
const lastRow = ({ state: { video } }: Context): number =>
  video.row > video.bottom ? video.screen.rows.length - 1 : video.bottom;

/** The unprotected places on these rows, in reading order. */
function* unprotectedPlaces({ state }: Context, first: number, last: number): Generator<Place> {
  const protection = protectionOf(state.settings);
  for (let row = first; row <= last; row++) {
    const line = state.video.screen.rows[row];
    for (let col = 0; col < widthOf(line); col++) {
      if (!isProtected(protection, line.cells[col])) yield { row, col };
    }
  }
}

/** Negative if `a` comes before `b`. */
export const compare = (a: Place, b: Place): number => a.row - b.row || a.col - b.col;

/** The first unprotected place at or after `from`, down to the bottom margin. */
export function nextUnprotected(
  context: Context,
  from: Place,
  last = lastRow(context),
): Place | undefined {
  for (const place of unprotectedPlaces(context, from.row, last)) {
    if (compare(place, from) >= 0) return place;
  }
  return undefined;
}

/** The start of each unprotected field, and each tab stop inside one. A line's end ends a field. */
function tabPlaces(context: Context, first: number, last: number): Place[] {
  const stops = tabStops(context.state.settings);
  return [...unprotectedPlaces(context, first, last)].filter(({ row, col }, index, all) => {
    const before = index > 0 ? all[index - 1] : undefined;
    return before?.row !== row || before.col !== col - 1 || stops.includes(col);
  });
}

export function tabForward(context: Context): void {
  const { video } = context.state;
  const last = lastRow(context);
  const next = tabPlaces(context, video.row, last).find((place) => compare(place, video) > 0);
  moveTo(video, next?.row ?? last, next?.col ?? video.screen.cols);
}

export function tabBackward(context: Context): void {
  const { video } = context.state;
  const first = video.row < video.top ? 0 : video.top;
  const places = tabPlaces(context, first, video.row).filter((place) => compare(place, video) < 0);
  const { row, col } = places.at(-1) ?? video;
  moveTo(video, row, col);
}

export function isInField({ state: { settings, video } }: Context): boolean {
  const cell = video.screen.rows[video.row].cells[video.col];
  return settings.editMode && !isProtected(protectionOf(settings), cell);
}
