// The modes that the 3101 and the 3164 share.
import type { Hint } from '../../core/hint.ts';
import { fieldParts, isFormatted, isUnprotected } from './fields.ts';
import type { Page } from './page.ts';

export const LOCAL_MODE: Hint = {
  text: 'Local mode, off line: what you type stays on the screen.',
  keys: { local: 'goes on line' },
  isOffLine: true,
};

/** `control` is the name of the key that gives control codes. */
export const transparentMode = (control: string): Hint => ({
  text: `Transparent mode shows control codes instead of obeying them. ${control} P and then ${control} C ends it.`,
});

/** `characterMode` says how to leave block mode, and `onward` how to leave a page with no input. */
export function blockMode(
  page: Page,
  characterMode: string,
  onward: Hint['keys'] = { send: 'gives the host its turn' },
): Hint {
  const text = 'Block mode: the host sees nothing until you send.';
  if (isFormatted(page)) {
    if (fieldParts(page).some((part) => isUnprotected(part) && part.to > part.from))
      return { text, keys: { tab: 'next field', send: 'sends the form' } };
    return { text: 'Block mode. There is nothing to fill in here.', keys: onward };
  }
  return {
    text,
    keys: { send: 'sends the screen' },
    forCharacterHost: `A host that expects each character, such as Unix, needs ${characterMode}.`,
  };
}
