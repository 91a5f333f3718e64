import { createRow, type Row } from '../../core/screen.ts';
import { ANSI_TIMER_NAMES, createAnsiState, type AnsiState } from '../ansi/state.ts';
import { canEdit, linesOfMemory, ROWS, type Message, type Settings } from './settings.ts';

export const TIMER_NAMES = [
  ...ANSI_TIMER_NAMES,
  'self-test',
  'printer',
  'store',
  'blink',
  'screen-saver',
  'modem-timeout',
  'settle',
  'rts',
  'shortest-hang-up',
  'longest-hang-up',
] as const;
export type TimerName = (typeof TIMER_NAMES)[number];

export interface SetUp {
  /** The main status line is 0, the tab line 1, and sets 1 to 9 follow. */
  line: number;
  /** Which of the line's changeable fields the cursor is in; on the tab line, its column. */
  place: number;
  /** The message that the answerback field shows. */
  message: Message;
  /** The delimiter and the text so far, while that message is being typed. */
  entry: string;
  /** The screen blinks to acknowledge a save or a recall. */
  blinking: boolean;
}

export interface Call {
  /** `closing` waits for the disconnect character to leave, and `hanging-up` holds DTR off. */
  phase: 'down' | 'opening' | 'up' | 'closing' | 'hanging-up';
  /** In half duplex, it is the terminal's turn. */
  transmitting: boolean;
  /** Output that waits for the connection, or for that turn. */
  waiting: string;
  /** The carrier, as last seen. */
  carrier: boolean;
  /** The milliseconds that `modem-timeout` was started with, for a missing signal; 0 if none is. */
  timeout: number;
  lastReceived: number;
}

export interface Printer {
  autoPrint: boolean;
  controller: boolean;
  /** In printer controller mode, what may be the start of the sequence that ends it. */
  maybeEnd: string;
  /** By the printer's XOFF. */
  stopped: boolean;
  /** For the printer's XON, or for the port's speed. */
  waiting: string;
  /** Its DTR has been on since the terminal was. */
  seen: boolean;
}

export interface State extends AnsiState<Settings> {
  /** The lines of memory before and after the page that `video.screen` holds. */
  otherLines: { before: Row[]; after: Row[] };
  /** What `ESC <` returns to. */
  ansiEmulation: Settings['emulation'];
  /** Programmed by DCS, and soon to be written to the store. */
  unstoredFunctions: Partial<Record<Message, string>>;
  setUp: SetUp | undefined;
  /** While a test runs, DECTST's parameter for it. */
  selfTest: number | undefined;
  call: Call;
  printer: Printer;
  /** By keyboard action mode. */
  lockedByHost: boolean;
  /** A deferred transmission waits for the host's go-ahead. */
  transmitRequested: boolean;
  /** The host wants the terminal's parameters whenever the operator leaves set-up. */
  reportsUnasked: boolean;
  /** Under the screen saver. */
  dark: boolean;
}

export const emptyLines = (count: number, cols: number): Row[] =>
  Array.from({ length: count }, () => createRow(cols));

/** The modes that an emulation lacks are off in it, since its hosts could not turn them off. */
export function dropMissingModes(settings: Settings): void {
  if (!canEdit(settings)) settings.editMode = settings.insertMode = false;
}

export const createPrinter = (seen: boolean): Printer => ({
  autoPrint: false,
  controller: false,
  maybeEnd: '',
  stopped: false,
  waiting: '',
  seen,
});

/** As after a reset, with a page of 24 lines. */
export function createState(settings: Settings): State {
  dropMissingModes(settings);
  return {
    ...createAnsiState(settings, ROWS),
    otherLines: { before: [], after: emptyLines(linesOfMemory(settings) - ROWS, settings.columns) },
    ansiEmulation: settings.emulation === 'vt52' ? 'qvt103' : settings.emulation,
    unstoredFunctions: {},
    setUp: undefined,
    selfTest: undefined,
    call: {
      phase: 'down',
      transmitting: false,
      waiting: '',
      carrier: false,
      timeout: 0,
      lastReceived: 0,
    },
    printer: createPrinter(settings.printer),
    lockedByHost: false,
    transmitRequested: false,
    reportsUnasked: false,
    dark: false,
  };
}

/** Off line, the keyboard also waits for the printer. */
export function isKeyboardLocked(state: State): boolean {
  const waitsForPrinter = !state.settings.online && state.printer.waiting !== '';
  return state.keyboardLocked || state.lockedByHost || state.transmitRequested || waitsForPrinter;
}
