import { joinBytes } from '../core/bytes.ts';
import type { FileInfo, IncomingFile, OutgoingFile } from './files.ts';

/** A protocol is a generator. It yields to wait, and goes on when bytes come or time has passed. */
export type Task<Result = void> = Generator<void, Result, void>;

export interface TransferLine {
  write(bytes: Uint8Array): void;
  /** Milliseconds for a byte at the terminal's speed. */
  byteTime: number;
  /** False on a network, where the real speed is unknown and usually far higher. */
  isSerial: boolean;
  isSevenBit: boolean;
}

export interface TransferProgress {
  file: FileInfo | undefined;
  position: number;
  /** The bytes moved in this transfer, of all its files. */
  moved: number;
  retries: number;
  done: string[];
  skipped: string[];
}

/** Ends a transfer. `isByHost` means that the far end has stopped already. */
export class TransferError extends Error {
  constructor(
    message: string,
    readonly isByHost = false,
  ) {
    super(message);
  }
}

export const cancelledByHost = (): TransferError =>
  new TransferError('the host cancelled it', true);

const MAX_TRIES = 20;
/** A host that keeps sending, and gets no further, is given up after this long. */
const MAX_IDLE_MS = 300_000;
/** No protocol here has more than this on its way, so no time-out allows for more. */
const MAX_IN_FLIGHT = 16_384;

/** A protocol's view of the line, the clock and its own progress. */
export class Channel {
  now = 0;
  /** When the wait in progress ends. */
  wakeAt = Infinity;
  isBlocked = false;
  /** True once the far end has answered in the protocol, and so is more than text that looks like it. */
  isConfirmed = false;
  /** Tells the far end of a failure, and is sent once that end has gone quiet and listens. */
  errorPacket: number[] | Uint8Array | undefined;
  readonly progress: TransferProgress = {
    file: undefined,
    position: 0,
    moved: 0,
    retries: 0,
    done: [],
    skipped: [],
  };

  private input: Uint8Array = new Uint8Array(0);
  private at = 0;
  private inFlight = 0;
  private tries = 0;
  private progressAt = 0;

  constructor(readonly line: TransferLine) {}

  get unread(): Uint8Array {
    return this.input.subarray(this.at);
  }

  /** How long what was sent since the last byte came may still take to leave. */
  get sendingTime(): number {
    return Math.min(this.inFlight, MAX_IN_FLIGHT) * this.line.byteTime;
  }

  push(bytes: Uint8Array): void {
    this.input = joinBytes([this.unread, bytes]);
    this.at = 0;
  }

  send(bytes: Uint8Array | number[]): void {
    this.inFlight += bytes.length;
    this.line.write(bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes));
  }

  /** The next byte, if it has come. */
  take(): number | undefined {
    return this.at < this.input.length ? this.input[this.at++] : undefined;
  }

  peek(): number | undefined {
    return this.input[this.at];
  }

  discard(): number {
    const count = this.input.length - this.at;
    this.at = this.input.length;
    return count;
  }

  /** False if `ms` pass first. */
  *until(isDone: () => boolean, ms = Infinity): Task<boolean> {
    for (const end = this.now + ms; !isDone(); yield) {
      if (this.now - this.progressAt >= MAX_IDLE_MS)
        throw new TransferError('nothing has moved for five minutes');
      if (this.now >= end) return false;
      this.wakeAt = Math.min(end, this.progressAt + MAX_IDLE_MS);
    }
    return true;
  }

  /** Whether a byte comes within `ms` of when our own have left. */
  *hasInput(ms: number): Task<boolean> {
    const isWaiting = (): boolean => this.at < this.input.length;
    if (isWaiting()) return true;
    const hasCome = yield* this.until(isWaiting, ms + this.sendingTime + 4 * this.line.byteTime);
    this.inFlight = 0;
    return hasCome;
  }

  *read(ms: number): Task<number | undefined> {
    return (yield* this.hasInput(ms)) ? this.take() : undefined;
  }

  /** Drops input until none has come for `ms`, and gives how much that was. */
  *untilQuiet(ms: number): Task<number> {
    let count = 0;
    while (yield* this.hasInput(ms)) count += this.discard();
    return count;
  }

  /** Exactly `length` bytes, or as many as the file has left. */
  *readFile(file: OutgoingFile, position: number, length: number): Task<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (let at = position, end = Math.min(position + length, file.size); at < end;) {
      let part: Uint8Array | undefined;
      yield* this.until(() => (part = file.read(at, end - at)) !== undefined);
      at += parts[parts.push(part as Uint8Array) - 1].length;
    }
    return joinBytes(parts);
  }

  /** Counts a failure, and gives up after too many in a row. */
  retry(): void {
    if (this.isConfirmed) this.progress.retries++;
    if (++this.tries < MAX_TRIES) return;
    throw new TransferError(
      this.isConfirmed ? `it failed ${MAX_TRIES} times in a row` : 'the host did not answer',
    );
  }

  startFile(file: FileInfo, position = 0): void {
    Object.assign(this.progress, { file, position });
    this.noteProgress();
  }

  reach(position: number): void {
    if (position <= this.progress.position) return;
    this.progress.moved += position - this.progress.position;
    this.progress.position = position;
    this.noteProgress();
  }

  endFile(how: 'done' | 'skipped' = 'done'): void {
    this.progress[how].push(this.progress.file?.name ?? '');
    this.progress.file = undefined;
  }

  /** A file is acknowledged only once it is safe in storage. */
  *store(file: IncomingFile): Task {
    file.finish();
    yield* this.until(() => file.isStored());
    this.endFile();
  }

  noteProgress(): void {
    this.tries = 0;
    this.progressAt = this.now;
  }
}
