import { spellOut } from '../spell-out.ts';
import { ALARM, cursorAt, place } from '../ibm/data-stream.ts';
import { parseMessage, READ_BUFFER } from './data-stream.ts';
import { emptyOrder, ENTRIES } from './order.ts';
import * as screens from './screens.ts';
import type { SideScreen, State } from './state.ts';

/** The reply to one whole message from the terminal. */
export function answer(state: State, text: string): string {
  const message = parseMessage(text);
  if (message.kind === 'pf') return answerPfKey(state, message.number);
  if (!state.showsForm) return showForm(state);
  for (const entry of ENTRIES) {
    const value = message.fields.get(place(entry.row, entry.col));
    if (value !== undefined) state.order[entry.name] = clean(value, entry.width);
  }
  if (state.nextScreen) return leaveForm(state, sideScreen(state, state.nextScreen));
  // The 3101's switches call DC3 by its other name.
  state.lastBlock = spellOut(maskPassword(text) + state.turnaround).replace(/<DC3>$/, '<XOFF>');
  return checkOrder(state);
}

/** The password is never sent back, so it has to be typed again. */
export function showForm(state: State): string {
  state.showsForm = true;
  state.nextScreen = null;
  const hadPassword = state.order.password !== '';
  state.order.password = '';
  return screens.formScreen(state.order, hadPassword);
}

function checkOrder(state: State): string {
  const { order } = state;
  for (const entry of ENTRIES) {
    const problem = entry.check(order[entry.name]);
    if (!problem) continue;
    const complaint = screens.message(problem, 'blinking');
    return showForm(state) + complaint + cursorAt(entry.row, entry.col) + ALARM;
  }
  state.order = emptyOrder();
  return leaveForm(state, screens.receiptScreen(state.nextNumber++, order));
}

function answerPfKey(state: State, number: number): string {
  switch (number) {
    case 1:
      return requestScreen(state, 'help');
    case 2:
      return requestScreen(state, 'parts');
    case 3:
      state.order = emptyOrder();
      return showForm(state);
    case 4:
      return requestScreen(state, 'last-block');
    default:
      return screens.message(`PF${number} arrived. This host has no use for it.`);
  }
}

function sideScreen(state: State, name: SideScreen): string {
  if (name === 'help') return screens.helpScreen();
  return name === 'parts' ? screens.partsScreen() : screens.dataStreamScreen(state.lastBlock);
}

/** A PF key sends no fields, so they are fetched before the form goes away. */
function requestScreen(state: State, name: SideScreen): string {
  if (!state.showsForm) return sideScreen(state, name);
  state.nextScreen = name;
  return READ_BUFFER;
}

function leaveForm(state: State, screen: string): string {
  state.showsForm = false;
  state.nextScreen = null;
  return screen;
}

/** A field's text, safe to send back: no more than fits, and no control character but SO and SI. */
function clean(value: string, width: number): string {
  const text = value.replace(/[^ -~\x0e\x0f]/g, ' ').trim();
  const [fitting] = new RegExp(`^(?:[\x0e\x0f]*[ -~]){0,${width}}`).exec(text) ?? [''];
  return fitting.includes('\x0e') ? `${fitting}\x0f` : fitting;
}

function maskPassword(block: string): string {
  const places = ENTRIES.filter(({ name }) => name === 'password').map(({ row, col }) =>
    place(row, col),
  );
  return block.replace(
    /(\x1bX(..))([^\x1b]*)/gs,
    (all, address: string, where: string, data: string) =>
      places.includes(where) ? address + '*'.repeat(data.length) : all,
  );
}
