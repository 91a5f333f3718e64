import type { Display } from '../../../core/display.ts';
import { CHARACTER, clearRow, writeText, type Screen } from '../../../core/screen.ts';
import type { Context } from '../context.ts';
import { spellKana } from '../keyboard/layouts.ts';
import { isLogicallyLocked } from '../keyboard/locks.ts';
import { COLS, ROWS, type State } from '../state.ts';
import { paintLine } from './painting.ts';
import { informationArea } from './status-line.ts';
import { isLight1On, paintTestDisplay } from './test-mode.ts';

/** With the contrast knob full up, normal text is this much dimmer than highlighted text. */
const MOST_CONTRAST = 0.6;

/** Returns the cursor's address. */
function paintPage(state: State, { rows }: Screen): number {
  for (let line = 0, field = 0; line < ROWS; line++)
    field = paintLine(state, line, field, rows[line]);
  if (state.deadKey) {
    const { accent, at } = state.deadKey;
    const row = rows[Math.floor(at / COLS)];
    writeText(row, at % COLS, accent, row.cells[at % COLS] & ~CHARACTER);
  }
  return state.page.cursor;
}

export function displayOf(context: Context, screen: Screen): Display {
  const { state, lineControl } = context;
  const { settings } = state;
  screen.rows.forEach(clearRow);
  const cursor = (settings.testMode ? paintTestDisplay : paintPage)(state, screen);
  const messages = informationArea(context);
  for (const [col, text] of messages) writeText(screen.rows[ROWS], col, spellKana(text));
  const lights = { POWER: true, 'LIGHT 1': isLight1On(context), 'LIGHT 2': lineControl.hasDsr };
  return {
    screen,
    dataArea: { top: 0, rows: ROWS },
    cursor: {
      row: Math.floor(cursor / COLS),
      col: cursor % COLS,
      shape: 'block',
      blinks: settings.blinkCursor !== isLogicallyLocked(state),
    },
    status: messages.map(([, text]) => text).join(' '),
    lamps: Object.entries(lights).flatMap(([name, isLit]) => (isLit ? name : [])),
    lockedKeys:
      settings.language === 'katakana' ? [state.kanaShift] : state.shiftLock ? ['shift-lock'] : [],
    reversed: settings.reverseVideo,
    brightness: settings.brightness / 10,
    contrast: (settings.contrast / 10) * MOST_CONTRAST,
  };
}
