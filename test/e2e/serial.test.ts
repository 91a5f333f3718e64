import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import * as ui from '../support/connect-panel.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { openTablet, screenRows, serveApp, untilScreen } from '../support/page.ts';
import { scratchFolder, serialCable } from '../support/relay-hosts.ts';
import { grantAdapter, usbSocket } from '../support/usb-adapter.ts';

const TEXT = Array.from({ length: 512 }, (_, n) => `${n}`.padStart(4)).join('');

let app;
before(async () => (app = await serveApp()));
after(() => app.stop());

async function openModel(page, id) {
  await page.getByRole('button', { name: 'Choose a terminal' }).click();
  await page.locator(`[data-model=${id}]`).click();
  await ui.untilLink(page, /Practice host · on line/);
}

test(
  'Chromium’s own Web Serial on a pty',
  needs('chromium', 'socat', 'umockdev-run'),
  async (t) => {
    // A test's clean-up runs in this order, and the browser has to go before its folder.
    t.after(() => context.close());
    const folder = scratchFolder(t);
    const usb = usbSocket(folder);
    let cable = await serialCable(t);
    usb.plugIn(cable.device);
    grantAdapter(join(folder, 'profile'), new URL(app.address).origin);
    const context = await ui.openProfile(join(folder, 'profile'), usb);
    const page = await context.newPage();
    await page.goto(`${app.address}?model=vt101&link=local`);
    const exchange = async (word) => {
      cable.far.text = '';
      cable.far.send(`${word} `);
      await untilScreen(page, new RegExp(word));
      await page.locator('kc-terminal').focus();
      await page.keyboard.type('ok');
      await cable.far.until('ok');
    };
    const speed = () => execFileSync('stty', ['-F', cable.device, 'speed']).toString().trim();

    await t.test('carries bytes both ways, at the terminal’s speed', async () => {
      await ui.configure(page, { speed: 4800 });
      await ui.tapInConnect(page, /Serial port USB 1209:0001/);
      await ui.untilLink(page, /Serial port · on line: 4800 /);
      await exchange('first');
      assert.equal(speed(), '4800');
    });

    await t.test('reopens for a change of setup', async () => {
      await ui.configure(page, { speed: 9600 });
      await ui.untilLink(page, /on line: 9600 /);
      await exchange('faster');
      assert.equal(speed(), '9600');
    });

    await t.test('stops a paste at XOFF, and loses none of it', async () => {
      cable.far.text = '';
      cable.far.stream.once('data', () => cable.far.send('\x13'));
      await ui.paste(page, TEXT.slice(0, 1000));
      await page.getByText('The host has asked to wait').waitFor();
      assert.ok(cable.far.text.length < 1000);
      cable.far.send('\x11');
      await cable.far.until(TEXT.slice(0, 1000));
    });

    await t.test('disconnects with a read pending and reconnects, ten times', async () => {
      for (let round = 0; round < 10; round++) {
        await ui.disconnect(page);
        await ui.tapInConnect(page, 'Connect again');
        await ui.untilLink(page, /on line/);
        cable.far.send(`r${round} `);
        await untilScreen(page, new RegExp(`r${round}`));
      }
    });

    await t.test('keeps the screen while unplugged, and reconnects when plugged in', async () => {
      usb.unplug();
      await cable.unplug();
      await ui.untilLink(page, /resuming: Waiting for the serial adapter/);
      cable = await serialCable(t);
      usb.plugIn(cable.device);
      await ui.untilLink(page, /on line/);
      await exchange('again');
      await untilScreen(page, /first faster/);
    });

    await t.test('opens the same port after a reload', async () => {
      await page.reload();
      await ui.untilLink(page, /Serial port · on line/);
      await exchange('reloaded');
    });

    await t.test('sets the bit itself for an IBM 3101’s mark parity', async () => {
      await ui.disconnect(page);
      await openModel(page, 'ibm3101');
      await ui.configure(page, { parity: 'mark' });
      await ui.tapInConnect(page, /Serial port USB/);
      await ui.untilLink(page, /on line: 9600 8N/);
      cable.far.text = '';
      cable.far.send('\xcd\xc1\xd2\xcb');
      await untilScreen(page, /MARK/);
      await page.locator('kc-keyboard [data-key="1"]').tap();
      await cable.far.until('\xb1');
    });
  },
);

// A pty has no framing, no modem lines and no chooser.
test('a simulated port', async (t) => {
  const browser = await launchBrowser();
  const fakePort = readFileSync(new URL('../links/fake-port.ts', import.meta.url), 'utf8');
  const address = `${app.address}?model=vt101&link=local`;
  const page = await openTablet(t, browser, address, { serviceWorkers: 'block' });
  t.after(() => browser.close());
  await page.evaluate(`${fakePort.replace('export ', '')}; globalThis.port = new FakePort(); 0`);
  await page.evaluate(`port.refusals = 1;
    Object.assign(port.plugs, { getPorts: async () => [port], requestPort: async () => port });
    Object.defineProperty(navigator, 'serial', { value: port.plugs }); 0`);
  const errors = (name, count = 1) => Array(count).fill({ error: `${name}Error` });
  const receive = (...items) =>
    page.evaluate((all) => globalThis.port.receive(...all), items.flat());

  await t.test('that is refused may be in use, and opens on a retry', async () => {
    await ui.tapInConnect(page, /Choose a port/);
    await ui.untilAlert(page, /the port may be in use/);
    await page.getByRole('button', { name: 'Connect again' }).click();
    await ui.untilLink(page, /on line/);
  });

  await t.test('shows every letter among its line errors', async () => {
    await receive('A', errors('Parity'), 'B', errors('BufferOverrun'), 'C', errors('Break'), 'D');
    await untilScreen(page, /^A▒B▒?C▒?D/);
  });

  await t.test('paces a paste at 300 baud, lets BREAK go ahead, and stops on Cancel', async () => {
    await ui.configure(page, { speed: 300 });
    await ui.untilLink(page, /on line: 300 /);
    await ui.paste(page, TEXT);
    const cancel = page.getByRole('button', { name: 'Cancel' });
    await cancel.waitFor();
    await page.locator('kc-keyboard [data-key=break]').tap();
    await eventually(async () =>
      assert.ok(await page.evaluate('port.signals.some((s) => s.break)')),
    );
    await cancel.click();
    await page.locator('kc-keyboard [data-key=x]').tap();
    const written = await eventually(
      async () => /^(.*)x$/.exec(await page.evaluate('port.written'))[1],
    );
    assert.ok(TEXT.startsWith(written) && written.length < TEXT.length, written);
  });

  await t.test('gives one notice for 1,000 framing errors, and still disconnects', async () => {
    await receive(errors('Framing', 1000), '\r\nend');
    await page.getByText(/Check that speed and parity match/).waitFor();
    await untilScreen(page, /end/);
    await ui.disconnect(page);
    await eventually(async () => assert.equal(await page.evaluate('port.isOpen'), false));
  });

  await t.test('brings a lost DSR to an IBM 3101’s status line', async () => {
    await openModel(page, 'ibm3101');
    await ui.tapInConnect(page, /Serial port USB/);
    await ui.untilLink(page, /Serial port · on line/);
    const status = async () => (await screenRows(page)).at(-1);
    await eventually(async () => assert.doesNotMatch(await status(), /LINE CHECK|NOT READY/));
    await page.evaluate('port.inputs = { ...port.inputs, dataSetReady: false }');
    await eventually(async () => assert.match(await status(), /LINE CHECK 2/));
  });
});
