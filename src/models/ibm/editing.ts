// Each edit that gives a boolean gives false, and changes nothing, where the format forbids it.
import {
  fieldParts,
  findInput,
  isFormatted,
  isProtected,
  isUnprotected,
  nextAttribute,
  noteChange,
  setModified,
} from './fields.ts';
import {
  holds,
  isField,
  isNull,
  lineAt,
  recountFields,
  rowOf,
  SEND_MARK,
  shiftRowsDown,
  shiftRowsUp,
  store,
  wholePage,
  type Page,
  type Span,
} from './page.ts';

/** Where the field ends, if that is before `limit`. */
function fieldEnd(page: Page, at: number, limit = page.cells.length): number {
  return isFormatted(page) ? nextAttribute(page, at, limit) : limit;
}

function erase(page: Page, { from, to }: Span): void {
  page.cells.fill(0, from, to);
  // A row stops wrapping once its last column is erased.
  page.wrappedRows.fill(0, rowOf(page, from), rowOf(page, to));
  if (page.fieldsSuspended) recountFields(page);
}

export function isAllNull(page: Page, { from, to }: Span): boolean {
  while (from < to && isNull(page.cells[from])) from++;
  return from === to;
}

/** Stores a character as the operator does. */
export function replaceCharacter(page: Page, at: number, cell: number): boolean {
  if (isProtected(page, at)) return false;
  store(page, at, cell);
  noteChange(page, at);
  return true;
}

/** Pushes characters right as far as the first null of the field, which is used up. */
export function insertCharacter(
  page: Page,
  at: number,
  cell: number,
  isUsable: (address: number) => boolean = () => true,
): boolean {
  if (isProtected(page, at)) return false;
  const { cells } = page;
  const formatted = isFormatted(page);
  const reach = formatted && page.fieldsWrap ? cells.length : cells.length - at;
  const moving: number[] = [];
  for (let offset = 0; offset < reach; offset++) {
    const address = (at + offset) % cells.length;
    if (!isUsable(address)) continue;
    if (formatted && isField(cells[address])) return false;
    moving.push(address);
    if (!isNull(cells[address])) continue;
    for (let i = moving.length - 1; i > 0; i--) cells[moving[i]] = cells[moving[i - 1]];
    cells[at] = cell;
    noteChange(page, at);
    return true;
  }
  return false;
}

/** Closes up as far as the end of the line or the field. */
export function deleteCharacter(page: Page, at: number): boolean {
  if (isProtected(page, at)) return false;
  const to = fieldEnd(page, at, lineAt(page, at).to);
  page.cells.copyWithin(at, at + 1, to);
  erase(page, { from: to - 1, to });
  noteChange(page, at);
  return true;
}

/** Erases to the end of the line or the field. */
export function eraseToEndOfField(page: Page, at: number): boolean {
  if (isProtected(page, at)) return false;
  erase(page, { from: at, to: fieldEnd(page, at, lineAt(page, at).to) });
  noteChange(page, at);
  return true;
}

/** Leaves the modified-data tags alone. */
export function eraseUnprotected(page: Page, span: Span): void {
  if (!isFormatted(page)) return erase(page, span);
  for (const part of fieldParts(page, span)) if (isUnprotected(part)) erase(page, part);
}

/** Returns the first input position, or home if there is none. */
export function eraseInput(page: Page): number {
  eraseUnprotected(page, wholePage(page));
  if (!isFormatted(page)) return 0;
  for (const { start } of fieldParts(page).filter(isUnprotected)) setModified(page, start, false);
  return findInput(page, -1, 1) ?? 0;
}

/** Whether the whole line lies within one unprotected field, or the page is unformatted. */
export function isInputLine(page: Page, at: number): boolean {
  const { from, to } = lineAt(page, at);
  return !isProtected(page, from) && fieldEnd(page, from, to) === to;
}

/** On a formatted page the field's last null line is lost, and it must have one. */
export function insertLine(page: Page, at: number): boolean {
  if (!isInputLine(page, at)) return false;
  const top = rowOf(page, at);
  let lost = rowOf(page, fieldEnd(page, at)) - 1;
  if (isFormatted(page)) {
    while (lost >= top && !isAllNull(page, lineAt(page, lost * page.cols))) lost--;
    if (lost < top) return false;
  }
  shiftRowsDown(page, top, lost);
  noteChange(page, at);
  return true;
}

/** On a formatted page the rest of the field moves up, and a line's worth of nulls ends it. */
export function deleteLine(page: Page, at: number): boolean {
  if (!isInputLine(page, at)) return false;
  if (isFormatted(page)) {
    const line = lineAt(page, at);
    const to = fieldEnd(page, at);
    page.cells.copyWithin(line.from, line.to, to).fill(0, to - page.cols, to);
    noteChange(page, at);
  } else {
    shiftRowsUp(page, rowOf(page, at));
  }
  return true;
}

/** A page has one send mark. The old one becomes a null. */
export function writeSendMark(page: Page, at: number): void {
  const { cells } = page;
  for (let i = 0; i < cells.length; i++) if (holds(cells[i], SEND_MARK)) cells[i] = 0;
  store(page, at, SEND_MARK);
}
