/** How long the host may be kept waiting for a checkpoint to be stored. */
const STORE_TIMEOUT_MS = 2000;

/**
 * Decides how much the relay may forget. That is what a stored checkpoint covers, since a later page
 * will ask for the rest. If checkpoints cannot be stored, it is all that has come, so that the host
 * is not blocked.
 */
export class Retention {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasGivenUp = false;
  private received: number;

  constructor(
    public kept: number,
    private readonly events: { wantCheckpoint(): void; moved(): void },
  ) {
    this.received = kept;
  }

  advance(received: number, bufferBytes: number): void {
    this.received = received;
    if (this.hasGivenUp) this.kept = received;
    if (this.timer !== undefined || received - this.kept < bufferBytes / 4) return;
    this.timer = setTimeout(() => this.giveUp(), STORE_TIMEOUT_MS);
    this.events.wantCheckpoint();
  }

  stored(received: number, bufferBytes: number): void {
    this.stop();
    this.hasGivenUp = false;
    if (received > this.kept) {
      this.kept = received;
      this.events.moved();
    }
    this.advance(this.received, bufferBytes);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private giveUp(): void {
    this.stop();
    this.hasGivenUp = true;
    this.kept = this.received;
    this.events.moved();
  }
}
