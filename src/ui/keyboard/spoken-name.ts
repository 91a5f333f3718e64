import { keyNamed, parseChord } from '../../core/key-names.ts';
import type { Key, Keyboard } from '../../core/keyboard.ts';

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

/** The keys to press for a chord, modifiers first. */
export function keysOfChord(keyboard: Keyboard, chord: string): Key[] {
  const stroke = parseChord(keyboard, chord);
  const held = (['ctrl', 'alt', 'shift'] as const).flatMap(
    (name) => (stroke[name] && keyboard.keys.find(({ modifier }) => modifier === name)) || [],
  );
  return [...held, keyNamed(keyboard, stroke.key) as Key];
}

const ARROWS: Readonly<Record<string, string | undefined>> = {
  up: '↑',
  down: '↓',
  left: '←',
  right: '→',
};

/** A chord as its caps have it, such as `ALT+LOCAL`. */
export function chordName(keyboard: Keyboard, chord: string): string {
  const keys = keysOfChord(keyboard, chord);
  const isFront = keys.some(({ modifier }) => modifier && modifier === keyboard.frontModifier);
  const nameOf = ({ name, legend, frontLegend, template }: Key): string => {
    const shown = ((isFront && frontLegend) || template || legend).replace(/\n/g, ' ');
    return ARROWS[name] ?? (/\w/.test(shown) ? shown : name[0].toUpperCase() + name.slice(1));
  };
  return keys.map(nameOf).join('+');
}
