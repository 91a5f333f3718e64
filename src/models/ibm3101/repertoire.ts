import type { Repertoire } from '../../core/adapter/repertoire.ts';
import { readSequence } from '../../core/adapter/sequences.ts';
import { DEL } from '../../core/ascii.ts';
import { byEscapeCode, translateCursorSequence } from '../ibm/ansi-sequences.ts';
import { COMMANDS } from './commands/commands.ts';
import type { Context } from './context.ts';
import { characterSetOf } from './page/character-sets.ts';
import { isBlock } from './settings.ts';

const ESCAPES = byEscapeCode(COMMANDS);
const LETTER_P = 0x50;

export const repertoireOf = ({ state }: Context): Repertoire => ({
  isTransparent: () => state.operation === 'transparent',

  // Insert Character needs block mode. Elsewhere ESC P can only open a modern host's DCS.
  ownsEscape: (code) => (code === LETTER_P ? isBlock(state.settings) : ESCAPES.has(code)),

  translate(text) {
    const sequence = readSequence(text);
    return sequence ? translateCursorSequence(sequence) : '';
  },

  spell(character) {
    const code = characterSetOf(state.settings.language).codes.get(character);
    if (code === undefined) return undefined;
    const text = String.fromCharCode(code & 0x7f);
    if (code > DEL === state.shiftedOut) return text;
    return state.shiftedOut ? `\x0f${text}\x0e` : `\x0e${text}\x0f`;
  },
});
