import { writeText, type Screen } from '../../../core/screen.ts';
import type { Context } from '../context.ts';
import { characterSetOf, controlSymbol, isGraphic } from '../page/character-sets.ts';
import { COLS, ROWS, type State } from '../state.ts';
import { SWITCH_PANEL } from '../switches.ts';

const SWITCH_ROW = 9;
const KEY_ROW = 12;
export const KEY_AREA = (ROWS - KEY_ROW) * COLS;
const CHARACTERS_IN_A_ROW = 32;

/** Milliseconds for which Light 1 is on, and then off. */
const BLINK_TIME = 500;

export const isLight1On = ({ state, ports }: Context): boolean =>
  state.settings.testMode && Math.floor(ports.timers.now / BLINK_TIME) % 2 === 0;

/** The `light` timer marks each change of Light 1, so that it is drawn. */
export function blinkLight1({ state, ports: { timers } }: Context): void {
  if (state.settings.testMode) timers.start('light', BLINK_TIME - (timers.now % BLINK_TIME));
}

const symbolOf = (code: number): string =>
  String.fromCharCode(isGraphic(code) ? code : controlSymbol(code));

/** Adds what a key stands for to the lower half of the test display, which starts over when full. */
export function showKey(state: State, legend: string): void {
  const text = legend.length === 1 ? symbolOf(legend.charCodeAt(0)) : legend;
  state.testKeys = (state.testKeys.length + text.length < KEY_AREA ? state.testKeys : '') + text;
}

/** Every character, the switches on line 10 (5.1.3), and the keys pressed. Returns the cursor. */
export function paintTestDisplay({ settings, testKeys }: State, { rows }: Screen): number {
  const controls = Array.from({ length: 32 }, (_, code) => symbolOf(code));
  const characters = [...controls, ...characterSetOf(settings.language).codes.keys()];
  characters.splice(0x7f, 0, symbolOf(0x7f));
  for (let row = 0; row * CHARACTERS_IN_A_ROW < characters.length; row++) {
    const from = row * CHARACTERS_IN_A_ROW;
    writeText(rows[row], 0, characters.slice(from, from + CHARACTERS_IN_A_ROW).join(' '));
  }
  const groups = SWITCH_PANEL.banks.map(({ switches }) =>
    switches.map((one) => Number(one.isOn(settings))).join(''),
  );
  writeText(rows[SWITCH_ROW], 0, groups.join(' '));
  for (let at = 0; at < testKeys.length; at += COLS)
    writeText(rows[KEY_ROW + at / COLS], 0, testKeys.slice(at));
  return KEY_ROW * COLS + testKeys.length;
}
