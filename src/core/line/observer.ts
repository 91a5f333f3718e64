import type { Explanation } from '../model.ts';
import type { LineError } from './types.ts';

/** Looks on at the line. While one is set, the terminal takes its input a character at a time. */
export interface LineObserver {
  /** The terminal is about to be offered a character. What it explained before was its own echo. */
  offering(): void;
  /** What the character being worked off completes. Its `received` follows. */
  explain(explanation: Explanation): void;
  /** The terminal took a character, and is or is not now part of the way through a command. */
  received(code: number, inCommand: boolean): void;
  /** An XON or XOFF that the line itself acted on. */
  receivedFlowControl(code: number): void;
  receivedError(error: LineError): void;
  sent(text: string, name?: string): void;
}
