// A WebUSB device that records its control requests, and sends the packets that a test gives it.
const TYPES = { vendor: 0x40, class: 0x20 };
const hex = (value, length) => value.toString(16).padStart(length, '0');
const bulk = (direction, packetSize) => ({
  type: 'bulk',
  direction,
  endpointNumber: 2,
  packetSize,
});
const INTERRUPT = { type: 'interrupt', direction: 'in', endpointNumber: 1, packetSize: 10 };

/** `answers` has the data of each request that reads, by its type, number and value. */
export const CHIPS = {
  ft232r: {
    vendorId: 0x403,
    productId: 0x6001,
    deviceVersionMajor: 6,
    answers: { 'c0/05 0000': [0x31, 0x60] },
  },
  cp2102: {
    vendorId: 0x10c4,
    productId: 0xea60,
    answers: { 'c0/ff 370b': [2, 0], 'c1/08 0000': [0x30] },
  },
  ch340: {
    vendorId: 0x1a86,
    productId: 0x7523,
    packetSize: 32,
    answers: { 'c0/5f 0000': [0x31, 0], 'c0/95 1805': [0x9f, 0xc3], 'c0/95 0706': [0xfc, 0xee] },
  },
  pl2303hx: { vendorId: 0x67b, productId: 0x2303, usbVersionMajor: 1 },
  pl2303g: { vendorId: 0x67b, productId: 0x23a3, usbVersionMajor: 2 },
  acm: { vendorId: 0x1209, productId: 1, isClass: true },
};

export function mockChip(name) {
  const { answers = {}, packetSize = 64, isClass, ...ids } = CHIPS[name];
  const data = [bulk('in', packetSize), bulk('out', packetSize)];
  const kinds = isClass
    ? [
        [2, [INTERRUPT]],
        [10, data],
      ]
    : [[255, [INTERRUPT, ...data]]];
  const interfaces = kinds.map(([interfaceClass, endpoints], interfaceNumber) => ({
    interfaceNumber,
    alternates: [{ interfaceClass, endpoints }],
  }));
  const waiting = { 1: [], 2: [] };
  const packets = { 1: [], 2: [] };
  const pass = (endpoint) => {
    while (waiting[endpoint].length > 0 && packets[endpoint].length > 0) {
      waiting[endpoint]
        .shift()
        .resolve({ status: 'ok', data: new DataView(packets[endpoint].shift().buffer) });
    }
  };
  const note = (direction, { requestType, recipient, request, value, index }, bytes = []) => {
    const type = direction | TYPES[requestType] | Number(recipient === 'interface');
    const text = `${hex(type, 2)}/${hex(request, 2)} ${hex(value, 4)} ${hex(index, 4)} ${Buffer.from(bytes).toString('hex')}`;
    device.requests.push(text.trim());
    return text.slice(0, 10);
  };
  const device = {
    ...ids,
    packetSize,
    requests: [],
    written: [],
    mostPending: 0,
    isPlugged: true,
    configurations: [{ configurationValue: 1, interfaces }],
    async open() {},
    async selectConfiguration() {},
    async claimInterface() {},
    async close() {
      for (const read of [...waiting[1].splice(0), ...waiting[2].splice(0)])
        read.reject(new DOMException('', 'AbortError'));
    },
    async controlTransferOut(setup, bytes) {
      note(0, setup, bytes);
      return { status: 'ok' };
    },
    async controlTransferIn(setup) {
      return {
        status: 'ok',
        data: new DataView(Uint8Array.from(answers[note(0x80, setup)] ?? [0]).buffer),
      };
    },
    async transferOut(_endpoint, bytes) {
      device.written.push(...bytes);
      return { status: 'ok', bytesWritten: bytes.length };
    },
    transferIn: (endpoint) =>
      new Promise((resolve, reject) => {
        if (!device.isPlugged) return reject(new DOMException('', 'NotFoundError'));
        device.mostPending = Math.max(
          device.mostPending,
          waiting[endpoint].push({ resolve, reject }),
        );
        pass(endpoint);
      }),
    send: (packet, endpoint = 2) => (
      packets[endpoint].push(Uint8Array.from(packet)),
      pass(endpoint)
    ),
    notify: (state) => device.send([0xa1, 0x20, 0, 0, 0, 0, 2, 0, state, 0], 1),
    backlog: () => packets[2].length,
    unplug: () => ((device.isPlugged = false), device.close()),
  };
  return device;
}
