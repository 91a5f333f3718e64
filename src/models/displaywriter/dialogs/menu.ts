import type { Context } from '../context.ts';
import { throwRefusal } from '../messages.ts';
import { closeDialog, isCancel, isEnter, typeAnswer, type Dialog } from './dialog.ts';

/** An item that does something when it is chosen. */
export interface Task {
  label: string;
  /** Lines under the label. */
  more?: string[];
  choose(): void;
}

/** An item with YOUR CHOICE and POSSIBLE CHOICES. */
export interface Option {
  label: string;
  choice: string;
  possible: string[];
  takesControls?: boolean;
  set(typed: string): void;
}

export interface Menu {
  title: string;
  activity?: string;
  /** Lines above the items. */
  lead?: string[];
  heading?: string;
  items: (Task | Option)[];
  /** What ENTER alone does, and the words for it. */
  finish?: [words: string, action: () => void];
  /** What CANCL does. The default is to go back a menu. */
  cancel?(): void;
}

export const FINISHED = 'When finished with this menu, press ENTER.';

const INDENT = ' '.repeat(6);
const LABEL_WIDTH = 25;
const CHOICE_WIDTH = 12;
const MAX_ANSWER_LENGTH = 40;

const letterOf = (index: number): string => String.fromCharCode(97 + index);

/** A menu that is worked by item letter. `describe` gives it as it is at the moment. */
export function menu(describe: (context: Context) => Menu, contextField?: string): Dialog {
  return {
    contextField,
    view(context) {
      const { title, activity, ...parts } = describe(context);
      const prompt =
        context.state.dialogs.item === undefined
          ? 'Type ID letter to choose ITEM; press ENTER:'
          : 'Type YOUR CHOICE; press ENTER:';
      return { title, activity, prompt, lines: linesOf(parts, context.state.dialogs.item) };
    },
    press(context, meaning) {
      const { dialogs } = context.state;
      const now = describe(context);
      const item = now.items[dialogs.item ?? -1] as Task | Option | undefined;
      const option = item && 'set' in item ? item : undefined;
      if (isEnter(meaning) && option) setChoice(context, option);
      else if (isEnter(meaning)) chooseItem(context, now);
      else if (meaning !== 'cancel' && (!isCancel(meaning) || option?.takesControls)) {
        return typeAnswer(context, meaning, MAX_ANSWER_LENGTH, option?.takesControls);
      } else if (item || dialogs.typed) Object.assign(dialogs, { item: undefined, typed: '' });
      else if (now.cancel) now.cancel();
      else closeDialog(context);
      return true;
    },
  };
}

/** The choice may follow the letter at once, as in `a 2`. */
function chooseItem(context: Context, { items, finish }: Menu): void {
  const { dialogs } = context.state;
  const typed = dialogs.typed.trim();
  dialogs.typed = '';
  if (typed === '') return finish ? finish[1]() : throwRefusal('Type an ID letter.');
  const index = typed.toLowerCase().charCodeAt(0) - 97;
  const item = items[index] as Task | Option | undefined;
  const rest = typed.slice(1).trim();
  if (!item || (rest && 'choose' in item)) throwRefusal(`Invalid ID: ${typed}`);
  if ('choose' in item) return item.choose();
  if (rest) return item.set(rest);
  dialogs.item = index;
}

function setChoice({ state: { dialogs } }: Context, option: Option): void {
  const { typed } = dialogs;
  dialogs.typed = '';
  option.set(typed);
  dialogs.item = undefined;
}

function linesOf(
  { lead = [], heading, items, finish }: Omit<Menu, 'title'>,
  at?: number,
): string[] {
  const columns = (label: string, choice: string, possible: string): string =>
    `${label.padEnd(LABEL_WIDTH)}${choice.padEnd(CHOICE_WIDTH)}${possible}`;
  const headings = items.some((item) => 'set' in item)
    ? [`    ${columns('', 'YOUR', 'POSSIBLE')}`, `ID  ${columns('ITEM', 'CHOICE', 'CHOICES')}`]
    : [`ID  ${heading ?? 'ITEM'}`, ''];
  const rowsOf = (item: Task | Option): string[] => {
    if ('choose' in item) return [item.label, ...(item.more ?? []).map((line) => `  ${line}`)];
    const isLong = item.choice.length >= CHOICE_WIDTH;
    const possible = isLong ? ['', ...item.possible] : item.possible;
    return possible.map((line, i) => columns(i ? '' : item.label, i ? '' : item.choice, line));
  };
  const body = items.flatMap((item, index) => {
    const id = `${letterOf(index)} ${index === at ? '→' : ' '} `;
    return rowsOf(item).map((row, i) => (i ? '    ' : id) + row);
  });
  const rest = [...headings, ...body, ...(finish ? ['', finish[0]] : [])];
  return [...lead, ...rest.map((line) => INDENT + line)];
}
