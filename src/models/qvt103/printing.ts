// The print functions (sec. 3, "Printing"; sec. 4, "Media Copy").
import { NUL } from '../../core/ascii.ts';
import { CHARACTER, widthOf, type Row } from '../../core/screen.ts';
import { isProtected } from '../ansi/protection.ts';
import { codeOfCell, withoutTrailingBlanks } from './cell-codes.ts';
import type { Context } from './context.ts';
import { print } from './printer-port.ts';
import { protectionFromTransfer } from './protection.ts';

function printedText(context: Context, row: Row): string {
  const protection = protectionFromTransfer(context);
  let end = widthOf(row);
  while (end > 0 && (row.cells[end - 1] & CHARACTER) === 0) end--;
  let text = '';
  for (const cell of row.cells.subarray(0, end)) {
    text += isProtected(protection, cell) ? ' ' : codeOfCell(cell);
  }
  return withoutTrailingBlanks(text);
}

export function printScreen(context: Context): void {
  const { screen, top, bottom } = context.state.video;
  const { printFullScreen, printFormFeed } = context.state.settings;
  const rows = printFullScreen ? screen.rows : screen.rows.slice(top, bottom + 1);
  print(
    context,
    rows.map((row) => `${printedText(context, row)}\r\n`).join('') + (printFormFeed ? '\f' : ''),
  );
  context.state.parser.interrupted = true;
}

export function printCursorLine(context: Context, feed = '\n'): void {
  print(
    context,
    `${printedText(context, context.state.video.screen.rows[context.state.video.row])}\r${feed}`,
  );
}

/** The cursor is about to leave its line by `feed`. */
export function autoPrint(context: Context, feed: string): void {
  if (context.state.printer.autoPrint && !context.state.settings.editMode)
    printCursorLine(context, feed);
}

export function setAutoPrint({ state }: Context, on: boolean): void {
  state.printer.autoPrint = on;
}

export function setPrinterController({ state }: Context, on: boolean): void {
  const { parser } = state;
  state.printer.controller = on;
  state.printer.maybeEnd = '';
  parser.interrupted = true;
}

/** Printer controller mode. Returns how many characters it took: all, unless the mode ends. */
export function passToPrinter(context: Context, characters: Uint8Array): number {
  const { printer } = context.state;
  const end = context.state.settings.emulation === 'vt52' ? '\x1bX' : '\x1b[4i';
  let text = '';
  let at = 0;
  while (at < characters.length && printer.maybeEnd !== end) {
    const code = characters[at++];
    if (code === NUL) continue;
    const character = String.fromCharCode(code);
    if (character !== end[printer.maybeEnd.length]) {
      text += printer.maybeEnd;
      printer.maybeEnd = '';
    }
    if (character === end[printer.maybeEnd.length]) printer.maybeEnd += character;
    else text += character;
  }
  print(context, text);
  if (printer.maybeEnd === end) {
    context.ports.explain?.({ name: 'Printer Controller Off' });
    setPrinterController(context, false);
  }
  return at;
}
