import type { SharingEvents } from '../../core/link.ts';
import type { AppMessage } from '../../protocol/app-messages.ts';
import type { ConsoleMessage, Grant } from '../../protocol/relay-messages.ts';

/** Escaped and in UTF-8, a part of this many characters still fits in a message. */
const STATE_PART = 8000;

export interface SeatLink {
  send(message: AppMessage): void;
  /** How many of the host's bytes the link has handed over or skipped. */
  received(): number;
  /** The host's bytes before this count get no reply. */
  replayUntil(count: number): void;
}

/** A relay link's part in a shared console. On any other target it is told nothing, and changes nothing. */
export class ConsoleSeat {
  /** The host's bytes before this count are not for the terminal. Infinity while it watches. */
  liveFrom = 0;
  isShared = false;

  /** `term` names the last grant of the keyboard that the terminal's state goes back to. */
  constructor(
    private readonly link: SeatLink,
    public term: number | undefined,
  ) {}

  get isWatching(): boolean {
    return this.liveFrom === Infinity;
  }

  take(message: ConsoleMessage, events: SharingEvents): void {
    this.isShared = true;
    switch (message.type) {
      case 'audience':
        if (!message.hasKeyboard) this.liveFrom = Infinity;
        return events.changed(message);
      case 'picture':
        events.show(message.picture, message.lines);
        return this.link.send({ type: 'seen' });
      case 'yield':
        this.sendState(events, true);
        this.liveFrom = Infinity;
        return;
      case 'keyboard':
        return this.takeKeyboard(message, events);
    }
  }

  sendState(events: SharingEvents, isFinal = false): void {
    if (!this.isShared || this.isWatching) return;
    // Bytes that are still to be skipped are older than the state.
    const [state, received] = [events.state(), Math.max(this.link.received(), this.liveFrom)];
    for (let at = 0; at < state.length; at += STATE_PART) {
      const part = state.slice(at, at + STATE_PART);
      this.link.send({
        type: 'state',
        part,
        isFirst: at === 0,
        isLast: at + STATE_PART >= state.length,
        received,
        isFinal,
      });
    }
  }

  private takeKeyboard({ term, state, from, answered }: Grant, events: SharingEvents): void {
    const isNew = term !== this.term;
    // A grant that is repeated after a yield is about to end.
    if (!isNew && this.isWatching) return;
    this.term = term;
    this.liveFrom = from;
    this.link.replayUntil(answered);
    if (isNew) events.adopt(state);
  }
}
