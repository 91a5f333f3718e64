// Which characters are protected, and from whom (sec. 3, "Character Attributes and Protection").
import { BLINK, BOLD, REVERSE, UNDERLINE } from '../../core/screen.ts';
import { NOTHING, PLAIN, type Protection } from '../ansi/protection.ts';
import type { Context } from './context.ts';
import { canEdit, type Settings } from './settings.ts';

const ATTRIBUTES = [
  { parameter: 1, setting: 'protectBold', bit: BOLD },
  { parameter: 4, setting: 'protectUnderline', bit: UNDERLINE },
  { parameter: 5, setting: 'protectBlink', bit: BLINK },
  { parameter: 7, setting: 'protectReverse', bit: REVERSE },
  { parameter: 254, setting: 'protectNormal', bit: PLAIN },
] as const;

export function protectionOf(settings: Settings): Protection {
  if (!canEdit(settings)) return NOTHING;
  return ATTRIBUTES.reduce(
    (all, { setting, bit }) => (settings[setting] ? all | bit : all),
    NOTHING,
  );
}

export function protectAttribute({ state: { settings } }: Context, selection: number): void {
  for (const { parameter, setting } of ATTRIBUTES) {
    if (selection === 0 || selection === parameter) settings[setting] = selection !== 0;
  }
}

export const protectionFromErase = ({ state: { settings } }: Context): Protection =>
  settings.eraseAll ? NOTHING : protectionOf(settings);

/** Erase mode limits the host's inserting and deleting only in edit mode. */
export const protectionFromEditing = (context: Context): Protection =>
  context.state.settings.editMode ? protectionFromErase(context) : NOTHING;

export const protectionFromTransfer = ({ state: { settings } }: Context): Protection =>
  settings.transferAll ? NOTHING : protectionOf(settings);
