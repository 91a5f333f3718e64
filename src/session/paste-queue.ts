import { InputError } from '../core/input-error.ts';
import { counted } from '../tools/quantities.ts';
import type { Pacing } from '../tools/text/pacing.ts';
import { TextSender, type Hold } from '../tools/text/sender.ts';
import { Emitter } from './emitter.ts';
import type { Terminal } from './terminal.ts';

const MAX_WAITING = 100;
/** A long pause is taken in steps of this many milliseconds, so that its progress is shown. */
const LONGEST_STEP = 100;

export interface Progress {
  typed: number;
  total: number;
}

export const describeProgress = ({ typed, total }: Progress): string =>
  `Sending stopped after ${typed.toLocaleString('en')} of ${counted(total, 'character')}`;

/** Types one text after another on a terminal, in real time. */
export class PasteQueue extends Emitter<{ change: undefined; notice: string }> {
  /** When the queue was last empty, on the page's clock. */
  busySince = 0;

  private senders: TextSender[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly terminal: Terminal) {
    super();
    const { connection } = terminal;
    connection.on('received', (bytes) => this.current?.received(bytes, performance.now()));
    terminal.on('powerOff', () => this.stop('the terminal was switched off'));
    // What was meant for one host must not go to the next.
    connection.on('detached', () => this.stop('the connection ended'));
    connection.on('status', (status) => {
      if (status?.state === 'connecting') this.stop('a new connection began');
    });
  }

  /** Undefined while nothing is being sent. */
  get progress(): Progress | undefined {
    const { current } = this;
    return current && { typed: current.typed, total: current.text.length };
  }

  /** Why nothing is being typed, if that may last. */
  get hold(): Hold | 'network' | undefined {
    return this.current && (this.terminal.connection.isStalled ? 'network' : this.current.hold);
  }

  add(text: string, pacing: Pacing): void {
    if (this.terminal.remoteDisplay) return this.emit('notice', 'Take the keyboard first.');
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

  /** Stops, and also takes back what was typed and has not reached the host. */
  cancel(): void {
    const { progress, terminal } = this;
    if (!progress) return;
    const unsent = terminal.act(({ line }) => {
      const waiting = line.pendingOutput;
      line.discardOutput();
      return waiting + terminal.connection.discardUnsent();
    });
    this.stop('you cancelled it', { ...progress, typed: Math.max(0, progress.typed - unsent) });
  }

  stop(reason: string, progress = this.progress): void {
    if (!progress) return;
    clearTimeout(this.timer);
    this.senders = [];
    this.emit('notice', `${describeProgress(progress)}: ${reason}.`);
    this.emit('change', undefined);
    queueMicrotask(() => this.terminal.refresh());
  }

  private get current(): TextSender | undefined {
    return this.senders[0];
  }

  private step(): void {
    const { current } = this;
    if (!current) return;
    try {
      const wait = this.hold === 'network' ? LONGEST_STEP : this.typeWhatIsDue(current);
      const delay = Math.min(Math.ceil(wait), LONGEST_STEP);
      if (this.current) this.timer = setTimeout(() => this.step(), delay);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stop(error.message);
    }
    this.emit('change', undefined);
  }

  private typeWhatIsDue(sender: TextSender): number {
    return this.terminal.act(() => {
      const wait = sender.step(performance.now());
      if (sender.isDone) this.senders.shift();
      return wait;
    });
  }
}
