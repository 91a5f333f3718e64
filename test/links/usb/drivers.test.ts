import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { SerialLink } from '../../../src/links/serial/serial-link.ts';
import { usbSource } from '../../../src/links/usb/adapters.ts';
import { eventually } from '../../support/eventually.ts';
import { FRAME, TERMINAL, watch } from '../../support/relay-link.ts';
import { CHIPS, mockChip } from './mock-chip.ts';

const portOf = async (device) =>
  (await usbSource({ getDevices: async () => [device] }).getPorts())[0];

async function openChip(t, name, options = {}) {
  const device = mockChip(name);
  const port = await portOf(device);
  await port.open({ baudRate: 9600, ...options });
  t.after(() => port.close());
  return { device, port };
}

/** What Linux 6.1's drivers sent to a mock of each chip for the same step: type/request, value, index, data. */
// prettier-ignore
const LINUX = {
  ft232r: { 300: '40/03 2710 0000', 9600: '40/03 4138 0000', '7E1': '40/04 0207 0000', signals: ['40/04 4008 0000', '40/04 0008 0000', '40/01 0302 0000'] },
  cp2102: { 300: '41/1e 0000 0000 2c010000', 9600: '41/1e 0000 0000 80250000', '7E1': '41/03 0720 0000', signals: ['41/05 0001 0000', '41/05 0000 0000', '41/07 0302 0000'] },
  ch340: { 50: '40/9a 1312 1680', 110: '40/9a 1312 2b84', 134: '40/9a 1312 5184', 300: '40/9a 1312 d980', 9600: '40/9a 1312 b282', '7E1': '40/9a 2518 00da', signals: ['40/9a 1805 839e', '40/9a 1805 c39f', '40/a4 ffbf 0000'] },
  pl2303hx: { 50: '21/20 0000 0000 d40f0080000008', 110: '21/20 0000 0000 d50e0080000008', 134: '21/20 0000 0000 ae0e0080000008', 300: '21/20 0000 0000 2c010000000008', '7E1': '21/20 0000 0000 80250000000207', signals: ['21/23 ffff 0000', '21/23 0000 0000', '21/22 0002 0000'] },
  acm: { 110: '21/20 0000 0000 6e000000000008', '7E1': '21/20 0000 0000 80250000000207', signals: ['21/23 ffff 0000', '21/23 0000 0000', '21/22 0002 0000'] },
};

for (const [name, { signals, ...steps }] of Object.entries(LINUX)) {
  test(`the ${name} gets the requests that Linux sends`, async (t) => {
    for (const [step, request] of Object.entries(steps)) {
      const options = step === '7E1' ? { dataBits: 7, parity: 'even' } : { baudRate: Number(step) };
      const { device } = await openChip(t, name, options);
      assert.ok(device.requests.includes(request), `${step}: ${device.requests.join('; ')}`);
    }
    // Linux masks DTR alone on the FTDI and CP210x. We set both lines, with RTS still on.
    const { device, port } = await openChip(t, name);
    device.requests.length = 0;
    for (const change of [{ break: true }, { break: false }, { dataTerminalReady: false }])
      await port.setSignals(change);
    assert.deepEqual(
      device.requests.filter((request) => !request.startsWith('c')),
      signals,
    );
  });
}

for (const name of Object.keys(CHIPS)) {
  test(`the ${name} carries 10 MB in small packets, with few reads pending`, async (t) => {
    const { device, port } = await openChip(t, name);
    const status = name === 'ft232r' ? [0x31, 0x60] : [];
    const sent = randomBytes(10_000_000);
    const reader = port.readable.getReader();
    let [at, received] = [0, 0];
    for (let count = 0; received < sent.length;) {
      for (; at < sent.length && device.backlog() < 500; count++) {
        const length = count % 50 === 0 ? 0 : device.packetSize - status.length - (count % 3);
        device.send(
          Buffer.concat([
            Buffer.from(count % 100 ? status : []),
            sent.subarray(at, (at += length)),
          ]),
        );
      }
      const { value } = await reader.read();
      assert.ok(sent.subarray(received, (received += value.length)).equals(value));
    }
    assert.ok(device.mostPending <= 16);
  });
}

async function linkTo(t, devices, frame = FRAME) {
  const plugs = Object.assign(new EventTarget(), {
    getDevices: async () => devices.filter(({ isPlugged }) => isPlugged),
  });
  const link = new SerialLink(
    { plugs, find: async () => (await usbSource(plugs).getPorts())[0] },
    {},
  );
  t.after(() => link.close());
  const app = watch(link, {
    terminal: { ...TERMINAL, frame },
    lineError: (error) => (app.text += `<${error}>`),
  });
  return { app, plugs };
}

test('a speed that the chip cannot make is refused by name', async (t) => {
  for (const [name, speed] of [
    ['ft232r', 110],
    ['ft232r', 134.5],
    ['cp2102', 110],
    ['cp2102', 3600],
  ]) {
    const { app } = await linkTo(t, [mockChip(name)], {
      ...FRAME,
      sendSpeed: speed,
      receiveSpeed: speed,
    });
    assert.match(
      await app.reaches('closed'),
      new RegExp(`cannot run at ${speed} bps. CH340 and PL2303`),
    );
  }
});

test('line errors keep their place, and modem signals come through', async (t) => {
  const faults = {
    ft232r: (device) =>
      [
        [0x31, 0x64, 0x41],
        [0x31, 0x64],
        [0xb1, 0x60, 0x42],
      ].forEach((packet) => device.send(packet)),
    cp2102: (device) =>
      [
        [0x41, 0xec, 1],
        [4, 0x3f, 0x42],
      ].forEach((packet) => device.send(packet)),
    async pl2303hx(device) {
      for (const step of [
        () => device.send([0x41]),
        () => device.notify(0xa3),
        () => device.send([0x42]),
      ])
        await turn(step());
    },
  };
  for (const [name, cause] of Object.entries(faults)) {
    const device = mockChip(name);
    const { app } = await linkTo(t, [device], { ...FRAME, dataBits: 7, parity: 'even' });
    await app.reaches('online');
    await cause(device);
    await app.until('A<parity>B');
    await eventually(() =>
      assert.deepEqual(app.modems.at(-1), {
        cts: true,
        dsr: true,
        dcd: name !== 'cp2102',
        ring: false,
      }),
    );
  }
});

test('an adapter that is plugged in again goes on', async (t) => {
  const devices = [mockChip('ch340')];
  const { app, plugs } = await linkTo(t, devices);
  await app.reaches('online');
  devices[0].unplug();
  await app.reaches('resuming');
  devices.push(mockChip('ch340'));
  plugs.dispatchEvent(new Event('connect'));
  app.send('hi');
  await eventually(() => assert.deepEqual(devices[1].written, [0x68, 0x69]));
});
