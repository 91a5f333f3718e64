import { join } from 'node:path';
import { launchBrowser, TABLET } from '../test/support/browser.ts';
import { APP_FOLDER, serveApp, untilOfflineReady } from '../test/support/page.ts';
import { percentile } from './figures.ts';
import { slowDown } from './tablet.ts';

const LOADS = 7;
const LATENCY_MS = 50;

/** In the page: resolves `startUpTime` in the first frame that has both a key and a screen row. */
const WATCH_START_UP = `globalThis.startUpTime = new Promise((resolve) => {
  const has = (root, selector) =>
    root.querySelector(selector) ||
    [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && has(shadowRoot, selector));
  const look = () =>
    has(document, '[data-key]') && has(document, '[role=log] div')
      ? resolve(performance.now())
      : requestAnimationFrame(look);
  look();
})`;

async function timeLoads(browser, address) {
  const context = await browser.newContext(TABLET);
  await context.addInitScript(WATCH_START_UP);
  const page = await context.newPage();
  const load = async () => {
    await page.goto(`${address}?model=vt101&link=local`);
    return page.evaluate('startUpTime');
  };
  const devtools = await context.newCDPSession(page);
  const setLatency = (latency) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
  await devtools.send('Network.enable');
  await setLatency(LATENCY_MS);
  const firstVisit = await load();
  await setLatency(0);
  await untilOfflineReady(page);
  const installed = await load();
  await slowDown(devtools);
  const slowed = await load();
  await context.close();
  return { firstVisit, installed, slowed };
}

export default async function startUp({ against }) {
  const folders = against ? [APP_FOLDER, join(against, 'dist/app')] : [APP_FOLDER];
  const [browser, ...apps] = await Promise.all([
    launchBrowser(),
    ...folders.map((folder) => serveApp(folder)),
  ]);
  const times = apps.map(() => []);
  try {
    for (let load = 0; load < LOADS; load++) {
      for (const [index, { address }] of apps.entries()) {
        times[index].push(await timeLoads(browser, address));
      }
    }
  } finally {
    await Promise.all([browser.close(), ...apps.map((app) => app.stop())]);
  }
  const medians = (kind) =>
    times
      .map((loads) => loads.map((load) => load[kind]))
      .map((values) => `${percentile(values, 50).toFixed(0)} ms`)
      .join(' against ');
  return [
    { what: `start-up, first visit, ${LATENCY_MS} ms latency`, figure: medians('firstVisit') },
    { what: 'start-up, installed', figure: medians('installed') },
    { what: 'start-up, installed, CPU ÷ 4', figure: medians('slowed') },
  ];
}
