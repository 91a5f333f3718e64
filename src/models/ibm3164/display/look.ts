import type { Color, Look } from '../../../core/look.ts';
import { BLACK, BLUE, GREEN, WHITE } from '../page/attributes.ts';
import { SCREEN_ROWS } from '../page/viewports.ts';
import { FONT } from './glyphs.ts';

/** In the order of their codes. */
const COLORS: readonly Color[] = [
  { name: 'black', rgb: '#080a0c' },
  { name: 'blue', rgb: '#5c84ff' },
  { name: 'green', rgb: '#35e85a' },
  { name: 'turquoise', rgb: '#4fe6f0' },
  { name: 'red', rgb: '#ff4a3d' },
  { name: 'magenta', rgb: '#f566f0' },
  { name: 'yellow', rgb: '#f7ec4a' },
  { name: 'white', rgb: '#f2f4f6' },
];

/** Thin blue strokes need lifting to be read on black. A whole field of it does not. */
const BLUE_PAPER: Color = { name: 'blue', rgb: '#1c30c4' };

export const LOOK: Look = {
  font: FONT,
  tube: { rows: SCREEN_ROWS + 1, aspect: 1.45 },
  inks: [COLORS[GREEN], ...COLORS.slice(1), COLORS[BLACK]],
  papers: COLORS.with(BLUE, BLUE_PAPER),
  divider: { aboveRow: SCREEN_ROWS, rgb: COLORS[BLUE].rgb },
  cursorInk: COLORS[WHITE],
  contrast: 0,
  housing: { shell: '#e4dfd0', bezel: '#34353a', badge: 'IBM 3164', badgeColor: '#4a4c52' },
  keyboard: {
    plate: '#d6d0bf',
    plateLegend: '#4a4c52',
    caps: {
      normal: { cap: '#f1eee4', legend: '#1f2023' },
      function: { cap: '#bdb8aa', legend: '#1f2023' },
    },
    lamp: '#3ddc64',
  },
  sounds: {
    click: { hertz: 2600, ms: 18, wave: 'triangle', noise: 0.7 },
    bell: { hertz: 2000, ms: 160, wave: 'square', noise: 0 },
  },
};
