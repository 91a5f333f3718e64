import type { ModemSignals } from '../../core/line/types.ts';
import {
  createLineControlState,
  type LineControlState,
  type LineTimer,
} from '../ibm/line-control.ts';
import { createPage, type Page, type Pointer } from '../ibm/page.ts';
import { createSequenceState, type SequenceState } from '../ibm/sequences.ts';
import { POWER_ON_CONTROL, type Control } from './commands/control-byte.ts';
import type { Settings } from './settings.ts';

export const ROWS = 24;
export const COLS = 80;

/** `print` paces the printer, `idle` ends a logical keyboard lock, and `light` blinks Light 1. */
export type TimerName = LineTimer | 'print' | 'idle' | 'light';

/** What a send or a print covers. */
export const SCOPES = ['page', 'message', 'line'] as const;
export type Scope = (typeof SCOPES)[number];

export const READS = ['cursor', 'status', 'switches', 'buffer'] as const;
export type Read = (typeof READS)[number];

/** In the order of a Katakana key's characters. */
export const KANA_SHIFTS = ['alpha', 'alpha-sign', 'kana', 'kana-sign'] as const;
export type KanaShift = (typeof KANA_SHIFTS)[number];

export const LOCK_REASONS = [
  'lineCheck2',
  'lineCheck1',
  'systemNotReady',
  'reKey',
  'systemCommand',
  'printing',
  'sending',
  'disabledKey',
  'modeCheck',
  'formatCheck',
  'invalidSequence',
] as const;
export type LockReason = (typeof LOCK_REASONS)[number];

/** A block on its way to the host. */
export interface Sending {
  /** What a Send key sends. None for Read Buffer, after which the cursor stays. */
  scope?: Scope;
  /** Each field that loses its tag, with how many characters come after its SF or SBA. */
  fields: { start: number; following: number }[];
}

export interface PrintOrder {
  scope: Scope;
  pointer: Pointer;
}

export interface State {
  settings: Settings;
  page: Page;
  line: LineControlState;
  operation: 'normal' | 'transparent' | 'program' | 'attribute';
  control: Control;

  hostSequence: SequenceState;
  /** After SO from the host. */
  shiftedOut: boolean;
  /** How many NUL, XON and XOFF characters have come in a row, up to the logical keyboard lock. */
  idleCharacters: number;
  /** Until Read Status reports them. */
  errors: { overrun: boolean; parity: boolean; command: boolean };
  /** On a half-duplex line, the Read command that is answered once the host's turn is over. */
  waitingRead?: Read;

  keyedSequence: SequenceState;
  /** The reason shown after LOCK-, until RESET. */
  lock?: LockReason;
  lockedByHost: boolean;
  /** A CTS time-out, shown without LOCK- until RESET. */
  ctsTimedOut: boolean;
  /** Whether anything that the operator keyed has not left yet. */
  keysUnsent: boolean;
  inserting: boolean;
  shiftHeld: boolean;
  shiftLock: boolean;
  kanaShift: KanaShift;
  deadKey?: { accent: string; at: number };

  sending?: Sending;
  printing?: PrintOrder & { text: string };
  /** A print command that came while the printer was busy. Input waits behind it. */
  waitingPrint?: PrintOrder;
  monitoring: boolean;
  /** What the keys pressed in test mode stood for. */
  testKeys: string;
}

/** As the power-on reset leaves it. */
export function createState(settings: Settings, modem: ModemSignals): State {
  return {
    settings,
    page: createPage(ROWS, COLS, false),
    line: createLineControlState(modem),
    operation: 'normal',
    control: POWER_ON_CONTROL,
    hostSequence: createSequenceState(),
    shiftedOut: false,
    idleCharacters: 0,
    errors: { overrun: false, parity: false, command: false },
    keyedSequence: createSequenceState(),
    lockedByHost: false,
    ctsTimedOut: false,
    keysUnsent: false,
    inserting: false,
    shiftHeld: false,
    shiftLock: false,
    kanaShift: 'alpha',
    monitoring: false,
    testKeys: '',
    // Named so that a reset clears them.
    waitingRead: undefined,
    lock: undefined,
    deadKey: undefined,
    sending: undefined,
    printing: undefined,
    waitingPrint: undefined,
  };
}

export function setOperation(state: State, operation: State['operation']): void {
  state.operation = operation;
  state.page.fieldsSuspended = operation === 'program' || operation === 'attribute';
}
