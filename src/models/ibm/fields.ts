import { PROTECTED } from '../../core/screen.ts';
import { FIELD, isField, MODIFIED, wholePage, type Page, type Span } from './page.ts';

/** In place of an attribute's address, for `Page.homeField`. */
const ASSUMED = -1;

/** The characters of one field that lie within some span. */
export interface FieldPart extends Span {
  /** The address of the field's attribute, or `ASSUMED`. */
  start: number;
  attribute: number;
  /** Whether the attribute itself lies within the span, just before `from`. */
  opens: boolean;
}

export const isFormatted = (page: Page): boolean => page.fieldCount > 0 && !page.fieldsSuspended;

/** The address of the attribute that governs `at`, which may be `at` itself; or `ASSUMED`. */
export function fieldStart({ cells, fieldCount, fieldsWrap }: Page, at: number): number {
  if (fieldCount === 0) return ASSUMED;
  for (let i = at; i >= 0; i--) if (isField(cells[i])) return i;
  if (fieldsWrap) for (let i = cells.length - 1; i > at; i--) if (isField(cells[i])) return i;
  return ASSUMED;
}

/** The address of the first attribute from `at` on, or `limit` if none comes before that. */
export function nextAttribute({ cells }: Page, at: number, limit = cells.length): number {
  while (at < limit && !isField(cells[at])) at++;
  return at;
}

export function attributeOf(page: Page, start: number): number {
  return start === ASSUMED ? page.homeField : page.cells[start];
}

/** Whether the operator is kept from changing this cell. */
export function isProtected(page: Page, at: number): boolean {
  if (!isFormatted(page)) return false;
  const start = fieldStart(page, at);
  return start === at || (attributeOf(page, start) & PROTECTED) !== 0;
}

/** Sets or resets the modified-data tag of the field whose attribute is, or was, at `start`. */
export function setModified(page: Page, start: number, modified: boolean): void {
  const attribute = attributeOf(page, start);
  if (!isField(attribute)) return;
  const changed = modified ? attribute | MODIFIED : attribute & ~MODIFIED;
  if (start === ASSUMED) page.homeField = changed;
  else page.cells[start] = changed;
}

/** Tags the field that holds `at` as modified. */
export function noteChange(page: Page, at: number): void {
  if (isFormatted(page)) setModified(page, fieldStart(page, at), true);
}

/** A span, cut at each field attribute. A field that wraps comes as two parts with one `start`. */
export function fieldParts(page: Page, { from, to }: Span = wholePage(page)): FieldPart[] {
  const parts: FieldPart[] = [];
  for (let at = from; at < to;) {
    const start = fieldStart(page, at);
    const opens = start === at;
    const first = opens ? at + 1 : at;
    at = nextAttribute(page, first, to);
    parts.push({ start, attribute: attributeOf(page, start), opens, from: first, to: at });
  }
  return parts;
}

export const isUnprotected = ({ attribute }: FieldPart): boolean => (attribute & PROTECTED) === 0;
export const isModified = ({ attribute }: FieldPart): boolean => (attribute & MODIFIED) !== 0;

/** Whether `at` is the first character position of an unprotected field. */
function startsInput({ cells, fieldsWrap }: Page, at: number): boolean {
  if (isField(cells[at])) return false;
  if (at === 0 && !fieldsWrap) return true;
  return (cells[(at || cells.length) - 1] & (FIELD | PROTECTED)) === FIELD;
}

/** The nearest such position after (1) or before (-1) `at`, without going round the page. */
export function findInput(page: Page, at: number, step: 1 | -1): number | undefined {
  for (let i = at + step; i >= 0 && i < page.cells.length; i += step) {
    if (startsInput(page, i)) return i;
  }
  return undefined;
}

/** Whether the cursor is in a form's field that takes typing. */
export const isInInput = (page: Page): boolean =>
  isFormatted(page) && !isProtected(page, page.cursor);
