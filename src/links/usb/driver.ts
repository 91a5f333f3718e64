import type { PortFrame } from '../../core/line/framing.ts';
import type { LineError } from '../../core/line/types.ts';
import type { ControlPipe } from './control-pipe.ts';

export interface UsbSetup extends PortFrame {
  hasRtsCts: boolean;
}

/** Bytes from the line, or a fault in its place among them. */
export type Received = Uint8Array | LineError;

/** One kind of chip, from the opening of a port to its closing. */
export interface Driver {
  /** Throws `unsupported` for a speed or frame that the chip cannot make. */
  start(setup: UsbSetup): Promise<void>;
  setLines(dtr: boolean, rts: boolean): Promise<void>;
  setBreak(isOn: boolean): Promise<void>;
  readSignals(): Promise<SerialInputSignals>;
  /** For a chip that mixes its status with the data. It gets one packet at a time. */
  unpack?(packet: Uint8Array): Received[];
  /** For a chip that sends its status on an interrupt endpoint. */
  readNotification?(message: Uint8Array): LineError[];
}

export type CreateDriver = (pipe: ControlPipe, device: USBDevice) => Driver;

/** As all five kinds of chip number them, the CH340 apart. */
export const PARITY_CODES = { none: 0, odd: 1, even: 2 };

/** A receiver samples in the middle of each bit, so two ends may each be off by about this much. */
const SPEED_TOLERANCE = 0.02;

export const isNear = (made: number, wanted: number): boolean =>
  Math.abs(made / wanted - 1) <= SPEED_TOLERANCE;

export const unsupported = (message: string): Error =>
  new DOMException(message, 'NotSupportedError');

export function unsupportedSpeed(chip: string, baudRate: number): Error {
  // A port's speed is a whole number, so the 2741's comes here as 134.
  const speed = baudRate === 134 ? 134.5 : baudRate;
  return unsupported(
    `${chip} adapters cannot run at ${speed} bps. CH340 and PL2303HX adapters can.`,
  );
}

/** The faults whose bits are set, in the order of `bits`. */
export function errorsIn(status: number, bits: Partial<Record<LineError, number>>): LineError[] {
  const errors = (Object.keys(bits) as LineError[]).filter((name) => status & (bits[name] ?? 0));
  // A break also looks like a framing and a parity error.
  return errors.includes('break') ? ['break'] : errors;
}

export function signalsIn(
  status: number,
  bits: Record<'cts' | 'dsr' | 'dcd' | 'ring', number>,
): SerialInputSignals {
  return {
    clearToSend: (status & bits.cts) !== 0,
    dataSetReady: (status & bits.dsr) !== 0,
    dataCarrierDetect: (status & bits.dcd) !== 0,
    ringIndicator: (status & bits.ring) !== 0,
  };
}

/** The status registers of a 16550 UART, which FTDI and CP210x chips copy. */
export const UART_ERRORS = { overrun: 0x02, parity: 0x04, framing: 0x08, break: 0x10 };
export const UART_SIGNALS = { cts: 0x10, dsr: 0x20, ring: 0x40, dcd: 0x80 };

export const littleEndian32 = (value: number): number[] =>
  [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
