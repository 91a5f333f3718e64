import { isNear, signalsIn, unsupported, type CreateDriver } from './driver.ts';

const REQUESTS = { getVersion: 0x5f, read: 0x95, write: 0x9a, start: 0xa1, setLines: 0xa4 };
/** Each request reads or writes a pair of registers. */
const REGISTERS = { speed: 0x1312, frame: 0x2518, break: 0x1805, signals: 0x0706, flow: 0x2727 };
const FRAME = { enabled: 0xc0, twoStopBits: 0x04, none: 0, odd: 0x08, even: 0x18 };
const NO_BREAK = 0x4001;
const [DTR, RTS] = [0x20, 0x40];
const RTS_CTS = 0x0101;
const SIGNALS = { cts: 1, dsr: 2, ring: 4, dcd: 8 };

/** From these versions on, the chip can send a packet before it is full, and has a frame register. */
const [SENDS_EARLY_VERSION, FRAME_VERSION] = [0x28, 0x30];
const SEND_EARLY = 0x80;

/** The prescaler's codes with what each divides 48 MHz by, the slowest clock first. */
const PRESCALERS = [
  [0, 4096],
  [4, 2048],
  [1, 512],
  [5, 256],
  [2, 64],
  [6, 32],
  [3, 8],
];

function speedCodeFor(baudRate: number): number {
  const choices = PRESCALERS.map(([code, scale]) => {
    const divisor = Math.min(255, Math.max(2, Math.round(48e6 / scale / baudRate)));
    return { code: ((256 - divisor) << 8) | code, speed: 48e6 / scale / divisor };
  });
  const [best] = choices.sort(
    (a, b) => Math.abs(a.speed - baudRate) - Math.abs(b.speed - baudRate),
  );
  if (!isNear(best.speed, baudRate))
    throw unsupported(`CH340 adapters cannot run at ${baudRate} bps.`);
  return best.code;
}

export const createCh34x: CreateDriver = (pipe) => {
  const write = (registers: number, value: number): Promise<void> =>
    pipe.write('vendor-device', REQUESTS.write, registers, value);
  const read = async (registers: number): Promise<number> => {
    const [low, high] = await pipe.read('vendor-device', REQUESTS.read, registers, 0, 2);
    return low | (high << 8);
  };

  return {
    async start({ baudRate, dataBits, parity, stopBits, hasRtsCts }) {
      const speed = speedCodeFor(baudRate);
      const [version] = await pipe.read('vendor-device', REQUESTS.getVersion, 0, 0, 2);
      const hasFrames = version >= FRAME_VERSION;
      if (!hasFrames && (dataBits !== 8 || parity !== 'none' || stopBits !== 1)) {
        throw unsupported('This early CH340 has only eight data bits, no parity and one stop bit.');
      }
      const frame =
        FRAME.enabled | (dataBits - 5) | FRAME[parity] | (stopBits === 2 ? FRAME.twoStopBits : 0);
      await pipe.write('vendor-device', REQUESTS.start, 0);
      await write(REGISTERS.speed, speed | (version >= SENDS_EARLY_VERSION ? SEND_EARLY : 0));
      if (hasFrames) await write(REGISTERS.frame, frame);
      if (hasRtsCts) await write(REGISTERS.flow, RTS_CTS);
    },
    setLines: (dtr, rts) =>
      pipe.write('vendor-device', REQUESTS.setLines, 0xffff ^ (dtr ? DTR : 0) ^ (rts ? RTS : 0)),
    async setBreak(isOn) {
      const value = await read(REGISTERS.break);
      await write(REGISTERS.break, isOn ? value & ~NO_BREAK : value | NO_BREAK);
    },
    readSignals: async () => signalsIn(~(await read(REGISTERS.signals)), SIGNALS),
  };
};
