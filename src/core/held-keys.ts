import type { Timers } from './clock.ts';
import type { Stroke } from './keyboard.ts';
import type { Emulator } from './model.ts';

export interface HeldKeysState {
  /** Keys that are down and have acted, oldest first. The newest is the one that repeats. */
  acted: Stroke[];
  /** Keys that are down beyond the keyboard's rollover. */
  waiting: Stroke[];
}

/** Rollover and auto repeat. */
export class HeldKeys {
  constructor(
    readonly state: HeldKeysState,
    private readonly timers: Timers<'repeat'>,
    private readonly emulator: () => Emulator,
    private readonly deliver: (stroke: Stroke, repeated: boolean) => void,
    private readonly rollover = Infinity,
  ) {}

  press(stroke: Stroke): void {
    this.release(stroke.key);
    if (this.state.acted.length < this.rollover) this.act(stroke);
    else this.state.waiting.push(stroke);
  }

  release(key: string): void {
    const { state } = this;
    // The real keyboard would lose a key that lifts before its turn. Here it and those before it act.
    const turns = state.waiting.findIndex((stroke) => stroke.key === key) + 1;
    for (const stroke of state.waiting.splice(0, turns)) this.act(stroke);

    const index = state.acted.findIndex((stroke) => stroke.key === key);
    if (index < 0) return;
    if (index === state.acted.length - 1) this.timers.stop('repeat');
    state.acted.splice(index, 1);
    this.emulator().release?.(key);
    for (const stroke of state.waiting.splice(0, this.rollover - state.acted.length)) {
      this.act(stroke);
    }
  }

  releaseAll(): void {
    for (const { key } of [...this.state.acted, ...this.state.waiting]) this.release(key);
  }

  repeatDue(): void {
    const stroke = this.state.acted.at(-1);
    const repeat = stroke && this.emulator().repeatOf(stroke);
    if (!repeat) return;
    this.timers.start('repeat', repeat.interval);
    this.deliver(stroke, true);
  }

  private act(stroke: Stroke): void {
    this.state.acted.push(stroke);
    const repeat = this.emulator().repeatOf(stroke);
    if (repeat) this.timers.start('repeat', repeat.delay);
    else this.timers.stop('repeat');
    this.deliver(stroke, false);
  }
}
