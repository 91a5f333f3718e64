import { XON } from '../../core/ascii.ts';
import { DATA_LOOPBACK, POWER_UP, REPEAT } from '../ansi/confidence-tests.ts';
import { reportCleared } from '../ansi/erasing.ts';
import { eraseKeyboardBuffer } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { clearScreen } from './features.ts';
import { raiseSignals } from './line.ts';
import { createState } from './state.ts';

// Table 8-2: the character shown is the digit 0 plus the faults.
const NO_FAULT = 0x30;
const DATA_FAULT = 8;
const WRONG_SEQUENCE = 16;

const PHASE_TIME = { flash: 250, wait: 500 };

export const isRepeatingTest = ({ state }: Context): boolean =>
  state.selfTest !== undefined && (state.selfTest.tests & REPEAT) !== 0;

/** The power-up test is also the reset: it recalls the stored features and starts afresh. */
export function startSelfTest(context: Context, tests: number): void {
  context.state.parser.interrupted = true;
  if (tests & POWER_UP) {
    const { capsLock, carrier } = context.state;
    reportCleared(context);
    context.state = { ...createState(context.ports.stored()), capsLock, carrier };
  }
  clearScreen(context);
  eraseKeyboardBuffer(context);
  context.ports.line.setSignals({ dtr: false, rts: false });
  startPhase(context, tests, tests & POWER_UP ? 'flash' : 'wait');
}

export function selfTestTimerDue(context: Context): void {
  if (!context.state.selfTest) return;
  const { tests, phase } = context.state.selfTest;
  if (phase === 'flash') return startPhase(context, tests, 'wait');
  const faults = faultsOf(context, tests);
  if (faults === 0 && isRepeatingTest(context))
    startPhase(context, tests, tests & POWER_UP ? 'flash' : 'wait');
  else endSelfTest(context, tests, faults);
}

function startPhase(context: Context, tests: number, phase: keyof typeof PHASE_TIME): void {
  context.state.selfTest = { tests, phase };
  const runsForEver = isRepeatingTest(context) && faultsOf(context, tests) === 0;
  context.ports.timers[runsForEver ? 'start' : 'startWork']('self-test', PHASE_TIME[phase]);
}

function faultsOf({ state: { settings } }: Context, tests: number): number {
  const failsLoopback = tests & DATA_LOOPBACK && !settings.loopbackConnector;
  const isWrong = tests & ~(POWER_UP | DATA_LOOPBACK | REPEAT) || tests === REPEAT;
  return (failsLoopback ? DATA_FAULT : 0) | (isWrong ? WRONG_SEQUENCE : 0);
}

function endSelfTest(context: Context, tests: number, faults: number): void {
  const { state, ports } = context;
  const { settings } = state;
  state.selfTest = undefined;
  state.malfunction = faults !== 0;
  if (faults) context.state.video.screen.rows[0].cells[0] = NO_FAULT + faults;
  if (faults & DATA_FAULT) settings.online = false;
  if (tests & POWER_UP) ports.sound('bell');
  raiseSignals(context);
  if (settings.online && settings.autoXonXoff) ports.line.sendFlowControl(XON);
}
