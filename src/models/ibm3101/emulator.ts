import type { Repertoire } from '../../core/adapter/repertoire.ts';
import type { Display } from '../../core/display.ts';
import type { Hint } from '../../core/hint.ts';
import type { Keyboard, Modifiers, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Emulator, Repeat } from '../../core/model.ts';
import { createScreen } from '../../core/screen.ts';
import { LINE_TIMERS, LineControl } from '../ibm/line-control.ts';
import { answerWaitingRead } from './commands/reads.ts';
import type { Context } from './context.ts';
import { hintOf } from './hints.ts';
import { isInInput } from '../ibm/fields.ts';
import type { Dialect } from './dialect.ts';
import { displayOf } from './display/display.ts';
import { LOOK } from './display/look.ts';
import { indicatorsOf, type Indicators } from './display/status-line.ts';
import { blinkLight1 } from './display/test-mode.ts';
import { modifiersChanged, press, pressCode, repeatOf, strokesFor } from './keyboard/key-press.ts';
import { keyboardOf } from './keyboard/keyboard.ts';
import { takesText } from './keyboard/locks.ts';
import { facilityOf, lineSettingsOf } from './line/line-settings.ts';
import { lineFailed, modemChanged, outputDrained } from './line/modem.ts';
import { receive, receiveError } from './line/receiving.ts';
import { continuePrinting } from './line/transfers.ts';
import { withoutShifts } from './page/character-sets.ts';
import { showText } from './page/scrollback.ts';
import { repertoireOf } from './repertoire.ts';
import { configure, powerOn, resume } from './reset.ts';
import { isBlock, type Settings } from './settings.ts';
import { COLS, ROWS, type State, type TimerName } from './state.ts';

export const TIMERS: Readonly<Record<TimerName, (context: Context) => void>> = {
  ...LINE_TIMERS,
  print: continuePrinting,
  idle: ({ state }) => (state.idleCharacters = 0),
  light: blinkLight1,
};

function createContext(ports: Context['ports'], state: State, dialect: Dialect): Context {
  const context: Context = {
    state,
    ports,
    dialect,
    lineControl: new LineControl(state.line, {
      line: ports.line,
      timers: ports.timers,
      facility: () => facilityOf(state.settings, dialect.ignoresModem),
      failed: (signal, lostOutput) => lineFailed(context, signal, lostOutput),
      receiveEnded: () => answerWaitingRead(context),
    }),
    stopsReceiving: false,
  };
  return context;
}

/** Routes each event to the function that handles it. The 3164 runs one in its 3101 mode. */
export class Ibm3101Emulator implements Emulator<Settings, State, TimerName> {
  readonly repertoire: Repertoire;
  private readonly context: Context;
  private readonly screen = createScreen(ROWS + 1, COLS);

  /** Without `start`, it carries on from a saved state. */
  constructor(
    ports: Context['ports'],
    readonly state: State,
    dialect: Dialect,
    start?: 'ready' | 'cold',
  ) {
    this.context = createContext(ports, state, dialect);
    this.repertoire = repertoireOf(this.context);
    if (start) powerOn(this.context);
    else resume(this.context);
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get hasCaseLock(): boolean {
    return this.state.shiftLock;
  }

  set hasCaseLock(isOn: boolean) {
    this.state.shiftLock = isOn;
  }

  receive(characters: Uint8Array): number {
    return receive(this.context, characters);
  }

  receiveError(error: LineError): boolean {
    return receiveError(this.context, error);
  }

  inCommand(): boolean {
    return this.state.hostSequence.selector !== 0;
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.settings);
  }

  modemChanged(): void {
    modemChanged(this.context);
  }

  outputDrained(): void {
    outputDrained(this.context);
  }

  press(stroke: Stroke): void {
    press(this.context, stroke);
  }

  /** Acts as if a key gave this ASCII code. The 3164 has its own keyboard, and calls this. */
  pressCode(code: number): void {
    pressCode(this.context, code);
  }

  takesText(): boolean {
    return takesText(this.context);
  }

  modifiersChanged(modifiers: Modifiers): void {
    modifiersChanged(this.context, modifiers);
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this.state, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesFor(this.state, character);
  }

  printedCharacters(codes: string): string {
    return withoutShifts(this.settings.language, codes);
  }

  showText(lines: readonly string[]): void {
    showText(this.context, lines);
  }

  timerDue(name: TimerName): void {
    TIMERS[name](this.context);
  }

  configure(changes: Partial<Settings>): void {
    configure(this.context, changes);
  }

  hint(): Hint | undefined {
    return hintOf(this.context);
  }

  isInInputField(): boolean {
    return isBlock(this.settings) && this.takesText() && isInInput(this.state.page);
  }

  display(): Display {
    return displayOf(this.context, this.screen);
  }

  /** The status line as data, from which the 3164 writes its own. */
  indicators(): Indicators {
    return indicatorsOf(this.context);
  }

  keyboard(): Keyboard {
    return keyboardOf(this.settings.language);
  }

  look(): Look {
    return LOOK;
  }
}
