// Our sender and receiver on a line that damages both directions, and receivers on any bytes, in virtual time.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { safeName } from '../../src/transfer/files.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { createTransfer, damaging, inbox, outgoing } from './far-end.ts';

const NAMES = ['xmodem-1k', 'ymodem', 'zmodem', 'kermit'];

/** Runs transfers until all are over, and gives the time that it took. */
function runAll(transfers, queues) {
  let now = 0;
  while (transfers.some(({ isOver }) => !isOver)) {
    transfers.forEach((transfer, side) => {
      for (const bytes of queues[side].splice(0)) transfer.receive(bytes);
      transfer.advanceTo(now);
    });
    if (queues.some((queue) => queue.length > 0)) continue;
    now = Math.min(...transfers.map(({ isOver, channel }) => (isOver ? Infinity : channel.wakeAt)));
    assert.ok(now < 3_600_000 || transfers.every(({ isOver }) => isOver), 'it never ends');
  }
}

function exchange(name, bytes, damage = [[], []]) {
  const [queues, said, received] = [[[], []], [], inbox()];
  const [there, back] = damage.map(damaging);
  const sender = createTransfer(
    name,
    { files: [outgoing('all.bin', bytes)] },
    { write: (sent) => (said.push(sent), queues[1].push(there(sent))) },
  );
  const receiver = createTransfer(
    name,
    { open: received.open },
    { write: (sent) => queues[0].push(back(sent)) },
  );
  runAll([sender, receiver], queues);
  return { sender, receiver, said, file: received.files['all.bin'] };
}

for (const name of NAMES) {
  test(`${name} gets a file across a damaged line`, () => {
    const places = (max) => fc.array(fc.nat(max), { maxLength: 4 });
    const property = fc.property(
      fc.uint8Array({ maxLength: 6000, size: 'max' }),
      places(6000),
      places(name.includes('modem') && name !== 'zmodem' ? 8 : 150),
      (bytes, there, back) => {
        const { file, sender, receiver } = exchange(name, bytes, [there, back]);
        assert.ok(file, `${sender.failure}; ${receiver.failure}`);
        assert.deepEqual(
          name === 'xmodem-1k' ? file.subarray(0, bytes.length) : file,
          Buffer.from(bytes),
        );
      },
    );
    fc.assert(property, RUNS(60));
  });

  test(`a ${name} receiver ends on any bytes`, () => {
    const { said } = exchange(name, Buffer.alloc(3000, 'ab\x18'));
    const piece = fc.oneof(fc.constantFrom(...said), fc.uint8Array());
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const receiver = createTransfer(name, { open: inbox().open }, { write() {} });
      runAll([receiver], [pieces]);
      assert.doesNotMatch(receiver.failure ?? '', /undefined|not a function|Invalid/);
    });
    fc.assert(property, RUNS(60));
  });
}

test('a name from a host is made safe', () => {
  const names = [
    '../../etc/passwd',
    'C:\\DOS\\A.TXT',
    '.bashrc',
    'a\x1b[m\u202e.exe',
    '..',
    'nul.txt',
    '-rf',
  ];
  assert.deepEqual(names.map(safeName), [
    'passwd',
    'A.TXT',
    'bashrc',
    'a_[m_.exe',
    'unnamed',
    '_nul.txt',
    'rf',
  ]);
});
