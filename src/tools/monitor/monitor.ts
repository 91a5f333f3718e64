import { DEL, SPACE, XOFF } from '../../core/ascii.ts';
import type { Stroke } from '../../core/keyboard.ts';
import type { LineObserver } from '../../core/line/observer.ts';
import type { LineError } from '../../core/line/types.ts';
import type { Explanation } from '../../core/model.ts';
import { chordOf } from '../chord.ts';
import { readable, type Entry } from './entry.ts';

/** Anything longer takes several entries. */
export const MAX_ENTRY_CODES = 256;
/** Text that comes after this many milliseconds starts a new entry, with its own time. */
const TEXT_RUN_TIME = 1000;

/** A model whose codes are not ASCII explains each character under this name. */
const TEXT = 'Text';

const ERROR_NAMES: Record<LineError, string> = {
  parity: 'Parity error',
  framing: 'Framing error',
  overrun: 'Overrun',
  break: 'Break',
};

type Meaning = Pick<Entry, 'kind' | 'name' | 'detail'>;

const command = (name: string, detail = ''): Meaning => ({ kind: 'command', name, detail });

const asText = (detail: string): Meaning => ({ kind: 'text', name: TEXT, detail });

function interpret(codes: string, { name, detail = '' }: Explanation = {}): Meaning {
  if (name === TEXT) return asText(detail);
  if (name) return command(name, detail);
  return { kind: 'unknown', name: 'Unknown to this model', detail: readable(codes) };
}

/** Turns what crosses the line into entries, in the words of the model's own command table. */
export class Monitor implements LineObserver {
  /** Goes up with each change to the entries. */
  changes = 0;

  private entries: Entry[] = [];
  /** The received command that is not yet whole. */
  private partial = '';
  private explanation: Explanation | undefined;
  /** How many entries there were at the last offer. Later ones answer the character offered. */
  private offeredAt = Infinity;
  /** The key that was just pressed, until it has sent something or the host has. */
  private stroke: Stroke | undefined;

  /** It keeps the newest `limit` entries. */
  constructor(
    private readonly now: () => number,
    private readonly limit = Infinity,
  ) {}

  /** Oldest first. */
  list(): Entry[] {
    return this.entries.slice(-this.limit);
  }

  /** Hands over the entries that can grow no longer, and forgets them. */
  takeFinished(): Entry[] {
    return this.entries.splice(0, this.entries.length - 1);
  }

  clear(): void {
    this.entries = [];
    this.changes++;
  }

  /** No more is coming, so a command that is still open is listed as it stands. */
  end(): void {
    this.endPartial(command('Unfinished command', readable(this.partial)));
  }

  /** Call this before the key acts. Codes that the model gives no name are named for the key. */
  pressed(stroke: Stroke): void {
    this.stroke = stroke;
  }

  offering(): void {
    this.explanation = this.stroke = undefined;
    this.offeredAt = this.entries.length;
  }

  explain(explanation: Explanation): void {
    this.explanation ??= explanation;
  }

  received(code: number, inCommand: boolean): void {
    const { explanation } = this;
    const character = String.fromCharCode(code);
    const answers = this.entries.length > this.offeredAt ? this.entries.splice(this.offeredAt) : [];
    this.explanation = undefined;
    if (inCommand && explanation) {
      // A control in the middle of a sequence acts at once, and the sequence goes on.
      this.add('received', character, interpret(character, explanation));
    } else if (inCommand) {
      this.partial += character;
      if (this.partial.length >= MAX_ENTRY_CODES) this.endPartial(command('Part of a command'));
    } else if (explanation || this.partial !== '') {
      this.partial += character;
      this.endPartial(interpret(this.partial, explanation));
    } else {
      const isPlain = code >= SPACE && code < DEL;
      this.add('received', character, asText(isPlain ? character : readable(character)));
    }
    for (const answer of answers) this.entries.push(answer);
  }

  receivedFlowControl(code: number): void {
    this.add('received', String.fromCharCode(code), command(code === XOFF ? 'XOFF' : 'XON'));
  }

  receivedError(error: LineError): void {
    this.add('received', '', { kind: 'error', name: ERROR_NAMES[error], detail: '' });
  }

  /** A `name` of one character is the graphic that codes other than ASCII stand for. */
  sent(text: string, name?: string): void {
    const { stroke } = this;
    this.stroke = undefined;
    if (name?.length === 1) return this.add('sent', text, asText(name));
    if (text === '' && name) return this.add('sent', '', command(name));
    const key = stroke && readable(text) !== text && `${chordOf(stroke).toUpperCase()} key`;
    for (let at = 0; at < text.length; at += MAX_ENTRY_CODES) {
      const codes = text.slice(at, at + MAX_ENTRY_CODES);
      const detail = readable(codes);
      if (name) this.add('sent', codes, command(name, codes.length > 1 ? detail : ''));
      else this.add('sent', codes, key ? command(key, detail) : asText(detail));
    }
  }

  private endPartial(meaning: Meaning): void {
    if (this.partial !== '') this.add('received', this.partial, meaning);
    this.partial = '';
  }

  private add(direction: Entry['direction'], codes: string, meaning: Meaning): void {
    const time = this.now();
    const last = this.entries.at(-1);
    this.changes++;
    const continuesText =
      meaning.kind === 'text' &&
      last?.kind === 'text' &&
      last.direction === direction &&
      last.codes.length + codes.length <= MAX_ENTRY_CODES &&
      time - last.time < TEXT_RUN_TIME;
    if (continuesText) {
      last.codes += codes;
      last.detail += meaning.detail;
    } else {
      this.entries.push({ time, direction, codes, ...meaning });
    }
    // Trimmed by halves, so that the cost for each character stays small.
    if (this.entries.length < 2 * this.limit) return;
    this.offeredAt = Math.max(0, this.offeredAt - (this.entries.length - this.limit));
    this.entries = this.list();
  }
}
