// How a model takes shared commands into its own table.
import type { Command } from './command-set.ts';
import type { AnsiContext } from './context.ts';

export type Uncited<C = AnsiContext> = Omit<Command<C>, 'manual'>;

export function cite<C>(manual: string, commands: readonly Uncited<C>[]): Command<C>[] {
  return commands.map((command) => ({ ...command, manual }));
}

/** The same commands, with other handlers for some of them, by their `bytes`. */
export function withHandlers<C>(
  commands: readonly Uncited<NoInfer<C>>[],
  handlers: Readonly<Record<string, ((context: C) => void) | undefined>>,
): Uncited<C>[] {
  return commands.map((command) => ({ ...command, run: handlers[command.bytes] ?? command.run }));
}

/** The same commands, with more for some of them to do first, by their `bytes`. */
export function precededBy<C>(
  commands: readonly Uncited<C>[],
  more: Readonly<Record<string, ((context: C) => void) | undefined>>,
): Uncited<C>[] {
  return commands.map((command) => {
    const first = more[command.bytes];
    return first
      ? { ...command, run: (context, p) => (first(context), command.run(context, p)) }
      : command;
  });
}
