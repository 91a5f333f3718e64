import { stepAlong, type ChoiceSetting, type Value } from '../../../core/settings.ts';
import { say } from '../display/translations.ts';
import { SETTINGS, type OptionName, type Options, type Settings } from '../settings.ts';

/** What the operator has picked in a menu and not yet stored. */
export type Draft = Partial<Options>;

/** The values that the menus do not simply show in capitals. */
const LEGENDS: Readonly<Record<string, string>> = {
  true: 'ON',
  false: 'OFF',
  ibm3164: 'IBM 3164',
  ibm3101: 'IBM 3101',
  rs232c: 'RS-232C',
  rs422a: 'RS-422A',
  none: 'NO',
  xoff: 'DC3',
  crlf: 'CR-LF',
  'new-line': 'NEW LINE',
};

export function legendOf(settings: Settings, name: OptionName): string {
  const value = String(settings[name]);
  if (name === 'crtSaver' && value === '0') return say(settings, 'NO');
  const isPlainScroll = settings.emulation === 'ibm3101' && settings.language === 'us';
  if (value === 'jump' && isPlainScroll) return 'ON';
  return say(settings, LEGENDS[value] ?? value.toUpperCase());
}

/** What the space bar does. */
export function stepChoice(settings: Settings, draft: Draft, name: OptionName): void {
  if (name === 'interface' && settings.variant === 11) return;
  const { values } = SETTINGS[name] as ChoiceSetting;
  const current: Value = draft[name] ?? settings[name];
  Object.assign(draft, { [name]: stepAlong(values, current) });
}

/** How far a key moves the box along the fields of a menu, if it does. */
export const BOX_STEPS: Readonly<Record<string, number | undefined>> = {
  right: 1,
  tab: 1,
  return: 1,
  enter: 1,
  down: 1,
  left: -1,
  'back-tab': -1,
  backspace: -1,
  up: -1,
};
