import { SequenceReader, type Sequence } from '../../ibm/sequences.ts';
import type { Context, Origin } from '../context.ts';
import { isBlock, isModel2X, type Settings } from '../settings.ts';

export type Handler = (context: Context, parameters: readonly number[], origin: Origin) => void;

export interface Feature {
  needs?: 'model-2x' | 'block';
}

export interface Command extends Sequence, Feature {
  hostOnly?: boolean;
  evenInLocal?: boolean;
  run: Handler;
  detail?(parameters: readonly number[]): string;
}

export type CommandSet = Readonly<Record<Origin, SequenceReader<Command>>>;

/** Rows of one shape keep the receive loop fast. */
const BLANK_ROW = {
  bytes: '',
  name: '',
  manual: '',
  needs: undefined,
  hostOnly: false,
  evenInLocal: false,
  run: undefined,
  detail: undefined,
};

export function commandSet(rows: readonly Command[]): CommandSet {
  const commands = rows.map((row): Command => ({ ...BLANK_ROW, ...row }));
  return {
    host: new SequenceReader(commands),
    keyboard: new SequenceReader(commands.filter(({ hostOnly }) => !hostOnly)),
  };
}

export function isAvailable({ needs }: Feature, settings: Settings): boolean {
  return !needs || (needs === 'block' ? isBlock(settings) : isModel2X(settings));
}
