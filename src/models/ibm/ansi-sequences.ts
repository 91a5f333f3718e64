import type { ControlSequence } from '../../core/adapter/sequences.ts';
import { characterCode, SPACE } from '../../core/ascii.ts';
import { clamp } from '../../core/bytes.ts';
import type { CommandInfo } from '../../core/model.ts';

const MAX_MOVE = 80;

/**
 * The IBM command for one of the ANSI sequences that programs send without asking terminfo, to move
 * the cursor or to erase. Empty for any other.
 */
export function translateCursorSequence({ parameters, final }: ControlSequence): string {
  const [first, second = 0] = parameters.map(([value]) => value);
  const place = (value: number, most: number): string =>
    String.fromCharCode(SPACE - 1 + clamp(value, 1, most));
  if ('ABCD'.includes(final)) return `\x1b${final}`.repeat(clamp(first, 1, MAX_MOVE));
  if (final === 'H' || final === 'f') return `\x1bY${place(first, 24)}${place(second, 80)}`;
  if (final === 'G') return `\r${'\x1bC'.repeat(clamp(first, 1, MAX_MOVE) - 1)}`;
  if (final === 'K') return ['\x1bI', '', '\r\x1bI'][first] ?? '';
  if (final === 'J') return ['\x1bJ', '', '\x1bH\x1bJ'][first] ?? '';
  return '';
}

/** The commands of a table by the character after their ESC. */
export function byEscapeCode<Command extends CommandInfo>(
  commands: readonly Command[],
): Map<number | undefined, Command> {
  const words = commands.map((command) => [command.bytes.split(' '), command] as const);
  return new Map(
    words
      .filter(([[first]]) => first === 'ESC')
      .map(([[, second], command]) => [characterCode(second), command]),
  );
}
