import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { connect } from 'node:tls';
import jsQR from 'jsqr';
import { DataFolder } from '../../src/relay/data-folder.ts';
import { issueCertificate, loadAuthority } from '../../src/relay/tls/authority.ts';
import { identityFromFiles, keepRenewed, localIdentity } from '../../src/relay/tls/identity.ts';
import { needs } from '../support/counterparts.ts';
import { scratchFolder } from '../support/relay-hosts.ts';
import { helloFor, rawSocket } from '../support/relay-link.ts';
import { startRelay } from '../support/relay.ts';

const LAN = ['--lan', '--listen', '127.0.0.1'];
const DAY = 86_400_000;

async function certificateOf(relay, ca) {
  const socket = connect({
    host: '127.0.0.1',
    port: new URL(relay.base).port,
    ca,
    checkServerIdentity() {},
  });
  await once(socket, 'secureConnect');
  const certificate = socket.getPeerX509Certificate();
  socket.destroy();
  return certificate;
}

/** Reads each QR code in a terminal's text, whose blocks are the light squares. */
function scan(printed) {
  const SCALE = 4;
  return printed.match(/(^ {2}[█▀▄][█▀▄ ]+\n)+/gm).map((block) => {
    const lines = block.split('\n').map((line) => line.slice(2));
    const size = lines[0].length * SCALE;
    const pixels = Uint8ClampedArray.from({ length: size * size * 4 }, (_, at) => {
      const [x, y] = [(at >> 2) % size, (at >> 2) / size].map((n) => Math.floor(n / SCALE));
      return (y % 2 ? '█▄' : '█▀').includes(lines[y >> 1][x]) ? 255 : 0;
    });
    return jsQR(pixels, size, size, { inversionAttempts: 'dontInvert' })?.data;
  });
}

test('serve --lan', async (t) => {
  const data = scratchFolder(t);
  const relay = await startRelay([...LAN, '--name', 'pi.example'], { data });
  t.after(relay.stop);
  const ca = readFileSync(join(data, 'authority.crt'), 'utf8');
  const trustPage = /http:\/\/\S+/.exec(relay.printed)[0].replace('pi.example', '127.0.0.1');
  const base = relay.base.replace('pi.example', '127.0.0.1');

  await t.test('prints a TLS link, a QR code and a code, and has no shell', () => {
    assert.match(relay.address, /^https:\/\/pi\.example:\d+\/#pair=/);
    assert.match(relay.printed, /█[^]*\w{4}-\w{4}[^]*Targets: none/);
    assert.deepEqual(scan(relay.printed), [relay.address, /http:\/\/\S+/.exec(relay.printed)[0]]);
  });

  await t.test('its certificate meets Apple’s rules', async () => {
    const certificate = await certificateOf(relay, ca);
    assert.match(
      certificate.subjectAltName,
      /^DNS:pi\.example, IP Address:127\.0\.0\.1, DNS:localhost, IP Address:[0:]+1$/,
    );
    assert.deepEqual(certificate.keyUsage, ['1.3.6.1.5.5.7.3.1']);
    assert.ok(Date.parse(certificate.validTo) - Date.parse(certificate.validFrom) <= 398 * DAY);
    assert.equal(certificate.publicKey.asymmetricKeyDetails.namedCurve, 'prime256v1');
    assert.equal(statSync(join(data, 'authority.json')).mode & 0o777, 0o600);
  });

  await t.test('a WebSocket over TLS still needs a token', async () => {
    const socket = await rawSocket(t, base, { ca, origin: new URL(base).origin });
    socket.say(helloFor('', 'shell'));
    assert.equal((await socket.hears('closed')).code, 'unpaired');
  });

  await t.test('the plain page gives the authority, and nothing else', async () => {
    const page = await (await fetch(trustPage)).text();
    const given = await (await fetch(`${trustPage}keyclick-authority.crt`)).arrayBuffer();
    const { raw, fingerprint256 } = new X509Certificate(ca);
    assert.deepEqual(Buffer.from(given), raw);
    for (const text of [page, relay.printed])
      assert.ok(text.includes(fingerprint256.replaceAll(':', ' ')));
    for (const path of ['index.html', 'targets', 'pair', 'sync/x', 'authority.json', 'link']) {
      assert.equal((await fetch(trustPage + path)).status, 404);
    }
    await assert.rejects(rawSocket(t, trustPage), /404/);
  });

  await t.test('a later start keeps the authority, and names what it cannot cover', async () => {
    await relay.stop();
    const later = await startRelay([...LAN, '--name', 'new.example'], { data });
    t.after(later.stop);
    await certificateOf(later, ca);
    assert.match(later.address, /^https:\/\/127\.0\.0\.1:/);
    assert.match(later.printed, /not made for new\.example.*delete .*authority\.json/);
  });
});

test('OpenSSL accepts the authority for its own names alone', needs('openssl'), async (t) => {
  const folder = new DataFolder(scratchFolder(t));
  const own = ['pi.local', '192.0.2.7', '2001:db8::7', '::1'];
  const authority = await loadAuthority(folder, own);
  const verdictOn = async (names) => {
    const args = ['verify', '-x509_strict', '-purpose', 'sslserver', '-CAfile', 'authority.crt'];
    const run = spawnSync('openssl', args, {
      cwd: folder.path,
      input: (await issueCertificate(authority, names)).cert,
    });
    return `${run.stdout}${run.stderr}`;
  };
  assert.match(await verdictOn(own), /OK/);
  for (const name of ['example.org', 'api.local', '192.0.2.8', '2001:db8::8']) {
    assert.match(await verdictOn([name]), /permitted subtree violation/);
  }
});

test('the certificate renews itself while the relay runs', async (t) => {
  const identity = await localIdentity(new DataFolder(scratchFolder(t)), [
    'localhost',
    '127.0.0.1',
  ]);
  const server = new EventEmitter();
  server.setSecureContext = (credentials) => server.emit('renewed', credentials);
  t.mock.timers.enable({ apis: ['setInterval', 'Date'], now: Date.now() + 200 * DAY });
  keepRenewed(server, identity, { event: assert.fail });
  t.mock.timers.tick(3_600_000);
  const renewed = new X509Certificate((await once(server, 'renewed'))[0].cert);
  assert.ok(renewed.verify(identity.authority.publicKey));
  assert.ok(Date.parse(renewed.validTo) > Date.now() + 30 * DAY);
});

test('the owner’s own certificate', needs('openssl'), async (t) => {
  const cwd = scratchFolder(t);
  const [cert, key, otherKey] = ['cert', 'key', 'other-key'].map((name) => join(cwd, name));
  const make =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=x -addext subjectAltName=DNS:term.example';
  for (const keyFile of [otherKey, key]) {
    execFileSync('openssl', [...make.split(' '), '-out', cert, '-keyout', keyFile], {
      stdio: 'ignore',
    });
  }
  const ca = readFileSync(cert, 'utf8');
  writeFileSync(cert, `\ufeff${ca.replaceAll('\n', '\r\n')}`, 'utf16le');

  const relay = await startRelay([...LAN, '--cert', cert, '--key', key]);
  t.after(relay.stop);
  assert.match(relay.address, /^https:\/\/term\.example:/);
  assert.doesNotMatch(relay.printed, /http:/);
  await rawSocket(t, relay.base.replace('term.example', '127.0.0.1'), {
    ca,
    servername: 'term.example',
    headers: { host: 'term.example' },
  });
  assert.throws(() => identityFromFiles(cert, otherKey), /cannot use .* mismatch/);
  assert.throws(() => identityFromFiles(`${cert}-not`, key), /cannot read --cert .* no such file/);
});
