import { toText } from '../core/bytes.ts';
import type { HostOptions } from '../links/choice.ts';
import type { Session } from './session.ts';

/** A window title, bracketed paste, 256 or true colours, or UTF-8's punctuation, arrows and lines. */
const SIGNS =
  /\x1b\]\d+;|\x1b\[\?(2004|1049)h|\x1b\[[\d;]*[34]8;[25];|\xe2[\x80-\x9f][\x80-\xbf]|[a-z]\xc3[\x9f-\xbf][a-z]/;
/** Enough of the last delivery to find a sign that is split between two. */
const OVERLAP = 16;

/** Switches a session's modern-host adapter, and offers it once to a host that plainly needs it. */
export class ModernHost {
  private recent = '';

  constructor(
    private readonly session: Session,
    public wasOffered: boolean,
  ) {
    const { connection, terminal } = session;
    connection.on('attached', ({ isModern = false }) => {
      terminal.station.line.isModern = this.chosen ?? isModern;
      if (!isModern || !session.model.isPrintingTerminal || this.wasOffered) return;
      this.wasOffered = true;
      session.notify(
        `The ${session.model.name} is a printing terminal. It cannot run full-screen programs such as vim, nano or top.`,
      );
    });
    connection.on('received', (bytes) => this.watch(bytes));
  }

  get isOn(): boolean {
    return this.session.terminal.station.line.isModern;
  }

  set(modern: boolean): void {
    this.session.setHostOptions({ modern });
    this.session.terminal.act((station) => {
      station.line.isModern = modern;
      // A byte of a UTF-8 character may have been taken for XOFF.
      station.setHold('xoff', false);
    });
  }

  private get chosen(): boolean | undefined {
    return (this.session.choice as HostOptions).modern;
  }

  private watch(bytes: Uint8Array): void {
    const { session } = this;
    if (this.wasOffered || this.isOn || this.chosen !== undefined) return;
    if (!session.isOnRealHost || session.connection.isBorrowed) return;
    const text = this.recent + toText(bytes);
    this.recent = text.slice(-OVERLAP);
    if (!SIGNS.test(text)) return;
    this.wasOffered = true;
    session.offer({
      text: `This host sends UTF-8 or escape sequences that the ${session.model.name} does not know.`,
      action: { label: 'Adapt its output', run: () => this.set(true) },
    });
  }
}
