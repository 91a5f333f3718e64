/** A frame that draws this many rows has scrolled or cleared the screen. */
const BUSY_ROWS = 8;
/** A flood is `FLOOD_FRAMES` such frames, under `FLOOD_GAP_MS` apart. */
const FLOOD_FRAMES = 2;
const FLOOD_GAP_MS = 300;
/** In a flood, a frame follows no sooner than this. Each costs the battery a whole picture. */
const FLOOD_FRAME_MS = 66;
/** Milliseconds of drawing in one frame of a flood. A slow device takes several for a picture. */
const DRAW_BUDGET_MS = 8;
/** The text in the DOM is renewed this often in a flood, which is faster than anyone reads. */
const TEXT_INTERVAL_MS = 500;

/**
 * Detects a flood of output. In one, there are fewer frames, and the canvas and the DOM text are
 * updated in separate ones, since both in one frame would delay the keys.
 */
export class FloodDetector {
  private frames = 0;
  private lastFrameAt = 0;
  private nextFrameAt = 0;
  private textAt = 0;

  isFlooded(now: number): boolean {
    if (now - this.lastFrameAt > FLOOD_GAP_MS) this.frames = 0;
    return this.frames >= FLOOD_FRAMES;
  }

  /** How long the next frame should wait. */
  delay(now: number): number {
    return this.isFlooded(now) ? this.nextFrameAt - now : 0;
  }

  isTextDue(now: number): boolean {
    return now - this.textAt > TEXT_INTERVAL_MS;
  }

  deadline(now: number): number {
    return now + DRAW_BUDGET_MS;
  }

  /** True if this frame counts toward a flood. */
  noteFrame(now: number, rows: number, isUnfinished: boolean): boolean {
    if (rows < BUSY_ROWS && !isUnfinished) return false;
    this.frames++;
    this.lastFrameAt = now;
    this.nextFrameAt = isUnfinished ? now : now + FLOOD_FRAME_MS;
    return true;
  }

  noteText(now: number): void {
    this.textAt = now;
  }
}
