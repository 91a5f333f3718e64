import { toBytes, toText } from '../../core/bytes.ts';
import { dataRows } from '../../core/display.ts';
import { rowText, widthOf, type Row } from '../../core/screen.ts';
import type { CaptureOptions } from '../../store/setup.ts';
import { datedName, localTime } from '../../tools/file-names.ts';
import { Emitter } from '../emitter.ts';
import type { Session } from '../session.ts';
import type { SessionState } from '../saved/record.ts';
import { FileWriter } from './file-writer.ts';
import type { StoredFile, StoredFiles } from './stored-files.ts';

type Saved = NonNullable<SessionState['capture']>;

/** In place of a row's time: it was on the screen before the capture began. */
const EARLIER = 0;

const stampOf = (time: number): string => `[${localTime(new Date(time)).replace('T', ' ')}] `;

const inUse = (rows: readonly Row[]): Row[] =>
  rows.slice(0, rows.findLastIndex((row) => rowText(row) !== '') + 1);

/** Copies what the host sends to a file: its bytes, or the text of each line as that leaves the screen. */
export class Capture extends Emitter<{ change: undefined }> {
  writer: FileWriter | undefined;

  private options: CaptureOptions = { isRaw: false, hasTimes: false };
  /** When each row of the screen was begun, as far as the cursor has come. */
  private times: number[] = [];
  private isInLine = false;

  constructor(
    private readonly session: Session,
    private readonly list: StoredFiles,
    saved: Saved | undefined,
  ) {
    super();
    const { terminal } = session;
    terminal.on('input', (bytes) => this.writer && this.options.isRaw && this.addBytes(bytes));
    terminal.on('change', () => this.isTakingText && this.noteTimes(Date.now()));
    terminal.on('scrolledOff', (row) => this.isTakingText && this.addRows([row]));
    terminal.on('cleared', (rows) => this.isTakingText && this.addScreen(rows));
    terminal.on(
      'powerOff',
      () => this.isTakingText && this.addScreen(dataRows(terminal.display())),
    );
    if (!saved) return;
    // The file goes back to the moment of the saved screen, since the link sends the rest again.
    ({ options: this.options, times: this.times, isInLine: this.isInLine } = saved);
    this.open(saved.file);
    this.write(toBytes(saved.unstored));
    void this.replaceIfDeleted(saved.file).catch(({ message }: Error) => session.notify(message));
  }

  /** Throws if the device has no room for another file. */
  start(options: CaptureOptions): void {
    if (this.writer) return;
    const name = datedName(`${this.session.name}-capture`, options.isRaw ? 'log' : 'txt');
    this.open(this.list.recordFor({ name }));
    [this.options, this.times, this.isInLine] = [options, [], false];
    this.noteTimes(EARLIER);
    this.times.pop();
    this.emit('change', undefined);
  }

  stop(): void {
    if (this.isTakingText) this.addScreen(dataRows(this.session.terminal.display()));
    this.end();
  }

  save(): Saved | undefined {
    const { writer, options, times, isInLine } = this;
    return (
      writer && {
        file: writer.record,
        unstored: toText(writer.unstored),
        options,
        times: [...times],
        isInLine,
      }
    );
  }

  private get isTakingText(): boolean {
    return this.writer !== undefined && !this.options.isRaw;
  }

  private noteTimes(time: number): void {
    const { cursor, dataArea, screen } = this.session.terminal.display();
    const last = Math.min(cursor.row - dataArea.top, dataArea.rows - 1);
    // A line's time is that of its first character, and not of the line end before it.
    const isBegun =
      time === EARLIER || (screen.rows[cursor.row] && rowText(screen.rows[cursor.row]) !== '');
    while (this.times.length < last + Number(isBegun)) this.times.push(time);
  }

  private open(file: StoredFile): void {
    this.writer = new FileWriter(this.list, file, () => {});
    this.writer.stillToCome = () =>
      this.isTakingText
        ? this.format(inUse(dataRows(this.session.terminal.display()))).bytes
        : new Uint8Array(0);
  }

  /** While no page had this terminal open, its file looked like a part that could be deleted. */
  private async replaceIfDeleted(file: StoredFile): Promise<void> {
    const { writer, list } = this;
    if ((await list.hasStart(file)) || !writer || writer !== this.writer) return;
    const { unstored } = writer;
    this.open(list.recordFor({ name: file.name }));
    this.write(unstored);
    this.session.notify('The capture’s file was deleted, so it goes on in a new one.');
    await writer.discard();
  }

  private addScreen(rows: readonly Row[]): void {
    this.addRows(inUse(rows));
    this.times = [];
  }

  private addRows(rows: readonly Row[]): void {
    const { bytes, isInLine } = this.format(rows);
    this.times.splice(0, rows.length);
    this.isInLine = isInLine;
    if (bytes.length > 0) this.write(bytes);
  }

  /** The text of the screen's first rows. */
  private format(rows: readonly Row[]): { bytes: Uint8Array; isInLine: boolean } {
    let [text, isInLine] = ['', this.isInLine];
    rows.forEach((row, index) => {
      const time = this.times[index] ?? Date.now();
      if (time === EARLIER) return;
      if (this.options.hasTimes && !isInLine) text += stampOf(time);
      text += row.wrapped ? rowText(row).padEnd(widthOf(row)) : `${rowText(row)}\n`;
      isInLine = row.wrapped;
    });
    return { bytes: new TextEncoder().encode(text), isInLine };
  }

  private addBytes(bytes: Uint8Array): void {
    if (!this.options.hasTimes) return this.write(bytes);
    for (const line of toText(bytes).match(/[^\n]*\n|[^\n]+/g) ?? []) {
      this.write(toBytes((this.isInLine ? '' : stampOf(Date.now())) + line));
      this.isInLine = !line.endsWith('\n');
    }
  }

  private write(bytes: Uint8Array): void {
    try {
      this.writer?.write(bytes);
    } catch (error) {
      this.end();
      this.session.notify(`The capture has ended: ${(error as Error).message}. It is under Files.`);
    }
  }

  private end(): void {
    this.writer?.finish();
    this.writer = undefined;
    this.emit('change', undefined);
  }
}
