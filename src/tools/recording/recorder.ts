import { toText } from '../../core/bytes.ts';
import type { Stroke } from '../../core/keyboard.ts';
import type { Wire } from '../../core/line/framing.ts';
import { COMMON_SETTINGS, type Value, type Values } from '../../core/settings.ts';
import type { Station } from '../../core/station.ts';
import { chordOf } from '../chord.ts';
import { TextLog } from '../text-log.ts';
import { CODES, KEYCLICK_VERSION, MAX_RECORDING_BYTES } from './format.ts';
import { startStateOf } from './start-state.ts';

export interface RecorderOptions {
  title: string;
  startedAt: Date;
  /** Whether to record keys, what the terminal sends, and settings that may hold a password. */
  includesInput: boolean;
  /** Milliseconds on any monotonic clock. */
  now(): number;
  /** Where the file's text goes. If it has some already, the recording goes on from `elapsed`. */
  log?: TextLog;
  elapsed?: number;
}

/** Bytes kept free for the event that marks the end. */
const END_EVENT_BYTES = 64;

/** JSON in ASCII alone, so that no editor or transfer can change a byte. */
function jsonLine(value: unknown): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\x7f-\uffff]/g, escape)}\n`;
}

/** Records what happens to a station, as the lines of an asciicast. */
export class Recorder {
  /** Set once an event did not fit. Nothing more is then written, so the file has no gap. */
  isFull = false;

  private readonly log: TextLog;
  private readonly start: number;
  private settings: Values;
  private wire: Wire;
  private isModern: boolean;
  /** The line's backlog at the last check plus the bytes since. A smaller backlog means some were parsed. */
  private backlogIfIdle = 0;

  constructor(
    private readonly station: Station,
    readonly options: RecorderOptions,
  ) {
    const { model, emulator, line } = station;
    const { screen, dataArea } = emulator.display();
    this.log = options.log ?? new TextLog();
    this.start = options.now() - (options.elapsed ?? 0);
    this.settings = this.settingsInUse();
    this.wire = line.wire;
    this.isModern = line.isModern;
    if (this.size > 0) return;
    this.write({
      version: 2,
      width: screen.cols,
      height: dataArea.rows,
      timestamp: Math.floor(options.startedAt.getTime() / 1000),
      title: options.title,
      env: { TERM: model.terminalType?.(emulator.settings) ?? model.id },
      keyclick: {
        version: KEYCLICK_VERSION,
        model: model.id,
        settings: this.settings,
        wire: this.wire,
        modern: this.isModern || undefined,
        ...startStateOf(station, this.settings),
      },
    });
  }

  /** Of the file so far, in bytes. */
  get size(): number {
    return this.log.length;
  }

  /** In milliseconds. */
  get elapsed(): number {
    return this.options.now() - this.start;
  }

  /** Call this before the station gets the bytes. */
  received(bytes: Uint8Array): void {
    this.noticeChanges();
    this.backlogIfIdle += bytes.length;
    this.writeEvent(CODES.output, toText(bytes));
  }

  sent(bytes: Uint8Array): void {
    if (this.options.includesInput) this.writeEvent(CODES.input, toText(bytes));
  }

  /** Call this before the key acts. */
  pressed(stroke: Stroke): void {
    this.noticeChanges();
    if (this.options.includesInput) this.writeEvent(CODES.key, chordOf(stroke));
  }

  /** Call this before the operator's changes are made. */
  configured(changes: Values): void {
    this.noticeChanges();
    this.writeSettings(Object.entries(changes).filter(([name]) => name in this.settings));
  }

  /** Records a new kind of link, and settings that were changed on the terminal's own keys. */
  noticeChanges(): void {
    const { line } = this.station;
    if (line.wire !== this.wire) this.writeEvent(CODES.wire, (this.wire = line.wire));
    if (line.isModern !== this.isModern)
      this.writeEvent(CODES.modern, line.isModern ? 'on' : 'off');
    this.isModern = line.isModern;
    const settings = this.settingsInUse();
    // A change that the host may have made is not recorded: playing its bytes makes it again.
    const hostActed = line.backlog < this.backlogIfIdle;
    const isOperatorChange = (name: string): boolean => !hostActed || name in COMMON_SETTINGS;
    this.writeSettings(Object.entries(settings).filter(([name]) => isOperatorChange(name)));
    this.settings = settings;
    this.backlogIfIdle = line.backlog;
  }

  /** The file's text, in pieces. An empty last event gives the recording its full length. */
  finish(): string[] {
    this.noticeChanges();
    this.log.append(jsonLine([this.seconds(), CODES.output, '']));
    return [...this.log.pieces];
  }

  private settingsInUse(): Values {
    const { model, emulator } = this.station;
    const shown = Object.entries(model.settings).filter(
      ([, setting]) => this.options.includesInput || setting.kind !== 'text' || !setting.secret,
    );
    return Object.fromEntries(shown.map(([name]) => [name, emulator.settings[name]]));
  }

  private seconds(): number {
    return Math.round(this.elapsed * 1000) / 1e6;
  }

  private writeSettings(values: [string, Value][]): void {
    const changed = values.filter(([name, value]) => this.settings[name] !== value);
    if (changed.length === 0) return;
    const changes = Object.fromEntries(changed);
    this.settings = { ...this.settings, ...changes };
    this.writeEvent(CODES.settings, JSON.stringify(changes));
  }

  private writeEvent(code: string, data: string): void {
    this.write([this.seconds(), code, data]);
  }

  private write(value: unknown): void {
    const line = jsonLine(value);
    this.isFull ||= this.size + line.length + END_EVENT_BYTES > MAX_RECORDING_BYTES;
    if (!this.isFull) this.log.append(line);
  }
}
