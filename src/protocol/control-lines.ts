import type { PortSetup } from './app-messages.ts';
import { sleep } from './sleep.ts';

export interface Levels {
  dtr: boolean;
  rts: boolean;
  break: boolean;
}

/** An adapter's own delay, on top of the characters that it still has to send. */
const ADAPTER_MS = 4;
const BITS_IN_TRANSMITTER = 24;
/** How many changes may be queued. Further ones are merged into the last. */
const MAX_WAITING = 8;

/** Drives DTR, RTS and BREAK on any kind of serial port, one change at a time. */
export class ControlLines {
  private readonly levels: Levels = { dtr: true, rts: true, break: false };
  private queue = Promise.resolve();
  private waiting = 0;
  private breakTimer: ReturnType<typeof setTimeout> | undefined;

  /** `apply` may reject: a pty and many adapters have no such lines. */
  constructor(
    private readonly apply: (levels: Levels) => Promise<void> | void,
    private readonly setup: () => PortSetup,
  ) {}

  set({ dtr, rts }: { dtr: boolean; rts: boolean }): void {
    // A half-duplex modem cuts off whatever is still on its way out when RTS drops.
    const isTurnaround = this.levels.rts && !rts;
    const delay = ADAPTER_MS + (BITS_IN_TRANSMITTER * 1000) / this.setup().baudRate;
    void this.change({ dtr, rts }, isTurnaround ? delay : 0);
  }

  /** A break during another lengthens it. */
  async sendBreak(ms: number): Promise<void> {
    clearTimeout(this.breakTimer);
    if (!this.levels.break) await this.change({ break: true });
    clearTimeout(this.breakTimer);
    this.breakTimer = setTimeout(() => void this.change({ break: false }), ms);
  }

  /** For a port that has just been opened. */
  reapply(): Promise<void> {
    return this.change({});
  }

  /** Ends any break and drops DTR and RTS. */
  hangUp(): Promise<void> {
    clearTimeout(this.breakTimer);
    return this.change({ dtr: false, rts: false, break: false });
  }

  private change(changes: Partial<Levels>, delay = 0): Promise<void> {
    const levels = { ...Object.assign(this.levels, changes) };
    if (this.waiting >= MAX_WAITING) return this.queue;
    const isLastInQueue = ++this.waiting === MAX_WAITING;
    this.queue = this.queue
      .then(async () => {
        if (delay > 0) await sleep(delay);
        this.waiting--;
        await this.apply(isLastInQueue ? { ...this.levels } : levels);
      })
      .catch(() => {});
    return this.queue;
  }
}
