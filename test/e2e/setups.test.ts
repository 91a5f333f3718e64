import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { loadModel, MODELS } from '../../src/registry.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import {
  button,
  defineKey,
  enter,
  field,
  keyLine,
  untilKey,
  untilValue,
} from '../support/forms.ts';
import { assertAccessible, openPanel, openTablet, serveApp } from '../support/page.ts';
import { touchKeyboard, untilScreen, watchSent } from '../support/page.ts';

const [app, browser] = await Promise.all([serveApp(), launchBrowser()]);
after(() => Promise.all([app.stop(), browser.close()]));

const open = (t, query = '') =>
  openTablet(t, browser, app.address + query, { serviceWorkers: 'block' });

async function anotherTab(page, query) {
  const tab = await page.context().newPage();
  await tab.goto(app.address + query);
  return tab;
}

const untilListed = (page, names) =>
  eventually(async () => {
    const listed = await page.locator('kc-setups-panel [data-setup]').allInnerTexts();
    assert.deepEqual(
      listed.map((text) => text.split('\n')[0]),
      names,
    );
  });

test('setups are made, copied, renamed, deleted, exported and imported, and open with a tap', async (t) => {
  const page = await open(t);
  await button(page, 'Setups').tap();
  await field(page, 'Name').fill('<b>RSTS</b>');
  await page.getByLabel('Preset').selectOption({ label: 'VT52 software' });
  await page.getByLabel('Link').selectOption({ label: 'Local' });
  await button(page, 'Create').tap();
  await button(page, 'Duplicate <b>RSTS</b>').tap();
  await button(page, 'Rename <b>RSTS</b> copy').tap();
  await enter(page, 'New name', 'VAX');
  await button(page, 'Delete VAX').tap();
  await untilListed(page, ['<b>RSTS</b>']);
  await button(page, 'Undo').tap();
  await untilListed(page, ['<b>RSTS</b>', 'VAX']);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export').tap(),
  ]);
  const exported = readFileSync(await download.path(), 'utf8');
  await button(page, 'Delete VAX').tap();
  const choose = (text) =>
    page.locator('[type=file]').setInputFiles({
      name: 'mine.json',
      mimeType: 'application/json',
      buffer: Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
  await choose(exported.replace('"vt52"', '"vt53"'));
  await page.getByText(/Nothing was imported.*setup 1.*mode cannot be "vt53"/).waitFor();
  await choose(exported);
  await page.getByText(/Add\s+VAX.*ANSI\/VT52:\s+VT52/s).waitFor();
  await untilListed(page, ['<b>RSTS</b>']);
  await assertAccessible(page);
  await button(page, 'Make these changes').tap();
  await page.getByText('Imported 1 setup.').waitFor();

  await page.reload();
  await button(page, 'VAX DEC VT101 · Local').tap();
  await openPanel(page, 'settings');
  await untilValue(page, 'ANSI/VT52', 'vt52');
  assert.match(await page.title(), /^VAX/);
});

test('the form has a labelled field and a line of help for each setting of each model', async (t) => {
  const page = await open(t);
  for (const { id } of MODELS) {
    await page.locator(`[data-model=${id}]`).tap();
    await openPanel(page, 'settings');
    const rows = Object.entries((await loadModel(id)).settings).filter(([, it]) => !it.functionKey);
    await button(page, 'Store').waitFor();
    const shown = await page
      .locator('kc-settings-form label')
      .evaluateAll((labels) =>
        labels.map((label) => [
          label.getRootNode().getElementById(label.htmlFor)?.id,
          [label.textContent, label.nextElementSibling.textContent],
        ]),
      );
    assert.deepEqual(
      new Map(shown),
      new Map(rows.map(([name, it]) => [name, [it.label, it.help]])),
    );
    await button(page, 'Choose a terminal').tap();
  }
});

test("the form and the terminal's own setup edit the same values, in use and stored", async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  const keys = await touchKeyboard(page, 'vt101');
  await keys.press('set-up', '9', 'set-up');
  await openPanel(page, 'settings');
  await untilValue(page, 'Columns per line', '132');
  await page.getByText('Stored: 80').waitFor();
  await button(page, 'Recall').tap();
  await untilValue(page, 'Columns per line', '80');

  await enter(page, 'Tab stops', '5,500');
  await page.getByText('It takes columns from 1 to 132').waitFor();
  await enter(page, 'Answerback', 'x'.repeat(21));
  await page.getByText('This holds 20 characters at most').waitFor();
  await assertAccessible(page);
  await enter(page, 'Answerback', 'hi<cr>');
  await field(page, 'Find a setting').fill('TRANSMIT sp');
  await field(page, 'Answerback').waitFor({ state: 'detached' });
  await field(page, 'Transmit speed').selectOption('1200');
  await button(page, 'Store').tap();
  await field(page, 'Transmit speed').selectOption('300');
  await button(page, 'Close').tap();
  await keys.press('set-up', '5');
  await untilScreen(page, /T= +300/);

  const tab = await anotherTab(page, '?model=vt101&link=local');
  await openPanel(tab, 'settings');
  await untilValue(tab, 'Transmit speed', '1200');
  await untilValue(tab, 'Answerback', 'hi<CR>');
});

test('a change from elsewhere waits for a recall, and storing all settings does not undo it', async (t) => {
  const page = await open(t, '?model=vt101&link=local');
  await page.locator('kc-keyboard').waitFor();
  const tab = await anotherTab(page, '?model=vt101&link=local');
  await openPanel(tab, 'settings');
  await field(tab, 'Transmit speed').selectOption('300');
  await button(tab, 'Store').tap();

  await page.bringToFront();
  await page.getByText('has new stored settings').waitFor();
  const keys = await touchKeyboard(page, 'vt101');
  await keys.press('set-up', '9', '5');
  await untilScreen(page, /T= +9600/);
  await keys.press('shift+s');
  await tab.getByText('Changed elsewhere to 132').waitFor();
  await button(tab, 'Recall').tap();
  await untilValue(tab, 'Columns per line', '132');
  await untilValue(tab, 'Transmit speed', '300');

  await openPanel(page, 'settings');
  await page.getByText('Changed elsewhere to 300').waitFor();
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
  const page = await open(t, '?model=vt101&link=local');
  await openPanel(page, 'settings');
  const release = await holdDatabase(await anotherTab(page, 'manifest.webmanifest'));
  await page.bringToFront();
  await field(page, 'Transmit speed').selectOption('300');
  await button(page, 'Store').tap();
  await page.goto('about:blank');
  await release();

  await page.goto(`${app.address}?model=vt101&link=local`);
  await openPanel(page, 'settings');
  await untilValue(page, 'Transmit speed', '300');
});

test("a key that the host loads is stored, and the editor keeps the model's limits", async (t) => {
  const page = await open(t, '?model=ibm3164&link=practice');
  await page.getByText('Practice host · on line').waitFor();
  // Load Programmable Function Key, for F2.
  const load = [...Buffer.from('\x1b!="!DIR\r\x1b=')];
  await page.locator('kc-terminal').evaluate(({ terminal }, bytes) => {
    terminal.act((station) => station.receive(Uint8Array.from(bytes)));
  }, load);
  await openPanel(page, 'function-keys');
  await untilKey(page, 'F2', 'DIR<CR>');

  for (const name of ['F3', 'F4', 'F5', 'F6']) await defineKey(page, name, 'x'.repeat(64));
  await page.getByText(/Not saved.*room for/).waitFor();
  await assertAccessible(page);
  await keyLine(page, 'F7').tap();
  await field(page, 'Text of F7').fill('ls');
  await page.keyboard.press('Escape');

  const tab = await anotherTab(page, '?model=ibm3164&link=local');
  await openPanel(tab, 'function-keys');
  await untilKey(tab, 'F2', 'DIR<CR>');
  await untilKey(tab, 'F6', 'Not defined');
  await untilKey(tab, 'F7', 'ls');
});

test('macro keys are off until turned on, hide a secret, and type their text', async (t) => {
  const page = await open(t, '?model=vt101&link=practice');
  await openPanel(page, 'function-keys');
  assert.equal(await page.locator('kc-macro-row').count(), 0);
  await field(page, 'Show a row of my own keys').check();
  await defineKey(page, 'M1', 'sésame', 'Login');
  await page.getByText('No key of the DEC VT101 gives é').waitFor();
  await enter(page, 'Text of M1', 'Sesame<^C>');
  await button(page, 'Add <CR> to Text of M1').tap();
  await field(page, 'Other controls for Text of M1').selectOption('<LF>');
  await field(page, 'M1 is secret').check();
  await page.locator('input[type=password]').waitFor();
  await assertAccessible(page);
  await openPanel(page, 'setups');
  await page.getByText('Macro key M1 was').first().waitFor();
  assert.equal(await page.getByText('Sesame').count(), 0);
  await button(page, 'Close').tap();

  const tab = await anotherTab(page, '?model=vt101&link=local');
  await openPanel(tab, 'function-keys');
  await defineKey(tab, 'M1', 'new');
  await page.bringToFront();
  await button(page, 'Recall changed macros').waitFor();
  const sent = await watchSent(page);
  await button(page, 'Login').tap();
  await button(page, 'Recall changed macros').tap();
  await button(page, 'Login').tap();
  await eventually(async () => assert.equal(await sent(), 'Sesame\x03\r\nnew'));
});

test('a refused store is reported, and the terminal works', async (t) => {
  const page = await open(t);
  await page.addInitScript(
    `indexedDB.open = () => { throw new DOMException('', 'SecurityError'); }`,
  );
  await page.goto(`${app.address}?model=vt101&link=local`);
  await page.getByText('This browser refuses storage').waitFor();
  await (await touchKeyboard(page, 'vt101')).type('ok');
  await untilScreen(page, /^ok/);
});
