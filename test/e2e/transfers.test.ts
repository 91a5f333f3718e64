import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import * as ui from '../support/connect-panel.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { openPanel, openTablet, screenRows, serveApp, untilScreen } from '../support/page.ts';
import { listenOnLoopback, scratchFolder, serialCable } from '../support/relay-hosts.ts';
import { startRelay } from '../support/relay.ts';
import { grantAdapter, usbSocket } from '../support/usb-adapter.ts';
import { startProgram } from '../transfer/far-end.ts';

async function saved(page, name) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Save ${name}` }).tap();
  return readFileSync(await (await download).path());
}

function folderWith(t, bytes) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'disk.img'), bytes);
  return folder;
}

async function openOn(t, url, model) {
  const [relay, browser] = await Promise.all([
    startRelay(['--target', `host=${url}`]),
    launchBrowser(),
  ]);
  t.after(relay.stop);
  const page = await openTablet(
    t,
    browser,
    Object.assign(new URL((await relay.invite()).address), { search: `?model=${model}&link=host` })
      .href,
    { serviceWorkers: 'block' },
  );
  t.after(() => browser.close());
  await ui.untilLink(page, /on line/);
  return page;
}

test('sz, rz and Kermit in the relay’s shell', needs('sz', 'gkermit'), async (t) => {
  const bytes = randomBytes(1_500_000);
  const folder = folderWith(t, bytes);
  const page = await openOn(t, 'shell:', 'vt101');
  await ui.paste(page, `cd ${folder}; PS1='% '; clear; sz -q disk.img; echo sent$?\r`);
  assert.ok(bytes.equals(await saved(page, 'disk.img')));
  await untilScreen(page, /^sent0/);

  await ui.paste(page, 'rz -q; echo got$?\r');
  await page
    .locator('input[type=file][data-transfer]')
    .setInputFiles({ name: 'up.bin', mimeType: '', buffer: bytes });
  await untilScreen(page, /got0/);
  assert.ok(bytes.equals(readFileSync(join(folder, 'up.bin'))));

  await ui.paste(page, 'gkermit -q -i -P -s up.bin; echo kermit$?\r');
  assert.ok(bytes.equals(await saved(page, 'up.bin')));
  await untilScreen(page, /kermit0/);
  assert.doesNotMatch((await screenRows(page)).join(), /\*\*|B0/);
});

test('YMODEM over telnet, which is binary meanwhile', needs('sb'), async (t) => {
  const bytes = Buffer.concat([Buffer.from('\r\0\xff\xf2\x13', 'latin1'), randomBytes(20_000)]);
  const folder = folderWith(t, bytes);
  const verbs = [];
  const { port } = await listenOnLoopback(t, (socket) => {
    const sb = startProgram('sb -q -k disk.img', folder);
    t.after(() => sb.kill());
    socket.write('ready');
    sb.stdout.on('data', (data) =>
      socket.write(data.toString('latin1').replaceAll('\xff', '\xff\xff'), 'latin1'),
    );
    socket.on('data', (data) => {
      const answer = (_all, verb) => {
        verbs.push(verb.charCodeAt(0));
        if ('\xfb\xfd'.includes(verb))
          socket.write(`\xff${verb === '\xfb' ? '\xfd' : '\xfb'}\0`, 'latin1');
        return '';
      };
      sb.stdin.write(data.toString('latin1').replace(/\xff([\xfb-\xfe])\0/g, answer), 'latin1');
    });
  });
  const page = await openOn(t, `telnet://127.0.0.1:${port}`, 'ibm3164');
  await untilScreen(page, /ready/);
  await openPanel(page, 'files');
  await page.getByLabel('Protocol').selectOption('YMODEM');
  await page.getByRole('button', { name: 'Receive' }).tap();
  assert.ok(bytes.equals(await saved(page, 'disk.img')));
  await eventually(() => assert.deepEqual(verbs, [0xfd, 0xfb, 0xfe, 0xfc]));
});

test(
  'ZMODEM over Chromium’s own Web Serial, on a terminal with parity',
  needs('chromium', 'socat', 'umockdev-run', 'sz'),
  async (t) => {
    t.after(() => context.close());
    const bytes = randomBytes(50_000);
    const [folder, app, cable] = [folderWith(t, bytes), await serveApp(), await serialCable(t)];
    t.after(app.stop);
    const usb = usbSocket(folder);
    usb.plugIn(cable.device);
    grantAdapter(join(folder, 'profile'), new URL(app.address).origin);
    const context = await ui.openProfile(join(folder, 'profile'), usb);
    const page = await context.newPage();
    await page.goto(`${app.address}?model=ibm3101&link=local`);
    await ui.tapInConnect(page, /Serial port USB/);
    await ui.untilLink(page, /on line/);
    const sz = startProgram('sz -q disk.img', folder);
    t.after(() => sz.kill());
    sz.stdout.pipe(cable.far.stream, { end: false });
    cable.far.stream.on('data', (data) => sz.stdin.write(data));
    assert.ok(bytes.equals(await saved(page, 'disk.img')));
  },
);
