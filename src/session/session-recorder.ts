import { InputError } from '../core/input-error.ts';
import { randomId } from '../links/random-id.ts';
import { Recorder } from '../tools/recording/recorder.ts';
import type { TextLog } from '../tools/text-log.ts';
import { Emitter } from './emitter.ts';
import { MAX_RECORDINGS, type RecordingList } from './recording-list.ts';
import type { SessionState } from './saved/record.ts';
import type { Terminal } from './terminal.ts';

type SavedRecording = NonNullable<SessionState['recording']>;

/** Records a terminal. The recording is saved with its session until the list has stored it. */
export class SessionRecorder extends Emitter<{ startedOrEnded: undefined; notice: string }> {
  /** Undefined while nothing is being recorded. */
  running: Recorder | undefined;
  /** Resolves once the last recording is safe in the list. */
  handedOver = Promise.resolve();

  constructor(
    private readonly terminal: Terminal,
    readonly list: RecordingList,
    readonly log: TextLog,
    private current: SavedRecording | undefined,
  ) {
    super();
    const { connection } = terminal;
    terminal.on('input', (bytes) => this.running?.received(bytes));
    connection.on('sent', (bytes) => connection.isBorrowed || this.running?.sent(bytes));
    terminal.on('stroke', (stroke) => this.running?.pressed(stroke));
    terminal.on('configure', (changes) => this.running?.configured(changes));
    terminal.on('powerOff', () => this.endBecause('the terminal was reset'));
    terminal.on('powerOn', () => this.endBecause('the keyboard came from another device'));
    terminal.on('change', () => {
      if (this.running?.isFull) this.endBecause('it is full');
      this.running?.noticeChanges();
    });
    if (current?.isFinished) this.handOver(current);
    else if (current) this.run(current, '');
  }

  /** Throws if the device has no room for another recording. */
  checkRoom(): void {
    if (this.list.recordings.length >= MAX_RECORDINGS) {
      throw new InputError(
        `this device holds ${MAX_RECORDINGS} recordings; save and remove one first`,
      );
    }
  }

  start(title: string, includesInput: boolean): void {
    if (this.running) return;
    this.checkRoom();
    this.log.clear();
    const startedAt = Date.now();
    this.run({ id: randomId(), includesInput, startedAt, elapsed: 0, isFinished: false }, title);
    this.emit('startedOrEnded', undefined);
  }

  stop(): void {
    const { running, current } = this;
    if (!running || !current) return;
    this.running = undefined;
    running.finish();
    this.handOver({ ...current, elapsed: running.elapsed, isFinished: true });
    this.emit('startedOrEnded', undefined);
  }

  endBecause(reason: string): void {
    if (!this.running) return;
    this.stop();
    this.emit('notice', `The recording has ended: ${reason}. Save it from Recordings.`);
  }

  save(): SavedRecording | undefined {
    const { current, running } = this;
    return current && { ...current, elapsed: running?.elapsed ?? current.elapsed };
  }

  private run(recording: SavedRecording, title: string): void {
    const { includesInput, startedAt, elapsed } = recording;
    this.current = recording;
    this.running = new Recorder(this.terminal.station, {
      title,
      includesInput,
      startedAt: new Date(startedAt),
      now: () => performance.now(),
      log: this.log,
      elapsed,
    });
  }

  private handOver(recording: SavedRecording): void {
    const { id, startedAt, elapsed: duration } = recording;
    const { log, terminal } = this;
    const about = { id, startedAt, duration, model: terminal.model.id, size: log.length };
    this.current = recording;
    const adding = this.list.add({ version: 1, ...about, isSaved: false }, log.toString());
    this.handedOver = adding.then(() => {
      if (this.current !== recording) return;
      this.current = undefined;
      log.clear();
      this.emit('startedOrEnded', undefined);
    });
  }
}
