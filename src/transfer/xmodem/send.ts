import { toText } from '../../core/bytes.ts';
import { cancelledByHost, type Channel, type Task } from '../channel.ts';
import { encodeInfo, type OutgoingFile } from '../files.ts';
import {
  ACK,
  CAN,
  CANCEL,
  checkForCancel,
  encodeBlock,
  EOT,
  LONG_BLOCK,
  NAK,
  PADDING,
  QUIET_MS,
  REPLY_MS,
  SHORT_BLOCK,
  WANT_CRC,
} from './blocks.ts';

/** Waits until the receiver asks for a file, and gives whether it wants a CRC. */
function* awaitRequest(channel: Channel): Task<boolean> {
  for (;;) {
    const byte = yield* channel.read(REPLY_MS);
    if (byte === undefined) channel.retry();
    if (byte === CAN) yield* checkForCancel(channel);
    if (byte !== NAK && byte !== WANT_CRC) continue;
    // A C with more behind it is a letter of the program's greeting.
    if (channel.isConfirmed || !(yield* channel.hasInput(QUIET_MS))) return byte === WANT_CRC;
  }
}

/** `isFirst` is for a block that the receiver may refuse by asking for the file again. */
function* deliver(channel: Channel, bytes: number[], isFirst: boolean): Task {
  for (; ; channel.retry()) {
    if (toText(channel.unread).includes(String.fromCharCode(...CANCEL.slice(0, 2))))
      throw cancelledByHost();
    channel.discard();
    channel.send(bytes);
    for (;;) {
      const byte = yield* channel.read(REPLY_MS);
      if (byte === ACK) return void (channel.isConfirmed = true);
      if (byte === CAN) yield* checkForCancel(channel);
      if (byte === undefined || byte === NAK || (isFirst && byte === WANT_CRC)) break;
    }
  }
}

function* sendData(
  channel: Channel,
  file: OutgoingFile,
  hasCrc: boolean,
  mayBeLong: boolean,
): Task {
  for (let number = 1, position = 0; position < file.size; number++) {
    // The end goes in short blocks, which need less padding.
    const isLong = mayBeLong && hasCrc && file.size - position > LONG_BLOCK - SHORT_BLOCK;
    const data = yield* channel.readFile(file, position, isLong ? LONG_BLOCK : SHORT_BLOCK);
    yield* deliver(channel, encodeBlock(number, data, hasCrc, PADDING), position === 0);
    channel.reach((position += data.length));
  }
  yield* deliver(channel, [EOT], file.size === 0);
  channel.endFile();
}

export function* sendXmodem(
  channel: Channel,
  [file]: readonly OutgoingFile[],
  mayBeLong: boolean,
): Task {
  channel.startFile(file);
  yield* sendData(channel, file, yield* awaitRequest(channel), mayBeLong);
}

export function* sendYmodem(channel: Channel, files: readonly OutgoingFile[]): Task {
  let hasCrc: boolean | undefined;
  for (const file of files) {
    channel.startFile(file);
    const wantsCrc = yield* awaitRequest(channel);
    hasCrc ??= wantsCrc;
    yield* deliver(channel, encodeBlock(0, encodeInfo(file), hasCrc, 0), true);
    yield* awaitRequest(channel);
    yield* sendData(channel, file, hasCrc, true);
  }
  // An empty name ends the batch. Every file is there by now, so a lost answer to it is no failure.
  yield* awaitRequest(channel);
  for (let tries = 0; tries < 3; tries++) {
    channel.send(encodeBlock(0, new Uint8Array(0), hasCrc ?? true, 0));
    if (!(yield* channel.hasInput(REPLY_MS / 5))) return;
    const reply = channel.peek();
    if (reply === ACK || reply === NAK || reply === WANT_CRC) channel.take();
    if (reply !== NAK && reply !== WANT_CRC) return;
  }
}
