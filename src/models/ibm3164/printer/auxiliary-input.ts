import type { Context } from '../context.ts';
import { emit } from '../line/sending.ts';

/** With this much waiting for the host, the device is asked to wait. */
const WAIT_MARK = 256;
/** A device that goes on regardless overruns the buffer here. */
const MAX_UNSENT = 65_536;

function askDeviceToWait({ state: { printer }, ports }: Context, wait: boolean): void {
  if (printer.askedToWait === wait) return;
  printer.askedToWait = wait;
  ports.print(wait ? '\x13' : '\x11');
}

/** Characters from the device on the auxiliary port: its pacing, and data for the host. */
export function receiveAuxiliary(context: Context, text: string): void {
  const { state, lineControl } = context;
  const { settings } = state;
  if (context.ibm3101.emulator || settings.testMode) return;
  const paces = settings.turnaround !== 'xoff';
  if (paces && settings.auxOutboundPacing) {
    const last = text.match(/[\x11\x13]/g)?.at(-1);
    if (last) state.printer.busy = last === '\x13';
    text = text.replace(/[\x11\x13]/g, '');
  }
  if (text === '' || settings.auxInput === 'ignore' || !settings.online) return;
  if (lineControl.unsent >= MAX_UNSENT) {
    state.faults.overrun = true;
    return;
  }
  emit(context, `\x10\x12${text.replaceAll('\x10', '\x10\x10')}\x10\x14`, 'Pass-through');
  if (paces && settings.auxInboundPacing && lineControl.unsent >= WAIT_MARK)
    askDeviceToWait(context, true);
}

export function resumeAuxiliaryInput(context: Context): void {
  askDeviceToWait(context, false);
}
