import { packBits } from '../../core/bits.ts';
import { commandSet, type CommandSet } from './commands/command-set.ts';
import { COMMANDS, CONTROLS } from './commands/commands.ts';

/** Where a terminal that emulates the 3101 may differ from it. */
export interface Dialect {
  commands: CommandSet;
  /** Bits 6 and 5, which give the mode in the replies to Read Status and Read Setup Switch. */
  modeBits(isBlock: boolean, isHalfDuplex: boolean): number;
  /** Sends without regard to DSR and CTS, on any interface. */
  ignoresModem: boolean;
}

export const IBM_3101: Dialect = {
  commands: commandSet([...CONTROLS, ...COMMANDS]),
  modeBits: packBits,
  ignoresModem: false,
};
