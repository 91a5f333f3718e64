import type { Key } from '../../core/keyboard.ts';
import { spokenName } from './spoken-name.ts';

const SYMBOLS: Readonly<Record<string, string>> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** `Alt+KeyS` as a person would write it: `Alt+S`. */
function describeBinding(binding: string): string {
  return binding.replace(
    /\w+$/,
    (code) =>
      SYMBOLS[code] ??
      code
        .replace(/^(Key|Digit|Arrow)/, '')
        .replace(/^Numpad/, 'Keypad ')
        .replace(/([a-z])([A-Z])/g, '$1 $2'),
  );
}

/** The hardware keys for a key and for its front legend, in words, where it has any. */
export function bindingsOf(key: Key): { legend: string; bindings: string[] }[] {
  return [
    { legend: spokenName({ ...key, frontLegend: undefined }), codes: key.hardware },
    { legend: key.frontLegend?.replace(/\n/g, ' ') ?? '', codes: key.frontHardware },
  ].flatMap(({ legend, codes }) => (codes ? { legend, bindings: codes.map(describeBinding) } : []));
}
