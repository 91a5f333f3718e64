import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { setImmediate as nextTask, setTimeout as sleep } from 'node:timers/promises';
import { rowText } from '../../src/core/screen.ts';
import { Station } from '../../src/core/station.ts';
import { SerialLink } from '../../src/links/serial/serial-link.ts';
import { loadModel } from '../../src/registry.ts';
import { eventually } from '../support/eventually.ts';
import { FRAME, TERMINAL, watch } from '../support/relay-link.ts';
import { FakePort } from './fake-port.ts';

const withFrame = (changes) => ({ ...TERMINAL, frame: { ...FRAME, ...changes } });

function open(t, port, { cable = {}, ...options } = {}) {
  const link = new SerialLink(port, cable);
  t.after(() => link.close());
  return watch(link, options);
}

/** A whole VT101 on the port. `pass` moves its clock on, a frame at a time as the app does. */
async function vt101On(t, port, settings) {
  const link = new SerialLink(port, {});
  t.after(() => link.close());
  const station = new Station(await loadModel('vt101'), { output: link, settings });
  station.line.wire = link.wire;
  const app = watch(link, {
    terminal: { ...TERMINAL, frame: station.emulator.lineSettings().frame },
    data: (bytes) => station.receive(bytes),
    lineError: (error) => station.receive(error),
    congested: (congested) => station.setCongested(congested),
  });
  await app.reaches('online');
  const pass = async (ms) => {
    for (let gone = 0; gone < ms; gone += 20) {
      station.advance(20);
      await nextTask();
    }
  };
  return { station, pass };
}

const PASTE = Array.from({ length: 512 }, (_, n) => `${n}`.padStart(4)).join('');

test('the setup opens the port, and a change reopens it', async (t) => {
  const port = new FakePort();
  const terminal = withFrame({ dataBits: 7, parity: 'even' });
  const app = open(t, port, { terminal, cable: { rtsCts: true } });
  app.send('early');
  assert.equal(await app.reaches('online'), '9600 7E1');
  app.link.terminalChanged({ ...terminal, cols: 132 });
  app.link.terminalChanged(withFrame({ dataBits: 7, parity: 'space', stopBits: 2 }));
  await eventually(() => assert.equal(port.opens.length, 2));
  app.link.terminalChanged(
    withFrame({ sendSpeed: 134.5, receiveSpeed: 134.5, dataBits: 6, parity: 'odd' }),
  );
  await eventually(() => assert.equal(port.opens.length, 3));
  assert.deepEqual(
    port.opens.map((o) => [o.baudRate, o.dataBits, o.parity, o.stopBits, o.flowControl].join(' ')),
    ['9600 7 even 1 hardware', '9600 8 none 2 hardware', '134 7 none 1 hardware'],
  );
  app.send(' late');
  await eventually(() => assert.equal(port.written, 'early late'));
  assert.ok(port.signals.every((signals) => !('requestToSend' in signals)));
});

test('split speeds get one notice, which offers the relay', async (t) => {
  const terminal = withFrame({ sendSpeed: 75, receiveSpeed: 1200 });
  const app = open(t, new FakePort(), { terminal });
  app.link.terminalChanged(terminal);
  await app.reaches('online');
  assert.equal(app.notices.length, 1);
  assert.match(app.notices[0], /one speed.*75, not 1200.*relay/);
});

test('1,000 framing errors give one notice, other work goes on, and Disconnect works', async (t) => {
  const port = new FakePort();
  const app = open(t, port);
  await app.reaches('online');
  port.receive(...Array(1000).fill({ error: 'FramingError' }));
  await nextTask();
  assert.ok(app.errors.length < 1000);
  await eventually(() => assert.equal(app.errors.length, 1000));
  assert.equal(app.notices.length, 1);
  assert.match(app.notices[0], /speed and parity/);
  app.link.close();
  await eventually(() => assert.ok(!port.isOpen));
});

test('line errors keep their place among the letters, and the port lives on', async (t) => {
  const port = new FakePort();
  const app = open(t, port, { lineError: (error) => (app.text += `<${error}>`) });
  const [parity, overrun, brk] = ['Parity', 'BufferOverrun', 'Break'].map((n) => ({
    error: `${n}Error`,
  }));
  port.receive('A', parity, 'B', overrun, 'C', brk, 'D');
  await app.until('A<parity>B<overrun>C<break>D');
  assert.equal(port.opens.length, 1);
});

test('a VT101 shows a parity error as its checkerboard', async (t) => {
  const port = new FakePort();
  const { station } = await vt101On(t, port, {});
  port.receive('A', { error: 'ParityError' }, 'B');
  await eventually(() =>
    assert.equal(rowText(station.emulator.display().screen.rows[0]).trim(), 'A▒B'),
  );
});

test('Disconnect with a read pending and reconnect, ten times', async (t) => {
  const port = new FakePort();
  for (let round = 0; round < 10; round++) {
    const app = open(t, port);
    await app.reaches('online');
    port.receive(`${round}`);
    await app.until(`${round}`);
    app.link.close();
  }
  await eventually(() => assert.ok(!port.isOpen));
  assert.equal(port.signals.at(-1).dataTerminalReady, false);
});

test('a refused open says that the port may be in use, and a retry works', async (t) => {
  const port = Object.assign(new FakePort(), { refusals: 1 });
  assert.match(await open(t, port).reaches('closed'), /the port may be in use/);
  await open(t, port).reaches('online');
});

test('an adapter that is plugged in again is reopened, and nothing spins meanwhile', async (t) => {
  const port = new FakePort();
  const app = open(t, port);
  await app.reaches('online');
  const find = t.mock.method(port, 'find');
  port.unplug();
  assert.match(await app.reaches('resuming'), /plugged in/);
  app.send('kept');
  await sleep(100);
  assert.ok(find.mock.callCount() <= 1);
  port.refusals = 1;
  port.plugIn();
  await app.reaches('online');
  port.receive('back');
  await app.until('back');
  await eventually(() => assert.equal(port.written, 'kept'));
});

test('a port is read on after an error of the system, and reopened after two in a row', async (t) => {
  const port = new FakePort();
  const app = open(t, port);
  const failure = { error: 'UnknownError' };
  port.receive('A', failure, 'B', failure, 'C');
  await app.until('ABC');
  assert.equal(port.opens.length, 1);
  port.receive(failure, failure, 'D');
  await app.until('ABCD');
  assert.equal(port.opens.length, 2);
});

test('Disconnect keeps DTR up until the last bytes have left', async (t) => {
  const port = new FakePort();
  const dtr = () => port.signals.at(-1).dataTerminalReady;
  let whileDraining;
  port.drain = async () => void (whileDraining = dtr());
  const app = open(t, port);
  await app.reaches('online');
  app.link.close();
  await eventually(() => assert.ok(!port.isOpen));
  assert.deepEqual([whileDraining, dtr()], [true, false]);
});

test('2 KB at 300 baud is paced and in order, lets BREAK go ahead, and can be cancelled', async (t) => {
  const port = new FakePort();
  const { station, pass } = await vt101On(t, port, { speed: 300 });
  station.line.send(PASTE);
  await pass(1020);
  assert.equal(port.written, PASTE.slice(0, 30));
  station.line.sendBreak(275);
  const isEnd = (signals, n) =>
    signals.break === false && port.signals.slice(0, n).some((s) => s.break);
  const end = await eventually(() => port.signals.find(isEnd) ?? assert.fail());
  const start = port.signals.find((signals) => signals.break);
  assert.equal(start.after, 30);
  assert.ok(end.at - start.at >= 270);
  station.line.discardOutput();
  await pass(1000);
  assert.equal(port.written.length, 30);
});

test('XOFF in mid-paste stops the sending, and XON sends all the rest', async (t) => {
  const port = new FakePort();
  const { station, pass } = await vt101On(t, port, { speed: 9600 });
  station.line.send(PASTE);
  await pass(100);
  const before = port.written.length;
  port.receive('\x13');
  await pass(1000);
  assert.ok(
    before > 0 && port.written.length - before <= 20,
    `${port.written.length - before} more`,
  );
  port.receive('\x11');
  await pass(3000);
  assert.equal(port.written, PASTE);
});

test('a port that CTS holds back makes the line wait, and can still be closed', async (t) => {
  const port = Object.assign(new FakePort(), { hold: new Promise(() => {}) });
  const app = open(t, port);
  await app.reaches('online');
  app.send('x'.repeat(100));
  assert.ok(app.congested);
  app.link.close();
  await eventually(() => assert.ok(!port.isOpen));
});

test('a port whose last bytes never leave is closed once their drain is given up', async (t) => {
  const port = new FakePort();
  port.drain = (signal) => once(signal, 'abort').then(() => sleep(10));
  const app = open(t, port);
  await app.reaches('online');
  app.link.close();
  await eventually(() => assert.ok(!port.isOpen));
});

test('a Bluetooth port that goes out of range stays listed, and is waited for', async (t) => {
  const port = Object.assign(new FakePort(), { connected: false, refusals: 1 });
  assert.match(await open(t, port).reaches('closed'), /out of range/);
  const app = open(t, port);
  await app.reaches('online');
  port.refusals = Infinity;
  port.receive({ error: 'NetworkError' });
  await eventually(() => assert.match(app.statuses.at(-1).detail, /within reach/));
  port.refusals = 0;
  await app.reaches('online');
});

test('a port with no flow control of its own gets RTS raised, and a notice', async (t) => {
  const port = Object.assign(new FakePort(), { lacksFlowControl: true });
  const app = open(t, port, { cable: { rtsCts: true } });
  await app.reaches('online');
  assert.equal(port.signals.at(-1).requestToSend, true);
  assert.match(app.notices[0], /has no RTS\/CTS/);
});

test('a full terminal stops the reading, and loses nothing', async (t) => {
  const port = new FakePort();
  const app = open(t, port);
  await app.reaches('online');
  app.link.setPaused(true);
  port.receive('one', 'two');
  await sleep(20);
  assert.equal(app.text, '');
  app.link.setPaused(false);
  await app.until('onetwo');
});

test('DTR and RTS go out, and each change of the modem lines comes in once', async (t) => {
  const port = new FakePort();
  const app = open(t, port);
  await eventually(() => assert.equal(app.modems.length, 1));
  app.link.setSignals({ dtr: true, rts: false });
  port.inputs = { ...port.inputs, dataCarrierDetect: false, ringIndicator: true };
  await eventually(() => assert.equal(port.signals.at(-1).requestToSend, false));
  await eventually(() =>
    assert.deepEqual(app.modems.slice(1), [{ cts: true, dsr: true, dcd: false, ring: true }]),
  );
});

test('a three-wire cable, and a port with no getSignals, report no modem lines', async (t) => {
  const apps = [
    open(t, new FakePort(), { cable: { threeWire: true } }),
    open(t, Object.assign(new FakePort(), { getSignals: undefined })),
  ];
  for (const app of apps) await app.reaches('online');
  assert.deepEqual(
    apps.flatMap(({ modems }) => modems),
    [],
  );
});
