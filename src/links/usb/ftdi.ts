import {
  errorsIn,
  isNear,
  PARITY_CODES,
  signalsIn,
  UART_ERRORS,
  UART_SIGNALS,
  unsupportedSpeed,
  type CreateDriver,
} from './driver.ts';

const [RESET, SET_LINES, SET_FLOW, SET_SPEED, SET_FRAME, GET_STATUS] = [0, 1, 2, 3, 4, 5];
const BREAK = 0x4000;
const RTS_CTS = 0x100;
const BOTH_LINES = 0x300;

const CLOCK = 3_000_000;
const MAX_DIVISOR = 0x3fff;
/** The code for each eighth of the divisor. */
const EIGHTHS = [0, 3, 2, 4, 1, 5, 6, 7];
const STATUS_LENGTH = 2;

function divisorFor(baudRate: number): number {
  const eighths = Math.round((CLOCK * 8) / baudRate);
  const whole = eighths >> 3;
  if (whole > MAX_DIVISOR || whole < 2 || !isNear((CLOCK * 8) / eighths, baudRate)) {
    throw unsupportedSpeed('FTDI', baudRate);
  }
  return whole | (EIGHTHS[eighths & 7] << 14);
}

export const createFtdi: CreateDriver = (pipe, { deviceVersionMajor }) => {
  // The FT232A, B and R have one port and no number for it. The others count from 1.
  const port = deviceVersionMajor <= 4 || deviceVersionMajor === 6 ? 0 : 1;
  const write = (request: number, value: number, index = port): Promise<void> =>
    pipe.write('vendor-device', request, value, index);
  let frame = 0;
  let modem = 0;
  let lastErrors = 0;

  return {
    async start({ baudRate, dataBits, parity, stopBits, hasRtsCts }) {
      const divisor = divisorFor(baudRate);
      const high = divisor >> 16;
      frame = dataBits | (PARITY_CODES[parity] << 8) | (stopBits === 2 ? 0x1000 : 0);
      await write(RESET, 0);
      await write(SET_FRAME, frame);
      await write(SET_SPEED, divisor & 0xffff, port ? (high << 8) | port : high);
      await write(SET_FLOW, 0, (hasRtsCts ? RTS_CTS : 0) | port);
      [modem] = await pipe.read('vendor-device', GET_STATUS, 0, port, STATUS_LENGTH);
    },
    setLines: (dtr, rts) => write(SET_LINES, BOTH_LINES | Number(dtr) | (Number(rts) << 1)),
    setBreak: (isOn) => write(SET_FRAME, frame | (isOn ? BREAK : 0)),
    readSignals: async () => signalsIn(modem, UART_SIGNALS),
    unpack(packet) {
      if (packet.length < STATUS_LENGTH) return [];
      const data = packet.subarray(STATUS_LENGTH);
      // A packet with no data repeats the status of the one before.
      const errors = data.length > 0 ? packet[1] : packet[1] & ~lastErrors;
      [modem, lastErrors] = packet;
      // A break is also received as a NUL.
      const end = errors & UART_ERRORS.break && data.at(-1) === 0 ? -1 : undefined;
      return [data.subarray(0, end), ...errorsIn(errors, UART_ERRORS)];
    },
  };
};
