import { cancelledByHost, TransferError, type Channel, type Task } from '../channel.ts';
import { decodeInfo, type FileInfo, type IncomingFile, type OpenIncoming } from '../files.ts';
import { CAN_DO, ENDS, FRAMES, hexHeader, type Header } from './frames.ts';
import { FrameReader } from './reader.ts';

const {
  ZRQINIT,
  ZRINIT,
  ZSINIT,
  ZACK,
  ZFILE,
  ZNAK,
  ZFIN,
  ZRPOS,
  ZDATA,
  ZEOF,
  ZFREECNT,
  ZCOMMAND,
  ZABORT,
} = FRAMES;
const OUR_FLAGS = CAN_DO.fullDuplex | CAN_DO.overlappedIo | CAN_DO.crc32;
const REPLY_MS = 5000;
const OVER_AND_OUT_MS = 500;
const LETTER_O = 0x4f;

export function* receiveZmodem(channel: Channel, open: OpenIncoming): Task {
  const reader = new FrameReader(channel);
  for (let reply = hexHeader(ZRINIT, OUR_FLAGS); ;) {
    channel.send(reply);
    reply = hexHeader(ZRINIT, OUR_FLAGS);
    const header = yield* reader.header(REPLY_MS);
    // A line that echoes gives us our own ZRINIT.
    channel.isConfirmed ||=
      header !== undefined && header.type !== ZRINIT && header.type !== ZRQINIT;
    if (header?.type === ZFIN) return yield* finish(channel);
    if (header?.type === ZCOMMAND)
      throw new TransferError('the host asked to run a command, which is never done');
    const hasData = header?.type === ZFILE || header?.type === ZSINIT;
    const packet = hasData && (yield* reader.subpacket(header));
    if (packet && header.type === ZFILE) {
      yield* receiveFile(channel, reader, decodeInfo(packet.data), open);
      continue;
    }
    if (hasData || header?.type === ZFREECNT) reply = hexHeader(packet === undefined ? ZNAK : ZACK);
    channel.retry();
  }
}

function* receiveFile(
  channel: Channel,
  reader: FrameReader,
  info: FileInfo,
  open: OpenIncoming,
): Task {
  const file = open(info, true);
  channel.startFile(info, file.length);
  channel.send(hexHeader(ZRPOS, file.length));
  for (let ms = REPLY_MS; ;) {
    const header = yield* reader.header(ms);
    const isInPlace = header?.value === file.length;
    ms = REPLY_MS;
    if (header?.type === ZEOF && isInPlace) return yield* channel.store(file);
    if (header?.type === ZFIN || header?.type === ZABORT) throw cancelledByHost();
    if (header?.type === ZDATA && isInPlace && (yield* receiveFrame(channel, reader, header, file)))
      continue;
    channel.retry();
    // These two may have crossed our ZRPOS on the line, and a second one would start the data twice.
    if (header?.type === ZEOF || header?.type === ZFILE) ms = REPLY_MS / 5;
    else channel.send(hexHeader(ZRPOS, file.length));
  }
}

/** False at a damaged subpacket. */
function* receiveFrame(
  channel: Channel,
  reader: FrameReader,
  header: Header,
  file: IncomingFile,
): Task<boolean> {
  for (;;) {
    const packet = yield* reader.subpacket(header);
    if (!packet) return false;
    const { data, end } = packet;
    file.write(data);
    channel.reach(file.length);
    if (end === ENDS.moreAsking || end === ENDS.lastAsking)
      channel.send(hexHeader(ZACK, file.length));
    if (end === ENDS.last || end === ENDS.lastAsking) return true;
  }
}

function* finish(channel: Channel): Task {
  channel.send(hexHeader(ZFIN));
  for (let count = 0; count < 2; count++) {
    if ((yield* channel.hasInput(OVER_AND_OUT_MS)) && channel.peek() === LETTER_O) channel.take();
  }
}
