import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { openPanel, openTablet, serveApp, touchKeyboard, untilScreen } from '../support/page.ts';

describe('the Displaywriter in the app', () => {
  let app, browser;
  before(async () => ([app, browser] = await Promise.all([serveApp(), launchBrowser()])));
  after(() => Promise.all([app.stop(), browser.close()]));

  const local = () => `${app.address}?model=displaywriter&link=local`;
  const button = (page, name) => page.locator('kc-diskette').getByRole('button', { name });

  async function openLocal(t) {
    const page = await openTablet(t, browser, local(), { serviceWorkers: 'block' });
    await untilScreen(page, /Setup: TTY/);
    return page;
  }

  it('keeps what History Store stored when the page is discarded', async (t) => {
    const page = await openLocal(t);
    const keys = await touchKeyboard(page, 'displaywriter');
    await keys.press('history-store');
    await keys.type('log\rKept\r');
    await untilScreen(page, /History Store: ON[^]*\nKept/);

    // The first page is given no event on which to save: the second is opened beside it.
    const later = await page.context().newPage();
    await eventually(async () => {
      await later.goto(local());
      await openPanel(later, 'diskette');
      assert.match(await button(later, 'log').textContent({ timeout: 5000 }), / 5 characters/);
    });
    await button(later, 'log').click();
    assert.equal(await later.getByLabel('Text of log').inputValue(), 'Kept\n');
  });
});
