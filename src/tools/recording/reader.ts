import * as v from 'valibot';
import { toBytes } from '../../core/bytes.ts';
import { InputError } from '../../core/input-error.ts';
import { parseStroke } from '../chord.ts';
import { CODES, type EventContent, type RecordedEvent, type RecordedTerminal } from './format.ts';
import { CUT_SHORT } from './other-formats.ts';
import { BYTES, check, EVENT, HEADER, parseJson, SETTINGS_CHANGE, TEXT, WIRE } from './schemas.ts';

/** Thirty days. */
const MAX_TIME_MS = 30 * 86_400_000;

const ANY_HEADER = v.pipe(
  v.looseObject({ version: v.pipe(v.number(), v.integer()) }),
  v.check((header) => 'width' in header || 'term' in header),
);

/** Whether a file that starts with this text is meant as an asciicast, valid or not. */
export function startsLikeRecording(start: string): boolean {
  if (/^\s*\{\s*"version"\s*:\s*\d+\s*,\s*"(width|term)"\s*:/.test(start)) return true;
  return v.is(ANY_HEADER, parseJson(start.trimStart().split(/[\r\n]/, 1)[0]));
}

/** Reads an asciicast of version 2 or 3, a line at a time. Throws an `InputError` for a bad one. */
export class RecordingReader {
  /** Known once the header is read. A file from another program has none. */
  terminal: RecordedTerminal | undefined;

  private version: 2 | 3 | undefined;
  private longestPause = Infinity;
  private lineNumber = 0;
  /** The last event's time as the file has it, and with long pauses cut. */
  private fileTime = 0;
  private time = 0;

  /** A line that ends in the middle. It is an error only if another follows. */
  private unfinished: InputError | undefined;

  /** At the end of the file: what the user should know of it. */
  get notice(): string | undefined {
    return this.unfinished && CUT_SHORT;
  }

  get hasHeader(): boolean {
    return this.version !== undefined;
  }

  /** Returns nothing for the header, a comment, or a kind of event that a terminal has no use for. */
  read(line: string): RecordedEvent | undefined {
    this.lineNumber++;
    const text = line.trim();
    if (text === '' || (this.hasHeader && text.startsWith('#'))) return undefined;
    if (this.unfinished) throw this.unfinished;
    try {
      return this.hasHeader ? this.readEvent(text) : void this.readHeader(text);
    } catch (error) {
      if (error instanceof InputError) error.message = `line ${this.lineNumber}: ${error.message}`;
      const isCut = this.hasHeader && text.startsWith('[') && parseJson(text) === undefined;
      if (!isCut) throw error;
      this.unfinished = error as InputError;
      return undefined;
    }
  }

  private readHeader(text: string): void {
    const { version, keyclick, idle_time_limit: idleLimit } = check(HEADER, text);
    if (keyclick) {
      const { model, settings, wire, modern, screen, snapshot } = keyclick;
      this.terminal = {
        model,
        settings,
        wire,
        ...(modern === true && { modern }),
        ...(screen && { screen }),
        ...(snapshot && { snapshot }),
      };
    }
    if (typeof idleLimit === 'number' && idleLimit > 0) this.longestPause = idleLimit * 1000;
    this.version = version;
  }

  private readEvent(text: string): RecordedEvent | undefined {
    const [seconds, code, data] = check(EVENT, text);
    this.advanceTo(seconds * 1000 + (this.version === 3 ? this.fileTime : 0));
    const content = this.terminal ? readKeyclickEvent(code, data) : readPlainEvent(code, data);
    return content && { ...content, time: this.time };
  }

  private advanceTo(fileTime: number): void {
    if (fileTime < 0 || fileTime > MAX_TIME_MS) {
      throw new InputError(`the time must be from 0 to ${MAX_TIME_MS / 1000} seconds`);
    }
    if (fileTime <= this.fileTime) return;
    this.time += Math.min(fileTime - this.fileTime, this.longestPause);
    this.fileTime = fileTime;
  }
}

/** Input events are ignored, since the recorded keys make the terminal send it again. */
function readKeyclickEvent(code: string, data: unknown): EventContent | undefined {
  switch (code) {
    case CODES.output:
      return { kind: 'output', bytes: toBytes(check(BYTES, data)) };
    case CODES.key:
      return { kind: 'key', stroke: parseStroke(check(TEXT, data)) };
    case CODES.wire:
      return { kind: 'wire', wire: check(WIRE, data) };
    case CODES.modern:
      return { kind: 'modern', isOn: data === 'on' };
    case CODES.settings:
      return { kind: 'settings', settings: check(SETTINGS_CHANGE, data) };
    default:
      return undefined;
  }
}

const UTF_8 = new TextEncoder();

/** An event of a file from another program, whose text is UTF-8. */
function readPlainEvent(code: string, data: unknown): EventContent | undefined {
  if (code !== CODES.output && code !== CODES.input) return undefined;
  return {
    kind: code === CODES.output ? 'output' : 'input',
    bytes: UTF_8.encode(check(TEXT, data)),
  };
}
