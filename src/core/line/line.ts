import { XOFF } from '../ascii.ts';
import type { Clock, Timers } from '../clock.ts';
import type { Emulator } from '../model.ts';
import type { Wire } from './framing.ts';
import type { Input } from './input-queue.ts';
import { createReceiverState, Receiver, type ReceiverState } from './receiver.ts';
import type { LineObserver } from './observer.ts';
import { createTransmitterState, Transmitter, type TransmitterState } from './transmitter.ts';
import {
  HEALTHY_MODEM,
  type BreakKind,
  type LineError,
  type LinePort,
  type LineSettings,
  type ModemSignals,
  type OutputHold,
  type TerminalSignals,
} from './types.ts';

/** With this much output waiting, input waits too: a host that never reads gets no more replies. */
export const MAX_PENDING_OUTPUT = 65_536;

export interface LineState {
  receiver: ReceiverState;
  transmitter: TransmitterState;
  modem: ModemSignals;
  hasModemLines: boolean;
  signals: TerminalSignals;
}

export const createLineState = (modem = HEALTHY_MODEM): LineState => ({
  receiver: createReceiverState(),
  transmitter: createTransmitterState(),
  modem,
  hasModemLines: false,
  signals: { dtr: true, rts: true },
});

/** Where the line's output goes: a link, or a script's reply. */
export interface LineOutput {
  write(bytes: Uint8Array): void;
  sendBreak?(ms: number, kind?: BreakKind): void;
  setSignals?(signals: TerminalSignals): void;
  hangUp?(): void;
}

type LineTimer = 'arrival' | 'departure' | 'break';

/** Stands between a link and a terminal. */
export class Line implements LinePort {
  wire: Wire = 'network';
  observer: LineObserver | undefined;

  private readonly timers: Timers<LineTimer>;
  private readonly receiver: Receiver;
  private readonly transmitter: Transmitter;

  constructor(
    readonly state: LineState,
    clock: Clock,
    private readonly terminal: () => Emulator,
    private readonly output: LineOutput,
  ) {
    this.timers = clock.timersFor('line', (name) => this.timerDue(name));
    const shared = {
      timers: this.timers,
      wire: (): Wire => this.wire,
      settings: (): LineSettings => terminal().lineSettings(),
    };
    this.transmitter = new Transmitter(state.transmitter, {
      ...shared,
      write: (bytes) => output.write(bytes),
    });
    this.receiver = new Receiver(state.receiver, {
      ...shared,
      oneAtATime: () => this.observer !== undefined,
      flushIfFull: () => this.transmitter.flushIfFull(),
      offer: (characters) => this.offer(characters),
      offerError: (error, character) => this.offerError(error, character),
      hostFlowControl: (code) => this.hostFlowControl(code),
      sendFlowControl: (code) => this.sendFlowControl(code),
    });
  }

  get modem(): ModemSignals {
    return this.state.modem;
  }
  get hasModemLines(): boolean {
    return this.state.hasModemLines;
  }
  get signals(): TerminalSignals {
    return this.state.signals;
  }
  get holds(): ReadonlySet<OutputHold> {
    return this.state.transmitter.holds;
  }
  get askedHostToWait(): boolean {
    return this.state.receiver.marksPassed > 0;
  }
  get heldInput(): number {
    return this.state.receiver.held.length;
  }
  get pendingOutput(): number {
    return this.state.transmitter.waiting.length;
  }
  /** All input that the link has handed over and the terminal has not taken. */
  get backlog(): number {
    return this.heldInput + this.state.receiver.arriving.length;
  }

  send(text: string, name?: string): void {
    this.observer?.sent(text, name);
    this.transmitter.send(text);
  }

  sendFlowControl(code: number): void {
    this.observer?.sent(String.fromCharCode(code), code === XOFF ? 'XOFF' : 'XON');
    this.transmitter.sendAhead(code);
  }

  sendBreak(ms: number, kind?: BreakKind): void {
    this.observer?.sent('', `Break, ${ms} ms`);
    this.transmitter.flush();
    this.timers.startWork('break', ms);
    this.output.sendBreak?.(ms, kind);
  }

  setSignals(changes: Partial<TerminalSignals>): void {
    const signals = { ...this.signals, ...changes };
    if (signals.dtr === this.signals.dtr && signals.rts === this.signals.rts) return;
    this.transmitter.flush();
    this.state.signals = signals;
    this.output.setSignals?.(signals);
  }

  hangUp(): void {
    this.transmitter.flush();
    if (!this.hasModemLines) this.output.hangUp?.();
  }

  setHold(reason: OutputHold, isHeld: boolean): void {
    this.transmitter.setHold(reason, isHeld);
  }

  discardInput(): void {
    this.receiver.discard();
  }

  discardOutput(): void {
    this.state.transmitter.waiting = '';
  }

  receive(input: Input): void {
    this.receiver.receive(input);
  }

  /** While `isOutOfTime` says so, input is put off until a timer. */
  rationTime(isOutOfTime: () => boolean): void {
    this.receiver.isOutOfTime = isOutOfTime;
  }

  /** Lets all follow that can follow from an event, and hands the output to the link. */
  processPending(): void {
    do this.transmitter.resume();
    while (this.reportDrain() || this.receiver.offerHeld());
    this.transmitter.flush();
  }

  private timerDue(name: LineTimer): void {
    if (name === 'arrival') this.receiver.arrivalDue();
    if (name === 'departure') this.transmitter.departureDue();
    this.processPending();
  }

  private offer(characters: Uint8Array): number {
    if (this.pendingOutput >= MAX_PENDING_OUTPUT) return 0;
    const terminal = this.terminal();
    this.observer?.offering();
    const taken = terminal.receive(this.observer ? characters.subarray(0, 1) : characters);
    if (taken > 0) this.observer?.received(characters[0], terminal.inCommand());
    this.reportDrain();
    return taken;
  }

  private offerError(error: LineError, character?: number): number {
    if (!this.terminal().receiveError(error, character)) return 0;
    this.observer?.receivedError(error);
    return 1;
  }

  private hostFlowControl(code: number): void {
    this.observer?.receivedFlowControl(code);
    this.setHold('xoff', code === XOFF);
    this.processPending();
  }

  private reportDrain(): boolean {
    const { transmitter } = this.state;
    if (!transmitter.drainOwed || transmitter.waiting !== '') return false;
    transmitter.drainOwed = false;
    this.terminal().outputDrained?.();
    return true;
  }
}
