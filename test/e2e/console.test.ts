import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../support/browser.ts';
import { disconnect, openConnect, tapInConnect, untilLink } from '../support/connect-panel.ts';
import { findProgram, needs } from '../support/counterparts.ts';
import { openPanel, openTablet, touchKeyboard, untilScreen } from '../support/page.ts';
import { tcpHost } from '../support/relay-hosts.ts';
import { IS_IN_NAMESPACE, needsNamespace, runInNamespace } from '../support/relay-namespace.ts';
import { startRelay } from '../support/relay.ts';
import { startSimh } from '../support/simh.ts';

async function twoTablets(t, args) {
  const [relay, browser] = await Promise.all([startRelay(args), launchBrowser()]);
  t.after(() => Promise.all([relay.stop(), browser.close()]));
  const open = async (link) =>
    openTablet(
      t,
      browser,
      (await relay.invite()).address.replace('#', `?model=vt101&link=${link}#`),
    );
  return { relay, open };
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function shareSimh(t) {
  execFileSync(findProgram('ip'), ['link', 'set', 'lo', 'up']);
  const { open } = await twoTablets(t, [
    '--target',
    `pdp11=telnet://127.0.0.1:${await startSimh(t)}?shared=true`,
  ]);
  let typed = '';
  const type = async (page, text) => {
    const keys = await touchKeyboard(page, 'vt101');
    // The console holds one character.
    for (const key of text) {
      await keys.type(key);
      await untilScreen(page, new RegExp(`^${(typed += key)}$`, 'm'));
    }
  };
  const first = await open('pdp11');
  await untilScreen(first, /PDP-11 simulator/);
  await type(first, 'one');
  const second = await open('pdp11');
  await untilScreen(second, /^one$/m);
  await (await touchKeyboard(second, 'vt101')).type('x');
  await button(second, 'Take the keyboard').tap();
  await second.getByText('You have the keyboard').waitFor();
  await first.getByText('has taken the keyboard').waitFor();
  await type(second, 'two');
  await untilScreen(first, /^onetwo$/m);
  for (const page of [first, second]) await disconnect(page);
  await tapInConnect(first, 'Connect again');
  await button(first, 'Close').tap();
  await first.getByText('You have the keyboard').waitFor();
  await type(first, 'again');
}

// SIMH cannot listen on loopback alone, so its test runs where there is no other network.
if (IS_IN_NAMESPACE) {
  test('SIMH', shareSimh);
} else {
  test(
    'a SIMH guest runs on while the keyboard passes and every device leaves',
    { ...needs('pdp11', 'ip'), ...needsNamespace('net') },
    () => runInNamespace('net', fileURLToPath(import.meta.url)),
  );

  test('a host is added on one tablet, continued on another, and left as an exhibit', async (t) => {
    const host = await tcpHost(t);
    const { open } = await twoTablets(t, ['--allow', `127.0.0.1:${host.port}`]);
    const first = await open('local');
    const panel = await openConnect(first);
    await panel.getByText('Add a host').tap();
    const form = panel.locator('kc-relay-device form');
    for (const [name, value] of Object.entries({
      name: 'vax',
      host: '127.0.0.1',
      port: `${host.port}`,
    }))
      await form.locator(`[name=${name}]`).fill(value);
    await form.locator('[name=kind]').selectOption('tcp');
    await button(first, 'Add').tap();
    await tapInConnect(first, /^vax/);
    const far = await host.call();
    far.send('before ');
    await untilScreen(first, /before/);

    const second = await open('local');
    await tapInConnect(second, 'Continue here');
    await untilLink(first, /closed/);
    far.send('after');
    await untilScreen(second, /before after/);
    assert.equal(host.calls.length, 1);

    await openPanel(second, 'exhibit');
    await second.getByLabel('Caption').fill('A <b>VT101</b>');
    await second.getByLabel('idle seconds').fill('2');
    await second.getByLabel('PIN').fill('1981');
    await button(second, 'Lock').tap();
    await second.getByText('A <b>VT101</b>').waitFor();
    await second.goto(`${second.url().split('?')[0]}?model=ibm3101&link=local`);
    await second.getByText('A <b>VT101</b>').waitFor();
    assert.equal(await second.locator('[data-panel]').count(), 0);
    await untilScreen(second, /^\s*$/);
    far.stream.end();
    await host.call(1);
    for (const pin of ['1980', '1981']) {
      await button(second, 'Unlock').tap();
      await second.getByLabel('PIN').fill(pin);
      await second.getByRole('dialog').getByRole('button', { name: 'Unlock' }).tap();
      if (pin === '1980') await second.getByText('That is not the PIN.').waitFor();
    }
    await second.locator('[data-panel=menu]').waitFor();
  });
}
