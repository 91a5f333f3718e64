import { BS } from '../codes/codes.ts';
import { recall } from '../configure.ts';
import type { Context } from '../context.ts';
import { openDialog } from '../dialogs/dialog.ts';
import { stopDocumentSend } from '../documents/document-send.ts';
import { isMove, moveCursor } from '../history/cursor.ts';
import { stopHistoryStore } from '../history/history-store.ts';
import { SENT } from '../history/history.ts';
import { record, eraseLastCode } from '../history/record.ts';
import { disconnect, enableDataLink, hangUp } from '../line/data-link.ts';
import { isOnLine, lineModeOf, maySend } from '../line/line-mode.ts';
import { sendBreak } from '../line/output.ts';
import { toggleTrace } from '../line/trace.ts';
import { INVALID_KEY, NO_LINK, refuse } from '../messages.ts';
import { sendAnswerBack } from '../protocols/send-tty.ts';
import { sendCode } from '../protocols/send.ts';
import { attention, communicationsStart, reset, takeTurn } from '../protocols/turns.ts';
import { PROTOCOL_NAMES } from '../settings.ts';
import type { State } from '../state.ts';
import { isCode, type KeyMeaning, type KeyFunction } from './keyboard.ts';

const NO_SIGNALS = `${NO_LINK} A three-wire cable must be named as one in Connect.`;

const FUNCTIONS: Readonly<Partial<Record<KeyFunction, (context: Context) => void>>> = {
  attention: pressAttention,
  cancel: () => undefined,
  'change-format': (context) => openDialog(context, 'margins', context.state.history.format.left),
  'comm-start': pressCommStart,
  disconnect: pressDisconnect,
  'document-send': pressDocumentSend,
  end: pressEnd,
  get: pressGet,
  'history-store': pressHistoryStore,
  'keyboard-change': (context) => openDialog(context, 'keyboard-change'),
  message: ({ state }) => (state.message = state.backgroundMessages.shift() ?? 'No messages.'),
  print: (context) => openDialog(context, 'print-name'),
  reply: () => undefined,
  request: (context) => openDialog(context, 'request-tasks'),
  'screen-format': (context) => openDialog(context, 'screen-format'),
  trace: toggleTrace,
};

/** A key while the communications display is up. */
export function pressInSession(context: Context, meaning: KeyMeaning): void {
  const { state } = context;
  if (isCode(meaning)) return typeCode(context, meaning);
  if (isMove(meaning)) state.cursor = moveCursor(state.history, state.cursor, meaning);
  else (FUNCTIONS[meaning as KeyFunction] ?? (() => refuse(context, INVALID_KEY)))(context);
}

/** Why text cannot be keyed just now, if it cannot. */
export function lockReason(state: State): string | undefined {
  if (state.cursor) return 'The cursor is not at the entry point. Press CODE + ↓.';
  if (!state.settings.online) return undefined;
  if (!isOnLine(state)) return state.dataLink.dtr ? NO_LINK : `${NO_LINK} Press COMM START.`;
  if (state.sending) return 'A document is being sent.';
  if (maySend(state) || lineModeOf(state) === 'ascii') return undefined;
  if (state.discipline.lockedByBreak) return 'The keyboard is locked by the far end. Press Break.';
  return `The keyboard is locked.${state.discipline.phase === 'control' ? ' Press COMM START.' : ''}`;
}

function typeCode(context: Context, code: string): void {
  const { state } = context;
  const cause = lockReason(state);
  if (cause === NO_LINK && context.ports.line.hasModemLines) return refuse(context, NO_SIGNALS);
  if (cause) return refuse(context, cause);
  if (!state.settings.online)
    return code === BS ? void eraseLastCode(context) : record(context, code, SENT);
  // An ASCII wire only guesses whose turn it is, so there a key is never refused.
  if (!maySend(state)) takeTurn(context);
  if (sendCode(context, code)) return;
  refuse(context, `${PROTOCOL_NAMES[state.settings.protocol]} mode has no such code.`);
}

function pressAttention(context: Context): void {
  const { state } = context;
  if (!isOnLine(state)) return refuse(context, NO_LINK);
  const wasSending = state.sending !== undefined;
  stopDocumentSend(context);
  if (lineModeOf(state) !== 'tty') {
    if (!wasSending || state.discipline.phase !== 'standby') attention(context);
  } else if (state.discipline.lockedByBreak) {
    state.discipline.lockedByBreak = false;
  } else {
    sendBreak(context);
  }
}

function pressCommStart(context: Context): void {
  const { state } = context;
  if (!state.settings.online) return refuse(context, 'The Displaywriter is in local mode.');
  if (!state.dataLink.dtr) return enableDataLink(context);
  if (!isOnLine(state)) return refuse(context, NO_LINK);
  if (lineModeOf(state) === 'tty') return refuse(context, INVALID_KEY);
  communicationsStart(context);
}

function pressDisconnect(context: Context): void {
  stopHistoryStore(context);
  if (context.state.dataLink.dtr) hangUp(context);
  else disconnect(context);
}

function pressEnd(context: Context): void {
  if (context.state.dataLink.dtr) return refuse(context, 'Press DISC first.');
  pressDisconnect(context);
  context.state.trace = undefined;
  recall(context, ['leftMargin', 'rightMargin', 'tabStops']);
  openDialog(context, context.state.settings.online ? 'setup-selection' : 'task-selection');
}

/** One key is Here Is, Reset or GET, by the template. */
function pressGet(context: Context): void {
  const { state } = context;
  const { online, protocol } = state.settings;
  if (!online) return openDialog(context, 'typing-name');
  const isSending = maySend(state) || state.sending !== undefined;
  if (protocol === '2741' || !isSending) return refuse(context, INVALID_KEY);
  if (protocol === 'tty') return sendAnswerBack(context);
  stopDocumentSend(context);
  reset(context);
}

function pressDocumentSend(context: Context): void {
  const { state } = context;
  if (state.sending) return stopDocumentSend(context);
  if (!isOnLine(state)) return refuse(context, NO_LINK);
  if (state.discipline.phase === 'send-answer') {
    return refuse(context, 'A document cannot be sent during an intervention.');
  }
  const cause = maySend(state) ? undefined : lockReason(state);
  if (cause) return refuse(context, cause);
  openDialog(context, 'send-name');
  const name = state.stoppedAt?.name ?? '';
  if (context.ports.diskette.read(name) !== undefined) state.dialogs.typed = name;
}

function pressHistoryStore(context: Context): void {
  const { state } = context;
  if (state.historyStore) return stopHistoryStore(context);
  if (state.settings.online && !state.dataLink.dtr) return refuse(context, NO_LINK);
  openDialog(context, 'store-name');
  if (context.ports.diskette.read(state.lastStoredName) !== undefined)
    state.dialogs.typed = state.lastStoredName;
}
