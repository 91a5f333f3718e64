// A recording is an asciicast (version 2) with a `keyclick` part in its header. That part says
// that each character of an event is one byte, and adds four kinds of event that other players
// ignore. docs/tools.md describes it.
import type { Stroke } from '../../core/keyboard.ts';
import type { Wire } from '../../core/line/framing.ts';

export const KEYCLICK_VERSION = 1;
export const MEDIA_TYPE = 'application/x-asciicast';

/** The most that the app records to one file, and the largest file that it opens. */
export const MAX_RECORDING_BYTES = 32_000_000;

export const CODES = {
  output: 'o',
  input: 'i',
  key: 'k',
  settings: 's',
  wire: 'w',
  modern: 'a',
} as const;

export const WIRES: readonly Wire[] = ['network', 'network-parity', 'serial'];

/** The terminal as it was when the recording began. */
export interface RecordedTerminal {
  model: string;
  settings: Record<string, unknown>;
  wire: Wire;
  modern?: boolean;
  /** The text that was on the screen. */
  screen?: string[];
  /** The same screen with its attributes and modes. See `readStartState`. */
  snapshot?: string;
}

export type EventContent =
  | { kind: 'output' | 'input'; bytes: Uint8Array }
  | { kind: 'key'; stroke: Stroke }
  | { kind: 'settings'; settings: Record<string, unknown> }
  | { kind: 'wire'; wire: Wire }
  | { kind: 'modern'; isOn: boolean };

/** `time` is in milliseconds from the start, and never decreases. */
export type RecordedEvent = EventContent & { time: number };
