import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { startFirefox, startWebKit } from '../support/other-browsers.ts';
import { serveApp } from '../support/page.ts';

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

test('Firefox starts, types, and reloads offline', needs('firefox-esr'), async (t) =>
  startTypeReloadOffline(t, await startFirefox(t)),
);
