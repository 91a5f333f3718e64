import * as v from 'valibot';
import type { DeviceStorage } from '../store/device.ts';
import { Emitter } from './emitter.ts';

export const MAX_RECORDINGS = 5;

const PREFIX = 'recording:';
/** The text is a record of its own, so that listing the recordings does not read them. */
const TEXT_PREFIX = 'recording-text:';
const RETRY_DELAY_MS = 3000;
const WHAT = 'a recording';

const RECORDING = v.object({
  version: v.literal(1),
  id: v.string(),
  model: v.string(),
  startedAt: v.number(),
  /** In milliseconds. */
  duration: v.number(),
  /** In bytes. */
  size: v.number(),
  /** It has been saved as a file. */
  isSaved: v.boolean(),
});

export type StoredRecording = v.InferOutput<typeof RECORDING>;

/** The device's finished recordings. They outlast their terminals, until the user removes them. */
export class RecordingList extends Emitter<{ change: undefined }> {
  /** Newest first. */
  recordings: readonly StoredRecording[] = [];

  /** The recordings that the database does not have yet, by id. */
  private readonly unstored = new Map<string, { recording: StoredRecording; text: string }>();

  constructor(private readonly device: DeviceStorage) {
    super();
  }

  get hasUnstored(): boolean {
    return this.unstored.size > 0;
  }

  /** Reads the list again, since another tab may have changed it. */
  async load(): Promise<void> {
    const entries = await this.device.entries(PREFIX);
    const checked = entries.map(([key, record]) => this.device.check(key, record, RECORDING, WHAT));
    const stored = (await Promise.all(checked)).filter((recording) => recording !== undefined);
    const unstored = Array.from(this.unstored.values(), ({ recording }) => recording);
    this.setList([...stored.filter(({ id }) => !this.unstored.has(id)), ...unstored]);
  }

  /** It is listed at once. Resolves when it is stored, or has been removed, however long that takes. */
  async add(recording: StoredRecording, text: string): Promise<void> {
    const { id } = recording;
    const entry = { recording, text };
    this.unstored.set(id, entry);
    this.setList([...this.without(id), recording]);
    while (this.unstored.has(id)) {
      const put = [[PREFIX + id, entry.recording] as const, [TEXT_PREFIX + id, text] as const];
      await this.device.write({ put }).then(
        () => this.unstored.delete(id),
        // The device has told the user.
        () => new Promise((retry) => setTimeout(retry, RETRY_DELAY_MS)),
      );
    }
  }

  async textOf({ id }: StoredRecording): Promise<string> {
    const text =
      this.unstored.get(id)?.text ?? (await this.device.read(TEXT_PREFIX + id, v.string(), WHAT));
    if (text === undefined) throw new Error('It is no longer on this device.');
    return text;
  }

  async markSaved(given: StoredRecording): Promise<void> {
    const recording = { ...given, isSaved: true };
    const entry = this.unstored.get(given.id);
    this.setList([...this.without(given.id), recording]);
    if (entry) entry.recording = recording;
    else await this.device.write({ put: [[PREFIX + given.id, recording]] });
  }

  async remove({ id }: StoredRecording): Promise<void> {
    this.unstored.delete(id);
    await this.device.write({ remove: [PREFIX + id, TEXT_PREFIX + id] });
    this.setList(this.without(id));
  }

  private without(id: string): StoredRecording[] {
    return this.recordings.filter((recording) => recording.id !== id);
  }

  private setList(recordings: StoredRecording[]): void {
    this.recordings = recordings.sort((a, b) => b.startedAt - a.startedAt);
    this.emit('change', undefined);
  }
}
