import { BLINK, BOLD, HIDDEN, PROTECTED, type Row } from '../../../core/screen.ts';
import { CODE, isField } from '../../ibm/page.ts';
import { attributeBits } from '../page/attributes.ts';
import { characterSetOf, controlSymbol, isGraphic } from '../page/character-sets.ts';
import { COLS, type State } from '../state.ts';

/** In a cell: a NUL that was stored as data, which transparent mode shows and an empty cell is not. */
export const STORED_NUL = 0x100;

/** Paints one line of the page, which starts within `field`. Returns the field that it ends in. */
export function paintLine(state: State, line: number, field: number, row: Row): number {
  const { page, operation } = state;
  const { shown } = characterSetOf(state.settings.language);
  for (let col = 0; col < COLS; col++) {
    const cell = page.cells[line * COLS + col];
    const code = cell & CODE;
    if (!isField(cell)) {
      const isSymbol = operation === 'transparent' && cell !== 0 && !isGraphic(code);
      row.cells[col] = (isSymbol ? controlSymbol(code) : shown[code]) | field;
    } else if (page.fieldsSuspended) {
      row.cells[col] = controlSymbol(attributeBits(cell));
    } else {
      field = cell & (BOLD | BLINK | HIDDEN | PROTECTED);
      row.cells[col] = PROTECTED;
    }
  }
  row.wrapped = page.wrappedRows[line] !== 0;
  return field;
}
