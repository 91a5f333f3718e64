import { MODIFIERS, type Stroke } from '../core/keyboard.ts';

/** A key with its modifiers as text, such as `shift+ctrl+a`. */
export function chordOf(stroke: Stroke): string {
  return [...MODIFIERS.filter((modifier) => stroke[modifier]), stroke.key].join('+');
}

/** The reverse of `chordOf`. It does not check that any keyboard has the key. */
export function parseStroke(chord: string): Stroke {
  const [, shift, ctrl, alt, key] = /^(shift\+)?(ctrl\+)?(alt\+)?(.*)$/s.exec(chord) as string[];
  return { key, shift: Boolean(shift), ctrl: Boolean(ctrl), alt: Boolean(alt) };
}
