import { characterCode, ESC } from '../../core/ascii.ts';
import type { CommandInfo } from '../../core/model.ts';
import type { AnsiContext } from './context.ts';
import { writeRun } from './writing.ts';

/** The numbers of a sequence. A missing one is 0, and so is each past `count`. */
export interface Parameters {
  values: Int32Array;
  count: number;
  /** What a control string holds. */
  text: string;
}

/** In `bytes`, a word such as `Pn` stands for parameters. A control string ends in `ESC \`. */
export interface Command<C> extends CommandInfo {
  run: (context: C, parameters: Parameters) => void;
  /** The parameters in words. The default lists the numbers. */
  describe?: (parameters: Parameters) => string;
  /** False if none of these parameters means anything to it. */
  knows?: (parameters: Parameters) => boolean;
}

type ByCode<C> = (Command<C> | undefined)[];

/** A command table, arranged for the parser. */
export interface CommandSet<C> {
  /** VT52 grammar: one character follows ESC, and only `ESC Y` takes more. */
  isVt52: boolean;
  controls: ByCode<C>;
  /** By the intermediate character or private marker, or 0 for none, and then by the final one. */
  escapes: (ByCode<C> | undefined)[];
  sequences: (ByCode<C> | undefined)[];
  /** Control strings, by the character after ESC that opens them. */
  strings: ByCode<C>;
  /** Shows displayable characters from `at` on, and returns the place of the next. */
  write(context: C, characters: Uint8Array, at: number): number;
}

const BRACKET = 0x5b;

const emptyTable = <Entry>(): (Entry | undefined)[] => Array.from({ length: 128 });

export function commandSet<C extends AnsiContext>(
  grammar: 'ansi' | 'vt52',
  commands: readonly Command<C>[],
  write: CommandSet<C>['write'] = writeRun,
): CommandSet<C> {
  const set: CommandSet<C> = {
    isVt52: grammar === 'vt52',
    controls: emptyTable(),
    escapes: emptyTable(),
    sequences: emptyTable(),
    strings: emptyTable(),
    write,
  };
  for (const { bytes, name, manual, run, describe, knows } of commands) {
    // Rows of one shape keep the parser's look-ups fast.
    const command = { bytes, name, manual, run, describe, knows };
    const words = bytes.split(' ').filter((word) => word !== ';');
    const [first, ...rest] = words.flatMap((word) => characterCode(word) ?? []);
    const isSequence = rest[0] === BRACKET;
    const [final, marker = 0] = rest.slice(isSequence ? 1 : 0).reverse();
    if (first !== ESC) set.controls[first] = command;
    else if (rest.includes(ESC)) set.strings[rest[0]] = command;
    else ((isSequence ? set.sequences : set.escapes)[marker] ??= emptyTable())[final] = command;
  }
  return set;
}

/** A count, where a missing one and 0 both mean 1. */
export const countAt = ({ values }: Parameters, index = 0): number => values[index] || 1;

/** Runs `action` for each selective parameter in turn, where none at all means one 0. */
const forEachSelection =
  <C>(action: (context: C, selection: number) => void): Command<C>['run'] =>
  (context, { values, count }) => {
    for (let i = 0; i < (count || 1); i++) action(context, values[i]);
  };

type Meanings = Readonly<Record<number, string | undefined>>;

/** Describes a command whose parameters each select one of these meanings. */
export function describeSelective(
  meanings: Meanings,
): Pick<Command<unknown>, 'describe' | 'knows'> {
  const all = ({ values, count }: Parameters): number[] => [...values.subarray(0, count || 1)];
  const name = (selection: number): string => meanings[selection] ?? `unknown ${selection}`;
  return {
    describe: (parameters) => all(parameters).map(name).join(', '),
    knows: (parameters) => all(parameters).some((selection) => selection in meanings),
  };
}

/** A command with selective parameters. It runs `action` for each. */
export function selectiveCommand<C>(
  meanings: Meanings,
  action: (context: C, selection: number) => void,
): Pick<Command<C>, 'run' | 'describe' | 'knows'> {
  return { run: forEachSelection(action), ...describeSelective(meanings) };
}

/** A command whose parameter is a count of some `unit`, such as lines. */
export function countCommand<C>(
  unit: string,
  action: (context: C, count: number) => void,
): Pick<Command<C>, 'run' | 'describe'> {
  return {
    run: (context, parameters) => action(context, countAt(parameters)),
    describe: (parameters) => `${countAt(parameters)} ${unit}${countAt(parameters) > 1 ? 's' : ''}`,
  };
}
