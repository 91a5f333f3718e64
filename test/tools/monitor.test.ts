import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toText } from '../../src/core/bytes.ts';
import { strokeOf } from '../../src/core/keyboard.ts';
import { MODELS } from '../../src/registry.ts';
import { formatEntry, meaningOf } from '../../src/tools/monitor/entry.ts';
import { MAX_ENTRY_CODES, Monitor } from '../../src/tools/monitor/monitor.ts';
import { bench } from './support.ts';

async function watched(id, set, limit) {
  const b = await bench(id, set);
  const monitor = new Monitor(b.now, limit);
  b.station.setObserver(monitor);
  const said = () => monitor.list().map((entry) => `${entry.direction}: ${meaningOf(entry)}`);
  return { b, monitor, said };
}

test('a command is shown with its time, hex, name and parameters', async () => {
  const { b, monitor } = await watched('ibm3101');
  b.run(1500);
  b.host('\x1bY%*');
  assert.deepEqual(
    monitor.list().map((entry) => formatEntry(entry, true)),
    ['    1.500  host  1B 59 25 2A               Set Cursor Address, row 6, column 11'],
  );
});

test('a reply follows the command that asked for it', async () => {
  const { b, said } = await watched('vt101');
  b.host('hi\x1b[c');
  b.type('ls\r');
  assert.deepEqual(said(), [
    'received: Text "hi"',
    'received: Device Attributes (DA)',
    'sent: Device Attributes (DA), <ESC>[?1;0c',
    'sent: Text "ls<CR>"',
  ]);
});

test('codes that a model leaves unnamed are named for their key', async () => {
  const { b, monitor, said } = await watched('vt101');
  for (const stroke of [strokeOf('a'), strokeOf('up'), strokeOf('c', 'ctrl')]) {
    monitor.pressed(stroke);
    b.tap(stroke);
  }
  assert.deepEqual(said(), ['sent: Text "a"', 'sent: UP key, <ESC>[A', 'sent: CTRL+C key, <ETX>']);
});

test('what the model lacks is marked', async () => {
  const { b, monitor } = await watched('vt101');
  b.host('\x1b[2L');
  assert.match(formatEntry(monitor.list()[0], false), /1B 5B 32 4C +\? Unknown to this model/);
});

test('a control within a sequence is listed apart from it', async () => {
  const { b, said } = await watched('vt101');
  b.host('\x1b[2\r;3H');
  assert.deepEqual(said(), [
    'received: Carriage Return',
    'received: Cursor Position (CUP), row 2, column 3',
  ]);
});

test('local echo is not taken for something that the host said', async () => {
  const { b, said } = await watched('vt101', { localEcho: true });
  b.type('\r');
  b.host('x');
  assert.deepEqual(said(), ['sent: Text "<CR>"', 'received: Text "x"']);
});

test('flow control, line errors and breaks are listed', async () => {
  const { b, said } = await watched('vt101');
  b.host('\x13\x11');
  b.station.receive('framing');
  b.tap({ key: 'break' });
  assert.deepEqual(said(), [
    'received: XOFF',
    'received: XON',
    'received: Framing error',
    'sent: Break, 275 ms',
  ]);
});

test('a flood and an endless sequence leave a bounded list', async () => {
  const { b, monitor } = await watched('vt101', {}, 50);
  b.host(`${'a\r\x1b[c'.repeat(500)}\x1b[${'1;'.repeat(10_000)}`);
  assert.ok(monitor.takeFinished().length < 100);
  assert.ok(monitor.list().every(({ codes }) => codes.length <= MAX_ENTRY_CODES));
});

for (const { id } of MODELS) {
  test(`on the ${id}, every character is listed once and the screen is the same`, async () => {
    const code = fc.oneof(fc.constantFrom(0x1b, 0x5b, 0x0d), fc.integer({ min: 0x20, max: 0x7e }));
    const property = fc.asyncProperty(fc.array(code, { size: 'medium' }), async (codes) => {
      const text = toText(Uint8Array.from(codes));
      const plain = await bench(id);
      const { b, monitor } = await watched(id);
      for (const each of [plain, b]) {
        each.host(text);
        each.run(60_000);
      }
      monitor.end();
      const received = monitor.list().filter(({ direction }) => direction === 'received');
      const listed = received.flatMap((entry) => [...entry.codes]);
      assert.deepEqual(listed.sort(), [...text].sort());
      assert.deepEqual([b.rows(), b.sent], [plain.rows(), plain.sent]);
    });
    await fc.assert(property, { seed: 9, numRuns: 40 });
  });
}
