import type { CloseCode } from '../protocol/relay-messages.ts';

/** A problem with the flags, the config file or the data folder. The message is one line. */
export class SetupError extends Error {}

/** The data folder cannot be read or written. */
export class StorageError extends SetupError {
  /** Why, without the path, which a device must not learn. */
  readonly reason: string;
  readonly isDiskFull: boolean;

  constructor(action: 'read' | 'write' | 'delete', path: string, cause: unknown) {
    super(`cannot ${action} ${path}: ${causeOf(cause)}`, { cause });
    // The message of a system error has the path in it.
    this.reason = CAUSES[codeOf(cause)] ?? (codeOf(cause) || causeOf(cause));
    this.isDiskFull = ['ENOSPC', 'EDQUOT'].includes(codeOf(cause));
  }

  get forDevice(): string {
    return `The relay cannot use its data folder: ${this.reason}.`;
  }
}

/** Closes one WebSocket, and tells its app why. */
export class Refusal extends Error {
  constructor(
    readonly code: CloseCode,
    reason: string,
  ) {
    super(reason);
  }
}

export const NOT_PAIRED =
  'This device is not paired with the relay, or was revoked. Pair it again.';

/** All that a device is told of an error that the relay did not expect. */
export const INTERNAL_ERROR = 'The relay had an internal error. See its log.';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNREFUSED: 'it refused the connection',
  ECONNRESET: 'it reset the connection',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is where a folder should be',
  EFBIG: 'the limit on file size is reached',
  EHOSTUNREACH: 'there is no route to it',
  EIO: 'there was an input/output error',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open',
  ENETUNREACH: 'there is no route to it',
  ENOENT: 'there is no such file',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is where a folder should be',
  ENOTFOUND: 'its name is not known',
  EPERM: 'permission is denied',
  EPIPE: 'it closed the connection',
  EROFS: 'the file system is read-only',
  ETIMEDOUT: 'it does not answer',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException)?.code ?? '';

/** An error's message, with the common system error codes put into words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
}

const MAX_QUOTE_LENGTH = 100;

/** Quotes untrusted text for one line of the log, cut short and with no control characters. */
export function quoted(text: string): string {
  const cut = text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
  return JSON.stringify(cut).replace(/\p{C}/gu, '?');
}
