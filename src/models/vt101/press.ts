import type { Stroke } from '../../core/keyboard.ts';
import type { Context } from './context.ts';
import { pressKey } from './keys.ts';
import { enterSetUp, pressInSetUp } from './set-up.ts';

/** Gives a key to SET-UP or to the line, and sounds the keyclick. */
export function press(context: Context, stroke: Stroke): void {
  const { state, ports } = context;
  let clicks = state.settings.keyclick && !state.keyboardLocked;
  if (stroke.key === 'caps-lock') state.capsLock = !state.capsLock;
  else if (state.selfTest) return;
  else if (state.setUp) pressInSetUp(context, state.setUp, stroke);
  else if (stroke.key === 'set-up') enterSetUp(context);
  else clicks = pressKey(context, stroke) && clicks;
  if (clicks) ports.sound('click');
}
