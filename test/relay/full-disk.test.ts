import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { pairedRelay } from '../support/relay-hosts.ts';
import { httpClient } from '../support/relay-in-process.ts';
import { connect } from '../support/relay-link.ts';
import { IS_IN_NAMESPACE, needsNamespace, runInNamespace } from '../support/relay-namespace.ts';
import { keyclick } from '../support/relay.ts';

const GROUP = 'a'.repeat(32);

/** A real file system of 512 KiB. */
function smallDisk(t) {
  const path = mkdtempSync(join(tmpdir(), 'keyclick-disk-'));
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=512k', 'tmpfs', path]);
  t.after(() => (execFileSync('umount', ['-l', path]), rmdirSync(path)));
  const filler = join(path, 'filler');
  return {
    path,
    fill: () => assert.throws(() => writeFileSync(filler, Buffer.alloc(2 ** 20)), /ENOSPC/),
    free: () => rmSync(filler),
    remount: (mode) => execFileSync('mount', ['-o', `remount,bind,${mode}`, path]),
  };
}

async function useSmallDisk(t) {
  const disk = smallDisk(t);
  const data = join(disk.path, 'data');
  const relay = await pairedRelay(t, {}, [], { data });
  const { request, pairWith, put } = httpClient(relay.base);
  const { etag } = await put(relay.token, GROUP, 'old');

  const assertFails = (args, cause) => {
    const { status, stdout, stderr } = keyclick([...args, '--data', data]);
    assert.deepEqual([status, stdout], [2, ''], stderr);
    assert.match(stderr, new RegExp(`^keyclick: cannot \\w+ ${data}\\S*: ${cause}\\n$`));
  };
  const assertWritesFail = async (status, cause) => {
    const before = readdirSync(data, { recursive: true });
    assertFails(['pair'], cause);
    assertFails(['serve', '--port', '0'], cause);
    const pairing = await pairWith(relay.code);
    const error = `The relay cannot use its data folder: ${cause}.`;
    assert.deepEqual([pairing.status, pairing.body], [status, { error }]);
    assert.equal((await put(relay.token, GROUP, 'new', etag)).status, status);
    assert.equal((await request(relay.token, `sync/${GROUP}`)).body, 'old');
    assert.deepEqual(readdirSync(data, { recursive: true }), before);
  };
  const openShell = async (t, route = relay) => {
    const shell = connect(t, route, 'shell');
    shell.send('infocmp | head -1; echo $((6*7)).\r');
    await shell.until(/42\./);
    return shell;
  };
  const OUR_ENTRY = new RegExp(`${data}/shell/\\w+/vt101`);

  await t.test('read-only: writes get a sentence, and a shell still opens', async (t) => {
    disk.remount('ro');
    await assertWritesFail(500, 'the file system is read-only');
    assertFails(['devices', '--revoke', 'Test'], 'the file system is read-only');
    assert.match(
      (await openShell(t)).notices.join(),
      /terminfo entry: the file system is read-only/,
    );
    disk.remount('rw');
  });

  await t.test('read-only: a damaged file is reported once, and ignored', async () => {
    writeFileSync(join(data, 'devices/0123abcd.json'), '');
    disk.remount('ro');
    const { stdout, stderr } = keyclick(['devices', '--data', data]);
    assert.match(stdout, / Test$/m);
    assert.match(stderr, /^keyclick: \S+ is damaged .* cannot be set aside: .*read-only\n$/);
    await Promise.all([pairWith('wrong'), pairWith('wrong')]);
    await eventually(() => assert.equal(relay.log().match(/expired pairing code/g).length, 2));
    assert.equal(relay.log().match(/is damaged/g).length, 1);
    disk.remount('rw');
    rmSync(join(data, 'devices/0123abcd.json'));
  });

  await t.test('full: writes get a sentence, and a shell still opens', async (t) => {
    disk.fill();
    await assertWritesFail(507, 'the disk is full');
    assert.match((await openShell(t)).notices.join(), /terminfo entry: the disk is full/);
  });

  await t.test(
    'with room again, all works without a restart, and the code is unused',
    async (t) => {
      disk.free();
      const shell = await openShell(t);
      assert.deepEqual(shell.notices, []);
      assert.match(shell.text, OUR_ENTRY);
      assert.equal((await pairWith(relay.code, 'Second')).status, 200);
      assert.equal((await put(relay.token, GROUP, 'new', etag)).status, 200);
    },
  );

  await t.test('full: the terminfo entries of an earlier run stay usable', async (t) => {
    const later = await pairedRelay(t, {}, [], { data });
    disk.fill();
    assert.match((await openShell(t, later)).text, OUR_ENTRY);
    assert.match(await later.run('devices', '--revoke', 'Second'), /^Revoked/);
    assert.doesNotMatch(readdirSync(data, { recursive: true }).join(), /\.tmp/);
    assert.doesNotMatch(relay.log() + later.log(), /^\s+at /m);
  });
}

if (IS_IN_NAMESPACE) {
  test('a small disk', useSmallDisk);
} else {
  const options = { ...needs('tic', 'infocmp', 'mount'), ...needsNamespace('mount') };
  test('a full or read-only disk gives plain errors, and the relay recovers', options, () =>
    runInNamespace('mount', fileURLToPath(import.meta.url)),
  );
}
