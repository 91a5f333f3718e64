import { copyRow, rowText, type Row } from '../core/screen.ts';

export const MAX_HISTORY_LINES = 10_000;

/** The newest rows that have scrolled off the top. */
export class Scrollback {
  /** How many rows have ever been added. It tells a view when to read again. */
  added = 0;

  private texts: string[] = [];
  /** A ring of reused cells, since making text of every row would slow a flood down. */
  private readonly rows: Row[] = [];
  /** How many of the rows added need no longer be made into text. */
  private digested = 0;

  add(row: Row): void {
    const at = this.added++ % MAX_HISTORY_LINES;
    const reused = this.rows[at];
    if (reused?.cells.length === row.cells.length) {
      reused.cells.set(row.cells);
      reused.size = row.size;
    } else {
      this.rows[at] = copyRow(row);
    }
  }

  /** Lines from before the page was loaded. */
  addEarlier(lines: readonly string[]): void {
    this.texts = [...lines, ...this.texts];
  }

  /** Makes text of up to `most` rows, which `lines` then need not. True once none is left. */
  digest(most: number): boolean {
    this.digested = Math.max(this.digested, this.added - MAX_HISTORY_LINES);
    const end = Math.min(this.added, this.digested + most);
    while (this.digested < end) {
      this.texts.push(rowText(this.rows[this.digested++ % MAX_HISTORY_LINES]));
    }
    this.texts = this.texts.slice(-MAX_HISTORY_LINES);
    return end === this.added;
  }

  /** Oldest first, as a person saw them: non-display text is blank. */
  lines(): readonly string[] {
    this.digest(Infinity);
    return [...this.texts];
  }

  clear(): void {
    this.texts = [];
    this.digested = this.added;
  }
}
