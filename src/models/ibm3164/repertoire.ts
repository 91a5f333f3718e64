import type { Repertoire } from '../../core/adapter/repertoire.ts';
import { readSequence, renditionsOf } from '../../core/adapter/sequences.ts';
import { SPACE } from '../../core/ascii.ts';
import {
  BLINK,
  BOLD,
  colors,
  HIDDEN,
  inkOf,
  paperOf,
  REVERSE,
  UNDERLINE,
} from '../../core/screen.ts';
import { byEscapeCode, translateCursorSequence } from '../ibm/ansi-sequences.ts';
import { COMMANDS } from './commands/commands.ts';
import { pageOf, type Context } from './context.ts';
import { characterAttributeResponse } from './page/attributes.ts';
import {
  ACCENTED,
  characterFor,
  characterIn,
  codeOf,
  isGraphic,
  LITERAL,
  setOf,
  SPECIAL_GRAPHICS,
} from './page/character-sets.ts';
import type { State } from './state.ts';

const ESCAPES = byEscapeCode(Object.values(COMMANDS).flat());

/** The codes with which ncurses' own entry draws lines: those of G1, with the eighth bit. */
const LINE_DRAWING = '\xea\xeb\xec\xed\xee\xf1\xf4\xf5\xf6\xf7\xf8';

/** Each cell bit, with the SGR parameters that turn it on and off. */
const RENDITIONS = [
  [BOLD, 1, 22],
  [UNDERLINE, 4, 24],
  [BLINK, 5, 25],
  [REVERSE, 7, 27],
  [HIDDEN, 8, 28],
];

/** From ANSI's number for a colour to the 3164's: red and blue change places. */
const colorCode = (color: number): number => (color & 2) | (color >> 2) | ((color & 1) << 2);

/** Set Character Attribute for these SGR parameters. In Default Color mode, red is intensified. */
function translateRenditions({ hostAttribute, programColor }: State, wanted: number[]): string {
  let flags = hostAttribute & ~colors(7, 7);
  let [ink, paper] = [inkOf(hostAttribute), paperOf(hostAttribute)];
  for (const code of wanted) {
    if (code === 0) flags = ink = paper = 0;
    for (const [bit, on, off] of RENDITIONS) {
      if (code === on) flags |= bit;
      if (code === off) flags &= ~bit;
    }
    if (code >= 30 && code <= 39) ink = code < 38 ? colorCode(code - 30) : 0;
    if (code >= 40 && code <= 49) paper = code < 48 ? colorCode(code - 40) : 0;
    if (!programColor && code >= 30 && code <= 39)
      flags = code === 31 ? flags | BOLD : flags & ~BOLD;
  }
  return characterAttributeResponse(flags | colors(ink, paper), programColor);
}

export function repertoireOf(context: Context): Repertoire {
  const { state } = context;
  const emulated = (): Repertoire | undefined => context.ibm3101.emulator?.repertoire;

  function spellCell(cell: number): string | undefined {
    const { g0, g1, shiftedOut } = pageOf(context).spaces;
    const [set, code] = [setOf(cell), String.fromCharCode(codeOf(cell))];
    const [current, command] = shiftedOut ? [g1, '\x1b>'] : [g0, '\x1b<'];
    const select = (wanted: number): string => command + String.fromCharCode(0x40 + wanted);
    if (set === ACCENTED && state.settings.language === 'us') return undefined;
    return set === current ? code : select(set) + code + select(current);
  }

  return {
    isTransparent: () =>
      emulated()?.isTransparent() ?? (state.transparent || state.streams.host.passDepth > 0),

    ownsEscape: (code) => code === SPACE || (emulated()?.ownsEscape(code) ?? ESCAPES.has(code)),

    translate(text) {
      const sequence = readSequence(text);
      if (sequence?.final !== 'm') return sequence ? translateCursorSequence(sequence) : '';
      return emulated() ? '' : translateRenditions(state, renditionsOf(sequence));
    },

    spell(character) {
      if (emulated()) return emulated()?.spell(character);
      const cell = character === ' ' ? SPACE : characterFor(character);
      return cell >= 0 && isGraphic(cell) && !(cell & LITERAL) ? spellCell(cell) : undefined;
    },

    spellByte(byte) {
      const code = String.fromCharCode(byte);
      if (emulated()) return undefined;
      if (state.settings.wordLength === 8) return code;
      return LINE_DRAWING.includes(code)
        ? spellCell(characterIn(SPECIAL_GRAPHICS, byte & 0x7f))
        : undefined;
    },
  };
}
