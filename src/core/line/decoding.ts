// Turns received bytes into characters, as far as the first that the line itself must act on.
import { XOFF, XON } from '../ascii.ts';
import { BAD_PARITY, type Coding } from './framing.ts';

/** The most characters that an emulator is offered at once. It bounds the replies to one offer. */
export const MAX_RUN = 4096;

export class RunDecoder {
  private readonly run = new Uint8Array(MAX_RUN);
  /** The same memory, four characters at a time. */
  private readonly words = new Int32Array(this.run.buffer);

  /**
   * Decodes up to `limit` bytes, and stops before one with bad parity or an XON or XOFF that is to
   * be obeyed. The result is good until the next call.
   */
  decode(
    bytes: Uint8Array,
    from: number,
    limit: number,
    coding: Coding,
    obeysXoff: boolean,
  ): Uint8Array {
    const { run } = this;
    const { decode, keepsAscii } = coding;
    const most = Math.min(limit, bytes.length - from);
    let length = keepsAscii ? this.copyAscii(bytes, from, most) : 0;
    for (; length < most; length++) {
      const code = decode[bytes[from + length]];
      if (code >= BAD_PARITY || (obeysXoff && (code === XON || code === XOFF))) break;
      run[length] = code;
    }
    return run.subarray(0, length);
  }

  /** Copies whole words of four bytes, up to the first that has an eighth bit, an XON or an XOFF. */
  private copyAscii(bytes: Uint8Array, from: number, most: number): number {
    const { run, words } = this;
    const count = most >> 2;
    run.set(bytes.subarray(from, from + count * 4));
    for (let i = 0; i < count; i++) {
      // XON (11) and XOFF (13) differ only in bit 02. With that bit set both are 13, so the
      // exclusive or turns them, and no other byte, into zero.
      const zeroIfFlow = (words[i] | 0x02020202) ^ 0x13131313;
      // Taking 1 from each byte turns a zero into FF, and `& ~` drops the top bits that were set
      // before. A top bit is therefore left if, and only if, one of the four bytes was zero.
      const hasFlow = (zeroIfFlow - 0x01010101) & ~zeroIfFlow;
      if ((words[i] | hasFlow) & 0x80808080) return i * 4;
    }
    return count * 4;
  }
}
