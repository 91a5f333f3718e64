import { packBits } from '../../../core/bits.ts';
import { pageOf, type Context } from '../context.ts';
import { announcePage, sendBlock } from '../line/sending.ts';
import { addressResponse } from '../page/geometry.ts';
import { COMMAND_ERRORS } from '../state.ts';
import { formatList } from './parameters.ts';

const MACHINE_TYPE = 3;

/** An error is reported once. */
export function readStatus(context: Context): void {
  const { faults, printer } = context.state;
  const { printerStatus, printerDtr, online } = context.state.settings;
  const commandError = faults.command ? COMMAND_ERRORS.indexOf(faults.command) + 1 : 0;
  const values = [
    (packBits(faults.overrun, faults.parity) << 3) | commandError,
    packBits(printer.printing, printerStatus === '-', printerDtr === '-', false, !online),
  ];
  Object.assign(faults, { overrun: false, parity: false, command: undefined });
  sendBlock(context, `\x1b6${formatList(values)}`, 'Read Status response');
}

export function readModel(context: Context): void {
  const value = (Number(context.state.settings.variant === 12) << 2) | MACHINE_TYPE;
  sendBlock(context, `\x1b 6${formatList([value])}`, 'Read Model response');
}

export function readTerminalId(context: Context): void {
  sendBlock(
    context,
    `\x1b!6${context.state.settings.terminalId}\x1b6`,
    'Read Terminal ID response',
  );
}

export function readCursorAddress(context: Context): void {
  const page = pageOf(context);
  sendBlock(
    context,
    announcePage(context) + addressResponse(page, page.cursor, 'Y'),
    'Cursor address response',
  );
}
