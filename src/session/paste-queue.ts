import { InputError } from '../core/input-error.ts';
import { counted } from '../tools/quantities.ts';
import type { Pacing } from '../tools/text/pacing.ts';
import { TextSender } from '../tools/text/sender.ts';
import { Emitter } from './emitter.ts';
import type { Terminal } from './terminal.ts';

const MAX_WAITING = 100;
/** A long pause is taken in steps of this many milliseconds, so that its progress is shown. */
const LONGEST_STEP = 100;

const queues = new WeakMap<Terminal, PasteQueue>();

export function pasteQueueFor(terminal: Terminal): PasteQueue {
  const queue = queues.get(terminal) ?? new PasteQueue(terminal);
  queues.set(terminal, queue);
  return queue;
}

/** Types one text after another on a terminal, in real time. */
export class PasteQueue extends Emitter<{ change: undefined }> {
  /** When the queue was last empty, on the page's clock. */
  busySince = 0;

  private senders: TextSender[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly terminal: Terminal) {
    super();
    terminal.on('received', (bytes) => this.current?.received(bytes, performance.now()));
    terminal.on('power', () => this.stop('the terminal was switched off'));
    terminal.on('close', () => this.stop('the terminal was closed'));
    // What was meant for one host must not go to the next.
    terminal.on('status', () => terminal.link ?? this.stop('the connection ended'));
  }

  get current(): TextSender | undefined {
    return this.senders[0];
  }

  add(text: string, pacing: Pacing): void {
    if (this.senders.length >= MAX_WAITING) {
      throw new InputError(`${MAX_WAITING} texts are waiting already`);
    }
    this.senders.push(new TextSender(this.terminal.station, text, pacing));
    if (this.senders.length > 1) return;
    this.busySince = performance.now();
    this.step();
  }

  goOn(): void {
    this.terminal.act(() => this.current?.stopWaiting());
  }

  stop(reason: string): void {
    const { current } = this;
    if (!current) return;
    clearTimeout(this.timer);
    this.senders = [];
    const progress = `${current.typed.toLocaleString('en')} of ${counted(current.text.length, 'character')}`;
    this.terminal.notify(`Sending stopped after ${progress}: ${reason}.`);
    this.emit('change', undefined);
  }

  private step(): void {
    const { current } = this;
    if (!current) return;
    try {
      const wait = this.terminal.act(() => current.step(performance.now()));
      if (current.isDone) this.senders.shift();
      const delay = Math.min(Math.ceil(wait), LONGEST_STEP);
      if (this.current) this.timer = setTimeout(() => this.step(), delay);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stop(error.message);
    }
    this.emit('change', undefined);
  }
}
