import { pauseInput, type Context } from './context.ts';
import { restartCrtSaver } from './display/crt-saver.ts';
import { checkFunctionKeys, DEFAULT_FUNCTION_KEYS } from './keyboard/function-keys.ts';
import { checkKeyChanges } from './keyboard/key-changes.ts';
import { reportClearAll } from './page/scrollback.ts';
import { useOperatorSettings } from './setting-changes.ts';
import type { Options } from './settings.ts';
import { clearWorkingState } from './state.ts';

/** In milliseconds. */
const SELF_TEST_TIME = 5000;
const RESET_TIME = 500;
const DTR_DROP_TIME = 350;
const LAMP_BLINK_TIME = 500;

/** Changing one of these settings restarts the terminal. */
const RESTARTING_SETTINGS = ['emulation', 'mode', 'language', 'testMode'] as const;

export function blinkLogicLight({ state, ports }: Context): void {
  state.isLampOut = !state.isLampOut;
  ports.timers.start('lamp', LAMP_BLINK_TIME);
}

export function dropDtr({ ports }: Context, ms = DTR_DROP_TIME): void {
  ports.line.setSignals({ dtr: false });
  ports.timers.start('dtr', ms);
}

/** Like a reset, it takes its time only under period timing. */
function startSelfTest(context: Context): void {
  if (context.state.settings.timing !== 'period') return;
  dropDtr(context, SELF_TEST_TIME);
  pauseInput(context, SELF_TEST_TIME, { cause: 'self-test' });
}

/** Keys that were defined on two devices can add up to more than the memory holds. */
function dropSenselessKeys(context: Context): void {
  const { state } = context;
  const { settings } = state;
  const defaults = {
    ...(checkFunctionKeys(settings) && DEFAULT_FUNCTION_KEYS),
    ...(checkKeyChanges(settings.changedKeys) && { changedKeys: '' }),
  };
  state.settings = { ...settings, ...defaults };
  state.faults.lostSettings = Object.keys(defaults).length > 0;
}

/** Starts afresh with the settings in use. */
function restart(context: Context): void {
  const { state, ports, lineControl } = context;
  for (const timer of ['pause', 'printer', 'saver', 'lamp'] as const) ports.timers.stop(timer);
  clearWorkingState(state);
  dropSenselessKeys(context);
  lineControl.reset();
  restartCrtSaver(context);
  if (state.settings.testMode) blinkLogicLight(context);
  context.stopsReceiving = true;
}

/** Starts afresh with the stored settings. Local and the Test switch stay as they are. */
export function powerOnReset(context: Context): void {
  const { state, ports } = context;
  const { online, testMode } = state.settings;
  state.settings = { ...ports.stored(), online, testMode };
  reportClearAll(context);
  restart(context);
  if (state.settings.timing === 'period') pauseInput(context, RESET_TIME, { cause: 'reset' });
}

export function powerOn(context: Context, start: 'ready' | 'cold'): void {
  restart(context);
  if (start === 'cold') startSelfTest(context);
}

/** After a restore, restarts any timer that the state waits for and a damaged snapshot lacks. */
export function resume({ state, ports: { timers }, lineControl }: Context): void {
  lineControl.resume();
  if (state.pause && !timers.isRunning('pause')) timers.startWork('pause', 0);
}

export function configure(context: Context, changes: Partial<Options>): void {
  const { state } = context;
  const before = state.settings;
  useOperatorSettings(context, changes);
  if (RESTARTING_SETTINGS.every((name) => state.settings[name] === before[name])) return;
  reportClearAll(context);
  restart(context);
}
