// Byte strings for the cases, spelled from the tables of chapter 5.

export const ETX = '\x03';
export const ECHO = { mode: 'echo' };
export const CHAR = { mode: 'char' };

export const no = (number) => `ch. 5, command ${number}`;

export const hex = (bytes) =>
  String.fromCharCode(...bytes.split(/[ .]+/).map((byte) => parseInt(byte, 16)));

/** Five-bit parameters, the last one final. */
export const list = (...values) =>
  String.fromCharCode(...values.map((value, i) => value + (i < values.length - 1 ? 0x20 : 0x40)));

export const pair = (value) => [Math.floor(value / 32), value % 32];

const place = (row, col) => String.fromCharCode(0x1f + row, 0x1f + col);
export const at = (row, col) => `\x1bY${place(row, col)}`;
export const sba = (row, col) => `\x1bX${place(row, col)}`;
export const extended = (row, col) => list(...pair(row - 1), ...pair(col - 1));

export const cursor = (row, col) => ({ cursor: { row, col } });
export const cell = (row, col, parts) => ({ cell: { row, col, ...parts } });
export const sent = (text) => ({ sent: text });
export const status = (pattern) => ({ status: pattern });
export const blanks = (count) => ' '.repeat(count);

/** A status line with nothing between the mode and the page number. */
export const QUIET = { status: /^\w+ +P\.\d/ };

export const READ_STATUS = '\x1b6';
export const NO_ERROR = sent(`\x1b6 @${ETX}`);
export const UNDEFINED = sent(`\x1b6!@${ETX}`);
export const INVALID = sent(`\x1b6"@${ETX}`);
export const INAPPLICABLE = sent(`\x1b6#@${ETX}`);

export const PROGRAM_COLOR = '\x1b!9L';

export const INPUT = '\x1b3@';
export const LABEL = '\x1b3 B';

/** Input fields at columns 7 to 11 of row 1 and of row 2, each after a label. */
export const FORM =
  `${LABEL}Name${INPUT}${at(1, 12)}${LABEL}` +
  `${at(2, 2)}Town${INPUT}${at(2, 12)}${LABEL}${at(1, 7)}`;

/** The same, with other parameters for the first input field. */
export const formWith = (...values) => `${FORM}${at(1, 6)}\x1b3${list(...values)}`;

/** Each size is a depth and a width. */
export const viewports = (type, ...sizes) =>
  `\x1b r${list(type, ...sizes.flatMap(([rows, cols], i) => [i + 1, ...pair(rows), ...pair(cols)]))}`;

/** Each shape is a depth, a width and a number of pages. */
export const partitions = (...shapes) =>
  `\x1bq${list(...shapes.flatMap(([rows, cols, pages], i) => [i + 1, ...pair(rows), ...pair(cols), pages]))}`;

export const TWO_VIEWPORTS = viewports(2, [10, 80], [14, 80]);
export const hostPartition = (id) => `\x1b q${list(id)}`;

// The worked examples of chapter 5.
export const OMEGA = hex(
  '1B.20.3D.24.22.44.60.63.64.43.68.64.6E.42.60.44.60.6C.62.43.61.62.67.42.60.1B.3D',
);
export const TYPE_2 = hex('1B 20 72 22 21 20 2A 22 30 22 20 2E 22 50');
export const TYPE_8 = hex('1B 20 72 28 21 20 2A 22 30 22 20 2E 21 32 23 20 2E 20 5D');
export const PAGES = hex('1B 71 21 20 34 23 24 21 22 20 2F 22 30 44');
