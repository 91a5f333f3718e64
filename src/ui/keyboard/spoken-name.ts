import type { Key } from '../../core/keyboard.ts';

/** What a screen reader calls a key. */
export function spokenName({ name, legend, shiftLegend, frontLegend, template }: Key): string {
  const word = name.replace(/^kp-/, 'keypad ').replace(/(.)-/g, '$1 ');
  const shown = (template ?? legend).replace(/\n/g, ' ');
  const own =
    name.length === 1 || (/[a-z]\w/i.test(shown) && !name.startsWith('kp-')) ? shown : word;
  return [own, template && legend, shiftLegend, frontLegend]
    .filter(Boolean)
    .join(', ')
    .replace(/\n/g, ' ');
}
