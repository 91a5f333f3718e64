import { MAX_DELIVERY, type Link, type LinkEvents } from '../core/link.ts';

/** With this many bytes unread, the terminal keeps its output. */
const MAX_UNREAD = 16_384;
/** After this many milliseconds of input, the page gets a turn to draw and to take keys. */
const SLICE_TIME = 8;

/** A timer would wait for 4 ms or more. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** A line to a host in the same page. The streams outlast each terminal that is attached. */
export class StreamLink implements Link {
  readonly wire = 'network';

  readonly writable = new WritableStream<Uint8Array>({ write: (bytes) => this.deliver(bytes) });
  readonly readable = new ReadableStream<Uint8Array>(
    {
      start: (controller) => void (this.unread = controller),
      pull: () => this.setCongested(false),
      cancel: () => {
        this.unread = undefined;
        this.setCongested(false);
      },
    },
    new ByteLengthQueuingStrategy({ highWaterMark: MAX_UNREAD }),
  );

  // Declared only: the stream's `start` has set it before an initial value would.
  declare private unread: ReadableStreamDefaultController<Uint8Array> | undefined;
  private events: LinkEvents | undefined;
  private isCongested = false;
  private isPaused = false;
  private wake: (() => void) | undefined;
  private busyTime = 0;

  constructor(readonly sendBreak: () => void) {}

  open(events: LinkEvents): void {
    this.events = events;
    this.setPaused(false);
    events.congested(this.isCongested);
    events.status({ state: 'online' });
  }

  write(bytes: Uint8Array): void {
    this.unread?.enqueue(bytes);
    if ((this.unread?.desiredSize ?? 1) <= 0) this.setCongested(true);
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    this.wake?.();
  }

  close(): void {
    this.events = undefined;
  }

  private setCongested(congested: boolean): void {
    if (congested === this.isCongested) return;
    this.isCongested = congested;
    this.events?.congested(congested);
  }

  private async deliver(bytes: Uint8Array): Promise<void> {
    if (!(bytes instanceof Uint8Array)) throw new TypeError('the terminal takes a Uint8Array');
    for (let at = 0; at < bytes.length; at += MAX_DELIVERY) {
      while (!this.events || this.isPaused) await new Promise<void>((wake) => (this.wake = wake));
      const start = performance.now();
      this.events.data(bytes.subarray(at, at + MAX_DELIVERY));
      this.busyTime += performance.now() - start;
      if (this.busyTime < SLICE_TIME) continue;
      this.busyTime = 0;
      await nextTask();
    }
  }
}
