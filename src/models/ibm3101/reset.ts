// Power-on, and what moving a setup switch resets.
import { clearPage } from '../ibm/page.ts';
import { soundAlarm, type Context } from './context.ts';
import { blinkLight1 } from './display/test-mode.ts';
import { facilityOf } from './line/line-settings.ts';
import { cancel } from './line/transfers.ts';
import { reportClear } from './page/scrollback.ts';
import { isBlock, type Settings } from './settings.ts';
import { createState, setOperation } from './state.ts';

export function powerOn(context: Context): void {
  context.lineControl.reset();
  blinkLight1(context);
}

/** After a restore, restarts any timer that the state waits for and a damaged snapshot lacks. */
export function resume({ state, ports: { timers }, lineControl }: Context): void {
  lineControl.resume();
  if (state.printing && !timers.isRunning('print')) timers.startWork('print', 0);
}

function powerOnReset(context: Context): void {
  const { state, ports } = context;
  cancel(context);
  reportClear(context);
  // The line control holds a reference to `state.line`, and resets that part itself.
  Object.assign(state, createState(state.settings, ports.line.modem), { line: state.line });
  powerOn(context);
}

/** Fields exist only in block mode. Their text is erased with them, as some may be non-display. */
function changeMode(context: Context): void {
  const { state } = context;
  cancel(context);
  if (state.page.fieldsSuspended) setOperation(state, 'normal');
  state.inserting = false;
  state.lock = undefined;
  if (state.page.fieldCount === 0) return;
  reportClear(context);
  clearPage(state.page);
  Object.assign(state.page, { cursor: 0, buffer: 0, hostPointer: 'cursor' });
}

export function configure(context: Context, changes: Partial<Settings>): void {
  const { state, lineControl, dialect } = context;
  const before = state.settings;
  const after = { ...before, ...changes };
  const rtsOf = (settings: Settings): string => facilityOf(settings, dialect.ignoresModem).rts;
  state.settings = after;

  if (after.testMode !== before.testMode) {
    powerOnReset(context);
    if (after.testMode) soundAlarm(context);
    return;
  }
  if (isBlock(after) !== isBlock(before)) changeMode(context);
  if (rtsOf(after) !== rtsOf(before)) {
    cancel(context);
    lineControl.reset();
  }
  if (after.language !== before.language) {
    Object.assign(state, { shiftedOut: false, shiftLock: false, deadKey: undefined });
  }
}
