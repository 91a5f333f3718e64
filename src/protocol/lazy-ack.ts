/** Well under either window, so that a sender never has to wait for the timer. */
const URGENT_BYTES = 8192;
const DELAY_MS = 500;

/** Delayed acknowledgement: after a short wait, or at once when many bytes are unacknowledged. */
export class LazyAck {
  private unacknowledged = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly send: () => void) {}

  add(bytes: number): void {
    this.unacknowledged += bytes;
    if (this.unacknowledged >= URGENT_BYTES) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), DELAY_MS);
  }

  flush(): void {
    this.cancel();
    this.send();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.unacknowledged = 0;
  }
}
