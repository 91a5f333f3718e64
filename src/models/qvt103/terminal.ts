import { NUL } from '../../core/ascii.ts';
import type { Display } from '../../core/display.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Repeat, Emulator } from '../../core/model.ts';
import type { Values } from '../../core/settings.ts';
import { inSequence } from '../ansi/parser.ts';
import { frameOf, INPUT_MARKS } from '../ansi/port.ts';
import { SLIDE_TIMER, slideEnded } from '../ansi/scrolling.ts';
import { showEcho } from '../ansi/typing.ts';
import { displayOf } from './display.ts';
import { changeFeatures } from './features.ts';
import { STORE_TIMER, storeFunctions } from './function-keys.ts';
import { keyboardFor, strokesFor } from './keyboard.ts';
import { isDead, pressKey, repeatOf } from './keys.ts';
import { lookFor } from './look.ts';
import { Machine } from './machine.ts';
import { assumeConnected, disconnect, followModem, PATIENCE_TIMER } from './modem.ts';
import { fitPage } from './pages.ts';
import { PRINTER_TIMER, printerTimerDue, receiveFromPrinter } from './printer-port.ts';
import { isDeaf, takeFromHost, takeFromKeyboard, takeLineError } from './receiving.ts';
import {
  isEndless,
  POWER_UP,
  SELF_TEST_TIMER,
  selfTestTimerDue,
  startSelfTest,
} from './self-test.ts';
import { BLINK_TIMER, enterSetUp, pressInSetUp, resetTerminal } from './set-up.ts';
import { obeysXoff, usesXonXoff, type Settings } from './settings.ts';
import { isKeyboardLocked } from './state.ts';

const FILL = [NUL];

const SAVER_TIMER = 'screen-saver';
const SAVER_TIME = 15 * 60_000;

/** Passes each event to the part of the QVT-103 that deals with it. */
export class Qvt103 extends Machine implements Emulator {
  switchOn(start: 'ready' | 'cold'): void {
    fitPage(this);
    if (start === 'cold') startSelfTest(this, POWER_UP);
    else assumeConnected(this);
    this.wake();
    this.carryOn();
  }

  receive(characters: Uint8Array): number {
    if (isDeaf(this)) return characters.length;
    const taken = takeFromHost(this, characters);
    if (taken > 0) this.wake();
    return taken;
  }

  receiveError(error: LineError): boolean {
    return takeLineError(this, error);
  }

  receiveAuxiliary(text: string): void {
    receiveFromPrinter(this, text);
    this.carryOn();
  }

  inCommand(): boolean {
    return inSequence(this.parser) || this.state.printer.maybeEnd !== '';
  }

  lineSettings(): LineSettings {
    const { settings } = this;
    return {
      frame: frameOf(settings, settings.stopBits),
      characterBits: 7,
      checksParity: settings.receiveParity === 'check',
      paced: settings.timing === 'period',
      obeysXoff: obeysXoff(settings),
      inputMarks: usesXonXoff(settings) ? INPUT_MARKS : undefined,
      fill: FILL,
    };
  }

  modemChanged(): void {
    this.carryOn();
  }

  outputDrained(): void {
    if (this.state.call.waiting === '') this.state.keyboardLocked = false;
    followModem(this);
  }

  press(stroke: Stroke): void {
    const { state } = this;
    this.wake();
    if (stroke.key === 'caps-lock') return void (state.capsLock = !state.capsLock);
    if (isDead(stroke)) return;
    const entersSetUp = stroke.key === 'set-up' && stroke.ctrl && stroke.shift;
    if (state.selfTest !== undefined) {
      // It stands in for the power switch, which alone could end a repeating test.
      if (entersSetUp && isEndless(this)) resetTerminal(this);
    } else if (state.setUp) pressInSetUp(this, state.setUp, stroke);
    else if (entersSetUp) enterSetUp(this);
    else pressKey(this, stroke);
    if (state.settings.keyclick && !isKeyboardLocked(state)) this.ports.sound('click');
    this.carryOn();
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesFor(this.settings, character);
  }

  takesText(): boolean {
    const { state } = this;
    const isBusy = state.setUp !== undefined || state.selfTest !== undefined;
    return !isBusy && !isKeyboardLocked(state) && state.call.waiting === '';
  }

  timerDue(name: string): void {
    const { state } = this;
    if (name === SLIDE_TIMER) slideEnded(this);
    if (name === SELF_TEST_TIMER) selfTestTimerDue(this);
    if (name === PRINTER_TIMER) printerTimerDue(this);
    if (name === STORE_TIMER) storeFunctions(this);
    if (name === BLINK_TIMER && state.setUp) state.setUp.blinking = false;
    if (name === SAVER_TIMER) state.dark = state.settings.screenSaver;
    if (name === PATIENCE_TIMER) disconnect(this);
    this.carryOn();
  }

  configure(changes: Values): void {
    changeFeatures(this, changes as Partial<Settings>);
    this.wake();
    this.carryOn();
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

  private wake(): void {
    this.state.dark = false;
    this.ports.timers.start(SAVER_TIMER, SAVER_TIME);
  }

  /** Does whatever an event has made possible. */
  private carryOn(): void {
    showEcho(this, (characters) => takeFromKeyboard(this, characters));
    followModem(this);
  }
}
