// What the keys do behind the 3270 protocol converter, for the presets that set a terminal up for it.
import type { Modifier } from './keyboard.ts';

export const MAINFRAME = 'Mainframe, as a 3270';

/** In character mode. `control` is the modifier that gives control codes. */
export function controlKeyTemplate(control: Modifier): Record<string, string> {
  const meanings = {
    f: 'PF…',
    a: 'PA…',
    x: 'Clear',
    r: 'Reset',
    t: 'Insert',
    d: 'Delete',
    e: 'Er EOF',
    k: 'Er Inp',
    b: 'B-Tab',
    o: 'Home',
    j: 'New Ln',
    l: 'Redraw',
  };
  return {
    return: 'Enter',
    ...Object.fromEntries(
      Object.entries(meanings).map(([letter, meaning]) => [`${control}+${letter}`, meaning]),
    ),
  };
}

export const ANSI_TEMPLATE = {
  ...controlKeyTemplate('ctrl'),
  ...Object.fromEntries(
    [...'1234567890', 'period', 'comma'].map((key, index) => [`kp-${key}`, `PF${index + 1}`]),
  ),
  'kp-minus': 'Clear',
  'line-feed': 'New Ln',
  break: 'ATTN',
};
