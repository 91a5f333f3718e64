import { rowText, type Row } from '../core/screen.ts';

/** The share of a row's characters that must be as before for it to count as redrawn. */
const ALIKE = 0.7;
/** Of screens that differ wholly, as an animation's do, only this many in a row are kept. */
const MAX_UNPROMPTED = 10;

/** Tells the repeated frames of a full-screen program from other screens that are cleared. */
export class FrameFilter {
  /** Whether a key was pressed, or a row scrolled off, since the last screen was cleared. */
  wasTyped = false;
  hasScrolled = false;

  private last: string[] = [];
  /** How many screens have been cleared since the last key or scroll. */
  private unprompted = 0;

  /**
   * After a key, a screen is a repeat only if it has no new row. Otherwise it is enough that most
   * rows are like those of the screen before, since such programs count and tell the time.
   */
  isRepeat(rows: readonly Row[]): boolean {
    const lines = rows.map(rowText);
    const used = [...lines.keys()].filter((index) => lines[index] !== '');
    if (used.length === 0) return true;
    const { last, wasTyped, hasScrolled } = this;
    this.last = lines;
    this.wasTyped = this.hasScrolled = false;
    this.unprompted = wasTyped || hasScrolled ? 1 : this.unprompted + 1;
    if (hasScrolled) return false;
    if (wasTyped) return used.every((index) => lines[index] === last[index]);
    const alike = used.filter((index) => areAlike(lines[index], last[index] ?? ''));
    return alike.length > used.length / 2 || this.unprompted > MAX_UNPROMPTED;
  }
}

function areAlike(one: string, other: string): boolean {
  const [a, b] = [one, other].map((line) => line.replace(/\d+/g, '0').replace(/ +/g, ' '));
  const same = Array.from(a).filter((character, index) => character === b[index]);
  return same.length >= ALIKE * Math.max(a.length, b.length);
}
