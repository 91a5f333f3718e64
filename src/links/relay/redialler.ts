import type { AppMessage, Hello } from '../../protocol/app-messages.ts';
import type { RelayMessage } from '../../protocol/relay-messages.ts';

const HEARTBEAT_MS = 15_000;
/** How long the relay has to answer a ping, and to accept a new socket. */
const PING_ANSWER_MS = 5000;
const OPEN_ANSWER_MS = 15_000;
/** The wait before each further try. The last one repeats. */
const RETRY_MS = [0, 100, 500, 1000, 2000, 5000];

export interface RediallerEvents {
  /** The first message for a new socket. */
  hello(): Hello;
  message(message: RelayMessage | Uint8Array): void;
  /** `failures` counts the sockets lost since the relay last answered. */
  lost(failures: number): void;
}

/** Keeps a WebSocket to the relay: finds a dead one by heartbeat, and opens another until stopped. */
export class Redialler {
  private socket: WebSocket | undefined;
  private failures = 0;
  private isAwaitingAnswer = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly running = new AbortController();

  constructor(
    private readonly url: string,
    private readonly events: RediallerEvents,
  ) {
    // A tablet that wakes should not have to wait for the next heartbeat or retry.
    const { signal } = this.running;
    globalThis.addEventListener?.('online', () => this.probe(), { signal });
    globalThis.document?.addEventListener('visibilitychange', () => this.probe(), { signal });
    this.dial();
  }

  send(message: AppMessage | Hello | Uint8Array<ArrayBuffer>): void {
    if (this.socket?.readyState !== WebSocket.OPEN) return;
    this.socket.send(message instanceof Uint8Array ? message : JSON.stringify(message));
  }

  /** Starts again on a new socket, with a new `hello`. */
  dial(): void {
    this.dropSocket();
    const socket = (this.socket = new WebSocket(this.url));
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => this.send(this.events.hello());
    socket.onmessage = ({ data }) => this.take(data);
    socket.onclose = () => this.reconnect();
    // A close event follows every error.
    socket.onerror = () => {};
    this.awaitAnswer(OPEN_ANSWER_MS);
  }

  stop(): void {
    this.running.abort();
    this.dropSocket();
  }

  private take(data: string | ArrayBuffer): void {
    this.failures = 0;
    if (this.isAwaitingAnswer) {
      this.isAwaitingAnswer = false;
      this.after(HEARTBEAT_MS, () => this.probe());
    }
    this.events.message(typeof data === 'string' ? JSON.parse(data) : new Uint8Array(data));
  }

  private probe(): void {
    if (!this.socket) return this.dial();
    if (this.isAwaitingAnswer) return;
    this.send({ type: 'ping' });
    this.awaitAnswer(PING_ANSWER_MS);
  }

  private awaitAnswer(ms: number): void {
    this.isAwaitingAnswer = true;
    this.after(ms, () => this.reconnect());
  }

  /** Gives this socket up, and opens another. */
  reconnect(): void {
    this.dropSocket();
    this.after(RETRY_MS[Math.min(this.failures++, RETRY_MS.length - 1)], () => this.dial());
    this.events.lost(this.failures);
  }

  private dropSocket(): void {
    clearTimeout(this.timer);
    const { socket } = this;
    this.socket = undefined;
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }

  private after(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, ms);
  }
}
