// One shared console that floods, with 200 watchers, of which one never reads.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { pairedRelay, tcpHost } from '../test/support/relay-hosts.ts';
import { connect, TERMINAL } from '../test/support/relay-link.ts';
import type { Row } from './figures.ts';

const WATCHERS = 200;
const SECONDS = 10;
const LINES_A_SECOND = 1000;
const MAX_GROWTH_MB = 30;
const MAX_LAG_MS = 2000;

export default async function measure(): Promise<Row[]> {
  const endings = [];
  const t = { after: (ending) => endings.push(ending) };
  const host = await tcpHost(t);
  const relay = await pairedRelay(t, { host: `tcp://${host.address}?shared=true` }, [
    '--limit',
    'connectionsPerDevice=256',
  ]);
  const far = await host.call();
  const megabytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', `${relay.pid}`])) / 1024;
  const apps = [];
  for (let n = 0; n <= WATCHERS; n++) {
    const app = { hasEnd: false };
    const show = (_picture, lines) => (app.hasEnd ||= lines.includes('END'));
    const sharing = { changed() {}, adopt() {}, state: () => '', show };
    Object.assign(
      app,
      connect(t, relay, 'host', { sharing, data() {}, terminal: { ...TERMINAL, model: 'vt101' } }),
    );
    await app.reaches('online');
    apps.push(app);
  }
  const [, stalled, ...watching] = apps;
  stalled.link.socket.socket.pause();
  const flood = async () => {
    for (let tick = 0; tick < SECONDS * 10; tick++, await sleep(100))
      far.send(`${String(tick).padEnd(78, '.')}\r\n`.repeat(LINES_A_SECOND / 10));
    return megabytes();
  };
  const [first, second] = [await flood(), await flood()];
  const sentAt = performance.now();
  far.send(`END${'\r\n'.repeat(25)}`);
  while (watching.some(({ hasEnd }) => !hasEnd) && performance.now() - sentAt < 5 * MAX_LAG_MS)
    await sleep(10);
  const lag = performance.now() - sentAt;
  for (const ending of endings.reverse()) await ending();
  return [
    {
      what: `Console, ${WATCHERS} watchers: relay's memory after ${SECONDS} and ${2 * SECONDS} s`,
      figure: `${first.toFixed(0)} and ${second.toFixed(0)} MB`,
      goal: `grows under ${MAX_GROWTH_MB} MB`,
      met: second - first < MAX_GROWTH_MB,
    },
    {
      what: 'The same: until each has the last line',
      figure: `${lag.toFixed(0)} ms`,
      goal: `under ${MAX_LAG_MS} ms`,
      met: lag < MAX_LAG_MS,
    },
  ];
}
