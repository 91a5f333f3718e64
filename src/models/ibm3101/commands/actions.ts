// What the commands do. Each works at the cursor, or for the host at whichever address is in use.
import { decodeAddress } from '../../ibm/addressing.ts';
import * as editing from '../../ibm/editing.ts';
import { isProtected, noteChange } from '../../ibm/fields.ts';
import {
  clearPage,
  colOf,
  lineAt,
  store,
  wholePage,
  type Page,
  type Pointer,
} from '../../ibm/page.ts';
import { pointerFor, reject, type Context } from '../context.ts';
import { orderPrint } from '../line/transfers.ts';
import { attributeCell } from '../page/attributes.ts';
import { hasSecondTable, isGraphic, receivedCodes } from '../page/character-sets.ts';
import { advance, HOME, startOfLine, type Movement } from '../page/movement.ts';
import { reportClear } from '../page/scrollback.ts';
import { setOperation, type Read, type Scope } from '../state.ts';
import type { Handler } from './command-set.ts';
import { controlOf } from './control-byte.ts';
import { answer } from './reads.ts';

/** Moves the address in use. */
export const move =
  (movement: Movement): Handler =>
  (context, _, origin) => {
    const { page } = context.state;
    const pointer = pointerFor(context, origin);
    page[pointer] = movement(context, page[pointer]);
  };

/** Moves the cursor. From the host, it also ends buffer addressing. */
export const moveCursor =
  (movement: Movement): Handler =>
  (context, parameters, origin) => {
    if (origin === 'host') context.state.page.hostPointer = 'cursor';
    move(movement)(context, parameters, origin);
  };

/** Edits at the address in use and then moves it, unless the edit is refused. */
const edit =
  (change: (page: Page, at: number) => boolean, then?: Movement): Handler =>
  (context, _, origin) => {
    const { page } = context.state;
    const pointer = pointerFor(context, origin);
    if (!change(page, page[pointer])) reject(context, origin);
    else if (then) page[pointer] = then(context, page[pointer]);
  };

/** Changes the page at the address in use, which stays where it is. */
const change =
  (action: (page: Page, at: number) => void): Handler =>
  (context, _, origin) =>
    action(context.state.page, context.state.page[pointerFor(context, origin)]);

/** Stores as the host does: over anything, and with no modified-data tag. */
export function write(
  context: Context,
  cell: number,
  pointer: Pointer = context.state.page.hostPointer,
): void {
  const { page } = context.state;
  store(page, page[pointer], cell);
  page[pointer] = advance(context, page[pointer]);
}

export const setTab = change((page, at) => (page.tabStops[colOf(page, at)] = 1));
export const clearTab = change((page, at) => (page.tabStops[colOf(page, at)] = 0));
export const writeSendMark: Handler = (context, _, origin) => {
  const { page } = context.state;
  const at = page[pointerFor(context, origin)];
  if (origin === 'keyboard' && isProtected(page, at)) reject(context, origin);
  else editing.writeSendMark(page, at);
};
export const eraseToEndOfScreen: Handler = (context, _, origin) => {
  const { page } = context.state;
  const from = page[pointerFor(context, origin)];
  if (from === HOME) reportClear(context);
  editing.eraseUnprotected(page, { ...wholePage(page), from });
};

export const eraseToEndOfField = edit(editing.eraseToEndOfField);

export const deleteCharacter = edit(editing.deleteCharacter);
export const deleteLine = edit(editing.deleteLine, startOfLine);

export const clearAll = move((context) => {
  reportClear(context);
  clearPage(context.state.page);
  return HOME;
});

export const insertLine = edit((page, at) => {
  const { from } = lineAt(page, at);
  const twoLines = { from, to: Math.min(from + 2 * page.cols, page.cells.length) };
  if (!editing.isInputLine(page, at) || !editing.isAllNull(page, twoLines))
    return editing.insertLine(page, at);
  // Where this line and the next are both null, nothing moves (3.3.2.30).
  noteChange(page, at);
  return true;
}, startOfLine);

export const insertCharacter: Handler = (context, parameters, origin) => {
  const { settings, shiftedOut } = context.state;
  const [code] = parameters;
  const cell = origin === 'host' ? receivedCodes(settings, shiftedOut)[code] : code;
  const insert = (page: Page, at: number): boolean =>
    isGraphic(code) && editing.insertCharacter(page, at, cell);
  edit(insert, advance)(context, parameters, origin);
};

export const startField: Handler = (context, [graphic], origin) => {
  const cell = attributeCell(graphic);
  if (cell === undefined) reject(context, origin);
  else write(context, cell, pointerFor(context, origin));
};

export const setAddress =
  (pointer: Pointer): Handler =>
  (context, [row, col], origin) => {
    const { page } = context.state;
    const at = decodeAddress(page, row, col);
    if (at === undefined) return reject(context, origin);
    page[pointer] = at;
    page.hostPointer = pointer;
  };

export const insertCursor = moveCursor(({ state }) => state.page.buffer);

export const setControl: Handler = (context, [code], origin) => {
  const control = controlOf(code);
  if (control) context.state.control = control;
  else reject(context, origin);
};

export const read =
  (what: Read): Handler =>
  (context) =>
    answer(context, what);
export const print =
  (scope: Scope): Handler =>
  (context, _, origin) =>
    orderPrint(context, scope, origin);

export const lockKeyboard: Handler = ({ state }) => {
  state.lockedByHost = true;
};

export const unlockKeyboard: Handler = ({ state }) => {
  state.lockedByHost = false;
  if (state.lock === 'systemCommand') state.lock = undefined;
};

export const shift =
  (shiftedOut: boolean): Handler =>
  ({ state }) => {
    state.shiftedOut = shiftedOut && hasSecondTable(state.settings.language);
  };

export const enterTransparentMode: Handler = ({ state }) => setOperation(state, 'transparent');

export const exitTransparentMode: Handler = ({ state }) => {
  if (state.operation === 'transparent') setOperation(state, 'normal');
};

export const disconnect: Handler = ({ state, lineControl }) => {
  if (state.settings.online) lineControl.disconnect();
};
