import type { Look } from '../../../core/look.ts';
import { ROWS } from '../state.ts';
import { FONT } from './font.ts';

export const LOOK: Look = {
  font: FONT,
  tube: { rows: ROWS + 1, aspect: 1.42 },
  inks: [{ name: 'green', rgb: '#62ff86' }],
  papers: [{ name: 'black', rgb: '#06110a' }],
  contrast: 0.3,
  housing: { shell: '#ddd7c6', bezel: '#1c1d1c', badge: 'IBM 3101', badgeColor: '#2b2c2b' },
  keyboard: {
    plate: '#262726',
    plateLegend: '#dedacb',
    caps: {
      normal: { cap: '#ece8da', legend: '#1f201f' },
      function: { cap: '#c6c4b9', legend: '#161716' },
    },
    lamp: '#ff5a3c',
  },
  sounds: {
    click: { hertz: 420, ms: 22, wave: 'triangle', noise: 0.7 },
    bell: { hertz: 1900, ms: 180, wave: 'square', noise: 0 },
  },
};
