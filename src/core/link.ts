import type { Wire } from './line/framing.ts';
import type { BreakKind, Frame, LineError, ModemSignals, TerminalSignals } from './line/types.ts';

/** What a link may tell the far end about the terminal. */
export interface TerminalInfo {
  /** The name of its terminfo entry. */
  type: string;
  /** The model's id. */
  model?: string;
  /** What it shows for the codes 20 to 7E, where that may not be ASCII. */
  characters?: string;
  rows: number;
  cols: number;
  frame: Frame;
  /** It shows what is typed without the host's echo. */
  showsTyping: boolean;
}

export const CLOSE_REASONS = [
  /** The user chose Disconnect, or declined to give a password. */
  'disconnected',
  /** The terminal itself hung up, as its manual says it does. */
  'hung-up',
  /** The host ended the connection. */
  'ended',
  /** Another page has taken over the connection. */
  'taken-over',
  /** The relay does not know this device. */
  'unpaired',
  /** The relay cannot be reached, has restarted, or no longer holds the connection. */
  'relay-gone',
  /** It could not be opened, or it broke. */
  'failed',
] as const;

export type CloseReason = (typeof CLOSE_REASONS)[number];

/** Code decides by `state` and `reason`. `detail` is for the user to read. */
export type LinkStatus =
  /** `isJoined` marks a connection that was there before this terminal came to it. */
  | { state: 'connecting' | 'online' | 'resuming'; detail?: string; isJoined?: boolean }
  | { state: 'closed'; reason: CloseReason; detail: string };

/** The most that a link hands over in one call, so that no task grows long. */
export const MAX_DELIVERY = 16_384;

/** Who is at a console that several devices share. */
export interface Sharing {
  hasKeyboard: boolean;
  mayTake: boolean;
  holder?: string;
  watchers: string[];
  watcherCount: number;
  /** Why the console has no host just now. */
  problem?: string;
}

/** What a link to a shared console needs of the terminal. States and pictures are opaque text. */
export interface SharingEvents {
  changed(sharing: Sharing): void;
  /** For a watcher: the screen, and the lines that have left it. */
  show(picture: string | undefined, lines: readonly string[]): void;
  /** The keyboard has come. The terminal goes on from this state, or else is switched on afresh. */
  adopt(state: string | undefined): void;
  state(): string;
}

export interface LinkEvents {
  sharing?: SharingEvents;
  /** The bytes are processed or queued before this returns. */
  data(bytes: Uint8Array): void;
  /** Bytes that an earlier page had already answered. They reach the screen, and nothing is sent. */
  replay(bytes: Uint8Array): void;
  lineError(error: LineError): void;
  /** A link that never calls this counts as a healthy modem while it is on line. */
  modem(signals: ModemSignals): void;
  status(status: LinkStatus): void;
  /** While true, the line keeps its output. A paste waits, and can still be cancelled. */
  congested(congested: boolean): void;
  /** Something that the user should know, in one line. */
  notice(text: string): void;
  /** What state the host has the terminal in, for as long as that lasts. Empty clears it. */
  hint?(text: string): void;
  /** How many of the bytes handed over the terminal has not yet processed, and so not answered. */
  backlog?(): number;
  /** Store a checkpoint now: the far end is waiting to free its buffer. */
  checkpointWanted?(): void;
  /** Undefined if the user declines. `signal` withdraws the question. */
  askPassword?(prompt: string, signal: AbortSignal): Promise<string | undefined>;
}

/** Moves bytes and modem signals, and knows nothing of terminals. One object is one connection. */
export interface Link {
  /** Decides which parity bits the line sets itself. */
  readonly wire: Wire;
  /** True if its host is known to need the modern-host adapter. */
  readonly isModern?: boolean;
  open(events: LinkEvents, terminal: TerminalInfo): void;
  write(bytes: Uint8Array): void;
  /** Goes ahead of any bytes that wait. */
  sendBreak?(ms: number, kind?: BreakKind): void;
  setSignals?(signals: TerminalSignals): void;
  terminalChanged?(terminal: TerminalInfo): void;
  /** True while the terminal has enough input waiting. The link then stops reading from the host. */
  setPaused?(paused: boolean): void;
  /** True while every byte value must pass unchanged, in both directions. */
  setBinary?(binary: boolean): void;
  /** True while what was written is not getting through, and the link is trying again. */
  readonly isStalled?: boolean;
  /** Drops the bytes that a stalled link has not delivered, and returns how many they may be. */
  discardUnsent?(): number;
  /** On a shared console: asks for the keyboard, and sends the terminal's state for the watchers. */
  takeKeyboard?(): void;
  shareState?(): void;
  /** Hangs up. No event follows. */
  close(): void;

  /** Plain data from which a later page can take up this connection, as it is at this moment. */
  checkpoint?(): unknown;
  /** False if a link was given a checkpoint, and its host starts afresh all the same. */
  readonly isResumed?: boolean;
  /** That checkpoint is stored, together with the terminal's state of the same moment. */
  checkpointStored?(checkpoint: unknown): void;
  /** Before `open`: what a restored terminal had still to send. The earlier page may have sent some. */
  resend?(bytes: Uint8Array): void;
}
