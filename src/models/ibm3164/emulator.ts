import type { Display } from '../../core/display.ts';
import { keyNamed } from '../../core/key-names.ts';
import type { Keyboard, Modifiers, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Ports, Repeat, Emulator } from '../../core/model.ts';
import type { Values } from '../../core/settings.ts';
import { LineControl } from '../ibm/line-control.ts';
import { receiveAuxiliary, resumeAuxiliaryInput } from './printer/auxiliary-input.ts';
import { strokesForAccented } from './keyboard/dead-keys.ts';
import { composeDisplay, createTube, paintViewports } from './display/display.ts';
import { Emulation } from './ibm3101-mode.ts';
import { KEY_FUNCTIONS } from './keyboard/key-functions.ts';
import { resolve } from './keyboard/key-press.ts';
import { createKeyboard } from './keyboard/keyboard.ts';
import { isRefused, pressKey } from './keyboard/key-actions.ts';
import { facilityOf, lineSettingsOf } from './line/line-settings.ts';
import { LOOK } from './display/look.ts';
import { Machine } from './context.ts';
import { menuFor } from './menus/menu.ts';
import { feedPrinter, printerDue } from './printer/output.ts';
import { holdsInput, receive, receiveError } from './line/receiving.ts';
import { blinkLogicLight, restart, restartCrtSaver, startSelfTest } from './reset.ts';
import { transmit } from './line/sending.ts';
import { useOperatorSettings } from './setting-changes.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';
import { finishTransfer } from './line/transfers.ts';

const TYPEMATIC: Repeat = { delay: 500, interval: 90 };

/** A change to one of these is a power-on reset. */
const RESETTING = ['emulation', 'mode', 'language', 'testMode'] as const;

/** Routes each event to a menu, to the 3101 in its mode, or to the 3164's own functions. */
export class Ibm3164 implements Emulator {
  private readonly host: Machine;
  private readonly operator: Machine;
  private readonly line: LineControl;
  private readonly emulation: Emulation;
  private readonly tube = createTube();
  private labelled?: { as: string; keyboard: Keyboard };

  constructor(
    private readonly ports: Ports,
    readonly state: State,
    start: 'ready' | 'cold' | 'restore',
  ) {
    this.line = new LineControl(state.line, {
      line: ports.line,
      timers: ports.timers,
      facility: () => facilityOf(state.settings),
      failed: (signal, lostOutput) => this.lineFailed(signal, lostOutput),
      receiveEnded: () => undefined,
    });
    this.host = new Machine('host', state, ports, this.line);
    this.operator = new Machine('keyboard', state, ports, this.line);
    this.emulation = new Emulation(this.host, this.operator);
    if (start !== 'restore') restart(this.operator);
    if (start === 'cold') startSelfTest(this.operator);
    this.emulation.follow();
  }

  get settings(): Settings {
    return this.state.settings;
  }

  receive(characters: Uint8Array): number {
    if (this.settings.testMode) return characters.length;
    if (holdsInput(this.host)) return 0;
    restartCrtSaver(this.host);
    const taken = this.emulation.terminal?.receive(characters) ?? receive(this.host, characters);
    this.catchUp();
    return taken;
  }

  receiveError(error: LineError): boolean {
    if (holdsInput(this.host)) return false;
    if (this.emulation.terminal) return this.emulation.terminal.receiveError(error);
    receiveError(this.host, error);
    return true;
  }

  receiveAuxiliary(text: string): void {
    if (this.emulation.terminal || this.settings.testMode) return;
    receiveAuxiliary(this.host, text);
    this.catchUp();
  }

  inCommand(): boolean {
    const { sequence, afterDle } = this.state.streams.host;
    return this.emulation.terminal?.inCommand() ?? (sequence.selector !== 0 || afterDle);
  }

  lineSettings(): LineSettings {
    return this.emulation.terminal?.lineSettings() ?? lineSettingsOf(this.state);
  }

  modemChanged(): void {
    (this.emulation.terminal ?? this.line).modemChanged();
    if (this.line.hasCts) this.state.faults.noClearToSend = false;
  }

  outputDrained(): void {
    if (this.emulation.terminal) return this.emulation.terminal.outputDrained();
    if (this.line.unsent > 0) return;
    const { transfer, pause } = this.state;
    this.line.outputDrained();
    resumeAuxiliaryInput(this.host);
    if (!transfer?.awaitsHost && !pause?.response) finishTransfer(this.operator);
  }

  press(stroke: Stroke, repeated: boolean): void {
    const { state, operator, emulation } = this;
    const key = keyNamed(this.keyboard(), stroke.key);
    if (!repeated) this.ports.sound('click');
    restartCrtSaver(operator);
    if (this.hasDeadKeyboard) return;
    if (!key) return operator.alarm('KEYBOARD ERROR');
    const press = resolve(state, key, stroke);
    if (state.menu && press.name !== 'caps-lock')
      menuFor(state.menu).press(operator, state.menu, press);
    else if (emulation.terminal) emulation.press(emulation.terminal, press);
    else pressKey(operator, press);
    this.catchUp();
  }

  takesText(): boolean {
    const { state, settings, operator, emulation } = this;
    if (state.menu || this.hasDeadKeyboard) return false;
    if (emulation.terminal) return emulation.terminal.takesText();
    return (
      !isRefused(operator) && (!settings.online || settings.mode === 'block' || this.line.hasDsr)
    );
  }

  modifiersChanged(modifiers: Modifiers): void {
    this.state.modifiers = modifiers;
    restartCrtSaver(this.operator);
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    const key = keyNamed(this.keyboard(), stroke.key);
    const { name, character } = key ? resolve(this.state, key, stroke) : {};
    return (name ? KEY_FUNCTIONS[name].typematic : character && !stroke.ctrl)
      ? TYPEMATIC
      : undefined;
  }

  strokesFor(character: string): Stroke[] | undefined {
    return this.settings.language === 'us' ? undefined : strokesForAccented(character);
  }

  timerDue(name: string): void {
    if (name === 'pause') this.endPause();
    else if (name === 'printer') printerDue(this.host);
    else if (name === 'saver') this.state.dark = true;
    else if (name === 'lamp') blinkLogicLight(this.host);
    else if (name === 'dtr') this.ports.line.setSignals({ dtr: true });
    else (this.emulation.terminal ?? this.line).timerDue(name);
    this.catchUp();
  }

  configure(changes: Values): void {
    const before = this.settings;
    useOperatorSettings(this.operator, changes);
    if (RESETTING.some((name) => this.settings[name] !== before[name])) restart(this.operator);
    this.catchUp();
  }

  display(): Display {
    const { operator, emulation } = this;
    const { terminal } = emulation;
    return composeDisplay(operator, this.tube, (screen) =>
      terminal ? emulation.paint(terminal, screen) : paintViewports(operator, screen),
    );
  }

  keyboard(): Keyboard {
    const { settings, shifts } = this.state;
    const as = `${settings.language} ${shifts.lineDraw} ${settings.changedKeys}`;
    if (this.labelled?.as !== as) {
      this.labelled = { as, keyboard: createKeyboard(settings, shifts.lineDraw) };
    }
    return this.labelled.keyboard;
  }

  look(): Look {
    return LOOK;
  }

  private get hasDeadKeyboard(): boolean {
    const { settings, pause } = this.state;
    return settings.fault !== 'none' || settings.testMode || pause?.cause === 'self-test';
  }

  private catchUp(): void {
    this.emulation.follow();
    feedPrinter(this.host);
  }

  private endPause(): void {
    const response = this.state.pause?.response;
    this.state.pause = undefined;
    if (response) transmit(this.host, response.text, response.name, true);
  }

  /** A block that never left is not over: its fields stay modified, to be sent again. */
  private lineFailed(signal: 'dsr' | 'cts', lostOutput: boolean): void {
    if (signal === 'cts' && lostOutput) this.state.faults.noClearToSend = true;
    if (!lostOutput) return;
    this.state.transfer = undefined;
    this.state.lrc.sent = 0;
    this.operator.alarm();
  }
}
