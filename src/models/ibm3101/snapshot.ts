// The checks that a saved state must pass, and the migrations from its earlier versions.
import * as v from 'valibot';
import {
  indexBelow,
  integer,
  settingsOf,
  stateCheck,
  withRules,
  type Schema,
} from '../../core/checks.ts';
import { isAccent } from '../ibm/accents.ts';
import type { Page } from '../ibm/page.ts';
import {
  addWrappedRows,
  FIELD_START,
  LINE_CONTROL,
  PAGE_ENTRIES,
  PAGE_RULES,
  POINTER,
  SEQUENCE,
} from '../ibm/snapshot.ts';
import type { CommandSet } from './commands/command-set.ts';
import { SEND_MODES } from './commands/control-byte.ts';
import { IBM_3101 } from './dialect.ts';
import { KEY_AREA } from './display/test-mode.ts';
import { IDLE_CHARACTERS_TO_LOCK } from './keyboard/locks.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { COLS, KANA_SHIFTS, LOCK_REASONS, READS, ROWS, SCOPES, type State } from './state.ts';

export const STATE_VERSION = 2;

export const MIGRATIONS = {
  1(state: State): State {
    addWrappedRows(state.page);
    return state;
  },
};

const flag = v.boolean();
const SCOPE = v.picklist(SCOPES);
const PRINT_ORDER = v.object({ scope: SCOPE, pointer: POINTER });

const PAGE: Schema<Page> = withRules(
  v.object({
    ...PAGE_ENTRIES,
    rows: v.literal(ROWS),
    cols: v.literal(COLS),
    hasSizedRows: v.literal(false),
    fieldsWrap: v.literal(false),
    fieldsSuspended: flag,
  }),
  PAGE_RULES,
);

/** The 3164's 3101 mode has the same state, with more commands and more values for some settings. */
export function stateSchema(settings: Schema<Settings>, commands: CommandSet): Schema<State> {
  const parts: Schema<State> = v.object({
    settings,
    page: PAGE,
    line: LINE_CONTROL,
    operation: v.picklist(['normal', 'transparent', 'program', 'attribute']),
    control: v.object({
      sends: v.picklist(SEND_MODES),
      barsLocal: flag,
      barsTransparent: flag,
      barsProgram: flag,
      barsPrintKeys: flag,
    }),
    hostSequence: SEQUENCE,
    shiftedOut: flag,
    idleCharacters: integer(0, IDLE_CHARACTERS_TO_LOCK),
    errors: v.object({ overrun: flag, parity: flag, command: flag }),
    waitingRead: v.optional(v.picklist(READS)),
    keyedSequence: SEQUENCE,
    lock: v.optional(v.picklist(LOCK_REASONS)),
    lockedByHost: flag,
    ctsTimedOut: flag,
    keysUnsent: flag,
    inserting: flag,
    shiftHeld: flag,
    shiftLock: flag,
    kanaShift: v.picklist(KANA_SHIFTS),
    deadKey: v.optional(
      v.object({
        accent: v.pipe(v.string(), v.check(isAccent, 'it is not an accent')),
        at: indexBelow(ROWS * COLS),
      }),
    ),
    sending: v.optional(
      v.object({
        scope: v.optional(SCOPE),
        fields: v.array(v.object({ start: FIELD_START, following: integer(-1) })),
      }),
    ),
    printing: v.optional(v.object({ ...PRINT_ORDER.entries, text: v.string() })),
    waitingPrint: v.optional(PRINT_ORDER),
    monitoring: flag,
    testKeys: v.pipe(v.string(), v.maxLength(KEY_AREA - 1)),
  });
  return withRules(parts, {
    "the host's unfinished command cannot be finished": ({ hostSequence }) =>
      commands.host.canContinue(hostSequence),
    'the unfinished typed command cannot be finished': ({ keyedSequence }) =>
      commands.keyboard.canContinue(keyedSequence),
    'a print waits for a printer that is idle': ({ waitingPrint, printing }) =>
      !waitingPrint || !!printing,
    'the page and the state disagree about program mode': ({ operation, page }) =>
      page.fieldsSuspended === (operation === 'program' || operation === 'attribute'),
  });
}

export const checkState = stateCheck(stateSchema(settingsOf(SETTINGS), IBM_3101.commands));
