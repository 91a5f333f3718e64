import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Display } from '../../core/display.ts';
import type { Look } from '../../core/look.ts';
import { preferences } from '../../session/preferences.ts';
import { emit } from '../kit/events.ts';
import { watch } from '../kit/watch.ts';
import type { RenderOptions } from './atlas.ts';
import { FloodDetector } from './flood.ts';
import { Renderer } from './renderer.ts';
import { syncText } from './text-layer.ts';

export interface ScreenSource {
  display(): Display;
  look(): Look;
  /** On the terminal's clock. */
  now(): number;
  onChange(listener: () => void): () => void;
}

/** Half of a blink. */
const BLINK_MS = 533;
/** How far the picture may differ from the tube's aspect ratio, to have cells of whole pixels. */
const MAX_STRETCH = 1.3;

const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');
const MORE_CONTRAST = matchMedia('(prefers-contrast: more)');

/**
 * Draws a terminal's picture as large as fits, at the device's own pixels.
 * @fires drawn - After each frame, with the `Display`.
 */
export class ScreenElement extends LitElement {
  static override styles = css`
    :host {
      display: block;
      position: relative;
      contain: strict;
      overflow-clip-margin: 24px;
    }
    .picture {
      position: absolute;
    }
    canvas,
    .text {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
    canvas {
      image-rendering: pixelated;
    }
    .glow {
      /* The contrast turns the bare glass black, so that only lit phosphor adds light. */
      filter: contrast(1.2) blur(calc(var(--cell-height) / 4));
      image-rendering: auto;
      mix-blend-mode: screen;
      opacity: 0.5;
    }
    .text {
      /* A drag may start or end a little beside a row. */
      margin: 0 -24px;
      padding: 0 24px;
      color: transparent;
      font: calc(var(--cell-width) * 1.6) / var(--cell-height) monospace;
      letter-spacing: calc(var(--cell-width) - 1ch);
      white-space: pre;
      text-rendering: optimizeSpeed;
      contain: strict;
      cursor: text;
      forced-color-adjust: none;
      -webkit-user-select: text;
      user-select: text;
    }
    .text div {
      height: var(--cell-height);
    }
    .text .wide {
      letter-spacing: calc(2 * var(--cell-width) - 1ch);
    }
    .text ::selection {
      background: rgb(240 181 82 / 45%);
      color: transparent;
    }
  `;

  @property({ attribute: false }) source: ScreenSource | undefined;

  private renderer: Renderer | undefined;
  private frame = 0;
  private delayTimer: ReturnType<typeof setTimeout> | undefined;
  private blinkTimer: ReturnType<typeof setTimeout> | undefined;
  /** The cursor's blink restarts whenever it moves. */
  private cursor = { row: -1, col: -1, since: 0 };
  private readonly flood = new FloodDetector();
  private box: DOMRect | undefined;

  constructor() {
    super();
    watch(this, () => preferences);
    watch(
      this,
      () => this.source,
      (source) => this.subscribe(source),
    );
  }

  /** Where the picture is on the page. */
  get pictureBox(): DOMRect {
    return this.find('canvas').getBoundingClientRect();
  }

  override render(): TemplateResult {
    return html`<div class="picture">
      <canvas aria-hidden="true"></canvas>
      ${preferences.values.glow ? html`<canvas class="glow" width="480" height="300" aria-hidden="true"></canvas>` : ''}
      <div class="text" role="log" aria-label="Screen"></div>
    </div>`;
  }

  override updated(): void {
    this.drawSoon();
  }

  private subscribe(source: ScreenSource): () => void {
    const ended = new AbortController();
    const measureAgain = (): void => {
      this.box = undefined;
      this.drawSoon();
    };
    const sizes = new ResizeObserver(measureAgain);
    sizes.observe(this);
    // Zooming, or a move to another display, changes the pixel ratio.
    addEventListener('resize', measureAgain, { signal: ended.signal });
    const stop = source.onChange(() => this.drawSoon());
    return () => {
      stop();
      ended.abort();
      sizes.disconnect();
      clearTimeout(this.blinkTimer);
      cancelAnimationFrame(this.frame);
      clearTimeout(this.delayTimer);
      this.frame = 0;
      this.delayTimer = undefined;
    };
  }

  /** A hidden page gets no frames, so it neither draws nor blinks. */
  private drawSoon(): void {
    if (this.frame || this.delayTimer) return;
    const delay = this.flood.delay(performance.now());
    if (delay <= 0) return void (this.frame = requestAnimationFrame(() => this.draw()));
    this.delayTimer = setTimeout(() => {
      this.delayTimer = undefined;
      this.drawSoon();
    }, delay);
  }

  private draw(): void {
    this.frame = 0;
    clearTimeout(this.blinkTimer);
    const { source } = this;
    if (!source || !this.hasUpdated) return;
    const display = source.display();
    const renderer = this.rendererFor(source.look(), display);
    if (!renderer) return;

    const now = performance.now();
    const isFlooded = this.flood.isFlooded(now) && !display.smoothScroll;
    if (isFlooded && this.flood.isTextDue(now)) {
      this.showText(display, now);
      return this.drawSoon();
    }
    const { cursor, smoothScroll } = display;
    if (cursor.row !== this.cursor.row || cursor.col !== this.cursor.col) {
      this.cursor = { row: cursor.row, col: cursor.col, since: now };
    }
    const reducesMotion = REDUCED_MOTION.matches;
    const cursorBlinks = cursor.blinks && cursor.shape !== 'none' && !reducesMotion;
    const isOn = (since: number): boolean => (now - since) % (2 * BLINK_MS) < BLINK_MS;
    const untilFlip = (since: number): number => BLINK_MS - ((now - since) % BLINK_MS);
    const scrollProgress =
      smoothScroll && !reducesMotion
        ? (source.now() - smoothScroll.startedAt) / smoothScroll.duration
        : 1;

    const rows = renderer.draw(
      display,
      { cursorOn: !cursorBlinks || isOn(this.cursor.since), textOn: isOn(0) },
      scrollProgress,
      isFlooded ? this.flood.deadline(now) : Infinity,
    );
    if (preferences.values.glow) this.drawGlow();
    if (!smoothScroll && this.flood.noteFrame(now, rows, renderer.isUnfinished) && isFlooded)
      this.drawSoon();
    else this.showText(display, now);
    emit(this, 'drawn', display);

    const wait = Math.min(
      cursorBlinks ? untilFlip(this.cursor.since) : Infinity,
      renderer.hasBlinkingText ? untilFlip(0) : Infinity,
    );
    if (scrollProgress < 1) this.drawSoon();
    else if (wait < Infinity) this.blinkTimer = setTimeout(() => this.drawSoon(), wait + 1);
  }

  /** A small copy of the picture, which the style blurs and adds to it. */
  private drawGlow(): void {
    const glow = this.renderRoot.querySelector<HTMLCanvasElement>('.glow')?.getContext('2d');
    glow?.drawImage(
      this.find<HTMLCanvasElement>('canvas'),
      0,
      0,
      glow.canvas.width,
      glow.canvas.height,
    );
  }

  private showText(display: Display, now: number): void {
    this.flood.noteText(now);
    syncText(this.find('.text'), display);
  }

  private rendererFor(look: Look, display: Display): Renderer | undefined {
    const isMeasured = this.box !== undefined;
    const box = (this.box ??= this.getBoundingClientRect());
    const { cols } = display.screen;
    const { rows, aspect } = look.tube;
    // Layout rounds a box that was cut to whole pixels, and may leave it a fraction of a pixel short.
    const [width, height] = [box.width, box.height].map((size) => size * devicePixelRatio + 0.5);
    const cellWidth = Math.floor(Math.min(width, height * aspect * MAX_STRETCH) / cols);
    const cellHeight = Math.floor(Math.min(height, (width / aspect) * MAX_STRETCH) / rows);
    if (cellWidth < 1 || cellHeight < 1) return undefined;

    const options: RenderOptions = {
      look,
      cellWidth,
      cellHeight,
      reversed: display.reversed ?? false,
      brightness: display.brightness ?? 1,
      contrast: (display.contrast ?? look.contrast) / (MORE_CONTRAST.matches ? 2 : 1),
      interlaced: display.interlaced ?? false,
      scanLines: preferences.values.scanLines,
    };
    const old = this.renderer;
    const names = Object.keys(options) as (keyof RenderOptions)[];
    if (old?.cols !== cols || names.some((name) => old.options[name] !== options[name])) {
      this.renderer = new Renderer(this.find('canvas'), options, cols);
    }
    if (!isMeasured || old !== this.renderer) this.place(box, options, cols);
    return this.renderer;
  }

  /** Centred, with its edges on device pixels, so that the browser does not resample it. */
  private place(box: DOMRect, { look, cellWidth, cellHeight }: RenderOptions, cols: number): void {
    const ratio = devicePixelRatio;
    const [width, height] = [(cellWidth * cols) / ratio, (cellHeight * look.tube.rows) / ratio];
    // Some browsers round a box to CSS pixels, so where they can, its edges lie on both kinds.
    const step = [1, 2, 4].find((pixels) => Number.isInteger(pixels * ratio)) ?? 1 / ratio;
    const offset = (start: number, spare: number): number =>
      Math.round((start + spare / 2) / step) * step - start;
    this.find('.picture').style.cssText = `
      left: ${offset(box.left, box.width - width)}px; width: ${width}px;
      top: ${offset(box.top, box.height - height)}px; height: ${height}px;
      --cell-width: ${cellWidth / ratio}px; --cell-height: ${cellHeight / ratio}px`;
  }

  private find<Part extends HTMLElement>(selector: string): Part {
    return this.renderRoot.querySelector(selector) as Part;
  }
}

customElements.define('kc-screen', ScreenElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-screen': ScreenElement;
  }
  interface HTMLElementEventMap {
    drawn: CustomEvent<Display>;
  }
}
