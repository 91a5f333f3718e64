// The keys in edit mode, where they work on the screen and send nothing (sec. 3, "The Keyboard").
import { DEL, SPACE } from '../../core/ascii.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { SINGLE, widthOf } from '../../core/screen.ts';
import { CHARACTER_SETS } from '../ansi/character-sets.ts';
import * as cursor from '../ansi/cursor.ts';
import { deleteCharacters, deleteLines, insertLines, openGap } from '../ansi/editing.ts';
import { ALL, blankRow, eraseInDisplay, reportCleared } from '../ansi/erasing.ts';
import { hasProtected, isProtected, RENDITION } from '../ansi/protection.ts';
import { finishScrolling, index } from '../ansi/scrolling.ts';
import { isWrapDue, wrap, writeCell } from '../ansi/writing.ts';
import { MARKER, requestTransmission } from './block.ts';
import type { Context } from './context.ts';
import { nextUnprotected, tabBackward, tabForward } from './fields.ts';
import { protectionOf } from './protection.ts';

type Action = (context: Context, shift: boolean) => void;

export function home({ state: { video } }: Context): void {
  cursor.moveTo(video, video.top, 0);
}

/** False at the bottom of a region that may not scroll, since it has protected characters. */
function canGoDown({ state }: Context): boolean {
  const { screen, row, top, bottom } = state.video;
  const protection = protectionOf(state.settings);
  const region = screen.rows.slice(top, bottom + 1);
  return row !== bottom || !region.some((line) => hasProtected(protection, line));
}

function lineFeed(context: Context): void {
  if (context.state.settings.newLine) cursor.carriageReturn(context);
  if (canGoDown(context)) index(context);
}

function returnKey(context: Context): void {
  if (context.state.settings.lineTransmit) return requestTransmission(context);
  if (context.state.settings.newLine) lineFeed(context);
  else cursor.carriageReturn(context);
}

/** A character typed at a protected place goes to the next that is free. False if none is. */
function moveToUnprotected(context: Context): boolean {
  const { video } = context.state;
  if (isWrapDue(context)) {
    if (!canGoDown(context)) return false;
    wrap(context);
  }
  const place = nextUnprotected(context, video);
  if (place) cursor.moveTo(video, place.row, place.col);
  return place !== undefined;
}

/** It takes the attributes of its field, so that typing never changes what is protected. */
function typeCharacter(context: Context, code: number): void {
  const { video, settings } = context.state;
  if (!moveToUnprotected(context)) return context.ports.sound('bell');
  const protection = protectionOf(settings);
  const row = video.screen.rows[video.row];
  const isLast = video.col === widthOf(row) - 1;
  const old = row.cells[video.col];
  const rendition = isProtected(protection, video.attributes) ? 0 : video.attributes;
  const character = CHARACTER_SETS[video.shiftedOut ? video.g1 : video.g0][code];
  if (settings.insertMode) openGap(video, protection);
  const marker = settings.insertMode ? 0 : old & MARKER;
  writeCell(context, character | (old & RENDITION || rendition) | marker);
  // Even with no line wrap, Delete and a partial page must know that the cursor is on this one.
  video.lastColumn = isLast;
}

function deleteBackward({ state }: Context): void {
  const { video, settings } = state;
  const protection = protectionOf(settings);
  const col = video.lastColumn ? video.col : video.col - 1;
  if (col < 0 || isProtected(protection, video.screen.rows[video.row].cells[col])) return;
  cursor.moveTo(video, video.row, col);
  deleteCharacters(video, 1, protection);
}

/** The new line has the attributes of the one that makes way for it. */
function insertLine({ state }: Context): void {
  const { video, settings } = state;
  const { rows } = video.screen;
  const attributes = rows[video.row].cells.map((cell) => cell & RENDITION);
  if (insertLines(video, 1, protectionOf(settings))) rows[video.row].cells.set(attributes);
}

function deleteLine({ state }: Context): void {
  const { video, settings } = state;
  deleteLines(video, 1, protectionOf(settings));
}

function erase(context: Context, wholePage: boolean): void {
  const { video } = context.state;
  const { rows } = video.screen;
  const protection = protectionOf(context.state.settings);
  if (wholePage) reportCleared(context);
  for (const row of wholePage ? rows : [rows[video.row]]) {
    blankRow(row, protection);
    row.wrapped = false;
    if (!hasProtected(protection, row)) row.size = SINGLE;
  }
  video.lastColumn = false;
  if (wholePage) home(context);
}

function homeOrClear(context: Context, clears: boolean): void {
  if (clears) eraseInDisplay(context, ALL, protectionOf(context.state.settings));
  home(context);
}

const BY_KEY: Readonly<Record<string, Action | undefined>> = {
  enter: requestTransmission,
  up: ({ state }) => cursor.cursorUp(state.video, 1),
  down: ({ state }) => cursor.cursorDown(state.video, 1),
  left: ({ state }) => cursor.cursorForward(state.video, -1),
  right: ({ state }) => cursor.cursorForward(state.video, 1),
  home: homeOrClear,
  'char-repl': ({ state }) => (state.settings.insertMode = !state.settings.insertMode),
  'char-del': ({ state }) => deleteCharacters(state.video, 1, protectionOf(state.settings)),
  'line-insert': (context, shift) => (shift ? deleteLine(context) : insertLine(context)),
  'erase-line': erase,
};

/** Every other control character, ESC among them, does nothing. */
const BY_CONTROL: Readonly<Record<string, Action | undefined>> = {
  '\x07': ({ ports }) => ports.sound('bell'),
  '\b': BY_KEY.left,
  '\t': (context, shift) => (shift ? tabBackward(context) : tabForward(context)),
  '\n': lineFeed,
  '\v': lineFeed,
  '\f': lineFeed,
  '\r': returnKey,
  '\x7f': deleteBackward,
};

/** `character` is what the key gives, if anything. */
export function pressInEditMode(context: Context, { key, shift }: Stroke, character: string): void {
  finishScrolling(context);
  const code = character.charCodeAt(0);
  if (code >= SPACE && code < DEL) typeCharacter(context, code);
  else (BY_KEY[key] ?? BY_CONTROL[character])?.(context, shift);
}
