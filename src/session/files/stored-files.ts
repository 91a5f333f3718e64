import * as v from 'valibot';
import { InputError } from '../../core/input-error.ts';
import { randomId } from '../../links/random-id.ts';
import type { DeviceStorage } from '../../store/device.ts';
import { safeName, type FileInfo } from '../../transfer/files.ts';
import { Emitter } from '../emitter.ts';
import type { Claim } from '../saved/claims.ts';

export const MAX_FILES = 200;
export const MAX_FILE_SIZE = 256_000_000;
export const MAX_TOTAL_SIZE = 1_000_000_000;

const PREFIX = 'file:';
const WHAT = 'a received file';
const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const STORED_FILE = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  startedAt: v.number(),
  /** How many bytes are stored. */
  size: COUNT,
  isWhole: v.boolean(),
  /** The size and time that the host gave, by which a part is known again. */
  source: v.optional(v.string()),
});

export type StoredFile = v.InferOutput<typeof STORED_FILE>;

/** A file that is being written: as far as it is stored, and the rest. */
type SoFar = () => { record: StoredFile; rest: Uint8Array };

const piecesPrefix = (id: string): string => `file-piece:${id}:`;

/** The files that this device has received or captured. Each is stored in pieces, by their offsets. */
export class StoredFiles extends Emitter<{ change: undefined }> {
  /** Newest first. */
  files: readonly StoredFile[] = [];
  /** Those that this page is still writing, by id. */
  readonly beingWritten = new Map<string, { soFar: SoFar; claimed: ReturnType<Claim> }>();

  constructor(
    private readonly device: DeviceStorage,
    private readonly claim: Claim,
  ) {
    super();
  }

  get totalSize(): number {
    return this.files.reduce((sum, { size }) => sum + size, 0);
  }

  /** Reads the list again, since another tab may have changed it. */
  async load(): Promise<void> {
    const entries = await this.device.entries(PREFIX);
    const stored = await Promise.all(
      entries.map(([key, record]) => this.device.check(key, record, STORED_FILE, WHAT)),
    );
    const isOpen = ({ id }: StoredFile): boolean => this.beingWritten.has(id);
    this.setList([
      ...stored.flatMap((file) => (file && !isOpen(file) ? file : [])),
      ...this.files.filter(isOpen),
    ]);
  }

  /** A new, empty file, or with `mayResume` the part that is here of the same one. Throws at a limit. */
  recordFor({ name: given, size, modified }: FileInfo, mayResume = false): StoredFile {
    const name = safeName(given);
    const source = size && modified ? `${size} ${modified}` : undefined;
    const isPart = (file: StoredFile): boolean =>
      !file.isWhole &&
      file.name === name &&
      file.source === source &&
      !this.beingWritten.has(file.id);
    const part = mayResume && source && this.files.find(isPart);
    if (part) return part;
    if (this.files.length >= MAX_FILES)
      throw new InputError(`this device holds ${MAX_FILES} files; save and delete some`);
    this.checkRoom(size ?? 0, size ?? 0);
    return {
      version: 1,
      id: randomId(),
      name,
      startedAt: Date.now(),
      size: 0,
      isWhole: false,
      source,
    };
  }

  /** Throws unless a file may be of `size`, with `added` bytes more on the device. */
  checkRoom(size: number, added: number): void {
    if (size > MAX_FILE_SIZE)
      throw new InputError(`a file may have ${MAX_FILE_SIZE / 1e6} MB at most`);
    if (this.totalSize + added > MAX_TOTAL_SIZE) {
      throw new InputError(
        `this device holds ${MAX_TOTAL_SIZE / 1e6} MB of files at most; save and delete some`,
      );
    }
  }

  /** Stores a file's record together with its last bytes, so that the two always agree. */
  async append(file: StoredFile, bytes: Uint8Array): Promise<void> {
    const piece = [piecesPrefix(file.id) + (file.size - bytes.length), bytes] as const;
    await this.device.write({
      put: [[PREFIX + file.id, file], ...(bytes.length > 0 ? [piece] : [])],
    });
    this.show(file);
  }

  /** Claims the file until `endWriting`, since `remove` needs that claim. */
  beginWriting(file: StoredFile, soFar: SoFar): void {
    this.beingWritten.set(file.id, { soFar, claimed: this.claim(PREFIX + file.id) });
    this.show(file);
  }

  async endWriting({ id }: StoredFile): Promise<void> {
    const claimed = this.beingWritten.get(id)?.claimed;
    this.beingWritten.delete(id);
    (await claimed)?.();
  }

  async hasStart({ id, size }: StoredFile): Promise<boolean> {
    return size === 0 || (await this.pieceOf(id, 0)) !== undefined;
  }

  show(file: StoredFile): void {
    this.setList([...this.files.filter(({ id }) => id !== file.id), file]);
  }

  /** A blob, which the browser may keep on disk. */
  async contentOf(file: StoredFile): Promise<Blob> {
    const {
      record: { id, size },
      rest,
    } = this.beingWritten.get(file.id)?.soFar() ?? { record: file, rest: '' };
    const pieces: Blob[] = [];
    for (let at = 0; at < size;) {
      const bytes = await this.pieceOf(id, at);
      if (!bytes?.length) throw new Error('It is no longer on this device.');
      pieces.push(new Blob([bytes]));
      at += bytes.length;
    }
    return new Blob([...pieces, rest as BlobPart]);
  }

  async remove({ id }: StoredFile): Promise<void> {
    const release = await this.claim(PREFIX + id);
    if (!release) throw new InputError('another tab is still writing that file');
    await this.device
      .write({ remove: [PREFIX + id], removePrefixes: [piecesPrefix(id)] })
      .finally(release);
    this.setList(this.files.filter((file) => file.id !== id));
  }

  private pieceOf(id: string, at: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
    return this.device.read(piecesPrefix(id) + at, v.instance(Uint8Array), WHAT);
  }

  private setList(files: StoredFile[]): void {
    this.files = files.sort((a, b) => b.startedAt - a.startedAt);
    this.emit('change', undefined);
  }
}
