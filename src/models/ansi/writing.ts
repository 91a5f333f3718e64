import { DEL, SPACE } from '../../core/ascii.ts';
import { widthOf } from '../../core/screen.ts';
import { CHARACTER_SETS } from './character-sets.ts';
import type { AnsiContext } from './context.ts';
import { revealCursor } from './cursor.ts';
import { nextLine } from './scrolling.ts';

/** The margin bell rings as the cursor comes this many columns from the right margin. */
const BELL_DISTANCE = 8;

/** Writes displayable characters from `at` on, to the end of the row at most. Returns the next. */
export function writeRun(context: AnsiContext, characters: Uint8Array, at: number): number {
  const { video } = context.state;
  if (!wrapIfDue(context)) return at;
  const row = video.screen.rows[video.row];
  const { cells } = row;
  const { attributes, singleShift } = video;
  const set = CHARACTER_SETS[singleShift ?? (video.shiftedOut ? video.g1 : video.g0)];
  const width = widthOf(row);
  const end = Math.min(characters.length, at + (singleShift ? 1 : width - video.col));
  let { col } = video;
  for (; at < end; at++) {
    const code = characters[at];
    if (code < SPACE || code === DEL) break;
    cells[col++] = set[code] | attributes;
  }
  video.singleShift = undefined;
  advanceTo(context, col, width);
  return at;
}

/** Writes one Unicode character, whatever the character set. */
export function writeCharacter(context: AnsiContext, character: number): void {
  if (wrapIfDue(context)) writeCell(context, character | context.state.video.attributes);
}

/** Puts a whole cell at the cursor, and moves on. */
export function writeCell(context: AnsiContext, cell: number): void {
  const { video } = context.state;
  const row = video.screen.rows[video.row];
  row.cells[video.col] = cell;
  advanceTo(context, video.col + 1, widthOf(row));
}

export const isWrapDue = ({ state: { video, settings } }: AnsiContext): boolean =>
  video.lastColumn && settings.autoWrap;

/** Carries the text of the cursor's row on in the next. */
export function wrap(context: AnsiContext): void {
  const { screen, row, bottom } = context.state.video;
  // Below the scrolling region the last row has no next, and is written over.
  screen.rows[row].wrapped = row === bottom || row < screen.rows.length - 1;
  nextLine(context);
}

/** False if the new line has to wait for a smooth scroll. */
export function wrapIfDue(context: AnsiContext): boolean {
  if (isWrapDue(context)) wrap(context);
  return context.state.video.nextScroll === undefined;
}

function advanceTo({ state, ports }: AnsiContext, col: number, width: number): void {
  const { video, settings } = state;
  const bellColumn = width - 1 - BELL_DISTANCE;
  if (settings.marginBell && video.col < bellColumn && col >= bellColumn) ports.sound('bell');
  video.lastColumn = col === width && settings.autoWrap;
  video.col = Math.min(col, width - 1);
  revealCursor(video);
}
