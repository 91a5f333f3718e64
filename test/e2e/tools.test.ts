import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import {
  assertAccessible,
  openPanel,
  openTablet,
  serveApp,
  untilOfflineReady,
  untilScreen,
  watchSent,
} from '../support/page.ts';
import { keyclick } from '../support/relay.ts';
import { fixture } from '../tools/support.ts';

let browser;
let app;

before(async () => ([browser, app] = await Promise.all([launchBrowser(), serveApp()])));
after(() => Promise.all([browser.close(), app.stop()]));

/** A terminal on a link whose host is the test. */
async function connect(t, id, settings = {}) {
  const page = await openTablet(t, browser, `${app.address}?model=${id}&link=local`);
  await page.locator('kc-terminal').evaluate(({ terminal }, changes) => {
    terminal.configure({ ...terminal.model.presets.unix.settings, ...changes });
    terminal.connection.attach({
      wire: 'network',
      open(events) {
        (globalThis.line = events).status({ state: 'online' });
      },
      write() {},
      close() {},
    });
  }, settings);
  const host = (text) =>
    page.evaluate(
      (given) => globalThis.line.data(Uint8Array.from(given, (c) => c.charCodeAt(0))),
      text,
    );
  const button = (name) => page.getByRole('button', { name, exact: true });
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path());
  };
  const choose = (name, buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  const paste = (text) =>
    page.getByRole('application').evaluate((stage, given) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', given);
      stage.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  return { page, host, button, download, choose, paste, sent: await watchSent(page) };
}

const until = (read, expected) => eventually(async () => assert.deepEqual(await read(), expected));

test('a paste reports what cannot be sent first, shows progress, and can be cancelled', async (t) => {
  const { page, host, button, paste, sent } = await connect(t, 'vt101');
  await paste('no — go');
  await page.getByRole('cell', { name: '— (U+2014)' }).waitFor();
  await assertAccessible(page);
  await button('Cancel').click();
  await paste('“café”\r\n');
  await button('Change and send').click();
  await until(sent, '"cafe"\r');

  await host('\x13');
  await paste('never');
  await page.getByText('The host has asked to wait').waitFor();
  await assertAccessible(page);
  await button('Cancel').click();
  await page.getByText('Sending stopped after 0 of 5 characters').waitFor();
  await host('\x11');
  await paste('!');
  await until(sent, '"cafe"\r!');
});

test('a file waits for each prompt, and the pacing is kept', async (t) => {
  const { page, host, choose, paste, sent } = await connect(t, 'ibm3101');
  await openPanel(page, 'text');
  await page.getByLabel('After each line').selectOption('prompt');
  await page.getByLabel('The prompt ends in').fill('$');
  await page.keyboard.press('Tab');
  await assertAccessible(page);
  await choose('lines.txt', Buffer.from('\ufeffone\r\ntwo\r\nsix', 'utf16le'));
  await page.getByText('Waiting for the prompt').waitFor();
  assert.equal(await sent(), 'one\r');
  await host('$ ');
  await until(sent, 'one\rtwo\r');
  await page.evaluate(() => globalThis.line.status({ state: 'closed', detail: 'Gone.' }));
  await page.getByText('after 8 of 11 characters: the connection ended').waitFor();
  await paste('late');
  await page.getByText('Nothing was sent: the terminal is not connected').waitFor();

  await page.reload();
  await openPanel(page, 'text');
  assert.equal(await page.getByLabel('The prompt ends in').inputValue(), '$');
});

/** Reads or writes the device's store, under a key made of `prefix` and one of the terminal's ids. */
const onDevice = (page, prefix, value) =>
  page.locator('kc-terminal').evaluate(
    async ({ terminal }, given) => {
      const opening = indexedDB.open('keyclick-device');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction('values', 'readwrite');
      const values = transaction.objectStore('values');
      const key = given.prefix + (given.prefix === 'pacing/' ? terminal.setup.id : terminal.id);
      const request = given.value ? values.put(given.value, key) : values.get(key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      return request.result;
    },
    { prefix, value },
  );

test('pacing, history and paper that were stored in format 1 still open', async (t) => {
  const { page } = await connect(t, 'ibm3101');
  const stored = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
  await onDevice(page, 'pacing/', stored('pacing-v1.json'));
  await onDevice(page, 'output:', stored('output-v1.json'));
  await eventually(async () => assert.ok(await onDevice(page, 'terminal:')));
  await page.reload();
  await openPanel(page, 'text');
  assert.equal(await page.getByLabel('Milliseconds of pause').inputValue(), '700');
  await openPanel(page, 'history');
  await page.getByText('an old line').waitFor();
  await openPanel(page, 'paper');
  await page.getByText('2 of 200 sheets used').waitFor();
});

test('a host that scrolls and prints for ever takes a bounded part of the storage', async (t) => {
  const { page, button } = await connect(t, 'ibm3101');
  await page.locator('kc-terminal').evaluate(({ terminal }) => {
    const line = `${'x'.repeat(70)}\r\n`;
    globalThis.line.data(new TextEncoder().encode(line.repeat(12_000)));
    for (let n = 0; n < 60; n++) terminal.emit('print', line.repeat(1000));
  });
  await page.getByText('Out of paper').waitFor();
  await eventually(async () => {
    const { history, printed } = await onDevice(page, 'output:');
    assert.equal(history.length, 10_000);
    assert.ok(printed.length > 13_200 * 72 && printed.length <= 4_000_000);
  });

  await openPanel(page, 'paper');
  page.once('dialog', (question) => question.accept());
  await button('Tear off').click();
  await until(async () => (await onDevice(page, 'output:')).printed, '');
});

test('the screen is saved as text and PNG, without non-display fields', async (t) => {
  const { page, host, download } = await connect(t, 'ibm3101', { mode: 'block' });
  await host('\x1b3BPIN\x1b3L1234\x1b3Bok');
  await openPanel(page, 'text');
  assert.equal(String(await download('Save as text')), ' PIN      ok\n');
  assert.equal((await download('Save as PNG')).toString('latin1', 1, 4), 'PNG');
});

test('the history is searched and saved', async (t) => {
  const { page, host, button, download } = await connect(t, 'vt101');
  const text = Array.from({ length: 450 }, (_, n) => `<b>line ${n}</b>\n`).join('');
  await host(text.replaceAll('\n', '\r\n'));
  await openPanel(page, 'history');
  await page.getByRole('searchbox').fill('LINE 12');
  await page.getByText('11 of 11').waitFor();
  await button('Later match').click();
  await page.getByText('1 of 11', { exact: true }).waitFor();
  const [mark, well] = await Promise.all(
    ['mark.current', '.well'].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(mark.y > well.y && mark.y < well.y + well.height);
  await assertAccessible(page);
  assert.equal(String(await download('Save as text')), text);
});

test('printing lands on paper, which is saved and printed a sheet to a page', async (t) => {
  const { page, host, button, download } = await connect(t, 'ibm3101');
  await openPanel(page, 'paper');
  const sheet = 'full\n'.repeat(66);
  await page
    .locator('kc-terminal')
    .evaluate(({ terminal }, text) => terminal.emit('print', text), `B\bB\f${sheet}`);
  await host('hello\x1bW');
  await page.locator('kc-paper-panel').getByText('hello').waitFor();
  await assertAccessible(page);
  assert.equal(String(await download('Save as text')), `B\n\f${sheet}\fhello\n`);

  await page.evaluate(() => void (globalThis.print = () => (globalThis.wasAsked = true)));
  await button('Print or PDF…').click();
  await page.waitForFunction(() => globalThis.wasAsked);
  for (const format of ['Letter', 'A4']) {
    assert.match((await page.pdf({ format })).toString('latin1'), /\/Count 3\b/);
  }
});

test('the monitor names commands in both directions', async (t) => {
  const { page, host, button } = await connect(t, 'ibm3101');
  await openPanel(page, 'monitor');
  await page.getByText(/Nothing\s+has crossed the line/).waitFor();
  await host('\x1bY%*\x1b[');
  await page.getByRole('application').press('x');
  const meanings = () => page.locator('td .meaning').allTextContents();
  const unknown = 'Unknown to this model, <ESC>[';
  await until(meanings, ['Set Cursor Address, row 6, column 11', unknown, 'Text "x"']);
  await assertAccessible(page);
  await button('Only unknown').click();
  await until(meanings, [unknown]);
});

test('a recording is saved for the command line, with pasted and typed keys', async (t) => {
  const { page, host, button, download, paste } = await connect(t, 'ibm3101', { mode: 'block' });
  await openPanel(page, 'recordings');
  await page.getByLabel('Include what I type').check();
  await button('Start recording').click();
  await host('Name: ');
  await page.getByRole('application').press('a');
  await paste('da');
  await untilScreen(page, /Name: ada/);
  await button('Stop').click();
  await assertAccessible(page);
  assert.match(keyclick(['replay'], await download('Save')).stdout, /^Name: ada\n/);
});

test('a recording plays offline on its own model, with pause, seek and speed', async (t) => {
  const { page, button, choose } = await connect(t, 'vt101');
  await untilOfflineReady(page);
  await page.reload();
  await page.context().setOffline(true);
  await openPanel(page, 'recordings');
  await choose('bad.cast', Buffer.from('hello'));
  await page.getByText('bad.cast cannot be played: line 1').waitFor();

  const slow = readFileSync(fixture('recording-v1.cast'), 'utf8').replace('[3,', '[9000,');
  await choose('form.cast', Buffer.from(slow));
  const row = async () =>
    (await page.locator('kc-player [role=log] div').nth(5).textContent()).trim();
  await page.getByLabel('Speed').selectOption('16');
  await until(row, 'NAME ADa');
  await button('Pause').click();
  await assertAccessible(page);
  await page.getByLabel('Position').fill('1100');
  await until(row, 'NAME AD');
  await page.getByLabel('Position').fill('0');
  await until(row, '');
});
