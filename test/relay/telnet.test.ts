import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../support/eventually.ts';
import { EVERY_BYTE, pairedRelay, tcpHost } from '../support/relay-hosts.ts';
import { connect, FRAME, TERMINAL } from '../support/relay-link.ts';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1');
const com = (...commands) => commands.map((hex) => `FF FA 2C ${hex} FF F0`).join(' ');

test('on the wire', async (t) => {
  const host = await tcpHost(t);
  const relay = await pairedRelay(t, {
    tcp: `tcp://${host.address}`,
    telnet: `telnet://${host.address}`,
    binary: `telnet://${host.address}?binary=true`,
    quiet: `telnet://${host.address}?negotiate=false`,
    other: `telnet://${host.address}?negotiate=false&break=ip&term=vt100`,
    parity: `telnet://${host.address}?negotiate=false&parity=true`,
    port: `rfc2217://${host.address}?rtscts=true`,
  });
  const dial = async (t, target, options) => {
    const next = host.calls.length;
    const app = connect(t, relay, target, options);
    const far = await host.call(next);
    /** Waits for exactly these bytes to have come since the last time. */
    const gets = async (hex) => {
      await far.until(bytes(hex));
      far.text = '';
    };
    return { app, far, gets, says: (hex) => far.send(bytes(hex)) };
  };

  await t.test('raw TCP is untouched, Return and FF too', async (t) => {
    const { app, far } = await dial(t, 'tcp');
    const text = `${EVERY_BYTE}\r\0\xff\xfd\x01\r`;
    app.send(text);
    far.send(text);
    await far.until(text);
    await app.until(text);
    app.link.sendBreak(275);
    await eventually(() => assert.match(app.notices[0], /cannot carry BREAK/));
  });

  await t.test(
    'telnet offers its options to a host that stays silent, and does not answer the replies',
    async (t) => {
      const { app, gets, says } = await dial(t, 'telnet');
      await gets('FF FD 03  FF FD 01  FF FB 03  FF FB 18  FF FB 1F');
      says('FF FB 03  FF FB 01  FF FD 03  FF FD 18  FF FE 1F  FF FB 01  41');
      await app.until('A');
      app.send('.');
      await gets('2E');
    },
  );

  await t.test('Return is CR NUL on telnet, and CR on binary telnet', async (t) => {
    const { app, gets, says } = await dial(t, 'quiet');
    app.send('\r');
    await gets('0D 00');
    app.send('\r\n');
    await gets('0D 0A');
    says('FF FD 00');
    await gets('FF FB 00');
    app.send('\r');
    await gets('0D');
    says('FF FE 00');
    await gets('FF FC 00');
    app.send('\r');
    await gets('0D 00');
  });

  await t.test('binary=true asks for it both ways', async (t) => {
    const { gets, says } = await dial(t, 'binary');
    says('41');
    await gets('FF FD 00  FF FB 00');
  });

  await t.test('a host that speaks first is only answered', async (t) => {
    const { app, gets, says } = await dial(t, 'telnet');
    says('FF FB 01  41');
    await app.until('A');
    app.send('.');
    await gets('FF FD 01  2E');
  });

  await t.test('a host that will not echo gets local echo and CR LF', async (t) => {
    const { app, gets, says } = await dial(t, 'telnet');
    says('FF FC 01  41');
    await app.until('A');
    app.send('b\r');
    await gets('62 0D 0A');
    await app.until('Ab\r\n');
  });

  await t.test('a NUL after CR is dropped, unless the host sends binary', async (t) => {
    const { app, says } = await dial(t, 'quiet');
    says('0D');
    await app.until('\r');
    says('00 00 41  FF FB 00  0D 00');
    await app.until('\r\0A\r\0');
  });

  await t.test('FF is undoubled across reads, and doubled on the way out', async (t) => {
    const { app, gets, says } = await dial(t, 'quiet');
    says('41 FF');
    await app.until('A');
    says('FF 42');
    await app.until('A\xffB');
    app.send('\xff');
    await gets('FF FF');
  });

  await t.test('commands never reach the screen, and a broken one costs no text', async (t) => {
    const { app, says } = await dial(t, 'quiet');
    says(
      `41 FF F1 FF F9 FF F2 42  FF FA 63 ${'00 '.repeat(5000)} FF F0 43  FF FA 18 FF F9 44  FF 45`,
    );
    await app.until('ABCDE');
  });

  // What a socket reads from inetutils telnetd 2.4 after Ctrl+C.
  await t.test('the Data Mark of a Synch is not shown, but F2 in 8-bit data is', async (t) => {
    const { app, says } = await dial(t, 'quiet');
    says('F2 5E 43');
    await app.until('^C');
    says('E9');
    await app.until('^C\xe9');
    says('F2');
    await app.until('^C\xe9\xf2');
    for (const [target, hex] of [
      ['quiet', 'FF FB 00  F2'],
      ['parity', 'F2'],
    ]) {
      const other = await dial(t, target);
      other.says(hex);
      await other.app.until('\xf2');
    }
  });

  await t.test('the terminal type is given once agreed, each time it is asked for', async (t) => {
    const { gets, says } = await dial(t, 'quiet');
    const [ask, answer] = ['FF FA 18 01 FF F0', 'FF FA 18 00 76 74 31 30 31 FF F0'];
    says(`${ask}  FF FD 18  ${ask} ${ask}`);
    await gets(`FF FB 18  ${answer} ${answer}`);
    const other = await dial(t, 'other');
    other.says(`FF FD 18  ${ask}`);
    await other.gets('FF FB 18  FF FA 18 00 76 74 31 30 30 FF F0');
  });

  await t.test('the window size follows the terminal, with 255 doubled', async (t) => {
    const { app, gets, says } = await dial(t, 'quiet');
    await app.reaches('online');
    says('FF FD 1F');
    await gets('FF FB 1F  FF FA 1F 00 50 00 18 FF F0');
    app.link.terminalChanged({ ...TERMINAL, cols: 255, rows: 14 });
    await gets('FF FA 1F 00 FF FF 00 0E FF F0');
  });

  await t.test('other options are refused, and a refusal is never answered', async (t) => {
    const { gets, says } = await dial(t, 'quiet');
    says('FF FC 01  FF FE 18  FF FB 22  FF FD 01  FF FD 06');
    await gets('FF FE 22  FF FC 01  FF FC 06');
  });

  await t.test('a host that insists for ever gets no endless answers', async (t) => {
    const { app, gets, says } = await dial(t, 'quiet');
    says(`${'FF FB 22 '.repeat(1000)} 41`);
    await app.until('A');
    app.send('.');
    await gets(`${'FF FE 22 '.repeat(8)} 2E`);
  });

  await t.test('an option is turned off however often the host has toggled it', async (t) => {
    const { app, far, says } = await dial(t, 'binary');
    says(`FF FD 00  ${'FF FE 00  FF FD 00 '.repeat(4)} FF FE 00  41`);
    await app.until('A');
    app.send('\r.');
    await eventually(() => assert.equal(far.text.slice(-6), bytes('FF FC 00  0D 00 2E')));
  });

  await t.test('BREAK is BRK, and attention is IP', async (t) => {
    const { app, gets } = await dial(t, 'quiet');
    app.link.sendBreak(275);
    await gets('FF F3');
    app.link.sendBreak(200, 'interrupt');
    await gets('FF F4');
    const other = await dial(t, 'other');
    other.app.link.sendBreak(275);
    await other.gets('FF F4');
  });

  await t.test('RFC 2217 carries the setup, BREAK, signals and errors', async (t) => {
    const terminal = { ...TERMINAL, frame: { ...FRAME, dataBits: 7, parity: 'even' } };
    const { app, gets, says } = await dial(t, 'port', { wire: 'serial', terminal });
    await gets('FF FD 00  FF FD 03  FF FB 00  FF FB 03  FF FB 2C');
    says('FF FB 00  FF FB 03  FF FD 00  FF FD 2C');
    await gets(
      com('01 00 00 25 80', '02 07', '03 03', '04 01', '05 03', '0A 1E', '0B FF FF', '05 08'),
    );
    await app.reaches('online');

    const frame = { sendSpeed: 300, receiveSpeed: 300, dataBits: 7, parity: 'mark', stopBits: 2 };
    app.link.terminalChanged({ ...TERMINAL, frame });
    await gets(com('01 00 00 01 2C', '02 08', '03 01', '04 02'));
    app.link.sendBreak(20);
    await gets(com('05 05', '05 06'));
    app.link.setSignals({ dtr: false, rts: true });
    await gets(com('05 09'));

    says(`${com('6B B0', '6A 04', '6A 18', '6C')} 41`);
    await app.until('A');
    assert.deepEqual(app.modems, [{ cts: true, dsr: true, dcd: true, ring: false }]);
    assert.deepEqual(app.errors, ['parity', 'break']);
    app.send('\r');
    says(com('6D'));
    await gets('0D');
  });

  const dialPort = async (t, options) => {
    const call = await dial(t, 'port', { wire: 'serial', ...options });
    call.says('FF FD 00  FF FD 2C');
    await call.app.reaches('online');
    await eventually(() => assert.ok(call.far.text.endsWith(bytes(com('05 08')))));
    call.far.text = '';
    return call;
  };

  await t.test('RFC 2217: a signature is given when asked for, and only then', async (t) => {
    const { app, gets, says } = await dialPort(t);
    says(`${com('64 58', '64', '6B')} 41`);
    await app.until('A');
    app.send('.');
    await gets(`${com('00 4B 65 79 63 6C 69 63 6B')} 2E`);
    assert.deepEqual(app.modems, []);
  });

  await t.test('RFC 2217: a setting that the port did not accept gets a notice', async (t) => {
    const { app, gets, says } = await dialPort(t);
    const frame = { ...FRAME, sendSpeed: 300, receiveSpeed: 300, stopBits: 2 };
    app.link.terminalChanged({ ...TERMINAL, frame });
    await gets(com('01 00 00 01 2C', '02 08', '03 01', '04 02'));
    says(com('65 00 00 25 80', '66 08', '67 01', '68 01'));
    says(`${com('65 00 00 01 2C', '66 08', '67 01', '68 01', '68 01')} 41`);
    await app.until('A');
    assert.deepEqual(app.notices, ['The server’s port did not accept the terminal’s stop bits.']);
  });

  await t.test('RFC 2217: a flow control that the port did not accept gets a notice', async (t) => {
    const refusal = 'The server’s port did not accept the terminal’s flow control.';
    for (const [answer, notices] of [
      ['69 03', []],
      ['69 01', [refusal]],
      ['69 13', [refusal]],
    ]) {
      const { app, says } = await dialPort(t);
      says(`${com('69 08', answer)} 41`);
      await app.until('A');
      assert.deepEqual(app.notices, notices);
    }
  });

  await t.test('RFC 2217: a line error keeps its place among the letters', async (t) => {
    const { app, says } = await dialPort(t, { lineError: (error) => (app.text += `<${error}>`) });
    says(`41 ${com('6A 04')} 42 ${com('6A 10')} 43`);
    await app.until('A<parity>B<break>C');
  });

  await t.test('RFC 2217: a suspension ends with the option', async (t) => {
    const { app, gets, says } = await dialPort(t);
    says(`${com('6C')} 41`);
    await app.until('A');
    says('FF FE 2C');
    await gets('FF FC 2C');
    app.send('.');
    await gets('2E');
  });

  await t.test(
    'RFC 2217: a server that offered the option is understood before it agrees to ours',
    async (t) => {
      const { app, says } = await dial(t, 'port', { wire: 'serial' });
      says(`FF FB 2C  ${com('6B 30')}  FF FD 00  FF FD 2C`);
      await app.reaches('online');
      assert.deepEqual(app.modems, [{ cts: true, dsr: true, dcd: false, ring: false }]);
    },
  );

  await t.test('RFC 2217: Disconnect ends a break and drops DTR', async (t) => {
    const { app, gets } = await dialPort(t);
    app.link.sendBreak(10_000);
    await gets(com('05 05'));
    app.link.close();
    await gets(com('05 06', '05 09'));
  });

  await t.test('a server with no RFC 2217 still connects, with a notice', async (t) => {
    const { app, says } = await dial(t, 'port');
    says('FF FE 00  FF FE 2C');
    await app.reaches('online');
    assert.match(app.notices[0], /not agreed to RFC 2217/);
  });
});
