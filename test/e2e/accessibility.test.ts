import { after, before, test } from 'node:test';
import { launchBrowser, PHONE } from '../support/browser.ts';
import { assertAccessible, openPanel, openTablet, serveApp } from '../support/page.ts';

let app, browser;
before(async () => ([app, browser] = await Promise.all([serveApp(), launchBrowser()])));
after(() => Promise.all([browser.close(), app.stop()]));

async function open(t, id, options) {
  const page = await openTablet(t, browser, `${app.address}?model=${id}`, {
    serviceWorkers: 'block',
    ...options,
  });
  await page.getByRole('button', { name: /on line/ }).waitFor();
  return page;
}

test('axe finds nothing on the first screen', async (t) => {
  const page = await openTablet(t, browser, app.address, { serviceWorkers: 'block' });
  await page.getByText(/works offline/).waitFor();
  await assertAccessible(page);
});

test('axe finds nothing on a phone, in help mode or with the other keyboards', async (t) => {
  const page = await open(t, 'ibm3164', { viewport: PHONE });
  await page.getByRole('button', { name: 'Help with the keys' }).click();
  await page.getByText('Help is on').waitFor();
  await assertAccessible(page);
  await openPanel(page, 'display');
  for (const kind of ['see-through', 'system', 'hidden']) {
    await page.getByRole('combobox', { name: /^Keyboard/ }).selectOption(kind);
    await assertAccessible(page);
  }
});
