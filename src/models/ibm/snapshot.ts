// Checks and migrations for the parts of a state that both IBM models have.
import * as v from 'valibot';
import { int32Array, integer, MODEM_SIGNALS, uint8Array, type Schema } from '../../core/checks.ts';
import type { LineControlState } from './line-control.ts';
import { FIELD, isField, MODIFIED, type Page } from './page.ts';
import type { SequenceState } from './sequences.ts';

export const POINTER = v.picklist(['cursor', 'buffer']);

/** The address of a field attribute, or -1 for the one assumed at home. */
export const FIELD_START = integer(-1);

/** Use these with `PAGE_RULES`. Each model adds the page's size and its own parts. */
export const PAGE_ENTRIES = {
  cells: int32Array(),
  rowSizes: uint8Array(),
  hasSizedRows: v.boolean(),
  wrappedRows: uint8Array(),
  hasWrappedRows: v.boolean(),
  tabStops: uint8Array(),
  cursor: integer(),
  buffer: integer(),
  hostPointer: POINTER,
  fieldCount: integer(),
  homeField: v.picklist([FIELD, FIELD | MODIFIED]),
};

export const PAGE_RULES: Record<string, (page: Page) => boolean> = {
  'its arrays do not fit its size': ({ rows, cols, cells, rowSizes, wrappedRows, tabStops }) =>
    cells.length === rows * cols &&
    rowSizes.length === rows &&
    wrappedRows.length === rows &&
    tabStops.length === cols,
  'the cursor is off the page': ({ cursor, cells }) => cursor < cells.length,
  'the buffer address is off the page': ({ buffer, cells }) => buffer < cells.length,
  'its count of fields is wrong': ({ fieldCount, cells }) =>
    fieldCount === cells.filter(isField).length,
  'it has line attributes but says not': ({ hasSizedRows, rowSizes }) =>
    hasSizedRows || !rowSizes.some(Boolean),
  'it has wrapped rows but says not': ({ hasWrappedRows, wrappedRows }) =>
    hasWrappedRows || !wrappedRows.some(Boolean),
};

export const SEQUENCE: Schema<SequenceState> = v.object({
  selector: integer(),
  parameters: v.array(integer(0, 0xff)),
});

export const LINE_CONTROL: Schema<LineControlState> = v.object({
  phase: v.picklist(['normal', 'pending', 'transmit', 'receive']),
  queue: v.array(
    v.object({ text: v.string(), name: v.optional(v.string()), turnsAround: v.boolean() }),
  ),
  turnsAround: v.boolean(),
  disconnects: v.boolean(),
  modem: MODEM_SIGNALS,
});

/** Pages of state version 1 did not record which rows wrap. */
export function addWrappedRows(page: Page): void {
  page.wrappedRows = new Uint8Array(page.rowSizes.length);
  page.hasWrappedRows = false;
}
