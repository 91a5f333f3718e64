import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, codeOf, SetupError, StorageError } from './errors.ts';

const OWNER_ONLY_FOLDER = 0o700;
export const OWNER_ONLY_FILE = 0o600;

const SET_ASIDE_SUFFIX = '.damaged-';
const TEMPORARY_NAME = /\.[0-9a-f-]{36}\.tmp$|\.blob\.new$/;
/** A younger temporary file may belong to a write that another process is still making. */
const ABANDONED_MS = 60_000;

/** What `stat` gives for a path that leads to nothing. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP'];

export function defaultDataPath(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_DATA_HOME || LOCALAPPDATA || join(homedir(), '.local/share'), 'keyclick');
}

/** A name beside `path` for a write in progress. `removeAbandonedWrites` recognises it. */
export const temporaryPathFor = (path: string): string => `${path}.${randomUUID()}.tmp`;

/**
 * The files that the relay stores, named by their paths from the data folder. A file is only ever
 * replaced whole, so `pair` and `devices` can work beside a running relay with no lock. A damaged
 * file is renamed, reported once, and from then on absent. Any other failure is a `StorageError`.
 */
export class DataFolder {
  readonly path: string;

  private readonly reported = new Set<string>();

  constructor(
    path: string,
    private readonly report: (line: string) => void = console.error,
  ) {
    this.path = resolve(path);
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Whether a file with a usable size is there. Anything else of that name is set aside. */
  checkFile(name: string, maxBytes: number): boolean {
    const stats = this.stat(name);
    if (!stats) return false;
    if (!stats.isFile()) this.setAside(name, 'it is not a file');
    else if (stats.size === 0) this.setAside(name, 'it is empty');
    else if (stats.size > maxBytes) this.setAside(name, 'it is too large');
    else return true;
    return false;
  }

  read(name: string, maxBytes: number): Buffer | undefined {
    if (!this.checkFile(name, maxBytes)) return undefined;
    try {
      return fs.readFileSync(this.pathOf(name));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw new StorageError('read', this.pathOf(name), error);
    }
  }

  /** Returns the file's full path. Content that is already there needs no room on the disk. */
  write(name: string, content: string | Buffer): string {
    const path = this.pathOf(name);
    const bytes = Buffer.from(content);
    const stats = this.stat(name);
    if (stats && !stats.isFile()) this.setAside(name, 'it is not a file');
    else if (stats?.size === bytes.length && hasContent(path, bytes)) return path;

    this.makeFolder(dirname(name));
    const temporary = temporaryPathFor(path);
    try {
      fs.writeFileSync(temporary, bytes, { mode: OWNER_ONLY_FILE, flush: true });
      fs.renameSync(temporary, path);
    } catch (error) {
      this.removeTemporary(temporary);
      throw new StorageError('write', path, error);
    }
    return path;
  }

  /** Of several processes that remove one file, only one gets true. */
  remove(name: string): boolean {
    try {
      fs.unlinkSync(this.pathOf(name));
      return true;
    } catch (error) {
      if (ABSENT.includes(codeOf(error))) return false;
      throw new StorageError('delete', this.pathOf(name), error);
    }
  }

  /** The names in a subfolder that end in `suffix`, without it. Hidden files are left out. */
  list(subfolder: string, suffix: string): string[] {
    if (!this.checkFolder(subfolder)) return [];
    try {
      return fs
        .readdirSync(this.pathOf(subfolder))
        .filter((name) => name.endsWith(suffix) && !name.startsWith('.'))
        .map((name) => name.slice(0, name.length - suffix.length));
    } catch (error) {
      throw new StorageError('read', this.pathOf(subfolder), error);
    }
  }

  makeFolder(name: string): void {
    if (name !== '.') {
      this.makeFolder(dirname(name));
      if (this.checkFolder(name)) return;
    }
    try {
      fs.mkdirSync(this.pathOf(name), { recursive: name === '.', mode: OWNER_ONLY_FOLDER });
    } catch (error) {
      // Another process may just have made it.
      if (!this.stat(name)?.isDirectory()) {
        throw new StorageError('write', this.pathOf(name), error);
      }
    }
  }

  /** Renames a damaged file in its own folder, which also works on a full disk. */
  setAside(name: string, why: string): void {
    const path = this.pathOf(name);
    const newPath = path + SET_ASIDE_SUFFIX + randomUUID().slice(0, 8);
    try {
      fs.renameSync(path, newPath);
      this.report(`${path} is damaged (${why}), and was set aside as ${basename(newPath)}`);
    } catch (error) {
      // Another process has set it aside, and reported that.
      if (codeOf(error) === 'ENOENT') return;
      const problem = `cannot be set aside: ${causeOf(error)}`;
      this.reportOnce(`${path} is damaged (${why}) and is ignored, but ${problem}`);
    }
  }

  /** Whether a damaged file of this name has been set aside. */
  wasSetAside(name: string): boolean {
    const start = basename(name) + SET_ASIDE_SUFFIX;
    return this.list(dirname(name), '').some((other) => other.startsWith(start));
  }

  /** For work on one file among many: a failure is reported, and does not stop the rest. */
  tolerating<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      this.reportOnce(error.message);
      return undefined;
    }
  }

  /** Deletes the temporary files that a killed process left in a subfolder. */
  removeAbandonedWrites(subfolder: string): void {
    for (const name of this.list(subfolder, '').filter((name) => TEMPORARY_NAME.test(name))) {
      const stats = this.stat(join(subfolder, name));
      if (stats && stats.mtimeMs < Date.now() - ABANDONED_MS) {
        this.removeTemporary(this.pathOf(join(subfolder, name)));
      }
    }
  }

  /** Takes a full path. It never throws, since that would hide why the write failed. */
  removeTemporary(path: string): void {
    try {
      if (fs.existsSync(path)) fs.rmSync(path, { recursive: true, force: true });
    } catch (error) {
      this.reportOnce(`cannot delete ${path}: ${causeOf(error)}`);
    }
  }

  private checkFolder(name: string): boolean {
    const stats = this.stat(name);
    if (stats && !stats.isDirectory() && name !== '.') this.setAside(name, 'it is not a folder');
    return stats?.isDirectory() ?? false;
  }

  private stat(name: string): fs.Stats | undefined {
    try {
      return fs.statSync(this.pathOf(name));
    } catch (error) {
      if (ABSENT.includes(codeOf(error))) return undefined;
      throw new StorageError('read', this.pathOf(name), error);
    }
  }

  private reportOnce(line: string): void {
    if (!this.reported.has(line)) this.report(line);
    this.reported.add(line);
  }
}

function hasContent(path: string, bytes: Buffer): boolean {
  try {
    return fs.readFileSync(path).equals(bytes);
  } catch {
    return false;
  }
}
