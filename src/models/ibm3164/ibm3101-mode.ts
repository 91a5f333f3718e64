// IBM 3101 mode (appendix E): the 3101's own code, behind the 3164's keys, menus and colours.
import { parseChord } from '../../core/key-names.ts';
import type { Stroke } from '../../core/keyboard.ts';
import type { Screen } from '../../core/screen.ts';
import { defaultsOf } from '../../core/settings.ts';
import { commandSet, type CommandSet, type Handler } from '../ibm3101/commands/command-set.ts';
import { COMMANDS, CONTROLS } from '../ibm3101/commands/commands.ts';
import type { Context as Ibm3101Context } from '../ibm3101/context.ts';
import type { Dialect } from '../ibm3101/dialect.ts';
import { Ibm3101Emulator } from '../ibm3101/emulator.ts';
import { SETTINGS, type Settings as Ibm3101Settings } from '../ibm3101/settings.ts';
import { createState, type LockReason } from '../ibm3101/state.ts';
import { valuesOf } from './commands/parameters.ts';
import { setControl } from './commands/set-control.ts';
import { soundAlarm, type Context } from './context.ts';
import type { PaintResult } from './display/display.ts';
import { DEAD_KEYS } from './keyboard/dead-keys.ts';
import { KEY_ACTIONS } from './keyboard/key-actions.ts';
import type { KeyPress } from './keyboard/key-press.ts';
import { defaultColors } from './page/attributes.ts';
import { SCREEN_ROWS } from './page/viewports.ts';
import { lineControlOf, type Settings } from './settings.ts';

/** The running 3101. It is rebuilt from `State.emulated` after a restore. */
export interface Ibm3101Mode {
  /** Set in 3101 mode only. */
  emulator?: Ibm3101Emulator;
  /** The 3164's settings when the 3101's switches were last set from them. */
  appliedSettings?: Settings;
}

const SET_CONTROL_1 = { bytes: 'ESC SP 9 Pa', name: 'Set Control 1', manual: 'app. E' };

/** A field attribute may be typed, since there is no ATTR key. */
const KEPT_COMMANDS = [...CONTROLS, ...COMMANDS].map((command) =>
  command.bytes.startsWith('ESC 3') ? { ...command, hostOnly: false } : command,
);

export const EMULATED_COMMANDS = [...KEPT_COMMANDS, SET_CONTROL_1];

/** The 3101's key for each function of the 3164 that stands for one. */
// prettier-ignore
const KEYS: Readonly<Record<string, string | undefined>> = {
  'pr-msg': 'print-msg', 'print-line': 'print-line', print: 'print',
  'erase-eof': 'erase-eol-eof', 'er-inp': 'erase-input', 'er-eop': 'erase-eos', clear: 'clear',
  'sn-msg': 'send-msg', 'send-line': 'send-line', send: 'send',
  local: 'local', reset: 'reset', cancel: 'cancel', break: 'break',
  'back-tab': 'back-tab', return: 'return', enter: 'return', home: 'home',
  insert: 'ins-char', 'ins-ln': 'ins-line', delete: 'del-char', 'del-ln': 'del-line',
  up: 'up', down: 'down', left: 'left', right: 'right',
  f1: 'pf1', f2: 'pf2', f3: 'pf3', f4: 'pf4', f5: 'pf5', f6: 'pf6', f7: 'pf7', f8: 'pf8',
};

const OWN_KEYS = ['setup', 'select', 'alt-csr', 'caps-lock'] as const;

const MESSAGES: Readonly<Record<LockReason, string>> = {
  systemCommand: 'KEYS LOCKED',
  sending: 'SENDING',
  printing: 'PRINTING',
  lineCheck1: 'COMM NOT READY 1',
  lineCheck2: 'COMM NOT READY 2',
  systemNotReady: 'RECEIVING',
  reKey: 'INVALID KEY',
  modeCheck: 'INVALID KEY',
  disabledKey: 'INVALID KEY',
  invalidSequence: 'INVALID KEY',
  formatCheck: 'WRONG PLACE',
};

/** The 3101's switches as the menus set them. The others stay as a Model 23 has them. */
function switchesFor(settings: Settings): Ibm3101Settings {
  const { online, timing, speed, auxSpeed, parity, stopBits, turnaround, mode } = settings;
  const { nullSuppress, autoLineFeed, newLineKey, alarmVolume, language } = settings;
  return {
    ...defaultsOf(SETTINGS),
    ...{ online, timing, speed, auxSpeed, stopBits, turnaround },
    // The 3164 adds `none`, which the 3101's code only passes on to the line.
    parity: parity as Ibm3101Settings['parity'],
    ...{ nullSuppress, autoLineFeed, newLineKey, alarmVolume, language },
    mode: mode === 'block' ? 'block' : 'char',
    duplex: mode === 'echo' ? 'full' : 'half',
    rts: lineControlOf(settings) === 'crts' ? 'controlled' : 'permanent',
    sendLine: settings.sendKey === 'line',
    autoNewLine: settings.lineWrap,
    scroll: settings.scroll !== 'off',
    // With its clicker off, a 3101 clicks only at a key that it refuses.
    clicker: false,
  };
}

/** The 3101's commands and Set Control 1, by which the host returns to 3164 mode. */
export function ibm3101Commands(setControl1: Handler): CommandSet {
  return commandSet([...KEPT_COMMANDS, { ...SET_CONTROL_1, hostOnly: true, run: setControl1 }]);
}

function dialectFor(context: Context): Dialect {
  return {
    commands: ibm3101Commands((ibm3101, parameters) => {
      const values = valuesOf(parameters);
      if (!values || setControl(context, 1, values)) ibm3101.state.errors.command = true;
      ibm3101.stopsReceiving = true;
    }),
    modeBits: (isBlock, isHalfDuplex) => (isBlock ? 2 : Number(isHalfDuplex)),
    get ignoresModem() {
      return lineControlOf(context.state.settings) === 'iprts';
    },
  };
}

/** On a Canadian 3101 every accent is a dead key, and a space makes it stand alone. */
function keyedText({ language }: Settings, { key, ctrl }: Stroke, character = ''): string {
  if (language === 'us') return character;
  if (ctrl && key in DEAD_KEYS) return DEAD_KEYS[key];
  return character.replace(/[`^]/, '$& ');
}

function portsFor(context: Context): Ibm3101Context['ports'] {
  // Inherited, not copied: the station sets `explain` on its ports when the line monitor starts.
  const ports = Object.create(context.ports) as Ibm3101Context['ports'];
  return Object.assign(ports, {
    stored: () => switchesFor(context.state.settings),
    sound: () => soundAlarm(context),
  });
}

/** Starts, restores or ends the 3101 as the settings require, and keeps its switches in step. */
export function syncIbm3101Mode(context: Context): void {
  const { state, ports, ibm3101 } = context;
  const { settings } = state;
  if (settings.emulation !== 'ibm3101' || settings.testMode) {
    ibm3101.emulator = undefined;
  } else if (!ibm3101.emulator || ibm3101.emulator.state !== state.emulated) {
    const start = state.emulated ? undefined : 'ready';
    state.emulated ??= createState(switchesFor(settings), ports.line.modem);
    ibm3101.emulator = new Ibm3101Emulator(
      portsFor(context),
      state.emulated,
      dialectFor(context),
      start,
    );
  } else if (settings !== ibm3101.appliedSettings) {
    ibm3101.emulator.configure(switchesFor(settings));
  }
  ibm3101.appliedSettings = settings;
}

export function pressIbm3101Key(
  context: Context,
  emulator: Ibm3101Emulator,
  { name = '', character, stroke }: KeyPress,
): void {
  const { state } = context;
  const text = keyedText(state.settings, stroke, character);
  const own = OWN_KEYS.find((key) => key === name);
  const key = KEYS[name];
  state.faults.operator = undefined;
  if (own) KEY_ACTIONS[own](context);
  else if (key) emulator.press(parseChord(emulator.keyboard(), key));
  else if (text) for (const each of text) emulator.pressCode(each.charCodeAt(0));
  else if (name) soundAlarm(context, 'INVALID KEY');

  // The Local key changes the 3101's setting, and the 3164's must follow.
  const { online } = emulator.settings;
  if (online !== state.settings.online) state.settings = { ...state.settings, online };
}

export function paintIbm3101(emulator: Ibm3101Emulator, { rows }: Screen): PaintResult {
  const { screen, cursor } = emulator.display();
  const { reason, turn, operation, inserting } = emulator.indicators();
  for (let row = 0; row < SCREEN_ROWS; row++) {
    rows[row].wrapped = screen.rows[row].wrapped;
    rows[row].cells.set(screen.rows[row].cells.map((cell) => cell | defaultColors(cell)));
  }
  const turnMessage = turn && (turn === 'send' ? 'SENDING' : 'RECEIVING');
  const indications = {
    message: reason ? MESSAGES[reason] : turnMessage,
    transparent: operation === 'transparent',
    insert: inserting,
    page: 1,
    row: cursor.row + 1,
    col: cursor.col + 1,
  };
  return { row: cursor.row, col: cursor.col, indications };
}
