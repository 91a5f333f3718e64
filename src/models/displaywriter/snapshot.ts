import * as v from 'valibot';
import {
  int32Array,
  integer,
  MODEM_SIGNALS,
  orUndefined,
  settingsOf,
  stateCheck,
  withRules,
  type Schema,
} from '../../core/checks.ts';
import type { Model } from '../../core/model.ts';
import { DIALOGS } from './dialogs/index.ts';
import type { DialogName } from './dialogs/names.ts';
import { CODES_IN_A_LINE, HISTORY_LINES, VIEWPORT_ROWS, type History } from './history/history.ts';
import { COLUMNS, SETTINGS, SETUP_LETTERS, type Settings } from './settings.ts';
import { PHASES, type State } from './state.ts';

export const STATE_VERSION = 3;

type Fields = Record<string, unknown>;

export const MIGRATIONS: Model['migrations'] = {
  2({
    link,
    discipline: { broken, ...discipline },
    dialog: { panels, ...dialog },
    store,
    lastStored,
    stopped,
    ...rest
  }: Fields & Record<'discipline' | 'dialog', Fields>) {
    return {
      ...rest,
      dataLink: link,
      discipline: { ...discipline, lockedByBreak: broken },
      dialogs: { ...dialog, stack: panels },
      historyStore: store,
      lastStoredName: lastStored,
      stoppedAt: stopped,
    };
  },
};

const flag = v.boolean();
const text = v.string();
const SHIFT = v.picklist(['lower', 'upper']);
const COLUMN = integer(0, COLUMNS);
const FORMAT = v.object({ left: COLUMN, right: COLUMN, tabs: v.array(COLUMN) });

const HISTORY: Schema<History> = withRules(
  v.object({
    entries: int32Array(HISTORY_LINES * CODES_IN_A_LINE),
    lengths: v.instance(Uint16Array),
    line: integer(0, 2 ** 31 - 1),
    column: COLUMN,
    format: FORMAT,
  }),
  {
    'the lengths of its lines are wrong': ({ lengths }) =>
      lengths.length === HISTORY_LINES && lengths.every((length) => length <= CODES_IN_A_LINE),
    'its margins leave no room': ({ format }) => format.left < format.right,
  },
);

const RANGE = v.object({ name: text, page: integer(), line: integer(), through: integer() });

const STATE = v.object({
  settings: settingsOf(SETTINGS) as Schema<Settings>,
  dataLink: v.object({
    dtr: flag,
    modem: MODEM_SIGNALS,
    established: flag,
    called: flag,
    failed: flag,
    breakWaits: flag,
  }),
  discipline: v.object({
    phase: v.picklist(PHASES),
    inBlock: flag,
    sendShift: SHIFT,
    receiveShift: SHIFT,
    prefix: v.picklist(['none', 'PRE', 'PRE j']),
    bypass: flag,
    nextTurn: v.optional(v.picklist(['terminal-id', 'control', 'intervention'])),
    afterReturn: flag,
    lockedByBreak: flag,
  }),
  history: HISTORY,
  cursor: v.optional(
    v.object({ line: integer(), index: integer(0, CODES_IN_A_LINE), top: integer() }),
  ),
  historyStore: v.optional(
    v.object({
      name: text,
      waiting: text,
      length: integer(),
      pages: integer(),
      repeated: integer(),
    }),
  ),
  lastStoredName: text,
  sending: v.optional(v.object({ ...RANGE.entries, text, next: integer(), rest: text })),
  stoppedAt: v.optional(RANGE),
  trace: v.optional(
    v.object({ side: v.optional(v.picklist(['S', 'R'])), unsent: v.optional(text) }),
  ),
  storedFormats: v.optional(v.array(v.object({ name: text, from: integer(), format: FORMAT }))),
  errorLog: v.array(
    v.object({ type: text, status: v.optional(integer()), character: v.optional(integer()) }),
  ),
  analysis: v.optional(
    v.object({
      utility: v.optional(v.picklist(['send', 'receive', 'return'])),
      characters: integer(),
      errors: integer(),
      block: orUndefined(text),
      latest: text,
      signals: v.object({ td: flag, snbu: flag, halfSpeed: flag }),
      storesDescription: flag,
    }),
  ),
  dialogs: v.object({
    stack: v.array(v.picklist(Object.keys(DIALOGS) as DialogName[])),
    typed: text,
    item: v.optional(integer()),
    position: integer(),
    setup: v.picklist(SETUP_LETTERS),
    documentName: text,
    range: RANGE,
  }),
  message: text,
  backgroundMessages: v.array(text),
  printer: v.object({ released: flag, queue: v.array(text) }),
  shiftLock: flag,
});

export const checkState = stateCheck<State>(
  withRules(STATE, {
    'the cursor is outside the history': ({ cursor, history }) =>
      !cursor ||
      (cursor.line <= history.line &&
        cursor.top <= cursor.line &&
        cursor.line < cursor.top + VIEWPORT_ROWS),
  }),
);
