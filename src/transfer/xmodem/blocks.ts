// XMODEM and YMODEM, as in Chuck Forsberg's "XMODEM/YMODEM Protocol Reference" (1988).
import { cancelledByHost, type Channel, type Task } from '../channel.ts';
import { crc16, sumOf } from '../crc.ts';

export const SOH = 0x01;
export const STX = 0x02;
export const EOT = 0x04;
export const ACK = 0x06;
export const NAK = 0x15;
export const CAN = 0x18;
/** In place of the first NAK, it asks for a CRC. */
export const WANT_CRC = 0x43;
export const PADDING = 0x1a;

export const SHORT_BLOCK = 128;
export const LONG_BLOCK = 1024;

export const REPLY_MS = 10_000;
/** A line that is quiet for this long has finished what it was sending. */
export const QUIET_MS = 200;

/** The backspaces take the CANs off a command line, if the program has gone already. */
export const CANCEL = [...Array<number>(10).fill(CAN), ...Array<number>(10).fill(0x08)];

export function checkOf(data: Uint8Array, hasCrc: boolean): number[] {
  const crc = crc16(data);
  return hasCrc ? [crc >> 8, crc & 0xff] : [sumOf(data) & 0xff];
}

export function encodeBlock(
  number: number,
  content: Uint8Array,
  hasCrc: boolean,
  padding: number,
): number[] {
  const data = new Uint8Array(content.length > SHORT_BLOCK ? LONG_BLOCK : SHORT_BLOCK).fill(
    padding,
  );
  data.set(content);
  return [
    data.length === LONG_BLOCK ? STX : SOH,
    number & 0xff,
    ~number & 0xff,
    ...data,
    ...checkOf(data, hasCrc),
  ];
}

/** Call it after a CAN. One alone may be noise. */
export function* checkForCancel(channel: Channel): Task {
  if ((yield* channel.hasInput(QUIET_MS)) && channel.peek() === CAN) throw cancelledByHost();
}
