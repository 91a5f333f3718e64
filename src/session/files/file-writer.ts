import { joinBytes } from '../../core/bytes.ts';
import { InputError } from '../../core/input-error.ts';
import type { IncomingFile } from '../../transfer/files.ts';
import type { StoredFile, StoredFiles } from './stored-files.ts';

const PIECE_SIZE = 262_144;
/** The most time that bytes wait for a piece to fill, and so the most that a crash costs a transfer. */
const STORE_DELAY_MS = 1000;

/** Adds to a stored file as bytes come. */
export class FileWriter implements IncomingFile {
  length: number;
  /** For a copy that is saved meanwhile: what would be added if the file ended now. */
  stillToCome = (): Uint8Array => new Uint8Array(0);

  private waiting: Uint8Array[] = [];
  private isFinished = false;
  private isClosed = false;
  private isDiscarded = false;
  private isWriting = false;
  private hasFailed = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `record` is the file as far as it is stored. `onStored` is called after each try. */
  constructor(
    private readonly list: StoredFiles,
    public record: StoredFile,
    private readonly onStored: () => void,
  ) {
    this.length = record.size;
    list.beginWriting(record, () => ({
      record: this.record,
      rest: joinBytes([this.unstored, this.stillToCome()]),
    }));
  }

  get unstored(): Uint8Array {
    return joinBytes(this.waiting);
  }

  /** How far storage is behind, beyond the piece that is being written and the next. */
  get backlog(): number {
    return this.hasFailed ? 0 : Math.max(0, this.length - this.record.size - 2 * PIECE_SIZE);
  }

  write(bytes: Uint8Array): void {
    this.checkStorage();
    this.list.checkRoom(this.length + bytes.length, this.length + bytes.length - this.record.size);
    this.waiting.push(bytes.slice());
    this.length += bytes.length;
    if (this.length - this.record.size >= PIECE_SIZE) void this.store();
    else this.timer ??= setTimeout(() => void this.store(), STORE_DELAY_MS);
  }

  finish(): void {
    this.isFinished = true;
    this.close();
  }

  /** Stores what has come. Unless it is finished, the file stays a part. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    void this.store();
  }

  /** Ends it, and removes it from the device. */
  async discard(): Promise<void> {
    clearTimeout(this.timer);
    [this.isClosed, this.isDiscarded] = [true, true];
    await this.list.endWriting(this.record);
    await this.list.remove(this.record);
  }

  isStored(): boolean {
    this.checkStorage();
    return this.record.isWhole;
  }

  private checkStorage(): void {
    if (this.hasFailed) throw new InputError('this device could not store the file');
  }

  private async store(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isWriting) return;
    const { waiting, isClosed } = this;
    const record = { ...this.record, size: this.length, isWhole: this.isFinished };
    const count = waiting.length;
    this.isWriting = true;
    try {
      await this.list.append(record, joinBytes(waiting));
      this.record = record;
      waiting.splice(0, count);
    } catch {
      // The device has told the user.
      this.hasFailed = true;
    }
    this.isWriting = false;
    if (this.isDiscarded) return this.list.remove(record).catch(() => {});
    if (isClosed) void this.list.endWriting(record);
    else if (this.isClosed || (!this.hasFailed && this.backlog > 0)) void this.store();
    else if (waiting.length > 0 && !this.hasFailed)
      this.timer ??= setTimeout(() => void this.store(), STORE_DELAY_MS);
    this.list.show(this.record);
    this.onStored();
  }
}
