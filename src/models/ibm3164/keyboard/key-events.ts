// Passes a key to the open menu, to the 3101 in its mode, or to the 3164's own key actions.
import { keyNamed } from '../../../core/key-names.ts';
import type { Keyboard, Modifiers, Stroke } from '../../../core/keyboard.ts';
import type { Repeat } from '../../../core/model.ts';
import { soundAlarm, type Context } from '../context.ts';
import { restartCrtSaver } from '../display/crt-saver.ts';
import { pressIbm3101Key } from '../ibm3101-mode.ts';
import { menuFor } from '../menus/menu.ts';
import type { State } from '../state.ts';
import { isRefused, pressKey } from './key-actions.ts';
import { KEY_FUNCTIONS } from './key-functions.ts';
import { resolve } from './key-press.ts';

const TYPEMATIC: Repeat = { delay: 500, interval: 90 };

function isKeyboardDisabled({ settings, pause }: State): boolean {
  return settings.fault !== 'none' || settings.testMode || pause?.cause === 'self-test';
}

export function press(
  context: Context,
  keyboard: Keyboard,
  stroke: Stroke,
  repeated: boolean,
): void {
  const { state, ports, ibm3101 } = context;
  if (!repeated) ports.sound('click');
  restartCrtSaver(context);
  if (isKeyboardDisabled(state)) return;
  const key = keyNamed(keyboard, stroke.key);
  if (!key) return soundAlarm(context, 'KEYBOARD ERROR');

  const keyPress = resolve(state, key, stroke);
  const { menu } = state;
  if (menu && keyPress.name !== 'caps-lock') menuFor(menu).press(context, menu, keyPress);
  else if (ibm3101.emulator) pressIbm3101Key(context, ibm3101.emulator, keyPress);
  else pressKey(context, keyPress);
}

export function modifiersChanged(context: Context, modifiers: Modifiers): void {
  context.state.modifiers = modifiers;
  restartCrtSaver(context);
}

export function takesText(context: Context): boolean {
  const { state, lineControl, ibm3101 } = context;
  if (state.menu || isKeyboardDisabled(state)) return false;
  if (ibm3101.emulator) return ibm3101.emulator.takesText();
  const { online, mode } = state.settings;
  return !isRefused(context) && (!online || mode === 'block' || lineControl.hasDsr);
}

export function repeatOf(state: State, keyboard: Keyboard, stroke: Stroke): Repeat | undefined {
  const key = keyNamed(keyboard, stroke.key);
  const { name, character } = key ? resolve(state, key, stroke) : {};
  const repeats = name ? KEY_FUNCTIONS[name].typematic : character && !stroke.ctrl;
  return repeats ? TYPEMATIC : undefined;
}
