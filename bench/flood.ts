import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { MODELS } from '../src/registry.ts';
import { counted } from '../src/tools/quantities.ts';
import { startRelay } from '../test/support/relay.ts';
import { percentile } from './figures.ts';
import { ANSI_STREAMS } from './streams.ts';
import { slowDown, untilTerminal, withTablets } from './tablet.ts';

const PRESSES = 30;
const GAP = 300;
const LIMIT = 50;
const CHUNK = 65_536;
const ETX = 0x03;

/** Once told to, sends a listing as fast as it is taken, and notes each Ctrl+C without stopping. */
async function floodingHost() {
  const { bytes } = ANSI_STREAMS.listing.make();
  const host = new EventEmitter();
  const server = createServer({ noDelay: true }, (socket) => {
    let at = 0;
    const startFlood = () => {
      while (socket.write(bytes.subarray(at, (at += CHUNK)))) at %= bytes.length - CHUNK;
      at %= bytes.length - CHUNK;
    };
    socket.on('drain', startFlood).on('error', () => {});
    socket.on('data', (sent) => sent.includes(ETX) && host.emit('interrupt', performance.now()));
    host.emit('call', startFlood);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  return Object.assign(host, { port: server.address().port });
}

const WATCH_TASKS = `void new PerformanceObserver((list) => {
  longTasks.push(...list.getEntries().map(({ duration }) => duration));
}).observe({ type: 'longtask' }, (globalThis.longTasks = []))`;

async function floodOf(open, relay, host, id) {
  const called = once(host, 'call');
  const { page, devtools } = await open(`?model=${id}&link=flood`, {
    base: (await relay.invite()).address,
  });
  const [startFlood] = await called;
  await untilTerminal(page);
  await page.locator('kc-terminal').evaluate((element) => {
    globalThis.received = 0;
    element.terminal.connection.on('received', (bytes) => (globalThis.received += bytes.length));
    element.focus();
  });
  await page.evaluate(WATCH_TASKS);
  // A task that must be seen, or the count below would prove nothing.
  await page.evaluate(
    'setTimeout(() => { for (const end = Date.now() + 80; Date.now() < end; ); })',
  );
  await page.waitForFunction(() => globalThis.longTasks.splice(0).length > 0);
  await slowDown(devtools);

  const start = performance.now();
  startFlood();
  const delays = [];
  while (delays.length < PRESSES) {
    await sleep(GAP);
    const key = { key: 'c', code: 'KeyC', modifiers: 2, windowsVirtualKeyCode: 67 };
    const heard = once(host, 'interrupt', { signal: AbortSignal.timeout(10_000) });
    const pressed = performance.now();
    const sent = ['rawKeyDown', 'keyUp'].map((type) =>
      devtools.send('Input.dispatchKeyEvent', { type, ...key }),
    );
    delays.push((await heard)[0] - pressed);
    await Promise.all(sent);
  }
  const { longTasks, received } = await page.evaluate('({ longTasks, received })');
  assert.ok(received > 0, 'the flood did not reach the terminal');
  return { longTasks, delays, rate: received / (performance.now() - start) / 1000 };
}

export default async function flood() {
  const host = await floodingHost();
  const relay = await startRelay(['--target', `flood=tcp://127.0.0.1:${host.port}`]);
  const rows = [];
  await withTablets(async (open) => {
    for (const { id } of MODELS) {
      const { longTasks, delays, rate } = await floodOf(open, relay, host, id);
      const [usual, worst] = [50, 100].map((percent) => percentile(delays, percent));
      const longest = longTasks.length > 0 ? ` (to ${Math.max(...longTasks).toFixed(0)} ms)` : '';
      rows.push({
        what: `flood, ${id}, CPU ÷ 4`,
        figure:
          `${counted(longTasks.length, 'long task')}${longest}; Ctrl+C median ${usual.toFixed(0)} ms, ` +
          `worst ${worst.toFixed(0)} ms; ${rate.toFixed(1)} MB/s`,
        goal: `none over ${LIMIT} ms`,
        met: longTasks.length === 0 && worst <= LIMIT,
      });
    }
  }).finally(relay.stop);
  return rows;
}
