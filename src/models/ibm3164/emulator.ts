import type { Repertoire } from '../../core/adapter/repertoire.ts';
import type { Display } from '../../core/display.ts';
import type { Hint } from '../../core/hint.ts';
import type { Keyboard, Modifiers, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Emulator, Repeat } from '../../core/model.ts';
import { createScreen } from '../../core/screen.ts';
import { LINE_TIMERS, LineControl, type LineTimer } from '../ibm/line-control.ts';
import { asOperator, pageOf, type Context } from './context.ts';
import { hintOf } from './hints.ts';
import { isInInput } from '../ibm/fields.ts';
import { displayOf } from './display/display.ts';
import { LOOK } from './display/look.ts';
import { syncIbm3101Mode } from './ibm3101-mode.ts';
import { strokesForAccented } from './keyboard/dead-keys.ts';
import { modifiersChanged, press, repeatOf, takesText } from './keyboard/key-events.ts';
import { createKeyboard } from './keyboard/keyboard.ts';
import { facilityOf, lineSettingsOf } from './line/line-settings.ts';
import { lineFailed, modemChanged, outputDrained } from './line/modem.ts';
import { inCommand, receive, receiveError } from './line/receiving.ts';
import { endPause } from './line/sending.ts';
import { showText } from './page/scrollback.ts';
import { SCREEN_COLS, SCREEN_ROWS } from './page/viewports.ts';
import { receiveAuxiliary } from './printer/auxiliary-input.ts';
import { feedPrinter, printerDue } from './printer/output.ts';
import { repertoireOf } from './repertoire.ts';
import { blinkLogicLight, configure, powerOn, resume } from './reset.ts';
import type { Options, Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

type TimerHandler = (context: Context) => void;

/** In 3101 mode, the 3101 has its own line control. */
function lineTimer(name: LineTimer): TimerHandler {
  return (context) => {
    const { emulator } = context.ibm3101;
    if (emulator) emulator.timerDue(name);
    else LINE_TIMERS[name](context);
  };
}

export const TIMERS: Readonly<Record<TimerName, TimerHandler>> = {
  pause: endPause,
  printer: printerDue,
  saver: ({ state }) => (state.dark = true),
  lamp: blinkLogicLight,
  dtr: ({ ports }) => ports.line.setSignals({ dtr: true }),
  cts: lineTimer('cts'),
  carrier: lineTimer('carrier'),
  disconnect: lineTimer('disconnect'),
  print: ({ ibm3101 }) => ibm3101.emulator?.timerDue('print'),
  idle: ({ ibm3101 }) => ibm3101.emulator?.timerDue('idle'),
  light: ({ ibm3101 }) => ibm3101.emulator?.timerDue('light'),
};

function createContext(ports: Context['ports'], state: State): Context {
  const context: Context = {
    state,
    ports,
    lineControl: new LineControl(state.line, {
      line: ports.line,
      timers: ports.timers,
      facility: () => facilityOf(state.settings),
      failed: (signal, lostOutput) => lineFailed(context, signal, lostOutput),
    }),
    ibm3101: {},
    origin: 'host',
    target: undefined,
    stopsReceiving: false,
  };
  return context;
}

/** Routes each event to the function that handles it. */
export class Ibm3164Emulator implements Emulator<Settings, State, TimerName> {
  readonly repertoire: Repertoire;
  /** Its origin is the host. The operator's events pass it through `asOperator`. */
  private readonly context: Context;
  private readonly screen = createScreen(SCREEN_ROWS + 1, SCREEN_COLS);
  private cachedKeyboard?: { cacheKey: string; keyboard: Keyboard };

  /** Without `start`, it carries on from a saved state. */
  constructor(
    ports: Context['ports'],
    readonly state: State,
    start?: 'ready' | 'cold',
  ) {
    this.context = createContext(ports, state);
    this.repertoire = repertoireOf(this.context);
    if (start) powerOn(this.context, start);
    else resume(this.context);
    syncIbm3101Mode(this.context);
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get hasCaseLock(): boolean {
    return this.state.capsLock;
  }

  set hasCaseLock(isOn: boolean) {
    this.state.capsLock = isOn;
  }

  receive(characters: Uint8Array): number {
    const taken = receive(this.context, characters);
    this.afterEvent();
    return taken;
  }

  receiveError(error: LineError): boolean {
    return receiveError(this.context, error);
  }

  receiveAuxiliary(text: string): void {
    receiveAuxiliary(this.context, text);
    this.afterEvent();
  }

  inCommand(): boolean {
    return inCommand(this.context);
  }

  lineSettings(): LineSettings {
    return this.context.ibm3101.emulator?.lineSettings() ?? lineSettingsOf(this.state);
  }

  modemChanged(): void {
    modemChanged(this.context);
  }

  outputDrained(): void {
    outputDrained(this.context);
  }

  press(stroke: Stroke, repeated: boolean): void {
    press(asOperator(this.context), this.keyboard(), stroke, repeated);
    this.afterEvent();
  }

  takesText(): boolean {
    return takesText(this.context);
  }

  modifiersChanged(modifiers: Modifiers): void {
    modifiersChanged(this.context, modifiers);
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this.state, this.keyboard(), stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return this.settings.language === 'us' ? undefined : strokesForAccented(character);
  }

  printedCharacters(codes: string): string {
    return this.context.ibm3101.emulator?.printedCharacters(codes) ?? codes;
  }

  showText(lines: readonly string[]): void {
    showText(this.context, lines);
  }

  timerDue(name: TimerName): void {
    TIMERS[name](this.context);
    this.afterEvent();
  }

  configure(changes: Partial<Options>): void {
    configure(asOperator(this.context), changes);
    this.afterEvent();
  }

  hint(): Hint | undefined {
    return hintOf(asOperator(this.context));
  }

  isInInputField(): boolean {
    const page = this.state.emulated?.page ?? pageOf(asOperator(this.context));
    return this.settings.mode === 'block' && this.takesText() && isInInput(page);
  }

  display(): Display {
    return displayOf(asOperator(this.context), this.screen);
  }

  keyboard(): Keyboard {
    const { settings, shifts } = this.state;
    const cacheKey = `${settings.language} ${shifts.lineDraw} ${settings.changedKeys}`;
    if (this.cachedKeyboard?.cacheKey !== cacheKey) {
      this.cachedKeyboard = { cacheKey, keyboard: createKeyboard(settings, shifts.lineDraw) };
    }
    return this.cachedKeyboard.keyboard;
  }

  look(): Look {
    return LOOK;
  }

  /** Most events can change the settings, or leave text for the printer. */
  private afterEvent(): void {
    syncIbm3101Mode(this.context);
    feedPrinter(this.context);
  }
}
