// A 3270 model 2's screen, as in IBM's 3270 Data Stream Programmer's Reference (GA23-0059).
export const ROWS = 24;
export const COLS = 80;
export const SIZE = ROWS * COLS;

/** The bits of a field attribute. */
export const FIELD = {
  modified: 0x01,
  display: 0x0c,
  intense: 0x08,
  numeric: 0x10,
  protected: 0x20,
};

export const AIDS = { none: 0x60, enter: 0x7d, clear: 0x6d, structured: 0x88 };
export const PA_AIDS = [0x6c, 0x6e, 0x6b];
export const PF_AIDS = [0xf1, 0x7a, 0xc1, 0x4a].flatMap((first, group) =>
  Array.from({ length: group % 2 ? 3 : 9 }, (_, index) => first + index),
);

export interface Cell {
  code: number;
  /** Set if the position holds a field attribute. */
  field?: number;
  /** The extended attributes, of a field or of one character. 0 is the default. */
  color: number;
  highlight: number;
  isApl: boolean;
}

export const NULL_CELL: Readonly<Cell> = { code: 0, color: 0, highlight: 0, isApl: false };

export const after = (at: number, by = 1): number => (at + by + SIZE) % SIZE;
export const isHidden = (field: number): boolean => (field & FIELD.display) === FIELD.display;

export class ScreenBuffer {
  /** A change puts a new object in a position, so whoever kept the old one can tell. */
  readonly cells: Readonly<Cell>[] = Array<Cell>(SIZE).fill(NULL_CELL);
  cursor = 0;
  aid = AIDS.none;
  /** Why the keyboard is locked, if it is. */
  lock: 'host' | 'protected' | 'numeric' | 'overflow' | undefined = 'host';
  isInserting = false;
  /** Counts the times that all input was erased, which includes what a block-mode terminal has not sent. */
  erasures = 0;

  /** The addresses of the field attributes. */
  get fields(): number[] {
    return this.cells.flatMap(({ field }, at) => (field === undefined ? [] : at));
  }

  isAttribute(at: number): boolean {
    return this.cells[at].field !== undefined;
  }

  /** The address of the attribute that governs a position. Undefined on an unformatted screen. */
  fieldStart(at: number): number | undefined {
    for (let back = 0; back < SIZE; back++)
      if (this.isAttribute(after(at, -back))) return after(at, -back);
    return undefined;
  }

  fieldAt(at: number): number {
    return this.cells[this.fieldStart(at) ?? 0].field ?? 0;
  }

  /** The positions from `at` to the end of its field, or of an unformatted screen. */
  restOfField(at: number): number[] {
    const places: number[] = [];
    for (let next = at; !this.isAttribute(next); next = after(next)) {
      if (places.push(next) === SIZE) return places.slice(0, SIZE - at);
    }
    return places;
  }

  startsInput(at: number): boolean {
    const { field = FIELD.protected } = this.cells[after(at, -1)];
    return !(field & FIELD.protected) && !this.isAttribute(at);
  }

  /** The first position of the next unprotected field, or 0 if there is none. */
  nextInput(from: number, step = 1): number {
    for (let count = 1; count <= SIZE; count++)
      if (this.startsInput(after(from, count * step))) return after(from, count * step);
    return 0;
  }

  setModified(at: number, isModified: boolean): void {
    const start = this.fieldStart(at);
    if (start === undefined) return;
    const { field = 0 } = this.cells[start];
    if (isModified !== !!(field & FIELD.modified))
      this.cells[start] = { ...this.cells[start], field: field ^ FIELD.modified };
  }

  clear(): void {
    this.cells.fill(NULL_CELL);
    this.cursor = 0;
    this.erasures++;
  }

  /** Nulls what is unprotected, up to but not including `to`. The same address twice means all. */
  eraseUnprotected(from: number, to: number): void {
    let [at, governing] = [from, this.fieldAt(from)];
    do {
      governing = this.cells[at].field ?? governing;
      if (!this.isAttribute(at) && !(governing & FIELD.protected))
        this.cells[at] = { ...NULL_CELL };
    } while ((at = after(at)) !== to);
  }

  eraseInput(): void {
    this.eraseUnprotected(0, 0);
    const inputs = this.fields.filter((at) => !(this.fieldAt(at) & FIELD.protected));
    for (const at of inputs) this.setModified(at, false);
    this.cursor = inputs.length > 0 ? after(inputs[0]) : 0;
  }

  unlock(): void {
    [this.lock, this.isInserting] = [undefined, false];
  }
}
