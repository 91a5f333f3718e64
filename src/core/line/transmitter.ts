import type { Timers } from '../clock.ts';
import { characterTime, codingFor, type Wire } from './framing.ts';
import type { LineSettings, OutputHold } from './types.ts';

export interface TransmitterState {
  /** Characters that have not left yet. */
  waiting: string;
  holds: Set<OutputHold>;
  /** Something was sent since the terminal last heard that all had left. */
  drainOwed: boolean;
}

export const createTransmitterState = (): TransmitterState => ({
  waiting: '',
  holds: new Set(),
  drainOwed: false,
});

export interface TransmitterPorts {
  timers: Timers<'departure' | 'break'>;
  wire(): Wire;
  settings(): LineSettings;
  write(bytes: Uint8Array): void;
}

const MANY_BYTES = 16_384;

/** The way out: pacing, parity, and output that has to wait. */
export class Transmitter {
  /** Bytes that have left, gathered so that the link gets one write for each event. */
  private departed = new Uint8Array(MANY_BYTES);
  private departedLength = 0;

  constructor(
    readonly state: TransmitterState,
    private readonly ports: TransmitterPorts,
  ) {}

  send(text: string): void {
    if (text === '') return;
    this.state.waiting += text;
    this.state.drainOwed = true;
    this.resume();
  }

  sendAhead(code: number): void {
    this.depart(String.fromCharCode(code));
  }

  setHold(reason: OutputHold, isHeld: boolean): void {
    if (isHeld) this.state.holds.add(reason);
    else this.state.holds.delete(reason);
    this.resume();
  }

  /** Sends what may go now. */
  resume(): void {
    const { state, ports } = this;
    if (state.waiting === '' || this.isBlocked() || ports.timers.isRunning('departure')) return;
    const { frame, paced } = ports.settings();
    // A port is no faster anyway, and so XOFF and BREAK never wait behind the system's buffer.
    const waits = paced || ports.wire() === 'serial';
    if (waits) ports.timers.startWork('departure', characterTime(frame, frame.sendSpeed));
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
    this.ports.write(bytes);
  }

  flushIfFull(): void {
    if (this.departedLength >= MANY_BYTES) this.flush();
  }

  private isBlocked(): boolean {
    return this.state.holds.size > 0 || this.ports.timers.isRunning('break');
  }

  private departWaiting(count: number): void {
    this.depart(this.state.waiting.slice(0, count));
    this.state.waiting = this.state.waiting.slice(count);
  }

  private depart(text: string): void {
    const { encode } = codingFor(this.ports.wire(), this.ports.settings());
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
