import { InputError } from '../../core/input-error.ts';
import { safeName, type OutgoingFile } from '../../transfer/files.ts';

const PIECE_SIZE = 262_144;

/** A file of the browser's, read a piece at a time. `onFetched` is called when one has come. */
export function outgoingFile(file: File, onFetched: () => void): OutgoingFile {
  let piece = { start: 0, bytes: new Uint8Array(0) };
  let state: 'ready' | 'fetching' | 'failed' = 'ready';

  async function fetchFrom(start: number): Promise<void> {
    state = 'fetching';
    const buffer = await file
      .slice(start, start + PIECE_SIZE)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    piece = { start, bytes: new Uint8Array(buffer) };
    state = buffer.byteLength > 0 ? 'ready' : 'failed';
    onFetched();
  }

  return {
    name: safeName(file.name),
    size: file.size,
    modified: Math.floor(file.lastModified / 1000),
    read(position, length) {
      if (state === 'failed') throw new InputError(`${file.name} could not be read`);
      const at = position - piece.start;
      if (at >= 0 && at < piece.bytes.length) return piece.bytes.subarray(at, at + length);
      if (state === 'ready') void fetchFrom(position);
      return undefined;
    },
  };
}
