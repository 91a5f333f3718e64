import { InputError } from '../../../core/input-error.ts';
import type { Stroke } from '../../../core/keyboard.ts';
import type { Repeat } from '../../../core/model.ts';
import { BS, INX, NL } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { openDialog } from '../dialogs/dialog.ts';
import { DIALOGS } from '../dialogs/index.ts';
import type { DialogName } from '../dialogs/names.ts';
import { maySend } from '../line/line-mode.ts';
import { INVALID_KEY, refuse } from '../messages.ts';
import type { State } from '../state.ts';
import { keyboardFor, meaningOf, type KeyMeaning } from './keyboard.ts';
import { pressInSession, lockReason } from './session-keys.ts';

const REPEAT: Repeat = { delay: 500, interval: 66 };
const TYPAMATIC = [' ', '-', '_', '.', 'x', BS, NL, INX, 'up', 'down', 'left', 'right'];

function meaningNow({ settings, shiftLock }: State, stroke: Stroke): KeyMeaning | undefined {
  return meaningOf(keyboardFor(settings), stroke, shiftLock);
}

export function repeatOf(state: State, stroke: Stroke): Repeat | undefined {
  const meaning = meaningNow(state, stroke) ?? '';
  const answersMenu = meaning === NL && state.dialogs.stack.length > 0;
  return TYPAMATIC.includes(meaning) && !answersMenu ? REPEAT : undefined;
}

/** False while typed text would be refused, or would work a menu. */
export function takesText(state: State): boolean {
  const dialog = state.dialogs.stack.at(-1);
  if (dialog) return dialog === 'editor';
  return !lockReason(state) && (maySend(state) || !state.settings.online);
}

export function pressKey(context: Context, stroke: Stroke): void {
  const { state } = context;
  const meaning = meaningNow(state, stroke);
  const dialog = state.dialogs.stack.at(-1);
  context.ports.sound('click');
  state.message = '';
  if (meaning === undefined) refuse(context, INVALID_KEY);
  else if (meaning === 'lock') state.shiftLock = !state.shiftLock;
  else if (!dialog) pressInSession(context, meaning);
  else pressInDialog(context, dialog, meaning);
}

function pressInDialog(context: Context, dialog: DialogName, meaning: KeyMeaning): void {
  try {
    if (!DIALOGS[dialog].press(context, meaning)) pressInAnyDialog(context, dialog, meaning);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(context, error.message);
  }
}

/** A few keys work whatever menu is up. */
function pressInAnyDialog(context: Context, dialog: DialogName, meaning: KeyMeaning): void {
  if (meaning === 'keyboard-change' && dialog === 'send-document')
    openDialog(context, 'keyboard-change');
  else if (meaning === 'disconnect' || meaning === 'message') pressInSession(context, meaning);
  else refuse(context, INVALID_KEY);
}
