import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KEYCLICK } from '../test/support/relay.ts';
import { percentile } from './figures.ts';
import { ANSI_STREAMS } from './streams.ts';
import { timeEngines } from './throughput.ts';

const RUNS = 5;
/** Makes the command report its own use of the machine as it ends. */
const REPORT = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

function replayOnce(file, shows, flags) {
  const args = [
    '--import',
    REPORT,
    KEYCLICK,
    'replay',
    '--model=vt101',
    '--set=preset=unix',
    ...flags,
    file,
  ];
  // Through a shell's fork, or the child would inherit this process's peak memory as its own.
  const { stdout, stderr } = spawnSync('sh', ['-c', '"$@"; true', 'sh', process.execPath, ...args]);
  assert.ok(String(stdout).includes(shows[0]), `replay lost the end of the listing: ${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  return { time: userCPUTime + systemCPUTime, memory: (maxRSS * 1024) / 1e6 };
}

/** The medians for a listing of this length. */
function replayOf(folder, { bytes, shows }, length, flags = []) {
  const file = join(folder, 'listing');
  writeFileSync(file, bytes.subarray(0, length % bytes.length));
  for (let copies = Math.floor(length / bytes.length); copies > 0; copies--)
    appendFileSync(file, bytes);
  const runs = Array.from({ length: RUNS }, () => replayOnce(file, shows, flags));
  const median = (name) =>
    percentile(
      runs.map((run) => run[name]),
      50,
    );
  return { time: median('time'), memory: median('memory') };
}

export default async function replay() {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-bench-'));
  try {
    const listing = ANSI_STREAMS.listing.make();
    const [small, large] = [20e6, 200e6].map((length) => replayOf(folder, listing, length));
    const rate = 180e6 / (large.time - small.time);
    const [headless] = await timeEngines([{ name: 'vt101' }]);
    const share = rate / headless.listing.rate;
    const [shorter, longer] = [20e6, 200e6].map((length) =>
      replayOf(folder, listing, length, ['--modern']),
    );
    const adapted = 180e6 / (longer.time - shorter.time) / rate;
    return [
      {
        what: 'replay: vt101 listing through the modern-host adapter',
        figure: `${adapted.toFixed(2)}×`,
        goal: '0.8×',
        met: adapted >= 0.8,
      },
      {
        what: 'replay: vt101 listing from a file',
        figure: `${rate.toFixed(0)} MB/s; ${share.toFixed(2)}× headless`,
        goal: 'the same rate (0.85×)',
        met: share >= 0.85,
      },
      {
        what: 'replay: peak memory for 20 / 200 MB',
        figure: `${small.memory.toFixed(0)} / ${large.memory.toFixed(0)} MB`,
        goal: 'no growth (5 MB)',
        met: large.memory - small.memory < 5,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
