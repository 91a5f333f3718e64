import {
  errorsIn,
  littleEndian32,
  PARITY_CODES,
  signalsIn,
  UART_ERRORS,
  UART_SIGNALS,
  unsupportedSpeed,
  type CreateDriver,
  type Received,
} from './driver.ts';

const REQUESTS = {
  enable: 0x00,
  setFrame: 0x03,
  setBreak: 0x05,
  setLines: 0x07,
  getSignals: 0x08,
  setFlow: 0x13,
  embedEvents: 0x15,
  setSpeed: 0x1e,
  vendor: 0xff,
};
const PART_NUMBER = 0x370b;
const [CP2102, CP2103] = [2, 3];
const BOTH_LINES = 0x300;
const [DTR_ON, CTS_HANDSHAKE, RTS_ON, RTS_HANDSHAKE] = [0x01, 0x08, 0x40, 0x80];
const FLOW_LIMIT = 128;

const LEAST_SPEED = 300;
/** Up to the CP2103, any other speed would be rounded to one of these. */
const FIXED_SPEEDS = [
  300, 600, 1200, 1800, 2400, 4000, 4800, 7200, 9600, 14_400, 16_000, 19_200, 28_800, 38_400,
  57_600, 115_200,
];

const ESCAPE = 0xec;
/** The byte after an escape, and the length of the event that it starts. */
const [ITSELF, ERROR_WITH_DATA, ERROR] = [0, 1, 2];
const EVENT_LENGTHS = [2, 4, 3, 3];

/** Takes the chip's events out of its data. One may be split between packets. */
function eventReader(): (packet: Uint8Array) => Received[] {
  let event: number[] = [];
  return (packet) => {
    const received: Received[] = [];
    let data: number[] = [];
    for (const byte of packet) {
      (event.length > 0 || byte === ESCAPE ? event : data).push(byte);
      if (event.length < (EVENT_LENGTHS[event[1]] ?? 2)) continue;
      const [, kind, status, character] = event;
      event = [];
      if (kind === ITSELF) data.push(ESCAPE);
      if (kind !== ERROR && kind !== ERROR_WITH_DATA) continue;
      const errors = errorsIn(status, UART_ERRORS);
      if (kind === ERROR_WITH_DATA && errors.every((error) => error === 'overrun'))
        data.push(character);
      received.push(Uint8Array.from(data), ...errors);
      data = [];
    }
    return [...received, Uint8Array.from(data)];
  };
}

export const createCp210x: CreateDriver = (pipe) => {
  const write = (request: number, value: number, data?: number[]): Promise<void> =>
    pipe.write('vendor-interface', request, value, 0, data);
  let unpack = (packet: Uint8Array): Received[] => [packet];

  return {
    async start({ baudRate, dataBits, parity, stopBits, hasRtsCts }) {
      const part = await pipe
        .read('vendor-device', REQUESTS.vendor, PART_NUMBER, 0, 2)
        .catch(() => [CP2102]);
      if (baudRate < LEAST_SPEED || (part[0] <= CP2103 && !FIXED_SPEEDS.includes(baudRate))) {
        throw unsupportedSpeed('CP210x', baudRate);
      }
      const flow = hasRtsCts
        ? [DTR_ON | CTS_HANDSHAKE, RTS_HANDSHAKE, FLOW_LIMIT, FLOW_LIMIT]
        : [DTR_ON, RTS_ON, 0, 0];
      await write(REQUESTS.enable, 1);
      await write(REQUESTS.setSpeed, 0, littleEndian32(baudRate));
      await write(
        REQUESTS.setFrame,
        (dataBits << 8) | (PARITY_CODES[parity] << 4) | (stopBits === 2 ? 2 : 0),
      );
      await write(REQUESTS.setFlow, 0, flow.flatMap(littleEndian32));
      // A CP2102 that answers with one byte accepts the request and escapes nothing, so it would lose
      // data. In case others do, events are asked for only with parity, as Linux does.
      if (part[0] === CP2102 && part.length === 1) return;
      await write(REQUESTS.embedEvents, parity === 'none' ? 0 : ESCAPE).then(
        () => parity !== 'none' && (unpack = eventReader()),
        () => undefined,
      );
    },
    setLines: (dtr, rts) => write(REQUESTS.setLines, BOTH_LINES | Number(dtr) | (Number(rts) << 1)),
    setBreak: (isOn) => write(REQUESTS.setBreak, Number(isOn)),
    async readSignals() {
      const [status] = await pipe.read('vendor-interface', REQUESTS.getSignals, 0, 0, 1);
      return signalsIn(status, UART_SIGNALS);
    },
    unpack: (packet) => unpack(packet),
  };
};
