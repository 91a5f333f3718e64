function tableOf(step: (crc: number) => number, shift = 0): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << shift;
    for (let bit = 0; bit < 8; bit++) crc = step(crc);
    return crc;
  });
}

const reflected = (polynomial: number): Int32Array =>
  tableOf((crc) => (crc >>> 1) ^ (crc & 1 ? polynomial : 0));

const XMODEM = tableOf((crc) => ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff, 8);
const KERMIT = reflected(0x8408);
const ZIP = reflected(0xedb88320);

export function crc16(bytes: Iterable<number>): number {
  let crc = 0;
  for (const byte of bytes) crc = ((crc << 8) & 0xffff) ^ XMODEM[(crc >> 8) ^ byte];
  return crc;
}

export function crcKermit(bytes: Iterable<number>): number {
  let crc = 0;
  for (const byte of bytes) crc = (crc >>> 8) ^ KERMIT[(crc ^ byte) & 0xff];
  return crc;
}

/** `before` is the CRC of the bytes that came before these. */
export function crc32(bytes: Iterable<number>, before = 0): number {
  let crc = ~before;
  for (const byte of bytes) crc = (crc >>> 8) ^ ZIP[(crc ^ byte) & 0xff];
  return ~crc >>> 0;
}

export function sumOf(bytes: Iterable<number>): number {
  let sum = 0;
  for (const byte of bytes) sum += byte;
  return sum;
}
