/**
 * What a kind of target implements (`Dial` and `Host`), and what the relay gives it
 * (`TargetContext` and `TargetServices`). The kinds are listed in kinds.ts.
 */

import type { AppMessage, TerminalDescription } from '../../protocol/app-messages.ts';
import type {
  ConsoleMessage,
  LineFault,
  Modem,
  TargetInfo,
} from '../../protocol/relay-messages.ts';
import type { DataFolder } from '../data-folder.ts';
import type { ShellSetup } from './shell-setup.ts';
import type { Endpoint } from './target-url.ts';

/** A host that the relay's owner has named. */
export interface Target extends TargetInfo {
  /** As its owner wrote it. A shared console lasts for as long as some target has its URL. */
  url: string;
  /** For a shared target: the file that gets the host's output, and the terminal type to dial with. */
  logFile?: string;
  initialTerminalType?: string;
  dial: Dial;
}

/** Connects to a target's host. It rejects with a sentence for the user. */
export type Dial = (context: TargetContext, services: TargetServices) => Promise<Host>;

/** Carries the terminal's side of a connection to the host. Nothing is called after it closes. */
export interface Host {
  /** Calls `onWritten` once the bytes no longer take up the relay's memory. */
  write(bytes: Uint8Array, onWritten: () => void): void;
  /** Stops or resumes reading from the host. */
  setPaused(paused: boolean): void;
  /** `isInterrupt` is true if the terminal means the break as an attention signal. */
  sendBreak(ms: number, isInterrupt: boolean): void;
  setSignals?(signals: { dtr: boolean; rts: boolean }): void;
  terminalChanged?(terminal: TerminalDescription): void;
  /** These two are for a seat at a shared console: its app has come or gone, or has a message for it. */
  setAttached?(isAttached: boolean): void;
  handleMessage?(message: AppMessage): void;
}

/** Carries the host's side of one connection to the terminal. */
export interface TargetContext {
  /** The terminal as it was when the connection opened. */
  readonly terminal: TerminalDescription;
  readonly deviceName: string;
  /** Aborts when the connection closes, even while dialling. The target then frees what it holds. */
  readonly signal: AbortSignal;
  data(bytes: Uint8Array): void;
  modem(modem: Modem): void;
  lineError(error: LineFault): void;
  notice(text: string): void;
  /** Sets the line that tells the user what state the host has the terminal in. Empty clears it. */
  hint?(text: string): void;
  /** Reaches the app only if it is attached. */
  tell?(message: ConsoleMessage): void;
  /** Rejects if the connection closes first. */
  askPassword(prompt: string): Promise<string>;
  /** Reports that the host is gone. The reason is a sentence for the user. */
  end(reason: string): void;
}

/** What all connections share. */
export interface TargetServices {
  folder: DataFolder;
  shellSetup(): Promise<ShellSetup>;
  dialSeconds: number;
  /** Set for a target that a device added. It gives the address to dial, or rejects. */
  checkedAddress?(endpoint: Endpoint): Promise<string>;
  /** Keeps a stopping relay from exiting until this clean-up is done. It must not reject. */
  delayExit(work: Promise<void>): void;
}

export interface SerialWiring {
  rtsCts: boolean;
  /** False for a three-wire cable. The terminal then sees CTS, DSR and DCD on. */
  hasModemLines: boolean;
}

/** Ctrl+C, which stands in for BREAK where there is no serial line: both interrupt a Unix program. */
export const INTERRUPT = Uint8Array.of(0x03);

/** Runs `release` when the connection closes, or now if it already has. */
export function onClose({ signal }: TargetContext, release: () => void): void {
  if (signal.aborted) release();
  else signal.addEventListener('abort', release, { once: true });
}
