import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { after, before, test } from 'node:test';
import ssh2 from 'ssh2';
import { WebSocketServer } from 'ws';
import { DataFolder } from '../../src/relay/data-folder.ts';
import { localIdentity } from '../../src/relay/tls/identity.ts';
import { launchBrowser } from '../support/browser.ts';
import * as ui from '../support/connect-panel.ts';
import { eventually } from '../support/eventually.ts';
import {
  assertAccessible,
  discard,
  openTablet,
  screenRows,
  serveApp,
  untilScreen,
} from '../support/page.ts';
import { badNetwork, scratchFolder, tcpHost } from '../support/relay-hosts.ts';
import { startRelay } from '../support/relay.ts';

const QUERY = '\x1b[5n';
const REPLY = '\x1b[0n';
const NO_WORKER = { serviceWorkers: 'block' };

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function relayTo(t, host, ...args) {
  const relay = await startRelay(['--target', `vax=tcp://${host.address}`, ...args]);
  t.after(relay.stop);
  return relay;
}

/** From now on no save reaches the disk, as for a page in its last second. */
async function saveForTheLastTime(page) {
  await page.evaluate(async () => {
    const { put } = IDBObjectStore.prototype;
    await new Promise((resolve) => {
      IDBObjectStore.prototype.put = function (...values) {
        IDBObjectStore.prototype.put = () => {
          throw new Error('too late');
        };
        this.transaction.addEventListener('complete', resolve);
        return put.apply(this, values);
      };
      document.dispatchEvent(new Event('visibilitychange'));
    });
  });
}

test('a tablet that the printed link paired', async (t) => {
  const host = await tcpHost(t);
  const relay = await relayTo(t, host);
  const network = await badNetwork(t, relay);
  let page = await openTablet(
    t,
    browser,
    relay.address.replace(relay.base, network.base),
    NO_WORKER,
  );
  const context = page.context();
  const comeBack = async () => {
    await discard(page);
    page = await context.newPage();
    await page.goto(network.base);
    await ui.untilLink(page, /vax · on line/);
  };
  let far;

  await t.test('reaches the host with one tap, and keeps no secret in its address', async () => {
    await page.locator('[data-model=vt101]').click();
    await ui.untilLink(page, /vax · on line/);
    assert.equal(page.url(), network.base);
    far = await host.call();
    await page.keyboard.type('hi\n');
    await far.until('hi\r');
  });

  await t.test('shows once what the host printed while the socket was dead', async () => {
    network.isDown = true;
    network.cut();
    await ui.untilLink(page, /resuming/);
    far.send('X');
    await page.keyboard.type('k');
    network.isDown = false;
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await far.until('hi\rk');
    far.send('.');
    await untilScreen(page, /^X\.\s*$/);
  });

  await t.test('comes back from a discard with its screen, and no reply twice', async () => {
    far.text = '';
    far.send(`\r\nsaved${QUERY}\x1b[`);
    await far.until(REPLY);
    await saveForTheLastTime(page);
    far.send(`10Cunsaved${QUERY}`);
    await far.until(REPLY + REPLY);
    network.freeze();
    far.send(`\r\nunseen${QUERY}`);
    await comeBack();
    await untilScreen(page, /^X\. *\nsaved {10}unsaved *\nunseen\s*$/);
    await far.until(REPLY.repeat(3));
    await page.keyboard.type('.');
    await far.until(`${REPLY.repeat(3)}.`);
  });

  await t.test('finishes a slow reply that a discard cut short, with no byte twice', async () => {
    const answerback = 'abcdefghijklmnopqrst';
    far.text = '';
    await ui.configure(page, { answerback, timing: 'period', speed: 110 });
    far.send('\x05');
    await eventually(() => assert.match(far.text, /^a/));
    await saveForTheLastTime(page);
    const { length } = far.text;
    await eventually(() => assert.ok(far.text.length >= Math.min(length + 2, answerback.length)));
    await comeBack();
    await ui.configure(page, { timing: 'fast', speed: 9600 });
    await page.keyboard.type('.');
    await far.until(`${answerback}.`);
  });

  await t.test('keeps its screen and connection over a reload', async () => {
    const before = await screenRows(page);
    await page.reload();
    await ui.untilLink(page, /on line/);
    await eventually(async () => assert.deepEqual(await screenRows(page), before));
    assert.equal(host.calls.length, 1);
  });

  await t.test('keeps its connection when its target is tapped again', async () => {
    far.text = '';
    await ui.tapInConnect(page, /^vax/);
    await page.locator('kc-keyboard [data-key=a]').tap();
    await far.until('a');
  });

  await t.test('sends Ctrl+C through a flood', async () => {
    far.text = '';
    const lines = Buffer.from('flood\r\n'.repeat(4000));
    const pour = (error) => error || far.text.includes('\x03') || far.stream.write(lines, pour);
    pour();
    await untilScreen(page, /flood/);
    await page.keyboard.press('Control+c');
    await eventually(() => assert.ok(far.text.includes('\x03')));
  });

  await t.test('hangs up on Disconnect', async () => {
    await ui.disconnect(page);
    await far.closes();
    await assertAccessible(page);
  });

  await t.test('is told when it is revoked', async () => {
    await ui.tapInConnect(page, /^vax/);
    await ui.untilLink(page, /on line/);
    const [{ id }] = JSON.parse(await relay.run('devices', '--json'));
    await relay.run('devices', '--revoke', id);
    await ui.untilAlert(page, /revoked this device/);
    await (await host.call(1)).closes();
  });

  await t.test(
    'pairs again by a typed code, as an installed app with empty storage does',
    async (t) => {
      const app = await openTablet(t, browser, `${relay.base}?model=vt101&link=vax`, NO_WORKER);
      await ui.untilAlert(app, /not paired.*Type a pairing code/);
      await ui.pairByCode(app, 'AAAA-AAAA');
      await ui.untilAlert(app, /wrong, used or expired/);
      await ui.pairByCode(app, relay.code.toLowerCase());
      await ui.untilAlert(app, /^Paired\./);
      await ui.tapInConnect(app, /^vax/);
      (await host.call(2)).send('welcome');
      await untilScreen(app, /welcome/);
    },
  );
});

test('the app on a static host', async (t) => {
  const app = await serveApp();
  t.after(app.stop);
  const host = await tcpHost(t);
  const listed = ['--origin', new URL(app.address).origin];
  const [first, second, foreign] = await Promise.all(
    [listed, listed, []].map((args) => relayTo(t, host, ...args)),
  );
  const page = await openTablet(t, browser, `${app.address}?model=displaywriter`, NO_WORKER);
  const setting = (name) =>
    page
      .locator('kc-terminal')
      .evaluate(({ terminal }, n) => terminal.station.emulator.settings[n], name);

  await t.test('offers each practice host of the model', async () => {
    await ui.tapInConnect(page, /A letter over CMC/);
    await eventually(async () => assert.equal(await setting('protocol'), 'cmc'));
  });

  await t.test('is refused by a relay that does not list it, and both name the flag', async () => {
    await ui.pairByCode(page, foreign.code, foreign.base);
    await ui.untilAlert(page, /--origin http:\/\/127\.0\.0\.1/);
    await eventually(() => assert.match(foreign.log(), /is not listed; --origin/));
    assert.equal(host.calls.length, 0);
  });

  await t.test('pairs with two relays that do, and connects under a chosen preset', async () => {
    const groupOf = ({ base }) => page.getByRole('group', { name: new URL(base).host });
    await ui.pairByCode(page, first.code, new URL(first.base).host);
    await groupOf(first).waitFor();
    await ui.pairByCode(page, second.address);
    await groupOf(second).waitFor();
    await page.getByLabel('Settings for a real host').selectOption('Hercules 2741 line');
    await groupOf(first).getByRole('button', { name: /^vax/ }).click();
    await ui.untilLink(page, /vax on 127\.0\.0\.1:\d+ · on line/);
    assert.equal(await setting('wire'), 'ascii');
    assert.deepEqual(
      [first, second].map(({ log }) => /connecting/.test(log())),
      [true, false],
    );
  });

  await t.test('opens a bare WebSocket by its address', async (t) => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    server.on('connection', (socket) => socket.send(Buffer.from('raw bytes')));
    t.after(() => server.close());
    await once(server, 'listening');
    const panel = await ui.openConnect(page);
    await panel.getByLabel('Settings for a real host').selectOption('Unix host');
    await panel.getByLabel('Address of a server').fill(`127.0.0.1:${server.address().port}`);
    await panel.getByRole('button', { name: 'Open' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Disconnect' }).click();
    await untilScreen(page, /raw bytes/);
    await (await host.call()).closes();
  });
});

test('an ssh password is asked for in a dialog, and the terminal gets none of it', async (t) => {
  const tried = [];
  const hostKeys = [ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private];
  const server = new ssh2.Server({ hostKeys }, (client) => {
    client.on('error', () => {});
    client.on('authentication', (login) => {
      if (login.method === 'password') tried.push(login.password);
      if (login.password === 'sesame') login.accept();
      else login.reject(['password']);
    });
    client.on('session', (accept) =>
      accept()
        .on('pty', (agree) => agree())
        .on('shell', (open) => {
          const shell = open();
          shell.write('$ ');
          shell.pipe(shell);
        }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const relay = await startRelay(['--target', `box=ssh://me@127.0.0.1:${server.address().port}`]);
  t.after(relay.stop);
  const address = relay.address.replace('#', '?model=vt101&link=box#');
  const page = await openTablet(t, browser, address, NO_WORKER);

  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await ui.untilAlert(page, /No password was given/);
  await page.getByRole('button', { name: 'Connect again' }).click();
  for (const [prompt, password] of [
    [/^Password for me@/, 'wrong'],
    [/not accepted/, 'sesame'],
  ]) {
    await page.getByRole('dialog', { name: prompt }).waitFor();
    await page.keyboard.type(`${password}\n`);
  }
  await ui.untilLink(page, /on line/);
  await page.keyboard.type('ls');
  await untilScreen(page, /^\$ ls\s*$/);
  assert.deepEqual(tried, ['wrong', 'sesame']);
});

test('the app pairs and connects behind a TLS proxy, under a sub-path', async (t) => {
  const identity = await localIdentity(new DataFolder(scratchFolder(t)), [
    'localhost',
    '127.0.0.1',
  ]);
  const proxy = createServer(await identity.credentials());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.after(() => proxy.close().closeAllConnections());
  const host = await tcpHost(t);
  const relay = await relayTo(t, host, '--proxy', `https://127.0.0.1:${proxy.address().port}/term`);
  const behind = { host: '127.0.0.1', port: /proxy at \S+:(\d+)/.exec(relay.printed)[1] };
  const pathOf = ({ url }) => (url.startsWith('/term/') ? url.slice('/term'.length) : '/outside');
  proxy.on('request', (asked, answer) => {
    const { method, headers } = asked;
    const onward = request({ ...behind, path: pathOf(asked), method, headers }, (reply) =>
      reply.pipe(answer.writeHead(reply.statusCode, reply.headers)),
    );
    asked.pipe(onward.on('error', () => answer.destroy()));
  });
  proxy.on('upgrade', (asked, near) => {
    const headers = Object.entries(asked.headers).map((pair) => `${pair.join(': ')}\r\n`);
    const far = connect(behind);
    far.write(`GET ${pathOf(asked)} HTTP/1.1\r\n${headers.join('')}\r\n`);
    for (const end of [near, far]) end.on('error', () => {});
    near.pipe(far).pipe(near);
  });

  const address = relay.address.replace('#', '?model=vt101#');
  const page = await openTablet(t, browser, address, { ...NO_WORKER, ignoreHTTPSErrors: true });
  (await host.call()).send('through the proxy');
  await untilScreen(page, /through the proxy/);
});

test('a paired page tells a wrong link from a right one, and dials when an absent relay is back', async (t) => {
  const [host, data] = [await tcpHost(t), scratchFolder(t)];
  const start = (port) =>
    startRelay(['--target', `vax=tcp://${host.address}`, '--port', port], { data });
  const first = await start('0');
  t.after(first.stop);
  const page = await openTablet(t, browser, first.address, NO_WORKER);
  await page.getByText(/^Paired with/).waitFor();
  await page.goto(`${first.base}?#pair=${'0'.repeat(32)}`);
  await page.getByText(/link is used or wrong/).waitFor();

  await page.getByRole('button', { name: 'Take the tour' }).first().tap();
  await ui.tapInConnect(page, /^vax/);
  await ui.untilLink(page, /vax · on line/);
  await page.getByRole('button', { name: 'Connect', exact: true }).tap();
  await page.getByRole('button', { name: 'Disconnect' }).tap();
  await first.stop();
  await page.getByRole('button', { name: 'Connect again' }).first().tap();
  await page
    .locator('.banner')
    .getByText(/Cannot reach the relay.*running/)
    .waitFor();
  t.after((await start(new URL(first.base).port)).stop);
  await page.getByText('The relay is back').waitFor();
  await host.call(1);
});
