import { createHash } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MAX_GROUPS } from '../../protocol/sync.ts';

export interface StoredBlob {
  bytes: Buffer;
  /** Made from the bytes, so that a folder put back from a backup cannot pass for the present. */
  etag: string;
}

const SUFFIX = '.blob';

export const etagOf = (bytes: Buffer): string =>
  `"${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}"`;

/** One file for each sync group. Callers check that a group's id is fit for a file name. */
export class BlobStore {
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {}

  async read(group: string): Promise<StoredBlob | undefined> {
    try {
      const bytes = await readFile(join(this.folder, group + SUFFIX));
      return { bytes, etag: etagOf(bytes) };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** Writes if the group's blob has that ETag, or is absent when none is given. */
  compareAndSwap(
    group: string,
    etag: string | undefined,
    bytes: Buffer,
  ): Promise<'done' | 'stale' | 'full'> {
    const result = this.writing.then(async () => {
      const current = await this.read(group);
      if (current?.etag !== etag) return 'stale';
      if (!current && (await this.countGroups()) >= MAX_GROUPS) return 'full';
      await replaceFile(join(this.folder, group + SUFFIX), bytes);
      return 'done';
    });
    this.writing = result.catch(() => undefined);
    return result;
  }

  private async countGroups(): Promise<number> {
    const made = await mkdir(this.folder, { recursive: true, mode: 0o700 });
    if (made) await flushFolder(dirname(this.folder));
    return (await readdir(this.folder)).filter((name) => name.endsWith(SUFFIX)).length;
  }
}

/** After a crash the file is wholly old or wholly new, and it is new once this resolves. */
async function replaceFile(path: string, bytes: Buffer): Promise<void> {
  const draft = `${path}.new`;
  const file = await open(draft, 'w', 0o600);
  try {
    await file.writeFile(bytes);
    await file.sync();
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  } finally {
    await file.close();
  }
  await rename(draft, path);
  await flushFolder(dirname(path));
}

async function flushFolder(path: string): Promise<void> {
  // Windows has no way to flush a folder.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}
