import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { MODELS } from '../../src/registry.ts';
import { launchBrowser } from '../support/browser.ts';
import {
  APP_FOLDER,
  openTablet,
  serveApp,
  touchKeyboard,
  untilOfflineReady,
  untilScreen,
} from '../support/page.ts';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

test('after one visit to a static host every model works offline, and no other host is asked', async (t) => {
  const app = await serveApp();
  const page = await openTablet(t, browser, 'about:blank');
  const asked = [];
  page.context().on('request', (request) => asked.push(request.url()));
  page.on('websocket', (socket) => asked.push(socket.url()));
  await page.goto(app.address);
  await untilOfflineReady(page);
  await app.stop();

  for (const { id } of MODELS) {
    await page.goto(`${app.address}?model=${id}&link=local`);
    await page.getByRole('button', { name: /^Local/ }).waitFor();
    await (await touchKeyboard(page, id)).type('Off line');
    await untilScreen(page, /^Off line$/m);
  }
  assert.ok(asked.length > 0);
  assert.deepEqual(
    asked.filter((url) => !url.startsWith(app.address)),
    [],
  );
});

/** Puts a later version in a folder: the page differs, and the old one's model files are gone. */
function deploy(folder) {
  appendFileSync(join(folder, 'index.html'), '<p hidden>second version</p>');
  const worker = join(folder, 'service-worker.js');
  const old = readFileSync(worker, 'utf8');
  const renewed = old.replace(
    /"revision":"\w+","url":"index.html"/,
    '"revision":"2","url":"index.html"',
  );
  assert.notEqual(renewed, old);
  writeFileSync(worker, renewed);
  rmSync(join(folder, 'assets'), { recursive: true });
}

test('an update is offered and never forced, and both versions work offline', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-host-'));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(APP_FOLDER, folder, { recursive: true });
  const app = await serveApp(folder);
  const page = await openTablet(t, browser, `${app.address}?model=vt101`);
  await untilOfflineReady(page);
  await untilScreen(page, /practice host/);
  await page.evaluate(() => (globalThis.isSamePage = true));

  deploy(folder);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => 0));
  await page.getByText('A new version of Keyclick is ready.').waitFor();
  await app.stop();
  await page.getByRole('button', { name: 'Choose a terminal' }).tap();
  await page.getByRole('button', { name: 'IBM 3101' }).tap();
  await untilScreen(page, /BLOCK MODE/);
  assert.equal(await page.evaluate(() => globalThis.isSamePage), true);
  assert.doesNotMatch(await page.content(), /second version/);

  const reloaded = page.waitForEvent('load');
  await page.getByRole('button', { name: 'Update' }).tap();
  await reloaded;
  await untilScreen(page, /BLOCK MODE/);
  assert.match(await page.content(), /second version/);
});

test('a browser that is too old gets a sentence', async (t) => {
  const app = await serveApp();
  t.after(app.stop);
  const page = await browser.newPage();
  await page.addInitScript(() => delete globalThis.HTMLDialogElement);
  await page.goto(app.address);
  await page.getByText('This browser is too old for Keyclick').waitFor();
});
