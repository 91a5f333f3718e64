import * as v from 'valibot';
import { decodeTextFile } from '../core/text-file.ts';
import type { DataFolder } from './data-folder.ts';
import { StorageError } from './errors.ts';

const FORMAT_VERSION = 1;
const SUFFIX = '.json';
const MAX_RECORD_BYTES = 1_048_576;

const versioned = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/** The versioned JSON records of one kind, each in a file `<subfolder>/<key>.json`. */
export class Records<T extends object> {
  constructor(
    private readonly folder: DataFolder,
    private readonly subfolder: string,
    private readonly schemaFor: (key: string) => v.GenericSchema<unknown, T>,
  ) {}

  pathOf(key: string): string {
    return this.folder.pathOf(this.nameOf(key));
  }

  /** Sets a damaged record aside. One from a newer release is an error, and is left alone. */
  read(key: string): T | undefined {
    const name = this.nameOf(key);
    const bytes = this.folder.read(name, MAX_RECORD_BYTES);
    if (!bytes) return undefined;
    let value: unknown;
    try {
      value = JSON.parse(decodeTextFile(bytes));
    } catch {
      return void this.folder.setAside(name, 'it is not JSON');
    }
    if (!v.is(versioned, value)) return void this.folder.setAside(name, 'it has no version');
    if (value.version > FORMAT_VERSION) {
      throw new StorageError('read', this.pathOf(key), 'it is from a newer Keyclick, so upgrade');
    }
    const result = v.safeParse(this.schemaFor(key), value, { abortEarly: true });
    if (result.success) return result.output;
    // The field is named and its value is not, since that may be a private key.
    const field = v.getDotPath(result.issues[0]) ?? 'content';
    return void this.folder.setAside(name, `its ${field} is not valid`);
  }

  /** Every usable record, with its key. The others are reported. */
  readAll(): [key: string, value: T][] {
    return this.folder.list(this.subfolder, SUFFIX).flatMap((key) => {
      const value = this.folder.tolerating(() => this.read(key));
      return value ? [[key, value]] : [];
    });
  }

  write(key: string, value: T): void {
    const text = JSON.stringify({ version: FORMAT_VERSION, ...value }, null, 2);
    this.folder.write(this.nameOf(key), `${text}\n`);
  }

  /** Of several processes that remove one record, only one gets true. */
  remove(key: string): boolean {
    return this.folder.remove(this.nameOf(key));
  }

  wasSetAside(key: string): boolean {
    return this.folder.wasSetAside(this.nameOf(key));
  }

  private nameOf(key: string): string {
    return `${this.subfolder}/${key}${SUFFIX}`;
  }
}
