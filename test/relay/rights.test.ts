import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Allowance } from '../../src/relay/added/allow.ts';
import { eventually } from '../support/eventually.ts';
import { pairedRelay, scratchFolder, tcpHost } from '../support/relay-hosts.ts';
import { httpClient } from '../support/relay-in-process.ts';
import { connect, helloFor, rawSocket } from '../support/relay-link.ts';

const post = (body) => ({ method: 'POST', body: JSON.stringify(body) });

test('the checker allows its ranges, and never a link-local address or the relay itself', () => {
  const narrow = new Allowance(['192.168.1.0/24:23,2000-2010']);
  const all = Object.assign(new Allowance(['0.0.0.0/0:*', '[::]/0:*']), { ownPorts: [7101] });
  assert.ok(narrow.allows('192.168.1.9', 2010) && all.allows('127.0.0.1', 23));
  assert.ok(!narrow.allows('192.168.2.9', 23) && !narrow.allows('192.168.1.9', 2011));
  for (const address of ['169.254.7.7', '::ffff:169.254.7.7', 'fe80::7', '0.0.0.0'])
    assert.ok(!all.allows(address, 23), address);
  for (const address of ['127.0.0.2', '::1', '::ffff:127.0.0.1'])
    assert.ok(!all.allows(address, 7101), address);
});

test('a device adds, renames and removes a host inside the allowed range, and it outlasts a restart', async (t) => {
  const [host, data] = [await tcpHost(t), scratchFolder(t)];
  const args = ['--allow', '127.0.0.1:*'];
  const relay = await pairedRelay(t, { fixed: `tcp://${host.address}` }, args, { data });
  const ask = (path, init) => httpClient(relay.base).request(relay.token, path, init);
  const pdp = { name: 'pdp', kind: 'tcp', host: '127.0.0.1', port: host.port };
  const refused = [
    { host: '127.0.0.2' },
    { port: Number(new URL(relay.base).port) },
    { kind: 'shell' },
    { path: '/dev/null' },
    { name: 'fixed' },
  ];
  for (const changes of refused)
    assert.match(
      String((await ask('targets', post({ ...pdp, ...changes }))).status),
      /^4/,
      JSON.stringify(changes),
    );
  assert.equal((await ask('targets', post(pdp))).status, 200);
  await ask('targets/pdp', { method: 'PUT', body: '{"name":"vax"}' });
  assert.notEqual((await ask('targets/fixed', { method: 'DELETE' })).status, 200);
  await relay.stop();

  const again = await pairedRelay(t, { fixed: `tcp://${host.address}` }, args, { data });
  connect(t, again, 'vax').send('hi');
  await (await host.call()).until('hi');
  const { body } = await httpClient(again.base).request(again.token, 'targets/vax', {
    method: 'DELETE',
  });
  assert.deepEqual(
    body.targets.map(({ name }) => name),
    ['fixed'],
  );
  await again.stop();
});

test('the relay itself refuses what a device has no right to', async (t) => {
  const [shared, own] = [await tcpHost(t), await tcpHost(t)];
  const relay = await pairedRelay(
    t,
    { console: `tcp://${shared.address}?shared=true`, own: `tcp://${own.address}` },
    ['--allow', '127.0.0.1:*'],
  );
  const { request, pairWith } = httpClient(relay.base);
  const pair = async (...flags) =>
    (await pairWith(/#pair=(\w+)/.exec(await relay.run('pair', ...flags))[1])).body.token;
  const [only, watcher] = [await pair('--only', 'own'), await pair('--watch')];
  await connect(t, relay, 'own').reaches('online');
  const other = await relay.pair('Other');
  const [held] = (await request(other, 'device')).body.elsewhere;

  for (const token of [only, watcher]) {
    assert.equal(
      (
        await request(
          token,
          'targets',
          post({ name: 'x', kind: 'tcp', host: '127.0.0.1', port: own.port }),
        )
      ).status,
      403,
    );
    assert.equal((await request(token, `sync/${'a'.repeat(32)}`)).status, 403);
    assert.equal((await request(token, 'invitations', post({}))).status, 403);
    assert.deepEqual((await request(token, 'device')).body.elsewhere, []);
    const taker = await rawSocket(t, relay.base);
    taker.say(helloFor(token, 'own', { takes: held.id }));
    await taker.closed;
  }
  await connect(t, { ...relay, token: only }, 'console').reaches('closed');
  await connect(t, { ...relay, token: watcher }, 'own').reaches('closed');
  assert.deepEqual(
    own.calls.map(({ isClosed }) => isClosed),
    [false],
  );

  const far = await shared.call();
  const spy = await rawSocket(t, relay.base);
  spy.say(helloFor(watcher, 'console', { terminal: { ...helloFor().terminal, model: 'vt101' } }));
  await spy.hears('audience');
  spy.say({ type: 'take' });
  spy.socket.send(Buffer.alloc(12, 0));
  // With no model in its hello, this link is as the first release's, and takes the keyboard.
  connect(t, relay, 'console').send('owner');
  await far.until('owner');
  assert.match(await relay.run('devices'), /RIGHTS[^]*only own/);
});

test('a changed config file is taken up with no connection dropped, and a wrong one is ignored', async (t) => {
  const host = await tcpHost(t);
  const file = join(scratchFolder(t), 'relay.json');
  const write = (...names) =>
    writeFileSync(
      file,
      JSON.stringify({
        targets: Object.fromEntries(names.map((name) => [name, `tcp://${host.address}`])),
      }),
    );
  write('one');
  const relay = await pairedRelay(t, {}, ['--config', file]);
  const names = async () =>
    (await httpClient(relay.base).request(relay.token, 'targets')).body.targets.map(
      ({ name }) => name,
    );
  const app = connect(t, relay, 'one');
  await app.reaches('online');
  write('one', 'two');
  await eventually(async () => assert.deepEqual(await names(), ['one', 'two']));
  writeFileSync(file, '{');
  await eventually(() => assert.match(relay.log(), /relay\.json.*JSON/));
  assert.deepEqual(await names(), ['one', 'two']);
  app.send('still here');
  await (await host.call()).until('still here');
});

test('an added target of version 1 opens', async (t) => {
  const data = scratchFolder(t);
  cpSync(new URL('fixtures/added-targets-v1', import.meta.url), join(data, 'targets'), {
    recursive: true,
  });
  const relay = await pairedRelay(t, {}, ['--allow', '127.0.0.1:2323'], { data });
  const { targets } = (await httpClient(relay.base).request(relay.token, 'targets')).body;
  assert.equal(targets.find(({ isAdded }) => isAdded).name, 'pdp11');
});

test('a device’s pairing link works once, and only while that device has full rights', async (t) => {
  const relay = await pairedRelay(t, {}, ['--limit', 'invitationsPerDevice=2']);
  const { request, pairWith } = httpClient(relay.base);
  const invite = async (token) =>
    (await request(token, 'invitations', post({}))).body.link.split('#pair=')[1];
  const links = [await invite(relay.token), await invite(relay.token), await invite(relay.token)];
  assert.equal((await pairWith(links[0])).status, 403, 'the oldest has ended');
  const { token } = (await pairWith(links[1], 'Guest')).body;
  assert.equal((await pairWith(links[1])).status, 403);
  assert.match(relay.log(), /made a pairing link/);
  assert.ok(links.every((secret) => !relay.log().includes(secret)));

  const ofGuest = await invite(token);
  await relay.run('devices', '--revoke', 'Guest');
  assert.equal((await pairWith(ofGuest)).status, 403);
  assert.equal((await pairWith(links[2])).status, 200);
});

test('the owner can keep devices from pairing others', async (t) => {
  const relay = await pairedRelay(t, {}, ['--limit', 'invitationsPerDevice=0']);
  const answer = await httpClient(relay.base).request(relay.token, 'invitations', post({}));
  assert.equal(answer.status, 403);
});
