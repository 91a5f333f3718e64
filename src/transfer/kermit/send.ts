import { joinBytes, toBytes, toText } from '../../core/bytes.ts';
import { TransferError, type Channel, type Task } from '../channel.ts';
import type { OutgoingFile } from '../files.ts';
import { encodeData } from './encoding.ts';
import { SEQUENCE_NUMBERS, toChar } from './packets.ts';
import { KermitPeer } from './peer.ts';

const FIRST_LENGTH = 500;
const MAX_REPLY_MS = 8000;
const LEAST_LENGTH = 80;
/** On a serial line a packet takes no longer than this, so that Cancel and a retry are quick. */
const PACKET_MS = 4000;
/** The mark, the header of a long packet and the block check. */
const OVERHEAD = 10;
const [CR, LF] = [0x0d, 0x0a];

const attribute = (tag: string, value: string): number[] => [
  tag.charCodeAt(0),
  toChar(value.length),
  ...toBytes(value),
];

class Sender {
  private number = 0;
  private slowestReply = 0;
  /** It grows while the line is clean, and shrinks at each error. */
  private length = FIRST_LENGTH;

  constructor(
    private readonly channel: Channel,
    private readonly peer: KermitPeer,
    private readonly isText: boolean,
  ) {}

  *sendAll(files: readonly OutgoingFile[]): Task {
    const offer = this.peer.offer();
    this.peer.agree(offer, yield* this.deliver('S', offer));
    for (const file of files) yield* this.sendFile(file);
    // Every file is there by now, and a receiver that has ended cannot repeat a lost answer.
    for (let tries = 0; tries < 2; tries++) {
      this.channel.send(this.peer.encode('B', this.number));
      if ((yield* this.peer.read())?.type === 'Y') return;
    }
  }

  private *sendFile(file: OutgoingFile): Task {
    const { channel, peer } = this;
    const { agreed } = peer;
    channel.startFile(file);
    yield* this.deliver(
      'F',
      encodeData(new TextEncoder().encode(file.name), agreed.maxLength - OVERHEAD, agreed).data,
    );
    const attributes = [
      ...attribute('"', this.isText ? 'AMJ' : 'B8'),
      ...attribute('1', String(file.size)),
    ];
    const isRefused =
      agreed.hasAttributes &&
      toText(Uint8Array.from(yield* this.deliver('A', attributes))).startsWith('N');
    const isWhole = !isRefused && (yield* this.sendData(file));
    yield* this.deliver('Z', isWhole ? [] : [...toBytes('D')]);
    channel.endFile(isWhole ? 'done' : 'skipped');
  }

  /** False if the receiver asks to skip the rest. */
  private *sendData(file: OutgoingFile): Task<boolean> {
    const { channel, peer } = this;
    const { agreed } = peer;
    const { isSerial, byteTime, isSevenBit } = channel.line;
    const longest = Math.min(
      agreed.maxLength,
      isSerial ? Math.max(LEAST_LENGTH, PACKET_MS / byteTime) : Infinity,
    );
    let [waiting, position, last]: [Uint8Array, number, number] = [new Uint8Array(0), 0, 0];
    while (position < file.size || waiting.length > 0) {
      const more = yield* channel.readFile(
        file,
        position,
        Math.max(0, agreed.maxLength - waiting.length),
      );
      if (isSevenBit && !agreed.eighthBitPrefix && more.some((byte) => byte > 0x7f)) {
        throw new TransferError(
          'the line has seven bits, and the host’s Kermit cannot prefix the eighth',
        );
      }
      waiting = joinBytes([waiting, this.isText ? withReturns(more, last) : more]);
      [position, last] = [position + more.length, more.at(-1) ?? last];
      this.length = Math.min(this.length, longest);
      const { data, count } = encodeData(waiting, this.length - OVERHEAD, agreed);
      waiting = waiting.subarray(count);
      this.length *= 2;
      const [request] = yield* this.deliver('D', data);
      if (request === 0x58 || request === 0x5a) return false;
      channel.reach(position - waiting.length);
    }
    return true;
  }

  /** Gives the data of the acknowledgement. */
  private *deliver(type: string, data: number[]): Task<number[]> {
    const { channel, peer } = this;
    const number = this.number++ % SEQUENCE_NUMBERS;
    // Data is answered in much the same time throughout, so a lost packet need not cost a whole time-out.
    for (
      let ms = type === 'D' ? 1000 + 3 * this.slowestReply : MAX_REPLY_MS;
      ;
      ms *= 2, channel.retry()
    ) {
      const sentAt = channel.now;
      channel.send(peer.encode(type, number, data));
      for (let reply; (reply = yield* peer.read(Math.min(ms, MAX_REPLY_MS)));) {
        this.slowestReply = Math.max(this.slowestReply, channel.now - sentAt);
        // A request for the next packet says that this one came.
        const isAcknowledged =
          reply.type === 'Y'
            ? reply.number === number
            : reply.type === 'N' &&
              type !== 'S' &&
              reply.number === (number + 1) % SEQUENCE_NUMBERS;
        channel.isConfirmed ||= isAcknowledged;
        if (isAcknowledged) return reply.data;
        // An old acknowledgement is not answered, or every later packet would go twice.
        if (reply.type === 'N') break;
      }
      this.length = Math.max(LEAST_LENGTH, this.length / 4);
    }
  }
}

/** Text has CR LF on the line. `before` is the byte ahead of these. */
function withReturns(bytes: Uint8Array, before: number): Uint8Array {
  return Uint8Array.from(
    [...bytes].flatMap((byte, at) =>
      byte === LF && (bytes[at - 1] ?? before) !== CR ? [CR, LF] : byte,
    ),
  );
}

export function sendKermit(
  channel: Channel,
  files: readonly OutgoingFile[],
  isText: boolean,
): Task {
  const peer = new KermitPeer(channel);
  return peer.reportingErrors(new Sender(channel, peer, isText).sendAll(files));
}
