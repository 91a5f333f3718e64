// How the keys work in set-up mode (sec. 3, "Setup Mode and the Status Line").
import { clamp } from '../../core/bytes.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { defaultsOf } from '../../core/settings.ts';
import { setTabStop, TAB_EVERY_8 } from '../ansi/tabs.ts';
import { eraseBuffers, letHostGoOn } from '../ansi/typing.ts';
import { changeFeatures } from './features.ts';
import { functionOf, storedFeatures } from './function-keys.ts';
import { characterFor } from './keys.ts';
import type { Machine } from './machine.ts';
import { disconnect } from './modem.ts';
import { clearMemory, fitPage } from './pages.ts';
import { reportParameters } from './reports.ts';
import { POWER_UP, startSelfTest } from './self-test.ts';
import { changeableFields, MESSAGE, SET_UP_LINES, TAB_LINE } from './set-up-lines.ts';
import { FITTINGS, MESSAGE_LENGTH, SETTINGS, type Settings } from './settings.ts';
import type { SetUp } from './state.ts';

export const BLINK_TIMER = 'blink';
const BLINK_TIME = 200;

type Action = (t: Machine, setUp: SetUp) => void;

const startOf = (line: number): SetUp => ({
  line,
  place: 0,
  message: 'answerback',
  entry: '',
  blinking: false,
});

export function enterSetUp({ state }: Machine): void {
  state.setUp = startOf(0);
  state.keyboardLocked = state.lockedByHost = state.transmitRequested = false;
}

function exitSetUp(t: Machine): void {
  const { state, settings } = t;
  state.setUp = undefined;
  fitPage(t);
  t.ports.line.setHold('xoff', false);
  if (state.operatorXoff) letHostGoOn(t);
  const hasReport = settings.emulation === 'qvt103' || settings.emulation === 'vt100';
  if (state.reportsUnasked && hasReport) reportParameters(t);
}

const changeLine =
  (by: number): Action =>
  (_, setUp) =>
    Object.assign(setUp, startOf((setUp.line + by + SET_UP_LINES.length) % SET_UP_LINES.length));

/** Leaving the answerback field drops a message that has had no closing delimiter. */
const moveAlong =
  (by: number): Action =>
  ({ settings }, setUp) => {
    const places = setUp.line === TAB_LINE ? settings.columns : changeableFields(setUp.line).length;
    Object.assign(setUp, startOf(setUp.line), { place: clamp(setUp.place + by, 0, places - 1) });
  };

function blink(t: Machine, setUp: SetUp): void {
  setUp.blinking = true;
  t.ports.timers.startWork(BLINK_TIMER, BLINK_TIME);
}

function save(t: Machine, setUp: SetUp): void {
  t.ports.store({ ...t.settings, monitor: t.ports.stored().monitor });
  t.state.unstoredFunctions = {};
  blink(t, setUp);
}

function load(t: Machine, settings: Partial<Settings>): void {
  changeFeatures(t, settings);
  clearMemory(t);
  disconnect(t);
}

function recall(t: Machine, setUp: SetUp): void {
  load(t, storedFeatures(t));
  blink(t, setUp);
}

function generalDefault(t: Machine, setUp: SetUp): void {
  eraseBuffers(t);
  const kept = ['timing' as const, ...FITTINGS].map((name) => [name, t.settings[name]] as const);
  load(t, { ...defaultsOf(SETTINGS), ...Object.fromEntries(kept), online: false });
  Object.assign(setUp, startOf(TAB_LINE));
}

export function resetTerminal(t: Machine): void {
  eraseBuffers(t);
  disconnect(t);
  startSelfTest(t, POWER_UP);
}

const step: Action = (t, { line, place }) => changeableFields(line)[place]?.step?.(t);

const MOVES: Readonly<Record<string, Action | undefined>> = {
  'set-up': exitSetUp,
  up: changeLine(-1),
  down: changeLine(1),
  left: moveAlong(-1),
  right: moveAlong(1),
};

const COMMANDS: Readonly<Record<string, Action | undefined>> = {
  space: step,
  t: step,
  0: resetTerminal,
  'kp-0': resetTerminal,
  'shift+s': save,
  'shift+r': recall,
  'shift+d': generalDefault,
  'shift+t': (t) => (t.settings.tabStops = TAB_EVERY_8),
};

const ON_TAB_LINE: Readonly<Record<string, Action | undefined>> = {
  tab: (t, { place }) => setTabStop(t.settings, place, true),
  'ctrl+tab': (t, { place }) => setTabStop(t.settings, place, false),
  'shift+tab': (t) => (t.settings.tabStops = ''),
  return: (_, setUp) => (setUp.place = 0),
};

/** The first character is the delimiter, and the message counts only once that comes again. */
function typeMessage(t: Machine, setUp: SetUp, stroke: Stroke): void {
  const { entry } = setUp;
  const message = functionOf(stroke);
  const character = characterFor(t, stroke);
  if (message) Object.assign(setUp, { message, entry: '' });
  else if (stroke.key === 'backspace') setUp.entry = entry.slice(0, -1);
  else if (character === entry[0]) {
    t.settings[setUp.message] = entry.slice(1);
    setUp.entry = '';
  } else if (entry.length <= MESSAGE_LENGTH) setUp.entry += character;
}

const isInMessageField = ({ line, place }: SetUp): boolean =>
  changeableFields(line)[place] === MESSAGE;

export function pressInSetUp(t: Machine, setUp: SetUp, stroke: Stroke): void {
  const move = MOVES[stroke.key];
  if (move) return move(t, setUp);
  if (isInMessageField(setUp)) return typeMessage(t, setUp, stroke);
  const chord = `${stroke.ctrl ? 'ctrl+' : ''}${stroke.shift ? 'shift+' : ''}${stroke.key}`;
  const onTabLine = setUp.line === TAB_LINE ? ON_TAB_LINE[chord] : undefined;
  (onTabLine ?? COMMANDS[chord])?.(t, setUp);
}
