import type { Repertoire } from '../../core/adapter/repertoire.ts';
import type { Display } from '../../core/display.ts';
import type { Hint } from '../../core/hint.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Emulator, Repeat } from '../../core/model.ts';
import { cellText } from '../../core/screen.ts';
import { CHARACTER_SETS } from '../ansi/character-sets.ts';
import { inSequence } from '../ansi/parser-state.ts';
import { ansiRepertoire } from '../ansi/repertoire.ts';
import { endSmoothScroll } from '../ansi/scrolling.ts';
import { showText } from '../ansi/show-text.ts';
import { showEcho } from '../ansi/typing.ts';
import { COMMAND_SETS, RENDITIONS } from './commands.ts';
import type { Context } from './context.ts';
import { hintOf } from './hints.ts';
import { isInField } from './fields.ts';
import { displayOf } from './display.ts';
import { changeFeatures } from './features.ts';
import { storeFunctions } from './function-keys.ts';
import { keyboardFor, strokesFor } from './keyboard.ts';
import { repeatOf, takesText } from './keys.ts';
import { lineSettingsOf } from './line.ts';
import { lookFor } from './look.ts';
import { disconnect, updateCall } from './modem.ts';
import { press } from './press.ts';
import { printerTimerDue, receiveFromPrinter } from './printer-port.ts';
import { isIgnoringInput, receiveEcho, receiveFromHost, receiveLineError } from './receiving.ts';
import { darkenScreen, wakeScreen } from './screen-saver.ts';
import { selfTestTimerDue } from './self-test.ts';
import { endBlink } from './set-up.ts';
import type { Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** A timer with no handler only marks a wait, whose end `updateCall` sees. */
const TIMER_HANDLERS: Record<TimerName, ((context: Context) => void) | undefined> = {
  'smooth-scroll': endSmoothScroll,
  'self-test': selfTestTimerDue,
  printer: printerTimerDue,
  store: storeFunctions,
  blink: endBlink,
  'screen-saver': darkenScreen,
  'modem-timeout': disconnect,
  settle: undefined,
  rts: undefined,
  'shortest-hang-up': undefined,
  'longest-hang-up': undefined,
};

/** Passes each event to the part of the QVT-103 that deals with it. */
export class Qvt103Emulator implements Emulator<Settings, State, TimerName> {
  readonly repertoire: Repertoire;

  constructor(private readonly context: Context) {
    this.repertoire = ansiRepertoire(
      context,
      () => COMMAND_SETS[this.settings.emulation],
      RENDITIONS,
      () => this.settings.monitor || this.state.printer.controller,
    );
  }

  get state(): State {
    return this.context.state;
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
    if (isIgnoringInput(this.context)) return characters.length;
    const taken = receiveFromHost(this.context, characters);
    if (taken > 0) wakeScreen(this.context);
    return taken;
  }

  receiveError(error: LineError): boolean {
    return receiveLineError(this.context, error);
  }

  receiveAuxiliary(text: string): void {
    receiveFromPrinter(this.context, text);
    this.afterEvent();
  }

  inCommand(): boolean {
    return inSequence(this.state.parser) || this.state.printer.maybeEnd !== '';
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.settings);
  }

  modemChanged(): void {
    this.afterEvent();
  }

  outputDrained(): void {
    if (this.state.call.waiting === '') this.state.keyboardLocked = false;
    updateCall(this.context);
  }

  press(stroke: Stroke): void {
    wakeScreen(this.context);
    press(this.context, stroke);
    this.afterEvent();
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this.context, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesFor(this.settings, character);
  }

  takesText(): boolean {
    return takesText(this.context);
  }

  printedCharacters(codes: string): string {
    const set = CHARACTER_SETS[this.settings.characterSet];
    return codes.replace(/[!-~]/g, (code) => cellText(set[code.charCodeAt(0)]));
  }

  showText(lines: readonly string[]): void {
    showText(this.state.video, lines);
  }

  timerDue(name: TimerName): void {
    TIMER_HANDLERS[name]?.(this.context);
    this.afterEvent();
  }

  configure(changes: Partial<Settings>): void {
    changeFeatures(this.context, changes);
    wakeScreen(this.context);
    this.afterEvent();
  }

  hint(last?: Stroke): Hint | undefined {
    return hintOf(this.context, last);
  }

  isInInputField(): boolean {
    return takesText(this.context) && isInField(this.context);
  }

  display(): Display {
    return displayOf(this.state);
  }

  keyboard(): Keyboard {
    return keyboardFor(this.settings);
  }

  look(): Look {
    return lookFor(this.settings);
  }

  /** Shows waiting echo and moves the call on, which any event may have made possible. */
  private afterEvent(): void {
    showEcho(this.context, receiveEcho);
    updateCall(this.context);
  }
}
