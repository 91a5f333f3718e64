import { CONTROLS } from '../codes/codes.ts';
import { graphicsOf } from '../codes/graphics.ts';
import {
  GRAPHIC_SETS,
  KEYBOARD_IDS,
  unreadableKeyboardName,
  type KeyboardId,
} from '../codes/keyboard-ids.ts';
import { configure } from '../configure.ts';
import type { Context } from '../context.ts';
import { startDocumentSend } from '../documents/document-send.ts';
import { startHistoryStore } from '../history/history-store.ts';
import { inUseByStore, throwRefusal } from '../messages.ts';
import { wholeDocument } from '../state.ts';
import { closeDialog, replaceDialog, namePrompt, prompt, type Dialog } from './dialog.ts';
import { FINISHED, menu, type Menu, type Option } from './menu.ts';
import type { SessionDialogName } from './names.ts';
import { settingOption, YES_NO } from './options.ts';

/** The menus and prompts that open during a session (fig. 9). */
export const SESSION_DIALOGS: Readonly<Record<SessionDialogName, Dialog>> = {
  'send-name': namePrompt('existing', chooseDocumentToSend),
  'send-document': menu(sendDocument),
  'store-name': namePrompt('any', (context, name) => {
    if (context.state.sending?.name === name) throwRefusal(`${name} is being sent.`);
    closeDialog(context);
    startHistoryStore(context, name);
  }),
  'keyboard-change': prompt('Type keyboard number; press ENTER:', changeKeyboard),
  'screen-format': menu((context) => ({
    title: 'SCREEN FORMAT',
    items: [settingOption(context, 'displayCodes', 'Display Codes', YES_NO, configure)],
    finish: [FINISHED, () => closeDialog(context)],
  })),
};

function chooseDocumentToSend(context: Context, name: string): void {
  const { state } = context;
  if (state.historyStore?.name === name) throwRefusal(inUseByStore(name));
  replaceDialog(context, 'send-document');
  state.dialogs.range =
    state.stoppedAt?.name === name ? { ...state.stoppedAt } : wholeDocument(name);
  const id = keyboardOf(context.ports.diskette.read(name) ?? '', state.settings.keyboardId);
  if (id !== state.settings.keyboardId) {
    state.message = `Keyboard ID of document is ${id}. Use KYB CHG.`;
  }
}

/** A document carries no keyboard ID, so this is the first that has all of its graphics. */
function keyboardOf(text: string, active: KeyboardId): KeyboardId {
  const graphics = [...new Set(text)].filter((code) => !CONTROLS.has(code));
  const hasAll = (id: KeyboardId): boolean =>
    graphics.every((graphic) => graphicsOf(id).toCorrespondence.has(graphic));
  return [active, 1 as const, 103 as const, ...KEYBOARD_IDS].find(hasAll) ?? active;
}

function sendDocument(context: Context): Menu {
  const { range } = context.state.dialogs;
  const option = (label: string, field: 'page' | 'line' | 'through', zero?: string): Option => {
    const [least, most] = zero ? [0, 9999] : [1, 999];
    return {
      label,
      choice: `${range[field]}`,
      possible: [zero ? `0 = ${zero} Page, 1 - ${most}` : `1 - ${most}`],
      set(typed) {
        if (typed.trim() === '') return;
        const number = /^\s*\d+\s*$/.test(typed) ? Number(typed) : -1;
        if (number < least || number > most)
          throwRefusal(`Invalid choice. Type ${least} to ${most}.`);
        range[field] = number;
      },
    };
  };
  const start = (): void => {
    startDocumentSend(context, range);
    closeDialog(context);
  };
  return {
    title: 'SEND DOCUMENT',
    activity: range.name,
    items: [
      option('Send From Page', 'page', 'First'),
      option('Send From Line', 'line'),
      option('Send Through Page', 'through', 'Last'),
    ],
    finish: [FINISHED, start],
  };
}

function changeKeyboard(context: Context, typed: string): void {
  context.state.dialogs.typed = '';
  const keyboardId = KEYBOARD_IDS.find((id) => id === Number(typed));
  if (keyboardId) {
    configure(context, { keyboardId });
    context.state.message = `Keyboard ${keyboardId} (${GRAPHIC_SETS[keyboardId].name}) is active.`;
    return closeDialog(context);
  }
  const name = unreadableKeyboardName(Number(typed));
  throwRefusal(
    name
      ? `Keyboard ${typed} (${name}) is not supported: its code table is illegible.`
      : `Invalid keyboard. Type ${KEYBOARD_IDS.join(' ')}.`,
  );
}
