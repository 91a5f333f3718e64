import type { IPty } from '@lydell/node-pty';
import { readSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';

/** The parts of node-pty 1.1 on Unix that its types leave out. */
interface UnixPty extends IPty {
  fd: number;
  _socket: Socket;
}

const RETRY_MS = 10;
const READ_LENGTH = 4096;
/** Enough for any kernel's pty buffer. The limit stops at a job that keeps writing. */
const MAX_DRAIN_READS = 64;

/** node-pty's own `write` stalls the whole process while a program does not read its input. */
export class PtyWriter {
  isOpen = true;

  private readonly fd: number;
  private readonly waiting: { bytes: Uint8Array; onWritten: () => void }[] = [];
  private retry: NodeJS.Timeout | undefined;

  constructor(pty: IPty) {
    this.fd = (pty as UnixPty).fd;
  }

  write(bytes: Uint8Array, onWritten: () => void): void {
    this.waiting.push({ bytes, onWritten });
    if (!this.retry) this.flush();
  }

  /** Goes ahead of the waiting bytes, and is dropped if the pty is full. */
  writeUrgent(bytes: Uint8Array): void {
    this.tryWrite(bytes);
  }

  /** The descriptor is about to be closed, and its number may then mean another file. */
  stop(): void {
    this.isOpen = false;
  }

  private flush(): void {
    this.retry = undefined;
    while (this.isOpen && this.waiting.length > 0) {
      const [first] = this.waiting;
      first.bytes = first.bytes.subarray(this.tryWrite(first.bytes));
      if (first.bytes.length > 0) {
        this.retry = setTimeout(() => this.flush(), RETRY_MS);
        return;
      }
      this.waiting.shift();
      first.onWritten();
    }
  }

  private tryWrite(bytes: Uint8Array): number {
    try {
      return this.isOpen ? writeSync(this.fd, bytes) : 0;
    } catch {
      // The pty is full, or its program has ended and the exit event will follow.
      return 0;
    }
  }
}

/** node-pty closes a pty soon after its program ends, even with output unread. This reads that first. */
export function drainBeforeClose(
  pty: IPty,
  deliver: (bytes: Uint8Array) => void,
  closing: () => void,
): void {
  const { fd, _socket: socket } = pty as UnixPty;
  const destroy = socket.destroy.bind(socket);
  socket.destroy = (error) => {
    socket.destroy = destroy;
    closing();
    // Reading hands what the stream holds to its `data` listeners.
    while (socket.readableLength > 0 && socket.read() !== null);
    try {
      for (let reads = 0; reads < MAX_DRAIN_READS; reads++) {
        const bytes = new Uint8Array(READ_LENGTH);
        const length = readSync(fd, bytes);
        if (length === 0) break;
        deliver(bytes.subarray(0, length));
      }
    } catch {
      // EIO or EAGAIN: nothing is left.
    }
    return destroy(error);
  };
}
