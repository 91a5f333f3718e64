import { clamp } from '../../../core/bytes.ts';
import { columnAfter, type Format } from '../codes/carrier.ts';
import { BS, CONTROLS, isLineEnd, isTab, symbolsOf } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { isMove, type Move } from '../history/cursor.ts';
import { VIEWPORT_ROWS } from '../history/history.ts';
import { isCode } from '../keyboard/keyboard.ts';
import { DISKETTE_FULL, refuse } from '../messages.ts';
import { closeDialog, isCancel, isDelete, type Dialog } from './dialog.ts';

/** Only this much on each side of the cursor is laid out: more than the viewport can hold. */
const LAYOUT_RANGE = 4096;

/** A display line: where it starts in the document, and the column of each of its codes. */
interface Line {
  start: number;
  columns: number[];
}

const documentOf = ({ state, ports }: Context): string =>
  ports.diskette.read(state.dialogs.documentName) ?? '';

/** Types and corrects a document, which is on the diskette after every key. All codes show. */
export const EDITOR: Dialog = {
  contextField: 'Typing',
  view(context) {
    const text = documentOf(context);
    const { dialogs, history } = context.state;
    const at = Math.min(dialogs.position, text.length);
    const { lines, row } = layOut(text, at, history.format);
    const top = Math.max(0, Math.min(row - (VIEWPORT_ROWS >> 1), lines.length - VIEWPORT_ROWS));
    return {
      activity: dialogs.documentName,
      audit: CONTROLS.get(text[at])?.name,
      lines: lines.slice(top, top + VIEWPORT_ROWS).map((line) => textOf(text, line)),
      cursor: { row: row - top, col: lines[row].columns[at - lines[row].start] },
      prompt: 'BKSP and DEL correct. When finished, press END.',
    };
  },
  press(context, meaning) {
    const text = documentOf(context);
    const { dialogs, history } = context.state;
    const at = (dialogs.position = Math.min(dialogs.position, text.length));
    if (meaning === 'end' || isCancel(meaning)) closeDialog(context);
    else if (isMove(meaning)) dialogs.position = moved(text, at, meaning, history.format);
    else if (meaning === BS) replace(context, text, Math.max(0, at - 1), at, '');
    else if (isDelete(meaning)) replace(context, text, at, at + 1, '');
    else if (isCode(meaning)) replace(context, text, at, at, meaning);
    else return false;
    return true;
  },
};

function replace(context: Context, text: string, from: number, to: number, code: string): void {
  const { diskette } = context.ports;
  const { dialogs } = context.state;
  const fits =
    from === text.length
      ? diskette.append(dialogs.documentName, code)
      : diskette.write(dialogs.documentName, text.slice(0, from) + code + text.slice(to));
  if (fits) dialogs.position = from + code.length;
  else refuse(context, DISKETTE_FULL);
}

function moved(text: string, at: number, move: Move, format: Format): number {
  const { lines, row } = layOut(text, at, format);
  const { start, columns } = lines[row];
  const inLine = (line: Line | undefined): number => {
    if (!line) return at;
    const index = line.columns.findLastIndex((column) => column <= columns[at - start]);
    return line.start + Math.max(0, index);
  };
  const targets: Record<Move, number> = {
    left: at - 1,
    right: at + 1,
    up: inLine(lines[row - 1]),
    down: inLine(lines[row + 1]),
    'boundary-left': start,
    'boundary-right': start + columns.length - 1,
    'boundary-up': 0,
    'boundary-down': text.length,
  };
  return clamp(targets[move], 0, text.length);
}

/** The lines around `at`, and which of them it is on. The end of the text has a place too. */
function layOut(text: string, at: number, format: Format): { lines: Line[]; row: number } {
  const earliest = Math.max(0, at - (at % LAYOUT_RANGE) - LAYOUT_RANGE);
  const lines: Line[] = [{ start: earliest, columns: [] }];
  let column = format.left;
  for (let index = earliest; index <= Math.min(text.length, at + LAYOUT_RANGE); index++) {
    if (index > earliest && (column >= format.right || isLineEnd(text[index - 1]))) {
      lines.push({ start: index, columns: [] });
      column = format.left;
    }
    lines[lines.length - 1].columns.push(column);
    const code = text.charAt(index);
    column = Math.max(column + 1, isTab(code) ? columnAfter(code, column, format) : 0);
  }
  return { lines, row: lines.findLastIndex(({ start }) => start <= at) };
}

function textOf(text: string, { start, columns }: Line): string {
  return columns.reduce(
    (row, column, i) => row.padEnd(column) + symbolsOf(text.charAt(start + i)),
    '',
  );
}
