import type { SmoothScroll } from '../../core/display.ts';
import type { Ports } from '../../core/model.ts';
import { createScreen, type Screen } from '../../core/screen.ts';
import type { CharacterSetName } from './character-sets.ts';
import type { ParserState } from './parser.ts';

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

/** The screen and the pen that writes on it. Rows and columns count from 0. */
export interface Video extends CharacterSets {
  /** The page. It may be longer than the tube, which then shows the rows around the cursor. */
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
  slide: SmoothScroll | undefined;
  nextScroll: SmoothScroll['direction'] | undefined;
}

/** What the host can set and SET-UP cannot. */
export interface HostModes {
  applicationCursorKeys: boolean;
  alternateKeypad: boolean;
  /** L1 to L4. */
  lamps: boolean[];
}

/** What shared commands need of a terminal. */
export interface Ansi {
  readonly ports: Ports;
  readonly settings: AnsiSettings;
  readonly video: Video;
  readonly parser: ParserState;
  readonly modes: HostModes;
  /** Milliseconds for one line of smooth scroll. */
  readonly slideTime: number;
  /** Sends a reply to the host, if the terminal may just now. */
  report(text: string, name: string): void;
}

export function createVideo(rows: number, cols: number, set: CharacterSetName): Video {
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
    slide: undefined,
    nextScroll: undefined,
  };
}

export function createHostModes(): HostModes {
  return {
    applicationCursorKeys: false,
    alternateKeypad: false,
    lamps: [false, false, false, false],
  };
}
