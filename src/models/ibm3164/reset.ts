import { checkFunctionKeys, DEFAULT_FUNCTION_KEYS } from './keyboard/function-keys.ts';
import { checkKeyChanges } from './keyboard/key-changes.ts';
import type { Machine } from './context.ts';
import type { Settings } from './settings.ts';
import { clearWorkingState } from './state.ts';

/** In milliseconds. */
const SELF_TEST_TIME = 5000;
const RESET_TIME = 500;
const DTR_DROP_TIME = 350;
const LAMP_BLINK_TIME = 500;
const MINUTE = 60_000;

export function restartCrtSaver({ state, settings, ports }: Machine): void {
  state.dark = false;
  if (settings.crtSaver > 0) ports.timers.start('saver', settings.crtSaver * MINUTE);
}

export function blinkLogicLight({ state, ports }: Machine): void {
  state.isLampOut = !state.isLampOut;
  ports.timers.start('lamp', LAMP_BLINK_TIME);
}

export function dropDtr({ ports }: Machine, ms = DTR_DROP_TIME): void {
  ports.line.setSignals({ dtr: false });
  ports.timers.start('dtr', ms);
}

/** Like a reset, it takes its time only under period timing. */
export function startSelfTest(machine: Machine): void {
  if (machine.settings.timing !== 'period') return;
  dropDtr(machine, SELF_TEST_TIME);
  machine.pause(SELF_TEST_TIME, { cause: 'self-test' });
}

/** Keys that were defined on two devices can add up to more than the memory holds. */
function dropSenselessKeys({ state, settings }: Machine): void {
  const defaults = {
    ...(checkFunctionKeys(settings) && DEFAULT_FUNCTION_KEYS),
    ...(checkKeyChanges(settings.changedKeys) && { changedKeys: '' }),
  };
  state.settings = { ...settings, ...defaults };
  state.faults.lostSettings = Object.keys(defaults).length > 0;
}

/** Starts afresh with the settings in use. */
export function restart(machine: Machine): void {
  const { state, ports, line } = machine;
  for (const timer of ['pause', 'printer', 'saver', 'lamp']) ports.timers.stop(timer);
  clearWorkingState(state);
  dropSenselessKeys(machine);
  line.reset();
  restartCrtSaver(machine);
  if (state.settings.testMode) blinkLogicLight(machine);
  machine.yields = true;
}

/** Starts afresh with the stored settings. Local and the Test switch stay as they are. */
export function powerOnReset(machine: Machine): void {
  const { state, ports } = machine;
  const { online, testMode } = state.settings;
  state.settings = { ...(ports.stored() as Settings), online, testMode };
  restart(machine);
  if (state.settings.timing === 'period') machine.pause(RESET_TIME, { cause: 'reset' });
}
