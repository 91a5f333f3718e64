import { COLS, NULL_CELL, type Cell, type ScreenBuffer } from './buffer.ts';
import type { Translation } from './code-pages.ts';

/** What a terminal's driver may use of the converter. Text has one character for each byte. */
export interface DriverContext {
  buffer: ScreenBuffer;
  translation: Translation;
  write(text: string): void;
  /** Sends an AID to the host, with what goes with it, and locks the keyboard. */
  attention(aid: number): void;
  /** The 3270's ATTN key. */
  interrupt(): void;
}

/** Makes one kind of terminal stand for the 3270's screen and keyboard. It sees only bytes. */
export interface Driver {
  readonly hasColor: boolean;
  readonly hasHighlighting: boolean;
  /** What the user should know of a state of its own, such as a key sequence that is not yet whole. */
  readonly hint: string | undefined;
  /** Brings the terminal up to date with the buffer. */
  paint(): void;
  receive(text: string): void;
  receiveBreak(): void;
}

export const HIGHLIGHT = { blink: 1, reverse: 2, underline: 4 };

/** A row and a column, as both IBM terminals take them. */
export const ibmAddress = (at: number): string =>
  String.fromCharCode(0x20 + Math.floor(at / COLS), 0x20 + (at % COLS));

/** For each position, the field attribute that governs it. */
export function governingCells(buffer: ScreenBuffer): Readonly<Cell>[] {
  const start = buffer.fieldStart(0);
  let governing = start === undefined ? NULL_CELL : buffer.cells[start];
  return buffer.cells.map((cell) => (governing = cell.field === undefined ? governing : cell));
}
