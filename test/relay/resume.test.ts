import assert from 'node:assert/strict';
import { createCipheriv } from 'node:crypto';
import { mock, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually.ts';
import { badNetwork, freePort, pairedRelay, tcpHost } from '../support/relay-hosts.ts';
import { abandon, connect } from '../support/relay-link.ts';

const MB = 1_000_000;

/** Seeded bytes that never repeat. */
const noise = (seed, length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(
    Buffer.alloc(length),
  );

test('a connection', async (t) => {
  const host = await tcpHost(t);
  const targets = { host: `tcp://${host.address}`, off: `tcp://127.0.0.1:${await freePort()}` };
  const relay = await pairedRelay(t, targets);
  const dial = async (t, { cutAfter, ...options } = {}) => {
    const network = await badNetwork(t, relay, cutAfter);
    const next = host.calls.length;
    const app = connect(t, network, 'host', options);
    await app.reaches('online');
    return { network, app, far: await host.call(next) };
  };
  /** A terminal that answers each `?` with `!`. */
  const answering = (t, route, checkpoint) => {
    const app = connect(t, route, 'host', {
      checkpoint,
      data(bytes) {
        const text = Buffer.from(bytes).toString();
        app.text += text;
        for (const character of text) if (character === '?') app.send('!');
      },
      checkpointWanted: undefined,
    });
    return app;
  };

  await t.test('carries 10 MB each way unchanged across 200 seeded cuts', async (t) => {
    const lengths = noise(1, 4000);
    let socket = 0;
    const cutAfter = () =>
      socket < 200 ? 1 + (lengths.readUInt32BE(4 * socket++) % 100_000) : Infinity;
    const network = await badNetwork(t, relay, cutAfter);
    const app = connect(t, network, 'host');
    const [up, down] = [2, 3].map((seed) => noise(seed, 10 * MB).toString('latin1'));
    app.send(up);
    const far = await host.call(0);
    far.send(down);
    await eventually(
      () => assert.ok(app.text.length >= 10 * MB && far.text.length >= 10 * MB),
      120_000,
    );
    assert.ok(app.text === down && far.text === up);
    assert.equal(network.cuts, 200);
    assert.equal(host.calls.length, 1);
  });

  await t.test('gives what the host printed while the socket was dead, once', async (t) => {
    const { network, app, far } = await dial(t);
    network.isDown = true;
    network.cut();
    await app.reaches('resuming');
    far.send('X');
    app.send('typed');
    network.isDown = false;
    await far.until('typed');
    far.send('.');
    await app.until('X.');
    assert.deepEqual(
      app.statuses.map(({ state }) => state),
      ['connecting', 'online', 'resuming', 'online'],
    );
  });

  await t.test('finds a silent socket by heartbeat', async (t) => {
    const realTimeout = setTimeout;
    mock.method(globalThis, 'setTimeout', (run, ms) =>
      realTimeout(run, ms === 15_000 || ms === 5000 ? 500 : ms),
    );
    t.after(() => mock.restoreAll());
    const { network, app, far } = await dial(t);
    network.freeze();
    far.send('X');
    app.send('Y');
    await app.until('X');
    await far.until('Y');
  });

  await t.test('goes on in a new page, with no reply sent twice or left out', async (t) => {
    const network = await badNetwork(t, relay);
    const next = host.calls.length;
    const first = answering(t, network);
    const far = await host.call(next);
    far.send('a?');
    await far.until('!');
    const checkpoint = structuredClone(first.link.checkpoint());
    first.link.checkpointStored(checkpoint);
    far.send('b?');
    first.send('k');
    await far.until('!k!');
    // This query is answered, but the page goes before the answer has left.
    first.link.setPaused(true);
    far.send('c?');
    await eventually(() => assert.equal(first.link.inbox.pieces.length, 1));
    network.freeze();
    first.link.setPaused(false);
    await first.until('a?b?c?');
    abandon(first.link);

    const second = answering(t, network, checkpoint);
    second.send('n');
    await second.until('c?');
    assert.equal(second.replayed, 'b?');
    second.send('.');
    await far.until('!k!n!.');
    assert.equal(second.statuses[0].state, 'resuming');
  });

  await t.test('sends from a new page what the old one had typed and not sent', async (t) => {
    const { network, app, far } = await dial(t);
    network.freeze();
    app.send('unsent');
    const checkpoint = structuredClone(app.link.checkpoint());
    abandon(app.link);
    connect(t, network, 'host', { checkpoint }).send('.');
    await far.until('unsent.');
  });

  await t.test('sends only the rest of what the old page was in the middle of', async (t) => {
    const { network, app, far } = await dial(t);
    const checkpoint = structuredClone(app.link.checkpoint());
    app.send('a long ');
    await far.until('a long ');
    abandon(app.link);
    connect(t, network, 'host', { checkpoint, owed: 'a long reply' }).send('.');
    await far.until('a long reply.');
  });

  await t.test('belongs to the newest page, and the older is told', async (t) => {
    const { network, app, far } = await dial(t);
    network.isDown = true;
    network.cut();
    const second = connect(t, relay, 'host', { checkpoint: app.link.checkpoint() });
    await second.reaches('online');
    network.isDown = false;
    assert.match(await app.reaches('closed'), /Another page/);
    const third = connect(t, relay, 'host', { checkpoint: second.link.checkpoint() });
    assert.match(await second.reaches('closed'), /Another page/);
    second.link.close();
    third.send('mine');
    await far.until('mine');
  });

  await t.test('is dialled anew from a checkpoint that is too old', async (t) => {
    const { app, far } = await dial(t);
    app.send('old');
    const checkpoint = app.link.checkpoint();
    app.link.close();
    await far.closes();
    const next = host.calls.length;
    const later = connect(t, relay, 'host', { checkpoint });
    await later.reaches('online');
    later.send('new');
    await (await host.call(next)).until('new');
    assert.match(later.notices[0], /earlier connection has ended/);
  });

  await t.test(
    'gives the last output of a host that hung up meanwhile, then why it closed',
    async (t) => {
      const { network, app, far } = await dial(t);
      network.isDown = true;
      network.cut();
      far.stream.end('bye');
      await far.closes();
      network.isDown = false;
      assert.equal(await app.reaches('closed'), 'The host closed the connection.');
      assert.equal(app.text, 'bye');
    },
  );

  await t.test('really hangs up on Disconnect, also with the socket down', async (t) => {
    const { network, app, far } = await dial(t);
    network.isDown = true;
    network.cut();
    await app.reaches('resuming');
    app.link.close();
    network.isDown = false;
    await far.closes();
    assert.equal(app.statuses.at(-1).state, 'resuming');
  });

  await t.test('makes a flooding host wait, and still sends Ctrl+C at once', async (t) => {
    const { app, far } = await dial(t);
    app.link.setPaused(true);
    let accepted = 0;
    const block = Buffer.alloc(65_536, 'y');
    const pour = (error) =>
      error || far.stream.write(block, (e) => ((accepted += block.length), pour(e)));
    pour();
    await eventually(async () => {
      const before = accepted;
      await sleep(200);
      assert.equal(accepted, before);
    });
    // What the two kernel buffers hold is most of this.
    assert.ok(accepted < 40 * MB, `${accepted} bytes were accepted`);
    app.send('\x03');
    await far.until('\x03');
    assert.equal(app.text, '');
  });

  await t.test('keeps a flood flowing when no checkpoint can be stored', async (t) => {
    const { app, far } = await dial(t, { checkpointWanted: () => {} });
    const checkpoint = app.link.checkpoint();
    far.send('y'.repeat(2 * MB));
    await eventually(() => assert.equal(app.text.length, 2 * MB));
    abandon(app.link);
    const later = connect(t, relay, 'host', { checkpoint });
    await later.reaches('online');
    assert.match(later.notices[0], /saved screen is older/);
  });

  await t.test('says why a host or the relay cannot be reached', async (t) => {
    assert.match(await connect(t, relay, 'off').reaches('closed'), /Cannot reach 127.* refused/);
    const away = { base: `http://127.0.0.1:${await freePort()}/`, token: relay.token };
    assert.equal(await connect(t, away, 'host').reaches('closed'), 'Unreachable.');
  });

  await t.test('says so when the relay is stopped', async (t) => {
    const { app, far } = await dial(t);
    await relay.stop();
    assert.equal(await app.reaches('closed'), 'The relay was stopped.');
    await far.closes();
  });
});

test('the relay finds a silent socket, and hangs up when the hold time is over', async (t) => {
  const host = await tcpHost(t);
  const args = ['--limit', 'heartbeatSeconds=1', '--limit', 'holdSeconds=1'];
  const network = await badNetwork(
    t,
    await pairedRelay(t, { host: `tcp://${host.address}` }, args),
  );
  const app = connect(t, network, 'host');
  await app.reaches('online');
  network.freeze();
  await (await host.call()).closes();
  network.cut();
  assert.match(await app.reaches('closed'), /no longer holds/);
  assert.equal(host.calls.length, 1);
});
