// How the keys work in SET-UP (ch. 2).
import { clamp } from '../../core/bytes.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { stepAlong, defaultsOf } from '../../core/settings.ts';
import { stepSpeed } from '../ansi/port.ts';
import { nextTabStop, setTabStop, TAB_EVERY_8, tabStops } from '../ansi/tabs.ts';
import { eraseKeyboardBuffer, letHostGoOn } from '../ansi/typing.ts';
import { changeFeatures, clearScreen } from './features.ts';
import { codeOf } from './keys.ts';
import type { Machine, SetUp } from './machine.ts';
import { POWER_UP, startSelfTest } from './self-test.ts';
import { switchAt } from './set-up-screen.ts';
import { BRIGHTEST, DATA_PARITY, SETTINGS, type Settings } from './settings.ts';

export const WAIT_TIMER = 'set-up-wait';
const WAIT_TIME = 600;

type Action = (t: Machine, setUp: SetUp) => void;

const moveCursor =
  (to: (col: number, settings: Settings) => number): Action =>
  ({ settings }, setUp) =>
    (setUp.col = clamp(to(setUp.col, settings), 0, settings.columns - 1));

const brighten =
  (by: number): Action =>
  ({ settings }) =>
    (settings.brightness = clamp(settings.brightness + by, 0, BRIGHTEST));

const ON_EITHER_PAGE: Readonly<Record<string, Action>> = {
  4: (t) => changeFeatures(t, { online: !t.settings.online }),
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
    2: ({ settings }, { col }) => setTabStop(settings, col, !tabStops(settings).includes(col)),
    3: (t) => (t.settings.tabStops = ''),
    9: (t) =>
      changeFeatures(t, { columns: stepAlong(SETTINGS.columns.values, t.settings.columns) }),
    T: (t) => (t.settings.tabStops = TAB_EVERY_8),
  },
  B: {
    ...ON_EITHER_PAGE,
    6: toggleSwitch,
    7: (t) => stepSpeed(t.settings, 'transmit'),
    8: (t) => stepSpeed(t.settings, 'receive'),
    P: (t) => (t.settings.dataParity = stepAlong(DATA_PARITY, t.settings.dataParity)),
    A: (_, setUp) => (setUp.answerback = ''),
  },
};

export function enterSetUp({ state }: Machine): void {
  state.setUp = { page: 'A', col: 0, answerback: undefined, waiting: false };
}

export function pressInSetUp(t: Machine, setUp: SetUp, stroke: Stroke): void {
  // The wait is only for show, so a quick controller loses no key to it.
  setUp.waiting = false;
  if (stroke.key === 'set-up') return exitSetUp(t);
  const code = codeOf(t, stroke);
  if (setUp.answerback !== undefined) return enterAnswerback(t, setUp, setUp.answerback + code);
  ACTIONS[setUp.page][/^[A-Z]$/.test(code) ? code : stroke.key]?.(t, setUp);
}

function exitSetUp(t: Machine): void {
  t.state.setUp = undefined;
  if (t.state.keyboardLocked) eraseKeyboardBuffer(t);
  t.ports.line.setHold('xoff', false);
  if (t.state.operatorXoff) letHostGoOn(t);
}

function enterAnswerback(t: Machine, setUp: SetUp, typed: string): void {
  const { maxLength } = SETTINGS.answerback;
  const end = typed.indexOf(typed[0], 1);
  const message = typed.slice(1, end < 0 ? undefined : end);
  const isWhole = end > 0 || message.length >= maxLength;
  if (isWhole) t.settings.answerback = message.slice(0, maxLength);
  setUp.answerback = isWhole ? undefined : typed;
}

function toggleSwitch(t: Machine, { col }: SetUp): void {
  const name = switchAt(col);
  if (name)
    changeFeatures(t, { [name]: stepAlong<unknown>(SETTINGS[name].values, t.settings[name]) });
}

function store(t: Machine, setUp: SetUp): void {
  t.ports.store(t.settings);
  showWait(t, setUp);
}

function recall(t: Machine, setUp: SetUp): void {
  changeFeatures(t, t.ports.stored() as Settings);
  clearScreen(t);
  showWait(t, setUp);
}

function generalDefault(t: Machine, setUp: SetUp): void {
  // These two are no part of the terminal's memory.
  const { timing, loopbackConnector } = t.settings;
  changeFeatures(t, { ...defaultsOf(SETTINGS), online: false, timing, loopbackConnector });
  clearScreen(t);
  Object.assign(setUp, { page: 'A', col: 0 });
}

function reset(t: Machine): void {
  startSelfTest(t, POWER_UP);
  t.ports.line.discardInput();
}

function showWait(t: Machine, setUp: SetUp): void {
  Object.assign(setUp, { page: 'A', col: 0, waiting: true });
  t.ports.timers.startWork(WAIT_TIMER, WAIT_TIME);
}
