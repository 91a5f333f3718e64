// IBM 3101 mode (appendix E): the 3101's own code, behind the 3164's keys, menus and colours.
import { parseChord } from '../../core/key-names.ts';
import type { Stroke } from '../../core/keyboard.ts';
import type { Ports } from '../../core/model.ts';
import type { Screen } from '../../core/screen.ts';
import { defaultsOf, type Values } from '../../core/settings.ts';
import { commandSet, type Command } from '../ibm3101/commands/command-set.ts';
import { COMMANDS, CONTROLS } from '../ibm3101/commands/commands.ts';
import { SETTINGS } from '../ibm3101/settings.ts';
import type { LockReason } from '../ibm3101/state.ts';
import { Ibm3101 } from '../ibm3101/emulator.ts';
import type { Traits } from '../ibm3101/dialect.ts';
import { defaultColors } from './page/attributes.ts';
import { setControl } from './commands/set-control.ts';
import { DEAD_KEYS } from './keyboard/dead-keys.ts';
import type { DataPainter } from './display/display.ts';
import type { KeyPress } from './keyboard/key-press.ts';
import { KEY_ACTIONS } from './keyboard/key-actions.ts';
import type { Machine } from './context.ts';
import { valuesOf } from './commands/parameters.ts';
import { lineControlOf, type Settings } from './settings.ts';
import { SCREEN_ROWS } from './page/viewports.ts';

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
function switchesFor(settings: Settings): Values {
  const { online, timing, speed, auxSpeed, parity, stopBits, turnaround, mode } = settings;
  const { nullSuppress, autoLineFeed, newLineKey, alarmVolume, language } = settings;
  return {
    ...defaultsOf(SETTINGS),
    ...{ online, timing, speed, auxSpeed, parity, stopBits, turnaround },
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

function traitsFor(host: Machine): Traits {
  const setControl1: Command = {
    ...SET_CONTROL_1,
    hostOnly: true,
    run(machine, parameters) {
      const values = valuesOf(parameters);
      if (!values || setControl(host, 1, values)) machine.state.errors.command = true;
      machine.yields = true;
    },
  };
  return {
    commands: commandSet([...KEPT_COMMANDS, setControl1]),
    modeBits: (isBlock, isHalfDuplex) => (isBlock ? 2 : Number(isHalfDuplex)),
    get ignoresModem() {
      return lineControlOf(host.settings) === 'iprts';
    },
  };
}

/** On a Canadian 3101 every accent is a dead key, and a space makes it stand alone. */
function keyedText({ language }: Settings, { key, ctrl }: Stroke, character = ''): string {
  if (language === 'us') return character;
  if (ctrl && key in DEAD_KEYS) return DEAD_KEYS[key];
  return character.replace(/[`^]/, '$& ');
}

export class Emulation {
  /** Set in 3101 mode only. */
  terminal: Ibm3101 | undefined;

  private switchedFor: Settings | undefined;
  private readonly ports: Ports;

  constructor(
    private readonly host: Machine,
    private readonly operator: Machine,
  ) {
    // The station changes `explain` on its ports later, so these must look through to them.
    this.ports = Object.assign(Object.create(host.ports) as Ports, {
      stored: () => switchesFor(host.settings),
      sound: () => operator.alarm(),
    });
  }

  /** Call it after each event: starts, restores or ends the 3101, and moves its switches. */
  follow(): void {
    const { state, settings } = this.host;
    if (settings.emulation !== 'ibm3101' || settings.testMode) {
      this.terminal = undefined;
    } else if (!this.terminal || this.terminal.state !== state.emulated) {
      this.terminal = new Ibm3101(this.ports, traitsFor(this.host), state.emulated);
      state.emulated = this.terminal.state;
    } else if (settings !== this.switchedFor) {
      this.terminal.configure(switchesFor(settings));
    }
    this.switchedFor = settings;
  }

  press(terminal: Ibm3101, { name = '', character, stroke }: KeyPress): void {
    const { operator } = this;
    const text = keyedText(operator.settings, stroke, character);
    const own = OWN_KEYS.find((key) => key === name);
    const key = KEYS[name];
    operator.state.faults.operator = undefined;
    if (own) KEY_ACTIONS[own](operator);
    else if (key) terminal.press(parseChord(terminal.keyboard(), key));
    else if (text) for (const each of text) terminal.pressCode(each.charCodeAt(0));
    else if (name) operator.alarm('INVALID KEY');
    const { online } = terminal.settings;
    if (online !== operator.settings.online)
      operator.state.settings = { ...operator.settings, online };
  }

  paint(terminal: Ibm3101, { rows }: Screen): ReturnType<DataPainter> {
    const { screen, cursor } = terminal.display();
    const { reason, turn, operation, inserting } = terminal.indicators();
    for (let row = 0; row < SCREEN_ROWS; row++) {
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
}
