import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  realpathSync,
  rmSync,
  symlinkSync,
  existsSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { SerialPort } from 'serialport';
import { SerialHost } from '../../src/relay/targets/serial-host.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import * as hosts from '../support/relay-hosts.ts';
import { connect, FRAME, TERMINAL } from '../support/relay-link.ts';

const { EVERY_BYTE, pairedRelay, serialCable } = hosts;
const SLOW = { ...TERMINAL, frame: { ...FRAME, sendSpeed: 1200, receiveSpeed: 1200, stopBits: 2 } };

const portShows = (cable, setup) =>
  eventually(() =>
    assert.match(execFileSync('stty', ['-a', '-F', cable.device]).toString(), setup),
  );

async function exchange(app, far, text) {
  app.text = far.text = '';
  app.send(text);
  far.send(text);
  await far.until(text);
  await app.until(text);
}

test('a socat cable through serial:', needs('socat'), async (t) => {
  const cable = await serialCable(t);
  const targets = {
    port: `serial:${cable.path}`,
    alias: `serial://${cable.device}`,
    none: `serial:${cable.path}-not`,
  };
  const relay = await pairedRelay(t, targets);
  const dial = (target, route = relay) => connect(t, route, target, { wire: 'serial' });

  await t.test('a missing port is named', async () => {
    assert.match(await dial('none').reaches('closed'), /No such file.*near-not/);
  });

  await t.test('a port that another program has says which', async () => {
    const other = new SerialPort({ path: cable.path, baudRate: 9600 });
    await once(other, 'open');
    const reason = await dial('port').reaches('closed');
    await new Promise((resolve) => other.close(resolve));
    assert.match(reason, new RegExp(`is in use by .*\\(process ${process.pid}\\)`));
  });

  let app;
  await t.test('every byte passes, also in bulk and both ways at once', async () => {
    app = dial('port');
    await app.reaches('online');
    await portShows(cable, /speed 9600 baud[^]* -cstopb/);
    await exchange(app, cable.far, EVERY_BYTE.repeat(100));
  });

  await t.test('a change of setup reaches the port, and BREAK does no harm', async () => {
    app.link.terminalChanged(SLOW);
    await portShows(cable, /speed 1200 baud[^]* cstopb/);
    app.link.sendBreak(10);
    app.send('.');
    await eventually(() => assert.ok(cable.far.text.endsWith('.')));
    await exchange(app, cable.far, 'after');
  });

  await t.test('a port that another device has says which, by any path', async () => {
    const second = { ...relay, token: await relay.pair('Second') };
    assert.match(
      await dial('alias', second).reaches('closed'),
      /in use by the paired device “Test”/,
    );
  });

  await t.test('Disconnect frees the port at once', async () => {
    for (let round = 0; round < 5; round++) {
      app.link.close();
      app = dial('port');
      await app.reaches('online');
    }
    await exchange(app, cable.far, 'again');
  });

  await t.test('unplugging says so, and plugging in again goes on', async (t) => {
    await cable.unplug();
    await eventually(() => assert.match(app.notices.at(-1), /unplugged/));
    const again = await serialCable(t);
    rmSync(cable.path, { force: true });
    symlinkSync(realpathSync(again.path), cable.path);
    await eventually(() => assert.match(app.notices.at(-1), /is back/));
    app.text = '';
    await exchange(app, again.far, 'replugged');
  });
});

test('ser2net through rfc2217://', needs('socat', 'ser2net'), async (t) => {
  const cable = await serialCable(t);
  const port = await hosts.freePort();
  const config = join(hosts.scratchFolder(t), 'ser2net.yaml');
  const accepter = `accepter: telnet(rfc2217),tcp,127.0.0.1,${port}`;
  const connector = `connector: serialdev(nouucplock),${cable.path},300n81,local`;
  writeFileSync(config, `connection: &cable\n  ${accepter}\n  ${connector}\n`);
  hosts.runProgram(t, 'ser2net', ['-n', '-d', '-c', config]);
  const relay = await pairedRelay(t, { port: `rfc2217://127.0.0.1:${port}` });
  await hosts.listening(port);

  const app = connect(t, relay, 'port', { wire: 'serial' });
  await app.reaches('online');
  await portShows(cable, /speed 9600 baud/);
  await exchange(app, cable.far, `${EVERY_BYTE}\r\0\r`);
  app.link.terminalChanged(SLOW);
  await portShows(cable, /speed 1200 baud[^]* cstopb/);
  app.link.sendBreak(10);
  await exchange(app, cable.far, 'after');
  assert.deepEqual(app.notices, []);
});

// A pty has no modem lines and no framing.
test('a port gets the frame, BREAK and DTR, and its modem lines come back', async () => {
  const [opens, levels, modems] = [[], [], []];
  let lines = { cts: true, dsr: true, dcd: false };
  const port = {
    read: () => new Promise(() => {}),
    set: async ({ brk, dtr }) =>
      void levels.push(`${brk ? 'break' : 'mark'} ${dtr ? 'dtr' : 'off'}`),
    get: async () => lines,
    drain: async () => {},
    close: async () => void levels.push('closed'),
  };
  const binding = { open: async (options) => (opens.push(options), port) };
  const call = new AbortController();
  const setup = { baudRate: 300, dataBits: 7, parity: 'odd', stopBits: 1 };
  const host = new SerialHost(
    binding,
    { path: 'COM3', rtsCts: true, hasModemLines: true },
    { terminal: { port: setup }, signal: call.signal, modem: (modem) => modems.push(modem) },
  );
  await host.opened;
  assert.deepEqual(opens, [{ ...setup, path: 'COM3', rtscts: true, hupcl: false }]);
  host.sendBreak(20);
  await eventually(() => assert.deepEqual(levels, ['mark dtr', 'break dtr', 'mark dtr']));
  lines = { ...lines, dcd: true };
  await eventually(() => assert.deepEqual(modems.at(-1), { ...lines, ring: false }));
  call.abort();
  await host.closed;
  assert.deepEqual(levels.slice(3), ['mark off', 'closed']);
});

test('a hang-up keeps DTR up until the last bytes have left', async () => {
  const steps = [];
  const port = {
    read: () => new Promise(() => {}),
    write: async (bytes) => void steps.push(`${bytes}`),
    drain: async () => void steps.push('drained'),
    set: async ({ dtr }) => void steps.push(dtr ? 'dtr' : 'off'),
    get: async () => ({}),
    close: async () => void steps.push('closed'),
  };
  const call = new AbortController();
  const host = new SerialHost(
    { open: async () => port },
    { path: 'COM3', rtsCts: false, hasModemLines: false },
    { terminal: { port: { baudRate: 300 } }, signal: call.signal },
  );
  await host.opened;
  host.write(Buffer.from('bye'), () => {});
  call.abort();
  await host.closed;
  assert.deepEqual(steps, ['dtr', 'bye', 'drained', 'off', 'closed']);
});

/** A port that records what is done to it. */
function recordingPort(steps, cts) {
  return {
    read: () => new Promise(() => {}),
    write: async (bytes) => void steps.push(`${bytes}`),
    drain: async () => void steps.push('drained'),
    set: async () => {},
    get: async () => ({ cts }),
    close: async () => void steps.push('closed'),
  };
}

async function changeSetup(t, open, target) {
  const call = new AbortController();
  t.after(() => call.abort());
  const terminal = { port: { baudRate: 300 } };
  const host = new SerialHost({ open }, target, { terminal, signal: call.signal, end() {} });
  await host.opened;
  host.write(Buffer.from('old'), () => {});
  host.terminalChanged({ port: { baudRate: 1200 } });
  await new Promise((resolve) => host.write(Buffer.from('new'), resolve));
}

test('bytes leave at the old speed before a change of setup, unless CTS holds them', async (t) => {
  for (const [rtsCts, cts, wanted] of [
    [false, false, 'old drained closed new'],
    [true, true, 'old drained closed new'],
    [true, false, 'old closed new'],
  ]) {
    const steps = [];
    await changeSetup(t, async () => recordingPort(steps, cts), { path: 'no-such-port', rtsCts });
    assert.equal(steps.join(' '), wanted);
  }
});

// A pty has no DTR, so this looks for what keeps it up.
test(
  'a change of setup is not the last close of the device',
  { skip: !existsSync('/proc/self/fd') },
  async (t) => {
    const path = join(realpathSync(hosts.scratchFolder(t)), 'port');
    writeFileSync(path, '');
    const isHeld = () =>
      readdirSync('/proc/self/fd')
        .map((fd) => `/proc/self/fd/${fd}`)
        .some((link) => existsSync(link) && readlinkSync(link) === path);
    const held = [];
    await changeSetup(t, async () => (held.push(isHeld()), recordingPort([])), { path });
    assert.deepEqual([...held, isHeld()], [false, true, false]);
  },
);
