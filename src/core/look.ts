import type { Font } from './font.ts';

export interface Color {
  /** The manual's name for it, in lower case. */
  name: string;
  /** `#rrggbb`. */
  rgb: string;
  /** For superscripts and subscripts: this ink draws so many dots higher, or lower if negative. */
  rise?: number;
}

export interface CapColors {
  cap: string;
  legend: string;
}

/** A tone that dies away, with some noise mixed in for a click. */
export interface Sound {
  hertz: number;
  ms: number;
  wave: 'sine' | 'square' | 'triangle';
  /** From 0 to 1. */
  noise: number;
}

/** How a model looks and sounds. The UI draws this and knows nothing else of the model. */
export interface Look {
  font: Font;
  /** The tube's full count of rows, and the width of the picture over its height. */
  tube: { rows: number; aspect: number };
  /** A cell's ink and paper index these. Entry 0 of each is the default. */
  inks: readonly Color[];
  papers: readonly Color[];
  /** How much dimmer than bold the other text is, from 0 to 1. */
  contrast: number;
  /** The underline cursor's colour, where it is not the ink of its cell. */
  cursorInk?: Color;
  /** A thin rule along the top of a row, which counts from 0. */
  divider?: { aboveRow: number; rgb: string };
  /** CSS colours, and the words on the front. */
  housing: { shell: string; bezel: string; badge: string; badgeColor: string };
  keyboard: {
    /** The plate between the keys, and what is printed on it. */
    plate: string;
    plateLegend: string;
    /** By `Key.tone`. */
    caps: { normal: CapColors; function: CapColors };
    lamp?: string;
  };
  sounds: { click: Sound; bell: Sound };
}
