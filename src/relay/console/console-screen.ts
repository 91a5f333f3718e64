import type { CreateMirror, Mirror } from '../../protocol/mirror.ts';
import type { Limits } from '../limits.ts';
import { ReplayBuffer } from '../replay-buffer.ts';

const MAX_LINES = 1000;

/** What a console remembers of its host's output: the last bytes, the screen, and the last lines. */
export class ConsoleScreen {
  readonly history = new ReplayBuffer();
  /** Goes up whenever the picture may have changed. */
  version = 0;
  /** How many lines have ever left the screen. */
  lineCount = 0;

  private mirror: Mirror | undefined;
  /** True once the mirror has a device's own settings, and is no longer a guess. */
  private isFromDevice = false;
  private lines: string[] = [];
  private cached = { version: -1, picture: '' };

  constructor(
    private readonly limits: Pick<Limits, 'bufferBytes'>,
    private readonly isModern: boolean,
  ) {}

  get picture(): string {
    const { version, mirror } = this;
    if (mirror && this.cached.version !== version)
      this.cached = { version, picture: mirror.picture() };
    return this.cached.picture;
  }

  /** The first device to come shows what kind of terminal the console has. */
  startMirror(create: CreateMirror, model: string): void {
    if (this.mirror) return;
    this.mirror = create({ model, isModern: this.isModern, onLine: (line) => this.addLine(line) });
    this.mirror.receive(this.bytesSince(0));
  }

  /** A file transfer's bytes are kept out of the picture. */
  receive(bytes: Uint8Array, isTransfer: boolean): void {
    this.history.append(bytes);
    this.history.discardBefore(this.history.end - this.limits.bufferBytes);
    if (!isTransfer) this.mirror?.receive(bytes);
    this.version++;
  }

  /** Takes a device's state as it was at `offset`. Throws for a bad one. */
  restore(state: string, offset: number): void {
    if (offset < this.history.start || offset > this.history.end)
      throw new Error('its place is out of reach');
    this.mirror?.restore(state, this.bytesSince(offset));
    this.isFromDevice = true;
    this.version++;
  }

  /** The state for a terminal of this model to go on from, if there is one. */
  stateFor(model: string | undefined): string | undefined {
    return this.isFromDevice && this.mirror?.model === model ? this.mirror?.state() : undefined;
  }

  bytesSince(offset: number): Uint8Array {
    const { history } = this;
    return history.view(Math.max(offset, history.start), history.end);
  }

  linesSince(count: number): string[] {
    return count < this.lineCount
      ? this.lines.slice(-Math.min(this.lineCount - count, MAX_LINES))
      : [];
  }

  private addLine(line: string): void {
    this.lineCount++;
    if (this.lines.push(line) > 2 * MAX_LINES) this.lines = this.lines.slice(-MAX_LINES);
  }
}
