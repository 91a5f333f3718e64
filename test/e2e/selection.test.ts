import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { openTablet, screenRows, serveApp, untilScreen } from '../support/page.ts';

let browser;
let app;

before(async () => ([browser, app] = await Promise.all([launchBrowser(), serveApp()])));
after(() => Promise.all([browser.close(), app.stop()]));

test('text is selected by mouse and by touch, and a non-display field is never in it', async (t) => {
  const permissions = ['clipboard-read'];
  const page = await openTablet(t, browser, `${app.address}?model=ibm3101&link=local`, {
    permissions,
  });
  await page.locator('kc-terminal').evaluate(({ terminal }) => {
    const form = 'first line\x1bY" \x1b3BPIN\x1b3L1234\x1b3Bok\x1bY$ last word';
    terminal.configure({ mode: 'block', online: true });
    terminal.connection.attach({
      wire: 'network',
      open(line) {
        line.status({ state: 'online' });
      },
      write() {},
      close() {},
    });
    terminal.act((station) => station.receive(new TextEncoder().encode(form)));
  });
  await untilScreen(page, /last word/);
  const box = await page.locator('kc-screen canvas').boundingBox();
  const { length: rows } = await screenRows(page);
  const at = (row, col) => [
    box.x + (col * box.width) / 80,
    box.y + ((row + 0.5) * box.height) / rows,
  ];
  const selected = () => page.evaluate(() => String(getSelection()));

  await page.mouse.move(...at(4, 4));
  await page.mouse.down();
  await page.mouse.move(...at(0, -1), { steps: 2 });
  await page.mouse.up();
  await page.keyboard.press('Control+c');
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    'first line\n\n PIN      ok\n\nlast',
  );
  assert.equal(await selected(), '', 'so that the next Ctrl+C reaches the host');
  assert.doesNotMatch(await page.locator('body').ariaSnapshot(), /1234/);

  // Only this emulation makes a long press. It never answers the event that starts one.
  const device = await page.context().newCDPSession(page);
  const [x, y] = at(0, 7);
  await device.send('Emulation.setEmitTouchEventsForMouse', { enabled: true });
  device
    .send('Input.dispatchMouseEvent', { type: 'mousePressed', x, y, button: 'left' })
    .catch(() => {});
  await eventually(async () => assert.equal(await selected(), 'line'));
});
