import { createRow, SINGLE, WIDE, widthOf, type Row } from '../../../core/screen.ts';
import type { Context, Fault } from '../context.ts';
import { characterAttribute, fieldAttribute } from '../page/attributes.ts';
import { createSpaces, decodeGraphic, isGraphic, selectSet } from '../page/character-sets.ts';
import { SCREEN_COLS } from '../page/viewports.ts';

/** The commands that a message may hold, or else any one character. */
const PIECE = /\x1b(?:3[ -?]{0,3}[ -_]|4[ -?]{0,2}[ -_]|[<>].|I|[ !]4)|./gs;

/** The message as cells of a page; undefined if it holds what it may not. */
function compose(context: Context, text: string): Row | undefined {
  const { state } = context;
  const { settings } = state;
  const row = createRow(SCREEN_COLS);
  const spaces = createSpaces(settings);
  let col = 0;
  let attribute = 0;
  const put = (cell: number): void => {
    if (col < widthOf(row)) row.cells[col++] = cell;
  };
  for (const [piece] of text.matchAll(PIECE)) {
    const [first, , ...parameters] = Array.from(piece, (character) => character.charCodeAt(0));
    const values = parameters.map((parameter) => parameter & 0x1f);
    switch (piece.slice(0, 2)) {
      case '\x1b3':
        put(fieldAttribute(values, state.programColor));
        attribute = 0;
        break;
      case '\x1b4':
        attribute = characterAttribute(values, state.programColor);
        break;
      case '\x1b<':
      case '\x1b>':
        if (selectSet(spaces, piece[1] === '<' ? 'g0' : 'g1', parameters[0], settings)) break;
        return undefined;
      case '\x1bI':
        // A message starts on an empty line, so all that lies ahead is null already.
        break;
      case '\x1b ':
      case '\x1b!':
        row.size = piece[1] === '!' ? WIDE : SINGLE;
        break;
      case '\x0e':
      case '\x0f':
        spaces.shiftedOut = piece === '\x0e' && settings.wordLength === 7;
        break;
      default:
        if (!isGraphic(first)) return undefined;
        put(decodeGraphic(spaces, first) | attribute);
    }
  }
  return row;
}

/** `text` is undefined for a message that never ended. A wrong message destroys the last one. */
export function writeHostMessage(context: Context, text: string | undefined): Fault {
  const { hostMessage } = context.state;
  hostMessage.row = text === undefined ? undefined : compose(context, text);
  hostMessage.unread = hostMessage.row !== undefined && !hostMessage.shown;
  return hostMessage.row ? undefined : 'invalid';
}

export function showHostMessage({ state: { hostMessage } }: Context, shown: boolean): void {
  hostMessage.shown = shown;
  if (shown) hostMessage.unread = false;
}
