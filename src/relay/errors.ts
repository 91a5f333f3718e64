import type { CloseCode } from '../protocol/relay-messages.ts';

/** The owner's flags, config file or data folder are wrong. The message is one line. */
export class SetupError extends Error {}

/** Ends one WebSocket, and tells its app why. */
export class Refusal extends Error {
  constructor(
    readonly code: CloseCode,
    reason: string,
  ) {
    super(reason);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNREFUSED: 'it refused the connection',
  ECONNRESET: 'it reset the connection',
  EEXIST: 'a file is in the way',
  EHOSTUNREACH: 'there is no route to it',
  EISDIR: 'it is a folder',
  ENETUNREACH: 'there is no route to it',
  ENOENT: 'there is no such file',
  ENOTDIR: 'a file is in the way',
  ENOTFOUND: 'its name is not known',
  EPIPE: 'it closed the connection',
  ETIMEDOUT: 'it does not answer',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException)?.code ?? '';

/** What went wrong, in plain words where the system has only a code. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
}

const MAX_QUOTE_LENGTH = 100;

/** Text from outside, made safe for one line of a log on a terminal. */
export function quoted(text: string): string {
  const cut = text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
  return JSON.stringify(cut).replace(/\p{C}/gu, '?');
}
