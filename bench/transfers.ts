// Our ZMODEM and Kermit against lrzsz and C-Kermit, and those against themselves, on one paced line.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inbox, outgoing, runAgainst, startProgram } from '../test/transfer/far-end.ts';

const BYTE_MS = 10_000 / 115_200;
const FILE = randomBytes(120_000);
const PAIRS = [
  ['zmodem', 'sz -q all.bin', 'rz -q'],
  ['kermit', 'kermit -Y -q -i -P -D 0 -s all.bin', 'kermit -Y -q -i -P -r'],
];

/** One direction of a line. `clock` gets the times of the first and last byte on either. */
const paced = (clock) => (pass) => {
  let [freeAt, queue] = [0, Promise.resolve()];
  return (bytes) => {
    clock.first ??= performance.now();
    for (let at = 0; at < bytes.length; at += 64) {
      const piece = bytes.slice(at, at + 64);
      const due = (freeAt = Math.max(freeAt, performance.now()) + piece.length * BYTE_MS);
      queue = queue.then(async () => {
        if (due > performance.now())
          await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
        clock.last = performance.now();
        pass(piece);
      });
    }
  };
};

async function rateOf(work) {
  const [from, to] = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'keyclick-bench-')));
  const clock = {};
  writeFileSync(join(from, 'all.bin'), FILE);
  const line = { out: paced(clock), back: paced(clock), isSerial: true, byteTime: BYTE_MS };
  assert.ok(FILE.equals((await work(from, to, line)) ?? readFileSync(join(to, 'all.bin'))));
  for (const folder of [from, to]) rmSync(folder, { recursive: true });
  return (1000 * FILE.length) / (clock.last - clock.first);
}

async function compare([name, sender, receiver]) {
  const [theirs, ...ours] = await Promise.all([
    rateOf(async (from, to, line) => {
      const [one, other] = [startProgram(sender, from), startProgram(receiver, to)];
      one.stdout.on(
        'data',
        line.out((bytes) => other.stdin.write(bytes)),
      );
      other.stdout.on(
        'data',
        line.back((bytes) => one.stdin.write(bytes)),
      );
      await Promise.all([once(one, 'close'), once(other, 'close')]);
    }),
    rateOf(
      async (_from, to, line) =>
        void (await runAgainst(
          startProgram(receiver, to),
          name,
          { files: [outgoing('all.bin', FILE)] },
          line,
        )),
    ),
    rateOf(async (from, _to, line) => {
      const { open, files } = inbox();
      await runAgainst(startProgram(sender, from), name, { open }, line);
      return files['all.bin'];
    }),
  ]);
  return {
    what: `${name} at 115,200 bps: sending / receiving`,
    figure: `${ours.map((rate) => `${(rate / theirs).toFixed(2)}×`).join(' / ')} of ${theirs.toFixed(0)} bytes/s`,
    goal: '0.9× the real programs',
    met: ours.every((rate) => rate >= 0.9 * theirs),
  };
}

export default () => Promise.all(PAIRS.map(compare));
