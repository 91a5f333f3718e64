// The 3164's commands as a host program spells them.

const COLORS = [
  'black',
  'blue',
  'green',
  'turquoise',
  'red',
  'magenta',
  'yellow',
  'white',
] as const;
export type Color = (typeof COLORS)[number];

export const REVERSE = 1;
export const UNDERLINE = 2;
export const NON_DISPLAY = 16;

export const MODIFIED = 1;
export const PROTECTED = 2;
export const MUST_ENTER = 4;
export const NUMERIC = 8;
export const AUTO_SEND = 16;

export const RIGHT_JUSTIFY = 2 << 3;
export const MUST_FILL = 3 << 3;

export const BLOCK_MODE = '\x1b 9B';
export const DOUBLE_SIZE = '\x1b#4';

const list = (...values: number[]): string =>
  String.fromCharCode(...values.map((value, i) => value | (i < values.length - 1 ? 0x20 : 0x40)));

const pair = (value: number): number[] => [value >> 5, value & 31];

export const selectPage = (partition: number, page: number): string =>
  `\x1b q${list(partition)}\x1bp${list(page)}`;

export const selectActivePartition = (partition: number): string => `\x1b!q${list(partition)}`;

/** The same parameter holds two of the operator's options, which must stay as they are. */
export const enableProgramColor = (enterIsReturn: boolean, saverMinutes: number): string =>
  `\x1b!9${list((Number(enterIsReturn) << 3) | 4 | (saverMinutes / 5))}`;

/** Two viewports of full width. The lower one's partition has two pages of `lowerPageRows`. */
export function splitScreen(upperRows: number, lowerPageRows: number): string {
  const size = (rows: number): number[] => [...pair(rows), ...pair(80)];
  return (
    `\x1b r${list(2, 1, ...size(upperRows), 2, ...size(24 - upperRows))}` +
    `\x1bq${list(1, ...size(upperRows), 1, 2, ...size(lowerPageRows), 2)}`
  );
}

export interface FieldStyle {
  ink: Color;
  paper?: Color;
  rendition?: number;
  rules?: number;
  fill?: number;
}

export const field = ({
  ink,
  paper = 'black',
  rendition = 0,
  rules = 0,
  fill = 0,
}: FieldStyle): string =>
  `\x1b3${list(rendition, rules, fill | COLORS.indexOf(ink), COLORS.indexOf(paper))}`;

/** Black afterwards lets the field's own colours through again. */
export const colored = (ink: Color, text: string, paper: Color = 'black', rendition = 0): string =>
  `\x1b4${list(rendition, COLORS.indexOf(ink), COLORS.indexOf(paper))}${text}\x1b4${list(0, 0, 0)}`;

export const graphics = (codes: string): string => `\x1b<A${codes}\x1b<@`;
export const alternates = (codes: string): string => `\x1b<C${codes}\x1b<@`;

/** Loads a picture, 16 dots high and drawn with `#`, as alternate characters from `A` on. */
export function loadPicture(picture: string): string {
  const rows = picture.trim().split('\n');
  const cellsAt = (x: number): string[] =>
    rows.map((row) => {
      const dots = row.slice(x, x + 4).replace(/./g, (dot) => (dot === '#' ? '1' : '0'));
      return String.fromCharCode(0x60 | parseInt(dots, 2));
    });
  return Array.from({ length: rows[0].length / 8 }, (_, index) => {
    const cells = [...cellsAt(8 * index), ...cellsAt(8 * index + 4)].join('');
    return `\x1b =$${String.fromCharCode(0x21 + index)}${cells}\x1b=`;
  }).join('');
}

export type Message =
  | { kind: 'key'; code: string }
  /** The text of each modified field, by its `place`. */
  | { kind: 'fields'; fields: Map<string, string> }
  /** Not from the form, which a reset must have cleared. */
  | { kind: 'other' };

export function parseMessage(text: string): Message {
  const body = text.replace(/^(\x1b!q.)?(\x1b p.)?/s, '');
  const code = /^\x1b(!?[a-oL])$/.exec(body)?.[1];
  if (code) return { kind: 'key', code };
  // Characters outside ASCII come between SO and SI, or with the eighth bit set.
  const plain = body.replace(/\x1b>.|\x0e[^\x0f]*\x0f|[\x80-\xff]/gs, '');
  const fields = [...plain.matchAll(/\x1bX(..)([ -~]*)/g)];
  if (fields.length === 0 && body !== '') return { kind: 'other' };
  return { kind: 'fields', fields: new Map(fields.map(([, where, value]) => [where, value])) };
}
