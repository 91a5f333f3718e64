// Which driver a USB device needs, and the ports of the devices that the user has granted.
import type { PortSource } from '../serial/ports.ts';
import { createCdcAcm } from './cdc-acm.ts';
import { createCh34x } from './ch34x.ts';
import { createCp210x } from './cp210x.ts';
import type { CreateDriver } from './driver.ts';
import { createFtdi } from './ftdi.ts';
import { createPl2303 } from './pl2303.ts';
import { UsbPort } from './usb-port.ts';

const CHIPS: readonly [vendorId: number, productIds: number[], create: CreateDriver][] = [
  [0x0403, [0x6001, 0x6010, 0x6011, 0x6014, 0x6015], createFtdi],
  [0x10c4, [0xea60, 0xea70, 0xea71], createCp210x],
  [0x1a86, [0x7523, 0x5523, 0x7522], createCh34x],
  [0x067b, [0x2303, 0x2304, 0x23a3, 0x23b3, 0x23c3, 0x23d3, 0x23e3, 0x23f3], createPl2303],
];
const [COMMUNICATIONS, ABSTRACT_CONTROL, COMMUNICATIONS_DATA] = [2, 2, 10];

const FILTERS: USBDeviceFilter[] = [
  ...CHIPS.flatMap(([vendorId, productIds]) =>
    productIds.map((productId) => ({ vendorId, productId })),
  ),
  { classCode: COMMUNICATIONS, subclassCode: ABSTRACT_CONTROL },
];

const chipOf = (vendorId = 0, productId = 0): CreateDriver | undefined =>
  CHIPS.find(([vendor, products]) => vendor === vendorId && products.includes(productId))?.[2];

/** Of an adapter with several ports, the first. Undefined for a device that is no serial adapter. */
function portOf(device: USBDevice): UsbPort | undefined {
  const { interfaces = [] } = device.configurations[0] ?? {};
  const create = chipOf(device.vendorId, device.productId);
  if (create) return new UsbPort(device, interfaces.slice(0, 1), create);
  const [control, data] = [COMMUNICATIONS, COMMUNICATIONS_DATA].map((wanted) =>
    interfaces.find(({ alternates }) => alternates[0].interfaceClass === wanted),
  );
  return control && data && new UsbPort(device, [control, data], createCdcAcm);
}

/** As in Web Serial, a device has the same port for as long as it stays plugged in. */
const ports = new WeakMap<USBDevice, UsbPort | undefined>();

function knownPortOf(device: USBDevice): UsbPort | undefined {
  if (!ports.has(device)) ports.set(device, portOf(device));
  return ports.get(device);
}

export const usbSource = (usb: USB): PortSource => ({
  getPorts: async () => (await usb.getDevices()).flatMap((device) => knownPortOf(device) ?? []),
  async requestPort() {
    const port = knownPortOf(await usb.requestDevice({ filters: FILTERS }));
    if (!port) throw new Error('That device has no serial port.');
    return port;
  },
  plugs: usb,
  lacksFlowControl: ({ usbVendorId, usbProductId }) => !chipOf(usbVendorId, usbProductId),
});
