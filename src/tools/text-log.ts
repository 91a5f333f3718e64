/** Text is added to the last piece until it is this long. Storing a short line rewrites no more. */
const SHORT_PIECE = 1500;
const LONGEST_PIECE = 65_536;

/** Text that grows at its end and is trimmed at its start, in numbered pieces for storing. */
export class TextLog {
  /** The number of characters in all the pieces. */
  length: number;

  constructor(
    readonly pieces: string[] = [],
    /** The number of the first piece. No number is used twice, and only the last piece changes. */
    public first = 0,
  ) {
    this.length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  }

  append(text: string): void {
    const { pieces } = this;
    const last = pieces.length - 1;
    this.length += text.length;
    if (last >= 0 && pieces[last].length + text.length <= SHORT_PIECE) {
      pieces[last] += text;
      return;
    }
    for (let at = 0; at < text.length; at += LONGEST_PIECE) {
      pieces.push(text.slice(at, at + LONGEST_PIECE));
    }
  }

  dropFirstPiece(): void {
    this.length -= this.pieces.shift()?.length ?? 0;
    this.first++;
  }

  clear(): void {
    this.first += this.pieces.length;
    this.pieces.length = this.length = 0;
  }

  replace(text: string): void {
    this.clear();
    this.append(text);
  }

  toString(): string {
    return this.pieces.join('');
  }
}
