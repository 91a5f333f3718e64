import type { Explanation } from '../model.ts';
import type { LineError } from './types.ts';

/** Is told of all that crosses the line. While one is set, the emulator takes its input a character at a time. */
export interface LineObserver {
  /** The emulator is about to be offered a character. What it explained before was its own echo. */
  offering(): void;
  /** The command that the character being processed completes. Its `received` follows. */
  explain(explanation: Explanation): void;
  /** The emulator took a character, and is or is not now part of the way through a command. */
  received(code: number, inCommand: boolean): void;
  /** An XON or XOFF that the line itself acted on. */
  receivedFlowControl(code: number): void;
  receivedError(error: LineError): void;
  sent(text: string, name?: string): void;
}
