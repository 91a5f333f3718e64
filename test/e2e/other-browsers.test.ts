import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { startFirefox, startWebKit } from '../support/other-browsers.ts';
import { serveApp } from '../support/page.ts';
import { tcpHost } from '../support/relay-hosts.ts';
import { startRelay } from '../support/relay.ts';

/** An expression for an element, by a selector for each shadow root on the way to it. */
const inTerminal = (...selectors) =>
  ['kc-app', 'kc-session-view', 'kc-terminal', ...selectors].reduce(
    (root, selector, index) =>
      `${root}${index > 0 ? '.shadowRoot' : ''}.querySelector('${selector}')`,
    'document',
  );

async function startTypeReloadOffline(t, { go, run, click, press }) {
  const app = await serveApp();
  t.after(app.stop);
  const typeAndSee = async (model) => {
    await go(`${app.address}?model=${model}&link=local`);
    const key = `${inTerminal('kc-keyboard', '[data-key=o]')}.getBoundingClientRect().toJSON()`;
    const { x, y, width, height } = await eventually(() => run(key));
    await click(Math.round(x + width / 2), Math.round(y + height / 2));
    await press('k');
    const rows = `Array.from(${inTerminal('kc-screen', '.text')}.children, (row) => row.textContent)`;
    // On a slow machine a key may be down for long enough to repeat.
    await eventually(async () => assert.match((await run(rows)).join('\n'), /^(o+k+)+$/m));
    const pixels = `${inTerminal('kc-screen', 'canvas')}.getContext('2d').getImageData(0, 0, 12, 30).data`;
    assert.ok((await run(`Math.max(...${pixels}.filter((_, i) => i % 4 === 1))`)) > 100);
  };

  await typeAndSee('vt101');
  await eventually(async () =>
    assert.equal(await run('navigator.serviceWorker.controller?.state'), 'activated'),
  );
  await app.stop();
  await typeAndSee('vt101');
  await typeAndSee('ibm3101');
}

test('WebKit starts, types, and reloads offline', needs('WebKitWebDriver', 'xvfb-run'), async (t) =>
  startTypeReloadOffline(t, await startWebKit(t)),
);

/** An expression for the first element, in any shadow root, that has this selector and text. */
const find = (selector, text = '') =>
  `(function all(root) { return [...root.querySelectorAll('*')].flatMap((it) => [it, ...(it.shadowRoot ? all(it.shadowRoot) : [])]); })(document)
    .find((it) => it.matches('${selector}') && it.textContent.includes('${text}'))`;

test(
  'WebKit connects, makes a setup and syncs',
  needs('WebKitWebDriver', 'xvfb-run'),
  async (t) => {
    const [host, { go, run }] = [await tcpHost(t), await startWebKit(t)];
    const relay = await startRelay(['--target', `vax=tcp://${host.address}`]);
    t.after(relay.stop);
    const tap = (selector, text) => eventually(() => run(`${find(selector, text)}.click()`));
    const shows = (selector, text) => eventually(() => run(`${find(selector, text)}.tagName`));
    const fill = (selector, value) =>
      eventually(() => run(`void (${find(selector)}.value = '${value}')`));
    await go(`${relay.base}?model=vt101&link=local`);
    await tap('[data-panel=connect]');
    await fill('[name=code]', relay.code);
    await tap('button.primary', 'Pair');
    await tap('.choice', 'vax');
    (await host.call()).send('hello');
    await shows('[role=log]', 'hello');

    await tap('[data-panel=menu]');
    await tap('[data-panel=setups]');
    await shows('[name=preset] option', 'Unix');
    await fill('[name=name]', 'Attic');
    await tap('button.primary', 'Create');
    await shows('[data-setup]', 'Attic');

    await tap('[data-panel=menu]');
    await tap('[data-panel=sync]');
    await tap('button', 'Start a group');
    await eventually(() => assert.equal(readdirSync(join(relay.data, 'sync')).length, 1));
    await shows('button', 'Leave the group');
  },
);

test('Firefox starts, types, and reloads offline', needs('firefox-esr'), async (t) =>
  startTypeReloadOffline(t, await startFirefox(t)),
);
