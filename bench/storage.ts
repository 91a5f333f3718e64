import { setTimeout as sleep } from 'node:timers/promises';
import { MODELS } from '../src/registry.ts';
import { launchBrowser, TABLET } from '../test/support/browser.ts';
import { serveApp } from '../test/support/page.ts';

const LINES = 3;
/** Longer than the delay before a save. */
const SAVE_TIME = 800;

/** Adds up the JSON of all that the page puts in any database. */
const COUNT_WRITES = `{
  const { put } = IDBObjectStore.prototype;
  globalThis.written = 0;
  IDBObjectStore.prototype.put = function (value, key) {
    written += new Blob([JSON.stringify([key, value])]).size;
    return put.call(this, value, key);
  };
}`;

async function measure(page) {
  const print = (text) =>
    page.locator('kc-terminal').evaluate(({ terminal }, given) => {
      terminal.receive(new TextEncoder().encode(given), true);
    }, text);
  const takeWritten = () => page.evaluate('[written, (written = 0)][0]');
  await page.locator('kc-terminal').evaluate(({ terminal }) => {
    terminal.configure(terminal.model.presets.unix.settings);
    terminal.connection.attach({
      wire: 'network',
      open(events) {
        events.status({ state: 'online' });
      },
      write() {},
      close() {},
    });
  });
  await sleep(SAVE_TIME);
  await print(`${'A line of a long listing. '.padEnd(70, 'x')}\r\n`.repeat(11_000));
  await sleep(2 * SAVE_TIME);
  await takeWritten();
  await sleep(2 * SAVE_TIME);
  const idle = await takeWritten();
  for (let line = 0; line < LINES; line++) await print('one more\r\n').then(() => sleep(SAVE_TIME));
  return { idle, perLine: (await takeWritten()) / LINES };
}

export default async function storage() {
  const [app, browser] = await Promise.all([serveApp(), launchBrowser()]);
  const results = [];
  try {
    for (const { id } of MODELS) {
      const context = await browser.newContext({ ...TABLET, serviceWorkers: 'block' });
      await context.addInitScript(COUNT_WRITES);
      const page = await context.newPage();
      await page.goto(`${app.address}?model=${id}&link=local`);
      results.push(await measure(page));
      await context.close();
    }
  } finally {
    await Promise.all([browser.close(), app.stop()]);
  }
  const [perLine, idle] = ['perLine', 'idle'].map((key) =>
    Math.max(...results.map((it) => it[key])),
  );
  return [
    {
      what: 'stored with a full history, most of any model',
      figure: `${(perLine / 1000).toFixed(1)} kB for a short line, ${idle} bytes when idle`,
      goal: '10 kB, and 0',
      met: perLine > 0 && perLine <= 10_000 && idle === 0,
    },
  ];
}
