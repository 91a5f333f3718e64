import { scenario } from '../../support/scenario.ts';

export const [XON, XOFF, RS, ETX] = ['\x11', '\x13', '\x1e', '\x03'];

export const ANSI = ['qvt103', 'vt131', 'vt100'];
export const EDITING = ['qvt103', 'vt131'];
export const EVERY = [...ANSI, 'vt52'];

/** Makes one case for each of these emulations. `steps` gets a scenario and the emulation. */
export const inEach =
  (emulations) =>
  (name, manual, steps, set = {}) =>
    emulations.map((emulation) =>
      steps(scenario(`${emulation}: ${name}`, manual, { ...set, emulation }), emulation),
    );

export const at = (row, col) => ({ cursor: { row, col } });
export const cell = (row, col, parts) => ({ cell: { row, col, ...parts } });
export const numbered = (count) => Array.from({ length: count }, (_, i) => i + 1).join('\r\n');
export const times = (count, key) => Array(count).fill(key);

export const SET_UP = 'ctrl+shift+set-up';

/** The keys that lead to a field of a set, counted from 1 among those that can be entered. */
export const toField = (set, field) => [
  SET_UP,
  ...times(set + 1, 'down'),
  ...times(field - 1, 'right'),
];

export const bold = (text) => `\x1b[1m${text}\x1b[m`;
export const underlined = (text) => `\x1b[4m${text}\x1b[m`;

/** Bold is protected and edit mode is on. */
export const FORM_MODE = '\x1b[1}\x1b[?10h';
