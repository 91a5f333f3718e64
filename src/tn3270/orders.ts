// The orders and text of a write command.
import { after, FIELD, NULL_CELL, SIZE, type Cell, type ScreenBuffer } from './buffer.ts';

export const ORDERS = {
  PT: 0x05,
  GE: 0x08,
  SBA: 0x11,
  EUA: 0x12,
  IC: 0x13,
  SF: 0x1d,
  SA: 0x28,
  SFE: 0x29,
  MF: 0x2c,
  RA: 0x3c,
};
/** The codes below 40 that are stored like characters: NUL, FF, CR, SO, SI, NL, EM, DUP, FM and SUB. */
const STORED_CONTROLS = [0x00, 0x0c, 0x0d, 0x0e, 0x0f, 0x15, 0x19, 0x1c, 0x1e, 0x3f];
const ATTRIBUTE_TYPES = {
  all: 0x00,
  highlight: 0x41,
  color: 0x42,
  characterSet: 0x43,
  field: 0xc0,
};
const APL_SET = 0xf1;

/** A record that a 3270 would refuse. What came before the fault has been done. */
export class Rejection extends Error {
  constructor(readonly sense: 'command reject' | 'operation check') {
    super(sense);
  }
}

function withAttribute(cell: Readonly<Cell>, type: number, value: number): Cell {
  if (type === ATTRIBUTE_TYPES.all) return { ...cell, color: 0, highlight: 0, isApl: false };
  if (type === ATTRIBUTE_TYPES.field && cell.field !== undefined)
    return { ...cell, field: value & 0x3f };
  if (type === ATTRIBUTE_TYPES.highlight) return { ...cell, highlight: value & 0x0f };
  if (type === ATTRIBUTE_TYPES.color) return { ...cell, color: value };
  return type === ATTRIBUTE_TYPES.characterSet ? { ...cell, isApl: value === APL_SET } : cell;
}

export class OrderReader {
  private at = 0;
  private address: number;
  /** What Set Attribute has chosen for the characters that follow. */
  private pen: Readonly<Cell> = NULL_CELL;
  /** A Program Tab that follows text also nulls the rest of the field. */
  private tabErases = false;

  constructor(
    private readonly buffer: ScreenBuffer,
    private readonly bytes: Uint8Array,
  ) {
    this.address = buffer.cursor;
  }

  run(): void {
    while (this.at < this.bytes.length) {
      const code = this.next();
      if (code === ORDERS.PT) this.programTab();
      else this.tabErases = this.perform(code);
    }
  }

  /** True if it was a character. */
  private perform(code: number): boolean {
    const { buffer } = this;
    switch (code) {
      case ORDERS.SF:
        this.store({ ...NULL_CELL, field: this.next() & 0x3f });
        break;
      case ORDERS.SFE:
        this.store(this.withPairs({ ...NULL_CELL, field: 0 }));
        break;
      case ORDERS.MF: {
        const cell = this.withPairs(buffer.cells[this.address]);
        if (buffer.isAttribute(this.address)) this.store(cell);
        break;
      }
      case ORDERS.SA:
        this.pen = withAttribute(this.pen, this.next(), this.next());
        break;
      case ORDERS.SBA:
        this.address = this.nextAddress();
        break;
      case ORDERS.IC:
        buffer.cursor = this.address;
        break;
      case ORDERS.RA: {
        const [end, cell] = [this.nextAddress(), this.character(this.next())];
        do this.store(cell);
        while (this.address !== end);
        break;
      }
      case ORDERS.EUA:
        buffer.eraseUnprotected(this.address, (this.address = this.nextAddress()));
        break;
      default:
        if (code < 0x40 && code !== ORDERS.GE && !STORED_CONTROLS.includes(code)) break;
        this.store(this.character(code));
        return true;
    }
    return false;
  }

  private programTab(): void {
    const { buffer, address } = this;
    if (buffer.isAttribute(address) && !(buffer.fieldAt(address) & FIELD.protected)) {
      [this.address, this.tabErases] = [after(address), false];
      return;
    }
    // The search stops at the end of the screen.
    const end = buffer.nextInput(address) < address ? 0 : buffer.nextInput(address);
    while (this.tabErases && this.address !== end && !buffer.isAttribute(this.address))
      this.store({ ...NULL_CELL });
    this.address = end;
    this.tabErases &&= end === 0;
  }

  private character(code: number): Cell {
    return code === ORDERS.GE
      ? { ...this.pen, code: this.next(), isApl: true }
      : { ...this.pen, code };
  }

  private withPairs(cell: Readonly<Cell>): Cell {
    let changed = { ...cell };
    for (let count = this.next(); count > 0; count--)
      changed = withAttribute(changed, this.next(), this.next());
    return changed;
  }

  private store(cell: Cell): void {
    this.buffer.cells[this.address] = cell;
    this.address = after(this.address);
  }

  /** With its top two bits off an address has 14 bits, and otherwise six in each byte. */
  private nextAddress(): number {
    const [high, low] = [this.next(), this.next()];
    const address = high & 0xc0 ? ((high & 0x3f) << 6) | (low & 0x3f) : (high << 8) | low;
    if (address >= SIZE) throw new Rejection('operation check');
    return address;
  }

  private next(): number {
    if (this.at >= this.bytes.length) throw new Rejection('operation check');
    return this.bytes[this.at++];
  }
}
