import {
  MAX_DELIVERY,
  type CloseReason,
  type Link,
  type LinkStatus,
  type LinkEvents,
} from '../core/link.ts';

/** A WebSocket cannot be told to wait, so what the terminal has not taken is kept, up to this. */
const MAX_WAITING = 16 * 1024 * 1024;
const CONGESTED_BYTES = 16_384;
const DRAIN_CHECK_MS = 50;

/** A WebSocket that carries raw bytes, as websockify's does. It cannot be resumed. */
export class BareSocketLink implements Link {
  readonly wire = 'network';

  private events: LinkEvents | undefined;
  private socket: WebSocket | undefined;
  private hasOpened = false;
  private early: Uint8Array[] = [];
  private drainCheck: ReturnType<typeof setInterval> | undefined;

  private readonly waiting: Uint8Array[] = [];
  private waitingLength = 0;
  private isPaused = false;
  private nextDelivery: ReturnType<typeof setTimeout> | undefined;
  /** How the socket ended. The terminal hears of it after the last of its bytes. */
  private ending: LinkStatus | undefined;

  constructor(private readonly url: string) {}

  open(events: LinkEvents): void {
    this.events = events;
    events.status({ state: 'connecting' });
    events.congested(true);
    this.dial([]);
  }

  write(bytes: Uint8Array): void {
    const { socket, events } = this;
    if (!events || this.ending) return;
    if (!socket || !this.hasOpened) return void this.early.push(bytes.slice());
    socket.send(bytes.slice());
    if (socket.bufferedAmount < CONGESTED_BYTES || this.drainCheck) return;
    this.drainCheck = setInterval(() => {
      if (socket.bufferedAmount >= CONGESTED_BYTES) return;
      clearInterval(this.drainCheck);
      this.drainCheck = undefined;
      events.congested(false);
    }, DRAIN_CHECK_MS);
    events.congested(true);
  }

  sendBreak(): void {
    this.events?.notice('A bare WebSocket cannot carry BREAK.');
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    if (!paused) this.deliverSoon();
  }

  close(): void {
    this.events = undefined;
    clearInterval(this.drainCheck);
    this.socket?.close();
  }

  private dial(protocols: string[]): void {
    let socket: WebSocket;
    try {
      socket = this.socket = new WebSocket(this.url, protocols);
    } catch {
      const isMixed = this.url.startsWith('ws:');
      return this.end(
        isMixed
          ? 'A secure page may open only wss:// addresses.'
          : 'The browser refuses that address.',
      );
    }
    socket.binaryType = 'arraybuffer';
    socket.onerror = () => {};
    socket.onopen = () => {
      this.hasOpened = true;
      this.events?.status({ state: 'online' });
      for (const bytes of this.early.splice(0)) this.write(bytes);
      this.events?.congested(false);
    };
    socket.onmessage = ({ data }) =>
      this.take(typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data));
    socket.onclose = ({ wasClean }) => {
      if (!this.events) return;
      if (this.hasOpened && wasClean) this.end('The host closed the connection.', 'ended');
      else if (this.hasOpened) this.end('The connection was lost.');
      // Older bridges insist on this subprotocol, and others fail if any is asked for.
      else if (protocols.length === 0) this.dial(['binary']);
      else this.end(`Cannot open a WebSocket to ${new URL(this.url).host}.`);
    };
  }

  private take(bytes: Uint8Array): void {
    if (this.ending) return;
    for (let at = 0; at < bytes.length; at += MAX_DELIVERY) {
      this.waiting.push(bytes.subarray(at, at + MAX_DELIVERY));
    }
    this.waitingLength += bytes.length;
    if (this.waitingLength > MAX_WAITING) {
      this.end('The host ran 16 MB ahead of the terminal. A relay target can make it wait.');
      this.socket?.close();
    } else if (this.nextDelivery === undefined) {
      this.deliver();
    }
  }

  private end(detail: string, reason: CloseReason = 'failed'): void {
    this.ending ??= { state: 'closed', reason, detail };
    this.deliverSoon();
  }

  private deliverSoon(): void {
    this.nextDelivery ??= setTimeout(() => this.deliver());
  }

  /** One delivery's worth for each task, so that keys get their turn. */
  private deliver(): void {
    this.nextDelivery = undefined;
    for (let given = 0; this.events && !this.isPaused && this.waiting.length > 0;) {
      if (given >= MAX_DELIVERY) return this.deliverSoon();
      const bytes = this.waiting.shift() as Uint8Array;
      given += bytes.length;
      this.waitingLength -= bytes.length;
      this.events.data(bytes);
    }
    const { events, ending } = this;
    if (this.waiting.length > 0 || !ending) return;
    this.close();
    events?.status(ending);
  }
}
