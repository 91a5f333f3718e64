import type { Repertoire } from './adapter/repertoire.ts';
import type { Timers } from './clock.ts';
import type { Diskette } from './diskette.ts';
import type { Display } from './display.ts';
import type { Hint } from './hint.ts';
import type { Keyboard, Modifiers, Stroke } from './keyboard.ts';
import type { LineError, LinePort, LineSettings, ModemSignals } from './line/types.ts';
import type { Look } from './look.ts';
import type { Row } from './screen.ts';
import type { SettingsTable, Values } from './settings.ts';
import type { Migration } from './snapshot.ts';
import type { SwitchPanel } from './switch-panel.ts';

/** A row of a model's command table, as the reference page shows it. Tables add a handler. */
export interface CommandInfo {
  /** As the manual spells it: `ESC [ Pn A`. */
  bytes: string;
  name: string;
  manual: string;
}

/** What the characters just received meant, for the line monitor. */
export interface Explanation {
  /** The command's name, or none if this model does not know it. */
  name?: string;
  /** Its parameters in words: `row 6, column 11`. */
  detail?: string;
}

/** All that an emulator can reach outside itself. */
export interface Ports<Settings extends Values = Values, Timer extends string = string> {
  readonly line: LinePort;
  readonly timers: Timers<Timer>;
  readonly diskette: Diskette;
  /** False in a script, where nobody watches and a smooth scroll takes no time. */
  readonly watched: boolean;
  /** A copy of the stored settings: one valid value for each row of the table. */
  stored(): Settings;
  store(changes: Partial<Settings>): void;
  /** `volume` is from 0 to 1, the default. */
  sound(name: 'click' | 'bell', volume?: number): void;
  /** Each character is one byte for the printer. */
  print(text: string): void;
  /** Set while scrollback is kept. Call it with a row that is about to scroll off the top. */
  readonly scrolledOff?: (row: Row) => void;
  /** Set while scrollback is kept. Call it with the data rows just before all of them are erased. */
  readonly cleared?: (rows: readonly Row[]) => void;
  /** Set while the line monitor runs. Call it at the last character of each control or command. */
  readonly explain?: (explanation: Explanation) => void;
}

export interface Repeat {
  /** Milliseconds before the first repeat, and between the later ones. */
  delay: number;
  interval: number;
}

/** One model's logic, switched on. */
export interface Emulator<
  Settings extends Values = Values,
  State = unknown,
  Timer extends string = string,
> {
  /** All that it remembers, as data that `structuredClone` copies whole. */
  readonly state: State;
  /** The settings in use. */
  readonly settings: Readonly<Settings>;
  readonly repertoire: Repertoire;
  /** Caps Lock or Shift Lock. */
  hasCaseLock: boolean;

  /**
   * Processes characters from the host and returns how many it took. It stops early where the line
   * must act before the next one: after a change to `lineSettings`, or to let `outputDrained` come.
   * The rest is offered again at once. Once it takes none, the line holds them until another event.
   * It keeps no reference to `characters`.
   */
  receive(characters: Uint8Array): number;
  /**
   * A fault on the line, in its place among the characters. False to have it held like them.
   * Where the line checks parity itself, `character` is the one that failed.
   */
  receiveError(error: LineError, character?: number): boolean;
  /** True while it is part of the way through a command. */
  inCommand(): boolean;
  /** Read at the start of each run of characters, and after every event. Keep it cheap. */
  lineSettings(): LineSettings;
  /** Characters from the device on the printer port, where that port is two-way. */
  receiveAuxiliary?(text: string): void;
  modemChanged?(signals: ModemSignals): void;
  /** All that was sent has left. */
  outputDrained?(): void;

  /** A key other than a modifier goes down, or repeats. */
  press(stroke: Stroke, repeated: boolean): void;
  release?(key: string): void;
  modifiersChanged?(modifiers: Modifiers): void;
  /** How this stroke repeats while it is held, if it does. */
  repeatOf(stroke: Stroke): Repeat | undefined;
  /** False while typed text would be refused or would work a menu. A paste waits meanwhile. */
  takesText?(): boolean;
  /** For characters that `Key.gives` cannot express: dead keys, locking shifts. */
  strokesFor?(character: string): Stroke[] | undefined;

  /** What its printer's own character set makes of these codes. The default is Latin-1. */
  printedCharacters?(codes: string): string;
  /** Prints a document of the diskette, on a model that has one. */
  printDocument?(name: string): void;

  /**
   * Puts plain lines on a screen that was just powered on, with the cursor after the last. It stands
   * in for a snapshot that cannot be read, and sends, prints and scrolls off nothing.
   */
  showText(lines: readonly string[]): void;

  /** Undefined while there is nothing to explain. `last` is the last key, unless a menu or a lock took it. */
  hint(last?: Stroke): Hint | undefined;
  /** True while the cursor is in a field of a form, where the cursor keys send nothing. */
  isInInputField?(): boolean;
  /** All of the session that it still holds, as a document for its diskette. */
  sessionDocument?(): string;

  timerDue(name: Timer): void;
  /** Changes settings in use from outside, as the settings form does. The values are valid. */
  configure(changes: Partial<Settings>): void;

  /** These three change nothing. The last two give the same object until it differs. */
  display(): Display;
  keyboard(): Keyboard;
  look(): Look;
}

/** True for each timer without which a wait would never end. */
export type TimersNeeded<Timer extends string> = Partial<Record<Timer, boolean>>;

export interface Preset {
  label: string;
  /** Only what this kind of host needs. The user's other settings stay. */
  settings: Values;
  /** Laid on top for a telnet or TCP host, which may be old enough to send a parity bit. */
  overTelnet?: Values;
  /** What keys do on this kind of host, by chord, as a template laid over them would say. */
  template?: Readonly<Record<string, string>>;
}

/** One kind of terminal. Without type arguments it is any model, as the registry gives it. */
export interface Model<
  Settings extends Values = Values,
  State = unknown,
  Timer extends string = string,
> {
  readonly id: string;
  readonly name: string;
  readonly settings: SettingsTable;
  /** Limits that span settings, such as a total for all function keys. Says what is wrong. */
  checkSettings?(settings: Settings): string | undefined;
  /** `unix` suits the terminfo entry, `local` shows typing with no host, `practice` suits ours. */
  readonly presets: Readonly<Record<'unix' | 'local' | 'practice' | (string & {}), Preset>>;
  /** The command tables, by heading. */
  readonly commands: Readonly<Record<string, readonly CommandInfo[]>>;
  /** Terminfo source, which the app never needs. Its first entry is named as the model is. */
  loadTerminfo(): Promise<{ TERMINFO: string }>;
  /** The entry that fits these settings, where it is not the first. */
  terminalType?(settings: Settings): string;
  /** What it shows for the codes 20 to 7E, on a model that has national sets. */
  nationalCharacters?(settings: Settings): string;
  /** Whether it shows what is typed without the host's echo. */
  showsTyping(settings: Settings): boolean;
  /** The settings that would disturb a live connection if they changed: speed, frame, mode. */
  readonly connectionSettings: readonly string[];
  readonly switchPanel?: SwitchPanel;
  /** Set if it has a diskette. `help` tells the user which keys work with documents. */
  readonly diskette?: { help: string };
  readonly hasPrinter?: boolean;
  /** It has no cursor addressing, and so cannot run full-screen programs. */
  readonly isPrintingTerminal?: boolean;
  /** How many keys act while held together. A further one waits its turn. */
  readonly rollover?: number;

  /** Goes up whenever the shape of `State` changes or a timer is renamed. */
  readonly stateVersion: number;
  /** Step N takes a state of version N to version N + 1. */
  readonly migrations?: Readonly<Record<number, Migration>>;
  /** Every timer that the emulator starts. A snapshot with any other is refused. */
  readonly timerNames: readonly Timer[];
  /** Throws an `InputError` unless `restore` can work with this state. See `stateCheck`. */
  checkState(state: unknown): void;
  /** The timers that must be running in this state. A snapshot that lacks one is refused. */
  timersNeeded?(state: State): TimersNeeded<Timer>;
  /**
   * Moves into `to`, which was just powered on, the screen and the modes that govern the host's
   * output. It is for a file that others will see: non-display text, text that is being entered in a
   * menu, and unsent output stay behind. `from` is a copy, which it may change.
   */
  copyScreen(from: State, to: State): void;

  /** `ready` is past the self-test and menus. `cold` is as the power switch leaves it. */
  powerOn(ports: Ports<Settings, Timer>, start: 'ready' | 'cold'): Emulator<Settings, State, Timer>;
  restore(ports: Ports<Settings, Timer>, state: State): Emulator<Settings, State, Timer>;
}
