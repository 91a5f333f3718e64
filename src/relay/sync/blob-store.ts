import { createHash } from 'node:crypto';
import { open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MAX_BLOB_BYTES, MAX_GROUPS } from '../../protocol/sync.ts';
import { OWNER_ONLY_FILE, temporaryPathFor, type DataFolder } from '../data-folder.ts';
import { codeOf, StorageError } from '../errors.ts';

export interface StoredBlob {
  bytes: Buffer;
  /** A hash and not a counter, so that a blob restored from a backup is seen to have changed. */
  etag: string;
}

const SUBFOLDER = 'sync';
const SUFFIX = '.blob';

const nameOf = (group: string): string => `${SUBFOLDER}/${group}${SUFFIX}`;

export const etagOf = (bytes: Buffer): string =>
  `"${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}"`;

/**
 * One file for each sync group. Callers check that a group's id is safe as a file name. A blob is
 * encrypted, so only its size can be checked here: devices find any other damage.
 */
export class BlobStore {
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: DataFolder) {}

  groups(): string[] {
    return this.folder
      .list(SUBFOLDER, SUFFIX)
      .filter((group) => this.folder.tolerating(() => this.has(group)));
  }

  async read(group: string): Promise<StoredBlob | undefined> {
    if (!this.has(group)) return undefined;
    const path = this.folder.pathOf(nameOf(group));
    try {
      const bytes = await readFile(path);
      return { bytes, etag: etagOf(bytes) };
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw new StorageError('read', path, error);
    }
  }

  /**
   * Writes if the group's blob has that ETag, or is absent when none is given. `beforeWrite` runs
   * after any wait for earlier writes, and cancels this one by throwing.
   */
  compareAndSwap(
    group: string,
    etag: string | undefined,
    bytes: Buffer,
    beforeWrite: () => void,
  ): Promise<'done' | 'stale' | 'too-many-groups'> {
    const result = this.lastWrite.then(async () => {
      const current = await this.read(group);
      beforeWrite();
      if (current?.etag !== etag) return 'stale';
      if (!current && this.groups().length >= MAX_GROUPS) return 'too-many-groups';
      await this.write(group, bytes, !current);
      return 'done';
    });
    // The caller gets the failure, and the next write only waits for it.
    this.lastWrite = result.catch(() => undefined);
    return result;
  }

  private has(group: string): boolean {
    return this.folder.checkFile(nameOf(group), MAX_BLOB_BYTES);
  }

  /**
   * After a crash the file is wholly old or wholly new, and it is new once this resolves. Unlike
   * `DataFolder.write`, it does not hold up terminal traffic while a large file is flushed.
   */
  private async write(group: string, bytes: Buffer, isNewGroup: boolean): Promise<void> {
    this.folder.makeFolder(SUBFOLDER);
    const path = this.folder.pathOf(nameOf(group));
    const temporary = temporaryPathFor(path);
    try {
      const file = await open(temporary, 'w', OWNER_ONLY_FILE);
      await file
        .writeFile(bytes)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(temporary, path);
      await flushFolder(dirname(path));
      // The subfolder itself may be new.
      if (isNewGroup) await flushFolder(this.folder.path);
    } catch (error) {
      this.folder.removeTemporary(temporary);
      throw new StorageError('write', path, error);
    }
  }
}

async function flushFolder(path: string): Promise<void> {
  // Windows has no way to flush a folder.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}
