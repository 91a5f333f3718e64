import * as v from 'valibot';
import {
  indexBelow,
  integer,
  orUndefined,
  rowOf,
  settingsOf,
  stateCheck,
  TIME,
  withRules,
} from '../../core/checks.ts';
import type { Model, TimersNeeded } from '../../core/model.ts';
import { renameTimer } from '../../core/snapshot.ts';
import { ANSI_RULES, ANSI_STATE, ASCII, renameSlide, type AnsiStateV1 } from '../ansi/snapshot.ts';
import { WIDEST } from '../ansi/tabs.ts';
import { changeableFields, SET_UP_LINES, TAB_LINE } from './set-up-lines.ts';
import { FUNCTIONS, linesOfMemory, MESSAGE_LENGTH, ROWS, SETTINGS } from './settings.ts';
import type { State, TimerName } from './state.ts';

export const STATE_VERSION = 2;

export const MIGRATIONS: Model['migrations'] = {
  // Version 1 called the modem's timeout, and its timer, `patience`.
  1(state: AnsiStateV1 & { call: { patience: unknown } }, snapshot) {
    const { patience, ...call } = state.call;
    renameTimer(snapshot, 'patience', 'modem-timeout');
    return { ...renameSlide(state, snapshot), call: { ...call, timeout: patience } };
  },
};

const SET_UP = withRules(
  v.object({
    line: indexBelow(SET_UP_LINES.length),
    place: indexBelow(WIDEST),
    message: v.picklist(['answerback', ...FUNCTIONS]),
    entry: v.pipe(ASCII, v.maxLength(MESSAGE_LENGTH + 1)),
    blinking: v.boolean(),
  }),
  {
    'the cursor is in no field': ({ line, place }) =>
      line === TAB_LINE || place < changeableFields(line).length,
  },
);

const STATE = v.object({
  ...ANSI_STATE,
  settings: settingsOf(SETTINGS),
  otherLines: v.object({ before: v.array(rowOf()), after: v.array(rowOf()) }),
  ansiEmulation: v.picklist(['qvt103', 'vt131', 'vt100']),
  unstoredFunctions: v.record(v.picklist(FUNCTIONS), v.pipe(ASCII, v.maxLength(MESSAGE_LENGTH))),
  setUp: orUndefined(SET_UP),
  selfTest: orUndefined(integer(1, 24)),
  call: v.object({
    phase: v.picklist(['down', 'opening', 'up', 'closing', 'hanging-up']),
    transmitting: v.boolean(),
    waiting: v.string(),
    carrier: v.boolean(),
    timeout: TIME,
    lastReceived: indexBelow(256),
  }),
  printer: v.object({
    autoPrint: v.boolean(),
    controller: v.boolean(),
    maybeEnd: v.picklist(['', '\x1b', '\x1b[', '\x1b[4']),
    stopped: v.boolean(),
    waiting: v.string(),
    seen: v.boolean(),
  }),
  lockedByHost: v.boolean(),
  transmitRequested: v.boolean(),
  reportsUnasked: v.boolean(),
  dark: v.boolean(),
});

export const checkState = stateCheck<State>(
  withRules(STATE, {
    ...ANSI_RULES,
    'the window has the wrong number of rows': ({ video }) => video.windowRows === ROWS,
    'the page does not start at a page boundary': ({ otherLines }) =>
      otherLines.before.length % ROWS === 0,
    'the memory has the wrong number of lines': ({
      otherLines: { before, after },
      video,
      settings,
    }) => before.length + video.screen.rows.length + after.length === linesOfMemory(settings),
    'a line of another page has the wrong width': ({ otherLines: { before, after }, settings }) =>
      [...before, ...after].every(({ cells }) => cells.length === settings.columns),
  }),
);

export const timersNeeded = ({
  video,
  selfTest,
  setUp,
  printer,
}: State): TimersNeeded<TimerName> => ({
  'smooth-scroll': video.activeScroll !== undefined,
  'self-test': selfTest !== undefined,
  blink: setUp?.blinking,
  printer: printer.waiting !== '' && !printer.stopped,
});
