import { Adapter } from '../adapter/adapter.ts';
import { createAdapterState, type AdapterState } from '../adapter/state.ts';
import { XOFF, XON } from '../ascii.ts';
import type { LineContext } from './context.ts';
import { MAX_RUN, RunDecoder } from './decoding.ts';
import { BAD_PARITY, characterTime, codingFor, RAW_CODING, type Coding } from './framing.ts';
import {
  consume,
  createQueue,
  enqueue,
  lengthOf,
  type Input,
  type InputQueue,
} from './input-queue.ts';
import type { Transmitter } from './transmitter.ts';
import type { LineError, LineSettings } from './types.ts';

/** Small enough that a run of the slowest commands still fits in one time slice. */
const MAX_RUN_IN_SLICE = 128;
/** How long input waits after a time slice has run out. */
const YIELD_MS = 1;
/** With this much output waiting, input waits too: a host that never reads gets no more replies. */
export const MAX_PENDING_OUTPUT = 65_536;

export interface ReceiverState {
  /** Bytes still on the cable, under period timing, or deferred to the next time slice. */
  arriving: InputQueue;
  /** Characters that the emulator has not yet taken. */
  held: InputQueue;
  /** How many of the XOFF marks the held input has passed since the last XON. */
  marksPassed: number;
  /** Set while the modern-host adapter is on. */
  adapter?: AdapterState;
}

export const createReceiverState = (): ReceiverState => ({
  arriving: createQueue(),
  held: createQueue(),
  marksPassed: 0,
});

/** Brings input to the emulator: pacing, parity, the host's XON and XOFF, and input that waits. */
export class Receiver {
  /** Set in real time. While it gives true, input is deferred, so that no flood blocks the page. */
  isOutOfTime: (() => boolean) | undefined;

  private readonly decoder = new RunDecoder();
  private knownAdapter: Adapter | undefined;

  constructor(
    private readonly state: ReceiverState,
    private readonly context: LineContext,
    private readonly transmitter: Transmitter,
  ) {}

  private get settings(): LineSettings {
    return this.context.emulator().lineSettings();
  }

  /** The adapter needs all eight bits, except from a host that is known to send parity. */
  get coding(): Coding {
    const { wire } = this.context;
    const { settings } = this;
    const isRaw = this.state.adapter && wire !== 'network-parity' && settings.characterBits > 6;
    return isRaw ? RAW_CODING : codingFor(wire, settings);
  }

  /** Six-bit line codes are not ASCII, so there is nothing to adapt in them. */
  private get adapter(): Adapter | undefined {
    const { state, context } = this;
    if (!state.adapter || this.settings.characterBits === 6) return undefined;
    return (this.knownAdapter ??= new Adapter(state.adapter, context.emulator(), (explanation) =>
      context.observer?.explain(explanation),
    ));
  }

  setAdapter(isOn: boolean): void {
    const { state } = this;
    if (isOn === (state.adapter !== undefined)) return;
    state.adapter = isOn ? createAdapterState() : undefined;
    this.knownAdapter = undefined;
    // What is held was kept with all eight bits, for the adapter.
    const mask = isOn ? 0xff : (1 << this.settings.characterBits) - 1;
    state.held.items = state.held.items.map((item) =>
      typeof item === 'string' ? item : item.map((byte) => byte & mask),
    );
  }

  receive(input: Input): void {
    const { arriving } = this.state;
    const used = arriving.length === 0 && !this.settings.paced ? this.arrive(input) : 0;
    if (used === lengthOf(input)) return;
    enqueue(arriving, typeof input === 'string' ? input : new Uint8Array(input.subarray(used)));
    if (!this.context.timers.isRunning('arrival')) this.scheduleArrival();
  }

  arrivalDue(): void {
    const { arriving } = this.state;
    if (this.settings.paced) this.arriveOne();
    while (arriving.length > 0 && !this.settings.paced && !this.isOutOfTime?.()) {
      consume(arriving, this.arrive(arriving.items[0]));
    }
    this.scheduleArrival();
  }

  /** Output that leaves can free held input, whose replies are more output. Repeats until none is. */
  processPending(): void {
    do this.transmitter.resume();
    while (this.transmitter.reportDrain() || this.offerHeld());
    this.transmitter.flush();
  }

  discard(): void {
    this.state.held = createQueue();
    this.adapter?.reset();
  }

  /** Offers the held input again. True if the emulator took some. */
  private offerHeld(): boolean {
    let tookSome = false;
    for (let { held } = this.state; held.length > 0; { held } = this.state) {
      if (this.isOutOfTime?.()) {
        if (!this.context.timers.isRunning('arrival'))
          this.context.timers.startWork('arrival', YIELD_MS);
        break;
      }
      const [first] = held.items;
      const taken = typeof first === 'string' ? this.offerError(first) : this.offer(first);
      if (taken === 0) break;
      tookSome = true;
      // A reset among those characters may have put an empty queue in this one's place.
      consume(held, taken);
      this.transmitter.flushIfFull();
    }
    this.checkInputMarks();
    return tookSome;
  }

  private scheduleArrival(): void {
    if (this.state.arriving.length === 0) return;
    const { frame, paced } = this.settings;
    this.context.timers.startWork(
      'arrival',
      paced ? characterTime(frame, frame.receiveSpeed) : YIELD_MS,
    );
  }

  private arriveOne(): void {
    const { arriving } = this.state;
    if (arriving.length === 0) return;
    const [first] = arriving.items;
    consume(arriving, 1);
    this.arrive(typeof first === 'string' ? first : first.subarray(0, 1));
  }

  /** Returns how much it used, which is all unless the time ran out. */
  private arrive(input: Input): number {
    if (typeof input === 'string') {
      this.arriveError(input);
      return 1;
    }
    let at = 0;
    while (at < input.length && (at === 0 || !this.isOutOfTime?.())) {
      at += this.arriveRun(input, at);
      this.transmitter.flushIfFull();
    }
    return at;
  }

  private arriveError(error: LineError, character?: number): void {
    if (this.state.held.length > 0 || !this.offerError(error, character)) this.hold(error);
  }

  /** Takes a run of characters, or one byte that the line itself acts on. Returns the bytes used. */
  private arriveRun(bytes: Uint8Array, from: number): number {
    const { settings, coding } = this;
    const limit = this.context.observer ? 1 : this.isOutOfTime ? MAX_RUN_IN_SLICE : MAX_RUN;
    const run = this.decoder.decode(bytes, from, limit, coding, settings.obeysXoff);
    if (run.length === 0) {
      const code = coding.decode[bytes[from]];
      if (code >= BAD_PARITY) this.arriveError('parity', code - BAD_PARITY);
      else this.obeyFlowControl(code);
      return 1;
    }
    const taken = this.state.held.length === 0 ? this.offer(run) : 0;
    if (taken > 0) return taken;
    this.hold(run.filter((code) => !settings.fill?.includes(code)));
    return run.length;
  }

  private obeyFlowControl(code: number): void {
    this.context.observer?.receivedFlowControl(code);
    this.transmitter.setHold('xoff', code === XOFF);
    this.processPending();
  }

  /** This and `offerError` return how many characters the emulator took. */
  private offer(characters: Uint8Array): number {
    if (this.transmitter.pending >= MAX_PENDING_OUTPUT) return 0;
    const { observer } = this.context;
    const reader = this.adapter ?? this.context.emulator();
    observer?.offering();
    const taken = reader.receive(observer ? characters.subarray(0, 1) : characters);
    if (taken > 0) observer?.received(characters[0], reader.inCommand());
    this.transmitter.reportDrain();
    return taken;
  }

  private offerError(error: LineError, character?: number): number {
    if (!this.context.emulator().receiveError(error, character)) return 0;
    this.context.observer?.receivedError(error);
    return 1;
  }

  private hold(input: Input): void {
    enqueue(this.state.held, input);
    this.checkInputMarks();
  }

  /** Sends XOFF at each mark that the held input passes, and XON once little is left. */
  private checkInputMarks(): void {
    const { state, transmitter } = this;
    if (state.held.length === 0 && state.marksPassed === 0) return;
    const { xoff = [], xon = 0 } = this.settings.inputMarks ?? {};
    for (; state.held.length >= xoff[state.marksPassed]; state.marksPassed++) {
      transmitter.sendFlowControl(XOFF);
    }
    if (state.marksPassed > 0 && state.held.length <= xon) {
      state.marksPassed = 0;
      transmitter.sendFlowControl(XON);
    }
  }
}
