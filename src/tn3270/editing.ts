// What a 3270's keys do to its screen, for terminals that cannot edit by themselves.
import { after, COLS, FIELD, NULL_CELL, type ScreenBuffer } from './buffer.ts';

const SKIP = FIELD.protected | FIELD.numeric;
/** The digits, the minus sign and the full stop, which all six code pages have in the same places. */
const isNumeric = (code: number): boolean =>
  (code >= 0xf0 && code <= 0xf9) || code === 0x60 || code === 0x4b;

/** The positions from the cursor to the end of its field. If it is protected, none, and the keyboard locks. */
function editable(buffer: ScreenBuffer): number[] | undefined {
  const { cursor } = buffer;
  if (!buffer.isAttribute(cursor) && !(buffer.fieldAt(cursor) & FIELD.protected))
    return buffer.restOfField(cursor);
  buffer.lock = 'protected';
  return undefined;
}

/** On an unformatted screen, inserting and deleting stay within the line. */
const shiftable = (buffer: ScreenBuffer, places: number[]): number[] =>
  buffer.fieldStart(0) === undefined ? places.slice(0, COLS - (buffer.cursor % COLS)) : places;

export function typeCode(buffer: ScreenBuffer, code: number): void {
  const { cells, cursor } = buffer;
  const places = editable(buffer);
  if (!places) return;
  if (buffer.fieldAt(cursor) & FIELD.numeric && !isNumeric(code))
    return void (buffer.lock = 'numeric');
  if (buffer.isInserting) {
    const gap = shiftable(buffer, places).findIndex((at) => cells[at].code === 0);
    if (gap < 0) return void (buffer.lock = 'overflow');
    for (let index = gap; index > 0; index--) cells[places[index]] = cells[places[index - 1]];
  }
  cells[cursor] = { ...NULL_CELL, code };
  buffer.setModified(cursor, true);
  let next = after(cursor);
  while (buffer.isAttribute(next))
    next = (buffer.fieldAt(next) & SKIP) === SKIP ? buffer.nextInput(next) : after(next);
  buffer.cursor = next;
}

function deleteCharacter(buffer: ScreenBuffer): void {
  const places = shiftable(buffer, editable(buffer) ?? []);
  places.forEach((at, index) => (buffer.cells[at] = buffer.cells[places[index + 1]] ?? NULL_CELL));
  if (places.length > 0) buffer.setModified(buffer.cursor, true);
}

const move =
  (to: (buffer: ScreenBuffer) => number) =>
  (buffer: ScreenBuffer): void =>
    void (buffer.cursor = to(buffer));

export const MOVEMENTS = {
  up: move(({ cursor }) => after(cursor, -COLS)),
  down: move(({ cursor }) => after(cursor, COLS)),
  left: move(({ cursor }) => after(cursor, -1)),
  right: move(({ cursor }) => after(cursor)),
  tab: move((buffer) => buffer.nextInput(buffer.cursor)),
  'back-tab': move((buffer) => buffer.nextInput(buffer.cursor, -1)),
  home: move((buffer) => buffer.nextInput(after(0, -1))),
  'new-line': move((buffer) => {
    const start = after(buffer.cursor - (buffer.cursor % COLS), COLS);
    return buffer.isAttribute(start) || buffer.fieldAt(start) & FIELD.protected
      ? buffer.nextInput(start)
      : start;
  }),
};

export const EDITS = {
  insert: (buffer: ScreenBuffer): void => void (buffer.isInserting = !buffer.isInserting),
  delete: deleteCharacter,
  backspace(buffer: ScreenBuffer): void {
    if (buffer.isAttribute(buffer.cursor)) return void (buffer.lock = 'protected');
    if (buffer.isAttribute(after(buffer.cursor, -1))) return;
    MOVEMENTS.left(buffer);
    deleteCharacter(buffer);
  },
  'erase-eof'(buffer: ScreenBuffer): void {
    const places = editable(buffer);
    for (const at of places ?? []) buffer.cells[at] = NULL_CELL;
    if (places) buffer.setModified(buffer.cursor, true);
  },
  'erase-input': (buffer: ScreenBuffer): void => buffer.eraseInput(),
};
