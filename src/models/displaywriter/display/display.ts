import type { Display } from '../../../core/display.ts';
import {
  BLINK,
  BOLD,
  clearRow,
  rowText,
  UNDERLINE,
  writeText,
  type Row,
  type Screen,
} from '../../../core/screen.ts';
import { CONTROLS, SUBSTITUTE_SYMBOL, symbolsOf } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import type { View } from '../dialogs/dialog.ts';
import { DIALOGS } from '../dialogs/index.ts';
import { scaleLine } from '../dialogs/margins.ts';
import { currentCursor } from '../history/cursor.ts';
import { codeOf, columnOf, entriesOf, isWrapped, VIEWPORT_ROWS } from '../history/history.ts';
import { layOutAsPrinted, layOutWithCodes, placesWithCodes, symbolCell } from '../history/rows.ts';
import { COLUMNS } from '../settings.ts';
import type { State } from '../state.ts';
import { FONT } from './glyphs.ts';
import {
  firstStatusLine,
  linkDescriptionLine,
  secondStatusLine,
  sessionHeader,
} from './status-lines.ts';

export const TUBE_ROWS = 25;

// The rows of fig. 2, from 0.
const HEADER = 2;
const VIEWPORT = 3;
const SCALE = VIEWPORT + VIEWPORT_ROWS;
const PROMPT = 23;
const MESSAGE = 24;

/** The display's own cursor stays in the viewport, so a prompt draws one. */
const PROMPT_CURSOR = UNDERLINE | BLINK;

interface Place {
  row: number;
  col: number;
}

/** Composes the display in `screen`. */
export function displayOf(context: Context, screen: Screen): Display {
  const { rows } = screen;
  const { state } = context;
  const { dialogs, message } = state;
  const stack = dialogs.stack.map((name) => DIALOGS[name]);
  const views = stack.map((dialog) => dialog.view(context));
  const view = views.findLast(({ lines }) => lines) ?? {};
  const top = views.at(-1);
  const contextField = stack.findLast((dialog) => dialog.contextField !== undefined)?.contextField;
  rows.forEach(clearRow);

  put(rows[0], firstStatusLine(state, contextField ?? 'Communication', view));
  put(rows[1], secondStatusLine(state), UNDERLINE);
  if (state.analysis) put(rows[HEADER], linkDescriptionLine(state));
  else if (!view.lines) put(rows[HEADER], sessionHeader(state), BOLD);
  const inViewport = view.lines ? drawDialog(rows, view) : drawHistory(rows, state);
  if (!view.lines) put(rows[SCALE], scaleLine(state.history.format));

  const prompt = top?.prompt ? `${top.prompt} ${top.cursor ? '' : symbolsOf(dialogs.typed)}` : '';
  put(rows[PROMPT], prompt.slice(1 - COLUMNS), BOLD);
  put(rows[MESSAGE], message, BOLD);
  const isAtPrompt = top !== undefined && !top.cursor;
  if (isAtPrompt) writeText(rows[PROMPT], Math.min(prompt.length, COLUMNS - 1), ' ', PROMPT_CURSOR);
  const status = [0, 1, PROMPT, MESSAGE].map((row) => rowText(rows[row]));
  return {
    screen,
    dataArea: { top: VIEWPORT, rows: VIEWPORT_ROWS },
    cursor: {
      ...inViewport,
      shape: isAtPrompt ? 'none' : 'underline',
      blinks: true,
    },
    status: status.filter((line) => line).join('\n'),
    lockedKeys: state.shiftLock ? ['lock'] : [],
  };
}

/** A document or its name may hold characters that the font lacks. */
function put(row: Row, text: string, attributes = 0): void {
  const shown = text.replace(/[^ -~]/g, (character) =>
    FONT.glyphs.has(character.charCodeAt(0)) ? character : SUBSTITUTE_SYMBOL,
  );
  writeText(row, 0, shown, attributes);
}

function drawDialog(rows: Row[], { title, lines = [], cursor, highlight }: View): Place {
  const heading = title ? [title.padStart((COLUMNS + title.length) >> 1), ''] : [];
  [...heading, ...lines].slice(0, VIEWPORT_ROWS).forEach((line, index) => {
    put(rows[VIEWPORT + index], line, index === (title ? 0 : highlight) ? BOLD : 0);
  });
  return { row: VIEWPORT + (cursor?.row ?? 0), col: cursor?.col ?? 0 };
}

function drawHistory(rows: Row[], { history, cursor, settings }: State): Place {
  const { line, index, top } = currentCursor(history, cursor);
  const { displayCodes } = settings;
  const entries = entriesOf(history, line);
  const places = displayCodes ? placesWithCodes(entries) : Array.from(entries, columnOf);
  const entryPoint = Math.max(history.column, displayCodes ? (places.at(-1) ?? -1) + 1 : 0);
  const col = index < places.length ? places[index] : cursor ? 0 : entryPoint;
  // Displayed codes can push a line past the edge. The viewport then follows the cursor.
  const first = displayCodes ? Math.max(0, col - COLUMNS + 1) : 0;
  for (let row = 0; row < VIEWPORT_ROWS && top + row <= history.line; row++) {
    const { cells } = rows[VIEWPORT + row];
    if (displayCodes) layOutWithCodes(entriesOf(history, top + row), cells, first);
    else layOutAsPrinted(history, top + row, cells);
    rows[VIEWPORT + row].wrapped = isWrapped(history, top + row);
  }
  const place = { row: VIEWPORT + line - top, col: Math.min(col - first, COLUMNS - 1) };
  if (index < entries.length && CONTROLS.has(codeOf(entries[index]))) {
    rows[place.row].cells[place.col] = symbolCell(entries[index]);
  }
  return place;
}
