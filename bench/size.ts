import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { MODELS } from '../src/registry.ts';
import { APP_FOLDER, touchKeyboard, untilScreen } from '../test/support/page.ts';
import { untilTerminal, withTablets } from './tablet.ts';

const gzipped = (url) =>
  gzipSync(readFileSync(join(APP_FOLDER, url.includes('/assets/') ? 'assets' : '', basename(url))))
    .length;

/** Every script that the page asks for until `use` is done, whether it waits for it or not. */
async function kilobytesFor(open, query, use) {
  const scripts = new Set();
  const note = (request) => request.url().endsWith('.js') && scripts.add(request.url());
  const { page } = await open(query, { before: (page) => page.on('request', note) });
  await use(page);
  return [...scripts].reduce((total, url) => total + gzipped(url), 0) / 1000;
}

const rowFor = (what, size) => ({ what, figure: `${size.toFixed(1)} kB gzipped` });

export default () =>
  withTablets(async (open) => {
    const [rows, viaFirstScreen] = [[], []];
    for (const { id } of MODELS) {
      const local = await kilobytesFor(open, `?model=${id}&link=local`, async (page) => {
        await untilTerminal(page);
        await (await touchKeyboard(page, id)).type('zq');
        await untilScreen(page, /zq/i);
      });
      const chosen = await kilobytesFor(open, '', async (page) => {
        await page.locator(`[data-model=${id}]`).click();
        await untilTerminal(page);
        const element = await page.locator('kc-terminal').elementHandle();
        await page.waitForFunction(
          (it) => it.terminal.connection.status?.state === 'online',
          element,
        );
      });
      rows.push(rowFor(`script, ${id} in local mode`, local));
      viaFirstScreen.push(rowFor(`script, first screen, ${id} and its practice host`, chosen));
    }
    return [...rows, ...viaFirstScreen];
  });
