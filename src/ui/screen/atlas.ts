import type { Display } from '../../core/display.ts';
import type { Glyph } from '../../core/font.ts';
import type { Color, Look } from '../../core/look.ts';
import * as cells from '../../core/screen.ts';
import { channelsOf } from '../colors.ts';

/** All that decides a cell's pixels, besides the cell itself. */
export interface RenderOptions {
  look: Look;
  /** In device pixels. They are whole, so a character has the same pixels wherever it stands. */
  cellWidth: number;
  cellHeight: number;
  reversed: boolean;
  brightness: number;
  contrast: number;
  interlaced: boolean;
  scanLines: boolean;
}

/** Bounds the memory that a host can take by using every mix of character and attributes. */
const MAX_TILES = 4096;

/** The fraction of a scan line's pitch that is lit: by default, and with the Scan lines preference. */
const BEAM = 0.8;
const NARROW_BEAM = 0.58;
/** With fewer pixels to a scan line, its gap would show as stripes of uneven weight. */
const MIN_PITCH_FOR_GAPS = 2.4;
/** A part-lit pixel of phosphor looks brighter than its share. */
const GAMMA = 0.75;
/** A light background at full beam would dazzle. */
const REVERSE_VIDEO_LEVEL = 0.82;
const BRIGHTEST_SHADE = 63;

/** The pixels of each cell that has been shown, as RGBA words, a row of pixels after another. */
export class Atlas {
  private readonly tiles = new Map<number, { pixels: Uint32Array; glyph: Glyph | undefined }>();
  private readonly shades = new Map<number, Uint32Array>();
  private readonly background: number[];

  constructor(readonly options: RenderOptions) {
    this.background = channels(options.look.papers[0]);
  }

  /** `cursor` asks for the underline cursor. Bit 30 of a cell is free to tell the two apart. */
  tile(cell: number, size: number, glyph: Glyph | undefined, cursor: boolean): Uint32Array {
    const key = (cell | (cursor ? 1 << 30 : 0)) * 8 + size;
    let tile = this.tiles.get(key);
    if (!tile || tile.glyph !== glyph) {
      if (this.tiles.size >= MAX_TILES) this.tiles.clear();
      this.tiles.set(key, (tile = { glyph, pixels: this.paint(cell, size, glyph, cursor) }));
    }
    return tile.pixels;
  }

  private paint(
    cell: number,
    size: number,
    glyph: Glyph | undefined,
    cursor: boolean,
  ): Uint32Array {
    const { look, cellWidth, cellHeight, scanLines, interlaced } = this.options;
    const { font } = look;
    const ink = look.inks[cells.inkOf(cell)] ?? look.inks[0];
    const isReversed = ((cell & cells.REVERSE) !== 0) !== this.options.reversed;
    const width = size & cells.WIDE ? cellWidth * 2 : cellWidth;

    const dots = dotRows(look, ink, cell, glyph, cursor);
    const half = font.height / 2;
    const firstScan = size & cells.BOTTOM_HALF ? half : 0;
    const scansPerDot = size & (cells.TOP_HALF | cells.BOTTOM_HALF) ? 2 : 1;
    const pitch = cellHeight / font.height;
    const isSolid = interlaced || (!scanLines && (isReversed || pitch < MIN_PITCH_FOR_GAPS));
    const beam = isSolid ? 1 : scanLines ? NARROW_BEAM : BEAM;
    // In reverse video the dots are stretched less, or the gaps in a letter would close up.
    const stretch = (isReversed ? font.stretch / 2 : font.stretch) / (size & cells.WIDE ? 2 : 1);

    const light = new Float32Array(width * cellHeight);
    const cursorLines = new Set<number>();
    for (let scan = 0; scan < font.height; scan++) {
      const dotRow = Math.floor(firstScan + scan / scansPerDot);
      const across = coverage(dots[dotRow], font.width, stretch, width);
      const top = (scan + (1 - beam) / 2) * pitch;
      const bottom = top + beam * pitch;
      for (let y = Math.floor(top); y < Math.min(bottom, cellHeight); y++) {
        const share = overlap(y, top, bottom);
        if (cursor && dotRow === font.underlineRow) cursorLines.add(y);
        for (let x = 0; x < width; x++) {
          light[y * width + x] += share * (isReversed ? 1 - across[x] : across[x]);
        }
      }
    }

    const shades = this.shadesOf(cell, isReversed);
    const pixels = new Uint32Array(light.length);
    for (let at = 0; at < light.length; at++) {
      pixels[at] = shades[Math.round(Math.min(light[at], 1) * BRIGHTEST_SHADE)];
    }
    if (look.cursorInk) {
      const pixel = this.pixelOf(channels(look.cursorInk));
      for (const y of cursorLines) pixels.fill(pixel, y * width, (y + 1) * width);
    }
    return pixels;
  }

  /** The pixel for each amount of light. Colours cost the most, so all glyphs share them. */
  private shadesOf(cell: number, isReversed: boolean): Uint32Array {
    const { look, contrast } = this.options;
    const key = cell & ~(cells.CHARACTER | cells.UNDERLINE);
    let shades = this.shades.get(key);
    if (!shades) {
      const from = channels(look.papers[cells.paperOf(cell)] ?? look.papers[0]);
      const to = channels(look.inks[cells.inkOf(cell)] ?? look.inks[0]);
      const level = (cell & cells.BOLD ? 1 : 1 - contrast) * (isReversed ? REVERSE_VIDEO_LEVEL : 1);
      shades = Uint32Array.from({ length: BRIGHTEST_SHADE + 1 }, (_, shade) => {
        const lit = level * (shade / BRIGHTEST_SHADE) ** (isReversed ? 1 : GAMMA);
        return this.pixelOf(from.map((dark, i) => dark + (to[i] - dark) * lit));
      });
      this.shades.set(key, shades);
    }
    return shades;
  }

  private pixelOf(color: number[]): number {
    const { brightness } = this.options;
    const [r, g, b] = this.background.map((dark, i) =>
      Math.round(dark + (color[i] - dark) * brightness),
    );
    return 0xff000000 | (b << 16) | (g << 8) | r;
  }
}

function dotRows(
  { font }: Look,
  ink: Color,
  cell: number,
  glyph: Glyph | undefined,
  cursor: boolean,
): number[] {
  const rule = (1 << font.width) - 1;
  const rows = Array.from({ length: font.height }, (_, row) => glyph?.[row + (ink.rise ?? 0)] ?? 0);
  if (cell & cells.UNDERLINE) rows[font.underlineRow] = rule;
  if (cursor) rows[font.underlineRow] = cell & cells.UNDERLINE ? 0 : rule;
  return rows;
}

/** How much of each pixel a row of dots lights. */
function coverage(dots: number, count: number, stretch: number, width: number): Float32Array {
  const lit = new Float32Array(width);
  const scale = width / count;
  for (let dot = 0; dot < count; dot++) {
    if (!(dots & (1 << dot))) continue;
    const left = dot * scale;
    const right = (dot + 1 + (dots & (2 << dot) ? 0 : stretch)) * scale;
    for (let x = Math.floor(left); x < Math.min(right, width); x++) {
      lit[x] = Math.min(1, lit[x] + overlap(x, left, right));
    }
  }
  return lit;
}

const overlap = (pixel: number, from: number, to: number): number =>
  Math.min(pixel + 1, to) - Math.max(pixel, from);

const channels = ({ rgb }: Color): number[] => channelsOf(rgb);

/** The colour of a blank cell in reverse video, which the rest of the glass then has too. */
export function reversedGlass(
  { papers, inks, contrast }: Look,
  display: Display,
): string | undefined {
  if (!display.reversed) return undefined;
  const level =
    (1 - (display.contrast ?? contrast)) * REVERSE_VIDEO_LEVEL * (display.brightness ?? 1);
  const ink = channels(inks[0]);
  return `rgb(${channels(papers[0])
    .map((dark, i) => Math.round(dark + (ink[i] - dark) * level))
    .join(' ')})`;
}
