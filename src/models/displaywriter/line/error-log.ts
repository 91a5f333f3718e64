import { packBits } from '../../../core/bits.ts';
import type { LineError } from '../../../core/line/types.ts';
import type { Context } from '../context.ts';
import { descriptionOf } from './line-mode.ts';
import { traceStatus } from './trace.ts';

const MAX_LOGGED_ERRORS = 100;

/** The bits of the hardware status byte, highest first, as the log's columns have them. */
export const STATUS_BITS = ['RI', 'RI', 'DTR', 'DSR', 'TI', 'RTS', 'CTS', 'RLSD'];

/** Each with its status in a trace, where it has one. */
const ERRORS = {
  parity: { type: 'Parity', traced: 0xe1, hasStatusByte: false },
  framing: { type: 'Framing', traced: 0xe2, hasStatusByte: false },
  overrun: { type: 'Overrun', traced: 0xe8, hasStatusByte: true },
  dsr: { type: 'DSR Dropout', traced: 0xe4, hasStatusByte: true },
  cts: { type: 'CTS Dropout', traced: undefined, hasStatusByte: true },
  rlsd: { type: 'RLSD Dropout', traced: undefined, hasStatusByte: true },
  disconnect: { type: 'Disconnect Timeout', traced: undefined, hasStatusByte: true },
};

export function logError(
  context: Context,
  error: Exclude<LineError, 'break'> | keyof typeof ERRORS,
  character?: number,
): void {
  const { errorLog, dataLink } = context.state;
  const { type, traced, hasStatusByte } = ERRORS[error];
  const { ring, dsr, cts, dcd } = dataLink.modem;
  const isOn4b = descriptionOf(context.state).port === '4b';
  const bits = [
    ring && !isOn4b,
    ring && isOn4b,
    dataLink.dtr,
    dsr,
    false,
    context.ports.line.signals.rts,
    cts,
    dcd,
  ];
  const status = hasStatusByte ? packBits(...bits) : undefined;
  if (errorLog.push({ type, status, character }) > MAX_LOGGED_ERRORS) errorLog.shift();
  if (traced) traceStatus(context, traced, status ?? character);
}
