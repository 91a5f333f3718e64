import type { Clock } from '../clock.ts';
import type { Emulator } from '../model.ts';
import type { LineContext, LineTimerName } from './context.ts';
import type { Coding, Wire } from './framing.ts';
import type { Input } from './input-queue.ts';
import { createReceiverState, Receiver, type ReceiverState } from './receiver.ts';
import type { LineObserver } from './observer.ts';
import { createTransmitterState, Transmitter, type TransmitterState } from './transmitter.ts';
import {
  HEALTHY_MODEM,
  type BreakKind,
  type LinePort,
  type ModemSignals,
  type OutputHold,
  type TerminalSignals,
} from './types.ts';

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

/** Stands between a link and an emulator: a receiver, a transmitter and the modem signals. */
export class Line implements LinePort {
  private readonly context: LineContext;
  private readonly receiver: Receiver;
  private readonly transmitter: Transmitter;

  constructor(
    readonly state: LineState,
    clock: Clock,
    emulator: () => Emulator,
    private readonly output: LineOutput,
  ) {
    const timers = clock.timersFor<LineTimerName>('line', (name) => this.timerDue(name));
    this.context = { timers, emulator, wire: 'network', observer: undefined };
    this.transmitter = new Transmitter(state.transmitter, this.context, (bytes) =>
      output.write(bytes),
    );
    this.receiver = new Receiver(state.receiver, this.context, this.transmitter);
  }

  get wire(): Wire {
    return this.context.wire;
  }
  set wire(wire: Wire) {
    this.context.wire = wire;
  }
  get observer(): LineObserver | undefined {
    return this.context.observer;
  }
  set observer(observer: LineObserver | undefined) {
    this.context.observer = observer;
  }
  /** Whether the modern-host adapter is on. */
  get isModern(): boolean {
    return this.state.receiver.adapter !== undefined;
  }

  set isModern(isOn: boolean) {
    this.receiver.setAdapter(isOn);
  }

  get inputCoding(): Coding {
    return this.receiver.coding;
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
    return this.transmitter.pending;
  }
  /** All input that the link has handed over and the emulator has not taken. */
  get backlog(): number {
    return this.heldInput + this.state.receiver.arriving.length;
  }

  send(text: string, name?: string): void {
    this.transmitter.send(text, name);
  }

  sendFlowControl(code: number): void {
    this.transmitter.sendFlowControl(code);
  }

  sendBreak(ms: number, kind?: BreakKind): void {
    this.observer?.sent('', `Break, ${ms} ms`);
    this.transmitter.flush();
    this.context.timers.startWork('break', ms);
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
    this.transmitter.discard();
  }

  receive(input: Input): void {
    this.receiver.receive(input);
  }

  /** Has input parsed in time slices: while `isOutOfTime` gives true, the rest waits for a timer. */
  setTimeSliceCheck(isOutOfTime: () => boolean): void {
    this.receiver.isOutOfTime = isOutOfTime;
  }

  /** Call this after each event. It sends the output and offers the input that can now go. */
  processPending(): void {
    this.receiver.processPending();
  }

  private timerDue(name: LineTimerName): void {
    if (name === 'arrival') this.receiver.arrivalDue();
    if (name === 'departure') this.transmitter.departureDue();
    this.processPending();
  }
}
