import { packBits } from '../../../core/bits.ts';
import { addressResponse } from '../page/geometry.ts';
import type { Machine } from '../context.ts';
import { formatList } from './parameters.ts';
import { sendBlock } from '../line/sending.ts';
import { COMMAND_ERRORS } from '../state.ts';

const MACHINE_TYPE = 3;

/** An error is reported once. */
export function readStatus(machine: Machine): void {
  const { faults, printer } = machine.state;
  const { printerStatus, printerDtr, online } = machine.settings;
  const commandError = faults.command ? COMMAND_ERRORS.indexOf(faults.command) + 1 : 0;
  const values = [
    (packBits(faults.overrun, faults.parity) << 3) | commandError,
    packBits(printer.printing, printerStatus === '-', printerDtr === '-', false, !online),
  ];
  Object.assign(faults, { overrun: false, parity: false, command: undefined });
  sendBlock(machine, `\x1b6${formatList(values)}`, 'Read Status response');
}

export function readModel(machine: Machine): void {
  const value = (Number(machine.settings.variant === 12) << 2) | MACHINE_TYPE;
  sendBlock(machine, `\x1b 6${formatList([value])}`, 'Read Model response');
}

export function readTerminalId(machine: Machine): void {
  sendBlock(machine, `\x1b!6${machine.settings.terminalId}\x1b6`, 'Read Terminal ID response');
}

export function readCursorAddress(machine: Machine): void {
  const { page } = machine;
  sendBlock(machine, addressResponse(page, page.cursor, 'Y'), 'Cursor address response');
}
