import type { LineError } from '../../core/line/types.ts';
import { ERROR_CHARACTER } from '../ansi/character-sets.ts';
import { parse } from '../ansi/parser.ts';
import { isScreenHeld } from '../ansi/typing.ts';
import { writeCharacter } from '../ansi/writing.ts';
import { COMMAND_SETS } from './commands.ts';
import type { Context } from './context.ts';
import { isDisconnecting } from './line.ts';
import { isRepeatingTest } from './self-test.ts';

const isIgnoringInput = (context: Context): boolean =>
  isRepeatingTest(context) || !context.state.settings.online || isDisconnecting(context);

const isInputHeld = ({ state }: Context): boolean =>
  state.setUp !== undefined || state.selfTest !== undefined || isScreenHeld(state);

/** Obeys characters from the host or the local echo. Returns how many it took. */
export function interpret(context: Context, characters: Uint8Array): number {
  if (isInputHeld(context)) return 0;
  return parse(context, COMMAND_SETS[context.state.settings.mode], characters);
}

export function receiveFromHost(context: Context, characters: Uint8Array): number {
  return isIgnoringInput(context) ? characters.length : interpret(context, characters);
}

/** False if the error has to wait, as characters would. */
export function receiveLineError(context: Context, error: LineError): boolean {
  const isUnchecked = error === 'parity' && context.state.settings.receiveParity === 'ignore';
  if (isUnchecked || isIgnoringInput(context)) return true;
  if (!isInputHeld(context)) writeCharacter(context, ERROR_CHARACTER);
  // If the character had to wait for a smooth scroll, the error comes again.
  return !isInputHeld(context);
}
