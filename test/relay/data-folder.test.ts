import assert from 'node:assert/strict';
import { randomUUID, X509Certificate } from 'node:crypto';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { once } from 'node:events';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { DataFolder } from '../../src/relay/data-folder.ts';
import { Devices } from '../../src/relay/devices.ts';
import { Invitations } from '../../src/relay/invitations.ts';
import { checkHostKey } from '../../src/relay/targets/ssh-host-keys.ts';
import { localIdentity } from '../../src/relay/tls/identity.ts';
import { freePort, scratchFolder } from '../support/relay-hosts.ts';
import { relayInProcess } from '../support/relay-in-process.ts';
import { keyclick } from '../support/relay.ts';

const FIXTURE = join(import.meta.dirname, 'fixtures/data-folder-v1');
const HELD = JSON.parse(fs.readFileSync(`${FIXTURE}.json`));
const HOST_KEY = Buffer.from(HELD.ssh.publicKey, 'base64');
const IPAD = HELD.tokens.iPad;
const OTHER_DEVICE = `devices/${HELD.tokens.Galería.slice(0, 8)}.json`;
const BLOB = `sync/${HELD.sync.group}.blob`;
const PIN = `host-keys/127.0.0.1_${HELD.ssh.port}.json`;
const INVITATION = `invitations/${fs.readdirSync(join(FIXTURE, 'invitations'))[0]}`;

const original = (name) => fs.readFileSync(join(FIXTURE, name));
const filesIn = (path) =>
  fs.readdirSync(path, { recursive: true }).filter((n) => fs.statSync(join(path, n)).isFile());

/** A copy of the released folder, with the date at which it was written so that nothing has expired. */
function releasedFolder(t) {
  t.mock.timers.enable({ apis: ['Date'], now: HELD.writtenAt });
  const data = scratchFolder(t);
  fs.cpSync(FIXTURE, data, { recursive: true });
  return data;
}

test('a data folder of release 0.1.0 opens whole', async (t) => {
  const data = releasedFolder(t);
  const folder = new DataFolder(data, assert.fail);
  assert.ok(new Invitations(folder).create().link.startsWith(`${HELD.address}#pair=`));
  const relay = await relayInProcess(t, data);
  assert.deepEqual(relay.log, []);

  for (const [name, token] of Object.entries(HELD.tokens)) {
    assert.equal(new Devices(folder).withToken(token).name, name);
    assert.equal((await relay.request(token, 'targets')).status, 200);
  }
  const { etag, body } = await relay.request(IPAD, `sync/${HELD.sync.group}`);
  assert.deepEqual([etag, body], [HELD.sync.etag, new TextDecoder().decode(original(BLOB))]);
  assert.equal(checkHostKey(folder, HELD.ssh, HOST_KEY), undefined);
  assert.throws(() => checkHostKey(folder, HELD.ssh, Buffer.from('other')), /has changed/);

  const identity = await localIdentity(folder, ['pi.example']);
  const issued = new X509Certificate((await identity.credentials()).cert);
  assert.ok(issued.verify(new X509Certificate(original('authority.crt')).publicKey));
  assert.ok(issued.checkHost('pi.example') && !identity.warning);

  for (const name of filesIn(FIXTURE).filter((name) => name !== 'whereabouts.json')) {
    assert.deepEqual(fs.readFileSync(join(data, name)), original(name), name);
  }
  for (const secret of [HELD.code, HELD.linkSecret]) {
    assert.equal((await relay.pairWith(secret)).status, 200);
  }
});

test('a record that was saved again by a Windows editor still reads', (t) => {
  const data = releasedFolder(t);
  const text = `\ufeff${original(OTHER_DEVICE).toString().replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le']) {
    fs.writeFileSync(join(data, OTHER_DEVICE), text, encoding);
    const devices = new Devices(new DataFolder(data, assert.fail));
    assert.equal(devices.withToken(HELD.tokens.Galería).name, 'Galería');
  }
});

const changed = (name, changes) => JSON.stringify({ ...JSON.parse(original(name)), ...changes });
const A_FOLDER = 'a folder in its place';
const RECORDS = [OTHER_DEVICE, INVITATION, PIN, 'whereabouts.json', 'authority.json'];
const DAMAGE = [
  ...[...RECORDS, 'format.json'].flatMap((name) =>
    ['', '{"vers', 'null', '\0\0\0\0', A_FOLDER].map((content) => [name, content]),
  ),
  ...RECORDS.map((name) => [name, '{"version":1}']),
  [OTHER_DEVICE, changed(OTHER_DEVICE, { tokenHash: 'short' })],
  [OTHER_DEVICE, changed(OTHER_DEVICE, { pairedAt: 7 })],
  [OTHER_DEVICE, changed(OTHER_DEVICE, { id: IPAD.slice(0, 8) })],
  [INVITATION, changed(INVITATION, { expiresAt: 'never' })],
  [PIN, changed(PIN, { fingerprint: 'SHA256:cut' })],
  ['authority.json', changed('authority.json', { key: 'not a key' })],
  ['authority.json', changed('authority.json', { cert: 'not a certificate' })],
  ['authority.json', changed('authority.json', { names: [] })],
  ['authority.crt', 'not a certificate'],
  [BLOB, ''],
  [BLOB, A_FOLDER],
  ...['devices', 'invitations', 'host-keys', 'sync'].map((name) => [name, 'a file']),
];

test('whatever is damaged is set aside, is reported once, and does not stop a start', async (t) => {
  for (const [index, [name, content]] of DAMAGE.entries()) {
    await t.test(`${index}: ${name.slice(0, 20)}`, async (t) => {
      const data = releasedFolder(t);
      const path = join(data, name);
      fs.rmSync(path, { recursive: true });
      if (content === A_FOLDER) fs.mkdirSync(path);
      fs.writeFileSync(content === A_FOLDER ? join(path, 'inside') : path, content);

      const log = [];
      const lan = name.startsWith('authority');
      await (await relayInProcess(t, data, { lan }, log)).stop();
      const relay = await relayInProcess(t, data, {}, log);
      const { token } = (await relay.pairWith(relay.invitation.code)).body;
      assert.equal((await relay.put(token, 'b'.repeat(32), 'blob')).status, 200);
      assert.equal((await relay.request(IPAD, 'targets')).status, name === 'devices' ? 401 : 200);

      const reports = log.filter((line) => !line.startsWith('paired'));
      assert.equal(reports.length, 1, reports.join('\n'));
      assert.ok(reports[0].startsWith(`${path} is damaged`), reports[0]);
      const kept = join(dirname(path), /set aside as (\S+)$/.exec(reports[0])[1]);
      const keptFile = content === A_FOLDER ? join(kept, 'inside') : kept;
      assert.equal(fs.readFileSync(keptFile, 'utf8'), content);
    });
  }
});

test('damage while the relay runs blocks neither pairing nor sync', async (t) => {
  const data = releasedFolder(t);
  const relay = await relayInProcess(t, data);
  for (const name of [OTHER_DEVICE, BLOB]) fs.writeFileSync(join(data, name), '');
  assert.equal((await relay.request(HELD.tokens.Galería, 'targets')).status, 401);
  assert.equal((await relay.pairWith(HELD.code)).status, 200);
  // A device that gets 404 for its group uploads its own copy.
  assert.equal((await relay.request(IPAD, `sync/${HELD.sync.group}`)).status, 404);
  assert.equal((await relay.put(IPAD, HELD.sync.group, 'again')).status, 200);
  assert.equal(relay.log.filter((line) => line.includes('set aside')).length, 2);
});

test('the commands work around damaged files, and name each once on standard error', (t) => {
  const data = releasedFolder(t);
  const run = (...args) => keyclick([...args, '--data', data]);
  const damage = (...names) => names.forEach((name) => fs.writeFileSync(join(data, name), ''));

  damage(OTHER_DEVICE, 'format.json');
  const listed = run('devices', '--json');
  assert.deepEqual(
    JSON.parse(listed.stdout).map(({ name }) => name),
    ['iPad'],
  );
  assert.match(listed.stderr, /^(keyclick: \S+ is damaged \(it is empty\).*\n){2}$/);
  const { status, stdout, stderr } = run('devices', '--revoke', 'iPad');
  assert.deepEqual([status, stdout, stderr], [0, `Revoked ${IPAD.slice(0, 8)}, iPad.\n`, '']);

  damage(INVITATION, 'whereabouts.json');
  const paired = run('pair');
  assert.match(paired.stderr, /^(keyclick: \S+ is damaged .*\n){2}$/);
  assert.match(paired.stdout, /no link until it restarts/);
  const [code] = /\w{4}-\w{4}/.exec(paired.stdout);
  t.mock.timers.reset();
  assert.ok(new Invitations(new DataFolder(data)).rightsFor(code));
});

test('after a damaged pin or authority, the user is told what can no longer be trusted', async (t) => {
  const folder = new DataFolder(releasedFolder(t), () => {});
  for (const name of [PIN, 'authority.json']) fs.writeFileSync(folder.pathOf(name), '');
  assert.match(
    checkHostKey(folder, HELD.ssh, HOST_KEY).warning,
    /was damaged, so the host could not be verified.*SHA256:/,
  );
  const { warning } = await localIdentity(folder, ['localhost', '127.0.0.1']);
  assert.match(warning, /must trust the new one/);
});

test('a record from a newer release is left alone, and only a newer folder stops a start', async (t) => {
  const data = releasedFolder(t);
  const newer = '{"version":2}';
  const names = [OTHER_DEVICE, INVITATION, PIN];
  for (const name of names) fs.writeFileSync(join(data, name), newer);
  const relay = await relayInProcess(t, data);
  assert.equal((await relay.pairWith(relay.invitation.code)).status, 200);
  assert.equal(relay.log.filter((line) => line.includes('newer Keyclick')).length, 3);
  assert.throws(() => checkHostKey(new DataFolder(data), HELD.ssh, HOST_KEY), /newer/);

  fs.writeFileSync(join(data, 'format.json'), newer);
  await assert.rejects(relayInProcess(t, data), /format\.json: it is from a newer Keyclick/);
  for (const name of [...names, 'format.json']) {
    assert.equal(fs.readFileSync(join(data, name), 'utf8'), newer);
  }
});

test('a start that fails after it has begun to listen leaves the port free', async (t) => {
  const data = scratchFolder(t);
  fs.symlinkSync(join(data, 'unmounted/disk'), join(data, 'invitations'));
  const port = await freePort();
  await assert.rejects(relayInProcess(t, data, { port }), /^Error: cannot write \S+invitations: /);
  const server = createServer().listen(port, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
});

test('a start deletes old temporary files, but not one that may still be in use', async (t) => {
  const data = releasedFolder(t);
  const [fresh, ...old] = [
    `${INVITATION}.${randomUUID()}.tmp`,
    `${OTHER_DEVICE}.${randomUUID()}.tmp`,
    `${BLOB}.new`,
  ];
  for (const name of [fresh, ...old]) {
    const time = new Date(Date.now() - (name === fresh ? 0 : 3_600_000));
    fs.writeFileSync(join(data, name), '');
    fs.utimesSync(join(data, name), time, time);
  }
  await relayInProcess(t, data);
  assert.deepEqual(
    filesIn(data).filter((name) => /\.(tmp|new)$/.test(basename(name))),
    [fresh],
  );
});

test('a link and a code expire', (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const invitations = new Invitations(new DataFolder(scratchFolder(t)));
  invitations.saveSettings({ address: 'https://a.example/', pairingSeconds: 900 });
  const { link, code } = invitations.create();
  const areValid = () =>
    [link.split('=')[1], code].map((secret) => invitations.rightsFor(secret) !== undefined);
  t.mock.timers.tick(899_000);
  assert.deepEqual(areValid(), [true, true]);
  t.mock.timers.tick(1000);
  assert.deepEqual(areValid(), [false, false]);
});
