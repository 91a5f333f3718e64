import type { Repertoire } from '../../core/adapter/repertoire.ts';
import type { Display } from '../../core/display.ts';
import type { Hint } from '../../core/hint.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings, ModemSignals } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Emulator, Repeat } from '../../core/model.ts';
import { inSequence } from '../ansi/parser-state.ts';
import { ansiRepertoire } from '../ansi/repertoire.ts';
import { endSmoothScroll } from '../ansi/scrolling.ts';
import { showText } from '../ansi/show-text.ts';
import { showEcho } from '../ansi/typing.ts';
import { COMMAND_SETS, RENDITIONS } from './commands.ts';
import type { Context } from './context.ts';
import { hintOf } from './hints.ts';
import { displayOf } from './display.ts';
import { changeFeatures } from './features.ts';
import { strokesFor } from './keyboard.ts';
import { keyboardOf, repeatOf, takesText } from './keys.ts';
import { endDisconnect, lineSettingsOf, updateCarrier } from './line.ts';
import { LOOK } from './look.ts';
import { press } from './press.ts';
import { interpret, receiveFromHost, receiveLineError } from './receiving.ts';
import { selfTestTimerDue } from './self-test.ts';
import { endWait } from './set-up.ts';
import type { Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

const TIMER_HANDLERS: Record<TimerName, (context: Context) => void> = {
  'smooth-scroll': endSmoothScroll,
  'self-test': selfTestTimerDue,
  'set-up-wait': endWait,
  disconnect: endDisconnect,
};

/** Passes each event to the part of the VT101 that deals with it. */
export class Vt101Emulator implements Emulator<Settings, State, TimerName> {
  readonly repertoire: Repertoire;

  constructor(private readonly context: Context) {
    this.repertoire = ansiRepertoire(context, () => COMMAND_SETS[this.settings.mode], RENDITIONS);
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
    return receiveFromHost(this.context, characters);
  }

  receiveError(error: LineError): boolean {
    return receiveLineError(this.context, error);
  }

  inCommand(): boolean {
    return inSequence(this.state.parser);
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.settings, this.state.selfTest !== undefined);
  }

  modemChanged({ dcd }: ModemSignals): void {
    updateCarrier(this.context, dcd);
  }

  outputDrained(): void {
    this.state.keyboardLocked = false;
  }

  press(stroke: Stroke): void {
    press(this.context, stroke);
    showEcho(this.context, interpret);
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

  showText(lines: readonly string[]): void {
    showText(this.state.video, lines);
  }

  timerDue(name: TimerName): void {
    TIMER_HANDLERS[name](this.context);
    showEcho(this.context, interpret);
  }

  configure(changes: Partial<Settings>): void {
    changeFeatures(this.context, changes);
  }

  hint(): Hint | undefined {
    return hintOf(this.context);
  }

  display(): Display {
    return displayOf(this.state);
  }

  keyboard(): Keyboard {
    return keyboardOf(this.context);
  }

  look(): Look {
    return LOOK;
  }
}
