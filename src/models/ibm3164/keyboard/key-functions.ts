/** What a key does in one shift state, apart from the character keys. Change Keys moves these. */
export interface KeyFunction {
  legend: string;
  help: string;
  /** The character that it gives, so that typed text can find it. */
  gives?: string;
  aliases?: readonly string[];
  typematic?: boolean;
}

const keypad = (character: string): KeyFunction => ({
  legend: character,
  help: `Types ${character}, or a line after Line Draw.`,
  gives: character,
  typematic: true,
});

const numbered = <Prefix extends string>(
  prefix: Prefix,
  [first, last]: [number, number],
  describe: (number: number) => KeyFunction,
): Record<`${Prefix}${number}`, KeyFunction> =>
  Object.fromEntries(
    Array.from({ length: last - first + 1 }, (_, i) => [prefix + (first + i), describe(first + i)]),
  ) as Record<`${Prefix}${number}`, KeyFunction>;

// prettier-ignore
const NAMED_FUNCTIONS = {
  esc: { legend: 'ESC', help: 'Starts an escape sequence.', gives: '\x1b', aliases: ['escape'] },
  print: { legend: 'Print', help: 'Prints the page, screen or viewport, as Select menu 3 says.' },
  trace: { legend: 'Trace', help: 'Copies the line to the printer, or stops copying.' },
  'print-line': { legend: 'Print\nLine', help: "Prints the cursor's line." },
  'pr-msg': { legend: 'Pr Msg', help: 'Prints from the line below the send mark to the cursor.', aliases: ['print-msg', 'print-message'] },
  hold: { legend: 'Hold', help: 'Freezes the screen against the host, or frees it.' },
  break: { legend: 'Break', help: 'Sends a break signal.' },
  backspace: { legend: '← Backspace', help: 'Moves the cursor left.', gives: '\b', typematic: true },
  tab: { legend: 'Tab →', help: 'Goes to the next tab stop or field.', gives: '\t', typematic: true },
  'back-tab': { legend: '← Tab', help: 'Goes back a tab stop or field.', aliases: ['backtab'], typematic: true },
  return: { legend: '↵ Return', help: 'Goes to the next line, or to its first input field.', gives: '\r', aliases: ['new-line'], typematic: true },
  lf: { legend: 'LF', help: 'Gives a line feed.', gives: '\n', aliases: ['line-feed', 'linefeed'], typematic: true },
  'caps-lock': { legend: 'Caps Lock', help: 'Locks the letters in upper case, or frees them.' },
  reset: { legend: 'Reset', help: 'Clears an error message, and ends insert mode, Super and Sub.' },
  cancel: { legend: 'Cancel', help: 'Stops a send or a print, and unlocks the keyboard.' },
  send: { legend: 'Send', help: 'Sends the page in block mode, and otherwise its AID code.' },
  insert: { legend: 'Insert', help: 'Turns insert mode on or off, or inserts a space.', aliases: ['ins', 'ins-char'] },
  'ins-ln': { legend: 'Ins Ln', help: 'Inserts a line, if an empty one below can give way.', aliases: ['ins-line', 'insert-line'] },
  home: { legend: 'Home', help: 'Goes to the first unprotected position of the page.' },
  del: { legend: 'DEL', help: 'Sends the DEL character.', gives: '\x7f', typematic: true },
  clear: { legend: 'Clear', help: 'Clears the page with its fields and tab stops, and tells the host.' },
  'er-inp': { legend: 'Er Inp', help: 'Erases all that is unprotected.', aliases: ['erase-input'] },
  delete: { legend: 'Delete', help: 'Deletes the character at the cursor.', aliases: ['del-char'], typematic: true },
  'del-ln': { legend: 'Del Ln', help: "Deletes the cursor's line.", aliases: ['del-line', 'delete-line'] },
  'erase-eof': { legend: 'Erase\nEOF', help: 'Erases to the end of the line or field.', aliases: ['erase-eol'] },
  'er-eop': { legend: 'Er EOP', help: 'Erases what is unprotected to the end of the page.', aliases: ['erase-eop', 'erase-eos'] },
  up: { legend: '↑', help: 'Moves the cursor up.', typematic: true },
  down: { legend: '↓', help: 'Moves the cursor down.', typematic: true },
  left: { legend: '←', help: 'Moves the cursor left.', typematic: true },
  right: { legend: '→', help: 'Moves the cursor right.', typematic: true },
  'window-up': { legend: 'Up', help: 'Moves the window up a long page.', typematic: true },
  'window-down': { legend: 'Down', help: 'Moves the window down a long page.', typematic: true },
  'window-left': { legend: 'Left', help: 'Moves the window left on a wide page.', typematic: true },
  'window-right': { legend: 'Right', help: 'Moves the window right on a wide page.', typematic: true },
  jump: { legend: 'Jump', help: 'Goes to the next viewport.' },
  'alt-csr': { legend: 'Alt Csr', help: 'Changes the form of the cursor.', aliases: ['alt-cursor'] },
  page: { legend: 'Page', help: 'Shows the next page of the partition.' },
  msg: { legend: 'Msg', help: "Shows the host's message on the bottom line, or the status again.", aliases: ['message'] },
  'send-line': { legend: 'Send\nLine', help: "Sends the cursor's line in block mode, and otherwise its AID code." },
  'sn-msg': { legend: 'Sn Msg', help: 'Sends from the line below the send mark to the cursor.', aliases: ['send-msg', 'send-message'] },
  select: { legend: 'Select', help: 'Opens or leaves the Select menus.' },
  setup: { legend: 'Setup', help: 'Opens or leaves the Setup menu.', aliases: ['set-up'] },
  super: { legend: 'Super', help: 'Makes the next keypad digit a superscript.', aliases: ['superscript'] },
  sub: { legend: 'Sub', help: 'Makes the next keypad digit a subscript.', aliases: ['subscript'] },
  'line-draw': { legend: 'Line Draw', help: 'Makes the keypad draw lines, or type digits again.' },
  'def-f': { legend: 'Def F', help: 'Starts or ends the defining of function keys.' },
  local: { legend: 'Local', help: 'Goes off line, or back on line.' },
  'change-keys': { legend: 'Change Keys', help: 'Swaps, copies and deletes the functions of keys.' },
  'alt-chr': { legend: 'Alt Chr', help: 'Types the characters that the host loaded, or the usual ones again.', aliases: ['alt-char'] },
  enter: { legend: 'Enter', help: 'Works as Return or as Send, as Select menu 1 says.', aliases: ['kp-enter'] },
} satisfies Record<string, KeyFunction>;

export type NamedFunction = keyof typeof NAMED_FUNCTIONS;

export const KEY_FUNCTIONS: Readonly<Record<string, KeyFunction>> = {
  ...NAMED_FUNCTIONS,
  ...numbered('f', [1, 24], (number) => ({
    legend: `F${number}`,
    help: `Sends the AID code of F${number}, or types its text.`,
    aliases: [`pf${number}`],
  })),
  ...numbered('pa', [1, 3], (number) => ({
    legend: `PA${number}`,
    help: `Sends program attention ${number}.`,
  })),
  ...numbered('kp-', [0, 9], (digit) => keypad(String(digit))),
  'kp-minus': keypad('-'),
  'kp-comma': keypad(','),
  'kp-period': keypad('.'),
};
