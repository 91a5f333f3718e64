import { BS, CR, DEL, ESC, FF, HT, LF, SPACE, VT } from '../core/ascii.ts';
import { TextLog } from './text-log.ts';

/** Wide fan-fold paper, at ten characters and six lines to the inch. */
export const SHEET_LINES = 66;
export const SHEET_COLUMNS = 132;
export const MAX_SHEETS = 200;
/** Twice what the sheets hold, for overstrikes and controls. */
export const MAX_PRINTED = 4_000_000;

const TAB_WIDTH = 8;
/** More strikes than this in one place make only a blot. */
const MAX_STRIKES = 4;
const FIRST_UPPER_GRAPHIC = 0xa0;

/** For each column, the characters struck there. Lines and columns with none are holes. */
export type PrintedLine = (string | undefined)[];
export type Sheet = (PrintedLine | undefined)[];

/** A plain printer and the paper in it. It ignores escape sequences. */
export class Paper {
  sheets: Sheet[] = [];
  /** Set once something could not be printed, until the paper is torn off. */
  ranOut = false;

  /** Counted from the top of the first sheet. */
  private line = 0;
  private column = 0;
  private escape: 'none' | 'begun' | 'sequence' = 'none';

  /** The log has all that has come for these sheets. Printing it again gives the same ones. */
  constructor(readonly log = new TextLog()) {
    this.strikeAll(log.toString());
  }

  print(given: string): void {
    if (this.ranOut) return;
    const text = given.slice(0, MAX_PRINTED - this.log.length);
    this.log.append(text);
    this.strikeAll(text);
  }

  tearOff(): void {
    this.sheets = [];
    this.ranOut = false;
    this.log.clear();
    this.escape = 'none';
    this.line = this.column = 0;
  }

  private strikeAll(text: string): void {
    this.ranOut = this.log.length >= MAX_PRINTED;
    for (const character of text) {
      const code = character.charCodeAt(0);
      if (code < SPACE) this.control(code);
      else if (this.escape !== 'none') this.skipEscape(character);
      else if (code < DEL || code >= FIRST_UPPER_GRAPHIC) this.strike(character);
    }
  }

  private control(code: number): void {
    if (code === ESC) this.escape = 'begun';
    if (code === BS) this.column = Math.max(0, this.column - 1);
    if (code === HT) this.column += TAB_WIDTH - (this.column % TAB_WIDTH);
    if (code === CR) this.column = 0;
    if (code === LF || code === VT) this.feed(1);
    if (code === FF) this.formFeed();
  }

  /** A full sheet has already fed the next one, so a form feed after it wastes none. */
  private formFeed(): void {
    const used = this.line % SHEET_LINES;
    const isUntouched = used === 0 && !this.sheets[this.line / SHEET_LINES];
    this.feed(isUntouched ? 0 : SHEET_LINES - used);
  }

  private feed(lines: number): void {
    this.line += lines;
    this.column = 0;
  }

  private skipEscape(character: string): void {
    if (this.escape === 'begun' && character === '[') this.escape = 'sequence';
    else if (character >= (this.escape === 'begun' ? '0' : '@')) this.escape = 'none';
  }

  private strike(character: string): void {
    if (this.column >= SHEET_COLUMNS) this.feed(1);
    const column = this.column++;
    if (character.trim() === '') return;
    const sheet = Math.floor(this.line / SHEET_LINES);
    if (sheet >= MAX_SHEETS) return void (this.ranOut = true);
    while (this.sheets.length <= sheet) this.sheets.push([]);
    const line = (this.sheets[sheet][this.line % SHEET_LINES] ??= []);
    const struck = line[column] ?? '';
    const isBold = struck.includes(character + character);
    if (struck.length < MAX_STRIKES && !isBold) line[column] = struck + character;
  }
}
