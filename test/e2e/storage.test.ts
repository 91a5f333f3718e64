import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { untilLink } from '../support/connect-panel.ts';
import { eventually } from '../support/eventually.ts';
import { discard, openPanel, openTablet, serveApp } from '../support/page.ts';
import { tcpHost } from '../support/relay-hosts.ts';
import { startRelay } from '../support/relay.ts';

const NO_WORKER = { serviceWorkers: 'block' };

let browser, app;
before(async () => ([browser, app] = await Promise.all([launchBrowser(), serveApp()])));
after(() => Promise.all([browser.close(), app.stop()]));

/** Runs in the page. Every write to IndexedDB fails until `makeRoom()` is called. */
function fillStorage() {
  const { put } = IDBObjectStore.prototype;
  globalThis.makeRoom = () => void (IDBObjectStore.prototype.put = put);
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
}

/** Runs in the page. Its later transactions on this store wait until the page is gone. */
async function lockStore([database, name]) {
  const opening = indexedDB.open(database);
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const store = opening.result.transaction(name, 'readwrite').objectStore(name);
  store.count().onsuccess = function () {
    store.count().onsuccess = this.onsuccess;
  };
}

async function openDocument(page, button) {
  await openPanel(page, 'diskette');
  await page.locator('kc-diskette').getByRole('button', { name: button }).click();
  return page.getByLabel('Text of Document');
}

const untilValue = (field, text) =>
  eventually(async () => assert.equal(await field.inputValue(), text));

test('a document is shared by two tabs, and survives a reload and a crash unsaved', async (t) => {
  const address = `${app.address}?model=displaywriter&link=local`;
  let page = await openTablet(t, browser, address, NO_WORKER);
  const other = await page.context().newPage();
  await other.goto(address);
  let text = await openDocument(page, 'New');
  await text.fill('One');
  const otherText = await openDocument(other, /^Document/);
  await untilValue(otherText, 'One');
  await otherText.fill('One two');
  await untilValue(text, 'One two');
  await other.close();

  await page.evaluate(lockStore, ['keyclick-diskette', 'pieces']);
  await text.fill('One two three');
  await page.reload();
  text = await openDocument(page, /^Document/);
  assert.equal(await text.inputValue(), 'One two three');

  await page.evaluate(fillStorage);
  await text.fill('One two three four');
  await eventually(async () =>
    assert.match(await page.evaluate(() => JSON.stringify(localStorage)), /three four/),
  );
  await page.getByText(/storage is full/).waitFor();
  await discard(page);
  page = await page.context().newPage();
  await page.goto(address);
  assert.equal(await (await openDocument(page, /^Document/)).inputValue(), 'One two three four');
});

test('a preference that was changed just before a reload is kept', async (t) => {
  const page = await openTablet(t, browser, `${app.address}?model=vt101&link=local`, NO_WORKER);
  const key = page.locator('kc-keyboard [data-key]').first();
  await key.waitFor();
  await page.evaluate(lockStore, ['keyclick-device', 'values']);
  await page.getByRole('button', { name: 'Hide the keyboard' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Show the keyboard' }).waitFor();
});

test('the app starts, and says why, when no database answers', async (t) => {
  const page = await openTablet(t, browser, 'about:blank', NO_WORKER);
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () =>
      Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
  });
  await page.goto(`${app.address}?model=vt101&link=local`);
  await page.getByText(/storage has not answered/).waitFor();
  await page.locator('kc-keyboard [data-key]').first().waitFor();
});

test('a device that is paired while its storage is full reaches the host, and stays paired', async (t) => {
  const host = await tcpHost(t);
  const relay = await startRelay(['--target', `vax=tcp://${host.address}`]);
  t.after(relay.stop);
  const page = await openTablet(t, browser, 'about:blank', NO_WORKER);
  await page.addInitScript(fillStorage);
  await page.goto(relay.address);
  await page.getByText(/storage is full/).waitFor();
  await page.locator('[data-model=vt101]').click();
  await untilLink(page, /vax · on line/);
  await page.close();

  const later = await page.context().newPage();
  await later.goto(`${relay.base}?model=vt101&link=vax`);
  await untilLink(later, /vax · on line/);
});
