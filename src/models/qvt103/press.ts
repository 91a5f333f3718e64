import type { Stroke } from '../../core/keyboard.ts';
import type { Context } from './context.ts';
import { isIgnoredWithCtrl, pressKey } from './keys.ts';
import { isRepeatingTest } from './self-test.ts';
import { enterSetUp, pressInSetUp, resetTerminal } from './set-up.ts';
import { isKeyboardLocked } from './state.ts';

/** Gives a key to set-up, the screen or the line, and sounds the keyclick. */
export function press(context: Context, stroke: Stroke): void {
  const { state, ports } = context;
  if (stroke.key === 'caps-lock') return void (state.capsLock = !state.capsLock);
  if (isIgnoredWithCtrl(stroke)) return;
  const entersSetUp = stroke.key === 'set-up' && stroke.ctrl && stroke.shift;
  if (state.selfTest !== undefined) {
    // It stands in for the power switch, which alone could end a repeating test.
    if (entersSetUp && isRepeatingTest(context)) resetTerminal(context);
  } else if (state.setUp) pressInSetUp(context, state.setUp, stroke);
  else if (entersSetUp) enterSetUp(context);
  else pressKey(context, stroke);
  if (state.settings.keyclick && !isKeyboardLocked(state)) ports.sound('click');
}
