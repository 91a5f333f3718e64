import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { ROOT } from '../../scripts/run.js';
import { MODELS } from '../../src/registry.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { openTablet, screenRows, serveApp, touchKeyboard, untilScreen } from '../support/page.ts';

const [host, browser] = await Promise.all([serveApp(ROOT), launchBrowser()]);
after(() => Promise.all([browser.close(), host.stop()]));

/** A page under a strict policy. In it, `send` writes text and `listen` gathers it in `heard`. */
async function openElement(t, attributes = {}) {
  const page = await openTablet(t, browser, `${host.address}test/package/page.html`);
  await page.evaluate((attributes) => {
    const element = (globalThis.element = document.createElement('keyclick-terminal'));
    const writer = element.writable.getWriter();
    globalThis.events = [];
    for (const name of ['break', 'error']) {
      element.addEventListener(name, (event) => globalThis.events.push(event.message ?? name));
    }
    globalThis.send = (text) => writer.write(new TextEncoder().encode(text));
    globalThis.heard = '';
    globalThis.listen = async () => {
      for await (const bytes of element.readable)
        globalThis.heard += new TextDecoder().decode(bytes);
    };
    for (const pair of Object.entries(attributes)) element.setAttribute(...pair);
    element.style.height = '780px';
    element.style.width = '100%';
    document.body.append(element);
  }, attributes);
  return page;
}

const until = (page, expression, expected) =>
  eventually(async () => assert.deepEqual(await page.evaluate(expression), expected));

const setAttribute = (page, name, value) =>
  page.locator('keyclick-terminal').evaluate((it, pair) => it.setAttribute(...pair), [name, value]);

test('each model in turn talks over the same streams, and nothing is stored', async (t) => {
  const page = await openElement(t, { settings: '{"preset": "unix"}' });
  await page.evaluate('void listen()');
  for (const { id, name } of MODELS) {
    await setAttribute(page, 'model', id);
    await page.getByRole('application', { name }).waitFor();
    await page.evaluate(`heard = '', send('I am ${id}')`);
    await untilScreen(page, new RegExp(`^ *I am ${id}$`, 'm'));
    await page.evaluate('element.focus()');
    await page.keyboard.type('ok');
    await until(page, 'heard', 'ok');
  }
  const kept = await page.evaluate(async () => [
    ...(await indexedDB.databases()),
    ...(await navigator.serviceWorker.getRegistrations()),
    ...(await caches.keys()),
    ...Object.keys(localStorage),
  ]);
  assert.deepEqual(kept, []);
});

test('a wrong attribute is named, and input waits until it is mended', async (t) => {
  const page = await openElement(t, { model: 'vt<b>' });
  await page.evaluate(`void send('kept')`);
  for (const [name, value, message] of [
    ['model', 'vt<b>', /unknown model "vt<b>"; the models are vt101/],
    ['settings', '[1]', /takes a JSON object/],
    ['settings', '{"speed": 7}', /setting speed cannot be 7/],
    ['keyboard', 'huge', /keyboard cannot be "huge"; it takes docked/],
  ]) {
    if (name !== 'model') await page.evaluate(`element.removeAttribute('model')`);
    await setAttribute(page, name, value);
    await page.getByRole('alert').filter({ hasText: message }).waitFor();
    assert.match(await page.evaluate('events.at(-1)'), message);
    if (name === 'model') await setAttribute(page, 'settings', '{');
  }
  await page.evaluate(`element.removeAttribute('keyboard'), element.removeAttribute('settings')`);
  await untilScreen(page, /^kept$/m);
});

test('a host that does not read is made to wait, and loses no reply', async (t) => {
  const page = await openElement(t);
  const requests = 40_000;
  await page.evaluate(
    `void send('\\x1b[c'.repeat(${requests}) + 'end').then(() => events.push('done'))`,
  );
  const backlog = () =>
    page.locator('kc-terminal').evaluate((it) => it.terminal.station.line.backlog);
  await eventually(async () => assert.ok((await backlog()) > 16_384));
  assert.deepEqual(await page.evaluate('events'), []);
  await page.evaluate('void listen()');
  await untilScreen(page, /^end$/m);
  await until(page, `heard.split('\\x1b[?1;0c').length - 1`, requests);
});

test('break and paste reach the host, and a move keeps the screen', async (t) => {
  const page = await openElement(t);
  await page.evaluate(`void listen(), send('still here')`);
  await (await touchKeyboard(page, 'vt101')).press('break');
  await until(page, 'events', ['break']);
  await page.getByRole('application').evaluate((stage) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'one\r\n“two”');
    stage.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await until(page, 'heard', 'one\r"two"');
  await page.evaluate(`document.body.prepend(element), send('!')`);
  await untilScreen(page, /^still here!$/m);

  await page.evaluate(async () => {
    globalThis.element.remove();
    while (globalThis.element.shadowRoot.firstElementChild)
      await new Promise(requestAnimationFrame);
    document.body.append(globalThis.element);
    await globalThis.send('anew');
  });
  await eventually(async () => assert.equal((await screenRows(page))[0], 'anew'));
});

test('in a narrow box, a button brings the keypad', async (t) => {
  const page = await openElement(t);
  await page.evaluate(`void listen(), element.style.width = '700px'`);
  await page.getByRole('button', { name: 'Side blocks' }).tap();
  await page.locator('[data-key=pf1]').waitFor();
  await (await touchKeyboard(page, 'vt101')).press('pf1');
  await until(page, 'heard', '\x1bOP');
});
