import { columnAfter, formatOf, type Format } from '../codes/carrier.ts';
import * as c from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { inUseByStore, refuse } from '../messages.ts';
import type { Settings } from '../settings.ts';
import { convertLine, endOfLine, isUnderscoredAt, marginLines } from './document-text.ts';
import { formatAt } from './formats.ts';

export const MAX_PRINT_JOBS = 8;
const MAX_BACKGROUND_MESSAGES = 8;

/** A job waits in the queue while the printer is released to other work stations. */
export function printDocument(context: Context, name: string): void {
  const { printer, historyStore } = context.state;
  if (historyStore?.name === name) return refuse(context, inUseByStore(name));
  if (printer.queue.length === MAX_PRINT_JOBS) return refuse(context, 'The print queue is full.');
  printer.queue.push(name);
  context.state.message = `${name} added to the print queue.`;
  if (!printer.released) requestPrinter(context);
}

export function requestPrinter({ state, ports }: Context): void {
  state.printer.released = false;
  for (const name of state.printer.queue.splice(0)) {
    const text = ports.diskette.read(name);
    if (text !== undefined)
      ports.print(printedForm(text, state.settings, (at) => formatAt(state, name, at)));
    state.backgroundMessages.push(`${name} ${text === undefined ? 'was not found' : 'printed'}.`);
  }
  state.backgroundMessages = state.backgroundMessages.slice(-MAX_BACKGROUND_MESSAGES);
}

/** Latin-1 with CR LF, backspaces and form feeds, laid out by the receive format. */
export function printedForm(
  text: string,
  settings: Settings,
  formatFor: (at: number) => Format = () => formatOf(settings),
): string {
  const { firstTypingLine, lastTypingLine, lineSpacing } = settings;
  const linesOnPage = Math.floor(Math.max(0, lastTypingLine - firstTypingLine) / lineSpacing) + 1;
  const pages: string[][] = [[]];
  for (let at = 0; at < text.length;) {
    const start = at;
    const line = text.slice(start, (at = endOfLine(text, start)));
    if (line.length > 1 || !c.isPageEnd(line)) {
      const format = formatFor(start);
      let from = start;
      for (const part of withinMargins(line, format)) {
        if (pages[pages.length - 1].length === linesOnPage) pages.push([]);
        pages[pages.length - 1].push(printedLine(part, format, isUnderscoredAt(text, from)));
        from += part.length;
      }
    }
    if (c.isPageEnd(line.slice(-1)) && at < text.length) pages.push([]);
  }
  return pages.map((lines, index) => printedPage(lines, index + 1, settings)).join('');
}

/** Breaks a paragraph after the last word that fits the margins. A longer word stays whole. */
function withinMargins(line: string, format: Format): string[] {
  const parts: string[] = [];
  let [start, lastSpace, column] = [0, -1, format.left];
  for (let at = 0; at < line.length; at++) {
    const code = line[at];
    if (code === ' ') lastSpace = at;
    else if (c.takesColumn(code) && column >= format.right && lastSpace > start) {
      parts.push(line.slice(start, lastSpace + 1));
      [start, at, column] = [lastSpace + 1, lastSpace, format.left];
      continue;
    }
    column = columnAfter(code, column, format);
  }
  return [...parts, line.slice(start)];
}

function printedPage(lines: string[], page: number, settings: Settings): string {
  const { above, below } = marginLines(page, settings);
  const printed = (line: string): string => line && printedLine(line, formatOf(settings));
  const body = lines.join('\r\n'.repeat(settings.lineSpacing));
  return `${[...above.map(printed), body, ...below.map(printed)].join('\r\n')}\r\n\f`;
}

function printedLine(line: string, format: Format, startsUnderscored = false): string {
  const margin = ' '.repeat(format.left);
  let printed = margin;
  let column = format.left;
  for (const code of convertLine(line, format, startsUnderscored)) {
    const next = columnAfter(code, column, format);
    if (c.takesColumn(code)) printed += printedGraphic(code);
    else if (c.isTab(code)) printed += ' '.repeat(next - column);
    else if (c.isBackspace(code)) printed += c.BS;
    else if (code === c.CR) printed += `\r${margin}`;
    else if (code === c.INX) printed += `\r\n${' '.repeat(column)}`;
    column = next;
  }
  return printed;
}

function printedGraphic(code: string): string {
  const graphic = c.PRINTING_CONTROLS[code] ?? code;
  return /^[ -~¡-ÿ]$/.test(graphic) ? graphic : '_';
}
