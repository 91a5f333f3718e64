import { DEL, NUL, SPACE } from '../../../core/ascii.ts';
import { PROTECTED } from '../../../core/screen.ts';
import { insertCharacter as insertIntoField, replaceCharacter } from '../../ibm/editing.ts';
import { FIELD, isField, isNull, lineAt, store } from '../../ibm/page.ts';
import { CHARACTER_ATTRIBUTE, characterAttribute, fieldAttribute, NUMERIC } from './attributes.ts';
import { decodeGraphic, isGraphic, selectSet, type Spaces } from './character-sets.ts';
import { addressOf, extendedAddress, isUsable, moveTo, roomAt } from './geometry.ts';
import { refusedUnless, type Fault, type Machine } from '../context.ts';
import { advance, goTo, inputFrom } from './movement.ts';
import { valuesOf } from '../commands/parameters.ts';
import { pushesTextOff, wrapsLines } from '../settings.ts';

const HIGH_BIT = 0x80;

export const spacesOf = (machine: Machine): Spaces =>
  machine.isHost ? machine.page.spaces : machine.state.typedSpaces;

function attributeInUse({ state, isHost, page, at }: Machine): number {
  const { typedAttribute, hostAttribute } = state;
  if (isHost || typedAttribute === 'host') return hostAttribute;
  return typedAttribute === 'position' ? page.cells[at] & CHARACTER_ATTRIBUTE : typedAttribute;
}

/** Stores the host's characters of one set from `from` on, a line at most. Says how far. */
export function writeRun(machine: Machine, codes: Uint8Array, from: number): number {
  const { page } = machine;
  const { cells, hostPointer: pointer } = page;
  const { hostAttribute } = machine.state;
  const half = codes[from] & HIGH_BIT;
  const style = hostAttribute | decodeGraphic(page.spaces, half);
  let at = addressOf(page, pointer);
  const room = roomAt(page, at);
  const end = Math.min(codes.length, from + room);
  let next = from;
  for (; next < end; next++) {
    const code = codes[next] ^ half;
    if (code < SPACE || code >= DEL) break;
    if (cells[at] & FIELD) page.fieldCount--;
    cells[at++] = code | style;
  }
  if (next - from < room) {
    moveTo(page, pointer, at);
  } else {
    moveTo(page, pointer, at - 1);
    advance(machine);
  }
  return next;
}

/** Past a field's end the operator goes on to the next field, or over a protected numeric one. */
function skipAttribute(machine: Machine): void {
  const { page, at } = machine;
  const cell = page.cells[at];
  if (!isField(cell)) return;
  if (cell & PROTECTED && cell & NUMERIC) goTo(machine, inputFrom(page, at, 1));
  else advance(machine);
}

/** The host writes anywhere, and only the operator's characters count as a modification. */
export function writeCharacter(machine: Machine, character: number): Fault {
  const { page, at, isHost } = machine;
  const cell = character | attributeInUse(machine);
  if (isHost) store(page, at, cell);
  else if (!replaceCharacter(page, at, cell)) return 'refused';
  advance(machine);
  if (!isHost) skipAttribute(machine);
  return undefined;
}

/** Whether the null that an insertion would use up is within its reach. */
function reachesNull({ page, at, settings }: Machine): boolean {
  const { cells } = page;
  const end = wrapsLines(settings) ? at + cells.length : lineAt(page, at).to;
  let gap = at;
  while (gap < end && !isNull(cells[gap % cells.length])) gap++;
  return gap < end && isUsable(page, gap % cells.length);
}

export function insertWithoutMoving(machine: Machine, character: number): Fault {
  const { page, at, settings } = machine;
  const cell = character | attributeInUse(machine);
  if (!pushesTextOff(settings)) {
    return refusedUnless(reachesNull(machine) && insertIntoField(page, at, cell));
  }
  page.cells.copyWithin(at + 1, at, at + roomAt(page, at) - 1)[at] = cell;
  return undefined;
}

export function insertCharacter(machine: Machine, character: number): Fault {
  if (insertWithoutMoving(machine, character)) return 'refused';
  advance(machine);
  if (!machine.isHost) skipAttribute(machine);
  return undefined;
}

export function insertCode(machine: Machine, [code]: readonly number[]): Fault {
  if (!isGraphic(code)) return 'invalid';
  return insertCharacter(machine, decodeGraphic(spacesOf(machine), code));
}

export function repeatToAddress(machine: Machine, parameters: readonly number[]): Fault {
  const { page, at, state } = machine;
  const stop = extendedAddress(page, valuesOf(parameters.slice(0, 4)) ?? []);
  const code = parameters[4];
  if (stop === undefined || (code !== NUL && !isGraphic(code))) return 'invalid';
  const cell = (code && decodeGraphic(page.spaces, code)) | state.hostAttribute;
  const end = stop > at ? stop : page.cells.length;
  for (let i = at; i < end; i++) if (!page.hasSizedRows || isUsable(page, i)) store(page, i, cell);
  goTo(machine, stop);
  return undefined;
}

export function setFieldAttribute(machine: Machine, values: readonly number[]): Fault {
  const { settings, state, isHost } = machine;
  const hasColors = values.length === 4;
  const isBarred = settings.disableFieldAttribute || (hasColors && !state.programColor);
  if (settings.mode !== 'block' || (!isHost && isBarred)) return 'inapplicable';
  const { page } = machine;
  store(page, addressOf(page, machine.pointerOn(page)), fieldAttribute(values, state.programColor));
  if (isHost) state.hostAttribute = 0;
  else if (typeof state.typedAttribute === 'number') state.typedAttribute = 0;
  advance(machine);
  return undefined;
}

export function setCharacterAttribute({ state, isHost }: Machine, values: readonly number[]): void {
  const attribute = characterAttribute(values, state.programColor);
  if (!isHost) state.typedAttribute = attribute;
  else state.hostAttribute = attribute;
  if (state.typedAttribute === 'position') state.typedAttribute = 'host';
}

export function selectCharacterSet(machine: Machine, space: 'g0' | 'g1', parameter: number): Fault {
  return selectSet(spacesOf(machine), space, parameter, machine.settings) ? undefined : 'invalid';
}

export function shift(machine: Machine, shiftedOut: boolean): void {
  if (machine.settings.wordLength === 7) spacesOf(machine).shiftedOut = shiftedOut;
}
