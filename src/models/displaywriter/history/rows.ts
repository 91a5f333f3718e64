import { DEL, SPACE } from '../../../core/ascii.ts';
import { clamp } from '../../../core/bytes.ts';
import { CHARACTER, colors, UNDERLINE } from '../../../core/screen.ts';
import { CONTROLS, isTab, PRINTING_CONTROLS, SBS, SPS, takesColumn, WUS } from '../codes/codes.ts';
import { codeOf, columnOf, endOf, RECEIVED, startOf, type History } from './history.ts';

/** The inks of the look, for half a line down, on the line, and half a line up. */
const LEVELS = [colors(2), colors(0), colors(1)];

const UNDERSCORE = 0x5f;

/** Hidden Codes mode: a line as it would print. Every line of a listing comes through here. */
export function layOutAsPrinted(history: History, line: number, cells: Int32Array): void {
  const { entries } = history;
  const end = endOf(history, line);
  let level = 0;
  cells.fill(0);
  for (let at = copyPlainText(entries, startOf(line), end, cells); at < end; at++) {
    const entry = entries[at];
    const code = codeOf(entry);
    if (code === SPS || code === SBS) level += code === SPS ? 1 : -1;
    if (code === WUS) underlineWord(entries.subarray(startOf(line), at), columnOf(entry), cells);
    if (!takesColumn(code)) continue;
    const graphic = (PRINTING_CONTROLS[code] ?? code).charCodeAt(0);
    const cell = graphic | (entry & RECEIVED) | LEVELS[clamp(level, -1, 1) + 1];
    cells[columnOf(entry)] = overstrike(cells[columnOf(entry)], cell);
  }
}

/** Copies the graphics that a line starts with, which nothing lies under. Returns where they end. */
function copyPlainText(entries: Int32Array, at: number, end: number, cells: Int32Array): number {
  for (; at < end; at++) {
    const entry = entries[at];
    if ((entry & CHARACTER) < SPACE || (entry & CHARACTER) >= DEL) break;
    cells[columnOf(entry)] = entry & (CHARACTER | RECEIVED);
  }
  return at;
}

function underlineWord(before: Int32Array, endColumn: number, cells: Int32Array): void {
  const endsWord = (code: string): boolean => code === ' ' || code === WUS || isTab(code);
  const word = before.subarray(before.findLastIndex((entry) => endsWord(codeOf(entry))) + 1);
  const start = Math.min(...Array.from(word, columnOf));
  for (let column = start; column < endColumn; column++) cells[column] |= UNDERLINE;
}

function overstrike(under: number, over: number): number {
  const [old, graphic] = [under & CHARACTER, over & CHARACTER];
  if (old === 0 || old === SPACE) return over;
  if (graphic === SPACE) return under;
  if (graphic === UNDERSCORE) return old === UNDERSCORE ? under : under | UNDERLINE;
  return over | (old === UNDERSCORE ? UNDERLINE : under & UNDERLINE);
}

/** Display Codes mode: each code has a cell, and pushes the text after it to the right. */
export function placesWithCodes(entries: Int32Array): number[] {
  let place = -1;
  return Array.from(entries, (entry) => (place = Math.max(place + 1, columnOf(entry))));
}

/** Lays a line with its codes into empty cells, from its place `first`. */
export function layOutWithCodes(entries: Int32Array, cells: Int32Array, first: number): void {
  placesWithCodes(entries).forEach((place, index) => {
    if (place >= first && place - first < cells.length) {
      cells[place - first] = symbolCell(entries[index]);
    }
  });
}

export function symbolCell(entry: number): number {
  const code = codeOf(entry);
  return (CONTROLS.get(code)?.symbol ?? code).charCodeAt(0) | (entry & RECEIVED);
}
