import type { Frame, LineSettings, Parity } from './types.ts';

/**
 * - `network`: plain characters. A parity bit is neither sent nor looked at.
 * - `network-parity`: the parity bit travels in each byte, for hosts that expect it there.
 * - `serial`: a port that was opened with `portFrameOf`.
 */
export type Wire = 'network' | 'network-parity' | 'serial';

/** A frame that every serial port can make. */
export interface PortFrame {
  baudRate: number;
  dataBits: 7 | 8;
  parity: 'none' | 'odd' | 'even';
  stopBits: 1 | 2;
}

/** Ports have no mark or space parity and no six-bit words, so there parity is one more data bit. */
function hasSoftwareParity({ dataBits, parity }: Frame): boolean {
  if (parity === 'none' || dataBits === 8) return false;
  return dataBits === 6 || parity === 'mark' || parity === 'space';
}

/** How to open a port for a frame. Eight bits with space parity are beyond it, and go without. */
export function portFrameOf(frame: Frame): PortFrame {
  const baudRate = Math.floor(frame.sendSpeed);
  const { parity, stopBits } = frame;
  if (hasSoftwareParity(frame)) {
    return { baudRate, dataBits: frame.dataBits === 6 ? 7 : 8, parity: 'none', stopBits };
  }
  const dataBits = frame.dataBits === 8 ? 8 : 7;
  if (parity === 'odd' || parity === 'even') return { baudRate, dataBits, parity, stopBits };
  // On the cable, a mark parity bit is the same as a second stop bit.
  return { baudRate, dataBits, parity: 'none', stopBits: parity === 'mark' ? 2 : stopBits };
}

/** The same port, for a file transfer's bytes of eight bits. */
export const withEightBits = (frame: PortFrame): PortFrame =>
  frame.dataBits === 8 ? frame : { ...frame, dataBits: 8, parity: 'none' };

/** Milliseconds for one character, with its start, parity and stop bits. */
export function characterTime(
  frame: Pick<Frame, 'dataBits' | 'parity' | 'stopBits'>,
  speed: number,
): number {
  const bits = 1 + frame.dataBits + (frame.parity === 'none' ? 0 : 1) + frame.stopBits;
  return (bits * 1000) / speed;
}

/** In `Coding.decode`, added to a character whose parity is wrong. */
export const BAD_PARITY = 0x100;

/** From character to byte, and from byte to character. */
export interface Coding {
  encode: Uint8Array;
  decode: Uint16Array;
  /** Each byte below 80 is the character of that code. */
  keepsAscii: boolean;
}

export const RAW_CODING = buildCoding(8, false, 'none', false);

const codings = new Map<string, Coding>();

export function codingFor(wire: Wire, settings: LineSettings): Coding {
  const { frame, characterBits, checksParity } = settings;
  const reversed = wire !== 'network' && frame.mostSignificantFirst === true;
  const inByte =
    wire === 'serial' ? hasSoftwareParity(frame) : wire === 'network-parity' && frame.dataBits < 8;
  const parity = inByte ? frame.parity : 'none';
  const key = `${characterBits} ${reversed} ${parity} ${checksParity}`;
  let coding = codings.get(key);
  if (!coding)
    codings.set(key, (coding = buildCoding(characterBits, reversed, parity, checksParity)));
  return coding;
}

function buildCoding(bits: number, reversed: boolean, parity: Parity, checks: boolean): Coding {
  const mask = (1 << bits) - 1;
  const inOrder = (code: number): number => (reversed ? reverseBits(code, bits) : code & mask);
  const encode = Uint8Array.from({ length: 256 }, (_, code) => {
    const data = inOrder(code);
    return data | (parityBit(data, parity) << bits);
  });
  const isChecked = checks && (parity === 'odd' || parity === 'even');
  const decode = Uint16Array.from({ length: 256 }, (_, byte) => {
    const isWrong = isChecked && parityBit(byte & mask, parity) !== ((byte >> bits) & 1);
    return inOrder(byte) + (isWrong ? BAD_PARITY : 0);
  });
  const keepsAscii = decode.subarray(0, 128).every((code, byte) => code === byte);
  return { encode, decode, keepsAscii };
}

function reverseBits(code: number, bits: number): number {
  let reversed = 0;
  for (let bit = 0; bit < bits; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
  return reversed;
}

function parityBit(data: number, parity: Parity): number {
  if (parity !== 'odd' && parity !== 'even') return parity === 'mark' ? 1 : 0;
  let bit = parity === 'odd' ? 1 : 0;
  for (let rest = data; rest; rest >>= 1) bit ^= rest & 1;
  return bit;
}
