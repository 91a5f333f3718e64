import { cancelledByHost, type Channel, type Task } from '../channel.ts';
import { crcBytes, ENDS, FORMS, PAD, ZDLE, type Header } from './frames.ts';

const GAP_MS = 2000;
const MAX_SUBPACKET = 8192;
/** After an error, a sender's buffers may hold this much before it hears of it. */
const MAX_NOISE = 1_000_000;
/** So much text in place of an answer shows that no ZMODEM program is there. */
const MAX_NOISE_AT_START = 1000;
const CANCEL_LENGTH = 5;
/** Added to the byte that ends a subpacket. */
const END = 0x100;
const RUBOUTS: Readonly<Record<number, number>> = { 0x6c: 0x7f, 0x6d: 0xff };

const isFlowControl = (byte: number): boolean => (byte & 0x7d) === 0x11;

/** Reads frames. A damaged one, like silence, gives undefined. */
export class FrameReader {
  private cancels = 0;

  constructor(private readonly channel: Channel) {}

  /** Skips whatever comes before the next header. With an `ms` of 0, it waits only for one that has begun. */
  *header(ms: number): Task<Header | undefined> {
    const { channel } = this;
    for (
      let noise = 0, last = 0;
      noise < (channel.isConfirmed ? MAX_NOISE : MAX_NOISE_AT_START);
      noise++
    ) {
      while (isFlowControl(channel.peek() ?? 0)) channel.take();
      if (ms === 0 && last !== PAD && channel.peek() === undefined) return undefined;
      const byte = yield* this.byte(ms || GAP_MS);
      if (byte === undefined) return undefined;
      const isStart = last === PAD && byte === ZDLE;
      last = byte & 0x7f;
      const header = isStart && (yield* this.restOfHeader());
      if (header) return header;
    }
    return undefined;
  }

  *subpacket({ hasCrc32 }: Header): Task<{ data: Uint8Array; end: number } | undefined> {
    const bytes: number[] = [];
    while (bytes.length <= MAX_SUBPACKET) {
      const next = this.channel.peek() ?? 0;
      // Most bytes need neither a wait nor an escape, and this way is much the quicker.
      if (next & 0x60) {
        bytes.push(this.channel.take() as number);
        this.cancels = 0;
        continue;
      }
      const byte = yield* this.unescaped();
      if (byte === undefined) return undefined;
      bytes.push(byte & 0xff);
      if (byte < END) continue;
      const isSound = yield* this.isFollowedByCrc(bytes, hasCrc32, this.unescaped);
      return isSound ? { data: Uint8Array.from(bytes.slice(0, -1)), end: byte - END } : undefined;
    }
    return undefined;
  }

  private *restOfHeader(): Task<Header | undefined> {
    const form = ((yield* this.byte(GAP_MS)) ?? 0) & 0x7f;
    if (!Object.values(FORMS).includes(form)) return undefined;
    const read = form === FORMS.hex ? this.hexPair : this.unescaped;
    const body: number[] = [];
    while (body.length < 5) {
      const byte = yield* read.call(this);
      if (byte === undefined || byte >= END) return undefined;
      body.push(byte);
    }
    const hasCrc32 = form === FORMS.crc32;
    if (!(yield* this.isFollowedByCrc(body, hasCrc32, read))) return undefined;
    if (form === FORMS.hex) yield* this.skipLineEnd();
    return {
      type: body[0],
      value: body.slice(1).reduceRight((sum, byte) => sum * 256 + byte),
      hasCrc32,
    };
  }

  private *isFollowedByCrc(
    bytes: number[],
    hasCrc32: boolean,
    read: () => Task<number | undefined>,
  ): Task<boolean> {
    for (const byte of crcBytes(bytes, hasCrc32))
      if ((yield* read.call(this)) !== byte) return false;
    return true;
  }

  private *skipLineEnd(): Task {
    const { channel } = this;
    for (const code of [0x0d, 0x0a]) {
      if ((yield* channel.hasInput(GAP_MS / 10)) && ((channel.peek() ?? 0) & 0x7f) === code)
        channel.take();
    }
  }

  private *hexPair(): Task<number | undefined> {
    const digits = [yield* this.byte(GAP_MS), yield* this.byte(GAP_MS)];
    const text = String.fromCharCode(...digits.map((digit = 0) => digit & 0x7f));
    return /^[0-9a-f]{2}$/i.test(text) ? parseInt(text, 16) : undefined;
  }

  private *unescaped(): Task<number | undefined> {
    const first = yield* this.byte(GAP_MS);
    if (first !== ZDLE) return first;
    const byte = (yield* this.byte(GAP_MS)) ?? 0;
    if (byte >= ENDS.last && byte <= ENDS.lastAsking) return END + byte;
    return (byte & 0x60) === 0x40 ? byte ^ 0x40 : RUBOUTS[byte];
  }

  /** A bare XON or XOFF is a modem's, since the sender escapes its own. */
  private *byte(ms: number): Task<number | undefined> {
    for (;;) {
      const byte = this.channel.take() ?? (yield* this.channel.read(ms));
      this.cancels = byte === ZDLE ? this.cancels + 1 : 0;
      if (this.cancels >= CANCEL_LENGTH) throw cancelledByHost();
      if (byte === undefined || !isFlowControl(byte)) return byte;
    }
  }
}
