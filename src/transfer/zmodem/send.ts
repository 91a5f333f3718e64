import { clamp, toBytes } from '../../core/bytes.ts';
import { TransferError, type Channel, type Task } from '../channel.ts';
import { crc32 } from '../crc.ts';
import { encodeInfo, type OutgoingFile } from '../files.ts';
import { CAN_DO, ENDS, FRAMES, FrameWriter, hexHeader, type Header } from './frames.ts';
import { FrameReader } from './reader.ts';

const {
  ZRQINIT,
  ZRINIT,
  ZACK,
  ZFILE,
  ZSKIP,
  ZABORT,
  ZFIN,
  ZRPOS,
  ZDATA,
  ZEOF,
  ZFERR,
  ZCRC,
  ZCHALLENGE,
} = FRAMES;
const BINARY_FILE = 1 << 24;
const REPLY_MS = 5000;
const MAX_BLOCK = 1024;
/** How much may be unacknowledged. It bounds what an error wastes, and how long Cancel takes. */
const MAX_WINDOW = 16_384;
const WINDOW_MS = 2000;

class Sender {
  private readonly reader: FrameReader;
  private writer = new FrameWriter(0);
  private window = MAX_WINDOW;
  /** False for a receiver that cannot listen while it writes, or answer while it listens. */
  private isStreaming = true;

  constructor(private readonly channel: Channel) {
    this.reader = new FrameReader(channel);
  }

  *start(): Task {
    const { channel } = this;
    const { value } = yield* this.ask([...toBytes('rz\r'), ...hexHeader(ZRQINIT)], [ZRINIT]);
    const { isSerial, byteTime } = channel.line;
    const bufferSize = value & 0xffff;
    this.writer = new FrameWriter(value);
    this.isStreaming = bufferSize === 0 && (value & CAN_DO.fullDuplex) !== 0;
    this.window = Math.min(
      bufferSize || MAX_WINDOW,
      isSerial ? clamp(WINDOW_MS / byteTime, 512, MAX_WINDOW) : MAX_WINDOW,
    );
  }

  *sendFile(file: OutgoingFile): Task {
    const { channel, writer } = this;
    channel.startFile(file);
    const offer = [
      ...writer.header(ZFILE, BINARY_FILE),
      ...writer.subpacket(encodeInfo(file), ENDS.lastAsking),
    ];
    let reply = yield* this.ask(offer, [ZRPOS, ZSKIP, ZCRC]);
    for (; reply.type === ZCRC; channel.retry()) {
      reply = yield* this.ask(
        writer.header(ZCRC, yield* this.crcOf(file, reply.value || file.size)),
        [ZRPOS, ZSKIP, ZCRC],
      );
    }
    if (reply.type === ZRPOS) channel.startFile(file, Math.min(reply.value, file.size));
    for (let isRetry = false; reply.type === ZRPOS; isRetry = true) {
      if (isRetry) channel.retry();
      if (reply.value > file.size)
        throw new TransferError('the host has a longer file of that name');
      const interruption = yield* this.sendData(file, reply.value, isRetry);
      reply =
        interruption ?? (yield* this.ask(writer.header(ZEOF, file.size), [ZRINIT, ZRPOS, ZSKIP]));
    }
    if (reply.type !== ZSKIP) channel.reach(file.size);
    channel.endFile(reply.type === ZSKIP ? 'skipped' : 'done');
  }

  /** Every file is there by now, so a lost answer is no failure. */
  *finish(): Task {
    for (let tries = 0; tries < 2; tries++) {
      this.channel.send(hexHeader(ZFIN));
      if (yield* this.awaitReply([ZFIN], REPLY_MS / 2)) return this.channel.send(toBytes('OO'));
    }
  }

  /** Gives the header that interrupted it, or nothing once all is sent. */
  private *sendData(file: OutgoingFile, from: number, isRetry: boolean): Task<Header | undefined> {
    const { channel, writer, window } = this;
    const block =
      Math.floor(Math.min(MAX_BLOCK, this.isStreaming ? window / 4 : window) / (isRetry ? 2 : 1)) ||
      1;
    let [position, acknowledged, askedAt] = [from, from, from];
    for (let isFrameOpen = false; position < file.size;) {
      const data = yield* channel.readFile(file, position, block);
      yield* channel.until(() => !channel.isBlocked);
      if (!isFrameOpen) channel.send(writer.header(ZDATA, position));
      // After an error one block goes alone, so that the line is clear before the stream starts again.
      const isProbe = isRetry && position === from;
      position += data.length;
      const end = this.endFor(isProbe, position === file.size, position - askedAt + block);
      channel.send(writer.subpacket(data, end));
      isFrameOpen = end === ENDS.more || end === ENDS.moreAsking;
      if (end !== ENDS.more) askedAt = position;
      for (;;) {
        const mustWait =
          end === ENDS.lastAsking ? acknowledged < position : position - acknowledged >= window;
        // The receiver repeats its ZRPOS while the old stream drains, and those are not new errors.
        const reply = yield* this.awaitReply(
          isProbe ? [ZACK, ZSKIP] : [ZACK, ZRPOS, ZSKIP],
          mustWait ? REPLY_MS / (isProbe ? 3 : 1) : 0,
          from,
        );
        if (!reply && !mustWait) break;
        if (reply?.type !== ZACK) return this.interrupted(reply, isFrameOpen, acknowledged);
        if (reply.value <= position)
          channel.reach((acknowledged = Math.max(acknowledged, reply.value)));
      }
    }
    return undefined;
  }

  /** `unasked` is how much will have gone without a request for an answer, after one more block. */
  private endFor(isProbe: boolean, isLast: boolean, unasked: number): number {
    if (isProbe || (!this.isStreaming && unasked > this.window)) return ENDS.lastAsking;
    if (isLast) return ENDS.last;
    return this.isStreaming && unasked > this.window / 4 ? ENDS.moreAsking : ENDS.more;
  }

  /** Silence counts as a request to go back to what was last acknowledged. */
  private interrupted(
    reply: Header | undefined,
    isFrameOpen: boolean,
    acknowledged: number,
  ): Header {
    if (isFrameOpen) this.channel.send(this.writer.subpacket(new Uint8Array(0), ENDS.last));
    return reply ?? { type: ZRPOS, value: acknowledged, hasCrc32: false };
  }

  private *ask(frame: number[], answers: number[]): Task<Header> {
    for (; ; this.channel.retry()) {
      this.channel.send(frame);
      const reply = yield* this.awaitReply(answers, REPLY_MS);
      if (reply) return reply;
    }
  }

  /** A ZRPOS for any place but `stalePosition` is always an answer, where that is given. */
  private *awaitReply(
    answers: number[],
    ms: number,
    stalePosition?: number,
  ): Task<Header | undefined> {
    for (let header; (header = yield* this.reader.header(ms));) {
      const { type, value } = header;
      if (type === ZABORT || type === ZFERR)
        throw new TransferError('the host could not write the file');
      if (type === ZCHALLENGE) this.channel.send(hexHeader(ZACK, value));
      if (!answers.includes(type) && !(type === ZRPOS && value !== (stalePosition ?? value)))
        continue;
      this.channel.isConfirmed = true;
      return header;
    }
    return undefined;
  }

  private *crcOf(file: OutgoingFile, length: number): Task<number> {
    let crc = 0;
    for (let at = 0; at < Math.min(length, file.size); at += MAX_WINDOW) {
      crc = crc32(yield* this.channel.readFile(file, at, Math.min(MAX_WINDOW, length - at)), crc);
    }
    return crc;
  }
}

export function* sendZmodem(channel: Channel, files: readonly OutgoingFile[]): Task {
  const sender = new Sender(channel);
  yield* sender.start();
  for (const file of files) yield* sender.sendFile(file);
  yield* sender.finish();
}
