import { toBytes, toText } from '../core/bytes.ts';
import { Channel, TransferError, type Task, type TransferLine } from './channel.ts';

/** After a failure the far end may still be sending, and none of that must reach the screen. */
const QUIET_MS = 400;
const MAX_DRAIN_MS = 15_000;
/** The text after the last of the protocol's bytes: the program's last word, and the prompt. */
const LAST_TEXT = /[\t\n\r\x07\x1b -~]*$/;
const MAX_LAST_TEXT = 400;

/** Runs one protocol's task. Bytes and the time go in; it has no timer and no storage of its own. */
export class Transfer {
  readonly channel: Channel;
  /** Why it failed. Set at once, while the line may take a moment more to go quiet. */
  failure: string | undefined;
  isOver = false;

  private readonly task: Task;
  private lastText = '';
  private dropped = 0;

  /** `cancel` is sent to the far end if it fails at ours. */
  constructor(line: TransferLine, start: (channel: Channel) => Task, cancel: number[]) {
    this.channel = new Channel(line);
    this.task = this.run(start, cancel);
  }

  /** What came after the transfer, and belongs to the terminal. */
  get rest(): Uint8Array {
    return this.failure ? toBytes(LAST_TEXT.exec(this.lastText)?.[0] ?? '') : this.channel.unread;
  }

  receive(bytes: Uint8Array): void {
    this.channel.push(bytes);
    if (this.failure) this.dropInput();
  }

  /** Goes on as far as it can at this time. Call it again at `channel.wakeAt`, or when anything changes. */
  advanceTo(now: number): void {
    this.channel.now = now;
    this.isOver = this.task.next().done === true;
  }

  /** A second call does not wait for the line to go quiet. */
  abort(reason: string, isHostGone = false): void {
    if (this.isOver) return;
    this.isOver =
      (this.failure ? this.task.return() : this.task.throw(new TransferError(reason, isHostGone)))
        .done === true;
  }

  private *run(start: (channel: Channel) => Task, cancel: number[]): Task {
    const { channel } = this;
    try {
      yield* start(channel);
    } catch (error) {
      this.failure = (error as Error).message;
      if (!(error as TransferError).isByHost) channel.send(cancel);
      channel.noteProgress();
      try {
        yield* this.drain();
      } finally {
        if (channel.errorPacket) channel.send(channel.errorPacket);
      }
      if (!channel.errorPacket) return;
      this.lastText = '';
      yield* this.drain();
    }
  }

  /** Drops input until the line is quiet. */
  private *drain(): Task {
    const { channel } = this;
    const end = channel.now + MAX_DRAIN_MS;
    const quiet =
      QUIET_MS + (channel.line.isSerial ? channel.sendingTime + 4 * channel.line.byteTime : 0);
    this.dropInput();
    for (let count = -1; count !== this.dropped && channel.now < end;) {
      count = this.dropped;
      yield* channel.until(() => count !== this.dropped, quiet);
    }
  }

  private dropInput(): void {
    this.lastText = (this.lastText + toText(this.channel.unread.slice(-MAX_LAST_TEXT))).slice(
      -MAX_LAST_TEXT,
    );
    this.dropped += this.channel.discard();
  }
}
