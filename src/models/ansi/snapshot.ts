// The checks and migrations for the part of the state that DEC-compatible models share.
import * as v from 'valibot';
import {
  BITS,
  indexBelow,
  int32Array,
  integer,
  list,
  orUndefined,
  rowOf,
  screenOf,
  TIME,
  withRules,
  type Schema,
} from '../../core/checks.ts';
import { CHARACTER, widthOf } from '../../core/screen.ts';
import { renameTimer, type Snapshot } from '../../core/snapshot.ts';
import { CHARACTER_SETS, type CharacterSetName } from './character-sets.ts';
import {
  MAX_NUMBER,
  MAX_PARAMETERS,
  MAX_STRING,
  STRING_END,
  VT52_ADDRESS,
  type ParserState,
} from './parser-state.ts';
import type { AnsiState, Video } from './state.ts';
import { WIDEST } from './tabs.ts';

/** Text of seven-bit codes, which are all that these terminals read and send. */
export const ASCII: Schema<string> = v.pipe(v.string(), v.regex(/^[\0-\x7f]*$/, 'it is not ASCII'));

const SET_NAME = v.custom<CharacterSetName>(
  (name) => typeof name === 'string' && Object.hasOwn(CHARACTER_SETS, name),
  'it names no character set',
);

const DIRECTION = v.picklist(['up', 'down']);

const CURSOR = {
  row: integer(),
  col: indexBelow(WIDEST),
  attributes: withRules(BITS, { 'it holds a character': (bits) => (bits & CHARACTER) === 0 }),
  g0: SET_NAME,
  g1: SET_NAME,
  shiftedOut: v.boolean(),
};

const VIDEO: Schema<Video> = withRules(
  v.object({
    ...CURSOR,
    screen: screenOf([], [80, WIDEST]),
    windowTop: integer(),
    windowRows: integer(1),
    lastColumn: v.boolean(),
    top: integer(),
    bottom: integer(),
    originMode: v.boolean(),
    singleShift: orUndefined(SET_NAME),
    saved: orUndefined(v.object({ ...CURSOR, originMode: v.exactOptional(v.boolean()) })),
    activeScroll: orUndefined(
      v.object({
        top: integer(),
        bottom: integer(),
        direction: DIRECTION,
        leaving: rowOf(80, WIDEST),
        startedAt: TIME,
        duration: TIME,
      }),
    ),
    nextScroll: orUndefined(DIRECTION),
  }),
  {
    'the cursor is off the screen': ({ screen, row, col }) =>
      row < screen.rows.length && col < widthOf(screen.rows[row]),
    'the margins are off the screen': ({ screen, top, bottom }) =>
      top < bottom && bottom < screen.rows.length,
    'the window is off the page': ({ screen, windowTop, windowRows }) =>
      windowTop + windowRows <= screen.rows.length,
    'the smooth scroll is off the screen': ({ screen, activeScroll: scroll }) =>
      !scroll || (scroll.top < scroll.bottom && scroll.bottom < screen.rows.length),
    'a scroll waits for none': ({ activeScroll, nextScroll }) => !nextScroll || !!activeScroll,
  },
);

const PARSER: Schema<ParserState> = withRules(
  v.object({
    phase: integer(0, STRING_END),
    marker: indexBelow(128),
    values: int32Array(MAX_PARAMETERS + 1),
    count: integer(0, MAX_PARAMETERS + 1),
    text: v.pipe(ASCII, v.maxLength(MAX_STRING)),
    interrupted: v.boolean(),
  }),
  {
    'a parameter is out of range': ({ values }) => values.every((n) => n >= 0 && n <= MAX_NUMBER),
    'a cursor address is too long': ({ phase, count }) => phase !== VT52_ADDRESS || count < 2,
  },
);

/** The entries of a model's schema for all of `AnsiState` but the settings. */
export const ANSI_STATE = {
  video: VIDEO,
  parser: PARSER,
  modes: v.object({
    applicationCursorKeys: v.boolean(),
    alternateKeypad: v.boolean(),
    lamps: list(v.boolean(), 4),
  }),
  malfunction: v.boolean(),
  capsLock: v.boolean(),
  keyboardLocked: v.boolean(),
  operatorXoff: orUndefined(v.picklist(['no-scroll', 'typed'])),
  echo: ASCII,
};

export const ANSI_RULES = {
  'the screen is not as wide as the settings say': ({ video, settings }: AnsiState): boolean =>
    video.screen.cols === settings.columns,
};

export interface AnsiStateV1 {
  video: { slide: unknown };
}

/** Version 1 called a smooth scroll, and its timer, `slide`. */
export function renameSlide(state: AnsiStateV1, snapshot: Snapshot): object {
  const { slide, ...video } = state.video;
  renameTimer(snapshot, 'slide', 'smooth-scroll');
  return { ...state, video: { ...video, activeScroll: slide } };
}
