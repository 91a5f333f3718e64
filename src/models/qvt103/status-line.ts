// Draws the 25th line.
import { createRow, REVERSE, UNDERLINE, writeText, type Row } from '../../core/screen.ts';
import { VISIBLE_CONTROLS } from '../ansi/character-sets.ts';
import { drawRuler } from '../ansi/ruler.ts';
import { tabStops } from '../ansi/tabs.ts';
import {
  changeableFields,
  MAIN_LINE,
  MESSAGE,
  SET_UP_LINES,
  TAB_LINE,
  type Field,
} from './set-up-lines.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';

const WIDEST_GAP = 3;

/** Where each field starts, with the spare columns shared out between them. */
function columnsOf(fields: readonly Field[], cols: number): number[] {
  const used = fields.reduce((sum, { width }) => sum + width, 0);
  const gap = Math.min(WIDEST_GAP, (cols - used) / (fields.length - 1));
  let before = 0;
  return fields.map(({ width }, index) => {
    const start = before + Math.floor(index * gap);
    before += width;
    return start;
  });
}

const visible = (text: string): string =>
  String.fromCharCode(
    ...Array.from(text, (character) => VISIBLE_CONTROLS[character.charCodeAt(0)]),
  );

function drawTabLine(settings: Settings): Row {
  const row = createRow(settings.columns);
  drawRuler(row, UNDERLINE);
  for (const col of tabStops(settings)) if (col < settings.columns) row.cells[col] |= REVERSE;
  return row;
}

export function drawStatusLine(state: State): Row {
  const { settings, setUp } = state;
  if (setUp?.line === TAB_LINE) return drawTabLine(settings);
  const row = createRow(settings.columns);
  const fields = setUp ? SET_UP_LINES[setUp.line] : MAIN_LINE;
  const isWhole = setUp !== undefined || settings.statusLine;
  const video = settings.statusReverse ? REVERSE : 0;
  if (isWhole) row.cells.fill(video);
  columnsOf(fields, settings.columns).forEach((col, index) => {
    const field = fields[index];
    if (!isWhole && !field.showsWhenSuppressed?.(state)) return;
    writeText(row, col, visible(field.text(state)), video | (field.attributes?.(state) ?? 0));
  });
  return row;
}

/** Where the cursor stands on the 25th line, if it does. */
export function setUpColumn(state: State): number | undefined {
  const { setUp, settings } = state;
  if (!setUp) return undefined;
  if (setUp.line === TAB_LINE) return Math.min(setUp.place, settings.columns - 1);
  const fields = SET_UP_LINES[setUp.line];
  const field = changeableFields(setUp.line)[setUp.place];
  const start = columnsOf(fields, settings.columns)[fields.indexOf(field)];
  return field === MESSAGE ? start + field.text(state).length : start;
}
