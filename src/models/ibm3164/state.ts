import type { SmoothScroll } from '../../core/display.ts';
import type { Glyph } from '../../core/font.ts';
import { NO_MODIFIERS, type Modifiers } from '../../core/keyboard.ts';
import type { ModemSignals } from '../../core/line/types.ts';
import type { Row } from '../../core/screen.ts';
import { createLineControlState, type LineControlState } from '../ibm/line-control.ts';
import { createSequenceState, type SequenceState } from '../ibm/sequences.ts';
import type { State as Ibm3101State, TimerName as Ibm3101Timer } from '../ibm3101/state.ts';
import type { MenuState } from './menus/menu.ts';
import { createSpaces, type Spaces } from './page/character-sets.ts';
import { createLayout, type Layout } from './page/viewports.ts';
import type { Settings } from './settings.ts';

/**
 * `pause` ends a `Pause`, `printer` paces the printer, `saver` is the CRT saver, `lamp` blinks the
 * logic light, and `dtr` raises DTR again. The 3101's timers include those of the line control.
 */
export type TimerName = 'pause' | 'printer' | 'saver' | 'lamp' | 'dtr' | Ibm3101Timer;

export type Origin = 'host' | 'keyboard';

/** In the order of their codes in Read Status, from 1. */
export const COMMAND_ERRORS = ['undefined', 'invalid', 'inapplicable'] as const;
export type CommandError = (typeof COMMAND_ERRORS)[number];

/** As the status line shows them in English. */
export const OPERATOR_ERRORS = [
  'INVALID KEY',
  'WRONG PLACE',
  'MUST ENTER',
  'MUST FILL',
  'KEYBOARD ERROR',
] as const;
export type OperatorError = (typeof OPERATOR_ERRORS)[number];

/** How far the characters from one source have been read. */
export interface Stream {
  sequence: SequenceState;
  /** The header and trailer counter of pass-through. */
  passDepth: number;
  /** A DLE came last, where the command table is not in use. */
  afterDle: boolean;
}

/** A block that was sent. What follows from it waits until it has left, or for the host's word. */
export interface Transfer {
  /** Its place in `allPages`, or -1 once a new layout has replaced it. */
  page: number;
  /** The addresses of the field attributes whose tags are then reset. */
  fields: number[];
  /** The address that then moves on, and after what kind of block. */
  move?: { pointer: 'cursor' | 'buffer'; after: 'page' | 'message' | 'line' };
  awaitsHost: boolean;
}

/** A time for which the host's characters wait. */
export interface Pause {
  cause: 'response' | 'scroll' | 'reset' | 'self-test';
  /** What is sent when it ends. */
  response?: { text: string; name: string };
  smoothScroll?: SmoothScroll;
}

interface Shifts {
  insert: boolean;
  alternate: boolean;
  lineDraw: boolean;
  script?: 'SUPERSCRIPT' | 'SUBSCRIPT';
  /** A key of `DEAD_KEYS` that waits for its letter. */
  deadKey?: string;
}

/** All that a power-on reset starts afresh. */
function createWorkingState(settings: Settings): WorkingState {
  const stream = (): Stream => ({ sequence: createSequenceState(), passDepth: 0, afterDle: false });
  return {
    layout: createLayout(settings),
    streams: { host: stream(), keyboard: stream() },
    programColor: false,
    hostAttribute: 0,
    typedAttribute: 'host',
    typedSpaces: createSpaces(settings),
    inboundSpaces: createSpaces(settings),
    loadedGlyphs: new Map(),
    shifts: { insert: false, alternate: false, lineDraw: false },
    transparent: false,
    tracing: false,
    held: false,
    keysLocked: false,
    writesNulls: false,
    writesColumns: false,
    sendsCharacterAttributes: false,
    sendsUnprotected: false,
    hostMessage: { shown: false, unread: false },
    faults: { hostProgram: false, parity: false, overrun: false },
    lrc: { sent: 0, received: 0, isDue: false },
    printer: { waiting: '', printing: false, busy: false, askedToWait: false },
    dark: false,
    isLampOut: false,
    menu: undefined,
    transfer: undefined,
    autoSentField: undefined,
    pause: undefined,
    emulated: undefined,
  };
}

interface WorkingState {
  layout: Layout;
  streams: Record<Origin, Stream>;
  programColor: boolean;
  hostAttribute: number;
  /** What typed characters get: their own attribute, the host's, or that of their position. */
  typedAttribute: number | 'host' | 'position';
  typedSpaces: Spaces;
  /** The spaces as the host knows them from what we sent. */
  inboundSpaces: Spaces;
  loadedGlyphs: Map<number, Glyph>;
  shifts: Shifts;
  transparent: boolean;
  tracing: boolean;
  held: boolean;
  keysLocked: boolean;
  writesNulls: boolean;
  writesColumns: boolean;
  sendsCharacterAttributes: boolean;
  sendsUnprotected: boolean;
  hostMessage: { row?: Row; shown: boolean; unread: boolean };
  faults: {
    operator?: OperatorError;
    command?: CommandError;
    hostProgram: boolean;
    parity: boolean;
    overrun: boolean;
    noClearToSend?: boolean;
    /** Stored keys made no sense together, and have their defaults. */
    lostSettings?: boolean;
  };
  lrc: { sent: number; received: number; isDue: boolean };
  printer: { waiting: string; printing: boolean; busy: boolean; askedToWait: boolean };
  /** By the CRT saver. */
  dark: boolean;
  isLampOut: boolean;
  menu: MenuState | undefined;
  transfer: Transfer | undefined;
  /** An address in the field of which the host has had only the Auto Send AID. */
  autoSentField: number | undefined;
  pause: Pause | undefined;
  /** The 3101's state, in its mode. */
  emulated: Ibm3101State | undefined;
}

export interface State extends WorkingState {
  settings: Settings;
  line: LineControlState;
  modifiers: Modifiers;
  capsLock: boolean;
  /** Tells the second key of a DLE sequence, in every mode. */
  lastKeyedCode?: number;
}

export const createState = (settings: Settings, modem: ModemSignals): State => ({
  settings,
  line: createLineControlState(modem),
  modifiers: NO_MODIFIERS,
  capsLock: false,
  ...createWorkingState(settings),
});

export function clearWorkingState(state: State): void {
  Object.assign(state, createWorkingState(state.settings));
}
