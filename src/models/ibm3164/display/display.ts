import { clamp } from '../../../core/bytes.ts';
import type { Cursor, Display } from '../../../core/display.ts';
import {
  BOTTOM_HALF,
  CHARACTER,
  clearRow,
  CONTINUES,
  rowText,
  type Screen,
} from '../../../core/screen.ts';
import { rowOf } from '../../ibm/page.ts';
import { pageOf, type Context } from '../context.ts';
import { paintIbm3101 } from '../ibm3101-mode.ts';
import { DEAD_KEYS } from '../keyboard/dead-keys.ts';
import { menuFor } from '../menus/menu.ts';
import { positionOf, scaleOf } from '../page/geometry.ts';
import { SCREEN_ROWS, shownPage } from '../page/viewports.ts';
import { paintRow } from './painting.ts';
import {
  CURSOR_ADDRESS,
  drawStatusLine,
  nativeIndications,
  type Indications,
} from './status-line.ts';
import { drawTestPattern } from './test-pattern.ts';

/** What painting the data area yields: the cursor's place, and the facts for the status line. */
export interface PaintResult {
  row: number;
  col: number;
  indications: Indications;
}

function paintViewports(context: Context, screen: Screen): PaintResult {
  const { state } = context;
  const page = pageOf(context);
  for (const shown of state.layout.partitions.map(shownPage)) {
    const { top, left, rows } = shown.viewport;
    for (let row = 0; row < rows; row++) {
      const target = screen.rows[top + row];
      paintRow(state, shown, shown.window.top + row, target, left);
      if (row > 0 && target.size & BOTTOM_HALF) target.size |= CONTINUES;
    }
  }
  const { viewport, window, cursor } = page;
  const scale = scaleOf(page, rowOf(page, cursor));
  const inWindow = positionOf(page, cursor) / scale - Math.floor(window.left / scale);
  const row = viewport.top + clamp(rowOf(page, cursor) - window.top, 0, viewport.rows - 1);
  const col = viewport.left + clamp(inWindow, 0, viewport.cols / scale - 1);
  if (state.shifts.deadKey) {
    const { cells } = screen.rows[row];
    cells[col] = (cells[col] & ~CHARACTER) | DEAD_KEYS[state.shifts.deadKey].charCodeAt(0);
  }
  return { row, col, indications: nativeIndications(context) };
}

export function displayOf(context: Context, screen: Screen): Display {
  const { state, ibm3101 } = context;
  const { settings, menu } = state;
  screen.rows.forEach(clearRow);
  const { indications, ...position } = ibm3101.emulator
    ? paintIbm3101(ibm3101.emulator, screen)
    : paintViewports(context, screen);
  drawStatusLine(state, indications, screen.rows[SCREEN_ROWS]);
  if (settings.testMode) drawTestPattern(screen);
  const inMenu = menu && menuFor(menu).draw(settings, menu, screen);
  const isHidden = settings.testMode || (menu && !inMenu);
  const form = settings.cursor.endsWith('block') ? 'block' : 'underline';
  const cursor: Cursor = {
    ...(inMenu ?? position),
    shape: isHidden ? 'none' : form,
    blinks: settings.cursor.startsWith('blinking'),
  };
  const status = rowText(screen.rows[SCREEN_ROWS]);
  return {
    screen,
    dataArea: { top: 0, rows: SCREEN_ROWS },
    cursor,
    status,
    announcement: status.replace(CURSOR_ADDRESS, ''),
    lamps: state.isLampOut ? [] : ['LOGIC'],
    lockedKeys: state.capsLock ? ['caps-lock'] : [],
    brightness: state.dark || state.pause?.cause === 'self-test' ? 0 : settings.brightness / 10,
    smoothScroll: state.pause?.smoothScroll,
    loadedGlyphs: state.loadedGlyphs,
  };
}
