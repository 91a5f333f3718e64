import assert from 'node:assert/strict';
import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import { createConnection } from 'node:net';
import { test } from 'node:test';
import { APP_WINDOW, encodePiece, MAX_APP_PIECE, MAX_MESSAGE } from '../../src/protocol/wire.ts';
import { unlessMissing } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { pairedRelay, tcpHost } from '../support/relay-hosts.ts';
import { connect, helloFor, rawSocket } from '../support/relay-link.ts';

const limits = (values) =>
  Object.entries(values).flatMap(([name, n]) => ['--limit', `${name}=${n}`]);

test('connections are limited for each device and in all, and so are devices', async (t) => {
  const host = await tcpHost(t);
  const args = limits({ connections: 3, connectionsPerDevice: 2, devices: 2 });
  const first = await pairedRelay(t, { host: `tcp://${host.address}` }, args);
  const second = { ...first, token: await first.pair() };
  const links = [first, first].map((route) => connect(t, route, 'host'));
  for (const link of links) await link.reaches('online');
  assert.match(await connect(t, first, 'host').reaches('closed'), /device is at its limit of 2/);
  await connect(t, second, 'host').reaches('online');
  assert.match(await connect(t, second, 'host').reaches('closed'), /relay is at its limit of 3/);
  assert.equal(host.calls.length, 3);

  links[0].link.close();
  await Promise.any(
    host.calls.slice(0, 2).map((call) => new Promise((r) => call.stream.once('close', r))),
  );
  await connect(t, second, 'host').reaches('online');
  await assert.rejects(first.pair(), /limit of paired devices/);
});

test('a socket that sends no token is closed in time, or to make room', async (t) => {
  const relay = await pairedRelay(t, {}, limits({ authSeconds: 2, waitingSockets: 2 }));
  const sockets = [];
  for (let n = 0; n < 3; n++) sockets.push(await rawSocket(t, relay.base));
  await sockets[0].closed;
  sockets[2].say(helloFor(relay.token, 'shell'));
  await sockets[1].closed;
  sockets[2].say({ type: 'ping' });
  await sockets[2].hears('pong');
});

test('a bad message ends its WebSocket alone', async (t) => {
  const host = await tcpHost(t);
  const targets = { host: `tcp://${host.address}`, notReading: 'shell:stty raw; exec sleep 600' };
  const relay = await pairedRelay(t, targets);
  const bystander = connect(t, relay, 'host');
  await bystander.reaches('online');
  const opened = async (target) => {
    const socket = await rawSocket(t, relay.base);
    socket.say(helloFor(relay.token, target));
    await socket.hears('online');
    return socket;
  };

  for (const message of [
    '{',
    'null',
    '{"type":"break","ms":1e9,"interrupt":false}',
    '{"type":"ack","received":5,"answered":0,"kept":0}',
    JSON.stringify(helloFor(relay.token, 'host')),
    new Uint8Array(3),
    encodePiece({ bytes: Uint8Array.of(1), answered: 99 }),
  ]) {
    const { socket, closed, hears } = await opened('host');
    socket.send(message);
    assert.equal(await closed, 1008);
    assert.equal((await hears('closed')).code, 'bad-message');
  }

  const long = await opened('host');
  long.socket.send(new Uint8Array(MAX_MESSAGE + 1));
  assert.equal(await long.closed, 1009);

  const fragmented = await opened('host');
  for (let part = 0; part <= 512; part++) fragmented.socket.send(' ', { fin: false });
  assert.equal(await fragmented.closed, 1008);

  const pastWindow = await opened('notReading');
  const piece = encodePiece({ bytes: new Uint8Array(MAX_APP_PIECE).fill(65), answered: 0 });
  for (let sent = 0; sent < 50 * APP_WINDOW; sent += MAX_APP_PIECE) pastWindow.socket.send(piece);
  assert.match((await pastWindow.hears('closed')).reason, /more than the relay had room for/);

  bystander.send('fine');
  await host.calls[0].until('fine');
});

const NEEDS_PROC = unlessMissing(existsSync('/proc/self/fd') ? [] : ['/proc']);

test('an aborted download leaves no file open', NEEDS_PROC, async (t) => {
  const relay = await pairedRelay(t, {});
  const script = /assets\/[^"]+\.js/.exec(await (await fetch(relay.base)).text())[0];
  for (let n = 0; n < 20; n++) {
    const socket = createConnection(new URL(relay.base).port, '127.0.0.1');
    const request = `GET /${script} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
    await new Promise((resolve) => socket.write(request.repeat(3), resolve));
    socket.destroy();
  }
  await (await fetch(relay.base + script)).text();
  const folder = `/proc/${relay.pid}/fd`;
  const openFiles = () => readdirSync(folder).map((fd) => readlinkSync(`${folder}/${fd}`));
  await eventually(() => assert.doesNotMatch(openFiles().join(), /assets/), 5000);
});
