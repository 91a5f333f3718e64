import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers';
import fc from 'fast-check';
import { RelayLink } from '../../src/links/relay/relay-link.ts';
import { abandon, helloFor, watch } from '../support/relay-link.ts';
import { BUFFER_BYTES, inMemoryRelay } from './in-memory-relay.ts';
import { RUNS } from '../support/fuzz-runs.ts';

const ROUTE = { address: 'http://relay/', token: 'token', target: 'host', wire: 'network' };
const QUERY = 0;
const REPLY = 255;

/** Timers that run only when the test says so. */
function manualTimers(t) {
  const timers = new Set();
  const start = (run, ms) => {
    const timer = { run, ms, unref: () => timer };
    timers.add(timer);
    return timer;
  };
  const fake = { setTimeout: start, setInterval: start };
  fake.clearTimeout = fake.clearInterval = (timer) => timers.delete(timer);
  const real = Object.fromEntries(Object.keys(fake).map((name) => [name, globalThis[name]]));
  Object.assign(globalThis, fake);
  t.after(() => Object.assign(globalThis, real));
  return {
    clear: () => timers.clear(),
    /** Runs those of acknowledgements and retries. */
    runShort() {
      for (const timer of [...timers]) if (timer.ms <= 1000 && timers.delete(timer)) timer.run();
    },
  };
}

const nextTask = () => new Promise(setImmediate);

/** A page whose terminal answers each query, and whose screen is saved with its checkpoint. */
function openPage(saved) {
  const page = {
    screen: [...(saved?.screen ?? [])],
    link: new RelayLink(ROUTE, saved?.checkpoint),
  };
  page.seen = watch(page.link, {
    replay: (bytes) => page.screen.push(bytes),
    data(bytes) {
      page.screen.push(bytes);
      for (const byte of bytes) if (byte === QUERY) page.link.write(Uint8Array.of(REPLY));
    },
    checkpointWanted: undefined,
  });
  page.save = () => {
    const checkpoint = structuredClone(page.link.checkpoint());
    page.link.checkpointStored(checkpoint);
    return { screen: [...page.screen], checkpoint };
  };
  return page;
}

const amount = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 40_000 }));
const actions = [
  'print',
  'print',
  'type',
  'up',
  'up',
  'up',
  'down',
  'down',
  'down',
  'take',
  'tick',
];
actions.push('cut', 'save', 'discard', 'pause');
const steps = fc.array(fc.tuple(fc.constantFrom(...actions), amount), {
  maxLength: 120,
  size: 'max',
});

test('through any cuts and discarded pages, no byte or reply is lost or doubled', async (t) => {
  const timers = manualTimers(t);
  const property = fc.asyncProperty(steps, async (steps) => {
    timers.clear();
    const relay = inMemoryRelay();
    globalThis.WebSocket = relay.WebSocket;
    let page = openPage();
    let saved;
    const printed = [];
    const typed = [];
    const settle = async () => {
      for (let quiet = 0; quiet < 3; quiet++) {
        page.link.setPaused(false);
        await nextTask();
        saved = page.save();
        timers.runShort();
        if (relay.sockets.length === 0) page.link.socket.dial();
        const count = page.screen.length + relay.toHost.length;
        while (relay.sockets.some((socket) => socket.carryUp() || socket.carryDown()));
        for (const taken of relay.writes.splice(0)) taken();
        if (count !== page.screen.length + relay.toHost.length) quiet = -1;
      }
    };
    const counted = (length, from, period) =>
      Uint8Array.from({ length }, (_, n) => (from + n) % period);
    const act = {
      print(length) {
        if (relay.isHostPaused) return;
        printed.push(counted(length, printed.length, 251));
        relay.call.data(printed.at(-1));
      },
      // Keys outlive their page once they are saved, and a new page saves none until it is attached.
      type(length) {
        if (page.link.mode === 'restore') return;
        typed.push(counted(length, typed.length, 241));
        page.link.write(typed.at(-1));
        saved = page.save();
      },
      up: (n) => [0, 1, 2].forEach(() => relay.sockets[n % relay.sockets.length]?.carryUp()),
      down: (n) => [0, 1, 2].forEach(() => relay.sockets[n % relay.sockets.length]?.carryDown()),
      take: () => relay.writes.shift()?.(),
      tick: () => timers.runShort(),
      cut: (n) => relay.sockets[0]?.cut(n % 2 === 0),
      save: () => (saved = page.save()),
      pause: (n) => page.link.setPaused(n % 2 === 0),
      discard() {
        abandon(page.link);
        for (const socket of relay.sockets) socket.cut(false);
        page = openPage(saved);
      },
    };

    await settle();
    for (const [action, n] of steps) {
      act[action](n);
      await null;
    }
    await settle();

    const fromHost = Buffer.concat(printed);
    const toHost = Buffer.concat(relay.toHost);
    const count = (bytes, code) => bytes.reduce((sum, byte) => sum + Number(byte === code), 0);
    assert.deepEqual([relay.dials, relay.faults, page.seen.notices], [1, [], []]);
    assert.ok(Buffer.concat(page.screen).equals(fromHost), 'the screen differs');
    assert.equal(count(toHost, REPLY), count(fromHost, QUERY));
    assert.ok(
      Buffer.concat(typed).equals(toHost.filter((byte) => byte !== REPLY)),
      'the keys differ',
    );
    assert.ok(!relay.isHostPaused, 'the host is left waiting');
  });
  await fc.assert(property, RUNS(150));
});

const count = fc.oneof(fc.nat(3), fc.nat(100_000), fc.double(), fc.jsonValue({ maxDepth: 1 }));
const message = fc.oneof(
  fc.record({ type: fc.constant('ack'), received: count, answered: count, kept: count }),
  fc.record({
    type: fc.constantFrom('break', 'password', 'ping', 'hang-up'),
    ms: count,
    interrupt: fc.boolean(),
    password: count,
  }),
  fc.record({
    type: fc.constantFrom('terminal', 'signals', '__proto__'),
    terminal: fc.jsonValue(),
  }),
  fc.jsonValue(),
);
const frame = fc.oneof(
  message.map((value) => JSON.stringify(value)),
  fc.string(),
  fc.uint8Array({ maxLength: 12 }),
  fc.nat(32_776).map((length) => new Uint8Array(length)),
);
const helloChanges = fc.record(
  {
    mode: fc.constantFrom('open', 'resume', 'restore', 7),
    received: count,
    token: fc.string(),
    page: fc.constant('f'.repeat(32)),
    target: fc.string(),
  },
  { requiredKeys: [] },
);

test('whatever a client says gets a refusal at worst, and memory stays bounded', async (t) => {
  const timers = manualTimers(t);
  const sockets = fc.array(fc.tuple(fc.oneof(fc.constant({}), helloChanges), fc.array(frame)));
  const property = fc.asyncProperty(sockets, async (sockets) => {
    timers.clear();
    const relay = inMemoryRelay();
    const hello = helloFor('token', 'host');
    for (const [changes, frames] of sockets) {
      const socket = new relay.WebSocket();
      socket.onmessage = ({ data }) => assert.doesNotMatch(`${data}`, /internal error/);
      for (const data of [JSON.stringify({ ...hello, ...changes }), ...frames]) {
        socket.send(data);
        while (socket.carryUp());
        await nextTask();
        for (
          let printed = 0;
          relay.call && !relay.call.signal.aborted && !relay.isHostPaused;
          printed += 8192
        ) {
          assert.ok(printed <= BUFFER_BYTES, 'the host is never made to wait');
          relay.call.data(new Uint8Array(8192));
        }
        while (socket.carryDown());
        if (socket.readyState !== 1) break;
      }
    }
    assert.ok(Buffer.concat(relay.toHost).length <= relay.dials * 65_536);
    if (sockets.every(([changes]) => 'token' in changes)) assert.equal(relay.dials, 0);
    relay.stop();
  });
  await fc.assert(property, RUNS(300));
});
