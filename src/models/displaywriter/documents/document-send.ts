import { INX, isLineEnd, isPageEnd, NL } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { isOnLine, maySend } from '../line/line-mode.ts';
import { NO_LINK, throwRefusal } from '../messages.ts';
import { sendCode } from '../protocols/send.ts';
import type { DocumentSend, SendRange, State } from '../state.ts';
import { convertLine, endOfLine, findLine, isUnderscoredAt, marginLines } from './document-text.ts';
import { formatAt } from './formats.ts';

/** Under fast timing a line goes at once, but no more than this, so that a key can stop it. */
const MAX_CODES_AT_ONCE = 256;
const PAUSE_MS = 1;

export const HAS_BEEN_SENT = 'has been sent.';

export function startDocumentSend({ state, ports }: Context, range: SendRange): void {
  if (!isOnLine(state)) throwRefusal(NO_LINK);
  const text = ports.diskette.read(range.name)?.replace(/\r\n?/g, '\n');
  if (!text) throwRefusal(`${range.name} is empty.`);
  const page = range.page || 1;
  const next = findLine(text, page, range.line);
  if (next === undefined) throwRefusal(`The document has no line ${range.line} on page ${page}.`);
  if (range.through > 0 && range.through < page)
    throwRefusal('The last page comes before the first.');
  state.sending = { ...range, page, text, next, rest: '' };
  state.stoppedAt = undefined;
  state.cursor = undefined;
}

/** Remembers the line that was under way, from which it can be resumed. */
export function stopDocumentSend({ state, ports }: Context): void {
  if (!state.sending) return;
  const { name, page, line, through } = state.sending;
  state.stoppedAt = { name, page, line, through };
  state.sending = undefined;
  state.message = `${name} stopped at page ${page}, line ${line}.`;
  ports.timers.stop('document');
}

/** After any event: arranges for more of the document to go, if the line is free for it. */
export function scheduleDocument(context: Context): void {
  const { state, ports } = context;
  if (!canSendDocument(context) || ports.timers.isRunning('document')) return;
  ports.timers.startWork('document', state.settings.timing === 'period' ? 0 : PAUSE_MS);
}

function canSendDocument({ state, ports }: Context): boolean {
  return state.sending !== undefined && maySend(state) && ports.line.pendingOutput === 0;
}

export function sendMoreOfDocument(context: Context): void {
  const { state } = context;
  const { sending } = state;
  for (let count = 0; sending && count < MAX_CODES_AT_ONCE && canSendDocument(context); count++) {
    if (sending.rest === '') sending.rest = takeLine(state, sending);
    const [code = ''] = sending.rest;
    sending.rest = sending.rest.slice(code.length);
    if (code !== '') sendCode(context, code);
    if (sending.rest === '') countLine(state, sending);
    if (isLineEnd(code)) return;
  }
}

/** The next line as it is sent. The first and last of a page bring its margins with them. */
function takeLine(state: State, sending: DocumentSend): string {
  const { settings } = state;
  const { text, next: start } = sending;
  sending.next = endOfLine(text, start);
  const line = convertLine(
    text.slice(start, sending.next),
    formatAt(state, sending.name, start),
    isUnderscoredAt(text, start),
  );
  const { above, below } = marginLines(sending.page, settings);
  const asSent = (lines: string[]): string => lines.map((one) => (one ? one + NL : INX)).join('');
  const top = sending.line === 1 ? asSent(above) : '';
  const pageEnd = isPageEnd(line.slice(-1)) ? line.slice(-1) : '';
  if (below.length === 0 || (!pageEnd && sending.next < text.length)) return top + line;
  const body = line.slice(0, line.length - pageEnd.length);
  const lineEnd = body === '' || isLineEnd(body.slice(-1)) ? '' : NL;
  return top + body + lineEnd + asSent(below) + pageEnd;
}

function countLine(state: State, sending: DocumentSend): void {
  const { text, next, through } = sending;
  if (isPageEnd(text[next - 1])) [sending.page, sending.line] = [sending.page + 1, 1];
  else sending.line++;
  if (next < text.length && (through === 0 || sending.page <= through)) return;
  state.sending = undefined;
  state.message = `${sending.name} ${HAS_BEEN_SENT}`;
}
