import { joinBytes } from '../core/bytes.ts';
import { InputError } from '../core/input-error.ts';
import { encodingOf } from '../core/text-file.ts';
import { HeadlessTerminal } from '../headless/headless-terminal.ts';
import { loadModel, MODELS } from '../registry.ts';
import type { RecordedEvent, RecordedTerminal } from '../tools/recording/format.ts';
import { knownSettings, LONGEST_PAUSE, applyEvent } from '../tools/recording/apply-event.ts';
import { startsLikeTtyrec, startsLikeVersion1 } from '../tools/recording/other-formats.ts';
import { RecordingReader, startsLikeRecording } from '../tools/recording/reader.ts';
import { readRecording, START_LENGTH } from '../tools/recording/recording.ts';
import { readStartState } from '../tools/recording/start-state.ts';
import type { FlagValues } from './command.ts';
import { readAssignments, readChunks, readLines } from './input.ts';
import { warn } from './output.ts';

export const CAPTURE_FLAGS = {
  model: { value: 'MODEL', help: 'The terminal to feed. A Keyclick recording names its own.' },
  set: { value: 'NAME=VALUE', repeats: true, help: 'A setting, or preset=NAME.' },
  modern: { help: 'Adapts a modern host’s output: UTF-8, colours and unknown sequences.' },
  raw: { help: 'Takes the input as host bytes, even if it looks like a recording.' },
} as const;

/** A file cannot be paused by flow control, so this limits the input that a terminal has not read. */
const MAX_BACKLOG = 16_000_000;
const MAX_WHOLE_BYTES = 256_000_000;

/** Raw host bytes or a recording, and a terminal that is ready for it. */
export interface Capture {
  terminal: HeadlessTerminal;
  isRecording: boolean;
  /** Feeds the terminal all of it. `before` sees each event first. */
  play(before?: (event: RecordedEvent) => Promise<void>): Promise<void>;
}

export async function openCapture(
  flags: FlagValues<typeof CAPTURE_FLAGS>,
  file: string | undefined,
): Promise<Capture> {
  // A wrong flag is reported before any wait for input.
  if (flags.model !== undefined) await terminalFor(flags, undefined);
  const { start, bytes, chunks } = await peek(readChunks(file));
  const isWhole = startsLikeTtyrec(bytes) || startsLikeVersion1(start);
  const isRecording = !flags.raw && (isWhole || startsLikeRecording(start));
  const { recorded, events } = isRecording
    ? await (isWhole ? openWhole : openRecording)(chunks)
    : openRaw(chunks);
  const terminal = await terminalFor(flags, recorded);
  const isOtherModel = terminal.station.model.id !== recorded?.model;
  const applicable = recorded && isOtherModel ? withoutSettings(events) : events;
  return { terminal, isRecording, play: (before) => play(terminal, applicable, before) };
}

async function terminalFor(
  flags: FlagValues<typeof CAPTURE_FLAGS>,
  recorded: RecordedTerminal | undefined,
): Promise<HeadlessTerminal> {
  const id = flags.model ?? recorded?.model;
  if (id === undefined) {
    const ids = MODELS.map((entry) => entry.id).join(', ');
    throw new InputError(
      `--model is missing, and the input is not a Keyclick recording; the models are ${ids}`,
    );
  }
  const model = await loadModel(id);
  const given = readAssignments(flags.set);
  const keepsRecorded = recorded?.model === id && given.preset === undefined;
  const settings = { ...(keepsRecorded && knownSettings(model, recorded.settings)), ...given };
  const snapshot = keepsRecorded ? readStartState(model, recorded) : undefined;
  const terminal = new HeadlessTerminal(
    model,
    snapshot ? { ...knownSettings(model, snapshot.stored), ...given } : settings,
    snapshot,
  );
  if (snapshot) applyEvent(terminal.station, { kind: 'settings', settings: given, time: 0 });
  terminal.station.line.wire = recorded?.wire ?? 'network';
  terminal.station.line.isModern = flags.modern || recorded?.modern === true;
  if (recorded?.screen && !snapshot) terminal.station.emulator.showText(recorded.screen);
  return terminal;
}

async function play(
  { station }: HeadlessTerminal,
  events: AsyncIterable<RecordedEvent>,
  before?: (event: RecordedEvent) => Promise<void>,
): Promise<void> {
  let time = 0;
  for await (const event of events) {
    station.advance(Math.min(event.time - time, LONGEST_PAUSE));
    time = event.time;
    if (before) await before(event);
    applyEvent(station, event);
    station.settle();
    if (station.line.backlog > MAX_BACKLOG) {
      const cause = station.line.holds.has('xoff')
        ? 'an XOFF from the host'
        : 'its keyboard or a timer';
      throw new InputError(
        `the terminal has stopped taking input, held by ${cause}, and ${MAX_BACKLOG / 1e6} MB are waiting`,
      );
    }
  }
}

/** One model's settings mean nothing to another. */
async function* withoutSettings(
  events: AsyncIterable<RecordedEvent>,
): AsyncGenerator<RecordedEvent> {
  for await (const event of events) if (event.kind !== 'settings') yield event;
}

interface Source {
  recorded?: RecordedTerminal;
  events: AsyncIterable<RecordedEvent>;
}

function openRaw(chunks: AsyncIterable<Uint8Array>): Source {
  async function* events(): AsyncGenerator<RecordedEvent> {
    for await (const bytes of chunks) yield { kind: 'output', bytes, time: 0 };
  }
  return { events: events() };
}

/** For the formats that cannot be read a line at a time. */
async function openWhole(chunks: AsyncIterable<Uint8Array>): Promise<Source> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const bytes of chunks) {
    parts.push(bytes.slice());
    if ((size += bytes.length) > MAX_WHOLE_BYTES)
      throw new InputError(`the recording is larger than ${MAX_WHOLE_BYTES / 1e6} MB`);
  }
  const recording = readRecording(joinBytes(parts));
  if (recording.notice) warn(recording.notice);
  async function* events(): AsyncGenerator<RecordedEvent> {
    yield* recording.events;
  }
  return { events: events() };
}

async function openRecording(chunks: AsyncIterable<Uint8Array>): Promise<Source> {
  const reader = new RecordingReader();
  const lines = readLines(chunks);
  for (let line = await lines.next(); !line.done; line = await lines.next()) {
    reader.read(line.value);
    if (reader.hasHeader) break;
  }
  async function* events(): AsyncGenerator<RecordedEvent> {
    for await (const line of lines) {
      const event = reader.read(line);
      if (event) yield event;
    }
    if (reader.notice) warn(reader.notice);
  }
  return { recorded: reader.terminal, events: events() };
}

/** The start of the input as text, enough to tell a recording from raw bytes, and the whole input. */
async function peek(
  source: AsyncGenerator<Uint8Array>,
): Promise<{ start: string; bytes: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  let bytes: Uint8Array = new Uint8Array();
  let start = '';
  const mayBeHeader = (): boolean =>
    bytes.length < 4 ||
    (bytes[7] === 0 && bytes[11] === 0 && !start.includes('{') && !startsLikeTtyrec(bytes)) ||
    /^(\{[^\r\n]*|\{\s*[\r\n][^]*)?$/.test(start.trimStart());
  while (bytes.length < START_LENGTH && mayBeHeader()) {
    const next = await source.next();
    if (next.done) break;
    bytes = Buffer.concat([bytes, next.value]);
    start = new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield bytes;
    yield* source;
  }
  return { start, bytes, chunks: chunks() };
}
