// What the commands do. Each works at the cursor, or for the host at whichever address is in use.
import { decodeAddress } from '../../ibm/addressing.ts';
import * as editing from '../../ibm/editing.ts';
import { noteChange } from '../../ibm/fields.ts';
import {
  clearPage,
  colOf,
  lineAt,
  store,
  wholePage,
  type Page,
  type Pointer,
} from '../../ibm/page.ts';
import { attributeCell } from '../page/attributes.ts';
import { hasSecondTable, isGraphic, receivedCodes } from '../page/character-sets.ts';
import type { Handler } from './command-set.ts';
import { controlOf } from './control-byte.ts';
import { pointerFor, reject, type Machine } from '../context.ts';
import { advance, HOME, startOfLine, type Movement } from '../page/movement.ts';
import { answer } from './reads.ts';
import { setOperation, type Read, type Scope } from '../state.ts';
import { orderPrint } from '../line/transfers.ts';

/** Moves the address in use. */
export const move =
  (movement: Movement): Handler =>
  (machine, _, origin) => {
    const { page } = machine.state;
    const pointer = pointerFor(machine, origin);
    page[pointer] = movement(machine, page[pointer]);
  };

/** Moves the cursor. From the host, it also ends buffer addressing. */
export const moveCursor =
  (movement: Movement): Handler =>
  (machine, parameters, origin) => {
    if (origin === 'host') machine.state.page.hostPointer = 'cursor';
    move(movement)(machine, parameters, origin);
  };

/** Edits at the address in use and then moves it, unless the edit is refused. */
const edit =
  (change: (page: Page, at: number) => boolean, then?: Movement): Handler =>
  (machine, _, origin) => {
    const { page } = machine.state;
    const pointer = pointerFor(machine, origin);
    if (!change(page, page[pointer])) reject(machine, origin);
    else if (then) page[pointer] = then(machine, page[pointer]);
  };

/** Changes the page at the address in use, which stays where it is. */
const change =
  (action: (page: Page, at: number) => void): Handler =>
  (machine, _, origin) =>
    action(machine.state.page, machine.state.page[pointerFor(machine, origin)]);

/** Stores as the host does: over anything, and with no modified-data tag. */
export function write(
  machine: Machine,
  cell: number,
  pointer: Pointer = machine.state.page.hostPointer,
): void {
  const { page } = machine.state;
  store(page, page[pointer], cell);
  page[pointer] = advance(machine, page[pointer]);
}

export const setTab = change((page, at) => (page.tabStops[colOf(page, at)] = 1));
export const clearTab = change((page, at) => (page.tabStops[colOf(page, at)] = 0));
export const writeSendMark = change(editing.writeSendMark);
export const eraseToEndOfScreen = change((page, from) =>
  editing.eraseUnprotected(page, { ...wholePage(page), from }),
);
export const eraseToEndOfField = edit(editing.eraseToEndOfField);
export const eraseInput = move(({ state }) => editing.eraseInput(state.page));
export const deleteCharacter = edit(editing.deleteCharacter);
export const deleteLine = edit(editing.deleteLine, startOfLine);

export const clearAll = move(({ state }) => {
  clearPage(state.page);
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

export const insertCharacter: Handler = (machine, parameters, origin) => {
  const { settings, shiftedOut } = machine.state;
  const [code] = parameters;
  const cell = origin === 'host' ? receivedCodes(settings, shiftedOut)[code] : code;
  const insert = (page: Page, at: number): boolean =>
    isGraphic(code) && editing.insertCharacter(page, at, cell);
  edit(insert, advance)(machine, parameters, origin);
};

export const startField: Handler = (machine, [graphic], origin) => {
  const cell = attributeCell(graphic);
  if (cell === undefined) reject(machine, origin);
  else write(machine, cell, pointerFor(machine, origin));
};

export const setAddress =
  (pointer: Pointer): Handler =>
  (machine, [row, col], origin) => {
    const { page } = machine.state;
    const at = decodeAddress(page, row, col);
    if (at === undefined) return reject(machine, origin);
    page[pointer] = at;
    page.hostPointer = pointer;
  };

export const insertCursor = moveCursor(({ state }) => state.page.buffer);

export const setControl: Handler = (machine, [code], origin) => {
  const control = controlOf(code);
  if (control) machine.state.control = control;
  else reject(machine, origin);
};

export const read =
  (what: Read): Handler =>
  (machine) =>
    answer(machine, what);
export const print =
  (scope: Scope): Handler =>
  (machine, _, origin) =>
    orderPrint(machine, scope, origin);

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

export const disconnect: Handler = ({ state, line }) => {
  if (state.settings.online) line.disconnect();
};
