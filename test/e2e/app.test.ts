import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { MODELS } from '../../src/registry.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { openPanel, openTablet, serveApp, touchKeyboard, untilScreen } from '../support/page.ts';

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

test('what SET-UP stores is recalled after a reload', async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  const keys = await touchKeyboard(page, 'vt101');
  await keys.press('set-up', '3', 'right', 'right', '2', 'shift+s');
  await untilScreen(page, /SET-UP A[^]*^ {2}T$/m);
  await keys.press('3', 'set-up');
  await page.reload();
  await page.locator('[data-key=a]').waitFor();
  await keys.press('set-up', 'shift+r');
  await untilScreen(page, /SET-UP A[^]*^ {2}T$/m);
  await keys.press('set-up');
  await keys.type('\tx');
  await untilScreen(page, /^ {2}x\n/);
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

test('Back closes a dialog, then the panel under it, and stays in the app', async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  await openPanel(page, 'setups');
  await button(page, /^Edit/).tap();
  for (const top of [page.getByRole('dialog'), page.getByRole('region', { name: 'Setups' })]) {
    await top.waitFor();
    await page.evaluate('history.back()');
    await top.waitFor({ state: 'detached' });
  }
  await page.locator('[data-key=a]').waitFor();
});
