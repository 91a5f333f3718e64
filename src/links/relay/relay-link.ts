import { clamp } from '../../core/bytes.ts';
import type { Wire } from '../../core/line/framing.ts';
import type { BreakKind, TerminalSignals } from '../../core/line/types.ts';
import type { CloseReason, Link, LinkEvents, TerminalInfo } from '../../core/link.ts';
import type { AppMessage, Hello } from '../../protocol/app-messages.ts';
import { LazyAck } from '../../protocol/lazy-ack.ts';
import type { Attached, CloseCode, RelayMessage } from '../../protocol/relay-messages.ts';
import * as wire from '../../protocol/wire.ts';
import { beyondPort } from '../port-limits.ts';
import { randomId } from '../random-id.ts';
import { CHECKPOINT_VERSION, type Checkpoint } from './checkpoint.ts';
import { ConsoleSeat, type SeatLink } from './console-seat.ts';
import { describeTerminal } from './describe-terminal.ts';
import { Inbox } from './inbox.ts';
import { Outbox } from './outbox.ts';
import { Redialler } from './redialler.ts';
import { Retention } from './retention.ts';

export interface Route {
  address: string;
  token: string;
  target: string;
  wire: Wire;
  isModern?: boolean;
  /** The id of another device's connection, to go on with. */
  takes?: string;
  /** What to say if the relay never answers. */
  unreachable: string;
}

/** A new connection gives up after this many sockets. One that the relay holds never does. */
const TRIES_TO_OPEN = 4;
/** About the half hour for which a relay holds a connection. */
const TRIES_TO_HANG_UP = 360;
/** More than one acknowledgement's worth, so that a paste does not wait for the relay's timer. */
const CONGESTED_BYTES = 16_384;

/** Twice the time that the relay may take to acknowledge a trickle of bytes. */
const STALLED_AFTER_MS = 1000;

const CLOSE_REASONS: Partial<Record<CloseCode, CloseReason>> = {
  ended: 'ended',
  gone: 'relay-gone',
  'taken-over': 'taken-over',
  unpaired: 'unpaired',
};

/** A connection to one of a relay's targets, which outlasts lost sockets and discarded pages. */
export class RelayLink implements Link {
  readonly wire: Wire;
  readonly isModern: boolean | undefined;

  /** Undefined before `open`, and once the link is closed. */
  private events: LinkEvents | undefined;
  private terminal!: TerminalInfo;
  private socket!: Redialler;
  private readonly page = randomId();
  private connection!: string;
  private mode!: Hello['mode'];
  private state: 'away' | 'attached' | 'online' = 'away';

  private outbox!: Outbox;
  private isCongested = false;
  private isBinary = false;
  /** When the relay last acknowledged anything, or the outbox was last empty. */
  private progressAt = 0;
  private signals: TerminalSignals | undefined;
  private owedBreak: AppMessage | undefined;
  /** What the terminal sends while it processes one delivery. It reaches the relay whole or not at all. */
  private replies: number[] | undefined;

  private readonly inbox = new Inbox();
  private seat!: ConsoleSeat;
  private isPaused = false;
  private received = 0;
  private replayUntil = 0;
  private bufferBytes = Infinity;
  private retention!: Retention;
  private readonly ack = new LazyAck(() => this.sendAck());
  private question: AbortController | undefined;

  constructor(
    private readonly route: Route,
    checkpoint?: Checkpoint,
  ) {
    this.wire = route.wire;
    this.isModern = route.isModern;
    this.begin(checkpoint);
  }

  open(events: LinkEvents, terminal: TerminalInfo): void {
    this.events = events;
    this.socket = new Redialler(`${this.route.address.replace(/^http/, 'ws')}link`, {
      hello: () => this.hello(),
      message: (message) => this.take(message),
      lost: (failures) => this.lost(failures),
    });
    events.status({ state: this.mode === 'open' ? 'connecting' : 'resuming' });
    this.terminalChanged(terminal);
  }

  /** A socket can be dead for a long time before the browser says so. */
  get isStalled(): boolean {
    if (this.state !== 'online') return true;
    return this.outbox.length > 0 && performance.now() - this.progressAt > STALLED_AFTER_MS;
  }

  discardUnsent(): number {
    if (!this.events || !this.isStalled) return 0;
    const count = this.outbox.discard();
    // A new socket, so that the relay says how much it has, and nothing more comes on the old one.
    if (this.state === 'online') this.socket.reconnect();
    this.flush();
    return count;
  }

  write(bytes: Uint8Array): void {
    if (!this.events || this.seat.isWatching) return;
    if (this.outbox.length === 0) this.progressAt = performance.now();
    if (this.replies) return bytes.forEach((byte) => this.replies?.push(byte));
    this.outbox.add(bytes, this.processed());
    this.flush();
  }

  resend(bytes: Uint8Array): void {
    if (this.mode === 'restore') this.outbox.inherit(bytes);
  }

  sendBreak(length: number, kind?: BreakKind): void {
    const ms = clamp(Math.round(length), 1, wire.MAX_BREAK_MS);
    this.owedBreak = { type: 'break', ms, interrupt: kind === 'interrupt' };
    this.flush();
  }

  setSignals(signals: TerminalSignals): void {
    this.signals = signals;
    if (this.state === 'online') this.socket.send({ type: 'signals', ...signals });
  }

  terminalChanged(terminal: TerminalInfo): void {
    const problem = this.wire === 'serial' ? beyondPort(terminal.frame) : undefined;
    const wasKnown = this.terminal && problem === beyondPort(this.terminal.frame);
    this.terminal = terminal;
    if (problem && !wasKnown) this.events?.notice(problem);
    if (this.state === 'online')
      this.socket.send({
        type: 'terminal',
        terminal: describeTerminal(this.terminal, this.isBinary),
      });
  }

  setBinary(binary: boolean): void {
    this.isBinary = binary;
    this.terminalChanged(this.terminal);
  }

  takeKeyboard(): void {
    if (this.seat.isShared) this.socket.send({ type: 'take' });
  }

  shareState(): void {
    if (this.events?.sharing && this.state !== 'away') this.seat.sendState(this.events.sharing);
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    // Never from inside the terminal's own work.
    if (!paused) queueMicrotask(() => this.deliver());
  }

  /** Goes on trying in the background until the relay has heard. */
  close(): void {
    if (!this.events) return;
    this.silence();
    this.mode = this.mode === 'open' ? 'resume' : this.mode;
    if (this.state !== 'away') this.socket.send({ type: 'hang-up' });
  }

  checkpoint(): Checkpoint | undefined {
    if (!this.events) return undefined;
    const { address, target } = this.route;
    const { connection, received, wire } = this;
    const outbox = this.outbox.save();
    return {
      version: CHECKPOINT_VERSION,
      address,
      target,
      wire,
      connection,
      received,
      outbox,
      term: this.seat.term,
    };
  }

  checkpointStored(stored: unknown): void {
    const checkpoint = stored as Checkpoint | undefined;
    if (!this.events || checkpoint?.connection !== this.connection) return;
    this.retention.stored(checkpoint.received, this.bufferBytes);
  }

  private begin(checkpoint?: Checkpoint): void {
    this.mode = checkpoint ? 'restore' : 'open';
    this.connection = checkpoint?.connection ?? randomId();
    this.received = checkpoint?.received ?? 0;
    this.outbox = new Outbox(checkpoint?.outbox);
    const link: SeatLink = {
      send: (message) => this.socket.send(message),
      received: () => this.received,
      replayUntil: (count) => (this.replayUntil = Math.max(this.replayUntil, count)),
    };
    this.seat = new ConsoleSeat(link, checkpoint?.term);
    this.retention = new Retention(this.received, {
      wantCheckpoint: () => this.events?.checkpointWanted?.(),
      moved: () => this.ack.flush(),
    });
  }

  private hello(): Hello {
    const { mode, connection, page, received } = this;
    const { token, target, takes } = this.route;
    const terminal = describeTerminal(this.terminal, this.isBinary);
    const version = wire.PROTOCOL_VERSION;
    return {
      type: 'hello',
      version,
      token,
      mode,
      connection,
      page,
      target,
      terminal,
      received,
      takes,
    };
  }

  private take(message: RelayMessage | Uint8Array): void {
    if (message instanceof Uint8Array) {
      if (this.events) this.inbox.add(message);
      return this.deliver();
    }
    switch (message.type) {
      case 'attached':
        return this.attached(message);
      case 'online':
        return this.online();
      case 'ack':
        this.progressAt = performance.now();
        this.outbox.acknowledge(message.written);
        return this.flush();
      case 'modem':
        return this.events?.modem(message.modem);
      case 'line-error':
        return this.events?.lineError(message.error);
      case 'notice':
      case 'hint':
        return this.events?.[message.type]?.(message.text);
      case 'ask-password':
        return void this.askPassword(message.prompt);
      case 'closed':
        return this.closed(message.isStopping ? 'gone' : message.code, message.reason);
      case 'audience':
      case 'keyboard':
      case 'yield':
      case 'picture':
        return this.events?.sharing && this.seat.take(message, this.events.sharing);
    }
  }

  private attached({ from, answered, received, written, bufferBytes }: Attached): void {
    const isNewToPage = this.mode !== 'resume';
    const missed = from - this.received;
    this.state = 'attached';
    this.mode = 'resume';
    this.received = from;
    this.bufferBytes = bufferBytes;
    this.replayUntil = answered;
    this.outbox.rewind(received, written);
    if (!this.events) return this.socket.send({ type: 'hang-up' });
    // The last one may have been lost, and the relay may be waiting for room.
    this.ack.flush();
    if (missed > 0) {
      this.events.notice(
        `The saved screen is older than the connection, and lacks ${missed} bytes.`,
      );
    }
    // So that a page which is discarded at once still finds the connection.
    if (isNewToPage) this.events.checkpointWanted?.();
  }

  private online(): void {
    if (!this.events) return;
    this.state = 'online';
    this.progressAt = performance.now();
    this.socket.send({
      type: 'terminal',
      terminal: describeTerminal(this.terminal, this.isBinary),
    });
    if (this.signals) this.setSignals(this.signals);
    this.events.status({
      state: 'online',
      ...((this.seat.isShared || this.route.takes) && { isJoined: true }),
    });
    this.flush();
  }

  private lost(failures: number): void {
    const wasOnline = this.state === 'online';
    this.state = 'away';
    this.inbox.clear();
    if (!this.events) {
      if (failures >= TRIES_TO_HANG_UP) this.socket.stop();
    } else if (this.mode === 'open' && failures >= TRIES_TO_OPEN) {
      this.finish('relay-gone', this.route.unreachable);
    } else if (wasOnline) {
      this.events.status({ state: 'resuming' });
    }
  }

  private closed(code: CloseCode, detail: string): void {
    if (code === 'gone' && this.mode === 'restore' && this.events) {
      this.events.notice('The earlier connection has ended. This is a new one.');
      this.events.status({ state: 'connecting' });
      this.begin();
      return this.socket.dial();
    }
    // The relay keeps an ended connection until it hears that the app has seen the end.
    if (code === 'ended') this.socket.send({ type: 'hang-up' });
    this.finish(CLOSE_REASONS[code] ?? 'failed', detail);
  }

  private finish(reason: CloseReason, detail: string): void {
    const { events } = this;
    this.silence();
    this.socket.stop();
    events?.status({ state: 'closed', reason, detail });
  }

  private silence(): void {
    this.events = undefined;
    this.inbox.clear();
    this.ack.cancel();
    this.retention.stop();
    this.question?.abort();
  }

  private deliver(): void {
    while (this.events && !this.isPaused) {
      const [toSkip, toReplay] = [this.seat.liveFrom, this.replayUntil].map(
        (count) => count - this.received,
      );
      const bytes = this.inbox.next(toSkip, toReplay);
      if (!bytes) return;
      const replies: number[] = (this.replies = []);
      this.received += bytes.length;
      try {
        if (toSkip <= 0) this.events[toReplay > 0 ? 'replay' : 'data'](bytes);
      } finally {
        this.replies = undefined;
      }
      if (!this.events) return;
      if (replies.length > 0) this.write(Uint8Array.from(replies));
      this.retention.advance(this.received, this.bufferBytes);
      this.ack.add(bytes.length);
    }
  }

  /** What the terminal still holds has had no reply yet. */
  private processed(): number {
    return Math.max(0, this.received - (this.events?.backlog?.() ?? 0));
  }

  private sendAck(): void {
    if (this.state === 'away') return;
    const { received } = this;
    const answered = this.outbox.isAllSent ? this.processed() : 0;
    this.socket.send({ type: 'ack', received, answered, kept: this.retention.kept });
  }

  private flush(): void {
    if (this.state === 'online') {
      if (this.owedBreak) this.socket.send(this.owedBreak);
      this.owedBreak = undefined;
      for (let piece; (piece = this.outbox.next());) this.socket.send(wire.encodePiece(piece));
    }
    const isCongested = this.outbox.length >= CONGESTED_BYTES;
    if (isCongested === this.isCongested) return;
    this.isCongested = isCongested;
    this.events?.congested(isCongested);
  }

  private async askPassword(prompt: string): Promise<void> {
    // The relay asks again on each new socket, while the user may still be typing.
    if (this.question || !this.events) return;
    this.question = new AbortController();
    const password = await this.events.askPassword?.(prompt, this.question.signal);
    this.question = undefined;
    const { events } = this;
    if (password === undefined) {
      this.close();
      events?.status({ state: 'closed', reason: 'disconnected', detail: 'No password was given.' });
    } else if (this.state !== 'away') {
      this.socket.send({ type: 'password', password });
    }
  }
}
