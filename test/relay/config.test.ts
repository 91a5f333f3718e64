import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { checkSettings, combine, parseConfigFile } from '../../src/relay/config.ts';
import { DataFolder } from '../../src/relay/data-folder.ts';
import { Devices } from '../../src/relay/devices.ts';
import { listen } from '../../src/relay/http.ts';
import { invite, redeem } from '../../src/relay/invitations.ts';
import { LIMITS } from '../../src/relay/limits.ts';
import { checkHostKey } from '../../src/relay/targets/ssh-host-keys.ts';
import { scratchFolder, tcpHost } from '../support/relay-hosts.ts';
import { KEYCLICK, startRelay } from '../support/relay.ts';

const configOf = (file, flags = {}) =>
  combine(checkSettings(file, '/etc'), checkSettings(flags, '/'));
const targetsOf = (...sources) =>
  configOf(...sources).targets.map(({ name, wire }) => `${name} ${wire}`);

test('an error in a config file names the entry', () => {
  const target = (url) => JSON.stringify({ targets: { vax: url } });
  for (const [text, message] of [
    ['{"prot": 1}', /unknown entry "prot"; use one of version, port,/],
    ['{"port": 70000}', /port must be a whole number from 0 to 65535, not "70000"/],
    ['{"limits": {"holdSeconds": -1}}', /limits\.holdSeconds must be a whole number/],
    ['{"limits": {"hold": 1}}', /unknown entry "limits\.hold"; use one of holdSeconds/],
    ['{"origins": ["*"]}', /origins\.0 must be like https/],
    ['{"proxy": "http://a.example"}', /proxy must be an https/],
    ['{"port": "80"}', /port must be a whole number .*, not the text "80"/],
    ['{"version": 2}', /version must be 1/],
    ['[]', /whole file must be an object/],
    ['{\n"port": 1\n"lan": true}', /line 3 is not JSON/],
    ['{"targets": {"a": "shell:", "a": "shell:ls"}}', /"a" is given twice/],
    ['{"targets": {"local": "shell:"}}', /target "local": the app keeps/],
    ['{"targets": {"a b": "shell:"}}', /target "a b": a name is/],
    [target('http://vax'), /target "vax": it must start with shell:.*not http:/],
    [target(23), /target "vax": it must start with/],
    [target('tcp://vax'), /target "vax": it needs a port/],
    [target('telnet://vax:99999'), /target "vax": .*port up to 65535/],
    [target('telnet://me@vax'), /takes no user name/],
    [target('telnet://vax?negotiat=false'), /unknown option "negotiat"; telnet takes negotiate=/],
    [target('telnet://vax?negotiate=no'), /negotiate is true or false, not "no"/],
    [target('ssh://me:secret@vax'), /^(?!.*secret).*leave the password out/],
    [target('ssh://vax?key=missing'), /no key file \/etc\/missing/],
    [target('serial:'), /needs a device/],
  ]) {
    assert.throws(() => parseConfigFile(text, '/etc/relay.json'), {
      message: /^\/etc\/relay\.json/,
    });
    assert.throws(() => parseConfigFile(text, '/etc/relay.json'), { message }, text);
  }
});

test('flags go over the file, whose paths start from its folder', () => {
  const file = {
    port: 1,
    data: 'data',
    targets: { a: 'tcp://[::1]:1', b: 'shell:' },
    limits: { devices: 2 },
  };
  const flags = { port: 2, targets: { b: 'serial:COM3', c: 'telnet://c?parity=true' } };
  const { port, data, limits } = configOf(file, flags);
  assert.deepEqual([port, data, limits.devices, limits.holdSeconds], [2, '/etc/data', 2, 1800]);
  assert.deepEqual(targetsOf(file, flags), ['a network', 'b serial', 'c network-parity']);
});

test('off loopback there is TLS, and no shell unless it is named', () => {
  assert.equal(configOf({}).listen, '127.0.0.1');
  assert.deepEqual(targetsOf({}), ['shell network']);
  assert.throws(() => configOf({ listen: '0.0.0.0' }), /needs TLS/);
  assert.throws(() => configOf({ cert: 'a' }), /go together/);
  for (const off of [
    { lan: true },
    { proxy: 'https://a.example' },
    { listen: '::', cert: 'a', key: 'b' },
  ]) {
    assert.deepEqual(targetsOf(off), []);
    assert.deepEqual(targetsOf(off, { targets: { sh: 'shell:' } }), ['sh network']);
  }
});

test('a config file from Windows is read', async (t) => {
  const file = join(scratchFolder(t), 'relay.json');
  writeFileSync(file, '\ufeff{\r\n"targets": {"é": "telnet://vax"}\r\n}\r\n', 'utf16le');
  const relay = await startRelay(['--config', file]);
  t.after(relay.stop);
  assert.match(relay.printed, /Targets: é \(telnet\)\./);
});

test('a wrong flag gets one line and exit status 2', async (t) => {
  const data = scratchFolder(t);
  const busy = await tcpHost(t);
  const refuses = (args, message) =>
    assert.rejects(promisify(execFile)(process.execPath, [KEYCLICK, ...args, '--data', data]), {
      code: 2,
      stderr: new RegExp(`^keyclick: .*${message}.*\\n$`),
    });
  await refuses(['pair'], 'no relay keeps its data in');
  await Promise.all([
    refuses(['serve', '--port', 'x'], '--port must be a whole number'),
    refuses(['serve', '--port', `${busy.port}`], 'the port is in use'),
    refuses(['serve', '--target', 'telnet://vax?a=b'], '--target takes NAME=URL'),
    refuses(['serve', '--target', 'a=shell:', '--target', 'a=shell:ls'], '"a" is given twice'),
    refuses(['serve', '--limit', 'connections=0'], '--limit connections must be'),
  ]);
});

test('with no port asked for, a busy one is passed over', async (t) => {
  const busy = await tcpHost(t);
  const server = createServer();
  t.after(() => server.close());
  assert.notEqual(await listen(server, '127.0.0.1', undefined, busy.port), busy.port);
});

test('a link and a code expire', (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const folder = new DataFolder(scratchFolder(t));
  const { link, code } = invite(folder, { address: 'https://a.example/', pairingSeconds: 900 });
  t.mock.timers.tick(899_000);
  assert.ok(redeem(folder, link.split('=')[1]));
  t.mock.timers.tick(1000);
  assert.ok(!redeem(folder, code));
});

test('a data folder of format 1 opens, and a newer or damaged one is left alone', (t) => {
  const path = scratchFolder(t);
  for (const name of ['devices', 'host-keys']) mkdirSync(join(path, name));
  const files = {
    'format.json': '{"version":1}',
    'devices/0123abcd.json':
      '{"version":1,"id":"0123abcd","name":"iPad","pairedAt":"2026-01-02T03:04:05.000Z","tokenHash":"cc9b60865eee8ca5aaf8daccffcf83a1f83858f3ae6a5e5f83c24acda698c277"}',
    'host-keys/vax_22.json':
      '{"version":1,"fingerprint":"SHA256:LHDhK3oGRvkiefQnx7OOczTY5Tic/xZ6HcMOc/gmtoM"}',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
  const folder = new DataFolder(path);
  assert.equal(new Devices(folder).withToken(`0123abcd.${'A'.repeat(43)}`).name, 'iPad');
  const objectionTo = (key) =>
    checkHostKey(folder, { host: 'VAX', port: 22 }, Buffer.from(key), assert.fail);
  assert.equal(objectionTo('key'), undefined);
  assert.match(objectionTo('other'), /has changed/);

  for (const [text, message] of [
    ['{"version":2}', /newer Keyclick/],
    ['{"vers', /damaged/],
  ]) {
    writeFileSync(join(path, 'format.json'), text);
    assert.throws(() => new DataFolder(path), message);
    assert.equal(readFileSync(join(path, 'format.json'), 'utf8'), text);
  }
});

test('the manual states every limit with its default', () => {
  const page = readFileSync(new URL('../../docs/relay.md', import.meta.url), 'utf8');
  for (const [name, limit] of Object.entries(LIMITS)) {
    assert.match(page, new RegExp(`\\| \`${name}\` +\\| ${limit.default} `));
  }
});
