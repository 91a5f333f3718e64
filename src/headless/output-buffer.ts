import { toText } from '../core/bytes.ts';

/** The most that one reply holds of `sent`, and of `printed`. */
export const MAX_REPLY_OUTPUT = 16 * 1024 * 1024;

/** Text kept as bytes, since a string that grows by single characters takes 32 bytes for each. */
export class OutputBuffer {
  private bytes = new Uint8Array();
  private length = 0;

  add(text: string): void {
    const end = Math.min(this.length + text.length, MAX_REPLY_OUTPUT);
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.min(2 * end, MAX_REPLY_OUTPUT));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    for (let at = 0; this.length < end; at++) this.bytes[this.length++] = text.charCodeAt(at);
  }

  text(): string {
    return toText(this.bytes.subarray(0, this.length));
  }
}
