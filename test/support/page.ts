import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { parseChord } from '../../src/core/key-names.ts';
import { loadModel } from '../../src/registry.ts';
import { TABLET } from './browser.ts';
import { eventually } from './eventually.ts';

export const APP_FOLDER = fileURLToPath(new URL('../../dist/app', import.meta.url));

/** A static host for the built app, under a sub-path and with no relay. */
export async function serveApp(folder = APP_FOLDER) {
  const prefix = '/museum/keyclick';
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    address: `http://127.0.0.1:${server.address().port}${prefix}/`,
    stop: () => new Promise((resolve) => (server.close(resolve), server.closeAllConnections())),
  };
}

/** A tablet with empty storage. The test fails if the page throws or breaks its own policy. */
export async function openTablet(t, browser, address, options = {}) {
  const context = await browser.newContext({ ...TABLET, deviceScaleFactor: 1, ...options });
  const faults = [];
  context.on('weberror', (fault) => faults.push(fault.error().stack));
  context.on(
    'console',
    (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

/** Every row on the tube, status lines too. */
export const screenRows = (page) =>
  page
    .locator('kc-terminal')
    .getByRole('log', { name: 'Screen' })
    .first()
    .locator('div')
    .allTextContents();

export const untilScreen = (page, pattern) =>
  eventually(async () => assert.match((await screenRows(page)).join('\n'), pattern));

export const untilOfflineReady = (page) =>
  page.evaluate(() =>
    navigator.serviceWorker.ready.then(
      ({ active }) =>
        active.state === 'activated' ||
        new Promise((resolve) => active.addEventListener('statechange', () => resolve(true))),
    ),
  );

export async function openPanel(page, id) {
  await page.locator('nav [data-panel=menu]').click();
  if (id !== 'menu') await page.locator(`kc-menu [data-panel=${id}]`).click();
}

/** Works a model's on-screen keys by touch alone. Modifiers are tapped, and so latch. */
export async function touchKeyboard(page, id, set = {}) {
  const { station } = new HeadlessTerminal(await loadModel(id), set);
  const keyboard = station.emulator.keyboard();
  const tapKey = async (name) => {
    const box = await page
      .locator(`kc-keyboard [data-key=${JSON.stringify(name)}]`)
      .first()
      .boundingBox();
    await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
  };
  const tap = async (stroke) => {
    for (const modifier of ['shift', 'ctrl', 'alt'].filter((name) => stroke[name])) {
      await tapKey(keyboard.keys.find((key) => key.modifier === modifier).name);
    }
    await tapKey(stroke.key);
  };
  return {
    async press(...chords) {
      for (const chord of chords) await tap(parseChord(keyboard, chord));
    },
    async type(text) {
      for (const character of text)
        for (const stroke of station.strokesFor(character)) await tap(stroke);
    },
  };
}

/** From now on, gathers what the terminal in front sends. Gives a function that reads it as text. */
export async function watchSent(page) {
  await page.locator('kc-terminal').evaluate(({ terminal }) => {
    globalThis.sentText = '';
    terminal.connection.on(
      'sent',
      (bytes) => (globalThis.sentText += String.fromCharCode(...bytes)),
    );
  });
  return () => page.evaluate(() => globalThis.sentText);
}

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export async function assertAccessible(page) {
  await page.evaluate(`globalThis.axe ?? (() => { ${readFileSync(AXE, 'utf8')} }).call(window); 0`);
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({ resultTypes: ['violations'] }),
  );
  const describe = ({ id, nodes }) =>
    `${id}: ${nodes.map(({ target }) => target.flat().at(-1)).join('; ')}`;
  assert.deepEqual(violations.map(describe), []);
}

/** Ends a page as a tablet does: with no event, and no word to the relay. */
export async function discard(page) {
  const session = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  session.send('Page.crash').catch(() => {});
  await crashed;
  await page.close();
}
