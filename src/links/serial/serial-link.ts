import { portFrameOf, withEightBits, type PortFrame } from '../../core/line/framing.ts';
import type { LineError, TerminalSignals } from '../../core/line/types.ts';
import type { Link, LinkEvents, TerminalInfo } from '../../core/link.ts';
import { ControlLines, type Levels } from '../../protocol/control-lines.ts';
import { sleep } from '../../protocol/sleep.ts';
import type { Cable } from '../choice.ts';
import { beyondPort } from '../port-limits.ts';
import { OpenPort } from './open-port.ts';
import type { Port, RememberedPort } from './ports.ts';

/** The line paces its output, so this much waits only while the port is held back by CTS. */
const CONGESTED_BYTES = 16;
/** Enough to lose nothing while the page is busy, at any speed that these terminals have. */
const BUFFER_SIZE = 16_384;
const ERRORS_BEFORE_ADVICE = 10;
/** An adapter is often announced a moment before it can be opened. */
const REPLUG_RETRY_MS = [250, 1000];

const REOPEN_MS = 1000;
const NO_FLOW_CONTROL =
  'An adapter of the CDC-ACM kind has no RTS/CTS, so the terminal does not wait for CTS.';

/** Shared by all serial links, so that one has closed a port before the next opens it. */
let portOperations = Promise.resolve();

/** A serial port of this device. It follows the terminal's setup, and survives being unplugged. */
export class SerialLink implements Link {
  readonly wire = 'serial';

  private events: LinkEvents | undefined;
  private terminalFrame!: PortFrame;
  private isBinary = false;
  private problem: string | undefined;
  private current: { port: OpenPort; frame: PortFrame } | undefined;
  private hasOpened = false;
  private reopenTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly listening = new AbortController();
  private readonly lines = new ControlLines(
    (levels) => this.setLevels(levels),
    () => this.frame,
  );

  private unsent: number[] = [];
  private isWriting = false;
  private isCongested = false;
  private pause: { ended: Promise<void>; end(): void } | undefined;
  private errors = 0;

  constructor(
    private readonly source: RememberedPort,
    private readonly cable: Cable,
  ) {}

  open(events: LinkEvents, terminal: TerminalInfo): void {
    this.events = events;
    events.status({ state: 'connecting' });
    if (this.cable.rtsCts && !this.hasFlowControl) events.notice(NO_FLOW_CONTROL);
    const { signal } = this.listening;
    this.source.plugs.addEventListener(
      'connect',
      () => this.enqueue(() => this.matchPortToFrame()),
      {
        signal,
      },
    );
    this.terminalChanged(terminal);
  }

  write(bytes: Uint8Array): void {
    if (!this.events) return;
    for (const byte of bytes) this.unsent.push(byte);
    void this.flush();
  }

  sendBreak(ms: number): void {
    if (this.current) void this.lines.sendBreak(ms);
  }

  setSignals(signals: TerminalSignals): void {
    this.lines.set(signals);
  }

  terminalChanged({ frame }: TerminalInfo): void {
    const problem = beyondPort(frame);
    if (problem && problem !== this.problem) {
      this.events?.notice(`${problem} Through the relay, a network target has no such limit.`);
    }
    this.problem = problem;
    this.terminalFrame = portFrameOf(frame);
    this.enqueue(() => this.matchPortToFrame());
  }

  setBinary(binary: boolean): void {
    this.isBinary = binary;
    this.enqueue(() => this.matchPortToFrame());
  }

  setPaused(paused: boolean): void {
    if (!paused) {
      this.pause?.end();
      this.pause = undefined;
    } else if (!this.pause) {
      let end = (): void => {};
      this.pause = { ended: new Promise((resolve) => (end = resolve)), end };
    }
  }

  close(): void {
    this.events = undefined;
    this.listening.abort();
    clearTimeout(this.reopenTimer);
    this.setPaused(false);
    this.enqueue(async () => {
      await this.current?.port.drain();
      await this.lines.hangUp();
      await this.closePort();
    });
  }

  private get frame(): PortFrame {
    return this.isBinary ? withEightBits(this.terminalFrame) : this.terminalFrame;
  }

  private get hasFlowControl(): boolean {
    return !!this.cable.rtsCts && !this.source.lacksFlowControl;
  }

  private enqueue(step: () => Promise<void>): void {
    portOperations = portOperations.then(step).catch((error: Error) => this.fail(error.message));
  }

  /** Opens or reopens the port with the terminal's speed and framing, if it is plugged in. */
  private async matchPortToFrame(): Promise<void> {
    if (!this.events || JSON.stringify(this.current?.frame) === JSON.stringify(this.frame)) return;
    const port = this.current?.port.port ?? (await this.source.find());
    await this.closePort();
    if (!port) return this.reportWaiting();
    const { frame } = this;
    if (!(await this.openPort(port, frame)))
      return this.reopenLater('Waiting for the serial adapter to come within reach.');
    this.errors = 0;
    this.hasOpened = true;
    const opened: OpenPort = new OpenPort(port, {
      data: (bytes) => this.events?.data(bytes),
      lineError: (error) => this.lineError(error),
      modem: this.cable.threeWire ? undefined : (signals) => this.events?.modem(signals),
      untilResumed: () => this.pause?.ended,
      lost: () => this.enqueue(() => this.onPortLost(opened)),
    });
    this.current = { port: opened, frame };
    await this.lines.reapply();
    const detail = `${frame.baudRate} ${frame.dataBits}${frame.parity[0].toUpperCase()}${frame.stopBits}`;
    this.events?.status({ state: 'online', detail });
    void this.flush();
  }

  /** False if a port that was open before is out of range. A Bluetooth port is still listed then. */
  private async openPort(port: Port, frame: PortFrame): Promise<boolean> {
    const flowControl = this.hasFlowControl ? 'hardware' : 'none';
    const waits = this.hasOpened ? [...REPLUG_RETRY_MS] : [];
    for (;;) {
      try {
        await port.open({ ...frame, flowControl, bufferSize: BUFFER_SIZE });
        return true;
      } catch (cause) {
        if ((cause as Error).name === 'NotSupportedError') throw cause;
        const isOutOfRange = port.connected === false;
        if (isOutOfRange && this.hasOpened) return false;
        const wait = waits.shift();
        if (wait && this.events) await sleep(wait);
        else {
          const causes = isOutOfRange
            ? 'the adapter may be switched off, out of range or in use'
            : `the port may be in use, or unable to run at ${frame.baudRate} bps`;
          throw new Error(`The serial port did not open: ${causes}.`, { cause });
        }
      }
    }
  }

  private async onPortLost(port: OpenPort): Promise<void> {
    if (this.current?.port !== port) return;
    await this.closePort();
    this.reopenLater();
  }

  /** Polls, because no `connect` event follows a failure of a port that stays plugged in or paired. */
  private reopenLater(detail?: string): void {
    this.reportWaiting(detail);
    clearTimeout(this.reopenTimer);
    this.reopenTimer = setTimeout(() => this.enqueue(() => this.matchPortToFrame()), REOPEN_MS);
  }

  private reportWaiting(detail = 'Waiting for the serial adapter to be plugged in.'): void {
    this.events?.status({ state: this.hasOpened ? 'resuming' : 'connecting', detail });
  }

  private async closePort(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    await current?.port.close();
  }

  private fail(detail: string): void {
    const { events } = this;
    if (!events) return;
    this.close();
    events.status({ state: 'closed', reason: 'failed', detail });
  }

  private lineError(error: LineError): void {
    this.events?.lineError(error);
    if (error !== 'framing' && error !== 'parity') return;
    if (++this.errors === ERRORS_BEFORE_ADVICE) {
      this.events?.notice(
        'Many characters arrive damaged. Check that speed and parity match the host’s.',
      );
    }
  }

  private async setLevels({ dtr, rts, break: isBreak }: Levels): Promise<void> {
    const port = this.current?.port.port;
    // Under hardware flow control the driver owns RTS. BREAK goes alone, for ports with no DTR.
    const signals = {
      dataTerminalReady: dtr,
      ...(this.hasFlowControl ? {} : { requestToSend: rts }),
    };
    await Promise.allSettled([port?.setSignals({ break: isBreak }), port?.setSignals(signals)]);
  }

  private async flush(): Promise<void> {
    this.reportCongestion();
    if (this.isWriting) return;
    this.isWriting = true;
    while (this.current && this.unsent.length > 0) {
      const bytes = Uint8Array.from(this.unsent.splice(0, CONGESTED_BYTES));
      const isWritten = await this.current.port.write(bytes);
      this.reportCongestion();
      if (!isWritten) break;
    }
    this.isWriting = false;
  }

  private reportCongestion(): void {
    const isCongested = this.unsent.length >= CONGESTED_BYTES;
    if (isCongested === this.isCongested) return;
    this.isCongested = isCongested;
    this.events?.congested(isCongested);
  }
}
