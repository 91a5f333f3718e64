import { entriesOf, startOf, VIEWPORT_ROWS } from './history/history.ts';
import type { State } from './state.ts';

/** Of the history, only the lines in the viewport. */
export function copyScreen({ history, discipline, shiftLock }: State, to: State): void {
  const { line, column, format } = history;
  const top = Math.max(0, line - VIEWPORT_ROWS + 1);
  for (let row = 0; row <= line - top; row++) {
    const entries = entriesOf(history, top + row);
    to.history.entries.set(entries, startOf(row));
    to.history.lengths[row] = entries.length;
  }
  Object.assign(to.history, { line: line - top, column, format });
  Object.assign(to, { discipline, shiftLock });
}
