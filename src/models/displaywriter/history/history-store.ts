import { CR, FF, isPageEnd } from '../codes/codes.ts';
import type { Context } from '../context.ts';
import { noteFormat } from '../documents/formats.ts';
import { DISKETTE_FULL, refuse } from '../messages.ts';
import type { HistoryStore } from '../state.ts';
import { textFrom } from './cursor.ts';

const LAST_PAGE = 9999;

/** Starts at the cursor. An addition to a document starts on a new page. */
export function startHistoryStore(context: Context, name: string): void {
  const { state, ports } = context;
  const old = ports.diskette.read(name) ?? '';
  if (!ports.diskette.append(name, '')) return refuse(context, DISKETTE_FULL);
  const newPage = old === '' || isPageEnd(old.slice(-1)) ? '' : FF;
  const waiting = newPage + textFrom(state.history, state.cursor);
  state.historyStore = {
    name,
    waiting,
    length: old.length,
    pages: 1 + countPages(old),
    repeated: 0,
  };
  state.lastStoredName = name;
  noteFormat(state, name, old.length);
}

export function stopHistoryStore(context: Context): void {
  const { historyStore } = context.state;
  if (historyStore) write(context, historyStore, historyStore.waiting);
  context.state.historyStore = undefined;
}

/** Puts what was recorded on the diskette, except for a CR that the next code may make a New Line. */
export function flushHistoryStore(context: Context): void {
  const { historyStore, discipline } = context.state;
  if (!historyStore) return;
  const kept = discipline.afterReturn && historyStore.waiting.endsWith(CR) ? CR : '';
  const text = historyStore.waiting.slice(0, historyStore.waiting.length - kept.length);
  historyStore.waiting = kept;
  write(context, historyStore, text);
}

function write(context: Context, historyStore: HistoryStore, recorded: string): void {
  if (recorded === '') return;
  const text = withoutRepeats(
    context.ports.diskette.read(historyStore.name) ?? '',
    historyStore,
    recorded,
  );
  const add = (part: string): string | undefined => {
    const pages = historyStore.pages + countPages(part);
    if (pages > LAST_PAGE) return `the document has ${LAST_PAGE} pages`;
    if (!context.ports.diskette.append(historyStore.name, part)) return 'the diskette is full';
    historyStore.pages = pages;
    historyStore.length += part.length;
    return undefined;
  };
  if (text === '' || !add(text)) return;
  for (const code of text) {
    const cause = add(code);
    if (!cause) continue;
    context.state.historyStore = undefined;
    return refuse(context, `History Store has stopped: ${cause}.`);
  }
}

/**
 * A page that comes back from a discard is older than its diskette, and the relay sends again what
 * came in between. Text is skipped while it matches what lies ahead, and added after all if it
 * turns out to differ.
 */
function withoutRepeats(document: string, historyStore: HistoryStore, text: string): string {
  if (document.length === historyStore.length) return text;
  const ahead = document.slice(historyStore.length, historyStore.length + text.length);
  if (ahead !== '' && text.startsWith(ahead)) {
    historyStore.length += ahead.length;
    historyStore.repeated =
      historyStore.length < document.length ? historyStore.repeated + ahead.length : 0;
    return text.slice(ahead.length);
  }
  const skipped = document.slice(historyStore.length - historyStore.repeated, historyStore.length);
  Object.assign(historyStore, { length: document.length, repeated: 0 });
  return skipped + text;
}

function countPages(text: string): number {
  let pages = 0;
  for (const code of text) if (isPageEnd(code)) pages++;
  return pages;
}
