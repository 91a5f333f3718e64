import { joinBytes } from '../../core/bytes.ts';
import type { LineError } from '../../core/line/types.ts';
import type { Received } from './driver.ts';

const ERROR_NAMES: Readonly<Record<LineError, string>> = {
  parity: 'ParityError',
  framing: 'FramingError',
  overrun: 'BufferOverrunError',
  break: 'BreakError',
};

const sizeOf = (item: Received): number => (typeof item === 'string' ? 1 : item.length);

/**
 * What an adapter has received and the page has not read, as Web Serial's streams: a line error ends
 * one stream, and the next goes on from there. A stream's own queue would be lost at each error.
 */
export class ReceiveQueue {
  private readonly items: Received[] = [];
  private size = 0;
  private current: ReadableStream<Uint8Array> | undefined;
  private isEnded = false;
  private waiting: (() => void)[] = [];

  constructor(private readonly capacity: number) {}

  get isFull(): boolean {
    return this.size >= this.capacity && !this.isEnded;
  }

  /** Null once the queue has ended and is empty. */
  get stream(): ReadableStream<Uint8Array> | null {
    if (this.isEnded && this.items.length === 0) return this.current ?? null;
    return (this.current ??= this.createStream());
  }

  add(items: readonly Received[]): void {
    for (const item of items.filter(sizeOf)) {
      this.items.push(item);
      this.size += sizeOf(item);
      this.wake();
    }
  }

  end(): void {
    this.isEnded = true;
    this.wake();
  }

  async untilRoom(): Promise<void> {
    while (this.isFull) await this.untilChanged();
  }

  private createStream(): ReadableStream<Uint8Array> {
    let isCancelled = false;
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      while (this.items.length === 0 && !this.isEnded && !isCancelled) await this.untilChanged();
      if (isCancelled) return;
      const item = this.take();
      if (item instanceof Uint8Array) return controller.enqueue(item);
      this.current = undefined;
      controller.error(new DOMException('', item ? ERROR_NAMES[item] : 'NetworkError'));
    };
    const cancel = (): void => {
      isCancelled = true;
      this.current = undefined;
    };
    return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  }

  /** An error, or all the bytes before the next one. */
  private take(): Received | undefined {
    const error = this.items.findIndex((item) => typeof item === 'string');
    const taken = this.items.splice(0, error < 0 ? Infinity : Math.max(error, 1));
    for (const item of taken) this.size -= sizeOf(item);
    this.wake();
    return taken.length > 1 ? joinBytes(taken as Uint8Array[]) : taken[0];
  }

  private untilChanged(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
