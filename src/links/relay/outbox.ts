import { APP_WINDOW, MAX_APP_PIECE, type Piece } from '../../protocol/wire.ts';

export interface OutboxState {
  /** How many bytes came before the first piece. */
  start: number;
  pieces: Piece[];
}

const lengthOf = (pieces: Piece[]): number =>
  pieces.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** Bytes for the host, kept until the relay is known to have them. */
export class Outbox {
  length: number;

  private start: number;
  private readonly pieces: Piece[];

  private sentPieces = 0;
  private sentEnd = 0;
  private written = 0;

  /** `inherited` is from an earlier page. What that page sent after it, only the relay knows. */
  constructor(private inherited?: OutboxState) {
    this.start = inherited?.start ?? 0;
    this.pieces = [...(inherited?.pieces ?? [])];
    this.length = lengthOf(this.pieces);
  }

  get isAllSent(): boolean {
    return this.sentPieces === this.pieces.length;
  }

  /** `answered` counts for the relay only once it has the last of these bytes. */
  add(bytes: Uint8Array, answered: number): void {
    for (let at = 0; at < bytes.length; at += MAX_APP_PIECE) {
      const isLast = at + MAX_APP_PIECE >= bytes.length;
      this.pieces.push({
        bytes: bytes.slice(at, at + MAX_APP_PIECE),
        answered: isLast ? answered : 0,
      });
    }
    this.length += bytes.length;
  }

  /** Adds bytes that the earlier page may have sent after its checkpoint, in whole or in part. */
  inherit(bytes: Uint8Array): void {
    this.add(bytes, 0);
    this.inherited &&= { start: this.start, pieces: [...this.pieces] };
  }

  /** The next piece that fits in the window. It counts as sent. */
  next(): Piece | undefined {
    const piece = this.pieces.at(this.sentPieces);
    if (!piece || this.sentEnd + piece.bytes.length - this.written > APP_WINDOW) return undefined;
    this.sentPieces++;
    this.sentEnd += piece.bytes.length;
    return piece;
  }

  acknowledge(written: number): void {
    this.written = written;
    this.sentPieces -= this.dropBefore(written);
  }

  /** Forgets every piece, and returns how many bytes they were. A new socket must follow. */
  discard(): number {
    const { length } = this;
    this.pieces.length = this.length = this.sentPieces = 0;
    this.inherited &&= { start: this.start, pieces: [] };
    return length;
  }

  /** On a new socket, goes on from what the relay has. */
  rewind(received: number, written: number): void {
    const known = this.inherited ? this.start + lengthOf(this.inherited.pieces) : received;
    this.dropBefore(Math.min(received, known));
    this.inherited = undefined;
    this.start = this.sentEnd = received;
    this.sentPieces = 0;
    this.written = written;
  }

  /** Until the relay has answered, this page's own pieces have no place in the count, and are left out. */
  save(): OutboxState {
    return this.inherited ?? { start: this.start, pieces: [...this.pieces] };
  }

  /** Returns how many whole pieces went. Only an earlier page can have sent part of one. */
  private dropBefore(place: number): number {
    let count = 0;
    while (count < this.pieces.length && this.start < place) {
      const piece = this.pieces[count];
      const length = Math.min(piece.bytes.length, place - this.start);
      if (length === piece.bytes.length) count++;
      else this.pieces[count] = { ...piece, bytes: piece.bytes.subarray(length) };
      this.start += length;
      this.length -= length;
    }
    this.pieces.splice(0, count);
    return count;
  }
}
