import { CHARACTER, CONTINUES, HIDDEN, rowText, widthOf, type Row } from '../core/screen.ts';
import { FrameFilter } from './frame-filter.ts';
import { TextLog } from './text-log.ts';

export const MAX_SCROLLBACK_LINES = 10_000;
export const MAX_SCROLLBACK_CHARACTERS = 2_000_000;
/** A line that goes on wrapping is broken at this length. */
export const MAX_LINE_LENGTH = 32_000;

const [LINE_FEED, SPACE] = [0x0a, 0x20];
const BUFFER_LENGTH = 32_768;
const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

/** The lines that have left the screen, as a person saw them: non-display text is blank. */
export class Scrollback {
  /** How many rows have ever been added. It tells a view when to read again. */
  added = 0;

  /** Rows are gathered here, since making a string of each would slow a flood down. */
  private readonly buffer = new Uint16Array(BUFFER_LENGTH);
  private readonly frames = new FrameFilter();
  private buffered = 0;
  private lineLength = 0;
  /** The line ends in each piece of the log but the last, which may still grow. */
  private readonly lineCounts: number[] = [];

  /** The log holds a line feed after each line. A row that wrapped has none. */
  constructor(private readonly text = new TextLog()) {}

  get log(): TextLog {
    this.flush();
    return this.text;
  }

  get isEmpty(): boolean {
    return this.log.length === 0;
  }

  /** Adds a row that scrolls off the top. */
  add(row: Row): void {
    this.frames.hasScrolled = true;
    this.addRow(row);
  }

  /** Adds a screen that is being cleared, unless it is a full-screen program's next frame. */
  addCleared(rows: readonly Row[]): void {
    if (!this.frames.isRepeat(rows)) this.addScreen(rows);
  }

  /** A screen that the user has typed on is less likely to be a repeated frame. */
  noteKey(): void {
    this.frames.wasTyped = true;
  }

  /** Adds a screen down to its last row of text. */
  addScreen(rows: readonly Row[]): void {
    const used = usedRows(rows);
    used.forEach((row, index) => this.addRow(index < used.length - 1 ? row : unwrapped(row)));
  }

  addLines(lines: readonly string[]): void {
    this.log.append(lines.map((line) => `${line}\n`).join(''));
    this.added += lines.length;
    this.trim();
  }

  /** Oldest first, and then the rows of `screen`, whose first may finish a line that wrapped. */
  lines(screen: readonly Row[] = []): string[] {
    const kept = this.log.toString().split('\n');
    const unfinished = kept.pop();
    const below = new Scrollback();
    below.addScreen(screen);
    const rest = `${unfinished}${below.log.toString()}`.split('\n');
    if (rest.at(-1) === '') rest.pop();
    return [...kept.slice(-MAX_SCROLLBACK_LINES), ...rest];
  }

  clear(): void {
    this.log.clear();
    this.lineCounts.length = this.lineLength = 0;
  }

  private addRow(row: Row): void {
    if (row.size & CONTINUES) return;
    const { cells } = row;
    const width = widthOf(row);
    if (this.buffered + width >= BUFFER_LENGTH) this.flush();
    const { buffer, buffered: start } = this;
    let end = start;
    for (let col = 0; col < width; col++) {
      const code = cells[col] & CHARACTER;
      const isBlank = code <= SPACE || (cells[col] & HIDDEN) !== 0;
      buffer[start + col] = isBlank ? SPACE : code;
      if (!isBlank) end = start + col + 1;
    }
    this.added++;
    this.lineLength += width;
    if (row.wrapped && this.lineLength < MAX_LINE_LENGTH) {
      this.buffered = start + width;
    } else {
      buffer[end] = LINE_FEED;
      this.buffered = end + 1;
      this.lineLength = 0;
    }
  }

  private flush(): void {
    if (this.buffered === 0) return;
    this.text.append(decoder.decode(this.buffer.subarray(0, this.buffered)));
    this.buffered = 0;
    this.trim();
  }

  private trim(): void {
    const { text, lineCounts } = this;
    while (lineCounts.length < text.pieces.length - 1) {
      lineCounts.push(countLines(text.pieces[lineCounts.length]));
    }
    let lines = lineCounts.reduce((sum, count) => sum + count, 0);
    // More than the limit stay, since the first piece may begin in the middle of a line.
    while (
      lines - lineCounts[0] > MAX_SCROLLBACK_LINES ||
      text.length > MAX_SCROLLBACK_CHARACTERS
    ) {
      lines -= lineCounts.shift() ?? 0;
      text.dropFirstPiece();
    }
  }
}

/** The rows down to the last that shows any text. */
function usedRows(rows: readonly Row[]): Row[] {
  return rows.slice(0, rows.findLastIndex((row) => rowText(row) !== '') + 1);
}

const unwrapped = (row: Row): Row => ({ ...row, wrapped: false });

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
