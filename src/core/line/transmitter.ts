import { XOFF } from '../ascii.ts';
import type { LineContext } from './context.ts';
import { characterTime, codingFor } from './framing.ts';
import type { OutputHold } from './types.ts';

export interface TransmitterState {
  /** Characters that have not left yet. */
  waiting: string;
  holds: Set<OutputHold>;
  /** Something was sent since the emulator last heard that all had left. */
  drainOwed: boolean;
}

export const createTransmitterState = (): TransmitterState => ({
  waiting: '',
  holds: new Set(),
  drainOwed: false,
});

/** This much output is written to the link at once, so that it can report congestion. */
const FLUSH_LENGTH = 16_384;

/** Brings output to the link: pacing, parity, and output that waits. */
export class Transmitter {
  /** Bytes that have left, buffered so that the link gets one write for each event. */
  private departed = new Uint8Array(FLUSH_LENGTH);
  private departedLength = 0;

  constructor(
    private readonly state: TransmitterState,
    private readonly context: LineContext,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  /** How many characters have not left yet. */
  get pending(): number {
    return this.state.waiting.length;
  }

  send(text: string, name?: string): void {
    this.context.observer?.sent(text, name);
    if (text === '') return;
    this.state.waiting += text;
    this.state.drainOwed = true;
    this.resume();
  }

  sendFlowControl(code: number): void {
    const character = String.fromCharCode(code);
    this.context.observer?.sent(character, code === XOFF ? 'XOFF' : 'XON');
    this.depart(character);
  }

  discard(): void {
    this.state.waiting = '';
  }

  /** Tells the emulator, once, that all that it sent has left. True if it did so now. */
  reportDrain(): boolean {
    if (!this.state.drainOwed || this.pending > 0) return false;
    this.state.drainOwed = false;
    this.context.emulator().outputDrained?.();
    return true;
  }

  setHold(reason: OutputHold, isHeld: boolean): void {
    if (isHeld) this.state.holds.add(reason);
    else this.state.holds.delete(reason);
    this.resume();
  }

  /** Sends what may go now. */
  resume(): void {
    const { state, context } = this;
    if (state.waiting === '' || this.isBlocked() || context.timers.isRunning('departure')) return;
    const { frame, paced } = context.emulator().lineSettings();
    // A serial port is always paced, so that XOFF and BREAK never wait behind the system's buffer.
    const waits = paced || context.wire === 'serial';
    if (waits) context.timers.startWork('departure', characterTime(frame, frame.sendSpeed));
    else this.departWaiting(state.waiting.length);
  }

  departureDue(): void {
    if (!this.isBlocked()) this.departWaiting(1);
    this.resume();
  }

  flush(): void {
    if (this.departedLength === 0) return;
    const bytes = this.departed.slice(0, this.departedLength);
    this.departedLength = 0;
    this.write(bytes);
  }

  flushIfFull(): void {
    if (this.departedLength >= FLUSH_LENGTH) this.flush();
  }

  private isBlocked(): boolean {
    return this.state.holds.size > 0 || this.context.timers.isRunning('break');
  }

  private departWaiting(count: number): void {
    this.depart(this.state.waiting.slice(0, count));
    this.state.waiting = this.state.waiting.slice(count);
  }

  private depart(text: string): void {
    const { encode } = codingFor(this.context.wire, this.context.emulator().lineSettings());
    const start = this.departedLength;
    this.departedLength += text.length;
    if (this.departedLength > this.departed.length) {
      const larger = new Uint8Array(2 * this.departedLength);
      larger.set(this.departed);
      this.departed = larger;
    }
    const { departed } = this;
    for (let i = 0; i < text.length; i++) departed[start + i] = encode[text.charCodeAt(i) & 0xff];
  }
}
