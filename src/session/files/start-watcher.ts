import { joinBytes, toText } from '../../core/bytes.ts';
import { findLastStart, mayHoldStart, partialStartAt, type Start } from '../../transfer/starts.ts';

/** A program that has sent its start waits for an answer. Text that only looks like one goes on. */
const QUIET_MS = 120;
const PADDING = /^[\0\n\r\x11\x8a\x8d]*$/;

export interface StartEvents {
  /** Ordinary output. */
  text(bytes: Uint8Array): void;
  start(start: Start, bytes: Uint8Array): void;
  byteTime(): number;
}

/** Takes the start of a transfer out of a host's output, in whatever pieces that comes. */
export class StartWatcher {
  private held: Uint8Array | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly events: StartEvents) {}

  receive(latest: Uint8Array): void {
    if (!this.held && !mayHoldStart(latest)) return this.events.text(latest);
    const bytes = joinBytes([this.held ?? new Uint8Array(0), latest]);
    this.clear();
    const start = findLastStart(bytes);
    const isLast = start && PADDING.test(toText(bytes.subarray(start.to)));
    const from = isLast ? start.from : partialStartAt(bytes);
    if (from > 0) this.events.text(bytes.subarray(0, from));
    if (from === bytes.length) return;
    const held = (this.held = bytes.subarray(from));
    const decide = (): void => {
      this.clear();
      if (isLast) this.events.start(start, held);
      else this.events.text(held);
    };
    this.timer = setTimeout(decide, QUIET_MS + 3 * this.events.byteTime());
  }

  clear(): void {
    clearTimeout(this.timer);
    this.held = undefined;
  }
}
