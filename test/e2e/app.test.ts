import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { MODELS } from '../../src/registry.ts';
import { launchBrowser, PORTRAIT } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import {
  assertAccessible,
  openPanel,
  openTablet,
  screenRows,
  serveApp,
  touchKeyboard,
  untilScreen,
  watchSent,
} from '../support/page.ts';

let app, browser;
before(async () => ([app, browser] = await Promise.all([serveApp(), launchBrowser()])));
after(() => Promise.all([browser.close(), app.stop()]));

const button = (page, name) => page.getByRole('button', { name });
async function open(t, query, options) {
  const page = await openTablet(t, browser, app.address + query, {
    serviceWorkers: 'block',
    ...options,
  });
  if (query) await page.locator('[data-key=a]').waitFor();
  return page;
}
const fromHost = (page, text) =>
  page.locator('kc-terminal').evaluate(({ terminal }, text) => {
    terminal.act((station) => station.receive(new TextEncoder().encode(text)));
  }, text);

test('the first screen shows each terminal, one tap opens it, and the next visit returns to it', async (t) => {
  const page = await open(t, '');
  const pictures = page.locator('[data-model] img');
  await eventually(async () => {
    const loaded = await pictures.evaluateAll(
      (all) => all.filter((one) => one.naturalWidth).length,
    );
    assert.equal(loaded, MODELS.length);
  });
  await button(page, 'IBM 3101').tap();
  await untilScreen(page, /BLOCK MODE/);
  await eventually(async () => {
    await page.goto(app.address);
    await page.locator('[data-key=send]').waitFor({ timeout: 5000 });
  });
});

test('what SET-UP stores survives a reload, and what it only changes does not', async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  const keys = await touchKeyboard(page, 'vt101');
  await keys.press('set-up', '3', 'right', 'right', '2', 'shift+s');
  await untilScreen(page, /SET-UP A[^]*^ {2}T$/m);
  await keys.press('3', 'set-up');
  await page.reload();
  await page.locator('[data-key=a]').waitFor();
  await keys.type('\tx');
  await untilScreen(page, /^ {2}x\n/);
});

test('an address that names no model says which there are', async (t) => {
  const page = await openTablet(t, browser, `${app.address}?model=vt220`);
  await page.getByText(/unknown model "vt220"; the models are vt101/).waitFor();
  await button(page, 'DEC VT101').waitFor();
});

test('a second terminal is one tap away, and shows that it has new output', async (t) => {
  const page = await open(t, '?model=vt101');
  await untilScreen(page, /practice host/);
  await page.locator('kc-terminal').evaluate(({ terminal }) => (globalThis.first = terminal));
  await button(page, 'Choose a terminal').tap();
  await button(page, 'IBM 3164').tap();
  await untilScreen(page, /BLOCK/);
  await page.evaluate(() => globalThis.first.type('1'));
  await button(page, /VT101.*new output/).waitFor();
  await assertAccessible(page);
  await button(page, /VT101.*new output/).tap();
  await untilScreen(page, /United Kingdom/);
  assert.equal(await button(page, /new output/).count(), 0);
});

test('help mode tells what a key does and sends, and sends nothing', async (t) => {
  const page = await open(t, '?model=vt101');
  await untilScreen(page, /practice host/);
  const sent = await watchSent(page);
  await button(page, 'Help with the keys').tap();
  await page.getByText('Help is on').waitFor();
  await (await touchKeyboard(page, 'vt101')).press('pf2');
  await page.locator('kc-key-help').getByText('ESC O Q').waitFor();
  assert.equal(await sent(), '');
});

test('upright, the side blocks are one tap away', async (t) => {
  const page = await open(t, '?model=ibm3164&link=local', { viewport: PORTRAIT });
  await button(page, 'Side blocks').tap();
  await page.locator('[data-key=kp-7]').waitFor({ state: 'detached' });
  await button(page, 'Side blocks').tap();
  await (await touchKeyboard(page, 'ibm3164')).press('kp-7');
  await untilScreen(page, /^7\n/);
});

test('a real hardware keyboard types, leaves the terminal, works the menu and comes back', async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  for (const key of ['O', 'n', 'e', 'Tab', 'T', 'w', 'o']) await page.keyboard.press(key);
  await untilScreen(page, /^One {5}Two\n/);
  await page.keyboard.press('Shift+Escape');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Menu' }).waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('heading', { name: 'Menu' }).waitFor({ state: 'detached' });
  await page.keyboard.type('!');
  await untilScreen(page, /^One {5}Two!\n/);
});

test('period timing paces the line at its speed', async (t) => {
  const page = await open(t, '');
  await page.clock.install();
  await page.goto(`${app.address}?model=vt101`);
  await untilScreen(page, /Your choice/);
  await openPanel(page, 'menu');
  await fromHost(page, '\x1b[H\x1b[J');
  await button(page, 'Period timing').tap();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  await fromHost(page, 'x'.repeat(1920));
  await page.clock.runFor(1000);
  // Ten bits to a character at 9600 bps, less what came since the last frame.
  const shown = (await screenRows(page)).join('').length;
  assert.ok(shown > 930 && shown <= 961, `${shown} characters in a second`);
});

for (const ratio of [1.25, 1.5, 2.625]) {
  test(`every H of a row has the same pixels at a ratio of ${ratio}`, async (t) => {
    const page = await open(t, '?model=vt101&link=local', {
      // A whole number of device pixels at each ratio, as a real display has.
      viewport: { width: 1176, height: 816 },
      deviceScaleFactor: ratio,
      reducedMotion: 'reduce',
    });
    await page.keyboard.type('H'.repeat(80) + '\n');
    await untilScreen(page, /^H{80}\n/);
    const box = await page.locator('kc-screen canvas').boundingBox();
    const cells = await page.evaluate(
      async ([png, box]) => {
        const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
        const shot = await createImageBitmap(new Blob([bytes]));
        const context = new OffscreenCanvas(shot.width, shot.height).getContext('2d');
        context.drawImage(shot, 0, 0);
        const [x, y, width, height] = [box.x, box.y, box.width / 80, box.height / 24].map((size) =>
          Math.round(size * devicePixelRatio),
        );
        // The 80 letters, and then the empty cell below the last.
        return Array.from({ length: 81 }, (_, n) => [Math.min(n, 79), n < 80 ? 0 : 1]).map(
          ([col, row]) =>
            context.getImageData(x + col * width, y + row * height, width, height).data.join(),
        );
      },
      [(await page.screenshot()).toString('base64'), box],
    );
    assert.equal(new Set(cells.slice(0, 80)).size, 1);
    assert.notEqual(cells[0], cells[80]);
  });
}
