// How the keys work in set-up mode (sec. 3, "Setup Mode and the Status Line").
import { clamp } from '../../core/bytes.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { defaultsOf } from '../../core/settings.ts';
import { POWER_UP } from '../ansi/confidence-tests.ts';
import { setTabStop, TAB_EVERY_8 } from '../ansi/tabs.ts';
import { eraseBuffers, releaseOperatorXoff } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { changeFeatures } from './features.ts';
import { functionOf, storedFeatures } from './function-keys.ts';
import { characterFor } from './keys.ts';
import { disconnect } from './modem.ts';
import { clearMemory, fitPage } from './pages.ts';
import { reportParameters } from './reports.ts';
import { startSelfTest } from './self-test.ts';
import { changeableFields, MESSAGE, SET_UP_LINES, TAB_LINE } from './set-up-lines.ts';
import { HARDWARE_SETTINGS, MESSAGE_LENGTH, SETTINGS, type Settings } from './settings.ts';
import type { SetUp } from './state.ts';

const BLINK_TIME = 200;

type Action = (context: Context, setUp: SetUp) => void;

const startOf = (line: number): SetUp => ({
  line,
  place: 0,
  message: 'answerback',
  entry: '',
  blinking: false,
});

export function enterSetUp({ state }: Context): void {
  state.setUp = startOf(0);
  state.keyboardLocked = state.lockedByHost = state.transmitRequested = false;
}

function exitSetUp(context: Context): void {
  const { state } = context;
  const { settings } = state;
  state.setUp = undefined;
  fitPage(context);
  context.ports.line.setHold('xoff', false);
  if (state.operatorXoff) releaseOperatorXoff(context);
  const hasReport = settings.emulation === 'qvt103' || settings.emulation === 'vt100';
  if (state.reportsUnasked && hasReport) reportParameters(context);
}

const changeLine =
  (by: number): Action =>
  (_, setUp) =>
    Object.assign(setUp, startOf((setUp.line + by + SET_UP_LINES.length) % SET_UP_LINES.length));

/** Leaving the answerback field drops a message that has had no closing delimiter. */
const moveAlong =
  (by: number): Action =>
  ({ state: { settings } }, setUp) => {
    const places = setUp.line === TAB_LINE ? settings.columns : changeableFields(setUp.line).length;
    Object.assign(setUp, startOf(setUp.line), { place: clamp(setUp.place + by, 0, places - 1) });
  };

function blink({ ports }: Context, setUp: SetUp): void {
  setUp.blinking = true;
  ports.timers.startWork('blink', BLINK_TIME);
}

export function endBlink({ state }: Context): void {
  if (state.setUp) state.setUp.blinking = false;
}

function save(context: Context, setUp: SetUp): void {
  context.ports.store({ ...context.state.settings, monitor: context.ports.stored().monitor });
  context.state.unstoredFunctions = {};
  blink(context, setUp);
}

function load(context: Context, settings: Partial<Settings>): void {
  changeFeatures(context, settings);
  clearMemory(context);
  disconnect(context);
}

function recall(context: Context, setUp: SetUp): void {
  load(context, storedFeatures(context));
  blink(context, setUp);
}

function generalDefault(context: Context, setUp: SetUp): void {
  eraseBuffers(context);
  const kept = ['timing' as const, ...HARDWARE_SETTINGS].map(
    (name) => [name, context.state.settings[name]] as const,
  );
  load(context, { ...defaultsOf(SETTINGS), ...Object.fromEntries(kept), online: false });
  Object.assign(setUp, startOf(TAB_LINE));
}

export function resetTerminal(context: Context): void {
  eraseBuffers(context);
  disconnect(context);
  startSelfTest(context, POWER_UP);
}

const step: Action = (context, { line, place }) => changeableFields(line)[place]?.step?.(context);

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
  'shift+t': ({ state }) => (state.settings.tabStops = TAB_EVERY_8),
};

const ON_TAB_LINE: Readonly<Record<string, Action | undefined>> = {
  tab: ({ state }, { place }) => setTabStop(state.settings, place, true),
  'ctrl+tab': ({ state }, { place }) => setTabStop(state.settings, place, false),
  'shift+tab': ({ state }) => (state.settings.tabStops = ''),
  return: (_, setUp) => (setUp.place = 0),
};

/** The first character is the delimiter, and the message counts only once that comes again. */
function typeMessage(context: Context, setUp: SetUp, stroke: Stroke): void {
  const { entry } = setUp;
  const message = functionOf(stroke);
  const character = characterFor(context, stroke);
  if (message) Object.assign(setUp, { message, entry: '' });
  else if (stroke.key === 'backspace') setUp.entry = entry.slice(0, -1);
  else if (character === entry[0]) {
    context.state.settings[setUp.message] = entry.slice(1);
    setUp.entry = '';
  } else if (entry.length <= MESSAGE_LENGTH) setUp.entry += character;
}

const isInMessageField = ({ line, place }: SetUp): boolean =>
  changeableFields(line)[place] === MESSAGE;

export function pressInSetUp(context: Context, setUp: SetUp, stroke: Stroke): void {
  const move = MOVES[stroke.key];
  if (move) return move(context, setUp);
  if (isInMessageField(setUp)) return typeMessage(context, setUp, stroke);
  const chord = `${stroke.ctrl ? 'ctrl+' : ''}${stroke.shift ? 'shift+' : ''}${stroke.key}`;
  const onTabLine = setUp.line === TAB_LINE ? ON_TAB_LINE[chord] : undefined;
  (onTabLine ?? COMMANDS[chord])?.(context, setUp);
}
