import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../src/links/create-link.ts';
import { availableApis, choosePort, rememberedPort } from '../../src/links/serial/ports.ts';
import { device } from '../../src/store/device.ts';
import { watch } from '../support/relay-link.ts';
import { FakePort } from './fake-port.ts';

const beBrowser = (value) =>
  Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
const nothingChosen = () => Promise.reject(new DOMException('', 'NotFoundError'));
const serialWith = (ports, requestPort) =>
  Object.assign(new EventTarget(), { getPorts: async () => ports, requestPort });

async function openSerial(t) {
  const link = await createLink({ kind: 'serial' });
  t.after(() => link.close());
  return watch(link);
}

test('a browser with no serial says so, and offers the relay', async (t) => {
  beBrowser({ userAgent: 'iPad Safari' });
  assert.match(await (await openSerial(t)).reaches('closed'), /cannot reach serial ports.*relay/);
});

test('a tablet that lists no adapter says which can work, and offers the relay', async () => {
  const usb = { requestDevice: nothingChosen };
  beBrowser({ maxTouchPoints: 5, serial: serialWith([], nothingChosen), usb });
  assert.deepEqual(availableApis(), ['usb', 'native']);
  await assert.rejects(choosePort('usb'), /FTDI.*CDC-ACM.*relay/);
  await assert.rejects(choosePort('native'), /Choose a USB adapter.*relay/);
});

test('the chosen port is remembered, also among two that look the same', async (t) => {
  const ports = [new FakePort({}), new FakePort(), new FakePort()];
  beBrowser({ userAgent: 'Chrome', serial: serialWith(ports, async () => ports[2]) });
  assert.deepEqual(availableApis(), ['native']);
  assert.match(await (await openSerial(t)).reaches('closed'), /No serial port is chosen/);
  await choosePort('native');
  await (await openSerial(t)).reaches('online');
  assert.deepEqual(
    ports.map(({ isOpen }) => isOpen),
    [false, false, true],
  );
});

test('a port stored in format 1 is found', async (t) => {
  const ports = [new FakePort(), new FakePort({ usbVendorId: 1027, usbProductId: 24577 })];
  beBrowser({ userAgent: 'Chrome', serial: serialWith(ports) });
  const info = { usbVendorId: 1027, usbProductId: 24577 };
  await device.write({ put: [['serial-port', { version: 1, api: 'native', info, place: 0 }]] });
  await (await openSerial(t)).reaches('online');
  assert.ok(ports[1].isOpen);
});

test('a port that looks the same never stands in for one that is unplugged', async () => {
  const [ours, other, replugged] = [new FakePort(), new FakePort(), new FakePort()];
  const ports = [ours, other];
  beBrowser({ userAgent: 'Chrome', serial: serialWith(ports, async () => ours) });
  await choosePort('native');
  const { find } = await rememberedPort();
  assert.equal(await find(), ours);
  ports.shift();
  assert.equal(await find(), undefined);
  ports.push(replugged);
  assert.equal(await find(), replugged);
  ports.shift();
  assert.equal(await find(), replugged);
});

test('WebUSB remembers the second of two adapters that look the same', async () => {
  const endpoints = [{ direction: 'in' }, { direction: 'out' }];
  const interfaces = [2, 10].map((interfaceClass) => ({
    alternates: [{ interfaceClass, endpoints }],
  }));
  const devices = [1, 2].map(() => ({
    vendorId: 1,
    productId: 2,
    configurations: [{ interfaces }],
  }));
  const usb = { getDevices: async () => devices, requestDevice: async () => devices[1] };
  beBrowser({ userAgent: 'Android Chrome', usb });
  await choosePort('usb');
  const { find, lacksFlowControl } = await rememberedPort();
  assert.equal((await find()).device, devices[1]);
  assert.ok(lacksFlowControl);
});
