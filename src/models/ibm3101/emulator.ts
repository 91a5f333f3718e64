import type { Display } from '../../core/display.ts';
import type { Keyboard, Modifiers, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Ports, Repeat, Emulator } from '../../core/model.ts';
import { createScreen } from '../../core/screen.ts';
import type { Values } from '../../core/settings.ts';
import { LineControl } from '../ibm/line-control.ts';
import { clearPage } from '../ibm/page.ts';
import { displayOf } from './display/display.ts';
import { indicatorsOf, type Indicators } from './display/status-line.ts';
import { keyboardOf } from './keyboard/keyboard.ts';
import { facilityOf, lineSettingsOf } from './line/line-settings.ts';
import { takesText } from './keyboard/locks.ts';
import { LOOK } from './display/look.ts';
import { soundAlarm, type Machine } from './context.ts';
import { answerWaitingRead } from './commands/reads.ts';
import { receive, receiveError } from './line/receiving.ts';
import { hasReverseChannel, isBlock, type Settings } from './settings.ts';
import { COLS, createState, ROWS, setOperation, type State } from './state.ts';
import { press, pressCode, repeatOf, strokesFor } from './keyboard/key-press.ts';
import { blinkLight1 } from './display/test-mode.ts';
import type { Traits } from './dialect.ts';
import { cancel, finishSend, printOn } from './line/transfers.ts';

export class Ibm3101 implements Emulator {
  private machine: Machine;
  private readonly screen = createScreen(ROWS + 1, COLS);

  /** Without a saved state, it is switched on with the stored settings. */
  constructor(
    private readonly ports: Ports,
    private readonly traits: Traits,
    saved?: unknown,
  ) {
    this.machine = saved
      ? this.assemble(saved as State)
      : this.powerOnReset(ports.stored() as Settings);
  }

  get state(): State {
    return this.machine.state;
  }

  get settings(): Settings {
    return this.state.settings;
  }

  receive(characters: Uint8Array): number {
    return receive(this.machine, characters);
  }

  receiveError(error: LineError): boolean {
    return receiveError(this.machine, error);
  }

  inCommand(): boolean {
    return this.state.hostSequence.selector !== 0;
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.settings);
  }

  modemChanged(): void {
    const { line, state } = this.machine;
    line.modemChanged();
    // With a reverse channel a transfer ends as soon as CTS drops, though RTS waits (2.5.2.3).
    if (hasReverseChannel(state.settings) && state.line.phase === 'transmit' && !line.hasCts) {
      this.lineFailed('cts', line.unsent > 0);
      this.ports.line.discardOutput();
    }
  }

  outputDrained(): void {
    const { line, state } = this.machine;
    if (line.unsent === 0) {
      state.keysUnsent = false;
      finishSend(this.machine);
    }
    line.outputDrained();
  }

  press(stroke: Stroke): void {
    press(this.machine, stroke);
  }

  /** As if a key gave this ASCII code, for an emulation with a keyboard of its own. */
  pressCode(code: number): void {
    pressCode(this.machine, code);
  }

  takesText(): boolean {
    return takesText(this.machine);
  }

  modifiersChanged({ shift }: Modifiers): void {
    this.state.shiftHeld = shift;
    if (shift) this.state.shiftLock = false;
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this.state, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesFor(this.state, character);
  }

  timerDue(name: string): void {
    if (name === 'print') printOn(this.machine);
    else if (name === 'idle') this.state.idleCharacters = 0;
    else if (name === 'light') blinkLight1(this.machine);
    else this.machine.line.timerDue(name);
  }

  configure(changes: Values): void {
    const { state, line } = this.machine;
    const before = state.settings;
    const rtsOf = (settings: Settings): string =>
      facilityOf(settings, this.traits.ignoresModem).rts;
    const after = (state.settings = { ...before, ...changes });
    if (after.testMode !== before.testMode) {
      cancel(this.machine);
      this.machine = this.powerOnReset(after);
      if (after.testMode) soundAlarm(this.machine);
      return;
    }
    if (isBlock(after) !== isBlock(before)) this.changeMode();
    if (rtsOf(after) !== rtsOf(before)) {
      cancel(this.machine);
      line.reset();
    }
    if (after.language !== before.language) {
      Object.assign(state, { shiftedOut: false, shiftLock: false, deadKey: undefined });
    }
  }

  display(): Display {
    return displayOf(this.machine, this.screen);
  }

  /** Line 25 as data, for an emulation that words its own. */
  indicators(): Indicators {
    return indicatorsOf(this.machine);
  }

  keyboard(): Keyboard {
    return keyboardOf(this.settings.language);
  }

  look(): Look {
    return LOOK;
  }

  private powerOnReset(settings: Settings): Machine {
    const machine = this.assemble(createState(settings, this.ports.line.modem));
    machine.line.reset();
    blinkLight1(machine);
    return machine;
  }

  private assemble(state: State): Machine {
    const { ports, traits } = this;
    const line = new LineControl(state.line, {
      line: ports.line,
      timers: ports.timers,
      facility: () => facilityOf(state.settings, traits.ignoresModem),
      failed: (signal, lostOutput) => this.lineFailed(signal, lostOutput),
      receiveEnded: () => answerWaitingRead(this.machine),
    });
    return { state, ports, traits, line, yields: false };
  }

  /** The keyboard locks only if the operator's own data was lost. A Read is just given up. */
  private lineFailed(signal: 'dsr' | 'cts', lostOutput: boolean): void {
    const { state } = this;
    if (lostOutput && state.keysUnsent) state.lock = signal === 'dsr' ? 'lineCheck2' : 'lineCheck1';
    state.ctsTimedOut ||= signal === 'cts';
    state.keysUnsent = false;
    state.sending = state.waitingRead = undefined;
  }

  /** Fields exist only in block mode. They go with their text, some of which was never to be seen. */
  private changeMode(): void {
    const { state } = this;
    cancel(this.machine);
    if (state.page.fieldsSuspended) setOperation(state, 'normal');
    state.inserting = false;
    state.lock = undefined;
    if (state.page.fieldCount === 0) return;
    clearPage(state.page);
    Object.assign(state.page, { cursor: 0, buffer: 0, hostPointer: 'cursor' });
  }
}
