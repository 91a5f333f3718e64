import { InputError } from '../../core/input-error.ts';
import { MAX_DELIVERY } from '../../core/link.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import type { RecordedEvent, RecordedTerminal } from './format.ts';
import {
  paceBytes,
  readTtyrec,
  readVersion1,
  startsLikeTtyrec,
  startsLikeVersion1,
} from './other-formats.ts';
import { RecordingReader, startsLikeRecording } from './reader.ts';

/** Enough for the header of any recording of ours, also in UTF-16. */
export const START_LENGTH = 65_536;

/** A whole recording, in memory. */
export interface Recording {
  terminal: RecordedTerminal | undefined;
  events: RecordedEvent[];
  /** In milliseconds. */
  duration: number;
  /** What the user should know of the file. */
  notice?: string;
}

/** With `rawSpeed`, in bits a second, a file that is no recording is taken for a host's bytes. */
export function readRecording(file: Uint8Array, rawSpeed?: number): Recording {
  const { terminal, events, notice } = readEvents(file, rawSpeed);
  return {
    terminal,
    events: events.flatMap(splitLongOutput),
    duration: events.at(-1)?.time ?? 0,
    ...(notice && { notice }),
  };
}

function readEvents(
  file: Uint8Array,
  rawSpeed?: number,
): Partial<Recording> & Pick<Recording, 'events'> {
  if (startsLikeTtyrec(file)) return readTtyrec(file);
  const text = decodeTextFile(file);
  if (startsLikeVersion1(text.slice(0, START_LENGTH))) return { events: readVersion1(text) };
  if (rawSpeed && file.length > 0 && !startsLikeRecording(text.slice(0, START_LENGTH)))
    return { events: paceBytes(file, rawSpeed) };
  const reader = new RecordingReader();
  const events = text.split('\n').flatMap((line) => reader.read(line) ?? []);
  if (!reader.hasHeader) throw new InputError('the file is empty');
  return { terminal: reader.terminal, events, notice: reader.notice };
}

/** Splits long output as a link would, so that no single event takes long to play. */
function splitLongOutput(event: RecordedEvent): RecordedEvent[] {
  if (event.kind !== 'output' || event.bytes.length <= MAX_DELIVERY) return [event];
  return Array.from({ length: Math.ceil(event.bytes.length / MAX_DELIVERY) }, (_, index) => ({
    ...event,
    bytes: event.bytes.subarray(index * MAX_DELIVERY, (index + 1) * MAX_DELIVERY),
  }));
}
