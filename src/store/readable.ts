import { characterCode, characterName, DEL, SPACE } from '../core/ascii.ts';

const BRACKETED = /<([^<>]{2,9})>/g;

/** Names that people write, and ASCII does not have. */
const KEY_NAMES = new Map(
  Object.entries({
    LT: '<',
    TAB: '\t',
    RETURN: '\r',
    ENTER: '\r',
    NL: '\n',
    SPACE: ' ',
    ESCAPE: '\x1b',
    BACKSPACE: '\b',
    DELETE: '\x7f',
    BELL: '\x07',
    XON: '\x11',
    XOFF: '\x13',
  }),
);

/** `CR` or `cr`, `^M`, `x0D`, or `LT` for the bracket itself. */
function codeOf(word: string): number | undefined {
  const name = word.toUpperCase();
  if (KEY_NAMES.has(name)) return KEY_NAMES.get(name)?.charCodeAt(0);
  if (/^\^[?-_]$/.test(name)) return name.charCodeAt(1) ^ 0x40;
  if (/^X[0-9A-F]{2}$/.test(name)) return parseInt(name.slice(1), 16);
  return characterCode(name);
}

function bracketed(character: string): string {
  const code = character.charCodeAt(0);
  const isNamed = code <= SPACE || code === DEL;
  return `<${isNamed ? characterName(code) : `x${code.toString(16).toUpperCase()}`}>`;
}

/** Spells out the invisible characters in a text: `ls<CR>`. */
export function toReadable(text: string): string {
  return text
    .replace(BRACKETED, (all, word: string) => (codeOf(word) === undefined ? all : `<LT>${word}>`))
    .replace(/[\0-\x1f\x7f-\xa0\xad]|^ | $/g, bracketed);
}

/** The reverse of `toReadable`. Brackets around anything else are plain text. */
export function fromReadable(readable: string): string {
  return readable.replace(BRACKETED, (all, word: string) => {
    const code = codeOf(word);
    return code === undefined ? all : String.fromCharCode(code);
  });
}
