import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually } from '../support/eventually.ts';
import { badNetwork, pairedRelay, tcpHost } from '../support/relay-hosts.ts';
import { connect, helloFor, rawSocket } from '../support/relay-link.ts';
import { startRelay } from '../support/relay.ts';

/** `fetch` would not send a Host or a path of our choosing. */
async function ask(relay, path, { body, ...options } = {}) {
  const [response] = await once(request(relay.base, { path, ...options }).end(body), 'response');
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, text };
}

const pairWith = (relay, secret, headers = {}) =>
  ask(relay, '/pair', { method: 'POST', headers, body: JSON.stringify({ secret, name: 'iPad' }) });
const bearer = (token) => ({ authorization: `Bearer ${token}` });

test('access control', async (t) => {
  const host = await tcpHost(t);
  const args = ['--origin', 'https://museum.example/app/', '--proxy', 'https://relay.example/term'];
  const started = await startRelay(['--target', `host=tcp://${host.address}`, ...args]);
  t.after(started.stop);
  const relay = { ...started, base: /Point the proxy at (\S+)/.exec(started.printed)[1] };
  const { token } = JSON.parse((await pairWith(relay, relay.address.split('#pair=')[1])).text);
  const refusalOf = async (hello) => {
    const socket = await rawSocket(t, relay.base);
    socket.say(hello);
    await socket.closed;
    return socket.hears('closed');
  };

  await t.test('behind a proxy, the link has the proxy’s address', () => {
    assert.match(relay.address, /^https:\/\/relay\.example\/term\/#pair=[0-9a-f]{32}$/);
  });

  await t.test('a link works once', async () => {
    const again = await pairWith(relay, relay.address.split('#pair=')[1]);
    assert.equal(again.status, 403);
    assert.match(again.text, /wrong, used or expired.*keyclick pair/);
  });

  await t.test('the code still works after the link, however it is typed, and once', async () => {
    const typed = ` ${relay.code.toLowerCase().replace('-', ' ').replaceAll('0', 'o').replaceAll('1', 'l')}`;
    assert.equal((await pairWith(relay, typed)).status, 200);
    assert.equal((await pairWith(relay, relay.code)).status, 403);
  });

  await t.test('a paired device that opens a link again keeps its token', async () => {
    const again = await pairWith(relay, relay.address.split('#pair=')[1], bearer(token));
    assert.equal(JSON.parse(again.text).token, token);
  });

  await t.test('no token, and a wrong one, are refused', async () => {
    const wrong = `${token.slice(0, 9)}${'A'.repeat(43)}`;
    for (const bad of ['', wrong, '../format', token.slice(0, 8)]) {
      assert.equal((await refusalOf(helloFor(bad, 'host'))).code, 'unpaired');
      for (const path of ['/targets', '/sync/x']) {
        assert.equal((await ask(relay, path, { headers: bearer(bad) })).status, 401);
      }
    }
    assert.equal((await refusalOf(helloFor(undefined, 'host'))).code, 'bad-message');
  });

  await t.test('a wrong token gets a clear error and no second try', async (t) => {
    const network = await badNetwork(t, { ...relay, token: 'wrong' });
    const link = connect(t, network, 'host');
    assert.match(await link.reaches('closed'), /not paired.*Pair it again/);
    // Links retry at the same intervals, so by the time that this one has, the first would have too.
    const cutOnce = await badNetwork(t, { ...relay, token: 'wrong' }, () =>
      cutOnce.opened === 1 ? 0 : Infinity,
    );
    await connect(t, cutOnce, 'host').reaches('closed');
    assert.equal(cutOnce.opened, 2);
    assert.equal(network.opened, 1);
  });

  await t.test(
    'a client cannot name an address, and behind a proxy there is no shell',
    async () => {
      for (const target of ['shell', `tcp://${host.address}`, '__proto__']) {
        const { code, reason } = await refusalOf(helloFor(token, target));
        assert.equal(code, 'unknown-target');
        assert.match(reason, /It has host\.$/);
      }
    },
  );

  await t.test('a terminal type cannot be a path, a flag or a command', async () => {
    for (const type of ['../x', '-x', 'a;b', 'a\nb', '']) {
      const hello = helloFor(token, 'host');
      const { reason } = await refusalOf({ ...hello, terminal: { ...hello.terminal, type } });
      assert.match(reason, /terminal\.type is wrong/);
    }
  });

  await t.test('an app of another protocol version is told which side to update', async () => {
    assert.match((await refusalOf({ type: 'hello', version: 2 })).reason, /Update the relay/);
  });

  await t.test('a foreign Origin is refused, and the log names the setting', async () => {
    for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1']) {
      await assert.rejects(rawSocket(t, relay.base, { origin }), /403/);
      const answer = await ask(relay, '/targets', { headers: { origin, ...bearer(token) } });
      assert.equal(answer.status, 403);
      assert.equal(answer.headers['access-control-allow-origin'], undefined);
    }
    await eventually(() =>
      assert.match(relay.log(), /"https:\/\/other\.example" is not listed; --origin/),
    );
  });

  await t.test('a foreign Host is refused', async () => {
    for (const name of ['other.example', 'localhost.other.example', 'other.example@localhost']) {
      const headers = { host: name, origin: `http://${name}` };
      await assert.rejects(rawSocket(t, relay.base, { headers }), /403/);
      assert.equal((await ask(relay, '/', { headers: { host: name } })).status, 403);
    }
  });

  await t.test('none of that dialled the host', () => assert.equal(host.calls.length, 0));

  await t.test('a listed origin and the proxy’s work, with no Authorization header', async () => {
    for (const origin of ['https://museum.example', 'https://relay.example']) {
      const headers = { origin, host: 'relay.example' };
      const socket = await rawSocket(t, relay.base, { headers });
      socket.say(helloFor(token, 'host'));
      await socket.hears('online');
      const preflight = await ask(relay, '/sync/x', { method: 'OPTIONS', headers });
      assert.equal(preflight.headers['access-control-allow-origin'], origin);
      assert.match(preflight.headers['access-control-allow-headers'], /Authorization, If-Match/);
    }
  });

  await t.test('a device learns the targets’ names, and not their addresses', async () => {
    const { targets } = JSON.parse((await ask(relay, '/targets', { headers: bearer(token) })).text);
    assert.deepEqual(targets, [{ name: 'host', kind: 'tcp', wire: 'network', modern: false }]);
  });

  await t.test('the app comes with a strict policy, and nothing outside it is served', async () => {
    const { status, headers } = await ask(relay, '/?model=vt101', {
      headers: { range: 'bytes=9-2' },
    });
    assert.equal(status, 200);
    assert.match(
      headers['content-security-policy'],
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
    assert.doesNotMatch(headers['content-security-policy'], /unsafe/);
    for (const path of [
      '/../node/cli.js',
      '/%2e%2e/node/cli.js',
      '/..%2fnode/cli.js',
      '/%00',
      '/%',
    ]) {
      assert.equal((await ask(relay, path)).status, 404, path);
    }
  });

  await t.test('a bad pairing request gets its own error', async () => {
    const post = async (body) => (await ask(relay, '/pair', { method: 'POST', body })).status;
    assert.deepEqual(
      [await post('{'), await post('[]'), await post('x'.repeat(5000))],
      [400, 400, 413],
    );
  });

  await t.test('no secret is in the log or the data folder, which only its owner can read', () => {
    const secrets = [token.slice(9), relay.code.replace('-', ''), relay.address.split('=')[1]];
    const paths = readdirSync(relay.data, { recursive: true }).map((name) =>
      join(relay.data, name),
    );
    const files = paths.filter((path) => statSync(path).isFile());
    const all = [relay.log(), ...paths, ...files.map((file) => readFileSync(file, 'utf8'))].join();
    assert.deepEqual(
      secrets.filter((secret) => all.includes(secret)),
      [],
    );
    assert.deepEqual(
      paths.filter((path) => statSync(path).mode & 0o077),
      [],
    );
  });

  await t.test('guessing is stopped, even for a right code, and a link still pairs', async () => {
    const { code, address } = await relay.invite();
    const guesses = await Promise.all(
      Array.from({ length: 20 }, (_, n) => pairWith(relay, `AAAA-AA${n}`)),
    );
    assert.ok(guesses.filter(({ status }) => status === 403).length <= 5);
    assert.equal((await pairWith(relay, code)).status, 429);
    assert.equal((await pairWith(relay, address.split('#pair=')[1])).status, 200);
  });
});

test('revoking a device ends its connections, held ones too, and no others', async (t) => {
  const host = await tcpHost(t);
  const relay = await pairedRelay(t, { host: `tcp://${host.address}` });
  const lost = { ...relay, token: await relay.pair('Lost\x1b[2J iPad') };
  const network = await badNetwork(t, lost);
  const links = [];
  for (const route of [relay, lost, network]) {
    links.push(connect(t, route, 'host'));
    await links.at(-1).reaches('online');
  }
  network.isDown = true;
  network.cut();

  const id = lost.token.slice(0, 8);
  assert.match(
    await relay.run('devices'),
    new RegExp(`^${id}  [-\\d]+ [:\\d]+  Lost \\[2J iPad$`, 'm'),
  );
  await relay.run('devices', '--revoke', id);
  assert.match(await links[1].reaches('closed'), /revoked/);
  await (await host.call(1)).closes();
  await (await host.call(2)).closes();
  assert.match(await connect(t, lost, 'host').reaches('closed'), /revoked/);
  assert.equal(host.calls.length, 3);

  links[0].send('still here');
  await host.calls[0].until('still here');
  assert.deepEqual(
    JSON.parse(await relay.run('devices', '--json')).map(({ name }) => name),
    ['Test'],
  );
  await assert.rejects(relay.run('devices', '--revoke', id), {
    code: 2,
    stderr: /no device is called/,
  });
});
