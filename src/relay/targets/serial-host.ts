import { setTimeout as sleep } from 'node:timers/promises';
import type { PortSetup, TerminalDescription } from '../../protocol/app-messages.ts';
import { ControlLines, type Levels } from '../../protocol/control-lines.ts';
import { causeOf } from '../errors.ts';
import { keepingDtr } from './serial-dtr.ts';
import { onClose, type SerialWiring, type TargetContext, type Host } from './target.ts';

/** What we use of serialport's bindings. Its stream would read ahead, and cannot be reopened safely. */
export interface Binding {
  open(options: PortSetup & { path: string; rtscts: boolean; hupcl: boolean }): Promise<Port>;
}

interface Port {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  set(levels: { brk: boolean; dtr: boolean; rts: boolean }): Promise<void>;
  get(): Promise<{ cts: boolean; dsr: boolean; dcd: boolean }>;
  drain(): Promise<void>;
  close(): Promise<void>;
  poller?: { poll(events: number): void; listenerCount(event: string): number };
}

const READ_LENGTH = 4096;
const POLL_MS = 50;
const READABLE_OR_WRITABLE = 0b11;
/** How long waiting bytes may hold up a change of setup or a hang-up. */
const DRAIN_MS = 1000;
const REPLUG_POLL_MS = 500;

/** A serial port of the relay's machine, which follows the terminal's setup. */
export class SerialHost implements Host {
  readonly opened: Promise<void>;
  readonly closed: Promise<void>;

  private port: Port | undefined;
  private setup: PortSetup;
  private isReopenDue = false;
  /** Runs opening, closing and each write one at a time. */
  private queue: Promise<unknown>;
  private isPaused = false;
  private isUnplugged = false;
  private readonly lines = new ControlLines(
    (levels) => this.setLevels(levels),
    () => this.setup,
  );

  constructor(
    private readonly binding: Binding,
    private readonly target: SerialWiring & { path: string },
    private readonly context: TargetContext,
  ) {
    this.setup = context.terminal.port;
    this.opened = this.open();
    this.queue = this.opened.catch(() => {});
    this.closed = new Promise<void>((resolve) => onClose(context, resolve)).then(() =>
      this.hangUp(),
    );
  }

  write(bytes: Uint8Array, onWritten: () => void): void {
    this.enqueue(async () => {
      try {
        await this.port?.write(Buffer.from(bytes));
      } finally {
        onWritten();
      }
    });
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
  }

  sendBreak(ms: number): void {
    void this.lines.sendBreak(ms);
  }

  setSignals(signals: { dtr: boolean; rts: boolean }): void {
    this.lines.set(signals);
  }

  terminalChanged({ port: setup }: TerminalDescription): void {
    if (JSON.stringify(setup) === JSON.stringify(this.setup)) return;
    this.setup = setup;
    if (this.isReopenDue || this.isUnplugged) return;
    this.isReopenDue = true;
    // serialport can change only the speed of an open port.
    this.enqueue(async () => {
      await this.drain();
      await keepingDtr(this.target.path, async () => {
        await this.close();
        this.isReopenDue = false;
        await this.open();
      });
    });
  }

  private enqueue(step: () => Promise<void>): void {
    this.queue = this.queue.then(step).catch((error) => void this.awaitReplug(error));
  }

  private async open(): Promise<void> {
    const { path, rtsCts } = this.target;
    this.context.signal.throwIfAborted();
    const port = await this.binding.open({ ...this.setup, path, rtscts: rtsCts, hupcl: false });
    if (this.context.signal.aborted) return port.close();
    this.port = port;
    await this.lines.reapply();
    for (const work of [this.readAll(port), this.pollModemLines(port)]) {
      work.catch((error) => void (this.port === port && this.awaitReplug(error)));
    }
  }

  private async readAll(port: Port): Promise<void> {
    const buffer = Buffer.alloc(READ_LENGTH);
    while (this.port === port) {
      if (this.isPaused) await sleep(POLL_MS);
      else
        this.context.data(buffer.subarray(0, (await port.read(buffer, 0, READ_LENGTH)).bytesRead));
    }
  }

  /** Polls the modem lines, which also finds a port that is unplugged. */
  private async pollModemLines(port: Port): Promise<void> {
    for (; this.port === port; await sleep(POLL_MS)) {
      // serialport's poller forgets a waiting read when a write starts to wait, and the reverse.
      if (port.poller?.listenerCount('writable')) port.poller.poll(READABLE_OR_WRITABLE);
      try {
        const { cts, dsr, dcd } = await port.get();
        if (this.target.hasModemLines) this.context.modem({ cts, dsr, dcd, ring: false });
      } catch (error) {
        // Any other error means a port with no such lines, as a pty is.
        if (/Input\/output error|No such device|not configured/i.test(causeOf(error))) throw error;
      }
    }
  }

  private async setLevels({ dtr, rts, break: brk }: Levels): Promise<void> {
    await this.port?.set({ brk, dtr, rts: rts || this.target.rtsCts });
  }

  /** Keeps the connection, and opens the port again when it can. What is typed meanwhile is lost. */
  private async awaitReplug(error: unknown): Promise<void> {
    const { context } = this;
    if (this.isUnplugged || context.signal.aborted) return;
    this.isUnplugged = true;
    await this.close();
    context.notice(
      `The serial port was unplugged or failed (${causeOf(error)}). Waiting for it to come back.`,
    );
    if (this.target.hasModemLines)
      context.modem({ cts: false, dsr: false, dcd: false, ring: false });
    while (!this.port && !context.signal.aborted) {
      await sleep(REPLUG_POLL_MS);
      await this.open().catch(() => {});
    }
    this.isUnplugged = this.isReopenDue = false;
    // A port with no modem lines will not report them.
    context.modem({ cts: true, dsr: true, dcd: true, ring: false });
    if (this.port) context.notice('The serial port is back.');
  }

  private async hangUp(): Promise<void> {
    await this.opened.catch(() => {});
    this.enqueue(() => this.drain());
    await Promise.race([this.queue, sleep(DRAIN_MS)]);
    await Promise.race([this.lines.hangUp(), sleep(DRAIN_MS)]);
    await this.close();
  }

  /** Waits for written bytes to leave the port, unless CTS is holding them, which might never end. */
  private async drain(): Promise<void> {
    const { port } = this;
    const isHeld = this.target.rtsCts && !(await port?.get().catch(() => undefined))?.cts;
    if (!isHeld) await port?.drain();
  }

  private async close(): Promise<void> {
    const { port } = this;
    this.port = undefined;
    await port?.close().catch(() => {});
  }
}
