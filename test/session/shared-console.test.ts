import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadMirrors } from '../../src/headless/mirror.ts';
import { RelayLink } from '../../src/links/relay/relay-link.ts';
import { inMemoryRelay } from '../relay/in-memory-relay.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { createWorld, press, screenOf, target } from './rig.ts';

const createMirror = await loadMirrors();
const ROUTE = { address: 'http://relay/', token: 'token', target: 'host', wire: 'network' };

async function consoleWith(world, model, count, preset) {
  const relay = inMemoryRelay(createMirror);
  globalThis.WebSocket = relay.WebSocket;
  const carry = async (rounds = 8, ms = 100) => {
    for (let round = 0; round < rounds; round++) {
      for (const socket of [...relay.sockets])
        while (relay.sockets.includes(socket) && (socket.carryUp() || socket.carryDown()))
          await new Promise(setImmediate);
      for (const taken of relay.writes.splice(0)) taken();
      await world.pass(ms);
    }
  };
  const sessions = [];
  for (let n = 0; n < count; n++) {
    const tab = await world.openTab();
    tab.manager.environment.createLink = async ({ checkpoint }) => new RelayLink(ROUTE, checkpoint);
    sessions.push(await tab.open(model, target('host'), preset));
    await carry();
  }
  const print = (text) => relay.call.data(Buffer.from(text, 'latin1'));
  const heard = () => Buffer.concat(relay.toHost.splice(0)).toString('latin1');
  const end = () => (sessions.forEach((session) => session.close()), relay.stop());
  return { relay, sessions, carry, print, heard, end };
}

test('only the holder answers, and the keyboard moves with the terminal’s modes', async (t) => {
  const { sessions, carry, print, heard, end } = await consoleWith(createWorld(t), 'vt101', 2);
  print('hello\x1b[?1h\x1b[5n');
  await carry();
  assert.equal(heard(), '\x1b[0n');
  assert.deepEqual(sessions.map(screenOf), ['hello', 'hello']);
  sessions[1].connection.takeKeyboard();
  await carry();
  sessions.forEach((session) => press(session, 'up'));
  await carry();
  assert.equal(heard(), '\x1bOA');
  end();
});

test('a watcher sees what is typed into a form, but for non-display text', async (t) => {
  const { sessions, carry, print, end } = await consoleWith(
    createWorld(t),
    'ibm3101',
    2,
    'practice',
  );
  print('\x1bH\x1bL\x1b3D\x1bX )\x1b3L\x1bX 4\x1b3B\x1bY !');
  await carry();
  sessions[0].terminal.type('open\tsecret');
  await carry();
  assert.match(screenOf(sessions[1]), /open/);
  const cells = sessions[1].terminal.display().screen.rows[0].cells;
  assert.doesNotMatch(String.fromCharCode(...cells), /secret/);
  end();
});

test('through joins, leaves, takes and cuts there is one writer, and all end with one screen', async (t) => {
  const world = createWorld(t);
  const step = fc.tuple(
    fc.constantFrom('print', 'print', 'take', 'leave', 'join', 'cut', 'sleep', 'carry', 'carry'),
    fc.nat(2),
  );
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 8, maxLength: 20 }),
    async (steps) => {
      const { relay, sessions, carry, print, heard, end } = await consoleWith(world, 'vt101', 3);
      const lines = [];
      for (const [action, who] of steps) {
        const session = sessions[who];
        if (action === 'print') print(`line ${lines.push(`line ${lines.length + 1}`)}\r\n`);
        else if (action === 'take') session.connection.takeKeyboard();
        else if (action === 'leave') session.disconnect();
        else if (action === 'join' && !session.connection.isOpen) await session.dial();
        else if (action === 'cut' || action === 'sleep') relay.sockets[who]?.cut(action === 'cut');
        else await carry(1, 30);
      }
      for (const session of sessions) if (!session.connection.isOpen) await session.dial();
      await carry(20, 500);
      assert.deepEqual(sessions.map(screenOf), Array(3).fill(lines.join('\n')));
      sessions.forEach((session, index) => session.terminal.type(String(index)));
      await carry(3);
      assert.deepEqual(
        [...heard()],
        sessions.flatMap(({ shared }, index) => (shared.isWatching ? [] : String(index))),
      );
      assert.ok(sessions.filter(({ shared }) => !shared.isWatching).length <= 1);
      assert.equal(relay.dials, 1);
      end();
    },
  );
  await fc.assert(property, { ...RUNS(12), endOnFailure: true });
});
