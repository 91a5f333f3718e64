import type { Glyph } from './font.ts';
import { rowText, type Row, type Screen } from './screen.ts';

export interface Cursor {
  /** On `Display.screen`, from 0. */
  row: number;
  col: number;
  shape: 'block' | 'underline' | 'none';
  blinks: boolean;
}

/** A smooth scroll under way. The screen already holds its result. */
export interface SmoothScroll {
  top: number;
  bottom: number;
  direction: 'up' | 'down';
  /** The row on its way out. */
  leaving: Row;
  /** On the station's clock. */
  startedAt: number;
  duration: number;
}

/** All that a person can see of a terminal at one moment. Good until the emulator's next event. */
export interface Display {
  /** Every row on the tube, status lines too. */
  screen: Screen;
  /** The rows that are not status lines. */
  dataArea: { top: number; rows: number };
  cursor: Cursor;
  /** The status lines as text, or the names of the lit lamps. */
  status: string;
  /** What a screen reader is told instead, where part of the status changes with every key. */
  announcement?: string;
  /** The names of the lit lamps. */
  lamps?: readonly string[];
  /** The names of the keys that are locked down. */
  lockedKeys?: readonly string[];
  /** Dark characters on a light screen. */
  reversed?: boolean;
  /** From 0 (dark, as under a screen saver) to 1, the default. */
  brightness?: number;
  /** How much dimmer than bold the other text is, from 0 to 1. The default is the look's. */
  contrast?: number;
  /** Twice the scan lines, with no gaps between them. */
  interlaced?: boolean;
  smoothScroll?: SmoothScroll;
  /** Characters loaded by the host, by character code. Give a new glyph a new array. */
  loadedGlyphs?: ReadonlyMap<number, Glyph>;
}

export function dataRows({ screen, dataArea }: Display): Row[] {
  return screen.rows.slice(dataArea.top, dataArea.top + dataArea.rows);
}

export function dataText(display: Display): string[] {
  return dataRows(display).map(rowText);
}
