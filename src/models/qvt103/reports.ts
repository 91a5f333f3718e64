// Sec. 4, "Reports".
import { receiveSpeedOf, SPEEDS } from '../ansi/port.ts';
import type { Context } from './context.ts';

/** The report has no code for mark or space parity, so they count as none. */
const PARITY_CODES: Readonly<Record<string, number | undefined>> = { O: 4, E: 5 };
const NO_PARITY = 1;

const speedCode = (speed: number): number => SPEEDS.indexOf(speed) * 8;

export function reportParameters(context: Context): void {
  const { settings } = context.state;
  const [bits, parity] = settings.dataParity;
  const values = [
    context.state.reportsUnasked ? 2 : 3,
    PARITY_CODES[parity] ?? NO_PARITY,
    bits === '8' ? 1 : 2,
    speedCode(settings.speed),
    speedCode(receiveSpeedOf(settings)),
  ];
  // The clock multiplier is always 16, and there are no flags.
  context.report(`\x1b[${values.join(';')};1;0x`, 'Report Terminal Parameters (DECREPTPARM)');
}

export function requestParameters(context: Context, solicitation: number): void {
  if (solicitation > 1) return;
  context.state.reportsUnasked = solicitation === 0;
  reportParameters(context);
}

export function reportPages(context: Context, request: number): void {
  if (request === 7)
    context.report(
      context.state.settings.pages === 2 ? '\x1b[8n' : '\x1b[9n',
      'Installed pages (DSR)',
    );
}

export function reportPrinter(context: Context, request: number): void {
  const status = context.state.settings.printer ? 10 : context.state.printer.seen ? 11 : 13;
  if (request === 15) context.report(`\x1b[?${status}n`, 'Printer Report (DECPR)');
}
