import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import {
  assertAccessible,
  openTablet,
  screenRows,
  serveApp,
  touchKeyboard,
  untilOfflineReady,
  untilScreen,
  watchSent,
} from '../support/page.ts';

let browser;

before(async () => (browser = await launchBrowser()));
after(() => browser.close());

/** Set Buffer Address, with row and column as fig. 2-13 codes them. */
const address = (row, col) => `\x1bX${String.fromCharCode(31 + row, 31 + col)}`;
const ETX = '\x03';

test('the practice form is filled in by touch, offline, and SEND gives the changed fields', async (t) => {
  const app = await serveApp();
  t.after(app.stop);
  const page = await openTablet(t, browser, app.address);
  await untilOfflineReady(page);
  await app.stop();
  await page.context().setOffline(true);
  await page.goto(`${app.address}?model=ibm3101`);
  await untilScreen(page, /ORDER ENTRY[^]*^BLOCK MODE/m);
  const keys = await touchKeyboard(page, 'ibm3101');
  const sent = await watchSent(page);

  await keys.press('up', 'x');
  await untilScreen(page, /LOCK-FORMAT CHECK/);
  await keys.press('reset', 'tab');
  await keys.type('Ada\t\t2400\tx\t\tgreen');
  await untilScreen(page, /\[ Ada +\][^]*\[ 2400 \][^]*Password \.+ \[ +\]/);
  assert.doesNotMatch((await screenRows(page)).join(), /green/);
  assert.equal(await sent(), '');

  await keys.press('send');
  await untilScreen(page, /quantity must be a number/);
  const first = `${address(10, 22)}Ada${address(13, 22)}2400${address(14, 22)}x${address(17, 22)}green${ETX}`;
  assert.equal(await sent(), first);

  await keys.type('3\t\tgreen');
  await keys.press('send');
  await untilScreen(page, /ORDER 4711 ACCEPTED[^]*3 x Tape reel/);
  await keys.press('pf4');
  await untilScreen(page, /THE LAST BLOCK/);
  assert.equal(await sent(), `${first}${address(14, 22)}3${address(17, 22)}green${ETX}\x1bd${ETX}`);
});

test('the setup switches open from the keyboard, act at once, and stay after a reload', async (t) => {
  const app = await serveApp();
  t.after(app.stop);
  const page = await openTablet(t, browser, `${app.address}?model=ibm3101&link=local`);
  const hatch = page.locator(
    'kc-terminal [data-panel=switches], kc-keyboard [data-panel=switches]',
  );
  const numbered = (id) => page.locator(`[data-switch="${id}"]`);
  await untilScreen(page, /^CHAR MODE +LOCAL/m);
  await hatch.tap();
  await eventually(async () => assert.equal(await page.locator('[data-switch]').count(), 32));
  await numbered(11).tap();
  await untilScreen(page, /^BLOCK MODE/m);
  await page.getByText('BLOCK forces AUTO NL on.').waitFor();
  await assertAccessible(page);

  await numbered(18).tap();
  await page.reload();
  await untilScreen(page, /^BLOCK MODE/m);
  await (await touchKeyboard(page, 'ibm3101')).type('mono');
  await untilScreen(page, /^MONO/);
});
