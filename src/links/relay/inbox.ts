/** The host's bytes that have come and are not yet handed over. */
export class Inbox {
  private pieces: Uint8Array[] = [];

  add(bytes: Uint8Array): void {
    this.pieces.push(bytes);
  }

  clear(): void {
    this.pieces = [];
  }

  /** The next piece, cut at the nearest of these distances that lies within it. */
  next(...cuts: number[]): Uint8Array | undefined {
    const piece = this.pieces.shift();
    const length = Math.min(...cuts.filter((cut) => cut > 0));
    if (!piece || length >= piece.length) return piece;
    this.pieces.unshift(piece.subarray(length));
    return piece.subarray(0, length);
  }
}
