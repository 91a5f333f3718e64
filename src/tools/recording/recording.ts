import { InputError } from '../../core/input-error.ts';
import { MAX_DELIVERY } from '../../core/link.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import type { RecordedEvent, RecordedTerminal } from './format.ts';
import { RecordingReader } from './reader.ts';

/** A whole recording, in memory. */
export interface Recording {
  terminal: RecordedTerminal | undefined;
  events: RecordedEvent[];
  /** In milliseconds. */
  duration: number;
}

export function readRecording(file: Uint8Array): Recording {
  const reader = new RecordingReader();
  const events = decodeTextFile(file)
    .split('\n')
    .flatMap((line) => reader.read(line) ?? [])
    .flatMap(splitLongOutput);
  if (!reader.hasHeader) throw new InputError('the file is empty');
  return { terminal: reader.terminal, events, duration: events.at(-1)?.time ?? 0 };
}

/** Splits long output as a link would, so that no single event takes long to play. */
function splitLongOutput(event: RecordedEvent): RecordedEvent[] {
  if (event.kind !== 'output' || event.bytes.length <= MAX_DELIVERY) return [event];
  return Array.from({ length: Math.ceil(event.bytes.length / MAX_DELIVERY) }, (_, index) => ({
    ...event,
    bytes: event.bytes.subarray(index * MAX_DELIVERY, (index + 1) * MAX_DELIVERY),
  }));
}
