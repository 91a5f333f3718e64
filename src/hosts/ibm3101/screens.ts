import { cursorAt } from '../ibm/data-stream.ts';
import { spelledLines } from '../spell-out.ts';
import { field, NEW_PAGE, type Style } from './data-stream.ts';
import { ENTRIES, partOf, PARTS, type Entry, type Order } from './order.ts';

const MARGIN = 5;
const WIDTH = 72;
const MESSAGE_ROW = 20;

const line = (row: number, text: string, style: Style = 'text'): string =>
  field({ row, col: MARGIN }, style, text);

const dollars = (cents: number): string => `$${(cents / 100).toFixed(2)}`;

const BANNER = [
  'K   K   EEEEE   Y   Y    CCCC   L       IIIII    CCCC   K   K',
  'K  K    E        Y Y    C       L         I     C       K  K',
  'KKK     EEEE      Y     C       L         I     C       KKK',
  'K  K    E         Y     C       L         I     C       K  K',
  'K   K   EEEEE     Y      CCCC   LLLLL   IIIII    CCCC   K   K',
];

/** A whole screen, protected from its first position on. */
function page(title: string, body: string[], keys: string): string {
  return [
    NEW_PAGE,
    field({ row: 1, col: 2 }, 'text'),
    ...BANNER.map((text, i) => field({ row: 2 + i, col: 10 }, 'bright', text)),
    line(8, `-- ${title} `.padEnd(WIDTH, '-')),
    ...body,
    line(22, '-'.repeat(WIDTH)),
    line(23, keys),
  ].join('');
}

/** Starting the field afresh resets its modified-data tag. */
function input(entry: Entry, value: string): string {
  const { row, col, width, name, label, hint } = entry;
  return [
    // Brackets are letters in the national sets.
    line(row, `${label} `.padEnd(col - MARGIN - 3, '.') + ' <'),
    name === 'password' ? field(entry, 'secret') : field(entry, 'input', value),
    field({ row, col: col + width + 1 }, 'text', '>'),
    hint && field({ row, col: 51 }, 'text', hint),
  ].join('');
}

export function message(text: string, style: Style = 'bright'): string {
  return line(MESSAGE_ROW, text.padEnd(WIDTH), style);
}

export function formScreen(order: Order, lostPassword = false): string {
  const body = [
    ...ENTRIES.map((entry) => input(entry, order[entry.name])),
    message('Fill in the order, with Tab between the fields. Then press SEND.', 'text'),
    lostPassword ? line(MESSAGE_ROW + 1, 'The password was emptied. Type it again.', 'bright') : '',
  ];
  const keys = 'With ALT:  PF1 Help   PF2 Parts   PF3 New order   PF4 Data stream';
  return page('ORDER ENTRY', body, keys) + cursorAt(ENTRIES[0].row, ENTRIES[0].col);
}

function textScreen(title: string, lines: string[], keys = 'SEND returns to the order.'): string {
  const body = lines.map((text, i) => line(10 + i, text));
  return page(title, body, keys) + cursorAt(23, MARGIN + keys.length + 1);
}

export const helpScreen = (): string =>
  textScreen('HELP', [
    'This is block mode. The host sees nothing until you press SEND, and',
    'then only the fields that you changed.',
    '',
    'Tab, Back-Tab     go to the next field, or the one before',
    'INS CHAR          starts and stops inserting',
    'DEL CHAR          deletes a character',
    'ERASE EOL/EOF     erases the rest of a field',
    'ERASE INPUT       (with ALT) erases every field',
    'RESET             frees the keyboard when line 25 shows LOCK-',
    'PRINT             prints the screen, without the password',
  ]);

export function partsScreen(): string {
  const lines = PARTS.map(
    ({ number, name, cents }) => `${number}    ${name.padEnd(32)}${dollars(cents).padStart(8)}`,
  );
  return textScreen('PARTS', lines);
}

export function dataStreamScreen(spelled: string): string {
  const lines = spelledLines(spelled || 'Nothing has been sent yet.', WIDTH);
  return textScreen('THE LAST BLOCK', [
    'Each changed field comes as ESC X, its row and column, and its text.',
    'The turnaround character ends the block. The password is masked here.',
    '',
    ...lines.slice(0, 8),
  ]);
}

export function receiptScreen(number: number, order: Order): string {
  const { name = '', cents = 0 } = partOf(order.part) ?? {};
  const quantity = Number(order.quantity);
  const lines = [
    `Customer    ${[order.customer, order.city].filter(Boolean).join(', ')}`,
    '',
    `Goods       ${quantity} x ${name}`,
    `Total       ${dollars(quantity * cents)}`,
    `Delivery    ${/y/i.test(order.rush) ? 'Rush' : 'Normal'}`,
  ];
  return textScreen(
    `ORDER ${number} ACCEPTED`,
    lines,
    'SEND starts a new order.  PF4 shows what the terminal sent.',
  );
}

/** For a terminal that is not in block mode, and so has no fields. */
export const NEEDS_BLOCK_MODE =
  '\x1bH\x1bLThis host needs block mode: Model 20, 22 or 23, with switch 11 at BLOCK.\r\n';
