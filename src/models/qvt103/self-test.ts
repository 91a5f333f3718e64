// The reset and the confidence tests (table 4-12; app. B).
import { DATA_LOOPBACK, POWER_UP, REPEAT } from '../ansi/confidence-tests.ts';
import { reportCleared } from '../ansi/erasing.ts';
import type { Context } from './context.ts';
import { dropUnreleasableXoff } from './features.ts';
import { storedFeatures } from './function-keys.ts';
import { clearMemory, fitPage } from './pages.ts';
import { createState } from './state.ts';

const TEST_TIME = 1000;

// The bits of DECTST's last parameter that the VT101 lacks.
const EIA_LOOPBACK = 4;
const PRINTER_LOOPBACK = 16;

/** What shows when a loopback test fails. */
const ERROR_CODES: Readonly<Record<number, string | undefined>> = {
  [DATA_LOOPBACK]: '8',
  [EIA_LOOPBACK]: '@',
  [PRINTER_LOOPBACK]: 'P',
};

/** Recalls the stored features and starts afresh. The call and the printer are no part of that. */
export function resetToInitialState(context: Context): void {
  const { capsLock, call, printer, unstoredFunctions } = context.state;
  context.state.parser.interrupted = true;
  reportCleared(context);
  context.state = { ...createState(storedFeatures(context)), capsLock, call, unstoredFunctions };
  context.state.printer.seen ||= printer.seen;
  context.state.printer.stopped = printer.stopped;
  fitPage(context);
  dropUnreleasableXoff(context);
}

const errorOf = ({ state: { settings } }: Context, test: number): string | undefined =>
  settings.loopbackConnector ? undefined : ERROR_CODES[test & ~REPEAT];

/** A repeating test goes on until it fails, and one that passes once here always passes. */
export function isRepeatingTest(context: Context): boolean {
  const { selfTest } = context.state;
  return selfTest !== undefined && (selfTest & REPEAT) !== 0 && !errorOf(context, selfTest);
}

export function startSelfTest(context: Context, test: number): void {
  context.state.parser.interrupted = true;
  if (test & POWER_UP) resetToInitialState(context);
  else clearMemory(context);
  context.state.selfTest = test;
  context.ports.timers[isRepeatingTest(context) ? 'start' : 'startWork']('self-test', TEST_TIME);
}

export function selfTestTimerDue(context: Context): void {
  const { state } = context;
  if (state.selfTest === undefined) return;
  if (isRepeatingTest(context)) return context.ports.timers.start('self-test', TEST_TIME);
  const error = errorOf(context, state.selfTest);
  if (error) context.state.video.screen.rows[0].cells[0] = error.charCodeAt(0);
  if (state.selfTest & POWER_UP) context.ports.sound('bell');
  state.malfunction = error !== undefined;
  state.selfTest = undefined;
}
