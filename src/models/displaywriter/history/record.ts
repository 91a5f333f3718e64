import { createRow } from '../../../core/screen.ts';
import { CONTROLS, SUB, SYLLABLE_HYPHEN } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { COLUMNS } from '../settings.ts';
import { addCode, isWrapped, removeLastCode, VIEWPORT_ROWS, type Direction } from './history.ts';
import { layOutAsPrinted } from './rows.ts';

/** Enters a code of the session in the history. A trace keeps its own account instead. */
export function record(context: Context, code: string, from: Direction): void {
  const { discipline, trace } = context.state;
  discipline.afterReturn = false;
  if (trace) return;
  const isSuppressed =
    discipline.bypass && (code === SYLLABLE_HYPHEN || (code !== ' ' && !CONTROLS.has(code)));
  addToHistory(context, isSuppressed ? SUB : code, from);
}

/** Adds a code to the history, and to the Session History document if one is being stored. */
export function addToHistory(context: Context, code: string, from: Direction): void {
  const { history, historyStore } = context.state;
  const before = history.line;
  addCode(history, code, from);
  for (let line = before + 1; line <= history.line; line++)
    scrollOff(context, line - VIEWPORT_ROWS);
  if (historyStore) historyStore.waiting += code;
}

/** Takes back the last code of the line being entered. False if there is none to take. */
export function eraseLastCode({
  state: { history, historyStore, trace },
  ports,
}: Context): boolean {
  const code = trace ? undefined : removeLastCode(history);
  if (code === undefined || !historyStore) return code !== undefined;
  const stored = historyStore.waiting === '' ? ports.diskette.read(historyStore.name) : undefined;
  if (historyStore.waiting.endsWith(code)) historyStore.waiting = historyStore.waiting.slice(0, -1);
  else if (stored?.endsWith(code) && ports.diskette.write(historyStore.name, stored.slice(0, -1))) {
    historyStore.length--;
  }
  return true;
}

/** `scrolledOff` copies what it keeps, so one row can be reused. */
const LEAVING = createRow(COLUMNS);

function scrollOff({ state, ports }: Context, line: number): void {
  if (line < 0 || !ports.scrolledOff) return;
  layOutAsPrinted(state.history, line, LEAVING.cells);
  LEAVING.wrapped = isWrapped(state.history, line);
  ports.scrolledOff(LEAVING);
}
