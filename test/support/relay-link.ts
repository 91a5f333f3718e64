import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { RelayLink } from '../../src/links/relay/relay-link.ts';
import { eventually } from './eventually.ts';

// Node 20 has no WebSocket of its own.
globalThis.WebSocket = WebSocket;

export const FRAME = {
  sendSpeed: 9600,
  receiveSpeed: 9600,
  dataBits: 8,
  parity: 'none',
  stopBits: 1,
};
export const TERMINAL = { type: 'vt101', rows: 24, cols: 80, frame: FRAME };

/** Opens any link with events that record what happens. In `text` each character is one byte. */
export function watch(link, { terminal = TERMINAL, ...overrides } = {}) {
  const seen = {
    link,
    text: '',
    replayed: '',
    statuses: [],
    notices: [],
    errors: [],
    modems: [],
    congested: false,
    send: (text) => link.write(new Uint8Array(Buffer.from(text, 'latin1'))),
    /** Waits for the whole text so far to be this string, or to match this RegExp. */
    until: (wanted) =>
      eventually(() => {
        if (typeof wanted === 'string') assert.equal(seen.text, wanted);
        else assert.match(seen.text, wanted);
      }),
    /** Waits for a state, and gives its detail. */
    reaches: (state) =>
      eventually(() => {
        const last = seen.statuses.at(-1);
        assert.equal(last?.state, state, JSON.stringify(last));
        return last.detail;
      }),
  };
  const events = {
    data: (bytes) => (seen.text += Buffer.from(bytes).toString('latin1')),
    replay: (bytes) => (seen.replayed += Buffer.from(bytes).toString('latin1')),
    status: (status) => seen.statuses.push(status),
    notice: (text) => seen.notices.push(text),
    lineError: (error) => seen.errors.push(error),
    modem: (signals) => seen.modems.push(signals),
    congested: (congested) => (seen.congested = congested),
    checkpointWanted: () => queueMicrotask(() => link.checkpointStored(link.checkpoint())),
  };
  link.open({ ...events, ...overrides }, terminal);
  return seen;
}

/** The app's own link to a target, until the test ends. `route` is `{ base, token }`. */
export function connect(
  t,
  { base, token },
  target,
  { checkpoint, owed, wire = 'network', ...options } = {},
) {
  const route = { address: base, token, target, wire, unreachable: 'Unreachable.' };
  const link = new RelayLink(route, checkpoint);
  if (owed) link.resend(new TextEncoder().encode(owed));
  t.after(() => abandon(link));
  return watch(link, options);
}

/** What a discarded page does to its link: it stops, and tells the relay nothing. */
export function abandon(link) {
  link.silence();
  link.socket.stop();
}

export function helloFor(token, target, changes = {}) {
  const port = { baudRate: 9600, dataBits: 8, parity: 'none', stopBits: 1 };
  const [connection, page] = [0, 1].map(() => randomBytes(16).toString('hex'));
  const terminal = { type: 'vt101', rows: 24, cols: 80, port };
  const usual = { version: 1, mode: 'open', connection, page, terminal, received: 0 };
  return { type: 'hello', token, target, ...usual, ...changes };
}

/** A WebSocket to a relay that sends only what the test gives it. Rejects if the upgrade is refused. */
export async function rawSocket(t, base, options = {}) {
  const socket = new WebSocket(`${base.replace(/^http/, 'ws')}link`, options);
  const messages = [];
  socket.on('message', (data, isBinary) => isBinary || messages.push(JSON.parse(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  socket.on('error', () => {});
  t.after(() => socket.terminate());
  return {
    socket,
    closed,
    say: (message) => socket.send(JSON.stringify(message)),
    hears: (type) =>
      eventually(
        () => messages.find((m) => m.type === type) ?? assert.fail(JSON.stringify(messages)),
      ),
  };
}
