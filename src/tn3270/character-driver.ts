// As an IBM 3708 did: the converter echoes and edits, and sends the terminal only what has changed.
import { COLS, FIELD, isHidden, SIZE } from './buffer.ts';
import {
  ANSI_KEYS,
  IBM_AIDS,
  IBM_KEYS,
  PA_PREFIX,
  PF_PREFIX,
  type Key3270,
} from './character-keys.ts';
import {
  governingCells,
  HIGHLIGHT,
  ibmAddress,
  type Driver,
  type DriverContext,
} from './driver.ts';
import { EDITS, MOVEMENTS, typeCode } from './editing.ts';

const MAX_TYPE_AHEAD = 256;
/** Over a gap of up to this many positions, sending them again is shorter than an address. */
const MAX_GAP = 3;

export interface CharacterTerminal {
  keys: ReadonlyMap<string, Key3270>;
  /** Also puts the terminal in the modes that the keys need. */
  clear: string;
  eraseLine: string;
  address(at: number): string;
  /** The command for a highlight and an intensity. Empty if the terminal has none. */
  rendition(highlight: number, isIntense: boolean): string;
  /** Lights L1 for the host's turn, L2 for a refused key and L3 for insert mode. */
  lamps(lit: number[]): string;
}

const ANSI_HIGHLIGHTS: Readonly<Record<number, string>> = {
  [HIGHLIGHT.blink]: ';5',
  [HIGHLIGHT.reverse]: ';7',
  [HIGHLIGHT.underline]: ';4',
};

export const QVT103: CharacterTerminal = {
  keys: ANSI_KEYS,
  clear: '\x1b=\x1b[m\x1b[r\x1b[H\x1b[J',
  eraseLine: '\x1b[K',
  address: (at) => `\x1b[${Math.floor(at / COLS) + 1};${(at % COLS) + 1}H`,
  rendition: (highlight, isIntense) =>
    `\x1b[${isIntense ? ';1' : ''}${ANSI_HIGHLIGHTS[highlight] ?? ''}m`,
  lamps: (lit) => `\x1b[${[0, ...lit].join(';')}q`,
};

/** It has one attribute, and no bold. */
export const VT101: CharacterTerminal = {
  ...QVT103,
  rendition: (highlight) =>
    QVT103.rendition(highlight === HIGHLIGHT.reverse ? highlight : 0, false),
};

export const IBM_IN_CHARACTER_MODE: CharacterTerminal = {
  keys: IBM_KEYS,
  clear: '\x1bL',
  eraseLine: '\x1bI',
  address: (at) => `\x1bY${ibmAddress(at)}`,
  rendition: () => '',
  lamps: () => '',
};

export class CharacterDriver implements Driver {
  readonly hasColor = false;
  readonly hasHighlighting: boolean;

  /** For each position, its character and then its rendition. Undefined until the screen is cleared. */
  private shown: string[] | undefined;
  private cursor: number | undefined;
  private rendition = '';
  private lamps = '';
  private sequence = '';
  private followsAid = false;
  /** Keys that were typed during the host's turn. Text is a character. */
  private readonly typeAhead: (Key3270 | { text: string })[] = [];

  constructor(
    private readonly context: DriverContext,
    private readonly terminal: CharacterTerminal,
  ) {
    this.hasHighlighting = terminal === QVT103;
  }

  get hint(): string | undefined {
    const { lock, isInserting } = this.context.buffer;
    const reset = 'Press Ctrl+R for Reset, or move the cursor.';
    if (this.sequence[0] === PF_PREFIX) return 'Type the PF key’s number, from 01 to 24.';
    if (this.sequence === PA_PREFIX) return 'Type the PA key’s number, from 1 to 3.';
    if (lock === 'protected') return `That place is protected. ${reset}`;
    if (lock === 'numeric') return `This field takes only numbers. ${reset}`;
    if (lock === 'overflow') return `The field is full. ${reset}`;
    if (lock === 'host') return 'The keyboard is locked until the host answers. Ctrl+R frees it.';
    return isInserting ? 'Insert mode. Ctrl+T ends it.' : undefined;
  }

  receive(text: string): void {
    const { keys } = this.terminal;
    for (const character of text) {
      const isTurnaround = this.followsAid && character === '\r';
      const sequence = character < ' ' ? character : this.sequence + character;
      const key = keys.get(sequence);
      this.followsAid = IBM_AIDS.has(sequence) && sequence !== '\x1bL';
      this.sequence =
        key === undefined &&
        sequence[0] < ' ' &&
        [...keys.keys()].some((known) => known.startsWith(sequence))
          ? sequence
          : '';
      if (key !== undefined && !isTurnaround) this.press(key);
      else if (sequence >= ' ') this.press({ text: sequence });
    }
  }

  receiveBreak(): void {
    this.context.interrupt();
  }

  paint(): void {
    const { buffer, write } = this.context;
    const { terminal } = this;
    while (buffer.lock !== 'host' && this.typeAhead.length > 0)
      this.perform(this.typeAhead.shift() as Key3270);
    const blank = ` ${terminal.rendition(0, false)}`;
    const wanted = this.picture(blank);
    const differing = (old: readonly string[]): number =>
      wanted.filter((cell, at) => cell !== old[at]).length;
    const blanks = Array<string>(SIZE).fill(blank);
    let text = '';
    if (!this.shown || differing(blanks) + COLS < differing(this.shown)) {
      [text, this.shown, this.cursor, this.rendition] = [terminal.clear, blanks, 0, blank.slice(1)];
    }
    for (let start = 0; start < SIZE; start += COLS)
      text += this.paintRow(start, wanted, this.shown, blank);
    const lamps = terminal.lamps(
      [buffer.lock === 'host' ? 1 : buffer.lock && 2, buffer.isInserting && 3].filter(
        Boolean,
      ) as number[],
    );
    write(text + this.moveTo(buffer.cursor) + (lamps === this.lamps ? '' : lamps));
    [this.shown, this.lamps] = [wanted, lamps];
  }

  private picture(blank: string): string[] {
    const { buffer, translation } = this.context;
    return governingCells(buffer).map(({ field = 0, highlight }, at) => {
      const cell = buffer.cells[at];
      if (cell.field !== undefined || isHidden(field)) return blank;
      const character = translation.toTerminal(cell.code, cell.isApl);
      return (
        character +
        this.terminal.rendition(
          cell.highlight || highlight,
          character !== ' ' && (field & FIELD.intense) !== 0,
        )
      );
    });
  }

  private paintRow(
    start: number,
    wanted: readonly string[],
    shown: readonly string[],
    blank: string,
  ): string {
    const end = start + COLS;
    const textEnd = start + wanted.slice(start, end).findLastIndex((cell) => cell !== blank) + 1;
    let text = '';
    for (let at = start; at < end; at++) {
      if (wanted[at] === shown[at]) continue;
      if (at >= textEnd) return text + this.moveTo(at) + this.terminal.eraseLine;
      const { cursor = -1 } = this;
      const from = cursor >= start && cursor < at && at - cursor <= MAX_GAP ? cursor : at;
      text +=
        this.moveTo(from) +
        wanted
          .slice(from, at + 1)
          .map((cell) => this.spell(cell))
          .join('');
      // After the last column, terminals differ in where the cursor is.
      this.cursor = at + 1 < end ? at + 1 : undefined;
    }
    return text;
  }

  private spell(cell: string): string {
    const change = cell.slice(1) === this.rendition ? '' : (this.rendition = cell.slice(1));
    return change + cell[0];
  }

  private moveTo(at: number): string {
    return at === this.cursor ? '' : this.terminal.address((this.cursor = at));
  }

  private press(key: Key3270 | { text: string }): void {
    const { buffer } = this.context;
    if (key === 'redraw') [this.shown, this.lamps] = [undefined, ''];
    else if (key === 'reset') {
      this.typeAhead.length = 0;
      buffer.unlock();
    } else if (buffer.lock !== 'host') this.perform(key);
    else if (this.typeAhead.length < MAX_TYPE_AHEAD) this.typeAhead.push(key);
  }

  private perform(key: Key3270 | { text: string }): void {
    const { buffer, translation, attention, write } = this.context;
    const code = typeof key === 'object' ? translation.toHost(key.text) : undefined;
    if (typeof key === 'string' && key in MOVEMENTS) {
      buffer.lock = undefined;
      return MOVEMENTS[key as keyof typeof MOVEMENTS](buffer);
    }
    if (!buffer.lock && typeof key === 'number') return attention(key);
    if (!buffer.lock && typeof key === 'string') EDITS[key as keyof typeof EDITS](buffer);
    if (!buffer.lock && code !== undefined) typeCode(buffer, code);
    if (buffer.lock) write('\x07');
  }
}
