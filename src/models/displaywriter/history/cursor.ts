import { clamp } from '../../../core/bytes.ts';
import { codeOf, columnOf, entriesOf, oldestLine, VIEWPORT_ROWS, type History } from './history.ts';

/** The display cursor while it is away from the data entry point, on one code of the history. */
export interface HistoryCursor {
  line: number;
  index: number;
  /** The line at the top of the viewport. */
  top: number;
}

type ArrowDirection = 'up' | 'down' | 'left' | 'right';
export type Move = ArrowDirection | `boundary-${ArrowDirection}`;

export const isMove = (key: string): key is Move => /^(boundary-)?(up|down|left|right)$/.test(key);

/** Where the cursor is now. New text may have pushed its line out of the buffer. */
export function currentCursor(history: History, cursor: HistoryCursor | undefined): HistoryCursor {
  const { line } = history;
  const oldest = oldestLine(history);
  if (!cursor) {
    const top = Math.max(0, line - VIEWPORT_ROWS + 1);
    return { line, index: entriesOf(history, line).length, top };
  }
  if (cursor.line < oldest) return { line: oldest, index: 0, top: oldest };
  return { ...cursor, top: Math.max(cursor.top, oldest) };
}

/** The cursor after a move; none if that brings it to the data entry point. */
export function moveCursor(
  history: History,
  cursor: HistoryCursor | undefined,
  move: Move,
): HistoryCursor | undefined {
  const from = currentCursor(history, cursor);
  const [line, index] = target(history, from, move);
  if (line > history.line) return undefined;
  if (line === history.line && index >= entriesOf(history, line).length) return undefined;
  if (line < oldestLine(history)) return cursor;
  return { line, index, top: clamp(from.top, line - VIEWPORT_ROWS + 1, line) };
}

function target(history: History, { line, index }: HistoryCursor, move: Move): [number, number] {
  const entries = entriesOf(history, line);
  switch (move) {
    case 'boundary-up':
      return [oldestLine(history), 0];
    case 'boundary-down':
      return [Infinity, 0];
    case 'boundary-left':
      return [line, 0];
    case 'boundary-right':
      return [line, line === history.line ? Infinity : lastIndex(history, line)];
    case 'left':
      return index > 0 ? [line, index - 1] : [line - 1, lastIndex(history, line - 1)];
    case 'right':
      return index + 1 < entries.length ? [line, index + 1] : [line + 1, 0];
    default: {
      const column = index < entries.length ? columnOf(entries[index]) : history.column;
      const next = move === 'up' ? line - 1 : line + 1;
      const found = entriesOf(history, next).findIndex((entry) => columnOf(entry) >= column);
      if (found >= 0) return [next, found];
      return [next, next === history.line ? Infinity : lastIndex(history, next)];
    }
  }
}

const lastIndex = (history: History, line: number): number =>
  Math.max(0, entriesOf(history, line).length - 1);

/** All from the cursor to the data entry point. */
export function textFrom(history: History, cursor: HistoryCursor | undefined): string {
  const start = currentCursor(history, cursor);
  let text = '';
  for (let line = start.line; line <= history.line; line++) {
    const entries = entriesOf(history, line).subarray(line === start.line ? start.index : 0);
    text += Array.from(entries, codeOf).join('');
  }
  return text;
}
