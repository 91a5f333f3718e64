import { randomBytes } from 'node:crypto';
import type { Ack, AppMessage, Hello, TerminalDescription } from '../protocol/app-messages.ts';
import { LazyAck } from '../protocol/lazy-ack.ts';
import type { CloseCode, Modem, RelayMessage } from '../protocol/relay-messages.ts';
import { APP_WINDOW, HOST_WINDOW, MAX_HOST_PIECE, type Piece } from '../protocol/wire.ts';
import { ReplayBuffer } from './replay-buffer.ts';
import type { Device } from './devices.ts';
import { causeOf, Refusal } from './errors.ts';
import type { Limits } from './limits.ts';
import type { TargetContext, TargetServices, Host, Target } from './targets/target.ts';

/** The WebSocket that is attached to a connection. */
export interface Client {
  send(message: RelayMessage | Uint8Array): void;
  /** Sends the reason and closes. No further messages are delivered from this client. */
  close(code: CloseCode, reason: string, isStopping?: boolean): void;
}

const TAKEN_OVER = 'Another page has taken over this connection.';
const MAX_NOTICES = 8;
/** How much output is kept for another device to make its screen from, if it takes over. */
const RECENT_BYTES = 16_384;

/**
 * A connection to one target. It outlives its WebSockets, and counts the bytes in both directions
 * so that an app can resume it with none lost or repeated.
 */
export class RelayConnection {
  /** The id that another device uses to take this connection over. */
  readonly id = randomBytes(16).toString('hex');
  terminal: TerminalDescription;
  onReleased: (reason: string) => void = () => {};

  private client: Client | undefined;
  private page: string;
  private host: Host | undefined;
  private readonly abortController = new AbortController();
  private endReason: string | undefined;
  private holdTimer: NodeJS.Timeout | undefined;

  private buffer = new ReplayBuffer();
  private readonly recent = new ReplayBuffer();
  /** Counts of the host's bytes: sent to the app, acknowledged by it, and replied to by it. */
  private sent = 0;
  private acknowledged = 0;
  private answered = 0;
  private isHostPaused = false;

  /** Counts of the app's bytes: received here, and written to the host. */
  private received = 0;
  private written = 0;
  private readonly ack = new LazyAck(() => this.send({ type: 'ack', written: this.written }));

  private modem: Modem | undefined;
  private hint: string | undefined;
  private notices: string[] = [];
  private passwordRequest: { prompt: string; answer(password: string): void } | undefined;

  constructor(
    public device: Device,
    readonly target: Target,
    hello: Hello,
    private readonly limits: Limits,
  ) {
    this.page = hello.page;
    this.terminal = hello.terminal;
  }

  get isAttached(): boolean {
    return this.client !== undefined;
  }

  get hasEnded(): boolean {
    return this.endReason !== undefined;
  }

  /** Starts the counts again, with output that is to be shown. The last `unanswered` bytes still need replies. */
  startWith(output: Uint8Array, unanswered = 0): void {
    this.buffer = new ReplayBuffer();
    this.buffer.append(output);
    this.answered = output.length - unanswered;
    this.received = this.written = 0;
  }

  /** Leaves its device for another, whose page attaches next. */
  handOver(device: Device, { page }: Hello): void {
    const { buffer, recent, client } = this;
    this.client = undefined;
    client?.close('taken-over', `${device.name} has taken over this connection.`);
    const output = buffer.length > recent.length ? buffer : recent;
    [this.device, this.page] = [device, page];
    this.startWith(
      output.view(output.start, output.end),
      Math.min(buffer.end - this.answered, output.length),
    );
  }

  async dial(services: TargetServices): Promise<void> {
    try {
      const host = await this.target.dial(this.createContext(), services);
      if (this.abortController.signal.aborted) return;
      this.host = host;
      this.send({ type: 'online' });
      this.pump();
    } catch (error) {
      this.end(causeOf(error));
    }
  }

  attach(client: Client, { page, mode, received }: Hello): void {
    if (page !== this.page && mode !== 'restore') throw new Refusal('taken-over', TAKEN_OVER);
    if (received > this.buffer.end) throw badCount();
    this.client?.close('taken-over', TAKEN_OVER);
    clearTimeout(this.holdTimer);
    this.client = client;
    this.page = page;
    this.sent = this.acknowledged = Math.max(received, this.buffer.start);
    this.send({
      type: 'attached',
      from: this.sent,
      answered: this.answered,
      received: this.received,
      written: this.written,
      bufferBytes: this.limits.bufferBytes,
    });
    if (this.modem) this.send({ type: 'modem', modem: this.modem });
    if (this.hint !== undefined) this.send({ type: 'hint', text: this.hint });
    if (this.host) this.send({ type: 'online' });
    if (this.passwordRequest)
      this.send({ type: 'ask-password', prompt: this.passwordRequest.prompt });
    for (const text of this.notices.splice(0)) this.send({ type: 'notice', text });
    this.host?.setAttached?.(true);
    this.pump();
  }

  /** Holds the connection for `holdSeconds`, in case the app comes back. */
  detach(client: Client): void {
    if (client !== this.client) return;
    this.client = undefined;
    const expire = (): void => this.release('gone', 'The app did not reconnect in time.');
    this.holdTimer = setTimeout(expire, this.limits.holdSeconds * 1000);
    this.host?.setAttached?.(false);
    this.pump();
  }

  /** Hangs up on the host and closes the client. The connection cannot be resumed after this. */
  release(code: CloseCode, reason: string, isStopping?: boolean): void {
    const { client } = this;
    this.client = undefined;
    client?.close(code, reason, isStopping);
    clearTimeout(this.holdTimer);
    this.ack.cancel();
    this.onReleased(this.endReason ?? reason);
    this.end(reason);
  }

  handleData({ bytes, answered }: Piece): void {
    if (answered > this.buffer.end) throw badCount();
    if (this.endReason !== undefined) return;
    if (!this.host || this.received + bytes.length - this.written > APP_WINDOW) {
      throw new Refusal('bad-message', 'The app sent more than the relay had room for.');
    }
    this.answered = Math.max(this.answered, answered);
    this.received += bytes.length;
    const [{ length }, { buffer }] = [bytes, this];
    // A copy, since a slice would keep the socket's whole read buffer alive while it waits.
    this.host.write(new Uint8Array(bytes), () => {
      // After a hand-over these belong to another device's count.
      if (this.buffer !== buffer) return;
      this.written += length;
      this.ack.add(length);
    });
  }

  handleMessage(message: AppMessage): void {
    switch (message.type) {
      case 'ack':
        return this.handleAck(message);
      case 'terminal':
        this.terminal = message.terminal;
        return this.host?.terminalChanged?.(message.terminal);
      case 'signals':
        return this.host?.setSignals?.({ dtr: message.dtr, rts: message.rts });
      case 'break':
        return this.host?.sendBreak(message.ms, message.interrupt);
      case 'password':
        return this.passwordRequest?.answer(message.password);
      case 'ping':
        return this.send({ type: 'pong' });
      case 'hang-up':
        return this.release('ended', 'The app hung up.');
      default:
        return this.host?.handleMessage?.(message);
    }
  }

  private handleAck({ received, answered, kept }: Ack): void {
    if (received > this.sent || answered > received || kept > received) throw badCount();
    this.acknowledged = Math.max(this.acknowledged, received);
    this.answered = Math.max(this.answered, answered);
    this.buffer.discardBefore(kept);
    this.pump();
  }

  /** Sends what the window allows, and reads from the host only while there is room. */
  private pump(): void {
    const { buffer, client } = this;
    const last = Math.min(buffer.end, this.acknowledged + HOST_WINDOW);
    while (client && this.client === client && this.sent < last) {
      const from = this.sent;
      this.sent = Math.min(last, from + MAX_HOST_PIECE);
      client.send(buffer.view(from, this.sent));
    }
    if (this.endReason !== undefined && this.acknowledged === buffer.end) {
      this.send({ type: 'closed', code: 'ended', reason: this.endReason });
    }
    // Reading ahead of a slow terminal delays the effect of its Ctrl+C. A serial port is read ahead
    // anyway, because its host may not be able to wait.
    const isAhead = this.isAttached && this.target.wire !== 'serial' && this.sent < buffer.end;
    const shouldPause = isAhead || buffer.length >= this.limits.bufferBytes;
    if (this.host && shouldPause !== this.isHostPaused) {
      this.isHostPaused = shouldPause;
      this.host.setPaused(shouldPause);
    }
  }

  /** Closes the host's side. Its last bytes and the reason are kept until the app has them. */
  private end(reason: string): void {
    if (this.endReason !== undefined) return;
    this.endReason = reason;
    this.host = this.passwordRequest = undefined;
    this.abortController.abort();
    this.pump();
  }

  private send(message: RelayMessage): void {
    this.client?.send(message);
  }

  private createContext(): TargetContext {
    return {
      terminal: this.terminal,
      deviceName: this.device.name,
      signal: this.abortController.signal,
      data: (bytes) => {
        if (this.endReason !== undefined) return;
        this.buffer.append(bytes);
        if (!this.target.shared && !this.terminal.isBinary) this.recent.append(bytes);
        this.recent.discardBefore(this.recent.end - RECENT_BYTES);
        this.pump();
      },
      modem: (modem) => {
        if (JSON.stringify(modem) !== JSON.stringify(this.modem))
          this.send({ type: 'modem', modem });
        this.modem = modem;
      },
      lineError: (error) => this.send({ type: 'line-error', error }),
      notice: (text) => {
        if (this.client) this.send({ type: 'notice', text });
        else this.notices = [...this.notices, text].slice(-MAX_NOTICES);
      },
      hint: (text) => this.send({ type: 'hint', text: (this.hint = text) }),
      tell: (message) => this.send(message),
      askPassword: (prompt) => this.askPassword(prompt),
      end: (reason) => this.end(reason),
    };
  }

  private askPassword(prompt: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const { signal } = this.abortController;
      signal.throwIfAborted();
      const giveUp = (): void => reject(signal.reason);
      signal.addEventListener('abort', giveUp);
      const answer = (password: string): void => {
        signal.removeEventListener('abort', giveUp);
        this.passwordRequest = undefined;
        resolve(password);
      };
      this.passwordRequest = { prompt, answer };
      this.send({ type: 'ask-password', prompt });
    });
  }
}

const badCount = (): Refusal =>
  new Refusal('bad-message', 'The app counted bytes that the relay never sent.');
