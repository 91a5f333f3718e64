// How the keys work in SET-UP (ch. 2).
import { clamp } from '../../core/bytes.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { stepAlong, defaultsOf } from '../../core/settings.ts';
import { POWER_UP } from '../ansi/confidence-tests.ts';
import { stepSpeed } from '../ansi/port.ts';
import { nextTabStop, setTabStop, TAB_EVERY_8, tabStops } from '../ansi/tabs.ts';
import { eraseKeyboardBuffer, releaseOperatorXoff } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { changeFeatures, clearScreen } from './features.ts';
import { codeOf } from './keys.ts';
import { startSelfTest } from './self-test.ts';
import { switchAt } from './set-up-screen.ts';
import { BRIGHTEST, DATA_PARITY, SETTINGS, type Settings } from './settings.ts';
import type { SetUp } from './state.ts';

const WAIT_TIME = 600;

type Action = (context: Context, setUp: SetUp) => void;

const moveCursor =
  (to: (col: number, settings: Settings) => number): Action =>
  ({ state: { settings } }, setUp) =>
    (setUp.col = clamp(to(setUp.col, settings), 0, settings.columns - 1));

const brighten =
  (by: number): Action =>
  ({ state: { settings } }) =>
    (settings.brightness = clamp(settings.brightness + by, 0, BRIGHTEST));

const ON_EITHER_PAGE: Readonly<Record<string, Action>> = {
  4: (context) => changeFeatures(context, { online: !context.state.settings.online }),
  5: (_, setUp) => Object.assign(setUp, { page: setUp.page === 'A' ? 'B' : 'A', col: 0 }),
  0: reset,
  S: store,
  R: recall,
  D: generalDefault,
  up: brighten(1),
  down: brighten(-1),
  left: moveCursor((col) => col - 1),
  backspace: moveCursor((col) => col - 1),
  right: moveCursor((col) => col + 1),
  space: moveCursor((col) => col + 1),
  return: moveCursor(() => 0),
  tab: moveCursor((col, settings) => nextTabStop(settings, col)),
};

const ACTIONS: Readonly<Record<SetUp['page'], Readonly<Record<string, Action | undefined>>>> = {
  A: {
    ...ON_EITHER_PAGE,
    2: ({ state: { settings } }, { col }) =>
      setTabStop(settings, col, !tabStops(settings).includes(col)),
    3: ({ state }) => (state.settings.tabStops = ''),
    9: (context) =>
      changeFeatures(context, {
        columns: stepAlong(SETTINGS.columns.values, context.state.settings.columns),
      }),
    T: ({ state }) => (state.settings.tabStops = TAB_EVERY_8),
  },
  B: {
    ...ON_EITHER_PAGE,
    6: toggleSwitch,
    7: ({ state }) => stepSpeed(state.settings, 'transmit'),
    8: ({ state }) => stepSpeed(state.settings, 'receive'),
    P: ({ state }) =>
      (state.settings.dataParity = stepAlong(DATA_PARITY, state.settings.dataParity)),
    A: (_, setUp) => (setUp.answerback = ''),
  },
};

export function enterSetUp({ state }: Context): void {
  state.setUp = { page: 'A', col: 0, answerback: undefined, waiting: false };
}

export function pressInSetUp(context: Context, setUp: SetUp, stroke: Stroke): void {
  // The wait is only for show, so a quick controller loses no key to it.
  setUp.waiting = false;
  if (stroke.key === 'set-up') return exitSetUp(context);
  const code = codeOf(context, stroke);
  if (setUp.answerback !== undefined)
    return enterAnswerback(context, setUp, setUp.answerback + code);
  ACTIONS[setUp.page][/^[A-Z]$/.test(code) ? code : stroke.key]?.(context, setUp);
}

function exitSetUp(context: Context): void {
  context.state.setUp = undefined;
  if (context.state.keyboardLocked) eraseKeyboardBuffer(context);
  context.ports.line.setHold('xoff', false);
  if (context.state.operatorXoff) releaseOperatorXoff(context);
}

function enterAnswerback({ state }: Context, setUp: SetUp, typed: string): void {
  const { maxLength } = SETTINGS.answerback;
  const end = typed.indexOf(typed[0], 1);
  const message = typed.slice(1, end < 0 ? undefined : end);
  const isWhole = end > 0 || message.length >= maxLength;
  if (isWhole) state.settings.answerback = message.slice(0, maxLength);
  setUp.answerback = isWhole ? undefined : typed;
}

function toggleSwitch(context: Context, { col }: SetUp): void {
  const name = switchAt(col);
  if (name)
    changeFeatures(context, {
      [name]: stepAlong<unknown>(SETTINGS[name].values, context.state.settings[name]),
    });
}

function store(context: Context, setUp: SetUp): void {
  context.ports.store(context.state.settings);
  showWait(context, setUp);
}

function recall(context: Context, setUp: SetUp): void {
  changeFeatures(context, context.ports.stored());
  clearScreen(context);
  showWait(context, setUp);
}

function generalDefault(context: Context, setUp: SetUp): void {
  // These two are no part of the terminal's memory.
  const { timing, loopbackConnector } = context.state.settings;
  changeFeatures(context, { ...defaultsOf(SETTINGS), online: false, timing, loopbackConnector });
  clearScreen(context);
  Object.assign(setUp, { page: 'A', col: 0 });
}

function reset(context: Context): void {
  startSelfTest(context, POWER_UP);
  context.ports.line.discardInput();
}

function showWait({ ports }: Context, setUp: SetUp): void {
  Object.assign(setUp, { page: 'A', col: 0, waiting: true });
  ports.timers.startWork('set-up-wait', WAIT_TIME);
}

export function endWait({ state }: Context): void {
  if (state.setUp) state.setUp.waiting = false;
}
