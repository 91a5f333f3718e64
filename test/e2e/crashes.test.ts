// Reloads and crashes in a real browser, on a real relay. test/session has the same without either.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { paste, untilLink } from '../support/connect-panel.ts';
import { eventually } from '../support/eventually.ts';
import { button, defineKey, field, untilKey } from '../support/forms.ts';
import { discard, openPanel, openTablet, touchKeyboard, untilScreen } from '../support/page.ts';
import { startRelay } from '../support/relay.ts';

let host;
const server = createServer((socket) => (host = socket.on('error', () => {}).resume()));
await once(server.listen(0, '127.0.0.1'), 'listening');
const [relay, browser] = await Promise.all([
  startRelay(['--target', `host=tcp://127.0.0.1:${server.address().port}`]),
  launchBrowser(),
]);
after(() => Promise.all([browser.close(), relay.stop(), server.close()]));

async function openOnHost(t, model) {
  const address = (await relay.invite()).address.replace('#', `?model=${model}&link=host#`);
  const page = await openTablet(t, browser, address, { serviceWorkers: 'block' });
  await untilLink(page, /on line/);
  return page;
}

async function newTab(context, query = '') {
  const page = await context.newPage();
  await page.goto(relay.base + query);
  return page;
}

test('each line of a printing host is in History once, through crashes and quick reloads', async (t) => {
  let page = await openOnHost(t, 'vt101');
  const context = page.context();
  const lines = [];
  const printing = setInterval(
    () => host.write(`line ${lines.push(`line ${lines.length + 1}`)}\r\n`),
    25,
  );
  t.after(() => clearInterval(printing));
  await untilScreen(page, /line 40/);
  for (const how of ['crash', 'reload', 'reload', 'crash']) {
    if (how === 'reload') await page.reload();
    else page = await discard(page).then(() => newTab(context));
    await untilLink(page, /on line/);
  }
  clearInterval(printing);
  await untilScreen(page, new RegExp(`${lines.at(-1)}\n`));
  await openPanel(page, 'history');
  const shown = await page.locator('kc-history-panel pre').allTextContents();
  assert.deepEqual(shown.join('').trimEnd().split('\n'), lines);
});

test('a save after a reload keeps a key that another tab stored', async (t) => {
  const page = await openOnHost(t, 'qvt103');
  const other = await newTab(page.context(), '?model=qvt103&link=local');
  await openPanel(other, 'function-keys');
  await defineKey(other, 'Function 1', 'from elsewhere');
  await page.bringToFront();
  await page.reload();
  await untilLink(page, /on line/);
  const keys = await touchKeyboard(page, 'qvt103');
  await keys.press('ctrl+shift+set-up', 'shift+s');
  await openPanel(page, 'function-keys');
  await defineKey(page, 'Function 2', 'mine');
  await untilKey(other, 'Function 2', 'mine');
  await untilKey(other, 'Function 1', 'from elsewhere');
});

test('a half-filled practice form comes back after a reload, and its host takes it', async (t) => {
  const page = await openTablet(t, browser, `${relay.base}?model=qvt103&link=practice`);
  const keys = await touchKeyboard(page, 'qvt103');
  await untilScreen(page, /Your choice/);
  await keys.press('1');
  await untilScreen(page, /Customer/);
  await keys.type('ada\t\t5\t\tjams');
  await page.reload();
  await untilScreen(page, /Customer +ada/);
  await keys.press('enter');
  await untilScreen(page, /Ticket 103 is open/);
});

test('a reload that ends a paste says how far it got, and Close asks first', async (t) => {
  const page = await openOnHost(t, 'vt101');
  await paste(page, 'x'.repeat(100_000));
  await page.getByRole('progressbar').waitFor();
  await page.reload();
  await page.getByText(/Sending stopped after [\d,]+ of 100,000 characters/).waitFor();
  await untilLink(page, /on line/);
  await openPanel(page, 'menu');
  await button(page, 'Close this terminal').click();
  await page.getByText('You will lose its connection').waitFor();
  await button(page, 'Cancel').click();
  await untilLink(page, /on line/);
});

test('a setups record of {} is set aside, and the app works', async (t) => {
  const page = await openTablet(t, browser, `${relay.base}?model=vt101&link=local`);
  await page.locator('kc-keyboard').waitFor();
  await page.goto(`${relay.base}manifest.webmanifest`);
  await page.evaluate(async () => {
    const opening = indexedDB.open('keyclick-setups');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('state', 'readwrite');
    transaction.objectStore('state').put({}, 'state');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await page.goto(`${relay.base}?model=vt101&link=local`);
  await page.getByText('Keyclick found damage in your setups').waitFor();
  await (await touchKeyboard(page, 'vt101')).type('ok');
  await untilScreen(page, /^ok/);
});

/** Keeps the setups' database busy, as a slow disk would. Gives a function that lets it go. */
async function holdDatabase(tab) {
  await tab.evaluate(async () => {
    const opening = indexedDB.open('keyclick-setups');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('state', 'readwrite').objectStore('state');
    // A transaction lasts for as long as each answer brings another request.
    store.transaction.addEventListener('success', () => globalThis.done || store.count(), true);
    await new Promise((resolve) => (store.count().onsuccess = resolve));
  });
  return () => tab.evaluate(() => (globalThis.done = true));
}

test('what is stored just before the page is left is not lost to a slow database', async (t) => {
  const page = await openTablet(t, browser, `${relay.base}?model=vt101&link=local`);
  await openPanel(page, 'settings');
  const release = await holdDatabase(await newTab(page.context(), 'manifest.webmanifest'));
  await page.bringToFront();
  await field(page, 'Transmit speed').selectOption('300');
  await button(page, 'Store').tap();
  await page.goto('about:blank');
  await release();
  await page.goto(`${relay.base}?model=vt101&link=local`);
  await openPanel(page, 'settings');
  await page.getByText('The settings in use are the stored ones.').waitFor();
  await eventually(async () =>
    assert.equal(await field(page, 'Transmit speed').inputValue(), '300'),
  );
});
