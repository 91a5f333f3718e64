/** A flood is `FLOOD_FRAMES` frames that each draw `FLOOD_ROWS` rows, under `FLOOD_GAP_MS` apart. */
const FLOOD_FRAMES = 4;
const FLOOD_ROWS = 8;
const FLOOD_GAP_MS = 200;

/** Milliseconds of drawing in one frame of a flood. A slow device takes several for a picture. */
const DRAW_BUDGET_MS = 8;
/** The text in the DOM is renewed this often in a flood, which is faster than anyone reads. */
const TEXT_INTERVAL_MS = 400;

/**
 * Detects a flood of output. In one, the canvas and the DOM text are updated in separate frames,
 * since both in one frame would delay the keys.
 */
export class FloodDetector {
  private frames = 0;
  private lastFrameAt = 0;
  private textAt = 0;

  isFlooded(now: number): boolean {
    if (now - this.lastFrameAt > FLOOD_GAP_MS) this.frames = 0;
    return this.frames >= FLOOD_FRAMES;
  }

  isTextDue(now: number): boolean {
    return now - this.textAt > TEXT_INTERVAL_MS;
  }

  deadline(now: number): number {
    return now + DRAW_BUDGET_MS;
  }

  /** True if this frame counts toward a flood. */
  noteFrame(now: number, rows: number, isUnfinished: boolean): boolean {
    if (rows < FLOOD_ROWS && !isUnfinished) return false;
    this.frames++;
    this.lastFrameAt = now;
    return true;
  }

  noteText(now: number): void {
    this.textAt = now;
  }
}
