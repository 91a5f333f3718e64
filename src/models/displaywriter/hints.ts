import type { Hint } from '../../core/hint.ts';
import type { Stroke } from '../../core/keyboard.ts';
import type { DialogName } from './dialogs/names.ts';
import { HAS_BEEN_SENT } from './documents/document-send.ts';
import { codeOf, entriesOf, RECEIVED } from './history/history.ts';
import { isOnLine, lineModeOf, maySend } from './line/line-mode.ts';
import type { State } from './state.ts';

const BACK = { cancel: 'goes back' };
const menu = (title: string, more = ''): Hint => ({
  text: `${title}: type an item’s ID letter.${more}`,
  keys: { enter: 'chooses it', ...BACK },
});
const options = (title: string, more = ''): Hint => ({
  text: `${title}: type an ID letter, and then the new choice.${more}`,
  keys: { enter: 'takes each answer, and alone finishes', ...BACK },
});
const name = (text: string): Hint => ({
  text,
  keys: { down: 'offers the diskette’s names', enter: 'takes the name', ...BACK },
});
const list = (title: string): Hint => ({
  text: `${title}.`,
  keys: { down: 'scrolls', enter: 'goes back' },
});
const margins: Hint = {
  text: 'Margins and Tabs: the screen lists the keys.',
  keys: { right: 'moves along', tab: 'sets a stop', enter: 'finishes', ...BACK },
};

export const DIALOG_HINTS: Readonly<Record<DialogName, Hint>> = {
  'send-name': name('Document Send: type the name of the document to send.'),
  'send-document': options('Document Send'),
  'store-name': name(
    'History Store keeps only what follows the cursor, from now on. For what is on the screen already, use “Save this session as a document” under Menu, Diskette.',
  ),
  'keyboard-change': {
    text: 'Keyboard Change: type a keyboard’s number.',
    keys: { enter: 'takes it', ...BACK },
  },
  'screen-format': options('Screen Format'),
  'request-tasks': menu('Request Tasks'),
  'print-name': name('Type the name of the document to print. It lands under Menu, Paper.'),
  'print-queue': list('The print queue'),
  'printing-order': name('Type the name of the document to print next.'),
  'diskette-index': list('The documents on the diskette'),
  'task-selection': menu('Task Selection', ' Feature Tasks leads to a host.'),
  'setup-selection': menu(
    'Setup Selection',
    ' A setup starts a session. Program Diskette Tasks makes one, and Settings in the menu changes the one in use.',
  ),
  'typing-name': name('Type the name of a new or an old document.'),
  'work-diskette': menu('Work Diskette Tasks'),
  'delete-name': name('Type the name of the document to delete.'),
  'duplicate-name': name('Type the name of the document to copy.'),
  'duplicate-as': name('Type a name for the copy.'),
  'rename-name': name('Type the name of the document to rename.'),
  'rename-as': name('Type its new name.'),
  'program-diskette': menu('Program Diskette Tasks'),
  'format-selection': menu('Format Selection'),
  'line-format': options('Line Format'),
  'page-format': options('Page Format'),
  'header-and-footer': options('Header and Footer'),
  'create-setup': menu('Create or Revise Setup'),
  'define-setup': options('Define Setup'),
  'communication-setup': options('Communication Setup', ' A Unix host needs TTY with Echoplex.'),
  'modem-description': options('Modem Description', ' The speed is part of a setup, not of this.'),
  'erase-program-diskette': {
    text: 'This erases the setups on the program diskette.',
    keys: { enter: 'goes on', ...BACK },
  },
  'link-analysis': menu('Link Analysis'),
  'async-analysis': menu('ASYNC Link Analysis'),
  utility: { text: 'A link test is running.', keys: { cancel: 'stops it' } },
  'modem-interface': options('Control Modem Interface'),
  'error-log': list('The error log'),
  'link-description': options('Link Description'),
  margins,
  'default-margins': margins,
  editor: {
    text: 'You are typing a document. Nothing is sent.',
    keys: { end: 'stores it and leaves' },
  },
};

function turnHint(state: State): Hint | undefined {
  const { phase, lockedByBreak } = state.discipline;
  if (lockedByBreak)
    return {
      text: 'A break from the far end has locked the keyboard.',
      keys: { break: 'frees it' },
      isModal: true,
    };
  if (lineModeOf(state) === 'tty') return undefined;
  if (maySend(state) || lineModeOf(state) === 'ascii')
    return {
      text: 'It is your turn to type.',
      keys: { return: 'ends the line and hands the turn over' },
    };
  if (phase === 'control')
    return {
      text: 'It is nobody’s turn, so the keyboard is locked.',
      keys: { 'comm-start': 'takes the turn' },
      isModal: true,
    };
  return {
    text: 'It is the other end’s turn, so the keyboard is locked.',
    keys: { attn: 'asks for the turn' },
    isModal: true,
  };
}

/** The line ends in a character that was typed, and the same one from the host. */
function isEchoedTwice({ history, settings }: State): boolean {
  const [typed, echoed] = entriesOf(history, history.line).subarray(-2);
  const isPair = !(typed & RECEIVED) && (echoed & RECEIVED) !== 0;
  return settings.protocol === 'tty' && isPair && codeOf(typed) === codeOf(echoed);
}

export function hintOf(state: State, last: Stroke | undefined): Hint | undefined {
  const dialog = state.dialogs.stack.at(-1);
  if (dialog) return DIALOG_HINTS[dialog];
  if (state.cursor)
    return {
      text: 'You are looking back in the session, so the keyboard is locked.',
      keys: { 'boundary-down': 'returns to the end' },
    };
  if (!state.settings.online)
    return {
      text: 'Local mode, off line: what you type stays on the screen.',
      keys: { end: 'leads to Task Selection' },
    };
  if (!state.dataLink.dtr)
    return {
      text: 'The link is down.',
      keys: { 'comm-start': 'calls the host', end: 'leads to the menus' },
      isModal: true,
    };
  if (!isOnLine(state))
    return {
      text: 'The Displaywriter is waiting for a host. Connect to one.',
      keys: { disc: 'gives up' },
      isModal: true,
    };
  if (state.sending)
    return { text: 'A document is being sent.', keys: { 'doc-send': 'stops it' }, isModal: true };
  if (last?.key === 'end' && state.message !== '')
    return {
      text: 'The menus open only after the link has ended.',
      keys: { disc: 'hangs up', end: 'then opens them' },
    };
  if (isEchoedTwice(state))
    return {
      text: 'The host echoes, so each letter shows twice. Turn on Echoplex, under Menu, Settings.',
    };
  if (
    state.message.endsWith(HAS_BEEN_SENT) &&
    state.history.column > state.history.format.left &&
    maySend(state)
  )
    return {
      text: 'The document has gone, but its last line is still open.',
      keys: { return: 'ends it' },
    };
  if (last?.key === 'enter' && state.message !== '')
    return {
      text: 'ENTER is for menus and prompts.',
      keys: { return: 'ends a line in a session' },
    };
  const turn = turnHint(state);
  if (!state.historyStore) return turn;
  const storing = `History Store is adding what follows to ${state.historyStore.name}.`;
  return {
    ...turn,
    text: `${turn?.text ?? ''} ${storing}`.trim(),
    keys: { ...turn?.keys, 'history-store': 'stops storing' },
  };
}
