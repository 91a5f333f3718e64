// The prefixes that make any byte a printing character.
import { fromChar, MAX_SHORT, toChar, type Agreement } from './packets.ts';

export const CONTROL_PREFIX = 0x23;
const MAX_REPEAT = 94;
/** The most that one byte, or one run, can become. */
const MAX_ENCODED = 5;

/** What terminal drivers, modems and telnet act on. A Kermit with long packets takes the others bare. */
const UNSAFE_CONTROLS = new Set([
  0, 1, 3, 4, 10, 13, 14, 15, 16, 17, 19, 24, 25, 26, 28, 29, 30, 127,
]);

function encodeByte(
  byte: number,
  { eighthBitPrefix, repeatPrefix, maxLength }: Agreement,
): number[] {
  const low = byte & 0x7f;
  const prefix = eighthBitPrefix && byte !== low ? [eighthBitPrefix] : [];
  const code = eighthBitPrefix ? low : byte;
  const mayGoBare = maxLength > MAX_SHORT && !eighthBitPrefix && !UNSAFE_CONTROLS.has(low);
  if ((low < 0x20 || low === 0x7f) && !mayGoBare) return [...prefix, CONTROL_PREFIX, code ^ 0x40];
  const isPrefix = low === CONTROL_PREFIX || low === eighthBitPrefix || low === repeatPrefix;
  return isPrefix ? [...prefix, CONTROL_PREFIX, code] : [...prefix, code];
}

/** As many of the bytes as fit in `room`, and how many that was. */
export function encodeData(
  bytes: Uint8Array,
  room: number,
  agreed: Agreement,
): { data: number[]; count: number } {
  const data: number[] = [];
  let count = 0;
  while (count < bytes.length && data.length + MAX_ENCODED <= room) {
    let run = 1;
    while (run < MAX_REPEAT && bytes[count + run] === bytes[count]) run++;
    if (agreed.repeatPrefix && run > 2) data.push(agreed.repeatPrefix, toChar(run));
    else run = 1;
    data.push(...encodeByte(bytes[count], agreed));
    count += run;
  }
  return { data, count };
}

export function decodeData(
  data: number[],
  { theirControlPrefix, eighthBitPrefix, repeatPrefix }: Agreement,
): Uint8Array {
  const bytes: number[] = [];
  for (let at = 0; at < data.length; at++) {
    let [run, high] = [1, 0];
    if (data[at] === repeatPrefix) [run, at] = [fromChar(data[at + 1]), at + 2];
    if (data[at] === eighthBitPrefix) [high, at] = [0x80, at + 1];
    const isPrefixed = data[at] === theirControlPrefix;
    const code = data[isPrefixed ? ++at : at];
    const isControl = isPrefixed && (code & 0x7f) >= 0x3f && (code & 0x7f) <= 0x5f;
    for (; run > 0; run--) bytes.push((isControl ? code ^ 0x40 : code) | high);
  }
  return Uint8Array.from(bytes);
}
