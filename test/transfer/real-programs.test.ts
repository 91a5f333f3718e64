import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needs } from '../support/counterparts.ts';
import { scratchFolder } from '../support/relay-hosts.ts';
import { damaging, inbox, outgoing, runAgainst, startProgram } from './far-end.ts';

const seeded = (seed, length) =>
  createHash('shake128', { outputLength: length }).update(seed).digest();
const ALL = Buffer.concat([
  Buffer.from(Array.from({ length: 256 }, (_, n) => n)),
  Buffer.alloc(300, 0x18),
  seeded('all', 30_000),
]);
const BATCH = {
  'all.bin': ALL,
  'empty.bin': Buffer.alloc(0),
  'last.bin': Buffer.from('~#&\r\n\x1a'),
};

/** Our protocol, the program that sends, the one that receives, and whether the line has even parity. */
// prettier-ignore
const PAIRS = [
  ['xmodem-checksum', 'sx -q', 'rx -q all.bin'],
  ['xmodem', 'sx -q', 'rx -q -c all.bin'],
  ['xmodem-1k', 'sx -q -k', 'rx -q -c all.bin'],
  ['ymodem', 'sb -q -k', 'rb -q'],
  ['zmodem', 'sz -q', 'rz -q'],
  ['zmodem', 'sz -q -e -o', 'rz -q -e'],
  ['kermit', 'gkermit -q -i -P -s', 'gkermit -q -i -P -r'],
  ['kermit', 'gkermit -q -i -P -p e -e 80 -s', 'gkermit -q -i -P -p e -e 80 -r', true],
  ['kermit', 'kermit -Y -q -i -P -D 0 -s', 'kermit -Y -q -i -P -r'],
  ['kermit', 'kermit -Y -q -i -P -D 0 -p e -s', 'kermit -Y -q -i -P -p e -r', true],
];

const withEvenParity = (bytes) =>
  Buffer.from(bytes).map(
    (byte) => (byte & 0x7f) | (((byte & 0x7f).toString(2).replaceAll('0', '').length & 1) << 7),
  );
const through =
  (...changes) =>
  (pass) =>
  (bytes) =>
    pass(changes.reduce((changed, change) => change(changed), bytes));

/** What is written at one moment arrives in one piece, as it does over a network. */
function together(pass) {
  let waiting = [];
  return (bytes) => {
    if (waiting.push(bytes) > 1) return;
    setImmediate(() => (pass(Buffer.concat(waiting)), (waiting = [])));
  };
}

function assertSame(name, got, sent) {
  const padding = name.startsWith('x') ? -sent.length & 127 : 0;
  assert.ok(
    got?.equals(Buffer.concat([sent, Buffer.alloc(padding, 0x1a)])),
    `${got?.length} bytes for ${sent.length}`,
  );
}

function start(t, command, files = {}) {
  const folder = scratchFolder(t);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const program = startProgram(command, folder);
  t.after(() => program.kill());
  return { program, read: (name) => readFileSync(join(folder, name)) };
}

test(
  'transfers',
  { ...needs('sz', 'gkermit', 'kermit', 'socat'), concurrency: 12, timeout: 180_000 },
  async (t) => {
    const runs = [];
    const run = (name, work) => runs.push(t.test(name, work));
    for (const [name, sender, receiver, isSevenBit = false] of PAIRS) {
      const parity = isSevenBit ? [withEvenParity] : [];
      const places = [...seeded(sender, 4)].map((byte, turn) => 2000 + turn * 6000 + byte * 16);
      const single = name.startsWith('x');
      const cases = [
        ['a clean line', single ? { 'all.bin': ALL } : BATCH, []],
        ['a damaged line', { 'all.bin': ALL }, places],
        ...(single ? [['an empty file', { 'all.bin': Buffer.alloc(0) }, []]] : []),
      ];
      for (const [what, files, damage] of cases) {
        const check = (result, read) => {
          assert.equal(result.failure, undefined);
          if (damage.length > 0) assert.ok(result.retries > 0);
          for (const [file, bytes] of Object.entries(files)) assertSame(name, read(file), bytes);
        };
        run(`${name} from ${sender}, ${what}`, async (t) => {
          const { program } = start(t, `${sender} ${Object.keys(files).join(' ')}`, files);
          const ours = inbox();
          const line = {
            isSevenBit,
            out: through(...parity),
            back: through(damaging(damage), ...parity),
          };
          check(
            await runAgainst(program, name, { open: ours.open }, line),
            (file) => ours.files[file],
          );
        });
        run(`${name} to ${receiver}, ${what}`, async (t) => {
          const { program, read } = start(t, receiver);
          const job = {
            files: Object.entries(files).map(([file, bytes]) => outgoing(file, bytes)),
          };
          const line = {
            isSevenBit,
            out: through(damaging(damage), ...parity),
            back: through(...parity),
          };
          check(await runAgainst(program, name, job, line), read);
        });
      }
    }

    run('ZMODEM resumes a part, both ways', async (t) => {
      const part = ALL.subarray(0, 20_480);
      const ours = inbox({ 'all.bin': part });
      const received = await runAgainst(start(t, 'sz -q all.bin', BATCH).program, 'zmodem', {
        open: ours.open,
      });
      const theirs = start(t, 'rz -q -r', { 'all.bin': part });
      const sent = await runAgainst(theirs.program, 'zmodem', {
        files: [outgoing('all.bin', ALL)],
      });
      assert.deepEqual([received.moved, sent.moved], Array(2).fill(ALL.length - part.length));
      for (const bytes of [ours.files['all.bin'], theirs.read('all.bin')])
        assertSame('zmodem', bytes, ALL);
    });

    for (const check of [1, 2]) {
      run(`Kermit takes text with block check ${check}`, async (t) => {
        const text = Buffer.from('one\ntwo\n'.repeat(200));
        const init = `set delay 0\nset block-check ${check}\nset file names literal\nsend /text notes\nexit\n`;
        const ours = inbox();
        await runAgainst(start(t, 'kermit init -Y -q', { init, notes: text }).program, 'kermit', {
          open: ours.open,
        });
        assert.deepEqual(ours.files.notes, text);
      });
    }

    run('Kermit sends text', async (t) => {
      const { program, read } = start(t, 'gkermit -q -P -r');
      await runAgainst(program, 'kermit-text', {
        files: [outgoing('notes', Buffer.from('one\r\ntwo\n'))],
      });
      assert.equal(String(read('notes')), 'one\ntwo\n');
    });

    for (const [name, sender] of [PAIRS[3], PAIRS[4], PAIRS[6]]) {
      run(`Cancel ends ${sender}`, async (t) => {
        const { program } = start(t, `${sender} big`, { big: seeded('big', 3e6) });
        const onStep = (transfer) =>
          transfer.channel.progress.moved > 5000 &&
          !transfer.failure &&
          transfer.abort('cancelled');
        const { failure, status, moved } = await runAgainst(
          program,
          name,
          { open: inbox().open },
          { onStep, out: together },
        );
        assert.deepEqual([failure, status > 0, moved < 3e6], ['cancelled', true, true]);
      });
    }
    await Promise.all(runs);
  },
);
