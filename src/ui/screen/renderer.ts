import type { Display, SmoothScroll } from '../../core/display.ts';
import {
  BLINK,
  CHARACTER,
  CONTINUES,
  createRow,
  HIDDEN,
  MODELS_OWN,
  PROTECTED,
  REVERSE,
  UNDERLINE,
  widthOf,
} from '../../core/screen.ts';
import type { Row } from '../../core/screen.ts';
import { Atlas, type RenderOptions } from './atlas.ts';

/** Which half of their blink the cursor and the blinking text are in. */
export interface Blink {
  cursorOn: boolean;
  textOn: boolean;
}

/** Keeps a canvas showing a display. It finds the rows that changed, and draws only those. */
export class Renderer {
  /** Whether the last picture had text that blinks. */
  hasBlinkingText = false;
  /** Whether the time ran out before the last picture was whole. */
  isUnfinished = false;

  private readonly atlas: Atlas;
  private readonly context: CanvasRenderingContext2D;
  /** One row taller than the tube: the last is for the row that a smooth scroll takes away. */
  private readonly image: ImageData;
  private readonly pixels: Uint32Array;
  /** The tiles that each row of the image holds. */
  private readonly drawn: Uint32Array[][];
  private readonly blankRow: Row;
  private lastScroll: SmoothScroll | undefined;
  private firstRow = 0;

  constructor(
    canvas: HTMLCanvasElement,
    readonly options: RenderOptions,
    readonly cols: number,
  ) {
    const { cellWidth, cellHeight, look } = options;
    canvas.width = cols * cellWidth;
    canvas.height = look.tube.rows * cellHeight;
    this.atlas = new Atlas(options);
    this.context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
    this.image = new ImageData(canvas.width, canvas.height + cellHeight);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.blankRow = createRow(cols);
    // Most of a first picture is blank, and filling is far quicker than stamping and copying it.
    const blank = this.atlas.tile(0, 0, undefined, false);
    const isPlain = blank.every((pixel) => pixel === blank[0]);
    this.pixels.fill(blank[0]);
    this.context.fillStyle = `rgb(${this.image.data.subarray(0, 3)})`;
    this.context.fillRect(0, 0, canvas.width, canvas.height);
    this.drawn = Array.from({ length: look.tube.rows + 1 }, (_, y) =>
      isPlain && y !== look.divider?.aboveRow ? Array(cols).fill(blank) : [],
    );
  }

  /**
   * `progress` is how far a smooth scroll has come, from 0 to 1. It stops at `deadline`, on the page's
   * clock, and the next call starts where it stopped. Returns how many rows it drew.
   */
  draw(display: Display, blink: Blink, progress: number, deadline = Infinity): number {
    const { look, cellHeight } = this.options;
    const scroll = progress < 1 ? display.smoothScroll : undefined;
    const isIn = (region: SmoothScroll | undefined, y: number): boolean =>
      region !== undefined && y >= region.top && y <= region.bottom;

    this.hasBlinkingText = this.isUnfinished = false;
    let drawn = 0;
    for (let done = 0; done < look.tube.rows; done++) {
      const y = (this.firstRow + done) % look.tube.rows;
      if (drawn > 0 && !this.lastScroll && performance.now() > deadline) {
        [this.firstRow, this.isUnfinished] = [y, true];
        return drawn;
      }
      const changed = this.paintRow(y, display.screen.rows[y] ?? this.blankRow, display, blink);
      if (isIn(scroll, y) || !(changed || isIn(this.lastScroll, y))) continue;
      this.show(y * cellHeight, cellHeight, 0);
      drawn++;
      if (y === look.divider?.aboveRow) this.drawDivider(y, look.divider.rgb);
    }
    if (scroll) this.showSmoothScroll(scroll, progress, display, blink);
    this.lastScroll = scroll;
    return drawn;
  }

  private showSmoothScroll(
    scroll: SmoothScroll,
    progress: number,
    display: Display,
    blink: Blink,
  ): void {
    const { look, cellHeight } = this.options;
    const extraRowTop = look.tube.rows * cellHeight;
    const scans = look.font.height;
    // The picture moves by whole scan lines, as the real one did.
    const remaining = Math.round((1 - Math.floor(progress * scans) / scans) * cellHeight);
    const [top, bottom] = [scroll.top * cellHeight, (scroll.bottom + 1) * cellHeight];
    this.paintRow(look.tube.rows, scroll.leaving, display, blink);
    if (scroll.direction === 'up') {
      this.show(top, bottom - top - remaining, remaining);
      this.show(
        extraRowTop + cellHeight - remaining,
        remaining,
        top - (extraRowTop + cellHeight - remaining),
      );
    } else {
      this.show(top + remaining, bottom - top - remaining, -remaining);
      this.show(extraRowTop, remaining, bottom - remaining - extraRowTop);
    }
  }

  /** Copies lines of the image to the canvas, `shift` pixels lower. */
  private show(top: number, height: number, shift: number): void {
    this.context.putImageData(this.image, 0, shift, 0, top, this.image.width, height);
  }

  private drawDivider(y: number, rgb: string): void {
    const { look, cellHeight, brightness } = this.options;
    this.context.globalAlpha = brightness;
    this.context.fillStyle = rgb;
    this.context.fillRect(
      0,
      y * cellHeight,
      this.image.width,
      Math.ceil(cellHeight / look.font.height),
    );
  }

  /** True if any of its pixels changed. */
  private paintRow(y: number, row: Row, { cursor, loadedGlyphs }: Display, blink: Blink): boolean {
    const { glyphs } = this.options.look.font;
    const drawn = this.drawn[y];
    const width = widthOf(row);
    const hasCursor = cursor.row === (row.size & CONTINUES ? y - 1 : y);
    const cursorCol = hasCursor && blink.cursorOn ? cursor.col : -1;
    if (drawn.length !== width) drawn.length = 0;
    let changed = false;
    for (let col = 0; col < width; col++) {
      let cell = row.cells[col];
      if (cell & BLINK) this.hasBlinkingText = true;
      if (cell & HIDDEN) cell &= ~CHARACTER;
      if (cell & BLINK && !blink.textOn) cell &= ~(CHARACTER | UNDERLINE);
      if (col === cursorCol && cursor.shape === 'block') cell ^= REVERSE;
      const code = cell & CHARACTER;
      const tile = this.atlas.tile(
        cell & ~(BLINK | HIDDEN | PROTECTED | MODELS_OWN),
        row.size & ~CONTINUES,
        loadedGlyphs?.get(code) ?? glyphs.get(code),
        col === cursorCol && cursor.shape === 'underline',
      );
      if (tile === drawn[col]) continue;
      this.stamp((drawn[col] = tile), y, col);
      changed = true;
    }
    return changed;
  }

  private stamp(tile: Uint32Array, y: number, col: number): void {
    const { pixels } = this;
    const { cellHeight } = this.options;
    const width = tile.length / cellHeight;
    const stride = this.image.width;
    for (
      let from = 0, to = y * cellHeight * stride + col * width;
      from < tile.length;
      to += stride
    ) {
      for (let x = 0; x < width; x++) pixels[to + x] = tile[from++];
    }
  }
}
