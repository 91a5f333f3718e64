import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { checkSettings, combine, parseConfigFile } from '../../src/relay/config.ts';
import { listen } from '../../src/relay/http.ts';
import { LIMITS } from '../../src/relay/limits.ts';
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
    ['{"targets": {"local": "shell:"}}', /target "local": the app reserves/],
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

test('flags override the file, whose paths start from its folder', () => {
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

test('with no port asked for, a busy one is skipped', async (t) => {
  const busy = await tcpHost(t);
  const server = createServer();
  t.after(() => server.close());
  assert.notEqual(await listen(server, '127.0.0.1', undefined, busy.port), busy.port);
});

test('the manual states every limit with its default', () => {
  const page = readFileSync(new URL('../../docs/relay.md', import.meta.url), 'utf8');
  for (const [name, limit] of Object.entries(LIMITS)) {
    assert.match(page, new RegExp(`\\| \`${name}\` +\\| ${limit.default} `));
  }
});
