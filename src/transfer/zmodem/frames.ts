// ZMODEM's headers and data subpackets, as in Chuck Forsberg's specification of 1988.
import { toBytes } from '../../core/bytes.ts';
import { crc16, crc32 } from '../crc.ts';

export const FRAMES = {
  ZRQINIT: 0,
  ZRINIT: 1,
  ZSINIT: 2,
  ZACK: 3,
  ZFILE: 4,
  ZSKIP: 5,
  ZNAK: 6,
  ZABORT: 7,
  ZFIN: 8,
  ZRPOS: 9,
  ZDATA: 10,
  ZEOF: 11,
  ZFERR: 12,
  ZCRC: 13,
  ZCHALLENGE: 14,
  ZFREECNT: 17,
  ZCOMMAND: 18,
};

/** How a subpacket ends: whether the frame goes on, and whether the receiver must answer. */
export const ENDS = { last: 0x68, more: 0x69, moreAsking: 0x6a, lastAsking: 0x6b };

/** In a ZRINIT. Its flags are the highest byte of a header's value. */
export const CAN_DO = {
  fullDuplex: 1 << 24,
  overlappedIo: 2 << 24,
  crc32: 0x20 << 24,
  wantsEscapes: 0x40 << 24,
};

export const PAD = 0x2a;
export const ZDLE = 0x18;
export const FORMS = { crc16: 0x41, hex: 0x42, crc32: 0x43 };

export interface Header {
  type: number;
  /** A position in the file, or flags. */
  value: number;
  /** The subpackets after it have the same kind of CRC. */
  hasCrc32: boolean;
}

const littleEndian = (value: number): number[] =>
  [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);

export function crcBytes(bytes: number[], hasCrc32: boolean): number[] {
  return hasCrc32 ? littleEndian(crc32(bytes)) : littleEndian(crc16(bytes)).slice(0, 2).reverse();
}

export function hexHeader(type: number, value = 0): Uint8Array {
  const body = [type, ...littleEndian(value)];
  const digits = [...body, ...crcBytes(body, false)].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  const xon = type === FRAMES.ZACK || type === FRAMES.ZFIN ? '' : '\x11';
  return toBytes(`**\x18B${digits.join('')}\r\x8a${xon}`);
}

/** CR, DLE, XON, XOFF and ZDLE itself: what modems, networks and flow control act on. */
const ALWAYS_ESCAPED = new Set([0x0d, 0x10, 0x11, 0x13, ZDLE]);

/** Makes binary frames in the way that a receiver has asked for. */
export class FrameWriter {
  private readonly hasCrc32: boolean;
  private readonly escapesAll: boolean;

  constructor(receiverFlags: number) {
    this.hasCrc32 = (receiverFlags & CAN_DO.crc32) !== 0;
    this.escapesAll = (receiverFlags & CAN_DO.wantsEscapes) !== 0;
  }

  header(type: number, value: number): number[] {
    const body = [type, ...littleEndian(value)];
    return [
      PAD,
      ZDLE,
      this.hasCrc32 ? FORMS.crc32 : FORMS.crc16,
      ...this.escaped([...body, ...crcBytes(body, this.hasCrc32)]),
    ];
  }

  subpacket(data: Uint8Array, end: number): number[] {
    return [
      ...this.escaped(data),
      ZDLE,
      end,
      ...this.escaped(crcBytes([...data, end], this.hasCrc32)),
    ];
  }

  private escaped(bytes: Iterable<number>): number[] {
    const escaped: number[] = [];
    for (const byte of bytes) {
      const isControl = (byte & 0x60) === 0;
      if (isControl && (this.escapesAll || ALWAYS_ESCAPED.has(byte & 0x7f)))
        escaped.push(ZDLE, byte ^ 0x40);
      else escaped.push(byte);
    }
    return escaped;
  }
}
