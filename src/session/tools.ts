// The least that catches a terminal's first output. The rest loads when there is some.
import { Scrollback } from '../tools/scrollback.ts';
import type { Session } from './session.ts';

/** Bounds what is printed while the rest loads, or if it never does. */
const MAX_EARLY_PRINT = 4_000_000;

interface EarlyOutput {
  history: Scrollback;
  printed: string;
  isClosed: boolean;
}

const takers = new WeakMap<Session, () => EarlyOutput>();

export function attachTools(session: Session): void {
  const early: EarlyOutput = { history: new Scrollback(), printed: '', isClosed: false };
  let loading: Promise<unknown> | undefined;
  const load = (): unknown =>
    (loading ??= import('./collected.ts').then(({ collectedFor }) => collectedFor(session)));
  session.on('scrolledOff', (row) => {
    early.history.add(row);
    load();
  });
  session.on('close', () => (early.isClosed = true));
  const stopCatching = session.on('print', (text) => {
    if (early.printed.length < MAX_EARLY_PRINT) early.printed += text;
    load();
  });
  takers.set(session, () => {
    stopCatching();
    return early;
  });
}

export const takeEarlyOutput = (session: Session): EarlyOutput =>
  (takers.get(session) as () => EarlyOutput)();
