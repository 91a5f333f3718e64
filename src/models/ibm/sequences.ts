import { characterCode, DEL, SPACE } from '../../core/ascii.ts';
import type { CommandInfo } from '../../core/model.ts';

/**
 * The first words of `bytes` name the characters that select the command, three at most. Each
 * further word stands for one parameter: `ESC Y Pr Pc`, `ESC SP 9 Pa`, `DLE STX`, `LF`.
 */
export interface Sequence extends CommandInfo {
  /** For a list whose length varies: whether these parameters are all. It must end every list. */
  isComplete?: (parameters: readonly number[]) => boolean;
}

/** A sequence that is part of the way through. */
export interface SequenceState {
  /** Stands for the selecting characters so far; 0 between sequences. */
  selector: number;
  /** Those of the command last returned, until the next sequence starts. */
  parameters: number[];
}

export const createSequenceState = (): SequenceState => ({ selector: 0, parameters: [] });

const CODES = 256;

/** Whether the character `code`, and no more, has been read. */
export const hasRead = ({ selector }: SequenceState, code: number): boolean =>
  selector === code + 1;

interface Entry<Command> {
  selector: number;
  command: Command | undefined;
  /** How many characters select it, and how many follow. */
  length: number;
  parameterCount: number;
  isComplete: Sequence['isComplete'];
  /** In place of a command, where more selecting characters must follow: the entry for each. */
  next: (Entry<Command> | undefined)[] | undefined;
}

function hasAll({ isComplete, parameterCount }: Entry<Sequence>, parameters: number[]): boolean {
  if (isComplete) return parameters.length > 0 && isComplete(parameters);
  return parameters.length === parameterCount;
}

/** Emptied this way, the list keeps its room, and no command allocates. */
function empty(parameters: number[]): void {
  while (parameters.length > 0) parameters.pop();
}

/** Finds commands in a table, a character at a time. It gives no meaning to any of them. */
export class SequenceReader<Command extends Sequence> {
  /** By selector. A first character's selector is its code plus one. */
  private readonly entries = Array<Entry<Command> | undefined>(CODES + 1).fill(undefined);
  private readonly root = this.addEntry(0, 0);

  constructor(commands: readonly Command[]) {
    for (const command of commands) {
      const codes = command.bytes.split(' ').map(characterCode);
      let entry = this.root;
      for (let code = codes[0]; code !== undefined; code = codes[entry.length]) {
        const next = (entry.next ??= Array<undefined>(CODES).fill(undefined));
        const selector = entry === this.root ? code + 1 : this.entries.length;
        entry = next[code] ??= this.addEntry(selector, entry.length + 1);
      }
      entry.command = command;
      entry.parameterCount = codes.length - entry.length;
      entry.isComplete = command.isComplete;
    }
  }

  /** The command whose parameters are being read, if one is. */
  pending(state: SequenceState): Command | undefined {
    return this.entries[state.selector]?.command;
  }

  /** Whether this reader could have left `state` as it is. For checking a snapshot. */
  canContinue({ selector, parameters }: SequenceState): boolean {
    const entry = this.entries[selector];
    if (!entry) return false;
    if (entry.next) return true;
    const isShort = entry.isComplete !== undefined || parameters.length < entry.parameterCount;
    return isShort && !hasAll(entry, parameters);
  }

  /** Gives the command that `code` completes. After that or `unknown`, `state.selector` is 0. */
  read(state: SequenceState, code: number): Command | 'more' | 'unknown' {
    let entry = this.entries[state.selector];
    if (entry?.next) {
      empty(state.parameters);
      entry = entry.next[code];
    } else {
      state.parameters.push(code);
    }
    if (entry && !hasAll(entry, state.parameters)) {
      state.selector = entry.selector;
      return 'more';
    }
    state.selector = 0;
    return entry?.command ?? 'unknown';
  }

  /**
   * The short way, between sequences: the command that starts at `from`, if the whole of it is
   * there and its parameters are all graphic. `length` counts only its selecting characters.
   */
  readWhole(
    { parameters }: SequenceState,
    codes: Uint8Array,
    from: number,
  ): { command: Command | undefined; length: number } | undefined {
    let entry: Entry<Command> | undefined = this.root;
    let at = from;
    while (entry?.next) entry = at < codes.length ? entry.next[codes[at++]] : undefined;
    if (!entry) return undefined;
    for (empty(parameters); !hasAll(entry, parameters); at++) {
      if (at === codes.length || codes[at] < SPACE || codes[at] >= DEL) return undefined;
      parameters.push(codes[at]);
    }
    return entry;
  }

  private addEntry(selector: number, length: number): Entry<Command> {
    const [command, isComplete, next] = [undefined, undefined, undefined];
    const entry = { selector, command, length, parameterCount: -1, isComplete, next };
    return (this.entries[selector] = entry);
  }
}
