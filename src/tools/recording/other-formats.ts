// Recordings that are not one event to a line: ttyrec files, asciicasts of version 1, and raw bytes.
import * as v from 'valibot';
import { clamp } from '../../core/bytes.ts';
import { InputError } from '../../core/input-error.ts';
import { LONGEST_PAUSE } from './apply-event.ts';
import type { RecordedEvent } from './format.ts';
import { parseJson } from './schemas.ts';

const TTYREC_HEADER = 12;
const MAX_TTYREC_FRAME = 1 << 24;
const FRAME_MS = 16;
const MAX_RAW_EVENTS = 100_000;

export const CUT_SHORT = 'The recording is cut short, so it plays only up to there.';

interface Frame {
  time: number;
  end: number;
}

/** A frame starts with seconds, microseconds and its length, each in 32 bits, low byte first. */
function frameAt(bytes: Uint8Array, at: number): Frame | undefined {
  if (at + TTYREC_HEADER > bytes.length) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset + at);
  const [seconds, micros, length] = [0, 4, 8].map((offset) => view.getUint32(offset, true));
  if (micros >= 1e6 || length >= MAX_TTYREC_FRAME) return undefined;
  return { time: seconds * 1000 + micros / 1000, end: at + TTYREC_HEADER + length };
}

/** The format has no mark, so this asks whether the first two frames are sound. Text has no NULs. */
export function startsLikeTtyrec(bytes: Uint8Array): boolean {
  const first = frameAt(bytes, 0);
  if (!first || first.end === TTYREC_HEADER || first.end > bytes.length) return false;
  return (
    first.end + TTYREC_HEADER > bytes.length ||
    (frameAt(bytes, first.end)?.time ?? -1) >= first.time
  );
}

export function readTtyrec(bytes: Uint8Array): { events: RecordedEvent[]; notice?: string } {
  const events: RecordedEvent[] = [];
  let [at, time, last] = [0, 0, Infinity];
  for (let frame; (frame = frameAt(bytes, at)); [at, last] = [frame.end, frame.time]) {
    time += clamp(frame.time - last, 0, LONGEST_PAUSE);
    events.push({ kind: 'output', bytes: bytes.subarray(at + TTYREC_HEADER, frame.end), time });
  }
  return { events, notice: at === bytes.length ? undefined : CUT_SHORT };
}

export const startsLikeVersion1 = (start: string): boolean =>
  /^\s*\{/.test(start) && /"version"\s*:\s*1\s*,/.test(start) && /"stdout"\s*:/.test(start);

const NOT_VERSION_1 =
  'an asciicast of version 1 must be JSON, with a "stdout" list of delays and texts';
const VERSION_1 = v.object({ stdout: v.array(v.tuple([v.number(), v.string()])) });

export function readVersion1(text: string): RecordedEvent[] {
  const file = parseJson(text);
  if (!v.is(VERSION_1, file)) throw new InputError(NOT_VERSION_1);
  let time = 0;
  return file.stdout.map(([delay, output]) => {
    time += clamp(delay * 1000, 0, LONGEST_PAUSE);
    return { kind: 'output', bytes: new TextEncoder().encode(output), time };
  });
}

/** Bytes with no times, as a line of this speed would bring them. */
export function paceBytes(bytes: Uint8Array, bitsPerSecond: number): RecordedEvent[] {
  const byteTime = 10_000 / bitsPerSecond;
  const length = Math.ceil(Math.max(FRAME_MS / byteTime, bytes.length / MAX_RAW_EVENTS));
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, index) => ({
    kind: 'output',
    bytes: bytes.subarray(index * length, (index + 1) * length),
    time: index * length * byteTime,
  }));
}
