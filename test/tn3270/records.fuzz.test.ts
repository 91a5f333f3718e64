import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from 'node:events';
import { test } from 'node:test';
import { createServer } from 'node:tls';
import fc from 'fast-check';
import { Tn3270Client } from '../../src/relay/telnet/tn3270-client.ts';
import { CODE_PAGE_NAMES, codePage } from '../../src/tn3270/code-pages.ts';
import { Converter } from '../../src/tn3270/converter.ts';
import { needs } from '../support/counterparts.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { pairedRelay, scratchFolder } from '../support/relay-hosts.ts';
import { connect, TERMINAL } from '../support/relay-link.ts';
import { hex } from './rig.ts';

test('the code pages agree with iconv', needs('iconv'), () => {
  const input = Uint8Array.from({ length: 0xff - 0x40 }, (_, index) => 0x40 + index);
  assert.deepEqual(CODE_PAGE_NAMES, ['037', '273', '280', '285', '297', '500']);
  for (const name of CODE_PAGE_NAMES) {
    const expected = execFileSync('iconv', ['-f', `IBM${name}`, '-t', 'UTF-8'], {
      input,
      encoding: 'utf8',
    });
    assert.equal(codePage(name).slice(0x40, 0xff).join(''), expected, name);
  }
});

test('TN3270E is agreed, and a record is answered, in any split (RFC 2355)', () => {
  const fromHost = hex(
    'fffd28 fffa280802fff0 fffa280204 49424d 01 4c5531 fff0 fffa28030402fff0 0000020007 f5c3ffffc1 ffef',
  );
  const name = Buffer.from('IBM-3278-2-E\x01LU1').toString('hex');
  fc.assert(
    fc.property(fc.nat(fromHost.length), (cut) => {
      const [sent, records] = [[], []];
      const client = new Tn3270Client(
        {
          send: (bytes) => sent.push(bytes),
          record: (record) => void records.push(Buffer.from(record)),
          text: assert.fail,
        },
        'LU1',
      );
      client.receive(fromHost.subarray(0, cut));
      client.receive(fromHost.subarray(cut));
      assert.deepEqual(records, [hex('f5c3ffc1')]);
      assert.deepEqual(
        Buffer.concat(sent),
        hex(`fffb28 fffa280207 ${name} fff0 fffa28030702fff0 0200000007 00 ffef`),
      );
    }),
    RUNS(40),
  );
});

test('no record and no keys make the converter throw', () => {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(
      0x05,
      0x08,
      0x11,
      0x12,
      0x13,
      0x1d,
      0x28,
      0x29,
      0x2c,
      0x3c,
      0x40,
      0xc1,
      0,
      1,
      2,
    ),
  );
  const command = fc.constantFrom(
    0xf1,
    0xf5,
    0x7e,
    0x6f,
    0xf2,
    0xf6,
    0x6e,
    0xf3,
    0x01,
    0x05,
    0x11,
    0x99,
  );
  const keys = fc.array(
    fc.oneof(fc.nat(127), fc.constantFrom(0x1b, 0x58, 0x59, 0x33, 0x0d, 0x03)),
    { maxLength: 20 },
  );
  const terminal = fc.record({
    type: fc.constantFrom('vt101', 'qvt103', 'ibm3101', 'ibm3164'),
    showsTyping: fc.boolean(),
  });
  const property = fc.property(
    terminal,
    fc.array(fc.tuple(command, fc.array(byte, { maxLength: 30 }), keys), { maxLength: 5 }),
    (kind, steps) => {
      const write = (bytes) => assert.ok(bytes.every((code) => code < 0x80));
      const converter = new Converter({ send() {}, interrupt() {}, hint() {}, write }, kind);
      for (const [first, rest, typed] of steps) {
        const fault = converter.receiveRecord(Uint8Array.of(first, ...rest));
        if (first === 0x99) assert.equal(fault, 'command reject');
        converter.paint();
        converter.receiveKeys(Uint8Array.from(typed));
        assert.equal(converter.buffer.cells.length, 24 * 80);
      }
    },
  );
  fc.assert(property, RUNS(200));
});

test(
  'TLS checks the certificate, and the Displaywriter is told what can serve',
  needs('openssl'),
  async (t) => {
    const [key, cert] = ['key', 'cert'].map((name) => join(scratchFolder(t), name));
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'ed25519',
        '-nodes',
        '-keyout',
        key,
        '-out',
        cert,
        '-subj',
        '/CN=host',
        '-addext',
        'subjectAltName=IP:127.0.0.1',
      ],
      { stdio: 'pipe' },
    );
    const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) =>
      socket
        .on('error', () => {})
        .resume()
        .write(hex('fffd19 fffb19 fffd00 fffb00 f5c3 c8c5d3d3d6 ffef')),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => server.close());
    const url = `tn3270://127.0.0.1:${server.address().port}?tls=true`;
    const relay = await pairedRelay(t, { unknown: url, trusted: `${url}&ca=${cert}` });
    assert.match(await connect(t, relay, 'unknown').reaches('closed'), /TLS.*failed/);
    await connect(t, relay, 'trusted').until(/HELLO/);
    assert.match(
      await connect(t, relay, 'trusted', {
        terminal: { ...TERMINAL, type: 'displaywriter' },
      }).reaches('closed'),
      /IBM 3164, IBM 3101, VT101 and QVT-103 can/,
    );
  },
);
