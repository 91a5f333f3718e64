import type { Parameters } from './command-set.ts';

/** Further parameters are dropped, and a larger number counts as the largest. */
export const MAX_PARAMETERS = 16;
export const MAX_NUMBER = 9999;
/** What a control string holds beyond this is dropped. */
export const MAX_STRING = 4096;

// The parser's phases.
export const GROUND = 0;
export const ESCAPE = 1;
export const SEQUENCE = 2;
export const VT52_ADDRESS = 3;
export const STRING = 4;
/** After an ESC inside a control string. */
export const STRING_END = 5;

export interface ParserState extends Parameters {
  phase: number;
  /** The private marker or intermediate character, or the one that opened a control string. */
  marker: number;
  /** Set by a command after which parsing must stop, because it changed how or whether input is read. */
  interrupted: boolean;
}

export function createParser(): ParserState {
  // The spare last place takes whatever comes after the limit.
  const values = new Int32Array(MAX_PARAMETERS + 1);
  return { phase: GROUND, marker: 0, values, count: 0, text: '', interrupted: false };
}

export const inSequence = (parser: ParserState): boolean => parser.phase !== GROUND;
