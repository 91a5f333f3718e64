import { clearRow, UNDERLINE, writeText } from '../../../core/screen.ts';
import { soundAlarm, type Context } from '../context.ts';
import { say } from '../display/translations.ts';
import {
  aidOf,
  isFunctionKey,
  mayHold,
  roomFor,
  storeFunctionKey,
} from '../keyboard/function-keys.ts';
import type { KeyPress } from '../keyboard/key-press.ts';
import { SCREEN_ROWS } from '../page/viewports.ts';
import { MAX_FUNCTION_KEY_TEXT } from '../settings.ts';
import { createEntry, editEntry, shownText, type Entry } from './entry.ts';
import type { Menu } from './menu.ts';

export interface DefineFunctionState {
  kind: 'define';
  number: Entry;
  /** The message area, once a key has been chosen. While it is empty, the key has its AID. */
  message?: Entry;
}

const NUMBER_COL = 7;
const MESSAGE_COL = 10;
const AID_COL = 76;

const open = (): DefineFunctionState => ({ kind: 'define', number: createEntry() });

function chooseKey(context: Context, menu: DefineFunctionState, press: KeyPress): void {
  const number = Number(menu.number.text);
  if (press.name !== 'send') {
    if (!editEntry(menu.number, press, 2, /\d/)) soundAlarm(context);
  } else if (isFunctionKey(number)) {
    menu.message = createEntry(context.state.settings[`f${number}`]);
  } else {
    soundAlarm(context);
    menu.number = createEntry();
  }
}

function storeMessage(context: Context, menu: DefineFunctionState, { text }: Entry): void {
  const number = Number(menu.number.text);
  const room = roomFor(context.state.settings, number);
  if (text.length > room) {
    soundAlarm(context);
    menu.message = createEntry(text.slice(0, room));
  } else {
    storeFunctionKey(context, number, text);
    context.state.menu = open();
  }
}

export const defineFunctionMenu: Menu<DefineFunctionState> = {
  open,

  isValid: (_, { number, message }) =>
    /^\d{0,2}$/.test(number.text) &&
    (!message ||
      (isFunctionKey(Number(number.text)) && message.text.length <= MAX_FUNCTION_KEY_TEXT)),

  press(context, menu, press) {
    const { name, character = '' } = press;
    const { message } = menu;
    if (name === 'def-f') context.state.menu = undefined;
    else if (!message) chooseKey(context, menu, press);
    else if (name === 'send') storeMessage(context, menu, message);
    else if (name === 'clear') menu.message = createEntry();
    else if (!mayHold(context.state.settings, character)) soundAlarm(context);
    else if (!editEntry(message, press, MAX_FUNCTION_KEY_TEXT, /./s)) soundAlarm(context);
  },

  draw(settings, { number, message }, screen) {
    const row = screen.rows[SCREEN_ROWS];
    clearRow(row);
    writeText(row, 0, say(settings, 'DEF F:'));
    writeText(row, NUMBER_COL, number.text.padEnd(2), UNDERLINE);
    if (!message) return { row: SCREEN_ROWS, col: NUMBER_COL + number.col };
    const text = message.text || `\x1b${aidOf(Number(number.text))}`;
    writeText(row, MESSAGE_COL, shownText(text).padEnd(MAX_FUNCTION_KEY_TEXT), UNDERLINE);
    if (message.text === '') writeText(row, AID_COL, say(settings, 'AID'));
    return { row: SCREEN_ROWS, col: MESSAGE_COL + message.col };
  },
};
