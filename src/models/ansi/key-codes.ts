import { keyNamed } from '../../core/key-names.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { AnsiContext } from './context.ts';

const CURSOR_KEYS: Readonly<Record<string, string>> = { up: 'A', down: 'B', right: 'C', left: 'D' };
const PF_KEYS: Readonly<Record<string, string>> = { pf1: 'P', pf2: 'Q', pf3: 'R', pf4: 'S' };

/** In alternate keypad mode a key's final character is this far above its usual one. */
const KEYPAD_OFFSET = 0x40;

/** What a key sends whose code depends on a mode. `character` is what the key plainly gives. */
function modalKeyCode(
  { state }: AnsiContext,
  isVt52: boolean,
  key: string,
  character: string,
): string | undefined {
  const { modes, settings } = state;
  if (key in CURSOR_KEYS) {
    return `\x1b${isVt52 ? '' : modes.applicationCursorKeys ? 'O' : '['}${CURSOR_KEYS[key]}`;
  }
  if (key in PF_KEYS) return `\x1b${isVt52 ? '' : 'O'}${PF_KEYS[key]}`;
  if (modes.alternateKeypad && (key === 'enter' || key.startsWith('kp-'))) {
    const final = String.fromCharCode(character.charCodeAt(0) + KEYPAD_OFFSET);
    return `\x1b${isVt52 ? '?' : 'O'}${final}`;
  }
  if (settings.newLine && (key === 'return' || key === 'enter')) return '\r\n';
  return undefined;
}

/** The character that a key gives, whatever the modes. Empty for a key that gives none. */
export function characterOf({ state }: AnsiContext, keyboard: Keyboard, stroke: Stroke): string {
  const gives = keyNamed(keyboard, stroke.key)?.gives ?? {};
  const isShifted = stroke.shift || (state.capsLock && /^[a-z]$/.test(stroke.key));
  return (
    (stroke.ctrl ? gives.ctrl : undefined) ??
    (isShifted ? gives.shift : undefined) ??
    gives.plain ??
    ''
  );
}

/** What a key sends. Empty for a key that sends no characters. */
export function keyCode(
  context: AnsiContext,
  keyboard: Keyboard,
  isVt52: boolean,
  stroke: Stroke,
): string {
  const character = characterOf(context, keyboard, stroke);
  return modalKeyCode(context, isVt52, stroke.key, character) ?? character;
}
