import { BEL, CAN, DEL, ESC, LF, SPACE, SUB } from '../ascii.ts';
import { toBytes } from '../bytes.ts';
import type { Emulator, Explanation } from '../model.ts';
import { nearestSpelling } from './look-alikes.ts';
import { createAdapterState, MAX_SEQUENCE, MAX_STRING, type AdapterState } from './state.ts';
import { continuesUtf8, decodeUtf8, utf8Length } from './utf-8.ts';

/** DCS, SOS, OSC, PM and APC, and GNU screen's title. */
const STRING_OPENERS = 'PX]^_k';
/** The one kind of string that has line ends in it, between the rows of a picture. */
const DCS = '\x1bP';
const BACKSLASH = 0x5c;

const isPlain = (byte: number): boolean => byte < 0x80 && byte !== ESC;

/** Where the run of bytes ends that need no adapting. */
function endOfPlain(bytes: Uint8Array, from: number): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = from;
  for (; at + 4 <= bytes.length; at += 4) {
    // The same test for a zero byte as in RunDecoder, here to find ESC.
    const word = words.getInt32(at, true);
    const zeroIfEscape = word ^ 0x1b1b1b1b;
    if ((word | ((zeroIfEscape - 0x01010101) & ~zeroIfEscape)) & 0x80808080) break;
  }
  while (at < bytes.length && isPlain(bytes[at])) at++;
  return at;
}

/**
 * Fits a modern host's output to a period terminal: it decodes UTF-8, and removes or translates the
 * sequences that the model does not know. It feeds the emulator in step, and so can always ask
 * whether that is in the middle of a command, and which character set it has.
 */
export class Adapter {
  constructor(
    private readonly state: AdapterState,
    private readonly emulator: Emulator,
    private readonly explain: (explanation: Explanation) => void,
  ) {}

  inCommand(): boolean {
    return this.state.phase !== 'text' || this.emulator.inCommand();
  }

  reset(): void {
    Object.assign(this.state, createAdapterState());
  }

  /** As `Emulator.receive`, but for bytes of all eight bits. */
  receive(bytes: Uint8Array): number {
    const { state, emulator } = this;
    let at = 0;
    for (;;) {
      const wasRead = state.hasReadNext;
      const hadOutput = state.output !== '';
      if (!this.flush()) return at;
      state.hasReadNext = false;
      if (wasRead) at++;
      // After a command, the line must have its chance to act.
      if (at === bytes.length || (hadOutput && at > 0)) return at;
      if (state.phase === 'text' && isPlain(bytes[at])) {
        return at + emulator.receive(bytes.subarray(at, endOfPlain(bytes, at)));
      }
      state.hasReadNext = this.read(bytes[at]);
    }
  }

  /** False if the emulator cannot take all the output yet. */
  private flush(): boolean {
    const { state } = this;
    while (state.output !== '') {
      const { output } = state;
      const taken = this.emulator.receive(toBytes(output));
      if (taken === 0) return false;
      state.output = output.slice(taken);
    }
    return true;
  }

  /** False if the byte only ended what came before it, and is to be read again. */
  private read(byte: number): boolean {
    switch (this.state.phase) {
      case 'text':
        return this.readText(byte);
      case 'utf-8':
        return this.readUtf8(byte);
      case 'escape':
        return this.readEscape(byte);
      case 'sequence':
        return this.readSequence(byte);
      case 'string':
        return this.readString(byte);
      case 'string-end':
        return this.readStringEnd(byte);
    }
  }

  private readText(byte: number): boolean {
    const { emulator } = this;
    if (emulator.inCommand() || emulator.repertoire.isTransparent()) {
      const code = emulator.lineSettings().characterBits === 8 ? byte : byte & 0x7f;
      return this.finish(byte > DEL && code < SPACE ? '?' : String.fromCharCode(code));
    }
    if (byte === ESC) return this.keep(byte, 'escape');
    if (utf8Length(byte) > 0) return this.keep(byte, 'utf-8');
    return this.finish(this.spellStray(byte), 'Not UTF-8');
  }

  private readUtf8(byte: number): boolean {
    const { state } = this;
    const lead = state.bytes.charCodeAt(0);
    if (!continuesUtf8(state.bytes, byte)) {
      this.finish(state.bytes.length === 1 ? this.spellStray(lead) : '?');
      return false;
    }
    this.keep(byte, 'utf-8');
    if (state.bytes.length < utf8Length(lead)) return true;
    const character = decodeUtf8(state.bytes);
    return this.finish(
      nearestSpelling(this.emulator.repertoire, character),
      `UTF-8 for ${character}`,
    );
  }

  /** A byte that is not UTF-8 is most often Latin-1. */
  private spellStray(byte: number): string {
    const { repertoire } = this.emulator;
    if (byte < 0xa0) return '?';
    return repertoire.spellByte?.(byte) ?? nearestSpelling(repertoire, String.fromCharCode(byte));
  }

  private readEscape(byte: number): boolean {
    const { state } = this;
    const character = String.fromCharCode(byte);
    const isFirst = state.bytes.length === 1;
    if (byte >= DEL || byte < SPACE) {
      this.finish(isFirst && byte <= DEL ? state.bytes : '');
      return false;
    }
    if (isFirst && this.emulator.repertoire.ownsEscape(byte))
      return this.finish(state.bytes + character);
    if (isFirst && character === '[') return this.keep(byte, 'sequence');
    if (isFirst && STRING_OPENERS.includes(character)) return this.keep(byte, 'string');
    return character < '0' ? this.keep(byte, 'escape') : this.finish('', 'Removed');
  }

  private readSequence(byte: number): boolean {
    const { state, emulator } = this;
    if (byte === ESC || byte === CAN || byte === SUB || byte > DEL) {
      this.finish(byte === CAN || byte === SUB ? emulator.repertoire.translate(state.bytes) : '');
      return false;
    }
    if (byte < SPACE || byte === DEL) {
      // A control in the middle of a sequence acts at once.
      state.output = String.fromCharCode(byte);
      return true;
    }
    this.keep(byte, 'sequence');
    if (byte < 0x40) return true;
    const output =
      state.bytes.length < MAX_SEQUENCE ? emulator.repertoire.translate(state.bytes) : '';
    if (output === state.bytes) return this.finish(output);
    return this.finish(output, output === '' ? 'Removed' : 'Translated');
  }

  private readString(byte: number): boolean {
    const { state } = this;
    if (byte === ESC) state.phase = 'string-end';
    else if (byte === BEL || byte === CAN || byte === SUB) this.finish('', 'Removed');
    else if (++state.stringLength >= MAX_STRING || (byte === LF && state.bytes !== DCS)) {
      this.finish('');
      return false;
    }
    return true;
  }

  /** Any escape sequence but the terminator also ends a string, and is obeyed. */
  private readStringEnd(byte: number): boolean {
    if (byte === BACKSLASH) return this.finish('', 'Removed');
    // tmux wraps another string in a DCS by doubling each ESC.
    if (byte === ESC && this.state.bytes === DCS) this.state.phase = 'string';
    else Object.assign(this.state, { phase: 'escape', bytes: '\x1b', stringLength: 0 });
    return this.state.phase === 'string';
  }

  private keep(byte: number, phase: AdapterState['phase']): true {
    const { state } = this;
    if (state.bytes.length < MAX_SEQUENCE) state.bytes += String.fromCharCode(byte);
    state.phase = phase;
    return true;
  }

  /** `detail` is for the line monitor. */
  private finish(output: string, detail?: string): true {
    if (detail) this.explain({ name: 'Adapter', detail });
    Object.assign(this.state, { phase: 'text', bytes: '', stringLength: 0, output });
    return true;
  }
}
