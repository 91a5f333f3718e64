// The SET-UP A and B displays (figs. 2-5, 2-7 and 2-11).
import {
  BOTTOM_HALF,
  createScreen,
  REVERSE,
  TOP_HALF,
  WIDE,
  writeText,
} from '../../core/screen.ts';
import type { Row, Screen } from '../../core/screen.ts';
import { receiveSpeedOf } from '../ansi/port.ts';
import { drawRuler } from '../ansi/ruler.ts';
import { tabStops } from '../ansi/tabs.ts';
import { rowsFor, SETTINGS, type Settings } from './settings.ts';
import type { SetUp } from './state.ts';

/** A switch shows the place of its setting's value among the two in the settings table. */
const SWITCHES = [
  ['smoothScroll', 'autoRepeat', 'reverseScreen', 'cursor'],
  ['marginBell', 'keyclick', 'mode', 'autoXonXoff'],
  ['characterSet', 'autoWrap', 'newLine', 'interlace'],
  ['receiveParity', 'wpsTerminal', 'localEcho', 'power'],
] as const;

const GROUP_WIDTH = 8;
const FIRST_SWITCH = 2;
const LINE_FEATURES_COLUMN = 46;

export function switchAt(col: number): (typeof SWITCHES)[number][number] | undefined {
  return SWITCHES[Math.floor(col / GROUP_WIDTH)]?.[(col % GROUP_WIDTH) - FIRST_SWITCH];
}

export interface Picture {
  screen: Screen;
  row: number;
  col: number;
}

export function drawMessage(settings: Settings, message: string): Picture {
  const screen = createScreen(rowsFor(settings), settings.columns);
  writeText(screen.rows[0], 0, message);
  return { screen, row: 0, col: message.length };
}

export function drawSetUp(settings: Settings, setUp: SetUp): Picture {
  if (setUp.waiting) return drawMessage(settings, 'Wait');
  const screen = createScreen(rowsFor(settings), settings.columns);
  const heading = (row: number, size: number, text: string, attributes = 0): void => {
    screen.rows[row].size = size;
    writeText(screen.rows[row], 0, text, attributes);
  };
  heading(0, WIDE | TOP_HALF, `SET-UP ${setUp.page}`);
  heading(1, WIDE | BOTTOM_HALF, `SET-UP ${setUp.page}`);
  heading(2, WIDE, 'TO EXIT PRESS "SET-UP"', REVERSE);

  const [cursorRow, lastRow] = screen.rows.slice(-2);
  if (setUp.page === 'A') drawTabs(settings, cursorRow, lastRow);
  else drawSwitches(settings, lastRow);

  const row = screen.rows.length - 2;
  if (setUp.answerback === undefined) return { screen, row, col: setUp.col };
  const entry = `A=${setUp.answerback.replace(/[^ -~]/g, '◆')}`;
  writeText(cursorRow, 0, entry);
  return { screen, row, col: entry.length };
}

function drawTabs(settings: Settings, stops: Row, ruler: Row): void {
  for (const col of tabStops(settings)) writeText(stops, col, 'T');
  drawRuler(ruler, REVERSE);
}

function drawSwitches(settings: Settings, row: Row): void {
  SWITCHES.forEach((names, group) => {
    const bits = names.map((name) => (settings[name] === SETTINGS[name].values[0] ? 0 : 1));
    writeText(row, group * GROUP_WIDTH, String(group + 1));
    writeText(row, group * GROUP_WIDTH + FIRST_SWITCH, bits.join(''), REVERSE);
  });
  const speed = (value: number): string => String(value).padStart(5);
  const speeds = `T=${speed(settings.speed)}   R=${speed(receiveSpeedOf(settings))}`;
  writeText(row, LINE_FEATURES_COLUMN, `P=${settings.dataParity}   ${speeds}`);
}
