import type { TerminalDescription } from '../../protocol/app-messages.ts';
import type { LineFault, Modem, TargetInfo } from '../../protocol/relay-messages.ts';
import type { DataFolder } from '../data-folder.ts';
import type { ShellSetup } from './shell-setup.ts';

/** What the relay lends to every target. */
export interface TargetServices {
  folder: DataFolder;
  shellSetup(): Promise<ShellSetup>;
  dialSeconds: number;
}

/** One connection, as its target sees it. */
export interface TargetContext {
  readonly terminal: TerminalDescription;
  /** The name of the device that calls. */
  readonly deviceName: string;
  /** Aborts when the connection is over, also in mid-dial. The target then lets go of all it holds. */
  readonly signal: AbortSignal;
  data(bytes: Uint8Array): void;
  modem(modem: Modem): void;
  lineError(error: LineFault): void;
  notice(text: string): void;
  /** Rejects if the connection ends first. */
  askPassword(prompt: string): Promise<string>;
  /** The host is gone. The reason is a sentence for the user. */
  end(reason: string): void;
}

/** The far end of a connection. Nothing is called once the call is over. */
export interface Host {
  /** Calls `taken` when the bytes no longer take up the relay's memory. */
  write(bytes: Uint8Array, onWritten: () => void): void;
  setPaused(paused: boolean): void;
  /** `isInterrupt`: the terminal means it as an attention signal. */
  sendBreak(ms: number, isInterrupt: boolean): void;
  setSignals?(signals: { dtr: boolean; rts: boolean }): void;
  terminalChanged?(terminal: TerminalDescription): void;
}

/** How a serial port is wired. */
export interface SerialWiring {
  rtsCts: boolean;
  /** False for three wires, where the terminal is to see a healthy modem. */
  hasModemLines: boolean;
}

/** Rejects with a sentence for the user. */
export type Dial = (context: TargetContext, services: TargetServices) => Promise<Host>;

export interface Target extends TargetInfo {
  dial: Dial;
}

/** What BREAK does to a Unix login on a real line. */
export const INTERRUPT = Uint8Array.of(0x03);

/** Runs `release` when the call is over, or now if it already is. */
export function onClose({ signal: over }: TargetContext, release: () => void): void {
  if (over.aborted) release();
  else over.addEventListener('abort', release, { once: true });
}
