import type { Timers } from '../../core/clock.ts';
import type { LinePort, ModemSignals } from '../../core/line/types.ts';

/** How long CTS may drop during a transfer, and DTR stays off for a disconnect, in milliseconds. */
const CTS_GRACE = 160;
const DISCONNECT_TIME = 500;

export type LineTimer = 'cts' | 'carrier' | 'disconnect';

type LineTimerHandler = (context: { lineControl: LineControl }) => void;

/** These rows go into the timer table of each IBM model. */
export const LINE_TIMERS: Readonly<Record<LineTimer, LineTimerHandler>> = {
  cts: ({ lineControl }) => lineControl.ctsTimedOut(),
  carrier: ({ lineControl }) => lineControl.endReceive(),
  disconnect: ({ lineControl }) => lineControl.endDisconnect(),
};

export interface LineControlState {
  /** `pending` waits for CTS. With permanent RTS there is no `receive`. */
  phase: 'normal' | 'pending' | 'transmit' | 'receive';
  /** What waits for the transmit state. */
  queue: { text: string; name?: string; turnsAround: boolean }[];
  /** Whether the line is given up, or the call ended, once all has left. */
  turnsAround: boolean;
  disconnects: boolean;
  modem: ModemSignals;
}

export const createLineControlState = (modem: ModemSignals): LineControlState => ({
  phase: 'normal',
  queue: [],
  turnsAround: false,
  disconnects: false,
  modem,
});

export interface Facility {
  /** `ignored` is for an interface with no modem signals. */
  rts: 'permanent' | 'controlled' | 'ignored';
  /** How long CTS may take to answer RTS, and carrier may drop while receiving, in milliseconds. */
  ctsTimeout: number;
  carrierGrace: number;
}

interface LineControlPorts {
  line: LinePort;
  timers: Timers<LineTimer>;
  facility(): Facility;
  /** A signal is missing. With `lostOutput`, a transfer was given up because of it. */
  failed(signal: 'dsr' | 'cts', lostOutput: boolean): void;
  /** The host has given up a half-duplex line. */
  receiveEnded?(): void;
}

/** RTS, CTS, DSR, DTR and carrier: whose turn it is, and how long to wait for the modem. */
export class LineControl {
  constructor(
    readonly state: LineControlState,
    private readonly ports: LineControlPorts,
  ) {}

  get hasDsr(): boolean {
    return this.ports.line.modem.dsr || this.ports.facility().rts === 'ignored';
  }

  get hasCts(): boolean {
    return this.ports.line.modem.cts || this.ports.facility().rts === 'ignored';
  }

  get isControlled(): boolean {
    return this.ports.facility().rts === 'controlled';
  }

  /** How many characters have not left yet. */
  get unsent(): number {
    const queued = this.state.queue.reduce((count, { text }) => count + text.length, 0);
    return queued + this.ports.line.pendingOutput;
  }

  /** Enters the normal state, as at power-on and after a change of facility. Output is dropped. */
  reset(): void {
    const { line, timers } = this.ports;
    Object.assign(this.state, createLineControlState(line.modem));
    timers.stop('cts');
    timers.stop('carrier');
    line.discardOutput();
    line.setHold('xoff', false);
    line.setSignals({ rts: !this.isControlled });
    this.watchCts();
  }

  /** Call it after a restore. A wait for CTS whose timer is missing would never end. */
  resume(): void {
    const { timers } = this.ports;
    if (this.state.phase === 'pending' && !timers.isRunning('cts')) timers.start('cts', 0);
  }

  /** Sends as soon as the modem allows. `turnsAround` if the text ends our turn. */
  transmit(text: string, name: string | undefined, turnsAround: boolean): void {
    const { state } = this;
    state.queue.push({ text, name, turnsAround });
    if (state.phase === 'transmit') this.release();
    else if (state.phase === 'normal') this.requestToSend();
  }

  /** Ends the call by dropping DTR for a while, once all that waits has left. */
  disconnect(): void {
    this.state.disconnects = this.unsent > 0;
    if (this.state.disconnects) return;
    this.ports.line.setSignals({ dtr: false });
    this.ports.line.hangUp();
    this.ports.timers.start('disconnect', DISCONNECT_TIME);
  }

  /** On a half-duplex line, the host's characters show that it is the host's turn. */
  dataArrived(): void {
    if (this.state.phase === 'normal' && this.isControlled) this.state.phase = 'receive';
  }

  /** The host's turn is over: its turnaround character came, or its carrier went. */
  endReceive(): void {
    if (this.state.phase !== 'receive') return;
    this.state.phase = 'normal';
    this.ports.timers.stop('carrier');
    this.ports.receiveEnded?.();
    if (this.state.phase === 'normal' && this.state.queue.length > 0) this.requestToSend();
  }

  outputDrained(): void {
    const { state } = this;
    if (state.disconnects) this.disconnect();
    if (state.phase !== 'transmit' || (this.isControlled && !state.turnsAround)) return;
    state.phase = 'normal';
    state.turnsAround = false;
    if (!this.isControlled) return;
    this.ports.line.setSignals({ rts: false });
    this.watchCts();
    if (state.queue.length > 0) this.requestToSend();
  }

  modemChanged(): void {
    const { state, ports } = this;
    const before = state.modem;
    state.modem = ports.line.modem;
    if (!this.hasDsr) return this.fail('dsr');
    if (state.phase === 'pending' && this.hasCts) this.startTransmit();
    else if (state.phase !== 'pending' && (before.cts !== this.hasCts || !before.dsr)) {
      this.watchCts();
    }
    // A carrier that comes up with DSR is a duplex modem's, and says nothing of turns.
    if (before.dsr && before.dcd !== state.modem.dcd) this.carrierChanged();
  }

  ctsTimedOut(): void {
    this.fail('cts');
  }

  endDisconnect(): void {
    this.ports.line.setSignals({ dtr: true });
  }

  private requestToSend(): void {
    const { line, timers } = this.ports;
    if (!this.hasDsr) return this.fail('dsr');
    line.setSignals({ rts: true });
    if (this.hasCts) return this.startTransmit();
    this.state.phase = 'pending';
    timers.start('cts', this.ports.facility().ctsTimeout);
  }

  private startTransmit(): void {
    this.state.phase = 'transmit';
    if (this.ports.timers.isRunning('cts')) this.watchCts();
    this.release();
  }

  /** What follows a turnaround character waits for our next turn. */
  private release(): void {
    const { state } = this;
    while (state.queue.length > 0 && !state.turnsAround) {
      const [{ text, name, turnsAround }] = state.queue.splice(0, 1);
      state.turnsAround = turnsAround && this.isControlled;
      this.ports.line.send(text, name);
    }
  }

  /** While RTS is on, output waits for CTS, though not for long. */
  private watchCts(): void {
    const { line, timers } = this.ports;
    const isMissing = line.signals.rts && this.hasDsr && !this.hasCts;
    if (isMissing) timers.start('cts', CTS_GRACE);
    else timers.stop('cts');
    line.setHold('no-cts', isMissing);
  }

  private carrierChanged(): void {
    const { line, timers } = this.ports;
    const { carrierGrace } = this.ports.facility();
    timers.stop('carrier');
    if (line.modem.dcd) this.dataArrived();
    else if (carrierGrace === 0) this.endReceive();
    else timers.start('carrier', carrierGrace);
  }

  private fail(signal: 'dsr' | 'cts'): void {
    const lostOutput = this.unsent > 0;
    this.reset();
    this.ports.timers.stop('cts');
    this.ports.line.setHold('no-cts', false);
    this.ports.failed(signal, lostOutput);
  }
}
