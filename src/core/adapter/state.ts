import * as v from 'valibot';
import { integer, type Schema } from '../checks.ts';

/** A longer control sequence is removed. */
export const MAX_SEQUENCE = 256;
/** A control string that has not ended by this length is taken for text again. */
export const MAX_STRING = 1_000_000;

const PHASES = ['text', 'utf-8', 'escape', 'sequence', 'string', 'string-end'] as const;

export interface AdapterState {
  phase: (typeof PHASES)[number];
  /** The bytes of the character or sequence so far. Of a string, only its first two. */
  bytes: string;
  stringLength: number;
  /** Output that the emulator has not yet taken. */
  output: string;
  /** The first byte of the input has been read already, and waits until `output` is taken. */
  hasReadNext: boolean;
}

export const createAdapterState = (): AdapterState => ({
  phase: 'text',
  bytes: '',
  stringLength: 0,
  output: '',
  hasReadNext: false,
});

export const ADAPTER_STATE: Schema<AdapterState> = v.object({
  phase: v.picklist(PHASES),
  bytes: v.pipe(v.string(), v.maxLength(MAX_SEQUENCE)),
  stringLength: integer(0, MAX_STRING),
  output: v.string(),
  hasReadNext: v.boolean(),
});
