// USB's own class for serial devices: CDC PSTN 1.2, sections 6.3 and 6.5.
import type { ControlPipe } from './control-pipe.ts';
import {
  errorsIn,
  littleEndian32,
  PARITY_CODES,
  signalsIn,
  unsupported,
  type CreateDriver,
  type Driver,
  type UsbSetup,
} from './driver.ts';

const [SET_LINE_CODING, SET_LINES, SEND_BREAK] = [0x20, 0x22, 0x23];
const SERIAL_STATE = 0x20;
const HEADER_LENGTH = 8;
/** The class has no CTS. The PL2303 puts it in a spare bit. */
const SIGNALS = { dcd: 0x01, dsr: 0x02, ring: 0x08, cts: 0x80 };
const ERRORS = { break: 0x04, framing: 0x10, parity: 0x20, overrun: 0x40 };

/** `speed` is the four bytes that stand for it. */
export function setLineCoding(
  pipe: ControlPipe,
  speed: number[],
  { dataBits, parity, stopBits }: UsbSetup,
): Promise<void> {
  const coding = [...speed, stopBits === 2 ? 2 : 0, PARITY_CODES[parity], dataBits];
  return pipe.write('class-interface', SET_LINE_CODING, 0, 0, coding);
}

/** The part of a driver that the PL2303 shares. The lines count as on until the device tells of them. */
export function classRequests(pipe: ControlPipe, hasCts: boolean): Omit<Driver, 'start'> {
  let state = SIGNALS.dcd | SIGNALS.dsr | SIGNALS.cts;
  let header: number[] = [];
  return {
    setLines: (dtr, rts) =>
      pipe.write('class-interface', SET_LINES, Number(dtr) | (Number(rts) << 1)),
    setBreak: (isOn) => pipe.write('class-interface', SEND_BREAK, isOn ? 0xffff : 0),
    readSignals: async () => signalsIn(hasCts ? state : state | SIGNALS.cts, SIGNALS),
    readNotification(packet) {
      // On an endpoint of eight bytes, the state follows in a packet of its own.
      const message = [...header, ...packet];
      header = message.length === HEADER_LENGTH && message[1] === SERIAL_STATE ? message : [];
      if (message.length <= HEADER_LENGTH || (!hasCts && message[1] !== SERIAL_STATE)) return [];
      state = message[HEADER_LENGTH];
      return errorsIn(state, ERRORS);
    },
  };
}

export const createCdcAcm: CreateDriver = (pipe) => ({
  ...classRequests(pipe, false),
  start: (setup) =>
    setLineCoding(pipe, littleEndian32(setup.baudRate), setup).catch(() => {
      throw unsupported(
        `This adapter refused ${setup.baudRate} bps with this word length and parity.`,
      );
    }),
});
