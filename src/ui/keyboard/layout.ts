import type { Keyboard } from '../../core/keyboard.ts';
import { arrangeNarrow, arrangeSpecialKeys, arrangeFull, type Arrangement } from './arrange.ts';

/** The space for a terminal and its keyboard, in CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

export interface KeyboardLayout extends Arrangement {
  /** The size of a key unit, in CSS pixels. */
  unitWidth: number;
  unitHeight: number;
  /** Whether the side blocks are shown. Undefined where the full keyboard fits. */
  sidesShown: boolean | undefined;
}

export interface LayoutPreferences {
  keyboard: string;
  /** In percent. */
  keyHeight: number;
  sideBlocks: 'auto' | 'shown' | 'hidden';
}

/** The smallest key that a finger hits reliably, in CSS pixels. */
const MIN_TOUCH_SIZE = 44;
/** A real keyboard's key pitch on a tablet, in CSS pixels. */
const MAX_UNIT = 68;
/** The case on each side of the keys, in key units. */
export const MARGIN = 0.14;

/** Chooses an arrangement and a key size. */
export function layOutKeyboard(
  keyboard: Keyboard,
  space: Size,
  preferences: LayoutPreferences,
): KeyboardLayout {
  const size = preferences.keyHeight / 100;
  const unitFor = ({ width }: Arrangement): number =>
    Math.min(space.width / (width + 2 * MARGIN), MAX_UNIT);
  if (preferences.keyboard === 'system') {
    const keys = arrangeSpecialKeys(keyboard, Math.floor(space.width / MIN_TOUCH_SIZE));
    return { ...keys, unitWidth: unitFor(keys), unitHeight: 38 * size, sidesShown: undefined };
  }

  const all = arrangeFull(keyboard);
  const isUpright = space.height > space.width;
  const fitsInFull = unitFor(all) >= MIN_TOUCH_SIZE || space.height < 500;
  // A phone's screen is small enough without a keypad under it.
  const isTall = space.height >= space.width * 1.4 && space.width > 500;
  const sidesShown = fitsInFull
    ? undefined
    : preferences.sideBlocks === 'auto'
      ? isTall
      : preferences.sideBlocks === 'shown';
  const keys = sidesShown === undefined ? all : arrangeNarrow(keyboard, sidesShown);
  const unitWidth = unitFor(keys);
  // The most of the height that the keyboard may take.
  const share = isUpright ? 0.52 : sidesShown ? 0.6 : 0.41;
  // Narrow keys are made taller, as on a phone's own keyboard.
  const natural = Math.max(unitWidth, Math.min(MIN_TOUCH_SIZE, unitWidth * 1.9));
  const unitHeight = Math.min(natural, (space.height * share) / keys.height) * size;
  return { ...keys, unitWidth: Math.min(unitWidth, unitHeight * 1.35), unitHeight, sidesShown };
}
