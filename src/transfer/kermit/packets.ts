// Kermit's packets: a mark, the length, a sequence number, a type, data and a block check.
import type { Channel, Task } from '../channel.ts';
import { crcKermit, sumOf } from '../crc.ts';

const MARK = 0x01;
const CR = 0x0d;
const GAP_MS = 2000;
export const MAX_SHORT = 94;
/** Long lengths have two digits in this base. */
export const BASE = 95;
export const SEQUENCE_NUMBERS = 64;

/** Numbers go as printing characters. */
export const toChar = (number: number): number => number + 32;
export const fromChar = (code: number): number => code - 32;

export interface Packet {
  type: string;
  number: number;
  data: number[];
}

/** What the two ends have agreed. */
export interface Agreement {
  /** The longest packet that the other end takes. */
  maxLength: number;
  checkType: number;
  padding: number[];
  endOfLine: number;
  theirControlPrefix: number;
  eighthBitPrefix?: number;
  repeatPrefix?: number;
  hasAttributes: boolean;
}

function blockCheck(bytes: number[], type: number): number[] {
  const sum = sumOf(bytes);
  if (type === 1) return [toChar((sum + ((sum & 0xc0) >> 6)) & 0x3f)];
  const value = type === 2 ? sum : crcKermit(bytes);
  return [value >> 12, value >> 6, value].slice(-type).map((part) => toChar(part & 0x3f));
}

export function encodePacket(
  { type, number, data }: Packet,
  { checkType, padding, endOfLine }: Agreement,
): number[] {
  const length = data.length + checkType;
  const isLong = length + 2 > MAX_SHORT;
  const head = [
    toChar(isLong ? 0 : length + 2),
    toChar(number % SEQUENCE_NUMBERS),
    type.charCodeAt(0),
  ];
  if (isLong) head.push(toChar(Math.floor(length / BASE)), toChar(length % BASE));
  const body = [...head, ...(isLong ? blockCheck(head, 1) : []), ...data];
  return [...padding, MARK, ...body, ...blockCheck(body, checkType), endOfLine];
}

/** How many bytes follow the mark, as far as those so far can tell. */
function lengthOf(bytes: number[]): number {
  if (bytes.length === 0) return 1;
  if (fromChar(bytes[0]) !== 0) return 1 + fromChar(bytes[0]);
  return bytes.length < 6 ? 6 : 6 + fromChar(bytes[3]) * BASE + fromChar(bytes[4]);
}

/** `bytes` are those after the mark. Undefined for a damaged packet. */
export function decodePacket(bytes: number[], agreedCheck: number): Packet | undefined {
  const start = fromChar(bytes[0]) === 0 ? 6 : 3;
  const type = String.fromCharCode(bytes[2]);
  // Either end may send these two before it knows what was agreed.
  const checkType = type === 'S' ? 1 : type === 'N' ? bytes.length - start : agreedCheck;
  if (
    bytes.length !== lengthOf(bytes) ||
    checkType < 1 ||
    checkType > Math.min(3, bytes.length - start)
  )
    return undefined;
  const body = bytes.slice(0, -checkType);
  if (String(blockCheck(body, checkType)) !== String(bytes.slice(-checkType))) return undefined;
  return { type, number: fromChar(bytes[1]), data: body.slice(start) };
}

/** Undefined for silence or a damaged packet. `mask` takes off a parity bit. */
export function* readPacket(
  channel: Channel,
  checkType: number,
  mask: number,
  ms: number,
): Task<Packet | undefined> {
  let bytes: number[] | undefined;
  for (;;) {
    const next = channel.take() ?? (yield* channel.read(bytes ? GAP_MS : ms));
    if (next === undefined) return undefined;
    const byte = next & mask;
    if (byte === MARK) bytes = [];
    else if (bytes && byte === CR) return undefined;
    else if (bytes && bytes.push(byte) >= lengthOf(bytes)) return decodePacket(bytes, checkType);
  }
}
