import { DEL, NUL, SPACE } from '../../../core/ascii.ts';
import { PROTECTED } from '../../../core/screen.ts';
import { insertCharacter as insertIntoField, replaceCharacter } from '../../ibm/editing.ts';
import { FIELD, isField, lineAt, noteWrite, store } from '../../ibm/page.ts';
import { valuesOf } from '../commands/parameters.ts';
import {
  addressInUse,
  isFromHost,
  pageOf,
  pointerOf,
  refusedUnless,
  type Context,
  type Fault,
} from '../context.ts';
import { pushesTextOff, wrapsLines } from '../settings.ts';
import { CHARACTER_ATTRIBUTE, characterAttribute, fieldAttribute, NUMERIC } from './attributes.ts';
import { decodeGraphic, isGraphic, selectSet, type Spaces } from './character-sets.ts';
import { addressOf, extendedAddress, isUsable, moveTo, roomAt } from './geometry.ts';
import { advance, goTo, inputFrom } from './movement.ts';
import { reportClear } from './scrollback.ts';

const HIGH_BIT = 0x80;

export const spacesOf = (context: Context): Spaces =>
  isFromHost(context) ? pageOf(context).spaces : context.state.typedSpaces;

function attributeInUse(context: Context): number {
  const { state } = context;
  const isHost = isFromHost(context);
  const page = pageOf(context);
  const at = addressInUse(context);
  const { typedAttribute, hostAttribute } = state;
  if (isHost || typedAttribute === 'host') return hostAttribute;
  return typedAttribute === 'position' ? page.cells[at] & CHARACTER_ATTRIBUTE : typedAttribute;
}

/** Stores the host's characters of one set from `from` on, a line at most. Says how far. */
export function writeRun(context: Context, codes: Uint8Array, from: number): number {
  const page = pageOf(context);
  const { cells, hostPointer: pointer } = page;
  const { hostAttribute } = context.state;
  const half = codes[from] & HIGH_BIT;
  const style = hostAttribute | decodeGraphic(page.spaces, half);
  let at = addressOf(page, pointer);
  noteWrite(page, at);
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
    advance(context, page);
  }
  return next;
}

/** Past a field's end the operator goes on to the next field, or over a protected numeric one. */
function skipAttribute(context: Context): void {
  const page = pageOf(context);
  const at = addressInUse(context);
  const cell = page.cells[at];
  if (!isField(cell)) return;
  if (cell & PROTECTED && cell & NUMERIC) goTo(context, inputFrom(page, at, 1));
  else advance(context, page);
}

/** The host writes anywhere, and only the operator's characters count as a modification. */
export function writeCharacter(context: Context, character: number): Fault {
  const page = pageOf(context);
  const at = addressInUse(context);
  const isHost = isFromHost(context);
  const cell = character | attributeInUse(context);
  if (isHost) store(page, at, cell);
  else if (!replaceCharacter(page, at, cell)) return 'refused';
  advance(context, page);
  if (!isHost) skipAttribute(context);
  return undefined;
}

export function insertWithoutMoving(context: Context, character: number): Fault {
  const { settings } = context.state;
  const page = pageOf(context);
  const at = addressInUse(context);
  const cell = character | attributeInUse(context);
  if (!pushesTextOff(settings)) {
    const line = lineAt(page, at);
    const isInReach = (address: number): boolean =>
      isUsable(page, address) && (wrapsLines(settings) || (address >= at && address < line.to));
    return refusedUnless(insertIntoField(page, at, cell, isInReach));
  }
  page.cells.copyWithin(at + 1, at, at + roomAt(page, at) - 1)[at] = cell;
  return undefined;
}

export function insertCharacter(context: Context, character: number): Fault {
  if (insertWithoutMoving(context, character)) return 'refused';
  advance(context, pageOf(context));
  if (!isFromHost(context)) skipAttribute(context);
  return undefined;
}

export function insertCode(context: Context, [code]: readonly number[]): Fault {
  if (!isGraphic(code)) return 'invalid';
  return insertCharacter(context, decodeGraphic(spacesOf(context), code));
}

export function repeatToAddress(context: Context, parameters: readonly number[]): Fault {
  const { state } = context;
  const page = pageOf(context);
  const at = addressInUse(context);
  const stop = extendedAddress(page, valuesOf(parameters.slice(0, 4)) ?? []);
  const code = parameters[4];
  if (stop === undefined || (code !== NUL && !isGraphic(code))) return 'invalid';
  const cell = (code && decodeGraphic(page.spaces, code)) | state.hostAttribute;
  const end = stop > at ? stop : page.cells.length;
  if (at === 0 && end === page.cells.length) reportClear(context, [page]);
  for (let i = at; i < end; i++) if (!page.hasSizedRows || isUsable(page, i)) store(page, i, cell);
  goTo(context, stop);
  return undefined;
}

export function setFieldAttribute(context: Context, values: readonly number[]): Fault {
  const { state } = context;
  const { settings } = state;
  const isHost = isFromHost(context);
  const hasColors = values.length === 4;
  const isBarred = settings.disableFieldAttribute || (hasColors && !state.programColor);
  if (settings.mode !== 'block' || (!isHost && isBarred)) return 'inapplicable';
  const page = pageOf(context);
  store(
    page,
    addressOf(page, pointerOf(context, page)),
    fieldAttribute(values, state.programColor),
  );
  if (isHost) state.hostAttribute = 0;
  else if (typeof state.typedAttribute === 'number') state.typedAttribute = 0;
  advance(context, page);
  return undefined;
}

export function setCharacterAttribute(context: Context, values: readonly number[]): void {
  const { state } = context;
  const isHost = isFromHost(context);
  const attribute = characterAttribute(values, state.programColor);
  if (!isHost) state.typedAttribute = attribute;
  else state.hostAttribute = attribute;
  if (state.typedAttribute === 'position') state.typedAttribute = 'host';
}

export function selectCharacterSet(context: Context, space: 'g0' | 'g1', parameter: number): Fault {
  return selectSet(spacesOf(context), space, parameter, context.state.settings)
    ? undefined
    : 'invalid';
}

export function shift(context: Context, shiftedOut: boolean): void {
  if (context.state.settings.wordLength === 7) spacesOf(context).shiftedOut = shiftedOut;
}
