import type { Look } from '../../../core/look.ts';
import { TUBE_ROWS } from './display.ts';
import { FONT } from './glyphs.ts';

const GREEN = { name: 'green', rgb: '#5cf78e' };
const PEARL_CAP = { cap: '#eeeadf', legend: '#25231f' };

export const LOOK: Look = {
  font: FONT,
  tube: { rows: TUBE_ROWS, aspect: 1.45 },
  // The second is for superscripts, and the third for subscripts.
  inks: [GREEN, { ...GREEN, rise: 3 }, { ...GREEN, rise: -2 }],
  papers: [{ name: 'black', rgb: '#06110a' }],
  contrast: 0.2,
  housing: { shell: '#e6e1d3', bezel: '#2b2a27', badge: 'Displaywriter', badgeColor: '#3a3833' },
  keyboard: {
    plate: '#cfc9b9',
    plateLegend: '#173a6b',
    caps: { normal: PEARL_CAP, function: PEARL_CAP },
  },
  sounds: {
    click: { hertz: 1300, ms: 14, wave: 'square', noise: 0.75 },
    bell: { hertz: 1000, ms: 140, wave: 'square', noise: 0 },
  },
};
