import type { StoredFile, StoredFiles } from '../../session/files/stored-files.ts';
import { saveFile } from '../kit/save-file.ts';

export async function saveStored(list: StoredFiles, file: StoredFile): Promise<void> {
  saveFile(file.name, [await list.contentOf(file)], 'application/octet-stream');
}
