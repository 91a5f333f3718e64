import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../scripts/run.js';
import { BARE_LOOP, PEERS } from './engines.ts';
import { percentile } from './figures.ts';
import { ANSI_STREAMS, IBM_STREAMS, streamsOf } from './streams.ts';

const TIMER = fileURLToPath(new URL('time-engine.ts', import.meta.url));
const XTERM = '@xterm/headless';
const WARM_UPS = 2;
const PASSES = 9;

/** The share of another checkout's rate that this one must reach. */
const LEAST_SHARE = 0.9;
/** The same code is compiled a little differently in each process, so a comparison uses several. */
const ROUNDS = 5;

/**
 * For each engine in order, the median rate, each pass's rate and the last screen of each stream. The engines take
 * turns, so that any other load on the machine slows them all alike.
 */
export async function timeEngines(engines) {
  const names = engines.map(({ name }) => name);
  const children = engines.map(({ name, checkout = ROOT }) =>
    fork(TIMER, [name, checkout], { execArgv: ['--import=tsx'] }),
  );
  const timed = engines.map(() => ({}));
  for (const child of children) child.on('exit', (status) => assert.equal(status, 0));
  for (const kind of Object.keys(ANSI_STREAMS)) {
    const rates = names.map(() => []);
    for (let pass = -WARM_UPS; pass < PASSES; pass++) {
      for (const [index, name] of names.entries()) {
        if (!streamsOf(name)[kind]) continue;
        children[index].send(kind);
        const [{ rate, rows, missing }] = await once(children[index], 'message');
        if (name !== BARE_LOOP) assert.deepEqual(missing, [], `${name} lost some of the ${kind}`);
        if (pass >= 0) rates[index].push(rate);
        timed[index][kind] = { rate: percentile(rates[index], 50), passes: rates[index], rows };
      }
    }
  }
  for (const child of children) child.disconnect();
  return timed;
}

const each = (results, describe) => Object.keys(results).map(describe).join(' / ');
const rates = (results) => `${each(results, (kind) => results[kind].rate.toFixed(0))} MB/s`;
const ratios = (ours, theirs) =>
  each(ours, (kind) => `${(ours[kind].rate / theirs[kind].rate).toFixed(2)}×`);
const reaches = (ours, factor, theirs) =>
  Object.keys(ours).every((kind) => ours[kind].rate >= factor * theirs[kind].rate);

/** Each pass is set against the other's next to it, since a machine's speed changes within seconds. */
function medianShare(rounds, kind) {
  const shares = rounds.flatMap(([ours, theirs]) =>
    ours[kind].passes.map((rate, pass) => rate / theirs[kind].passes[pass]),
  );
  return percentile(shares, 50);
}

async function compareWith(checkout) {
  const rows = [];
  for (const name of ['vt101', 'qvt103', ...Object.keys(IBM_STREAMS)]) {
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await timeEngines([{ name }, { name, checkout }]));
    const kinds = Object.keys(rounds[0][0]);
    const shares = kinds.map((kind) => medianShare(rounds, kind));
    rows.push({
      what: `${name}: ${kinds.join(' / ')}`,
      figure: shares.map((share) => `${share.toFixed(2)}×`).join(' / '),
      goal: `${LEAST_SHARE}× the other checkout`,
      met: shares.every((share) => share >= LEAST_SHARE),
    });
  }
  return rows;
}

export default async function throughput({ against }) {
  if (against) return compareWith(against);
  const peers = Object.keys(PEERS);
  const names = ['vt101', 'qvt103', ...peers, BARE_LOOP, ...Object.keys(IBM_STREAMS)];
  const inOrder = await timeEngines(names.map((name) => ({ name })));
  const timed = Object.fromEntries(names.map((name, index) => [name, inOrder[index]]));
  for (const name of ['qvt103', ...peers]) {
    for (const kind of Object.keys(ANSI_STREAMS)) {
      assert.deepEqual(timed[name][kind].rows, timed.vt101[kind].rows, `${name}'s ${kind} differs`);
    }
  }

  return names.map((name) => {
    const results = timed[name];
    const row = { what: `${name}: ${each(results, String)}`, figure: rates(results) };
    if (name in IBM_STREAMS) {
      const figure = `${row.figure}; ${ratios(results, timed.vt101)} vt101`;
      return { ...row, figure, goal: '0.5× vt101', met: reaches(results, 0.5, timed.vt101) };
    }
    if (name in PEERS || name === BARE_LOOP) return row;
    return {
      ...row,
      figure: `${row.figure}; ${ratios(results, timed[XTERM])} xterm`,
      goal: '2× xterm, ahead of the others',
      met: peers.every((peer) => reaches(results, peer === XTERM ? 2 : 1, timed[peer])),
    };
  });
}
