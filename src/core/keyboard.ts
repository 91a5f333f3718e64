export type Modifier = 'shift' | 'ctrl' | 'alt';
export type Layer = 'plain' | Modifier;
export type Modifiers = Readonly<Record<Modifier, boolean>>;

export const MODIFIERS: readonly Modifier[] = ['shift', 'ctrl', 'alt'];
export const NO_MODIFIERS: Modifiers = { shift: false, ctrl: false, alt: false };

/** A key going down, by its `Key.name`, with the modifiers then in force. */
export interface Stroke extends Modifiers {
  key: string;
  /** It stands for one exact character, so Caps Lock or Shift Lock must not change it. */
  isLiteral?: boolean;
}

/** In key units, from the top left of the keyboard. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Key extends Box {
  /** Its legend in lower case with hyphens, or its unshifted character. */
  name: string;
  /** `main`, or the name of a side block, which a narrow display shows apart. */
  block: string;
  /** On the cap; `\n` starts a new line. */
  legend: string;
  /** Printed above the legend, and in force with Shift. */
  shiftLegend?: string;
  /** On the front of the cap, and in force with `Keyboard.frontModifier`. */
  frontLegend?: string;
  /** Printed on the case, just above the key. */
  plateLegend?: string;
  /** What an overlay calls it, where that is not what is engraved; `\n` starts a new line. */
  template?: string;
  /** The character that it gives in each layer. Typed text is looked up here. */
  gives?: Partial<Record<Layer, string>>;
  /** Its other names, each with the layer that it stands for: `{ f13: 'shift' }`. */
  aliases?: Readonly<Record<string, Layer>>;
  /** Set if the key is a modifier. Two keys may then share a name. */
  modifier?: Modifier;
  /** What it does, for help mode and the reference page. A plain character key needs none. */
  help?: string;
  /**
   * The hardware keys that press it, as `KeyboardEvent.code`, such as `F1` or `Alt+KeyS`. Other
   * modifiers pass through. A key that gives a printing character needs none, unless on a keypad.
   */
  hardware?: readonly string[];
  /** The same, for its front legend. */
  frontHardware?: readonly string[];
  tone?: 'function';
  /** The other leg of an L-shaped key. It overlaps the key's own box. */
  leg?: Box;
}

export interface Lamp {
  name: string;
  /** Its centre, in key units. */
  x: number;
  y: number;
}

export interface Keyboard {
  keys: readonly Key[];
  lamps?: readonly Lamp[];
  frontModifier?: Modifier;
}

/** A key before it has a place. It is one unit square unless it says otherwise. */
export type Cap = Omit<Key, keyof Box | 'block'> & Partial<Pick<Box, 'width' | 'height'>>;

/** Lays caps side by side from (`x`, `y`). A number among them is a gap of that width. */
export function keyRow(
  block: string,
  x: number,
  y: number,
  caps: readonly (Cap | number)[],
): Key[] {
  const keys: Key[] = [];
  for (const cap of caps) {
    if (typeof cap !== 'number') keys.push({ width: 1, height: 1, ...cap, block, x, y });
    x += typeof cap === 'number' ? cap : (cap.width ?? 1);
  }
  return keys;
}

/** Letter keys. With the `control` modifier they give the codes 01 to 1A. */
export function letterCaps(letters: string, control: Modifier = 'ctrl'): Cap[] {
  return Array.from(letters, (letter) => ({
    name: letter,
    legend: letter.toUpperCase(),
    gives: {
      plain: letter,
      shift: letter.toUpperCase(),
      [control]: String.fromCharCode(letter.charCodeAt(0) & 0x1f),
    },
  }));
}

/** Keys with two characters, unshifted first, set apart by spaces: `1! 2@`. */
export function pairCaps(
  pairs: string,
  controlCodes: Readonly<Record<string, string>> = {},
  control: Modifier = 'ctrl',
): Cap[] {
  return pairs.split(' ').map(([plain, shift]) => ({
    name: plain,
    legend: plain,
    shiftLegend: shift,
    gives: { plain, shift, ...(plain in controlCodes && { [control]: controlCodes[plain] }) },
  }));
}

export function strokeOf(key: string, layer: Layer = 'plain'): Stroke {
  return { key, shift: layer === 'shift', ctrl: layer === 'ctrl', alt: layer === 'alt' };
}
