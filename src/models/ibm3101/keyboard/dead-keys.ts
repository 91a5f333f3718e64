import { isAccent, splitAccent, withAccent } from '../../ibm/accents.ts';
import type { Context } from '../context.ts';
import { characterSetOf } from '../page/character-sets.ts';
import { isMono, type Language } from '../settings.ts';
import { keyCode } from './typing.ts';

const hasDeadKeys = (language: Language): boolean => language === 'canadian-french';

/** Keys a character of the keyboard's language, or a control character. */
export function keyCharacter(context: Context, character: string): void {
  const { state } = context;
  const { settings, deadKey } = state;
  const { codes } = characterSetOf(settings.language);
  if (deadKey) {
    const letter = isMono(settings) ? character.toUpperCase() : character;
    const code = codes.get(withAccent(deadKey.accent, letter));
    if (code === undefined) {
      state.lock = 'invalidSequence';
      return;
    }
    state.deadKey = undefined;
    keyCode(context, code);
  } else if (hasDeadKeys(settings.language) && isAccent(character)) {
    state.deadKey = { accent: character, at: state.page.cursor };
  } else {
    keyCode(context, codes.get(character) ?? character.charCodeAt(0));
  }
}

/** The two characters to key for one that needs a dead key. */
export function deadKeySequence(language: Language, character: string): string[] | undefined {
  if (!hasDeadKeys(language) || !characterSetOf(language).codes.has(character)) return undefined;
  return isAccent(character) ? [character, ' '] : splitAccent(character);
}
