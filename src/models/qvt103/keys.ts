// What the keys do outside set-up (sec. 3, "The Keyboard").
import type { Stroke } from '../../core/keyboard.ts';
import type { Repeat } from '../../core/model.ts';
import { characterOf, keyCode } from '../ansi/key-codes.ts';
import { finishScrolling } from '../ansi/scrolling.ts';
import { BREAK_TIME, echo, noScroll, REPEAT, sendsFlowControl } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { home, pressInEditMode } from './edit-keys.ts';
import { changeFeatures } from './features.ts';
import { functionOf } from './function-keys.ts';
import { keyboardFor } from './keyboard.ts';
import { longBreakDisconnect } from './modem.ts';
import { scrollLines, turnPages } from './pages.ts';
import { printScreen, setAutoPrint } from './printing.ts';
import { outputWaiting, send, withAutoTurnaround } from './sending.ts';
import { canEdit, usesXonXoff } from './settings.ts';
import { isKeyboardLocked } from './state.ts';

type Action = (context: Context, stroke: Stroke) => void;

/** Characters (sec. 5, "Keyboard Buffer"). */
const KEYBOARD_BUFFER = 9;

/** With Ctrl these keys do nothing, and do not click (set 2, KEYCLK). */
const NO_CONTROL_CODE = [...'1234567890-=;,.', 'delete'];

/** The manual's list, and then Break and Print, whose repeats only the real hardware's slowness limited. */
// prettier-ignore
const NEVER_REPEAT = [
  'set-up', 'esc', 'return', 'char-repl', 'line-insert', 'erase-line', 'caps-lock', 'no-scroll', 'edit',
  'break', 'print',
];

export const isIgnoredWithCtrl = ({ key, ctrl }: Stroke): boolean =>
  ctrl && NO_CONTROL_CODE.includes(key);

export function repeatOf({ state: { settings } }: Context, { key }: Stroke): Repeat | undefined {
  const sendsBlock = key === 'enter' && settings.editMode;
  return settings.autoRepeat && !sendsBlock && !NEVER_REPEAT.includes(key) ? REPEAT : undefined;
}

export function takesText({ state }: Context): boolean {
  const isBusy = state.setUp !== undefined || state.selfTest !== undefined;
  return !isBusy && !isKeyboardLocked(state) && state.call.waiting === '';
}

export const characterFor = (context: Context, stroke: Stroke): string =>
  characterOf(context, keyboardFor(context.state.settings), stroke);

/** A VT52 has no programmed functions (table 4-15). */
function codeOf(context: Context, stroke: Stroke): string {
  const { settings } = context.state;
  const isVt52 = settings.emulation === 'vt52';
  const message = isVt52 ? undefined : functionOf(stroke);
  return (message && settings[message]) || keyCode(context, keyboardFor(settings), isVt52, stroke);
}

/** An empty buffer takes a function or an answerback whole, though it is longer. */
function transmit(context: Context, text: string, name?: string): void {
  const waiting = outputWaiting(context);
  context.state.keyboardLocked ||= waiting > 0 && waiting + text.length > KEYBOARD_BUFFER;
  if (context.state.keyboardLocked) return;
  send(context, text, name);
  if (!context.state.settings.editMode) echo(context, text);
}

function editKey(context: Context): void {
  const { settings } = context.state;
  if (!canEdit(settings)) return;
  if (settings.editImmediate || !settings.online) {
    return changeFeatures(context, { editMode: !settings.editMode });
  }
  const request = `\x1b[?10${settings.editMode ? 'l' : 'h'}`;
  send(context, withAutoTurnaround(settings, request), 'Editing Mode request (DECEDM)');
}

function breakKey(context: Context, { shift, ctrl }: Stroke): void {
  const { settings } = context.state;
  if (settings.editMode) return;
  if (ctrl)
    return transmit(context, withAutoTurnaround(settings, settings.answerback), 'Answerback');
  if (!settings.online) return;
  if (shift) longBreakDisconnect(context);
  else if (settings.breakKey) context.ports.line.sendBreak(BREAK_TIME);
}

const IN_EITHER_MODE: Readonly<Record<string, Action | undefined>> = {
  edit: editKey,
  'next-page': (context) => turnPages(context, 1),
  'previous-page': (context) => turnPages(context, -1),
  'scroll-up': (context) => scrollLines(context, 'up', 1),
  'scroll-down': (context) => scrollLines(context, 'down', 1),
  print: (context, { ctrl }) =>
    ctrl ? setAutoPrint(context, !context.state.printer.autoPrint) : printScreen(context),
};

function pressInInteractiveMode(context: Context, stroke: Stroke): void {
  if (stroke.key === 'home') {
    finishScrolling(context);
    return home(context);
  }
  if (stroke.key === 'tab' && stroke.shift) return;
  const code = codeOf(context, stroke);
  const isReturn = ['return', 'enter'].includes(stroke.key) && code.startsWith('\r');
  transmit(context, isReturn ? withAutoTurnaround(context.state.settings, code) : code);
}

/** Break, No Scroll, XON and XOFF act on the line, also with a full buffer. False for any other key. */
function pressLineKey(context: Context, stroke: Stroke): boolean {
  const { settings } = context.state;
  if (stroke.key === 'break') breakKey(context, stroke);
  else if (!usesXonXoff(settings)) return false;
  else if (stroke.key === 'no-scroll') noScroll(context);
  else return !settings.editMode && sendsFlowControl(context, characterFor(context, stroke));
  return true;
}

export function pressKey(context: Context, stroke: Stroke): void {
  if (
    context.state.lockedByHost ||
    pressLineKey(context, stroke) ||
    isKeyboardLocked(context.state)
  )
    return;
  const action = IN_EITHER_MODE[stroke.key];
  if (action) action(context, stroke);
  else if (functionOf(stroke)) transmit(context, codeOf(context, stroke));
  else if (context.state.settings.editMode)
    pressInEditMode(context, stroke, characterFor(context, stroke));
  else pressInInteractiveMode(context, stroke);
}
