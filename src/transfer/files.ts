// What a protocol needs of the files at our end. Storage is slow, so a protocol asks and then waits.

export interface FileInfo {
  name: string;
  /** In bytes. XMODEM never tells it. */
  size?: number;
  /** In seconds since 1970. */
  modified?: number;
}

export interface OutgoingFile extends FileInfo {
  size: number;
  /** Up to `length` bytes, and at least one. Undefined until they have been fetched. */
  read(position: number, length: number): Uint8Array | undefined;
}

export interface IncomingFile {
  /** How much it holds. A part that is resumed starts above 0. */
  readonly length: number;
  /** Throws if a limit is passed, or storage has failed. */
  write(bytes: Uint8Array): void;
  finish(): void;
  /** True once all that was written is stored. Throws if that has failed. */
  isStored(): boolean;
}

export type OpenIncoming = (info: FileInfo, mayResume: boolean) => IncomingFile;

const MAX_NAME_LENGTH = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name from a host, as one that is safe to show and to save under on any system. */
export function safeName(name: string): string {
  const last = name.split(/[/\\]/).findLast((part) => part !== '') ?? '';
  const plain = last.replace(/[\p{C}<>:"|?*]/gu, '_').replace(/^[\s.-]+|[\s.]+$/g, '');
  const short = Array.from(plain).slice(-MAX_NAME_LENGTH).join('');
  return WINDOWS_DEVICE.test(short) ? `_${short}` : short || 'unnamed';
}

/** The name, size and time that YMODEM and ZMODEM send ahead of a file. */
export function encodeInfo({ name, size, modified = 0 }: OutgoingFile): Uint8Array {
  return new TextEncoder().encode(`${name}\0${size} ${modified.toString(8)} 100644\0`);
}

export function decodeInfo(bytes: Uint8Array): FileInfo {
  const [name, details = ''] = new TextDecoder().decode(bytes).split('\0');
  const [, size, modified] = /^(\d{1,15})?(?: ([0-7]{1,12}))?/.exec(details) ?? [];
  return {
    name,
    size: size ? Number(size) : undefined,
    modified: parseInt(modified, 8) || undefined,
  };
}
