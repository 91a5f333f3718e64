import type { Display } from '../../core/display.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings, ModemSignals } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Repeat, Emulator } from '../../core/model.ts';
import type { Values } from '../../core/settings.ts';
import { ERROR_CHARACTER } from '../ansi/character-sets.ts';
import { inSequence, parse } from '../ansi/parser.ts';
import { SLIDE_TIMER, slideEnded } from '../ansi/scrolling.ts';
import { showEcho } from '../ansi/typing.ts';
import { writeCharacter } from '../ansi/writing.ts';
import { COMMAND_SETS } from './commands.ts';
import { displayOf } from './display.ts';
import { changeFeatures } from './features.ts';
import { strokesFor } from './keyboard.ts';
import { keyboardOf, pressKey, repeatOf } from './keys.ts';
import {
  disconnect,
  DISCONNECT_TIMER,
  endDisconnect,
  isDisconnecting,
  lineSettingsOf,
} from './line.ts';
import { LOOK } from './look.ts';
import { Machine } from './machine.ts';
import { isEndless, SELF_TEST_TIMER, selfTestTimerDue } from './self-test.ts';
import { enterSetUp, pressInSetUp, WAIT_TIMER } from './set-up.ts';
import type { Settings } from './settings.ts';

/** Passes each event to the part of the VT101 that deals with it. */
export class Vt101 extends Machine implements Emulator {
  receive(characters: Uint8Array): number {
    if (this.isDeaf()) return characters.length;
    return this.process(characters);
  }

  receiveError(error: LineError): boolean {
    if (this.isDeaf() || (error === 'parity' && this.settings.receiveParity === 'ignore'))
      return true;
    if (!this.isHeld()) writeCharacter(this, ERROR_CHARACTER);
    // If the character had to wait for a smooth scroll, the error comes again.
    return !this.isHeld();
  }

  inCommand(): boolean {
    return inSequence(this.parser);
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.settings, this.state.selfTest !== undefined);
  }

  modemChanged({ dcd }: ModemSignals): void {
    const carrierLost = this.state.carrier && !dcd;
    this.state.carrier = dcd && this.ports.line.hasModemLines;
    if (carrierLost && this.ports.line.hasModemLines) disconnect(this);
  }

  outputDrained(): void {
    this.state.keyboardLocked = false;
  }

  press(stroke: Stroke): void {
    const { state } = this;
    let clicks = state.settings.keyclick && !state.keyboardLocked;
    if (stroke.key === 'caps-lock') state.capsLock = !state.capsLock;
    else if (state.selfTest) return;
    else if (state.setUp) pressInSetUp(this, state.setUp, stroke);
    else if (stroke.key === 'set-up') enterSetUp(this);
    else clicks = pressKey(this, stroke) && clicks;
    if (clicks) this.ports.sound('click');
    this.showEcho();
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesFor(character);
  }

  takesText(): boolean {
    const { setUp, selfTest, keyboardLocked } = this.state;
    return !setUp && !selfTest && !keyboardLocked && !isDisconnecting(this);
  }

  timerDue(name: string): void {
    const { setUp } = this.state;
    if (name === SLIDE_TIMER) slideEnded(this);
    if (name === SELF_TEST_TIMER) selfTestTimerDue(this);
    if (name === WAIT_TIMER && setUp) setUp.waiting = false;
    if (name === DISCONNECT_TIMER) endDisconnect(this);
    this.showEcho();
  }

  configure(changes: Values): void {
    changeFeatures(this, changes as Partial<Settings>);
  }

  display(): Display {
    return displayOf(this.state);
  }

  keyboard(): Keyboard {
    return keyboardOf(this);
  }

  look(): Look {
    return LOOK;
  }

  private isDeaf(): boolean {
    return isEndless(this) || !this.settings.online || isDisconnecting(this);
  }

  private isHeld(): boolean {
    const { setUp, selfTest, video, operatorXoff } = this.state;
    return Boolean(setUp ?? selfTest ?? video.nextScroll) || operatorXoff === 'no-scroll';
  }

  private process(characters: Uint8Array): number {
    if (this.isHeld()) return 0;
    return parse<Machine>(this, COMMAND_SETS[this.settings.mode], characters);
  }

  private showEcho(): void {
    showEcho(this, (characters) => this.process(characters));
  }
}
