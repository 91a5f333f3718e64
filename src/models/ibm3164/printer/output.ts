// The auxiliary port: all that goes to the printer waits here until the printer is ready for it.
import { characterTime } from '../../../core/line/framing.ts';
import type { Context } from '../context.ts';
import type { Settings } from '../settings.ts';

/** With this much waiting for the printer, the host waits too, and the print keys are refused. */
const MAX_WAITING = 65_536;

export const isPrinterBacklogged = ({ state }: Context): boolean =>
  state.printer.waiting.length >= MAX_WAITING;

export function isPrinterReady({ printerMonitor, printerStatus, printerDtr }: Settings): boolean {
  const levels = ['none', `status${printerStatus}`, `dtr${printerDtr}`];
  return printerMonitor.split(' ').every((level) => levels.includes(level));
}

export function toPrinter(context: Context, text: string): void {
  context.state.printer.waiting += text;
  if (isPrinterBacklogged(context)) context.stopsReceiving = true;
}

export function cancelPrinting({ state, ports }: Context): void {
  Object.assign(state.printer, { waiting: '', printing: false, busy: false });
  ports.timers.stop('printer');
}

function release({ state: { printer, settings }, ports }: Context, count: number): void {
  const text = printer.waiting.slice(0, count);
  const sevenBits = (character: string): string =>
    String.fromCharCode(character.charCodeAt(0) & 0x7f);
  ports.print(settings.auxWordLength === 8 ? text : text.replace(/[\x80-\xff]/g, sevenBits));
  printer.waiting = printer.waiting.slice(count);
  printer.printing &&= printer.waiting !== '';
}

const canPrint = ({ state: { printer, settings } }: Context): boolean =>
  printer.waiting !== '' && !printer.busy && isPrinterReady(settings);

/** Sends the printer what it can take now. */
export function feedPrinter(context: Context): void {
  if (!canPrint(context) || context.ports.timers.isRunning('printer')) return;
  const { ports } = context;
  const { settings } = context.state;
  if (settings.timing === 'fast') return release(context, Infinity);
  const { auxWordLength: dataBits, auxParity: parity, auxStopBits: stopBits } = settings;
  const time = characterTime({ dataBits, parity, stopBits }, settings.auxSpeed);
  ports.timers.startWork('printer', time);
}

/** Under period timing, the time for one more character has passed. */
export function printerDue(context: Context): void {
  if (canPrint(context)) release(context, 1);
}
