// Ink and paper hold the manual's three-bit colour codes. A field attribute keeps its second
// parameter's own flags, and its third parameter's fill code, above the modified-data tag.
import {
  BLINK,
  BOLD,
  colors,
  HIDDEN,
  inkOf,
  paperOf,
  PROTECTED,
  REVERSE,
  UNDERLINE,
} from '../../../core/screen.ts';
import { fieldStart } from '../../ibm/fields.ts';
import { FIELD, MODIFIED, type Page } from '../../ibm/page.ts';
import { formatList } from '../commands/parameters.ts';

export const BLACK = 0;
export const BLUE = 1;
export const GREEN = 2;
const RED = 4;
export const WHITE = 7;
/** On the screen ink 0 is the default, green, so black ink comes after the seven others. */
const BLACK_INK = 8;

export const MUST_ENTER = 1 << 2;
export const NUMERIC = 1 << 3;
export const AUTO_SEND = 1 << 4;

const FILLS = ['none', 'zero', 'space', 'must-fill'] as const;
const FILL_SHIFT = 5;
export const fillOf = (field: number): (typeof FILLS)[number] => FILLS[(field >> FILL_SHIFT) & 3];

/** The flags of a parameter, from its lowest bit up. */
const RENDITIONS = [REVERSE, UNDERLINE, BLINK, BOLD, HIDDEN];
const RULES = [MODIFIED, PROTECTED, MUST_ENTER, NUMERIC, AUTO_SEND];

const RENDITION = REVERSE | UNDERLINE | BLINK | BOLD | HIDDEN;
/** The bits of a character's cell that are its attribute. */
export const CHARACTER_ATTRIBUTE = RENDITION | colors(7, 7);

/** What governs an unformatted page. */
export const DEFAULT_FIELD = FIELD | colors(GREEN);

/** The field attribute that governs an address. */
export const fieldAt = (page: Page, at: number): number =>
  page.fieldCount > 0 ? page.cells[fieldStart(page, at)] : DEFAULT_FIELD;

/** The bits of a cell for each value of a parameter. */
const decodingOf = (flags: number[]): Int32Array =>
  Int32Array.from({ length: 32 }, (_, value) =>
    flags.reduce((bits, flag, bit) => ((value >> bit) & 1 ? bits | flag : bits), 0),
  );

const RENDITION_BITS = decodingOf(RENDITIONS);
const RULE_BITS = decodingOf(RULES);

const encodeFlags = (flags: number[], bits: number): number =>
  flags.reduce((value, flag, bit) => (bits & flag ? value | (1 << bit) : value), 0);

/** Parameters that are left out have their defaults: no flags, and green on black. */
export function characterAttribute(values: readonly number[], programColor: boolean): number {
  const rendition = RENDITION_BITS[values[0]];
  if (!programColor) return rendition;
  return rendition | colors((values.at(1) ?? GREEN) & 7, (values.at(2) ?? BLACK) & 7);
}

export function fieldAttribute(values: readonly number[], programColor: boolean): number {
  const fillAndInk = values.at(2) ?? GREEN;
  const flags = RENDITION_BITS[values[0]] | RULE_BITS[values.at(1) ?? 0];
  const painted = programColor
    ? colors(fillAndInk & 7, (values.at(3) ?? BLACK) & 7)
    : colors(GREEN);
  return FIELD | painted | flags | ((fillAndInk >> 3) << FILL_SHIFT);
}

export function characterAttributeResponse(cell: number, programColor: boolean): string {
  const painted = programColor ? [inkOf(cell), paperOf(cell)] : [];
  return `\x1b4${formatList([encodeFlags(RENDITIONS, cell), ...painted])}`;
}

export function fieldAttributeResponse(field: number, programColor: boolean): string {
  const fill = FILLS.indexOf(fillOf(field)) << 3;
  const rest = programColor ? [fill | inkOf(field), paperOf(field)] : [fill];
  return `\x1b3${formatList([encodeFlags(RENDITIONS, field), encodeFlags(RULES, field), ...rest])}`;
}

/** The four colours of Default Color mode. */
export function defaultColors(flags: number): number {
  if (flags & PROTECTED) return colors(flags & BOLD ? WHITE : BLUE);
  return colors(flags & BOLD ? RED : GREEN);
}

/** The attributes of the screen cell that shows a character of a field. */
export function appearanceOf(cell: number, field: number, programColor: boolean): number {
  let flags = ((cell | field) & RENDITION) | (field & PROTECTED);
  if (flags & HIDDEN) flags &= HIDDEN | PROTECTED;
  if (!programColor) return flags | defaultColors(flags);
  const ink = inkOf(cell) || inkOf(field) || BLACK_INK;
  return (flags & ~BOLD) | colors(ink, paperOf(cell) || paperOf(field));
}

/** The attribute's own position is a blank in the field's background colour. */
export function appearanceOfField(field: number, programColor: boolean): number {
  return PROTECTED | appearanceOf(0, field & ~RENDITION, programColor);
}
