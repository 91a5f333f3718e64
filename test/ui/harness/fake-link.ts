import { toBytes, toText } from '../../../src/core/bytes.ts';

/** A link whose host is the test. */
export class FakeLink {
  wire = 'network';
  isClosed = false;
  /** The `LinkEvents`, for anything that `host` and `hangUp` do not cover. */
  events;

  #sent = '';

  open(events) {
    this.events = events;
    events.status({ state: 'online' });
  }

  write(bytes) {
    this.#sent += toText(bytes);
  }

  close() {
    this.isClosed = true;
  }

  /** All that the terminal has sent. */
  sent = () => this.#sent;

  host = (text) => this.events.data(toBytes(text));

  hangUp = (detail = 'The host hung up.') =>
    this.events.status({ state: 'closed', reason: 'ended', detail });
}
