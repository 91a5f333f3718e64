import {
  MAX_DISKETTE_CHARACTERS,
  MAX_DOCUMENTS,
  unusedName,
  type Diskette,
} from '../../core/diskette.ts';
import { InputError } from '../../core/input-error.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import { counted } from '../../tools/quantities.ts';

/** No encoding takes more than this for a character, with a line end of two. */
export const MAX_FILE_BYTES = 4 * MAX_DISKETTE_CHARACTERS;

export const NO_ROOM = `the diskette holds ${MAX_DOCUMENTS} documents and ${MAX_DISKETTE_CHARACTERS.toLocaleString('en')} characters`;

/** Adds a document, numbering its name if that is taken. Gives the name that it got. */
export function addDocument(diskette: Diskette, wanted: string, text: string): string {
  const stem = wanted.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'Document';
  const name = unusedName(stem, diskette.names());
  if (!diskette.write(name, text)) throw new InputError(NO_ROOM);
  return name;
}

export function importFile(
  diskette: Diskette,
  fileName: string,
  bytes: Uint8Array,
  convert = (text: string): string => text,
): string {
  // Old editors end a text file with Control-Z.
  const text = decodeTextFile(bytes).replace(/\x1a$/, '').normalize();
  if (text.includes('\0')) throw new InputError('it is not plain text');
  return addDocument(diskette, fileName.replace(/(.)\.[^.]*$/, '$1'), convert(text));
}

/** `3 pages, 1,204 characters`. A form feed ends a page. */
export function describeSize(text: string): string {
  const pages = text.replace(/\f$/, '').split('\f').length;
  return `${counted(pages, 'page')}, ${counted(text.length, 'character')}`;
}
