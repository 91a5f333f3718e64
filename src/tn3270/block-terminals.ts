// What the 3164 and the 3101 each need, to hold a 3270's fields as their own.
import { FIELD, isHidden, type Cell } from './buffer.ts';
import { HIGHLIGHT } from './driver.ts';

export interface BlockTerminal {
  hasColor: boolean;
  /** Whether a field runs on from the last position to the first. */
  wraps: boolean;
  /** Clears the screen, and has a read give every unprotected field with its attribute. */
  clear: string;
  attribute(cell: Readonly<Cell>): string;
  /** Empty if characters have no attributes of their own. */
  pen(cell: Readonly<Cell>): string;
  nulls(count: number): string;
  /** Of the parameters of an attribute that it has sent. */
  isModified(parameters: string): boolean;
  /** Ends a read, which also clears the terminal's tags. */
  endRead: string;
}

/** Each parameter has five bits, and the last is marked as such. */
const list = (...values: number[]): string =>
  String.fromCharCode(
    ...values.map((value, index) => value + (index === values.length - 1 ? 0x40 : 0x20)),
  );

/** The 3164's colour for each of the 3270's: blue, red, pink, green, turquoise, yellow and white. */
const INKS: Readonly<Record<number, number>> = {
  0xf1: 1,
  0xf2: 4,
  0xf3: 5,
  0xf4: 2,
  0xf5: 3,
  0xf6: 6,
  0xf7: 7,
};
const RENDITIONS: Readonly<Record<number, number>> = {
  [HIGHLIGHT.reverse]: 1,
  [HIGHLIGHT.underline]: 2,
  [HIGHLIGHT.blink]: 4,
};
const NON_DISPLAY = 16;

/** As a 3279 shows a field with no colour of its own: green, red, blue or white. */
const defaultColor = (field: number): number =>
  [0xf4, 0xf2, 0xf1, 0xf7][(field & FIELD.protected ? 2 : 0) + (field & FIELD.intense ? 1 : 0)];

export const IBM3164: BlockTerminal = {
  hasColor: true,
  wraps: true,
  // Program Color, Write Null, and Unprotected Field Data Transmission.
  clear: '\x1b!9D\x1b":\x1b%:\x1bL',
  attribute({ field = 0, color, highlight }) {
    const rules =
      (field & FIELD.modified) |
      (field & FIELD.protected ? 2 : 0) |
      (field & FIELD.numeric ? 8 : 0);
    return `\x1b3${list(isHidden(field) ? NON_DISPLAY : (RENDITIONS[highlight] ?? 0), rules, INKS[color] ?? INKS[defaultColor(field)])}`;
  },
  pen: ({ color, highlight }) => `\x1b4${list(RENDITIONS[highlight] ?? 0, INKS[color] ?? 0)}`,
  nulls: (count) => '\0'.repeat(count),
  isModified: (parameters) => (parameters.charCodeAt(1) & 1) === 1,
  endRead: '\x1b!S',
};

export const IBM3101: BlockTerminal = {
  hasColor: false,
  wraps: false,
  clear: '\x1b9P\x1bL',
  attribute({ field = 0, highlight }) {
    const display = isHidden(field)
      ? 12
      : highlight === HIGHLIGHT.blink
        ? 8
        : field & FIELD.intense
          ? 4
          : 0;
    return `\x1b3${list(display | (field & FIELD.protected ? 2 : 0) | (field & FIELD.modified))}`;
  },
  pen: () => '',
  // It stores a null only in transparent mode.
  nulls: (count) => `\x10\x02${'\0'.repeat(count)}\x10\x03`,
  isModified: (parameters) => (parameters.charCodeAt(0) & 1) === 1,
  endRead: '',
};
