import type { Key, Stroke } from '../../../core/keyboard.ts';
import type { State } from '../state.ts';
import { KEY_FUNCTIONS } from './key-functions.ts';
import { functionOf } from './keyboard.ts';

/** A stroke with its meaning, after Caps Lock and Change Keys. A dead stroke has neither part. */
export interface KeyPress {
  stroke: Stroke;
  /** A name in `KEY_FUNCTIONS`. */
  name?: string;
  character?: string;
}

export function resolve({ settings, capsLock }: State, key: Key, stroke: Stroke): KeyPress {
  if (key.name in KEY_FUNCTIONS) {
    const name = functionOf(settings, stroke);
    return { stroke, name, character: KEY_FUNCTIONS[name ?? '']?.gives };
  }
  const character = key.gives?.[stroke.ctrl ? 'ctrl' : stroke.shift ? 'shift' : 'plain'];
  return { stroke, character: capsLock ? character?.toUpperCase() : character };
}
