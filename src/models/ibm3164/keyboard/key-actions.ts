import { SPACE } from '../../../core/ascii.ts';
import { stepAlong } from '../../../core/settings.ts';
import { isFormatted } from '../../ibm/fields.ts';
import { showHostMessage } from '../commands/host-message.ts';
import { isInSequence } from '../commands/interpreter.ts';
import {
  addressInUse,
  pageOf,
  reportFault,
  soundAlarm,
  storeSettings,
  streamOf,
  type Context,
} from '../context.ts';
import { sendAid, shiftIn, transmit } from '../line/sending.ts';
import { cancel, SEND_AIDS, type SendExtent } from '../line/transfers.ts';
import { openMenu } from '../menus/menu.ts';
import * as edit from '../page/editing.ts';
import * as move from '../page/movement.ts';
import { jumpPage, jumpPartition, stepWindow } from '../page/windows.ts';
import { insertWithoutMoving } from '../page/writing.ts';
import { print } from '../printer/print-text.ts';
import { setTrace } from '../printer/trace.ts';
import { useOperatorSettings } from '../setting-changes.ts';
import { FUNCTION_KEY_COUNT, lineControlOf, SETTINGS } from '../settings.ts';
import { aidOf, isAidFormat } from './function-keys.ts';
import type { NamedFunction } from './key-functions.ts';
import type { KeyPress } from './key-press.ts';
import { keyCode, sendOrPerform, typeCharacter, typeInShift, typeStored } from './typing.ts';
import { validateAndSend, withFieldExit } from './validation.ts';

/** With this many characters unsent, keys that would send more are refused. */
const MAX_TYPE_AHEAD = 4096;

type Action = (context: Context) => void;

/** A key that stands for a command, which it sends as its response. */
const command =
  (sequence: string, perform: (context: Context) => unknown): Action =>
  (context) =>
    sendOrPerform(context, `\x1b${sequence}`, () => perform(context));

const onLineOnly =
  (action: Action): Action =>
  (context) =>
    context.state.settings.online ? action(context) : soundAlarm(context, 'INVALID KEY');

const attention = (action: Action): Action =>
  onLineOnly((context) => {
    context.state.shifts.insert = false;
    action(context);
  });

const sendKey = (extentOf: (context: Context) => SendExtent): Action =>
  attention((context) => {
    const extent = extentOf(context);
    if (context.state.settings.mode === 'block')
      validateAndSend(context, extent, addressInUse(context));
    else sendAid(context, ...SEND_AIDS[extent]);
  });

const send = sendKey(({ state: { settings } }) => settings.sendKey);

function returnKey(context: Context): void {
  const { state } = context;
  const { settings } = state;
  const page = pageOf(context);
  const codes = settings.newLineKey === 'crlf' ? '\r\n' : '\r';
  if (state.transparent || isInSequence(context)) {
    for (const code of codes) keyCode(context, code.charCodeAt(0));
    return;
  }
  const turnsAround = settings.turnaround === 'cr';
  const perform = (): void => {
    if (isFormatted(page) && settings.returnKey === 'field') return move.nextLine(context);
    move.carriageReturn(context);
    if (codes.length > 1) move.lineFeed(context);
  };
  sendOrPerform(
    context,
    turnsAround && settings.mode === 'char' ? '\r' : codes,
    perform,
    turnsAround,
  );
}

function insertKey(context: Context): void {
  const { shifts, settings } = context.state;
  if (settings.insertKey === 'mode') shifts.insert = !shifts.insert;
  else sendOrPerform(context, '\x1bP \b', () => insertWithoutMoving(context, SPACE));
}

function clearKey(context: Context): void {
  const { online, mode } = context.state.settings;
  context.state.shifts.insert = false;
  if (online) sendAid(context, 'L', 'Clear response');
  if (!online || mode !== 'echo') edit.clearPages(context, [pageOf(context)]);
}

function resetKey(context: Context): void {
  const { faults, shifts } = context.state;
  const stream = streamOf(context);
  stream.sequence.selector = 0;
  Object.assign(faults, { hostProgram: false, noClearToSend: false, lostSettings: false });
  Object.assign(shifts, { insert: false, script: undefined, deadKey: undefined });
}

function breakKey(context: Context): void {
  const { ports } = context;
  const { settings } = context.state;
  if (lineControlOf(settings) === 'crts') soundAlarm(context, 'INVALID KEY');
  else ports.line.sendBreak(settings.breakSignal);
}

const scriptKey =
  (script: 'SUPERSCRIPT' | 'SUBSCRIPT'): Action =>
  ({ state: { shifts } }) => {
    shifts.script = shifts.script === script ? undefined : script;
    shifts.alternate = false;
  };

function alternateCursor(context: Context): void {
  storeSettings(context, {
    cursor: stepAlong(SETTINGS.cursor.values, context.state.settings.cursor),
  });
}

function functionKey(context: Context, number: number): void {
  const text = context.state.settings[`f${number}`];
  if (text === '')
    return attention((context) => sendAid(context, aidOf(number), `F${number} AID`))(context);
  if (isAidFormat(context.state.settings, number)) {
    const endsTurn = context.state.settings.mode === 'block';
    return attention((context) =>
      transmit(context, shiftIn(context) + text, `F${number}`, endsTurn),
    )(context);
  }
  for (const character of text) {
    withFieldExit(context, () => typeStored(context, character.charCodeAt(0)));
  }
}

/** Those that give a character, such as Tab and ESC, are typed as that character instead. */
type ActingFunction = Exclude<NamedFunction, 'esc' | 'backspace' | 'tab' | 'lf' | 'del'>;

// prettier-ignore
export const KEY_ACTIONS: Readonly<Record<ActingFunction, Action>> = {
  up: command('A', (context) => move.moveCursor(context, 'up')),
  down: command('B', (context) => move.moveCursor(context, 'down')),
  right: command('C', (context) => move.moveCursor(context, 'right')),
  left: command('D', (context) => move.moveCursor(context, 'left')),
  home: command('H', (context) => move.goTo(context, move.unprotectedFrom(pageOf(context), 0))),
  'back-tab': command('2', (context) => move.tab(context, -1)),
  'window-up': command(' A', (context) => stepWindow(context, 'up')),
  'window-down': command(' B', (context) => stepWindow(context, 'down')),
  'window-right': command(' C', (context) => stepWindow(context, 'right')),
  'window-left': command(' D', (context) => stepWindow(context, 'left')),
  jump: command('"A', jumpPartition),
  page: command('!A', jumpPage),
  'erase-eof': command('I', edit.eraseToEndOfField),
  'er-eop': command('J', edit.eraseToEndOfPage),
  'er-inp': command('K', edit.eraseInput),
  'ins-ln': command('N', edit.insertLine),
  'del-ln': command('O', edit.deleteLine),
  delete: command('Q', edit.deleteCharacter),
  insert: insertKey,
  clear: clearKey,
  return: returnKey,
  enter: (context) => (context.state.settings.enterKey === 'send' ? send(context) : returnKey(context)),
  send,
  'send-line': sendKey(({ state: { settings } }) => (settings.sendKey === 'page' ? 'line' : 'page')),
  'sn-msg': sendKey(() => 'message'),
  print: (context) => reportFault(context, print(context, context.state.settings.printKey)),
  'print-line': (context) => reportFault(context, print(context, 'line')),
  'pr-msg': (context) => reportFault(context, print(context, 'message')),
  trace: (context) => reportFault(context, setTrace(context, !context.state.tracing)),
  break: onLineOnly(breakKey),
  hold: onLineOnly(({ state }) => (state.held = !state.held)),
  cancel,
  reset: resetKey,
  local: (context) => useOperatorSettings(context, { online: !context.state.settings.online }),
  msg: (context) => showHostMessage(context, !context.state.hostMessage.shown),
  'caps-lock': ({ state }) => (state.capsLock = !state.capsLock),
  'alt-csr': alternateCursor,
  'alt-chr': ({ state: { shifts } }) => (shifts.alternate = !shifts.alternate),
  'line-draw': ({ state: { shifts } }) => (shifts.lineDraw = !shifts.lineDraw),
  super: scriptKey('SUPERSCRIPT'),
  sub: scriptKey('SUBSCRIPT'),
  setup: (context) => openMenu(context, 'setup'),
  select: (context) => openMenu(context, 'select'),
  'def-f': (context) => openMenu(context, 'define'),
  'change-keys': (context) => openMenu(context, 'change'),
};

const WORK_WHEN_LOCKED = ['setup', 'select', 'caps-lock', 'cancel'];
/** These send nothing, and may be just what gets a blocked line moving again. */
const WORK_WHEN_BLOCKED = [...WORK_WHEN_LOCKED, 'hold', 'local', 'reset', 'break', 'msg'];

export function isRefused(context: Context, name = ''): boolean {
  const { state, lineControl } = context;
  if (state.keysLocked || state.transfer?.awaitsHost) return !WORK_WHEN_LOCKED.includes(name);
  const isFull = context.state.settings.online && lineControl.unsent >= MAX_TYPE_AHEAD;
  return (isFull || state.transfer !== undefined) && !WORK_WHEN_BLOCKED.includes(name);
}

/** Erasing the page moves the cursor too, but that is not leaving a field. */
const MOVES_FREELY = ['clear', 'er-inp', 'cancel', 'send', 'send-line', 'sn-msg'];

function act(context: Context, press: KeyPress): void {
  const { name = '', character } = press;
  const [, kind, number] = /^(f|pa)(\d+)$/.exec(name) ?? [];
  if (typeInShift(context, press)) return;
  if (kind === 'f') return functionKey(context, Number(number));
  if (kind === 'pa') {
    const aid = aidOf(FUNCTION_KEY_COUNT + Number(number));
    return attention((context) => sendAid(context, aid, `PA${number} AID`))(context);
  }
  if (name in KEY_ACTIONS) return KEY_ACTIONS[name as ActingFunction](context);
  if (character !== undefined) typeCharacter(context, character, press);
}

export function pressKey(context: Context, press: KeyPress): void {
  const { name = '' } = press;
  if (isRefused(context, name)) return soundAlarm(context);
  context.state.faults.operator = undefined;
  const isSend = name === 'enter' && context.state.settings.enterKey === 'send';
  // A function key's text is checked one character at a time.
  if (MOVES_FREELY.includes(name) || isSend || /^f\d/.test(name)) act(context, press);
  else withFieldExit(context, () => act(context, press));
}
