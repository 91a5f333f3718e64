// The built element beside @xterm/xterm, both at 80 by 24 in one Chromium.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../scripts/run.js';
import { launchBrowser, TABLET } from '../test/support/browser.ts';
import { serveApp } from '../test/support/page.ts';
import { percentile } from './figures.ts';
import { ANSI_STREAMS } from './streams.ts';

const RUNS = 3;
const SCROLL_MS = 3000;
const FLOOD_BYTES = 3_000_000;

/** Each page defines `write`, and `shows`, which says whether a text is on its screen. */
const PAGES = {
  ours: `<keyclick-terminal keyboard="hidden" settings='{"preset":"unix"}' style="width:920px;height:640px"></keyclick-terminal>
    <script type="module">
      import './element/keyclick-terminal.js';
      const element = document.querySelector('keyclick-terminal');
      const writer = element.writable.getWriter();
      const inside = (root, selector) => root?.shadowRoot?.querySelector(selector);
      globalThis.write = (bytes) => writer.write(bytes);
      globalThis.shows = (text) => inside(inside(inside(element, 'kc-terminal'), 'kc-screen'), '[role=log]')?.textContent.includes(text);
    </script>`,
  xterm: `<link rel="stylesheet" href="xterm.css"><div></div>
    <script type="module">
      import { Terminal } from './xterm.mjs';
      const terminal = new Terminal({ cols: 80, rows: 24, fontSize: 18, scrollback: 0 });
      terminal.open(document.querySelector('div'));
      globalThis.write = (bytes) => new Promise((resolve) => terminal.write(bytes, resolve));
      globalThis.shows = (text) => document.querySelector('.xterm-rows').textContent.includes(text);
    </script>`,
};
const FIRST_TEXT = `<script type="module">
  globalThis.untilShown = async (text) => {
    write(new TextEncoder().encode(text));
    while (!shows(text)) await new Promise(requestAnimationFrame);
    return performance.now();
  };
  globalThis.firstText = untilShown('FIRST');
</script>`;

function writeSite() {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-bench-'));
  cpSync(join(ROOT, 'dist/element'), join(folder, 'element'), { recursive: true });
  for (const file of ['lib/xterm.mjs', 'css/xterm.css']) {
    cpSync(join(ROOT, 'node_modules/@xterm/xterm', file), join(folder, file.slice(4)));
  }
  for (const [name, body] of Object.entries(PAGES))
    writeFileSync(join(folder, `${name}.html`), `<!doctype html>${body}${FIRST_TEXT}`);
  writeFileSync(join(folder, 'index.html'), '<!doctype html>');
  writeFileSync(
    join(folder, 'listing.bin'),
    ANSI_STREAMS.listing.make().bytes.subarray(0, FLOOD_BYTES),
  );
  return folder;
}

/** In the page: 960 bytes a second, in pieces as a serial port gives them. */
async function scroll(ms) {
  const start = performance.now();
  await globalThis.write(globalThis.listing.subarray(0, 2000));
  for (let at = 2000; performance.now() - start < ms;) {
    await new Promise((resolve) => setTimeout(resolve, 16));
    globalThis.write(
      globalThis.listing.subarray(at, (at = 2000 + Math.floor((performance.now() - start) * 0.96))),
    );
  }
}

async function flood() {
  const { listing, write, untilShown } = globalThis;
  const start = performance.now();
  for (let at = 0; at < listing.length; at += 65_536)
    await write(listing.subarray(at, at + 65_536));
  await write(Uint8Array.of(13, 10));
  return listing.length / ((await untilShown('LAST')) - start) / 1000;
}

async function measure(browser, address, name) {
  const processes = await browser.newBrowserCDPSession();
  const cpuTime = async () =>
    (await processes.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime,
      0,
    );
  const page = await browser.newPage(TABLET);
  await page.goto(address);
  await sleep(1500);
  const devtools = await page.context().newCDPSession(page);
  const throttle = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate });
  await throttle(4);
  await page.goto(`${address}${name}.html`);
  const start = await page.evaluate('firstText');
  await throttle(1);
  await page.evaluate(
    async () =>
      void (globalThis.listing = new Uint8Array(await (await fetch('listing.bin')).arrayBuffer())),
  );
  const before = await cpuTime();
  await page.evaluate(scroll, SCROLL_MS);
  const cpu = (await cpuTime()) - before;
  await throttle(4);
  const rate = await page.evaluate(flood);
  await page.close();
  return { start, cpu, rate };
}

export default async function drawing() {
  const folder = writeSite();
  const [site, browser] = await Promise.all([serveApp(folder), launchBrowser()]);
  const runs = { ours: [], xterm: [] };
  try {
    for (let run = 0; run < RUNS; run++) {
      for (const name of Object.keys(runs))
        runs[name].push(await measure(browser, site.address, name));
    }
  } finally {
    await Promise.all([browser.close(), site.stop()]);
    rmSync(folder, { recursive: true });
  }
  const row = (what, kind, digits, unit, goal, isMet) => {
    const [ours, theirs] = Object.values(runs).map((list) =>
      percentile(
        list.map((run) => run[kind]),
        50,
      ),
    );
    return {
      what,
      figure: `${ours.toFixed(digits)} against ${theirs.toFixed(digits)} ${unit}`,
      goal,
      met: isMet(ours / theirs),
    };
  };
  return [
    row(
      'element against xterm.js: CPU time for 3 s at 9600 bps',
      'cpu',
      2,
      's',
      'half',
      (share) => share <= 0.5,
    ),
    row(
      'element against xterm.js: first text, CPU ÷ 4',
      'start',
      0,
      'ms',
      'no slower',
      (share) => share <= 1,
    ),
    row(
      'element against xterm.js: flood, CPU ÷ 4',
      'rate',
      1,
      'MB/s',
      'twice',
      (share) => share >= 2,
    ),
  ];
}
