import { BLINK, BOLD, HIDDEN, PROTECTED } from '../../../core/screen.ts';
import { FIELD, MODIFIED } from '../../ibm/page.ts';

// An attribute is four bits (fig. 2-5): two for the display, one for protection, and the MDT.
const DISPLAYS = [0, BOLD, BLINK, HIDDEN];
const DISPLAY_NAMES = ['normal', 'highlighted', 'blinking', 'nondisplay'];
const PROTECTED_BIT = 2;
/** The graphics from @ to O stand for the sixteen attributes (fig. 3-4). */
const FIRST_GRAPHIC = 0x40;

/** The cell that a graphic stands for, if it is one of the sixteen. */
export function attributeCell(graphic: number): number | undefined {
  const bits = graphic - FIRST_GRAPHIC;
  if (bits < 0 || bits > 0xf) return undefined;
  return FIELD | DISPLAYS[bits >> 2] | (bits & PROTECTED_BIT ? PROTECTED : 0) | (bits & MODIFIED);
}

/** An attribute's four bits, which are also the control code that it is shown and printed as. */
export function attributeBits(cell: number): number {
  const display = DISPLAYS.indexOf(cell & (BOLD | BLINK | HIDDEN));
  return (display << 2) | (cell & PROTECTED ? PROTECTED_BIT : 0) | (cell & MODIFIED);
}

export const attributeGraphic = (cell: number): string =>
  String.fromCharCode(FIRST_GRAPHIC + attributeBits(cell));

export function describeAttribute([graphic]: readonly number[]): string {
  const cell = attributeCell(graphic);
  if (cell === undefined) return 'no such attribute';
  const protection = cell & PROTECTED ? 'protected' : 'unprotected';
  return `${DISPLAY_NAMES[attributeBits(cell) >> 2]}, ${protection}${cell & MODIFIED ? ', modified' : ''}`;
}
