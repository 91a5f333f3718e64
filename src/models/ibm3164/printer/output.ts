// The auxiliary port: all that goes to the printer waits here until the printer is ready for it.
import { characterTime } from '../../../core/line/framing.ts';
import type { Machine } from '../context.ts';
import type { Settings } from '../settings.ts';

/** With this much waiting for the printer, the host waits too, and the print keys are refused. */
const MAX_WAITING = 65_536;

export const isPrinterBacklogged = ({ state }: Machine): boolean =>
  state.printer.waiting.length >= MAX_WAITING;

export function isPrinterReady({ printerMonitor, printerStatus, printerDtr }: Settings): boolean {
  const levels = ['none', `status${printerStatus}`, `dtr${printerDtr}`];
  return printerMonitor.split(' ').every((level) => levels.includes(level));
}

export function toPrinter(machine: Machine, text: string): void {
  machine.state.printer.waiting += text;
  if (isPrinterBacklogged(machine)) machine.yields = true;
}

export function cancelPrinting({ state, ports }: Machine): void {
  Object.assign(state.printer, { waiting: '', printing: false, busy: false });
  ports.timers.stop('printer');
}

function release({ state: { printer }, settings, ports }: Machine, count: number): void {
  const text = printer.waiting.slice(0, count);
  const sevenBits = (character: string): string =>
    String.fromCharCode(character.charCodeAt(0) & 0x7f);
  ports.print(settings.auxWordLength === 8 ? text : text.replace(/[\x80-\xff]/g, sevenBits));
  printer.waiting = printer.waiting.slice(count);
  printer.printing &&= printer.waiting !== '';
}

const canPrint = ({ state: { printer }, settings }: Machine): boolean =>
  printer.waiting !== '' && !printer.busy && isPrinterReady(settings);

/** Sends the printer what it can take now. */
export function feedPrinter(machine: Machine): void {
  if (!canPrint(machine) || machine.ports.timers.isRunning('printer')) return;
  const { settings, ports } = machine;
  if (settings.timing === 'fast') return release(machine, Infinity);
  const { auxWordLength: dataBits, auxParity: parity, auxStopBits: stopBits } = settings;
  const time = characterTime({ dataBits, parity, stopBits }, settings.auxSpeed);
  ports.timers.startWork('printer', time);
}

/** Under period timing, the time for one more character has passed. */
export function printerDue(machine: Machine): void {
  if (canPrint(machine)) release(machine, 1);
}
