import { columnAfter, type Format } from '../codes/carrier.ts';
import * as c from '../codes/codes.ts';
import type { Settings } from '../settings.ts';

/** Where the line that starts at `from` ends, with its line-end code. */
export function endOfLine(text: string, from: number): number {
  let end = from;
  while (end < text.length && !c.isLineEnd(text[end++]));
  return end;
}

/** Where a line of a page starts, both counted from 1; undefined if the document lacks it. */
export function findLine(text: string, page: number, line: number): number | undefined {
  let [atPage, atLine] = [1, 1];
  for (let at = 0; at < text.length && atPage <= page;) {
    if (atPage === page && atLine === line) return at;
    at = endOfLine(text, at);
    if (c.isPageEnd(text[at - 1])) [atPage, atLine] = [atPage + 1, 1];
    else atLine++;
  }
  return undefined;
}

/** The lines above and below the text of a page: its header, its footer and the empty ones. */
export function marginLines(page: number, settings: Settings): Record<'above' | 'below', string[]> {
  const { header, footer, firstTypingLine } = settings;
  const numbered = (text: string): string => text.replaceAll('#', `${page}`);
  const above = header ? [numbered(header), ''] : [];
  while (above.length < firstTypingLine - 1) above.push('');
  return { above, below: footer ? ['', numbered(footer)] : [] };
}

/** Turns a line's centring and underscore controls into spaces, backspaces and underscores. */
export function convertLine(line: string, format: Format, startsUnderscored = false): string {
  let converted = '';
  let [column, wordStart] = [0, 0];
  let blockStart = startsUnderscored ? 0 : undefined;
  const underscoreFrom = (start: number): void => {
    const length = Math.max(0, column - start);
    converted += c.BS.repeat(length) + '_'.repeat(length);
    wordStart = column;
  };
  const unbounded = { ...format, left: 0, right: Infinity, tabs: tabsFromMargin(format) };
  for (const code of line) {
    if (blockStart !== undefined && (code === c.END_UNDERSCORE || c.isLineEnd(code))) {
      underscoreFrom(blockStart);
      blockStart = undefined;
    }
    if (code === c.WUS) underscoreFrom(wordStart);
    else if (code === c.BEGIN_UNDERSCORE) blockStart ??= column;
    else if (code !== c.END_UNDERSCORE && code !== c.CENTER) converted += code;
    const next = columnAfter(code, column, unbounded);
    column = Number.isFinite(next) ? next : column + 1;
    if (code === ' ' || c.isTab(code) || c.isBackspace(code) || code === c.CR) wordStart = column;
  }
  if (blockStart !== undefined) underscoreFrom(blockStart);
  return line.startsWith(c.CENTER) ? centred(converted, line, format) : converted;
}

const tabsFromMargin = ({ left, tabs }: Format): number[] => tabs.map((tab) => tab - left);

function centred(converted: string, line: string, { left, right }: Format): string {
  const width = Array.from(line).filter(c.takesColumn).length;
  return ' '.repeat(Math.max(0, (right - left - width) >> 1)) + converted;
}

/** Whether a block underscore that began before this place is still open. */
export function isUnderscoredAt(text: string, at: number): boolean {
  // Most documents have none, and searching forwards is far quicker.
  if (at === 0 || !text.includes(c.BEGIN_UNDERSCORE)) return false;
  return text.lastIndexOf(c.BEGIN_UNDERSCORE, at - 1) > text.lastIndexOf(c.END_UNDERSCORE, at - 1);
}
