/** Goes up when an app and a relay of different releases can no longer understand each other. */
export const PROTOCOL_VERSION = 1;

/** The most data bytes in one message from the relay, and in one from the app. */
export const MAX_HOST_PIECE = 16_384;
export const MAX_APP_PIECE = 32_768;

/** How many bytes each side may send beyond what the other has acknowledged. */
export const HOST_WINDOW = 32_768;
export const APP_WINDOW = 65_536;

export const MAX_BREAK_MS = 10_000;
export const MAX_PASSWORD_LENGTH = 1024;
export const MAX_DEVICE_NAME = 60;

const HEADER_LENGTH = 8;
export const MAX_MESSAGE = HEADER_LENGTH + MAX_APP_PIECE;

/** One binary message from the app: an 8-byte `answered` count, then bytes for the host. */
export interface Piece {
  bytes: Uint8Array;
  /** With these bytes, the app has sent all its replies to this many bytes from the host. */
  answered: number;
}

export function encodePiece({ bytes, answered }: Piece): Uint8Array<ArrayBuffer> {
  const message = new Uint8Array(HEADER_LENGTH + bytes.length);
  new DataView(message.buffer).setBigUint64(0, BigInt(answered));
  message.set(bytes, HEADER_LENGTH);
  return message;
}

/** Undefined for a message with no data. */
export function decodePiece(message: Uint8Array): Piece | undefined {
  if (message.length <= HEADER_LENGTH) return undefined;
  const answered = Number(new DataView(message.buffer, message.byteOffset).getBigUint64(0));
  return { bytes: message.subarray(HEADER_LENGTH), answered };
}
