// What a watching device is sent of a screen: all that a person sees, and no non-display text.
import * as v from 'valibot';
import { integer, rowOf } from '../core/checks.ts';
import { dataRows, type Display } from '../core/display.ts';
import { InputError } from '../core/input-error.ts';
import { pack, unpack } from '../core/packing.ts';
import { CHARACTER, colors, HIDDEN, MODELS_OWN, type Row } from '../core/screen.ts';

const MAX_ROWS = 60;
const MAX_COLS = 200;
/** Far more than any model's state has. */
const MAX_CELLS = 1_000_000;
const COLORS = colors(0xf, 0xf);

const PICTURE = v.object({
  model: v.string(),
  screen: v.object({
    cols: integer(1, MAX_COLS),
    rows: v.pipe(v.array(rowOf()), v.maxLength(MAX_ROWS)),
  }),
  dataArea: v.object({ top: integer(0, MAX_ROWS), rows: integer(0, MAX_ROWS) }),
  cursor: v.object({
    row: v.number(),
    col: v.number(),
    shape: v.picklist(['block', 'underline', 'none']),
    blinks: v.boolean(),
  }),
  status: v.string(),
  lamps: v.optional(v.array(v.string())),
  reversed: v.optional(v.boolean()),
});

export const toJson = (value: unknown): string => JSON.stringify(pack(value));

/** For text from another device. Packed, a few bytes can stand for any number of cells. */
export function fromJson(text: string): unknown {
  let cells = 0;
  const count = (key: string, value: unknown): unknown => {
    if (['$c', '$r', '$l'].includes(key)) cells += Math.abs(Number((value as unknown[])[0]));
    if (!(cells <= MAX_CELLS)) throw new InputError('it has too many cells');
    return value;
  };
  return unpack(JSON.parse(text, count));
}

const mapCells = (rows: readonly Row[], change: (cell: number) => number): Row[] =>
  rows.map((row) => ({ ...row, cells: row.cells.map(change) }));

export function pictureOf(
  model: string,
  { screen, dataArea, cursor, status, lamps, reversed }: Display,
): string {
  const rows = mapCells(
    screen.rows,
    (cell) => cell & ~(cell & HIDDEN ? CHARACTER | MODELS_OWN : MODELS_OWN),
  );
  return toJson({
    model,
    screen: { cols: screen.cols, rows },
    dataArea,
    cursor,
    status,
    lamps,
    reversed,
  });
}

/** On another model, colours and status lines are left out. */
export function readPicture(text: string, model: string): Display {
  const picture = v.parse(PICTURE, fromJson(text));
  if (picture.model === model) return picture;
  const rows = mapCells(dataRows(picture), (cell) => cell & ~COLORS);
  const cursor = { ...picture.cursor, row: picture.cursor.row - picture.dataArea.top };
  return {
    screen: { cols: picture.screen.cols, rows },
    dataArea: { top: 0, rows: rows.length },
    cursor,
    status: '',
  };
}
