import type { Channel, Task } from './channel.ts';
import type { OutgoingFile } from './files.ts';

/** Timers are no finer than this, so faster bytes go several at a time. */
const TICK_MS = 10;
const MAX_BURST = 4096;

/** Sends a file's bytes as they are, one in each `msPerByte`, and no faster than a serial line. */
export function* sendRaw(
  channel: Channel,
  files: readonly OutgoingFile[],
  msPerByte: number,
): Task {
  const pace = Math.max(msPerByte, channel.line.isSerial ? channel.line.byteTime : 0);
  const burst = Math.min(Math.ceil(TICK_MS / pace), MAX_BURST);
  channel.isConfirmed = true;
  for (const file of files) {
    channel.startFile(file);
    for (let position = 0; position < file.size;) {
      const bytes = yield* channel.readFile(file, position, burst);
      yield* channel.until(() => !channel.isBlocked);
      channel.send(bytes);
      channel.reach((position += bytes.length));
      yield* channel.until(() => false, Math.max(1, bytes.length * pace));
    }
    channel.endFile();
  }
}
