import { TransferError, type Channel, type Task } from '../channel.ts';
import { decodeInfo, type FileInfo, type OpenIncoming } from '../files.ts';
import {
  ACK,
  CAN,
  checkForCancel,
  checkOf,
  EOT,
  LONG_BLOCK,
  NAK,
  QUIET_MS,
  REPLY_MS,
  SHORT_BLOCK,
  SOH,
  STX,
  WANT_CRC,
} from './blocks.ts';

const REQUEST_MS = 3000;
const GAP_MS = 1000;
/** A sender that has ignored this many requests for a CRC knows only the checksum. */
const CRC_REQUESTS = 4;
/** More noise than this was a block, and not a damaged EOT. */
const MAX_NOISE = 16;

type Arrival = { number: number; data: Uint8Array } | 'end' | 'silence' | 'noise' | 'damaged';

function* readArrival(channel: Channel, hasCrc: boolean, ms: number): Task<Arrival> {
  const first = yield* channel.read(ms);
  if (first === undefined) return 'silence';
  if (first === CAN) yield* checkForCancel(channel);
  if (first === EOT && !(yield* channel.hasInput(QUIET_MS))) return 'end';
  if (first !== SOH && first !== STX) {
    // The sender's greeting may run straight into its first block.
    if (!channel.isConfirmed) return 'noise';
    return (yield* channel.untilQuiet(QUIET_MS)) > MAX_NOISE ? 'damaged' : 'noise';
  }
  const length = first === STX ? LONG_BLOCK : SHORT_BLOCK;
  const block = new Uint8Array(2 + length + (hasCrc ? 2 : 1));
  for (let at = 0; at < block.length; at++) {
    const byte = channel.take() ?? (yield* channel.read(GAP_MS));
    if (byte === undefined) return at > MAX_NOISE ? 'damaged' : 'noise';
    block[at] = byte;
  }
  const data = block.subarray(2, 2 + length);
  const isSound =
    block[0] + block[1] === 0xff &&
    checkOf(data, hasCrc).every((byte, i) => byte === block[2 + length + i]);
  if (isSound) return { number: block[0], data };
  yield* channel.untilQuiet(QUIET_MS);
  return 'damaged';
}

/** One file's blocks, in order. */
class BlockReader {
  private isStarted = false;

  constructor(
    private readonly channel: Channel,
    private hasCrc: boolean,
    private expected: number,
  ) {}

  /** Sends `reply`, which asks for a file or acknowledges a block. Gives the next, or undefined at EOT. */
  *next(reply?: number): Task<Uint8Array | undefined> {
    const { channel } = this;
    let isOwed = false;
    for (let silences = 0; ;) {
      channel.send([reply ?? (this.isStarted || !this.hasCrc ? NAK : WANT_CRC)]);
      let arrival: Arrival;
      do arrival = yield* readArrival(channel, this.hasCrc, this.isStarted ? REPLY_MS : REQUEST_MS);
      while (arrival === 'noise' && !channel.isConfirmed);
      reply = undefined;
      if (arrival === 'end' && isOwed)
        throw new TransferError('the host ended the file with a block missing');
      if (arrival === 'end') return undefined;
      if (typeof arrival === 'object') {
        channel.isConfirmed = true;
        if (arrival.number === (this.expected & 0xff)) return this.accept(arrival.data);
        if (arrival.number !== ((this.expected - 1) & 0xff))
          throw new TransferError('the blocks are out of order; check the protocol at both ends');
        reply = ACK;
      }
      isOwed = arrival === 'damaged' || (isOwed && typeof arrival === 'string');
      if (
        arrival === 'silence' &&
        !channel.isConfirmed &&
        !isOwed &&
        ++silences === CRC_REQUESTS &&
        this.expected === 1
      )
        this.hasCrc = false;
      channel.retry();
    }
  }

  private accept(data: Uint8Array): Uint8Array {
    this.isStarted = true;
    this.expected++;
    return data;
  }
}

function* receiveData(channel: Channel, info: FileInfo, open: OpenIncoming, hasCrc: boolean): Task {
  const reader = new BlockReader(channel, hasCrc, 1);
  channel.startFile(info);
  let data = yield* reader.next();
  const file = open(info, false);
  for (; data; data = yield* reader.next(ACK)) {
    file.write(data.subarray(0, (info.size ?? Infinity) - file.length));
    channel.reach(file.length);
  }
  if (file.length < (info.size ?? 0)) throw new TransferError('the host ended the file early');
  yield* channel.store(file);
  channel.send([ACK]);
}

export const receiveXmodem = (
  channel: Channel,
  open: OpenIncoming,
  name: string,
  hasCrc: boolean,
): Task => receiveData(channel, { name }, open, hasCrc);

export function* receiveYmodem(channel: Channel, open: OpenIncoming): Task {
  for (;;) {
    const header = yield* new BlockReader(channel, true, 0).next();
    channel.send([ACK]);
    // An EOT again means that our answer to the last one was lost.
    if (!header) channel.retry();
    else if (header[0] === 0) return;
    else yield* receiveData(channel, decodeInfo(header), open, true);
  }
}
