// What a 3270 sends to its host.
import {
  after,
  AIDS,
  COLS,
  FIELD,
  PA_AIDS,
  ROWS,
  SIZE,
  type Cell,
  type ScreenBuffer,
} from './buffer.ts';
import { ORDERS } from './orders.ts';

/** Six bits go as a printing EBCDIC character. */
function graphicFor(bits: number): number {
  const isLetterOrDigit = (bits & 0x0f) >= 1 && (bits & 0x0f) <= 9 && bits !== 0x21;
  return bits | (isLetterOrDigit || bits === 0x30 ? 0xc0 : 0x40);
}

const addressOf = (at: number): number[] => [graphicFor(at >> 6), graphicFor(at & 0x3f)];
const characterOf = ({ code, isApl }: Cell): number[] => (isApl ? [ORDERS.GE, code] : [code]);

export function readBuffer({ aid, cursor, cells }: ScreenBuffer): number[] {
  const content = cells.flatMap((cell) =>
    cell.field === undefined ? characterOf(cell) : [ORDERS.SF, graphicFor(cell.field)],
  );
  return [aid, ...addressOf(cursor), ...content];
}

/** After Clear or a PA key it is the AID alone, unless `isAll`. */
export function readModified(buffer: ScreenBuffer, isAll = false): number[] {
  const { aid, cursor, cells, fields } = buffer;
  if (!isAll && (aid === AIDS.clear || PA_AIDS.includes(aid))) return [aid];
  const textFrom = (at: number): number[] =>
    buffer.restOfField(at).flatMap((place) => (cells[place].code ? characterOf(cells[place]) : []));
  const modified = fields
    .filter((at) => buffer.fieldAt(at) & FIELD.modified)
    .map((at) => after(at));
  return [
    aid,
    ...addressOf(cursor),
    ...(fields.length > 0
      ? modified.flatMap((at) => [ORDERS.SBA, ...addressOf(at), ...textFrom(at)])
      : textFrom(0)),
  ];
}

const QUERY_REPLY = 0x81;
const SUMMARY = 0x80;
const NONE_OF_THOSE = 0xff;
const word = (value: number): number[] => [value >> 8, value & 0xff];
const SCREEN = [...word(COLS), ...word(ROWS)];
const CELL_DOTS = [9, 12];
/** The character set of all six code pages. */
const GRAPHIC_SET = 697;
const COLORS = [0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7];
const HIGHLIGHTS = [0xf1, 0xf2, 0xf4];

export interface Abilities {
  hasColor: boolean;
  hasHighlighting: boolean;
  codePage: number;
}

/** `wanted` is the list of a Query List. */
export function queryReplies(
  { hasColor, hasHighlighting, codePage }: Abilities,
  wanted?: number[],
): number[] {
  const highlights = hasHighlighting ? HIGHLIGHTS : [];
  // prettier-ignore
  const replies = new Map([
    // Usable Area: 12- and 14-bit addresses, and dots a third of a millimetre apart.
    [0x81, [0x01, 0x00, ...SCREEN, 0x01, 0, 1, 0, 3, 0, 1, 0, 3, ...CELL_DOTS, ...word(SIZE)]],
    // Character Sets: the base set, with its code page.
    [0x85, [0x02, 0x00, ...CELL_DOTS, 0, 0, 0, 0, 7, 0, 0x10, 0, ...word(GRAPHIC_SET), ...word(codePage)]],
    [0x86, [0x00, 8, 0x00, 0xf4, ...COLORS.flatMap((color) => [color, hasColor ? color : 0])]],
    [0x87, [1 + highlights.length, 0x00, 0xf0, ...highlights.flatMap((highlight) => [highlight, highlight])]],
    // Reply Modes: field mode alone.
    [0x88, [0x00]],
    // Implicit Partition: the default and alternate sizes are the same.
    [0xa6, [0, 0, 0x0b, 0x01, 0x00, ...SCREEN, ...SCREEN]],
  ]);
  const all: [number, number[]][] = [[SUMMARY, [SUMMARY, ...replies.keys()]], ...replies];
  const chosen = all.filter(([code]) => wanted?.includes(code) ?? true);
  const fields: typeof all = chosen.length > 0 ? chosen : [[NONE_OF_THOSE, []]];
  return [
    AIDS.structured,
    ...fields.flatMap(([code, body]) => [...word(body.length + 4), QUERY_REPLY, code, ...body]),
  ];
}
