import type { LineError, ModemSignals } from '../../core/line/types.ts';
import { MAX_DELIVERY } from '../../core/link.ts';
import { sleep } from '../../protocol/sleep.ts';
import type { Port } from './ports.ts';

/** The errors that end a port's stream and leave the port open, by their names in Web Serial. */
const LINE_ERRORS: Readonly<Record<string, LineError>> = {
  ParityError: 'parity',
  FramingError: 'framing',
  BufferOverrunError: 'overrun',
  BreakError: 'break',
};

const MODEM_POLL_MS = 50;
/** Reading yields to the event loop after this many errors, so that a noisy line cannot freeze the page. */
const ERRORS_BEFORE_YIELD = 32;
/** How long to wait for the last bytes to be sent. Flow control could hold them for ever. */
const DRAIN_MS = 500;
/** A driver that never finishes closing must not hold up every later link. */
const CLOSE_MS = 5000;

export interface PortEvents {
  data(bytes: Uint8Array): void;
  lineError(error: LineError): void;
  modem?(signals: ModemSignals): void;
  /** While the link is paused, a promise that resolves when it resumes. */
  untilResumed(): Promise<void> | undefined;
  /** The port is unplugged or has failed. */
  lost(): void;
}

/** A port from its opening to its closing: its streams, their locks and its modem lines. */
export class OpenPort {
  private isOpen = true;
  private lastReadFailed = false;
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private readonly writer: WritableStreamDefaultWriter<Uint8Array> | undefined;

  constructor(
    readonly port: Port,
    private readonly events: PortEvents,
  ) {
    this.writer = port.writable?.getWriter();
    void this.readAll();
    if (events.modem) void this.pollModem();
  }

  /** False if the port has failed. */
  async write(bytes: Uint8Array): Promise<boolean> {
    try {
      await this.writer?.write(bytes);
      return true;
    } catch {
      if (this.isOpen) this.events.lost();
      return false;
    }
  }

  /** Closes the writer, and waits until its bytes are sent, which `write` does not. */
  async drain(): Promise<void> {
    await Promise.race([this.writer?.close().catch(() => {}), sleep(DRAIN_MS)]);
  }

  /** Never rejects, since a port that is unplugged fails at each of these steps. */
  async close(): Promise<void> {
    this.isOpen = false;
    const { reader, writer } = this;
    await Promise.allSettled([reader?.cancel(), this.drain()]);
    // Closing the port fails if an abort is still in progress.
    await Promise.race([writer?.abort().catch(() => {}), sleep(DRAIN_MS)]);
    reader?.releaseLock();
    writer?.releaseLock();
    await Promise.race([this.port.close().catch(() => {}), sleep(CLOSE_MS)]);
  }

  private async readAll(): Promise<void> {
    for (let errors = 1; this.isOpen && this.port.readable; errors++) {
      const reader = (this.reader = this.port.readable.getReader());
      const failure = await this.readStream(reader);
      reader.releaseLock();
      this.reader = undefined;
      const name = (failure as Error | undefined)?.name ?? '';
      // An operating system error leaves the port open too. Reopening it would hang up a modem.
      if (name === 'UnknownError' && !this.lastReadFailed) {
        this.lastReadFailed = true;
        continue;
      }
      const error = LINE_ERRORS[name];
      if (!error) break;
      await this.events.untilResumed();
      if (this.isOpen) this.events.lineError(error);
      if (errors % ERRORS_BEFORE_YIELD === 0) await sleep(0);
    }
    if (this.isOpen) this.events.lost();
  }

  /** Returns the error that ended the stream, if one did. */
  private async readStream(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<unknown> {
    for (;;) {
      const result = await reader.read().catch((error: unknown) => ({ error }));
      if ('error' in result) return result.error;
      if (result.done) return undefined;
      this.lastReadFailed = false;
      for (let at = 0; at < result.value.length; at += MAX_DELIVERY) {
        await this.events.untilResumed();
        this.events.data(result.value.subarray(at, at + MAX_DELIVERY));
      }
    }
  }

  /** Web Serial has no event for modem signals. A port that cannot report them counts as ready. */
  private async pollModem(): Promise<void> {
    for (let last = ''; this.isOpen; await sleep(MODEM_POLL_MS)) {
      const signals = await this.port.getSignals?.().catch(() => undefined);
      if (!signals && last === '') return;
      if (!signals || !this.isOpen) continue;
      const { clearToSend: cts, dataSetReady: dsr, dataCarrierDetect: dcd } = signals;
      const modem = { cts, dsr, dcd, ring: signals.ringIndicator };
      const current = JSON.stringify(modem);
      if (current !== last) this.events.modem?.(modem);
      last = current;
    }
  }
}
