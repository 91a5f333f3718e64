import { CHARACTER } from '../../core/screen.ts';
import { CONTROLS } from './codes/codes.ts';
import { codeOf, columnOf, entriesOf, startOf, VIEWPORT_ROWS } from './history/history.ts';
import type { State } from './state.ts';

const covers = (entry: number): boolean =>
  !CONTROLS.has(codeOf(entry)) && !' _'.includes(codeOf(entry));

/** Hosts hid a password by printing over it. A covered character becomes the one that covers it. */
const withoutOverprinted = (entries: Int32Array): Int32Array =>
  entries.map((entry) => {
    const top = entries.findLast((other) => covers(other) && columnOf(other) === columnOf(entry));
    return covers(entry) && top ? (entry & ~CHARACTER) | (top & CHARACTER) : entry;
  });

/** Of the history, only the lines in the viewport. */
export function copyScreen({ history, discipline, shiftLock }: State, to: State): void {
  const { line, column, format } = history;
  const top = Math.max(0, line - VIEWPORT_ROWS + 1);
  for (let row = 0; row <= line - top; row++) {
    const entries = withoutOverprinted(entriesOf(history, top + row));
    to.history.entries.set(entries, startOf(row));
    to.history.lengths[row] = entries.length;
  }
  Object.assign(to.history, { line: line - top, column, format });
  Object.assign(to, { discipline, shiftLock });
}
