import { MAX_NAME_LENGTH } from '../../../core/diskette.ts';
import { BS, CONTROLS, NL } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { isCode, type KeyMeaning } from '../keyboard/keyboard.ts';
import { refuse, throwRefusal } from '../messages.ts';
import type { DialogName } from './names.ts';

/** What a dialog shows. With no `lines`, what lies under it stays in view. */
export interface View {
  title?: string;
  lines?: string[];
  /** Which of the lines stands out. */
  highlight?: number;
  /** What is being typed follows it. */
  prompt?: string;
  /** In the viewport, for a dialog that is worked there and not on the prompt line. */
  cursor?: { row: number; col: number };
  /** For the first status line. */
  activity?: string;
  audit?: string;
}

/** A menu, a prompt or a display that takes the keyboard. */
export interface Dialog {
  /** For the Context field. Without one, that of the dialog under it stays. */
  contextField?: string;
  view(context: Context): View;
  /** False for a key that it has no use for. */
  press(context: Context, meaning: KeyMeaning): boolean;
}

export function openDialog({ state: { dialogs } }: Context, name: DialogName, position = 0): void {
  dialogs.stack.push(name);
  Object.assign(dialogs, { typed: '', item: undefined, position });
}

export function closeDialog({ state: { dialogs } }: Context): void {
  dialogs.stack.pop();
  Object.assign(dialogs, { typed: '', item: undefined, position: 0 });
}

export function replaceDialog(context: Context, name: DialogName): void {
  closeDialog(context);
  openDialog(context, name);
}

export const isEnter = (meaning: KeyMeaning): boolean => meaning === 'enter' || meaning === NL;

/** A hardware keyboard's Escape arrives as the ESC code. */
export const isCancel = (meaning: KeyMeaning): boolean =>
  meaning === 'cancel' || meaning === '\x1b';

/** The template lays ATTN over the DEL key. */
export const isDelete = (meaning: KeyMeaning): boolean => meaning === 'attention';

/** Takes a key into the answer to a prompt. */
export function typeAnswer(
  context: Context,
  meaning: KeyMeaning,
  most: number,
  takesControls = false,
): boolean {
  const { dialogs } = context.state;
  if (meaning === BS) dialogs.typed = dialogs.typed.slice(0, -1);
  else if (!isCode(meaning) || (CONTROLS.has(meaning) && !takesControls)) return false;
  else if (dialogs.typed.length >= most) refuse(context, `No more than ${most} characters.`);
  else dialogs.typed += meaning;
  return true;
}

/** A question on the prompt line. */
export function prompt(text: string, answer: (context: Context, typed: string) => void): Dialog {
  return {
    view: () => ({ prompt: text }),
    press(context, meaning) {
      if (isCancel(meaning)) closeDialog(context);
      else if (!isEnter(meaning)) return typeAnswer(context, meaning, MAX_NAME_LENGTH);
      else answer(context, context.state.dialogs.typed.trim());
      return true;
    },
  };
}

/** Asks for a document. The up and down keys step through the names on the diskette. */
export function namePrompt(
  kind: 'existing' | 'any',
  use: (context: Context, name: string) => void,
  text = 'Type document name; press ENTER:',
): Dialog {
  const asking = prompt(text, (context, typed) => {
    const names = context.ports.diskette.names();
    const name = names.includes(typed)
      ? typed
      : names.find((other) => other.toLowerCase() === typed.toLowerCase());
    if (typed === '') throwRefusal('Type a name, or choose one with ↑ and ↓.');
    if (name === undefined && kind === 'existing') throwRefusal(`${typed} is not on the diskette.`);
    use(context, name ?? typed);
  });
  return {
    ...asking,
    press(context, meaning) {
      if (meaning !== 'up' && meaning !== 'down') return asking.press(context, meaning);
      const { dialogs } = context.state;
      const names = context.ports.diskette.names();
      const at = names.indexOf(dialogs.typed);
      const next = meaning === 'down' ? (at + 1) % names.length : Math.max(at, 0) - 1;
      dialogs.typed = names.at(next) ?? dialogs.typed;
      return true;
    },
  };
}

/** Lines that the up and down keys scroll through. */
export function scrollingList(
  rows: number,
  content: (context: Context) => View & { lines: string[] },
): Dialog {
  return {
    view(context) {
      const view = content(context);
      const { position } = context.state.dialogs;
      return { ...view, lines: view.lines.slice(position, position + rows) };
    },
    press(context, meaning) {
      const { dialogs } = context.state;
      const last = Math.max(0, content(context).lines.length - rows);
      if (meaning === 'down') dialogs.position = Math.min(last, dialogs.position + 1);
      else if (meaning === 'up') dialogs.position = Math.max(0, dialogs.position - 1);
      else if (isEnter(meaning) || isCancel(meaning)) closeDialog(context);
      else return false;
      return true;
    },
  };
}
