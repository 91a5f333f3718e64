import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toText } from '../../src/core/bytes.ts';
import { encodeInfo } from '../../src/transfer/files.ts';
import { ENDS, FRAMES, FrameWriter, hexHeader } from '../../src/transfer/zmodem/frames.ts';
import { createWorld, screenOf, target } from './rig.ts';

/** As lrzsz sends them. */
const SZ = 'rz\r**\x18B00000000000000\r\x8a\x11';
const RZ = '**\x18B0100000023be50\r\x8a\x11';

const writer = new FrameWriter(0);
const frame = (type, value, data) =>
  toText(
    Uint8Array.from([
      ...writer.header(type, value),
      ...(data ? writer.subpacket(data, ENDS.last) : []),
    ]),
  );
const offer = (name, size) => frame(FRAMES.ZFILE, 0, encodeInfo({ name, size, modified: 5 }));

async function connected(t) {
  const world = createWorld(t);
  const tab = await world.openTab();
  const session = await tab.open('vt101', target('tcp'), 'unix');
  const host = world.hostOf(session);
  const say = async (...texts) => {
    for (const text of texts) await world.pass(250, host.print(text));
  };
  return { world, tab, session, host, say };
}

const textOf = async ({ manager: { files } }) => (
  await files.load(),
  (await files.contentOf(files.files[0])).text()
);

test('a reload ends a transfer, stops the host and keeps the part, which the next sz resumes', async (t) => {
  const { world, tab: first, host, say } = await connected(t);
  await say(
    '$ sz\r\n',
    ...SZ.match(/[^]{1,30}/g),
    offer('../a.txt', 6),
    frame(FRAMES.ZDATA, 0, Buffer.from('abc')),
  );
  await world.pass(1500);
  const tab = await first.reopen('crash');
  await say('\x18junk\xff\r\n$ ');
  await world.pass(1000);
  assert.match(tab.notices.join(), /the page was closed.*kept under Files/);
  assert.match(host.input, /\x18{5}\x08+$/);
  assert.equal(screenOf(tab.session), '$ sz\n\n$');

  await say(SZ, offer('a.txt', 6));
  assert.ok(host.input.endsWith(toText(hexHeader(FRAMES.ZRPOS, 3))));
  await say(
    frame(FRAMES.ZDATA, 3, Buffer.from('def')),
    frame(FRAMES.ZEOF, 6),
    toText(hexHeader(FRAMES.ZFIN)),
    'OOdone',
  );
  assert.equal(await textOf(tab), 'abcdef');
  assert.equal(screenOf(tab.session), '$ sz\n\n$ done');
  assert.deepEqual(host.link.binary.slice(-2), [true, false]);
});

test('text that only looks like a start is shown, and the terminal goes on', async (t) => {
  const { world, session, host, say } = await connected(t);
  await say(`${SZ}\r\nmore text\r\n`);
  assert.equal(host.input, '');
  await say(SZ, 'late text');
  await world.pass(6000);
  assert.match(screenOf(session), /more text\nlate text$/);
  assert.equal(session.connection.isBorrowed, false);
});

test('a host that asks for files gets nothing until the user chooses some', async (t) => {
  const { world, session, host, say } = await connected(t);
  await say(RZ, RZ);
  assert.deepEqual([session.transfers.wanted, host.input, screenOf(session)], ['zmodem', '', '']);
  session.transfers.cancel();
  await world.pass(1000);
  assert.match(host.input, /^\x18{5}/);
});

test('a full device and an oversize file each end a transfer with their cause', async (t) => {
  const { world, tab, say } = await connected(t);
  await say(SZ, offer('huge', 1e9));
  await world.pass(1000);
  assert.match(tab.notices.at(-1), /256 MB at most/);
  await say(SZ, offer('a', 3));
  tab.device.isFull = true;
  await say(frame(FRAMES.ZDATA, 0, Buffer.from('abc')), frame(FRAMES.ZEOF, 3));
  assert.match(tab.notices.join(), /could not store the file/);
});

for (const isRaw of [true, false]) {
  test(`a ${isRaw ? 'raw' : 'text'} capture loses and repeats nothing across crashes`, async (t) => {
    const { world, tab: first, session, host, say } = await connected(t);
    await say('earlier\r\n');
    session.capture.start({ isRaw, hasTimes: true });
    const lines = Array.from({ length: 60 }, (_, n) => `\x1b[1mline ${n}\r\n`);
    let tab = first;
    for (const [n, line] of lines.entries()) {
      await world.pass(100, host.print(line));
      if (n % 23 === 22) tab = await tab.reopen('crash');
    }
    await world.pass(100, tab.session.capture.stop());
    const stamped = (await textOf(tab)).split(/\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\] /).slice(1);
    assert.deepEqual(stamped, isRaw ? lines : lines.map((_, n) => `line ${n}\n`));
  });
}

test('a copy of a running capture has what is still on the screen, and no other tab can delete it', async (t) => {
  const { world, tab, session, say } = await connected(t);
  session.capture.start({ isRaw: false, hasTimes: false });
  const lines = Array.from({ length: 30 }, (_, n) => `line ${n}`);
  await say(lines.join('\r\n'));
  assert.equal(await textOf(tab), `${lines.join('\n')}\n`);
  await world.pass(2000);
  const { files } = (await tab.device.openTab()).manager;
  await files.load();
  await assert.rejects(files.remove(files.files[0]), /another tab is still writing/);
});

test('a capture whose file was deleted while its page was closed goes on in a new one', async (t) => {
  const { world, tab: first, session, say } = await connected(t);
  session.capture.start({ isRaw: true, hasTimes: false });
  await say('before');
  await world.pass(2000);
  const { files } = (await first.device.openTab()).manager;
  first.close();
  await files.load();
  await files.remove(files.files[0]);
  await say('away ');
  const tab = await first.device.openTab();
  await say('after');
  assert.match(tab.notices.join(), /goes on in a new one/);
  assert.equal(await textOf(tab), 'away after');
  assert.equal(tab.manager.files.files.length, 1);
});

test('a recording and a raw capture hold nothing of a transfer, not even its start', async (t) => {
  const { world, tab, session, say } = await connected(t);
  session.capture.start({ isRaw: true, hasTimes: false });
  session.recorder.start('', false);
  await say('$ sz\r\n', SZ.slice(3), toText(hexHeader(FRAMES.ZFIN)), 'OOdone');
  await world.pass(1000);
  assert.equal(await textOf(tab), '$ sz\r\ndone');
  assert.doesNotMatch(session.recorder.log.toString(), /B0000/);
});
