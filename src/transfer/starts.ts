// Finds where a host's output begins a transfer. A start counts only with its right check.
import { toBytes, toText } from '../core/bytes.ts';
import { crc16 } from './crc.ts';
import { decodePacket } from './kermit/packets.ts';

export interface Start {
  protocol: 'zmodem' | 'kermit';
  /** What the host is ready for. */
  wants: 'to-send' | 'files';
  from: number;
  to: number;
}

/** ZRQINIT or ZRINIT, and Kermit's Send-Init or its first NAK. */
const START = /(?:rz\r)?\*{0,2}\x18B(0[01][0-9a-f]{12})\r?\n?\x11?|\x01([ -~] [SN][ -~]{1,92})\r?/g;
/** The beginning of one of those, at the end of what has come. */
const PARTIAL = /\*{0,2}\x18(B[0-9a-f]{0,13})?$|\x01([ -~]( ([SN][ -~]{0,92})?)?)?$/;

const withoutParity = (bytes: Uint8Array): string => toText(bytes.map((byte) => byte & 0x7f));

/** A quick test that spares most output the rest. */
export const mayHoldStart = (bytes: Uint8Array): boolean =>
  bytes.includes(0x18) || bytes.includes(0x01) || bytes.includes(0x81);

export function findLastStart(bytes: Uint8Array): Start | undefined {
  for (const { 0: whole, 1: digits, 2: packet, index: from } of [
    ...withoutParity(bytes).matchAll(START),
  ].reverse()) {
    const place = { from, to: from + whole.length };
    if (digits && crc16((digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16))) === 0) {
      return { protocol: 'zmodem', wants: digits[1] === '0' ? 'to-send' : 'files', ...place };
    }
    const type = packet && decodePacket([...toBytes(packet)], 1)?.type;
    if (type) return { protocol: 'kermit', wants: type === 'S' ? 'to-send' : 'files', ...place };
  }
  return undefined;
}

/** Where the bytes begin that may turn out to be a start, once more have come. */
export function partialStartAt(bytes: Uint8Array): number {
  const tail = Math.max(0, bytes.length - 100);
  return tail + (PARTIAL.exec(withoutParity(bytes.subarray(tail)))?.index ?? bytes.length - tail);
}
