import { clamp } from '../../core/bytes.ts';
import type { Cursor, Display, SmoothScroll } from '../../core/display.ts';
import { CHARACTER, PROTECTED, rowText, widthOf, type Row } from '../../core/screen.ts';
import { isProtected, RENDITION } from '../ansi/protection.ts';
import type { Video } from '../ansi/state.ts';
import { protectionOf } from './protection.ts';
import { BRIGHTEST, ROWS, type Settings } from './settings.ts';
import type { State } from './state.ts';
import { drawStatusLine, setUpColumn } from './status-line.ts';

const CURSORS: Readonly<Record<Settings['cursor'], Pick<Cursor, 'shape' | 'blinks'>>> = {
  'blinking-block': { shape: 'block', blinks: true },
  'blinking-underline': { shape: 'underline', blinks: true },
  'steady-underline': { shape: 'underline', blinks: false },
  'steady-block': { shape: 'block', blinks: false },
  none: { shape: 'none', blinks: false },
};

export function displayOf(state: State): Display {
  const { settings, video } = state;
  const protection = protectionOf(settings);
  const shown = ({ cells, ...rest }: Row): Row => ({
    ...rest,
    cells: cells.map(
      (cell) => (cell & (CHARACTER | RENDITION)) | (isProtected(protection, cell) ? PROTECTED : 0),
    ),
  });
  const rows = video.screen.rows.slice(video.windowTop, video.windowTop + ROWS).map(shown);
  const statusLine = drawStatusLine(state);
  const status = rowText(statusLine).trimStart();
  const activeScroll = scrollInWindow(video);
  return {
    screen: { cols: settings.columns, rows: [...rows, statusLine] },
    dataArea: { top: 0, rows: ROWS },
    cursor: cursorOf(state, rows),
    status,
    announcement: state.setUp ? status : status.replace(/COL \d+ */, ''),
    lockedKeys: state.capsLock ? ['caps-lock'] : [],
    reversed: settings.reverseScreen,
    brightness: state.dark || state.setUp?.blinking ? 0 : settings.brightness / BRIGHTEST,
    smoothScroll: activeScroll && { ...activeScroll, leaving: shown(activeScroll.leaving) },
  };
}

function cursorOf(state: State, rows: readonly Row[]): Cursor {
  const { settings, video } = state;
  const col = setUpColumn(state);
  // Set-up cannot be worked without a cursor.
  const style =
    col !== undefined && settings.cursor === 'none' ? 'blinking-block' : settings.cursor;
  if (col !== undefined) return { row: ROWS, col, ...CURSORS[style] };
  const row = clamp(video.row - video.windowTop, 0, ROWS - 1);
  const isHidden = row !== video.row - video.windowTop || state.selfTest !== undefined;
  return {
    row,
    col: Math.min(video.col, widthOf(rows[row]) - 1),
    ...CURSORS[isHidden ? 'none' : style],
  };
}

/** On a long page the region may reach past the window, and then another row leaves the screen. */
function scrollInWindow({ activeScroll, screen, windowTop }: Video): SmoothScroll | undefined {
  if (!activeScroll) return undefined;
  const top = Math.max(activeScroll.top, windowTop);
  const bottom = Math.min(activeScroll.bottom, windowTop + ROWS - 1);
  if (top >= bottom) return undefined;
  const beyond = activeScroll.direction === 'up' ? top - 1 : bottom + 1;
  const leaving =
    beyond >= activeScroll.top && beyond <= activeScroll.bottom
      ? screen.rows[beyond]
      : activeScroll.leaving;
  return { ...activeScroll, top: top - windowTop, bottom: bottom - windowTop, leaving };
}
