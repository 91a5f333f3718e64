import type { SmoothScroll } from '../../core/display.ts';
import { createScreen, type Screen } from '../../core/screen.ts';
import type { CharacterSetName } from './character-sets.ts';
import { createParser, type ParserState } from './parser-state.ts';

export const ANSI_TIMER_NAMES = ['smooth-scroll'] as const;
export type AnsiTimerName = (typeof ANSI_TIMER_NAMES)[number];

/** The settings that shared commands read and change. Each model's table has these rows. */
export interface AnsiSettings {
  online: boolean;
  timing: 'fast' | 'period';
  autoXonXoff: boolean;
  localEcho: boolean;
  columns: number;
  characterSet: CharacterSetName;
  autoWrap: boolean;
  autoRepeat: boolean;
  newLine: boolean;
  smoothScroll: boolean;
  reverseScreen: boolean;
  marginBell: boolean;
  tabStops: string;
  answerback: string;
}

interface CharacterSets {
  g0: CharacterSetName;
  g1: CharacterSetName;
  shiftedOut: boolean;
}

export interface SavedCursor extends CharacterSets {
  row: number;
  col: number;
  attributes: number;
  originMode?: boolean;
}

/** The screen, the cursor and all else that decides how a character is written. Rows and columns count from 0. */
export interface Video extends CharacterSets {
  /** The page. It may be longer than the display, which then shows a window of rows around the cursor. */
  screen: Screen;
  windowTop: number;
  windowRows: number;
  row: number;
  col: number;
  /** A character was written in the last column, so the next one wraps (DEC STD 070). */
  lastColumn: boolean;
  /** The scrolling region. */
  top: number;
  bottom: number;
  originMode: boolean;
  /** Cell bits for the next character. */
  attributes: number;
  /** The set for the next character alone. */
  singleShift: CharacterSetName | undefined;
  saved: SavedCursor | undefined;
  /** A smooth scroll under way, and one that waits for it to end. */
  activeScroll: SmoothScroll | undefined;
  nextScroll: SmoothScroll['direction'] | undefined;
}

/** What the host can set and SET-UP cannot. */
export interface HostModes {
  applicationCursorKeys: boolean;
  alternateKeypad: boolean;
  /** L1 to L4. */
  lamps: boolean[];
}

/** What every DEC-compatible terminal remembers. A model adds its own. */
export interface AnsiState<Settings extends AnsiSettings = AnsiSettings> {
  settings: Settings;
  video: Video;
  parser: ParserState;
  modes: HostModes;
  /** The last self-test found a fault. */
  malfunction: boolean;
  capsLock: boolean;
  /** The keyboard buffer has overflowed. */
  keyboardLocked: boolean;
  /** The operator has sent XOFF: by NO SCROLL, which also holds the screen, or by CTRL with S. */
  operatorXoff: 'no-scroll' | 'typed' | undefined;
  /** Typed off line or with local echo, and not yet shown. */
  echo: string;
}

export function createAnsiState<Settings extends AnsiSettings>(
  settings: Settings,
  rows: number,
): AnsiState<Settings> {
  return {
    settings,
    video: createVideo(rows, settings.columns, settings.characterSet),
    parser: createParser(),
    modes: createHostModes(),
    malfunction: false,
    capsLock: false,
    keyboardLocked: false,
    operatorXoff: undefined,
    echo: '',
  };
}

function createVideo(rows: number, cols: number, set: CharacterSetName): Video {
  return {
    screen: createScreen(rows, cols),
    windowTop: 0,
    windowRows: rows,
    row: 0,
    col: 0,
    lastColumn: false,
    top: 0,
    bottom: rows - 1,
    originMode: false,
    attributes: 0,
    g0: set,
    g1: set,
    shiftedOut: false,
    singleShift: undefined,
    saved: undefined,
    activeScroll: undefined,
    nextScroll: undefined,
  };
}

function createHostModes(): HostModes {
  return {
    applicationCursorKeys: false,
    alternateKeypad: false,
    lamps: [false, false, false, false],
  };
}
