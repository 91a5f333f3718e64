import type { Repertoire } from '../../core/adapter/repertoire.ts';
import { graphicsOf } from './codes/graphics.ts';
import type { Context } from './context.ts';

/** A printing terminal: it has no escape sequences, only the graphics of its keyboard ID. */
export const repertoireOf = ({ state }: Context): Repertoire => ({
  isTransparent: () => state.trace !== undefined || state.analysis !== undefined,
  ownsEscape: () => false,
  translate: () => '',
  spell: (character) => graphicsOf(state.settings.keyboardId).toSevenBit.get(character),
});
