import { keyRow, type Cap, type Key, type Keyboard } from '../../../core/keyboard.ts';
import { memoize } from '../../../core/memoize.ts';
import type { Language } from '../settings.ts';
import { layoutOf } from './layouts.ts';

const nameOf = (legend: string): string => legend.toLowerCase().replace(/[\s/]/g, '-');

interface Extras extends Partial<Cap> {
  /** The front legend's name, where it is not the legend itself. */
  front?: string;
  /** Further names for the key, and for its front legend. */
  also?: string[];
  frontAlso?: string[];
}

/** A function key. The first alias of its ALT layer is the function that it has there. */
function cap(legend: string, help: string, hardware: string[], extras: Extras = {}): Cap {
  const { front = nameOf(extras.frontLegend ?? ''), also = [], frontAlso = [], ...rest } = extras;
  const aliases = Object.fromEntries([
    ...also.map((alias) => [alias, 'plain'] as const),
    ...(front ? [front, ...frontAlso] : []).map((alias) => [alias, 'alt'] as const),
  ]);
  return { name: nameOf(legend), legend, help, hardware, aliases, tone: 'function', ...rest };
}

// prettier-ignore
const LEFT_BLOCK = [
  [
    cap('ATTR', 'In program mode, the next key (@, A to O) stores a field attribute. With ALT, enters or leaves program mode.', ['Alt+KeyA'], { frontLegend: 'PRGM MODE', frontAlso: ['program-mode'] }),
    cap('ESC', 'Starts a command. In character mode it is also sent.', ['Escape', 'Alt+Backquote'], { gives: { plain: '\x1b' }, also: ['escape'] }),
  ],
  [
    cap('PRINT\nMSG', 'Prints from the line below the send mark to the cursor. With ALT, prints the line.', ['Alt+KeyO'], { frontLegend: 'PRINT LINE', also: ['pr-msg', 'print-message'] }),
    cap('PRINT', 'Prints the page. With ALT, starts or stops copying the line to the printer.', ['PrintScreen', 'Alt+KeyP'], { frontLegend: 'AUX', also: ['print-page'] }),
  ],
  [
    cap('ERASE\nEOL/EOF', 'Erases to the end of the line or field. With ALT, erases all unprotected data.', ['End', 'Alt+KeyE'], { frontLegend: 'ERASE INPUT', also: ['erase-eol', 'erase-eof', 'erase-eol/eof'], frontAlso: ['er-inp'] }),
    cap('ERASE\nEOS', 'Erases unprotected data to the end of the screen. With ALT, clears the screen, its fields and the tab stops.', ['Alt+KeyC'], { frontLegend: 'CLEAR' }),
  ],
  [
    cap('SEND\nMSG', 'Sends from the line below the send mark to the cursor. With ALT, sends the line.', ['Alt+KeyM'], { frontLegend: 'SEND LINE', also: ['sn-msg', 'send-message'] }),
    cap('◁)', 'Turns the clicker off or on. With ALT, enters or leaves local mode.', ['Alt+KeyL'], { name: 'click', frontLegend: 'LOCAL' }),
  ],
];

// prettier-ignore
const RIGHT_BLOCK = [
  [
    cap('DEL', 'Sends DEL, in character mode.', ['Alt+Backspace'], { gives: { plain: '\x7f' }, also: ['delete'] }),
    cap('BREAK', 'Sends a break of half a second. With ALT, moves the cursor home.', ['Pause', 'Alt+KeyB'], { frontLegend: '↖', front: 'home' }),
  ],
  [
    cap('INS\nCHAR', 'Starts or stops inserting characters. With ALT, inserts a line.', ['Insert', 'Alt+KeyI'], { frontLegend: 'INS LINE', also: ['insert'], frontAlso: ['ins-ln'] }),
    cap('DEL\nCHAR', 'Deletes the character at the cursor. With ALT, deletes the line.', ['Delete', 'Alt+KeyD'], { frontLegend: 'DEL LINE', frontAlso: ['del-ln'] }),
  ],
  [
    cap('↑', 'Moves the cursor up.', ['ArrowUp'], { name: 'up' }),
    cap('↓', 'Moves the cursor down.', ['ArrowDown'], { name: 'down' }),
  ],
  [
    cap('←', 'Moves the cursor left.', ['ArrowLeft'], { name: 'left' }),
    cap('→', 'Moves the cursor right.', ['ArrowRight'], { name: 'right' }),
  ],
];

function keypadCap(character: string): Cap {
  const word = { ',': 'Comma', '.': 'Decimal' }[character] ?? character;
  const hasFunction = /[1-8]/.test(character);
  const help = `Gives ${character} in any shift.${hasFunction ? ` With ALT, sends PF${character}.` : ''}`;
  const code = { ',': 'Comma', '.': 'Period' }[character] ?? `Digit${character}`;
  return cap(character, help, [`Numpad${word}`, `Alt+${code}`], {
    name: `kp-${code.replace('Digit', '').toLowerCase()}`,
    gives: { plain: character },
    tone: undefined,
    ...(hasFunction && { frontLegend: `PF${character}` }),
  });
}

const KEYPAD = ['789', '456', '123', ',0.'].map((row) => Array.from(row, keypadCap));

/** With ALT a key gives the control code of its place on the U.S. keyboard, whatever its legend. */
const CONTROL_CODES: Readonly<Record<string, string>> = {
  '[': '\0',
  '\\': '\x1b',
  '=': '\x1c',
  '{': '\x1d',
  '-': '\x1e',
  "'": '\x1f',
};

function controlCodeAt(usKey: string): string | undefined {
  return usKey.length === 1
    ? String.fromCharCode(usKey.charCodeAt(0) & 0x1f)
    : CONTROL_CODES[usKey[0]];
}

const UNLABELLED: Cap = {
  name: 'blank',
  legend: '',
  help: 'Has no function, and sounds the alarm.',
};

function graphicCap(characters: string, alt: string | undefined): Cap {
  if (characters === '') return UNLABELLED;
  const [plain, shift = plain.toUpperCase(), kana = '', smallKana = ''] = characters;
  const name = plain.toLowerCase();
  if (kana) {
    const upper = (shift === plain ? '' : shift) + smallKana;
    return {
      name,
      legend: `${plain} ${kana}`,
      shiftLegend: Array.from(upper).join(' '),
      gives: { plain, alt },
    };
  }
  const isLetter = shift !== plain && shift.toLowerCase() === plain;
  const legends = isLetter ? { legend: shift } : { legend: plain, shiftLegend: shift };
  return { name, ...legends, gives: { plain, shift, alt } };
}

function graphicRows(language: Language): Cap[][] {
  const us = layoutOf('us');
  const rows = layoutOf(language).map((row, y) =>
    row.map((characters, x) => graphicCap(characters, controlCodeAt(us[y][x]))),
  );
  if (language === 'canadian-french') {
    const [grave] = rows[0];
    rows[0][0] = { ...grave, frontLegend: '´', gives: { ...grave.gives, alt: '´' } };
  }
  return rows;
}

const shiftCap = (width: number): Cap =>
  cap('⇧', 'Gives capitals and upper legends, and frees Shift Lock.', [], {
    name: 'shift',
    modifier: 'shift',
    width,
  });

const kanaShiftCap = (
  name: string,
  legend: string,
  gives: string,
  code: string,
  width: number,
): Cap =>
  cap(legend, `Locks the keyboard in the shift that gives ${gives}.`, [`Alt+${code}`], {
    name,
    width,
  });

/** The keys in the places of Shift Lock and the two Shift keys, and one more beside the space bar. */
function shiftCaps(language: Language): [lock: Cap, left: Cap, right: Cap, ...extra: Cap[]] {
  if (language !== 'katakana') {
    const help = 'Holds the keyboard in upper shift, until it or Shift is pressed.';
    return [
      cap('⇪', help, ['Alt+KeyU'], { name: 'shift-lock', width: 1.75 }),
      shiftCap(1.25),
      shiftCap(1.5),
    ];
  }
  return [
    kanaShiftCap('alpha-sign', '英記号', 'signs', 'KeyU', 1.75),
    kanaShiftCap('alpha', '英数', 'capitals and digits', 'KeyJ', 1.25),
    kanaShiftCap('kana-sign', 'カナ\n記号', 'small kana and kana signs', 'KeyH', 1.5),
    kanaShiftCap('kana', 'カナ', 'kana', 'KeyK', 1.25),
  ];
}

// prettier-ignore
const MAIN = {
  backspace: cap('←', 'Moves the cursor left, and erases nothing.', ['Backspace'], { name: 'backspace', gives: { plain: '\b' }, width: 1.75 }),
  tab: cap('⇥', 'Moves to the next tab stop or input field.', ['Tab'], { name: 'tab', gives: { plain: '\t' }, width: 1.5 }),
  backTab: cap('⇤', 'Moves to the tab stop or input field before. With ALT, moves the cursor home.', ['Shift+Tab', 'Alt+KeyT'], { name: 'back-tab', front: 'home', also: ['backtab'], width: 1.25 }),
  newLine: cap('↵', 'Gives CR, or CR and LF.', ['Enter'], { name: 'return', gives: { plain: '\r' }, also: ['new-line'], height: 2 }),
  reset: cap('RESET', 'Unlocks the keyboard after a LOCK- message. With ALT, cancels a send or a print.', ['Alt+KeyR'], { frontLegend: 'CANCEL', width: 2.5 }),
  alt: cap('ALT', 'Gives the front legends, and control codes with the letters.', [], { modifier: 'alt' }),
  send: cap('SEND', 'Sends the page, in block mode.', ['NumpadEnter', 'Alt+Enter', 'Alt+KeyS'], { also: ['send-page'], width: 2.5 }),
};

function mainBlock(language: Language): Cap[][] {
  const [digits, upper, home, lower] = graphicRows(language);
  const [lock, leftShift, rightShift, ...extra] = shiftCaps(language);
  const width = extra.reduce((left, key) => left - (key.width ?? 1), 8.75);
  const space = { name: 'space', legend: '', gives: { plain: ' ' }, width };
  return [
    [...digits, MAIN.backspace],
    [MAIN.tab, ...upper, MAIN.backTab],
    [lock, ...home, MAIN.newLine],
    [leftShift, ...lower, rightShift],
    [MAIN.reset, space, ...extra, MAIN.alt, MAIN.send],
  ];
}

function place(block: string, x: number, rows: Cap[][]): Key[] {
  return rows.flatMap((caps, y) => keyRow(block, x, y, caps));
}

export const keyboardOf = memoize((language: Language): Keyboard => ({
  frontModifier: 'alt',
  keys: [
    ...place('functions', 0, LEFT_BLOCK),
    ...place('main', 2.5, mainBlock(language)),
    ...place('editing', 17.75, RIGHT_BLOCK),
    ...place('keypad', 20.25, KEYPAD),
  ],
  // The three lights of the logic element.
  lamps: ['POWER', 'LIGHT 1', 'LIGHT 2'].map((name, i) => ({ name, x: 20.75 + i, y: 4.6 })),
}));
