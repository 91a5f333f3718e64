import type { BreakKind, LineError, ModemSignals, TerminalSignals } from '../core/line/types.ts';
import type {
  CloseReason,
  Link,
  LinkEvents,
  LinkStatus,
  SharingEvents,
  TerminalInfo,
} from '../core/link.ts';
import { Emitter } from './emitter.ts';

/** The link is paused when `PAUSE_AT` bytes are waiting, and resumed at `RESUME_AT`. */
const PAUSE_AT = 16_384;
const RESUME_AT = 1024;

/** Whatever takes the host's bytes: the terminal, or something that borrows the connection. */
export interface Consumer {
  /** `isReplay` marks bytes that an earlier page has answered already. */
  receive(bytes: Uint8Array, isReplay: boolean): void;
  lineError(error: LineError): void;
  /** While true it must keep its output, since the link is congested or another has it. */
  setBlocked(isBlocked: boolean): void;
  /** How many of the bytes that it was given it has not yet processed. */
  readonly backlog: number;
}

export interface PasswordRequest {
  prompt: string;
  signal: AbortSignal;
  answer(password: string | undefined): void;
}

interface ConnectionEvents {
  status: LinkStatus | undefined;
  /** Raw bytes from and to the link, whichever consumer has it. */
  received: Uint8Array;
  sent: Uint8Array;
  /** A link is about to be opened, or has been dropped. */
  attached: Pick<Link, 'wire' | 'isModern'>;
  detached: undefined;
  modem: ModemSignals;
  notice: string;
  hint: string;
  password: PasswordRequest;
  checkpointWanted: undefined;
}

/** Owns the link, if there is one, and gives its bytes to one consumer at a time. */
export class Connection extends Emitter<ConnectionEvents> {
  /** Undefined while no link is wanted, as in local mode. */
  status: LinkStatus | undefined;

  /** If set, it gets the host's bytes, and passes on to the terminal those that are not a transfer's. */
  filter: ((bytes: Uint8Array) => void) | undefined;

  sharing: SharingEvents | undefined;
  /** From the link: what state the host has the terminal in. */
  hint = '';

  private link: Link | undefined;
  private terminal: Consumer | undefined;
  private borrower: Consumer | undefined;
  private info!: TerminalInfo;
  private signals: TerminalSignals = { dtr: true, rts: true };
  private isPaused = false;
  private isCongested = false;
  /** Counts the links asked for, so that one that comes late is not used. */
  private attempt = 0;
  /** What was written while a saved connection's link was being made. */
  private early: Uint8Array[] = [];

  /** True from the opening of a link until its end, even while it is not on line. */
  get isOpen(): boolean {
    return this.link !== undefined;
  }

  /** True while output is not getting through, and the link is trying again. */
  get isStalled(): boolean {
    return this.status?.state === 'resuming' || this.link?.isStalled === true;
  }

  get isBorrowed(): boolean {
    return this.borrower !== undefined;
  }

  /** Sets the consumer that has the bytes whenever no other has borrowed them. */
  setTerminal(terminal: Consumer): void {
    this.terminal = terminal;
  }

  /** Gives the bytes to `consumer` instead of the terminal. Returns a way to give them back. */
  borrow(consumer: Consumer, { binary }: { binary: boolean }): () => void {
    if (this.borrower) throw new Error('The connection is already in use.');
    this.borrower = consumer;
    if (binary) this.link?.setBinary?.(true);
    this.updateConsumers();
    return () => {
      if (this.borrower !== consumer) return;
      this.borrower = undefined;
      if (binary) this.link?.setBinary?.(false);
      this.updateConsumers();
    };
  }

  /** Delivers again the bytes that followed the end of a transfer, in the same chunk. */
  receiveAgain(bytes: Uint8Array): void {
    this.receive(bytes, false);
  }

  /** Drops any link, and opens the one that `create` makes. A failure shows in `status`. */
  async dial(create: () => Promise<Link>, state: 'connecting' | 'resuming'): Promise<void> {
    this.detach({ state });
    const { attempt } = this;
    try {
      const link = await create();
      if (attempt === this.attempt) this.open(link);
    } catch (error) {
      if (attempt === this.attempt) this.close('failed', (error as Error).message);
    }
  }

  /** The same, for a link that is made already. */
  attach(link: Link): void {
    this.detach({ state: 'connecting' });
    this.open(link);
  }

  close(reason: CloseReason, detail: string): void {
    this.detach({ state: 'closed', reason, detail });
  }

  /** Hangs up, if there is a link. With no `status`, none is wanted. */
  detach(status?: LinkStatus): void {
    const { link } = this;
    this.attempt++;
    this.link = undefined;
    this.early = [];
    this.hint = '';
    this.isPaused = this.isCongested = false;
    if (link) {
      link.close();
      this.emit('detached', undefined);
      this.updateConsumers();
    }
    this.setStatus(status);
  }

  write(bytes: Uint8Array): void {
    if (this.link) this.link.write(bytes);
    else if (this.status?.state === 'resuming') this.early.push(bytes);
    this.emit('sent', bytes);
  }

  /** Drops what a stalled link has not delivered, and returns how many bytes that may be. */
  discardUnsent(): number {
    return this.link?.discardUnsent?.() ?? 0;
  }

  sendBreak(ms: number, kind?: BreakKind): void {
    this.link?.sendBreak?.(ms, kind);
  }

  takeKeyboard(): void {
    this.link?.takeKeyboard?.();
  }

  shareState(): void {
    this.link?.shareState?.();
  }

  setSignals(signals: TerminalSignals): void {
    this.signals = signals;
    this.link?.setSignals?.(signals);
  }

  /** What the far end may be told about the terminal, now and when a link opens. */
  setTerminalInfo(info: TerminalInfo): void {
    if (JSON.stringify(info) === JSON.stringify(this.info)) return;
    this.info = info;
    this.link?.terminalChanged?.(info);
  }

  /** A consumer calls this when its backlog may have changed. */
  updateBackpressure(): void {
    const shouldPause = (this.consumer?.backlog ?? 0) > (this.isPaused ? RESUME_AT : PAUSE_AT);
    if (!this.link || shouldPause === this.isPaused) return;
    this.isPaused = shouldPause;
    this.link.setPaused?.(shouldPause);
  }

  /** Plain data from which a later page can take up the connection, if the link has that. */
  checkpoint(): unknown {
    return this.link?.checkpoint?.();
  }

  /** Lets the far end forget the bytes that this checkpoint covers. */
  checkpointStored(checkpoint: unknown): void {
    if (checkpoint) this.link?.checkpointStored?.(checkpoint);
  }

  private get consumer(): Consumer | undefined {
    return this.borrower ?? this.terminal;
  }

  private open(link: Link): void {
    this.link = link;
    this.emit('attached', link);
    link.open(this.eventsFor(link), this.info);
    if (link !== this.link) return;
    link.setSignals?.(this.signals);
    for (const bytes of this.early.splice(0)) link.write(bytes);
    this.updateBackpressure();
  }

  private receive(bytes: Uint8Array, isReplay: boolean): void {
    // A listener may borrow the connection, and so be given these very bytes.
    this.emit('received', bytes);
    if (this.filter && !this.borrower && !isReplay) this.filter(bytes);
    else this.consumer?.receive(bytes, isReplay);
  }

  private eventsFor(link: Link): LinkEvents {
    return {
      sharing: this.sharing,
      data: (bytes) => this.receive(bytes, false),
      replay: (bytes) => this.receive(bytes, true),
      lineError: (error) => this.consumer?.lineError(error),
      modem: (signals) => this.emit('modem', signals),
      congested: (isCongested) => {
        this.isCongested = isCongested;
        this.updateConsumers();
      },
      notice: (text) => this.emit('notice', text),
      hint: (text) => this.emit('hint', (this.hint = text)),
      backlog: () => this.consumer?.backlog ?? 0,
      checkpointWanted: () => this.emit('checkpointWanted', undefined),
      askPassword: (prompt, signal) =>
        new Promise((answer) => this.emit('password', { prompt, signal, answer })),
      status: (status) => {
        if (link !== this.link) return;
        if (status.state === 'closed') this.detach(status);
        else this.setStatus(status);
      },
    };
  }

  private updateConsumers(): void {
    this.terminal?.setBlocked(this.isCongested || this.isBorrowed);
    this.borrower?.setBlocked(this.isCongested);
    this.updateBackpressure();
  }

  private setStatus(status: LinkStatus | undefined): void {
    this.status = status;
    this.emit('status', status);
  }
}
