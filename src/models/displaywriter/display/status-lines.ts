import { CONTROLS } from '../codes/codes.ts';
import type { View } from '../dialogs/dialog.ts';
import { currentCursor } from '../history/cursor.ts';
import { codeOf, entriesOf } from '../history/history.ts';
import { descriptionOf, isOnLine, lineModeOf, linkStatusOf } from '../line/line-mode.ts';
import { PARITY_NAMES, portName, PROTOCOL_NAMES } from '../settings.ts';
import type { Phase, State } from '../state.ts';

const DISKETTE_NAME = 'DSK001';

const INDICATORS: Readonly<Record<Phase, string>> = {
  control: 'STANDBY',
  standby: 'STANDBY',
  'send-originate': 'SEND',
  'send-answer': 'SEND',
  'receive-originate': 'RECEIVE',
  'receive-answer': 'RECEIVE',
};

const fields = (...parts: [text: string, width: number][]): string =>
  parts.map(([text, width]) => text.slice(0, width).padEnd(width)).join('│');

export function firstStatusLine(state: State, contextField: string, view: View): string {
  const audit = view.lines ? view.audit : cursoredControl(state);
  return fields(
    [contextField, 21],
    [view.activity ?? state.sending?.name ?? '', 36],
    [audit ?? '', 21],
  );
}

function cursoredControl({ history, cursor }: State): string | undefined {
  if (!cursor) return undefined;
  const { line, index } = currentCursor(history, cursor);
  const entry = entriesOf(history, line).at(index);
  return entry === undefined ? undefined : CONTROLS.get(codeOf(entry))?.name;
}

export function secondStatusLine(state: State): string {
  const { sending, settings, backgroundMessages } = state;
  return fields(
    [DISKETTE_NAME, 10],
    ['', 10],
    [`${linkStatusOf(state)} ${transmissionIndicator(state)}`, 18],
    [sending ? `Pg. ${sending.page}` : '', 8],
    [sending ? `Ln. ${sending.line - 1}` : '', 8],
    [`Kyb ${settings.keyboardId}`, 8],
    [backgroundMessages.length > 0 ? 'MSG' : '', 12],
  );
}

function transmissionIndicator(state: State): string {
  const { analysis, discipline } = state;
  if (!isOnLine(state)) return '';
  if (analysis) return analysis.utility ? (analysis.utility === 'send' ? 'SEND' : 'RECEIVE') : '';
  if (lineModeOf(state) === 'tty') return discipline.lockedByBreak ? 'BREAK' : '';
  return INDICATORS[discipline.phase];
}

export function sessionHeader({ settings, historyStore, sending, trace, dialogs }: State): string {
  const isOn = (active: unknown, dialog: string): string =>
    active || dialogs.stack.some((name) => name.startsWith(dialog)) ? 'ON' : 'OFF';
  const setup = [settings.setupName, PROTOCOL_NAMES[settings.protocol], trace && 'Trace'];
  return (
    `Setup: ${setup.filter(Boolean).join(' ')}`.padEnd(36) +
    `History Store: ${isOn(historyStore, 'store-')}`.padEnd(26) +
    `Document Send: ${isOn(sending, 'send-')}`
  );
}

/** Line 3 of the link analysis displays. */
export function linkDescriptionLine(state: State): string {
  const { protocol, speed, parity, port } = descriptionOf(state);
  const parts = [
    PROTOCOL_NAMES[protocol],
    `${speed}`,
    protocol === 'tty' ? PARITY_NAMES[parity] : '',
  ];
  return parts.map((part) => part.padEnd(11)).join('') + `Modem ${portName(port)}`;
}
