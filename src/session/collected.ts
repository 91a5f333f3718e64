// A terminal's history and paper are kept on the device until it is closed, so that a page that was
// discarded has them still.
import { device } from '../store/device.ts';
import type { Scrollback } from '../tools/scrollback.ts';
import { Paper } from '../tools/paper.ts';
import type { Session } from './session.ts';
import { takeEarlyOutput } from './tools.ts';

const VERSION = 1;
const SAVE_DELAY = 1000;
const ROWS_AT_A_TIME = 1000;

interface Stored {
  version: typeof VERSION;
  history: readonly string[];
  printed: string;
}

class Collected {
  readonly history: Scrollback;
  readonly paper = new Paper();
  /** Settles once what was stored is back in place. */
  readonly loaded: Promise<void>;

  private readonly key: string;
  private phase: 'loading' | 'open' | 'closed';
  private hasChanged = true;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    const saveChanges = (): void => {
      if (this.hasChanged) this.save();
    };
    const early = takeEarlyOutput(session);
    this.history = early.history;
    this.phase = early.isClosed ? 'closed' : 'loading';
    this.key = `output:${session.id}`;
    session.on('scrolledOff', () => (this.hasChanged = true));
    session.on('print', (text) => this.print(text));
    session.on('change', () => this.hasChanged && this.timer === undefined && this.saveSoon());
    document.addEventListener('visibilitychange', saveChanges);
    session.on('close', () => {
      this.phase = 'closed';
      document.removeEventListener('visibilitychange', saveChanges);
    });
    this.print(early.printed);
    this.loaded = this.load();
    void this.loaded.then(() => this.saveSoon());
  }

  save(): void {
    const { history, paper } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.phase !== 'open') return;
    this.hasChanged = false;
    const stored: Stored = { version: VERSION, history: history.lines(), printed: paper.received };
    // The setups store tells the user of a full or refused database, so this stays quiet.
    device.set(this.key, stored).catch(() => undefined);
  }

  /** A page in view waits until the scrolling pauses, and then works in short tasks. */
  private saveSoon(delay = SAVE_DELAY): void {
    const { history } = this;
    const { added } = history;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (document.hidden) this.save();
      else if (history.added !== added) this.saveSoon();
      else if (history.digest(ROWS_AT_A_TIME)) this.save();
      else this.saveSoon(0);
    }, delay);
  }

  private async load(): Promise<void> {
    const { history, paper } = this;
    const stored = await device.get<Stored>(this.key).catch(() => undefined);
    if (this.phase === 'loading') this.phase = 'open';
    if (stored?.version !== VERSION) return;
    const printedMeanwhile = paper.received;
    history.addEarlier(stored.history);
    paper.tearOff();
    paper.print(stored.printed + printedMeanwhile);
  }

  private print(text: string): void {
    const { paper, session } = this;
    if (paper.ranOut) return;
    const wasBlank = paper.sheets.length === 0;
    paper.print(text);
    this.hasChanged = true;
    if (paper.ranOut) session.notify('Out of paper. Tear it off, under Paper in the menu.');
    else if (wasBlank && paper.sheets.length > 0) session.notify('Printed. See Paper in the menu.');
  }
}

const collected = new WeakMap<Session, Collected>();

export function collectedFor(session: Session): Collected {
  const found = collected.get(session) ?? new Collected(session);
  collected.set(session, found);
  return found;
}
