import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { button, defineKey, enter, field, keyLine, untilKey } from '../support/forms.ts';
import { assertAccessible, openPanel, openTablet, touchKeyboard } from '../support/page.ts';
import { startRelay } from '../support/relay.ts';

let received = '';
const host = createServer((socket) =>
  socket.on('data', (data) => (received += data)).on('error', () => {}),
);
await once(host.listen(0, '127.0.0.1'), 'listening');
const [relay, browser] = await Promise.all([
  startRelay(['--target', `host=tcp://127.0.0.1:${host.address().port}`]),
  launchBrowser(),
]);
after(() => Promise.all([browser.close(), relay.stop(), host.close()]));

/** A device with empty storage, paired by a typed code, with Sync open on its first screen. */
async function newDevice(t) {
  const page = await openTablet(t, browser, relay.base, { serviceWorkers: 'block' });
  await button(page, 'Sync').tap();
  await enter(page, 'Pairing code', (await relay.invite()).code);
  await field(page, 'Sync code').waitFor();
  return page;
}

const untilStatus = (page, word) =>
  page.locator('kc-sync-panel').getByText(word, { exact: true }).waitFor();

/** Gives the page a camera that sees this picture. */
const pointCameraAt = (page, png) =>
  page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
      setInterval(() => canvas.getContext('2d').drawImage(picture, 150, 80, 320, 320), 50);
      globalThis.camera = canvas.captureStream();
      navigator.mediaDevices.getUserMedia = Promise.resolve.bind(Promise, globalThis.camera);
    },
    [...png],
  );

test('two devices edit offline, reconnect and agree, and a wiped one gets it all back', async (t) => {
  const [a, b] = [await newDevice(t), await newDevice(t)];
  await button(a, 'Start a group').tap();
  await untilStatus(a, 'Synced');
  const code = await a
    .locator('kc-sync-panel')
    .getByText(/^\w{4}-/)
    .innerText();

  await t.test('a mistyped code is caught, and a scanned one joins', async () => {
    await enter(b, 'Sync code', (code[0] === 'A' ? 'B' : 'A') + code.slice(1));
    await b.getByText('That code has a typing error').waitFor();
    await pointCameraAt(b, await a.getByRole('img', { name: /QR code/ }).screenshot());
    await assertAccessible(b);
    await button(b, 'Scan').tap();
    await untilStatus(b, 'Synced');
    await eventually(async () => assert.equal(await b.evaluate('camera.active'), false));
    await assertAccessible(a);
  });

  await t.test('offline edits merge', async () => {
    for (const page of [a, b]) {
      await button(page, 'Close').tap();
      await page.locator('[data-model=ibm3164]').tap();
      await openPanel(page, 'function-keys');
      await keyLine(page, 'F1').waitFor();
      await page.context().setOffline(true);
    }
    await defineKey(b, 'F2', 'earlier');
    await defineKey(b, 'F3', 'only on b');
    await defineKey(a, 'F1', 'open sesame<CR>', 'Payroll');
    await defineKey(a, 'F2', 'later');
    await openPanel(a, 'sync');
    await untilStatus(a, 'Sync waiting');
    await openPanel(a, 'function-keys');

    for (const page of [a, b]) await page.context().setOffline(false);
    for (const page of [a, b]) {
      await untilKey(page, 'F1', 'open sesame<CR>');
      await untilKey(page, 'F2', 'later');
      await untilKey(page, 'F3', 'only on b');
    }
  });

  await t.test('a function key defined on one sends its bytes on the other', async () => {
    await openPanel(b, 'settings');
    await field(b, 'Operating mode').selectOption('echo');
    await button(b, 'Close').tap();
    await b.locator('kc-keyboard').getByText('Payroll').waitFor();
    await b.getByText('host · on line').waitFor();
    await (await touchKeyboard(b, 'ibm3164')).press('f1', 'f2');
    await eventually(() => assert.equal(received, 'open sesame\rlater'));
  });

  await t.test('the overwritten value is brought back from the earlier versions', async () => {
    await openPanel(b, 'setups');
    await b.getByRole('button', { name: /^Bring back .*F2 was/ }).tap();
    await untilKey(a, 'F2', 'earlier');
  });

  await t.test('a relay that lost its devices and groups is paired again, and healed', async () => {
    for (const lost of ['devices', 'sync']) rmSync(join(relay.data, lost), { recursive: true });
    await defineKey(a, 'F4', 'after the loss');
    await a.getByText('Sync failed. The relay no longer knows this device').waitFor();
    await openPanel(a, 'sync');
    await enter(a, 'Pairing code', (await relay.invite()).code);
    await untilStatus(a, 'Synced');
  });

  await t.test('a device whose data was cleared joins again, and erases nothing', async (t) => {
    const wiped = await newDevice(t);
    await enter(wiped, 'Sync code', code.toLowerCase().replaceAll('-', ' '));
    await untilStatus(wiped, 'Synced');
    await button(wiped, 'Leave the group…').tap();
    await button(wiped, 'Leave').tap();
    await button(wiped, 'Start a group').waitFor();
    await button(wiped, 'Close').tap();
    await wiped.locator('[data-model=ibm3164]').tap();
    for (const page of [wiped, a]) {
      await openPanel(page, 'function-keys');
      await untilKey(page, 'F3', 'only on b');
      await untilKey(page, 'F4', 'after the loss');
    }
  });

  await t.test("no setup name or key text is in the relay's folder or log", () => {
    const entries = readdirSync(relay.data, { recursive: true, withFileTypes: true });
    const files = entries.filter((entry) => entry.isFile());
    assert.ok(files.some(({ name }) => name.endsWith('.blob')));
    const held = files.map(({ parentPath, name }) =>
      readFileSync(join(parentPath, name), 'latin1'),
    );
    assert.doesNotMatch(held.join() + relay.log(), /sesame|Payroll|only on b|IBM 3164/);
  });
});

test('one scan pairs a new device and joins it, in the app or by the camera’s link', async (t) => {
  const first = await newDevice(t);
  await button(first, 'Start a group').tap();
  const picture = await first.getByRole('img', { name: /QR code/ }).screenshot();

  const second = await openTablet(t, browser, relay.base, { serviceWorkers: 'block' });
  await button(second, 'Sync').tap();
  await pointCameraAt(second, picture);
  await button(second, 'Scan').tap();
  await untilStatus(second, 'Synced');

  const next = second.waitForResponse(/invitations$/);
  await button(second, 'Show the code').tap();
  const code = await second.locator('kc-group-code code').innerText();
  assert.equal(code, await first.locator('kc-group-code code').innerText());
  const link = `${(await (await next).json()).link}&sync=${code}`;
  const third = await openTablet(t, browser, link, { serviceWorkers: 'block' });
  await button(third, 'Join').tap();
  await third.getByText('Joined the sync group').waitFor();
  assert.equal(third.url(), relay.base);
});
