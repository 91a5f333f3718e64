// Which bytes from a terminal in character mode stand for which key of a 3270. docs/mainframes.md lists them.
import { AIDS, PA_AIDS, PF_AIDS } from './buffer.ts';
import { EDITS, MOVEMENTS } from './editing.ts';

/** A number is an AID. */
export type Key3270 = keyof typeof MOVEMENTS | keyof typeof EDITS | 'reset' | 'redraw' | number;

const control = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
const numbered = (sequences: readonly string[], aids: readonly number[]): [string, Key3270][] =>
  sequences.map((sequence, index) => [sequence, aids[index]]);
const prefixed = (prefix: string, finals: string): string[] =>
  Array.from(finals, (final) => prefix + final);
const arrows = (prefix: string): [string, Key3270][] =>
  (['up', 'down', 'right', 'left'] as const).map((key, index) => [prefix + 'ABCD'[index], key]);

export const PF_PREFIX = control('F');
export const PA_PREFIX = control('A');

// prettier-ignore
const COMMON: [string, Key3270][] = [
  ['\r', AIDS.enter], ['\t', 'tab'], ['\n', 'new-line'], ['\b', 'backspace'], ['\x7f', 'delete'],
  [control('B'), 'back-tab'], [control('O'), 'home'], [control('T'), 'insert'], [control('D'), 'delete'],
  [control('E'), 'erase-eof'], [control('K'), 'erase-input'], [control('R'), 'reset'], [control('L'), 'redraw'],
  [control('X'), AIDS.clear],
  ...numbered(PF_AIDS.map((_, index) => PF_PREFIX + String(index + 1).padStart(2, '0')), PF_AIDS),
  ...numbered(prefixed(PA_PREFIX, '123'), PA_AIDS),
];

/** The keypad is in its alternate mode. Its 1 to 9, 0, point and comma are PF1 to PF12. */
// prettier-ignore
export const ANSI_KEYS = new Map<string, Key3270>([
  ...COMMON, ...arrows('\x1b['), ...arrows('\x1bO'),
  ...numbered(prefixed('\x1bO', 'PQRS'), PF_AIDS), ...numbered(prefixed('\x1bO', 'qrstuvwxypnl'), PF_AIDS),
  ['\x1bOm', AIDS.clear], ['\x1bOM', AIDS.enter],
]);

/** These end in the turnaround character. The 3101 has the first eight, and Clear without one. */
// prettier-ignore
export const IBM_AIDS = new Map<string, Key3270>([
  ...numbered([...prefixed('\x1b', 'abcdefghijkl'), ...prefixed('\x1b!', 'abcdefghijklmno')], [...PF_AIDS, ...PA_AIDS]),
  ['\x1b8', AIDS.enter], ['\x1bL', AIDS.clear], ['\x1b!8', 'redraw'],
]);

// prettier-ignore
export const IBM_KEYS = new Map<string, Key3270>([
  ...COMMON, ...arrows('\x1b'), ...IBM_AIDS,
  ['\x1bH', 'home'], ['\x1b2', 'back-tab'], ['\x1bI', 'erase-eof'], ['\x1bK', 'erase-input'], ['\x1bQ', 'delete'],
]);
