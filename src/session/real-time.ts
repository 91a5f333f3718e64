import type { Clock } from '../core/clock.ts';

/** After the device has slept, timers are run for at most this long, not for the whole night. */
const MAX_OVERDUE_MS = 2000;

/** Keeps a terminal's clock in step with real time, and sleeps while no timer runs. */
export class RealTime {
  private syncedAt = performance.now();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private timerDue = Infinity;

  constructor(
    private readonly clock: Clock,
    private readonly wake: () => void,
  ) {}

  /** The terminal's time at this moment. */
  now(): number {
    const { state, nextDue } = this.clock;
    return Math.min(state.now + performance.now() - this.syncedAt, nextDue + MAX_OVERDUE_MS);
  }

  advanceToNow(): void {
    const now = this.now();
    this.syncedAt = performance.now();
    this.clock.advanceTo(now);
  }

  schedule(): void {
    const { nextDue } = this.clock;
    if (nextDue === this.timerDue) return;
    this.stop();
    if (nextDue === Infinity) return;
    this.timerDue = nextDue;
    this.timer = setTimeout(
      () => {
        this.timerDue = Infinity;
        this.wake();
      },
      Math.ceil(nextDue - this.now()),
    );
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timerDue = Infinity;
  }
}
