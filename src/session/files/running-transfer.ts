import { clamp } from '../../core/bytes.ts';
import { characterTime } from '../../core/line/framing.ts';
import type { Channel, Task } from '../../transfer/channel.ts';
import { protocolNamed, type ProtocolName } from '../../transfer/protocols.ts';
import { Transfer } from '../../transfer/transfer.ts';
import type { Consumer } from '../connection.ts';
import type { Terminal } from '../terminal.ts';
import type { FileWriter } from './file-writer.ts';

/** Time for the last bytes to leave, before a serial port goes back to the terminal's frame. */
const LINGER_MS = 30;

export interface TransferJob {
  protocol: ProtocolName;
  isSending: boolean;
  start(channel: Channel, wake: () => void): Task;
}

/** A transfer in real time, on a connection that it has borrowed. */
export class RunningTransfer implements Consumer {
  readonly transfer: Transfer;
  /** The file that it is writing, if any. */
  writer: FileWriter | undefined;
  /** All that has come, until the far end proves to be a real transfer. */
  readonly unconfirmed: Uint8Array[] = [];

  private readonly giveBack: () => void;
  /** It stands still while the link is down, so that a dropped socket costs no retries. */
  private now = 0;
  private syncedAt = performance.now();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStepping = false;
  private isEnded = false;

  constructor(
    private readonly terminal: Terminal,
    readonly job: TransferJob,
    private readonly events: { stepped(): void; ended(): void },
  ) {
    const { connection, station } = terminal;
    const { fitsSevenBits = false, cancel } = protocolNamed(job.protocol);
    const { frame } = station.emulator.lineSettings();
    const keepsParity = fitsSevenBits && frame.dataBits < 8;
    const { encode } = station.line.inputCoding;
    const line = {
      write: (bytes: Uint8Array) =>
        bytes.length > 0 &&
        connection.write(keepsParity ? bytes.map((byte) => encode[byte]) : bytes),
      byteTime: characterTime(frame, frame.sendSpeed),
      isSerial: station.line.wire === 'serial',
      isSevenBit: keepsParity,
    };
    this.transfer = new Transfer(line, (channel) => job.start(channel, () => this.step()), cancel);
    this.isStepping = true;
    this.giveBack = connection.borrow(this, { binary: !keepsParity });
    this.isStepping = false;
  }

  get backlog(): number {
    return this.writer?.backlog ?? 0;
  }

  /** In bytes a second, so far. */
  get rate(): number {
    return (1000 * this.transfer.channel.progress.moved) / Math.max(this.now, 1);
  }

  receive(bytes: Uint8Array): void {
    // A loader's echo and prompts are for the user to see.
    if (this.job.protocol === 'raw') return this.terminal.receive(bytes);
    if (!this.transfer.channel.isConfirmed) this.unconfirmed.push(bytes);
    this.transfer.receive(bytes);
    this.step();
  }

  /** The protocol's own check finds the damage. */
  lineError(): void {}

  setBlocked(isBlocked: boolean): void {
    this.transfer.channel.isBlocked = isBlocked;
    this.step();
  }

  abort(reason: string, isHostGone = false): void {
    this.step(() => this.transfer.abort(reason, isHostGone));
  }

  /** Gives the connection back now, without waiting for the line to go quiet. */
  end(): void {
    if (this.isEnded) return;
    this.isEnded = true;
    clearTimeout(this.timer);
    this.writer?.close();
    this.giveBack();
    this.events.ended();
  }

  step(action?: () => void): void {
    const { transfer } = this;
    const { connection } = this.terminal;
    if (this.isStepping || transfer.isOver) return;
    const isOnline = connection.status?.state === 'online';
    if (isOnline) this.now += performance.now() - this.syncedAt;
    this.syncedAt = performance.now();
    this.isStepping = true;
    transfer.advanceTo(this.now);
    action?.();
    this.isStepping = false;
    clearTimeout(this.timer);
    const { wakeAt, sendingTime, line } = transfer.channel;
    if (transfer.isOver)
      this.timer = setTimeout(
        () => this.end(),
        LINGER_MS + (line.isSerial ? Math.min(sendingTime, 32 * line.byteTime) : 0),
      );
    else this.timer = setTimeout(() => this.step(), clamp(wakeAt - this.now, 1, 1000));
    connection.updateBackpressure();
    this.events.stepped();
  }
}
