// The auxiliary port: its speed (set 4) and the printer's XON and XOFF (p. 5-23).
import { characterTime } from '../../core/line/framing.ts';
import { frameOf } from '../ansi/port.ts';
import type { Context } from './context.ts';
import type { Settings } from './settings.ts';

/** Typing ahead of the printer is held to this. The host's input waits long before. */
const MAX_WAITING = 32_768;

/** While any text waits for the printer, so does all further input. */
export function print(context: Context, text: string): void {
  const { printer } = context.state;
  if (!context.state.settings.printer || printer.waiting.length >= MAX_WAITING) return;
  printer.waiting += text;
  feedPrinter(context);
  if (printer.waiting !== '') context.state.parser.interrupted = true;
}

/** The printer sends nothing but XON and XOFF (app. A). */
export function receiveFromPrinter(context: Context, text: string): void {
  for (const character of text) {
    if (character === '\x11' || character === '\x13')
      context.state.printer.stopped = character === '\x13';
    feedPrinter(context);
  }
}

/** Under period timing, the time for one more character has passed. */
export function printerTimerDue(context: Context): void {
  if (canPrint(context)) release(context, 1);
  feedPrinter(context);
}

const canPrint = ({ state: { printer } }: Context): boolean =>
  printer.waiting !== '' && !printer.stopped;

function feedPrinter(context: Context): void {
  const { ports } = context;
  const { settings } = context.state;
  if (!canPrint(context)) return;
  if (settings.timing === 'fast') release(context, Infinity);
  else if (!ports.timers.isRunning('printer')) {
    ports.timers.startWork('printer', timePerCharacter(settings));
  }
}

function release({ state: { settings, printer }, ports }: Context, count: number): void {
  if (settings.printer) ports.print(printer.waiting.slice(0, count));
  printer.waiting = printer.waiting.slice(count);
}

function timePerCharacter({ printerSpeed: speed, printerDataParity }: Settings): number {
  const port = { speed, receiveSpeed: speed, dataParity: printerDataParity };
  return characterTime(frameOf(port, speed > 110 ? 1 : 2), speed);
}
