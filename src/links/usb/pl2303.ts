import { classRequests, setLineCoding } from './cdc-acm.ts';
import { littleEndian32, unsupported, unsupportedSpeed, type CreateDriver } from './driver.ts';

/** The speeds that a chip before the G series takes as a number. It makes 9600 of any other. */
const FIXED_SPEEDS = [
  75, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 14_400, 19_200, 28_800, 38_400,
  57_600, 115_200,
];
const DIVISOR_CLOCK = 384_000_000;
const [MAX_MANTISSA, MAX_EXPONENT] = [511, 7];

/** The maker's start-up sequence, whose meaning is not published. A register alone is read. */
const HX_START = [
  [0x8484],
  [0x0404, 0],
  [0x8484],
  [0x8383],
  [0x8484],
  [0x0404, 1],
  [0x8484],
  [0x8383],
  [0, 1],
  [1, 0],
  [2, 0x44],
  [8, 0],
  [9, 0],
];
const HX_STATUS = 0x8080;

const HX = {
  read: 0x01,
  write: 0x01,
  start: HX_START,
  flow: { from: 0x80, to: 0, mask: 0xf0, off: 0, on: 0x60 },
};
const G = {
  read: 0x81,
  write: 0x80,
  start: [[0x07, 0x03]],
  flow: { from: 0x0a, to: 0x0a, mask: 0x1c, off: 0x1c, on: 0x18 },
};

/** The divisor is a mantissa times a power of four. */
function divisorFor(baudRate: number): number[] {
  let [mantissa, exponent] = [Math.floor(DIVISOR_CLOCK / baudRate), 0];
  for (; mantissa > MAX_MANTISSA; exponent++) mantissa >>= 2;
  if (exponent > MAX_EXPONENT) throw unsupported(`PL2303 adapters cannot run at ${baudRate} bps.`);
  return [mantissa & 0xff, (exponent << 1) | (mantissa >> 8), 0, 0x80];
}

export const createPl2303: CreateDriver = (pipe, { usbVersionMajor, productId }) => {
  /** The TA and TB share their version numbers with G chips, but answer as an HX does. */
  async function findSeries(): Promise<'HX' | 'T' | 'G'> {
    if (productId !== 0x2303 && productId !== 0x2304) return 'G';
    if (usbVersionMajor !== 2) return 'HX';
    return pipe.read('vendor-device', HX.read, HX_STATUS, 0, 1).then(
      () => 'T',
      () => 'G',
    );
  }

  return {
    ...classRequests(pipe, true),
    async start(setup) {
      const { baudRate, hasRtsCts } = setup;
      const series = await findSeries();
      const isDirect = series === 'G' || FIXED_SPEEDS.includes(baudRate);
      if (!isDirect && series === 'T') throw unsupportedSpeed('PL2303TA and TB', baudRate);
      const speed = isDirect ? littleEndian32(baudRate) : divisorFor(baudRate);
      const { read, write, start, flow } = series === 'G' ? G : HX;
      for (const [register, value] of start) {
        if (value === undefined) await pipe.read('vendor-device', read, register, 0, 1);
        else await pipe.write('vendor-device', write, register, value);
      }
      await setLineCoding(pipe, speed, setup);
      const [others] = await pipe.read('vendor-device', read, flow.from, 0, 1);
      await pipe.write(
        'vendor-device',
        write,
        flow.to,
        (others & ~flow.mask) | (hasRtsCts ? flow.on : flow.off),
      );
    },
  };
};
