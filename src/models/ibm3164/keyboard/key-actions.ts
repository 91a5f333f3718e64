import { SPACE } from '../../../core/ascii.ts';
import { stepAlong } from '../../../core/settings.ts';
import { isFormatted } from '../../ibm/fields.ts';
import * as edit from '../page/editing.ts';
import { aidOf } from './function-keys.ts';
import { showHostMessage } from '../commands/host-message.ts';
import { isInSequence } from '../commands/interpreter.ts';
import type { NamedFunction } from './key-functions.ts';
import type { KeyPress } from './key-press.ts';
import type { Machine } from '../context.ts';
import { openMenu } from '../menus/menu.ts';
import * as move from '../page/movement.ts';
import { print } from '../printer/print-text.ts';
import { sendAid } from '../line/sending.ts';
import { useOperatorSettings } from '../setting-changes.ts';
import { FUNCTION_KEY_COUNT, lineControlOf, SETTINGS } from '../settings.ts';
import { setTrace } from '../printer/trace.ts';
import { cancel, SEND_AIDS, type SendExtent } from '../line/transfers.ts';
import { keyCode, sendOrPerform, typeCharacter, typeInShift, typeStored } from './typing.ts';
import { validateAndSend, withFieldExit } from './validation.ts';
import { jumpPage, jumpPartition, stepWindow } from '../page/windows.ts';
import { insertWithoutMoving } from '../page/writing.ts';

/** With this many characters unsent, keys that would send more are refused. */
const MAX_TYPE_AHEAD = 4096;

type Action = (machine: Machine) => void;

/** A key that stands for a command, which it sends as its response. */
const command =
  (sequence: string, perform: (machine: Machine) => unknown): Action =>
  (machine) =>
    sendOrPerform(machine, `\x1b${sequence}`, () => perform(machine));

const onLineOnly =
  (action: Action): Action =>
  (machine) =>
    machine.settings.online ? action(machine) : machine.alarm('INVALID KEY');

const attention = (action: Action): Action =>
  onLineOnly((machine) => {
    machine.state.shifts.insert = false;
    action(machine);
  });

const sendKey = (extentOf: (machine: Machine) => SendExtent): Action =>
  attention((machine) => {
    const extent = extentOf(machine);
    if (machine.settings.mode === 'block') validateAndSend(machine, extent, machine.at);
    else sendAid(machine, ...SEND_AIDS[extent]);
  });

const send = sendKey(({ settings }) => settings.sendKey);

function returnKey(machine: Machine): void {
  const { settings, state, page } = machine;
  const codes = settings.newLineKey === 'crlf' ? '\r\n' : '\r';
  if (state.transparent || isInSequence(machine)) {
    for (const code of codes) keyCode(machine, code.charCodeAt(0));
    return;
  }
  const turnsAround = settings.turnaround === 'cr';
  const perform = (): void => {
    if (isFormatted(page) && settings.returnKey === 'field') return move.nextLine(machine);
    move.carriageReturn(machine);
    if (codes.length > 1) move.lineFeed(machine);
  };
  sendOrPerform(
    machine,
    turnsAround && settings.mode === 'char' ? '\r' : codes,
    perform,
    turnsAround,
  );
}

function insertKey(machine: Machine): void {
  const { shifts, settings } = machine.state;
  if (settings.insertKey === 'mode') shifts.insert = !shifts.insert;
  else sendOrPerform(machine, '\x1bP \b', () => insertWithoutMoving(machine, SPACE));
}

function clearKey(machine: Machine): void {
  const { online, mode } = machine.settings;
  machine.state.shifts.insert = false;
  if (online) sendAid(machine, 'L', 'Clear response');
  if (!online || mode !== 'echo') edit.clearPages(machine, [machine.page]);
}

function resetKey({ state: { faults, shifts }, stream }: Machine): void {
  stream.sequence.selector = 0;
  Object.assign(faults, { hostProgram: false, noClearToSend: false, lostSettings: false });
  Object.assign(shifts, { insert: false, script: undefined, deadKey: undefined });
}

function breakKey(machine: Machine): void {
  const { settings, ports } = machine;
  if (lineControlOf(settings) === 'crts') machine.alarm('INVALID KEY');
  else ports.line.sendBreak(settings.breakSignal);
}

const scriptKey =
  (script: 'SUPERSCRIPT' | 'SUBSCRIPT'): Action =>
  ({ state: { shifts } }) => {
    shifts.script = shifts.script === script ? undefined : script;
    shifts.alternate = false;
  };

function alternateCursor(machine: Machine): void {
  machine.store({ cursor: stepAlong(SETTINGS.cursor.values, machine.settings.cursor) });
}

function functionKey(machine: Machine, number: number): void {
  const text = machine.settings[`f${number}`];
  if (text === '') return attention((m) => sendAid(m, aidOf(number), `F${number} AID`))(machine);
  for (const character of text) {
    withFieldExit(machine, () => typeStored(machine, character.charCodeAt(0)));
  }
}

/** Those that give a character, such as Tab and ESC, are typed as that character instead. */
type ActingFunction = Exclude<NamedFunction, 'esc' | 'backspace' | 'tab' | 'lf' | 'del'>;

// prettier-ignore
export const KEY_ACTIONS: Readonly<Record<ActingFunction, Action>> = {
  up: command('A', (m) => move.moveCursor(m, 'up')),
  down: command('B', (m) => move.moveCursor(m, 'down')),
  right: command('C', (m) => move.moveCursor(m, 'right')),
  left: command('D', (m) => move.moveCursor(m, 'left')),
  home: command('H', (m) => move.goTo(m, move.unprotectedFrom(m.page, 0))),
  'back-tab': command('2', (m) => move.tab(m, -1)),
  'window-up': command(' A', (m) => stepWindow(m, 'up')),
  'window-down': command(' B', (m) => stepWindow(m, 'down')),
  'window-right': command(' C', (m) => stepWindow(m, 'right')),
  'window-left': command(' D', (m) => stepWindow(m, 'left')),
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
  enter: (m) => (m.settings.enterKey === 'send' ? send(m) : returnKey(m)),
  send,
  'send-line': sendKey(({ settings }) => (settings.sendKey === 'page' ? 'line' : 'page')),
  'sn-msg': sendKey(() => 'message'),
  print: (m) => m.report(print(m, m.settings.printKey)),
  'print-line': (m) => m.report(print(m, 'line')),
  'pr-msg': (m) => m.report(print(m, 'message')),
  trace: (m) => m.report(setTrace(m, !m.state.tracing)),
  break: onLineOnly(breakKey),
  hold: onLineOnly(({ state }) => (state.held = !state.held)),
  cancel,
  reset: resetKey,
  local: (m) => useOperatorSettings(m, { online: !m.settings.online }),
  msg: (m) => showHostMessage(m, !m.state.hostMessage.shown),
  'caps-lock': ({ state }) => (state.capsLock = !state.capsLock),
  'alt-csr': alternateCursor,
  'alt-chr': ({ state: { shifts } }) => (shifts.alternate = !shifts.alternate),
  'line-draw': ({ state: { shifts } }) => (shifts.lineDraw = !shifts.lineDraw),
  super: scriptKey('SUPERSCRIPT'),
  sub: scriptKey('SUBSCRIPT'),
  setup: (m) => openMenu(m, 'setup'),
  select: (m) => openMenu(m, 'select'),
  'def-f': (m) => openMenu(m, 'define'),
  'change-keys': (m) => openMenu(m, 'change'),
};

const WORK_WHEN_LOCKED = ['setup', 'select', 'caps-lock', 'cancel'];
/** These send nothing, and may be just what gets a blocked line moving again. */
const WORK_WHEN_BLOCKED = [...WORK_WHEN_LOCKED, 'hold', 'local', 'reset', 'break', 'msg'];

export function isRefused(machine: Machine, name = ''): boolean {
  const { state, line } = machine;
  if (state.keysLocked || state.transfer?.awaitsHost) return !WORK_WHEN_LOCKED.includes(name);
  const isFull = machine.settings.online && line.unsent >= MAX_TYPE_AHEAD;
  return (isFull || state.transfer !== undefined) && !WORK_WHEN_BLOCKED.includes(name);
}

/** Erasing the page moves the cursor too, but that is not leaving a field. */
const MOVES_FREELY = ['clear', 'er-inp', 'cancel', 'send', 'send-line', 'sn-msg'];

function act(machine: Machine, press: KeyPress): void {
  const { name = '', character } = press;
  const [, kind, number] = /^(f|pa)(\d+)$/.exec(name) ?? [];
  if (typeInShift(machine, press)) return;
  if (kind === 'f') return functionKey(machine, Number(number));
  if (kind === 'pa') {
    const aid = aidOf(FUNCTION_KEY_COUNT + Number(number));
    return attention((m) => sendAid(m, aid, `PA${number} AID`))(machine);
  }
  if (name in KEY_ACTIONS) return KEY_ACTIONS[name as ActingFunction](machine);
  if (character !== undefined) typeCharacter(machine, character, press);
}

export function pressKey(machine: Machine, press: KeyPress): void {
  const { name = '' } = press;
  if (isRefused(machine, name)) return machine.alarm();
  machine.state.faults.operator = undefined;
  const isSend = name === 'enter' && machine.settings.enterKey === 'send';
  // A function key's text is checked one character at a time.
  if (MOVES_FREELY.includes(name) || isSend || /^f\d/.test(name)) act(machine, press);
  else withFieldExit(machine, () => act(machine, press));
}
