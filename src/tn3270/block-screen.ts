import type { BlockTerminal } from './block-terminals.ts';
import { after, COLS, FIELD, isHidden, NULL_CELL, ROWS, SIZE, type Cell } from './buffer.ts';
import { governingCells, ibmAddress, type DriverContext } from './driver.ts';

const NULL = '\0';
/** What stands for the host's own text in a non-display input field, which never leaves the converter. */
const MASK = '*';
const ATTRIBUTE = /\x1b3([ -?]*[@-~])/;
/** Character attributes and sets. The characters of another set have no EBCDIC. */
const NOT_TEXT = /\x1b[4>][ -?]*[@-~]|[\x0e\x0f]/g;
const LINE_END = /\r\n?|\x1e/;

/** Keeps a block-mode terminal's page and a 3270's buffer alike, in both directions. */
export class BlockScreen {
  /** What the terminal has in each position: an attribute's command, or a character and then its pen. */
  private shown: string[] = [];
  /** The cells as they were then. One that the host has written since is sent again, over any typing. */
  private painted: readonly Readonly<Cell>[] = [];
  private erasures: number | undefined;

  constructor(
    private readonly context: DriverContext,
    private readonly terminal: BlockTerminal,
  ) {}

  /** For when the terminal's page is no longer what it was given. */
  forget(): void {
    this.erasures = undefined;
  }

  /** The commands that bring the page up to date. */
  paint(): string {
    const { buffer } = this.context;
    const { terminal } = this;
    const isNew = this.erasures !== buffer.erasures;
    const plain = terminal.pen(NULL_CELL);
    const governing = governingCells(buffer);
    const wanted = this.picture(governing, plain);
    const shown = isNew ? Array<string>(SIZE).fill(NULL + plain) : this.shown;
    const isRewritten = (at: number): boolean =>
      !isNew &&
      buffer.cells[at] !== this.painted[at] &&
      !((governing[at].field ?? 0) & FIELD.protected);
    let [text, address, pen, nulls] = [isNew ? terminal.clear + plain : '', -1, plain, 0];
    const flushNulls = (): void => {
      if (nulls > 0) text += terminal.nulls(nulls);
      nulls = 0;
    };
    wanted.forEach((cell, at) => {
      if (cell === shown[at] && !isRewritten(at)) return;
      const isAttribute = buffer.isAttribute(at);
      const commands =
        (at === address ? '' : `\x1bX${ibmAddress(at)}`) +
        (isAttribute ? cell : cell.slice(1) === pen ? '' : (pen = cell.slice(1)));
      if (commands || cell[0] !== NULL) flushNulls();
      text += commands + (isAttribute || cell[0] === NULL ? '' : cell[0]);
      nulls += Number(cell[0] === NULL);
      address = at + 1;
    });
    flushNulls();
    [this.shown, this.painted, this.erasures] = [wanted, [...buffer.cells], buffer.erasures];
    return text + (pen === plain ? '' : plain);
  }

  /** Takes a whole page that the terminal has sent into the buffer. False if it is not the page that it was given. */
  merge(block: string): boolean {
    const { buffer } = this.context;
    const parts = block.replace(NOT_TEXT, '').split(ATTRIBUTE);
    const { fields } = buffer;
    if (fields.length === 0) return parts.length === 1 && this.mergeLines(parts[0].split(LINE_END));
    const inputs = fields.filter((at) => !(buffer.fieldAt(at) & FIELD.protected));
    // A page with no input field gives none, or on a 3101 one empty one.
    if (inputs.length > 0 ? parts.length !== 1 + 2 * inputs.length : LINE_END.test(parts[0]))
      return false;
    inputs.forEach((start, index) => {
      const places = buffer
        .restOfField(after(start))
        .filter((at) => this.terminal.wraps || at > start);
      const text = parts[2 + 2 * index];
      // Erase Input empties a field and clears its tag. A read that was cut short has cleared it too.
      buffer.setModified(
        start,
        (this.mergeText(places, text) && text !== '') ||
          this.terminal.isModified(parts[1 + 2 * index]),
      );
    });
    if (!this.terminal.wraps && fields[0] > 0) this.mergeHome(fields[0], parts[0]);
    this.painted = [...buffer.cells];
    this.noteTagsCleared();
    return true;
  }

  /** So that the next paint sets again those that the buffer has. */
  noteTagsCleared(): void {
    const { buffer } = this.context;
    for (const at of buffer.fields) {
      this.shown[at] = this.terminal.attribute({
        ...buffer.cells[at],
        field: buffer.fieldAt(at) & ~FIELD.modified,
      });
    }
  }

  private picture(governing: readonly Readonly<Cell>[], plain: string): string[] {
    const { buffer, translation } = this.context;
    const [first = 0] = buffer.fields;
    return buffer.cells.map((cell, at) => {
      const { field = 0 } = governing[at];
      if (cell.field !== undefined) return this.terminal.attribute(cell);
      const character = translation.toTerminal(cell.code, cell.isApl);
      const pen = this.terminal.pen(cell);
      const isInput = !(field & FIELD.protected);
      // Before a 3101's first attribute nothing can be hidden.
      const canHide = this.terminal.wraps || at > first;
      if (isHidden(field))
        return (
          (cell.code && isInput && canHide ? (this.isTyped(at) ? this.shown[at][0] : MASK) : NULL) +
          plain
        );
      return cell.code === 0 || (character === ' ' && !isInput && pen === plain)
        ? NULL + pen
        : character + pen;
    });
  }

  private isTyped(at: number): boolean {
    return (
      this.erasures === this.context.buffer.erasures &&
      this.painted[at] === this.context.buffer.cells[at] &&
      this.shown[at][0] !== NULL
    );
  }

  /** A 3101 takes the positions before its first attribute for an input field, whatever they belong to. */
  private mergeHome(end: number, text: string): void {
    const { buffer } = this.context;
    const places = Array.from({ length: end }, (_, at) => at);
    if (!(buffer.fieldAt(0) & FIELD.protected)) {
      if (this.mergeText(places, text) && text !== '') buffer.setModified(0, true);
    } else {
      for (const at of places)
        this.shown[at] =
          (text[at] === ' ' && this.shown[at][0] === NULL ? NULL : (text[at] ?? NULL)) +
          this.shown[at].slice(1);
    }
  }

  private mergeLines(lines: readonly string[]): boolean {
    if (lines.length < ROWS) return false;
    for (let row = 0; row < ROWS; row++) {
      const places = Array.from({ length: COLS }, (_, col) => row * COLS + col);
      // Blanks before a line's text are where the cursor was moved, and nothing typed.
      const skipped = places.findIndex(
        (at, col) => lines[row][col] !== ' ' || this.shown[at][0] !== NULL,
      );
      this.mergeText(places.slice(skipped), lines[row].slice(skipped));
    }
    this.painted = [...this.context.buffer.cells];
    return true;
  }

  /** True if anything differs. A position that is as it was given keeps its own code. */
  private mergeText(places: readonly number[], text: string): boolean {
    const { buffer, translation } = this.context;
    const asSent = places
      .map((at) => this.shown[at][0])
      .join('')
      .replace(/\0+$/, '')
      .replaceAll(NULL, ' ');
    if (text === asSent) return false;
    places.forEach((at, index) => {
      const character = text[index] ?? NULL;
      if (character === this.shown[at][0]) return;
      buffer.cells[at] = {
        ...NULL_CELL,
        code: character === NULL ? 0 : (translation.toHost(character) ?? 0x40),
      };
      this.shown[at] = character + this.terminal.pen(NULL_CELL);
    });
    return true;
  }
}
