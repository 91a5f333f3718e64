import { createReadStream } from 'node:fs';
import { InputError, quote } from '../core/input-error.ts';
import { encodingOf, SNIFF_LENGTH } from '../core/text-file.ts';
import { causeOf } from '../relay/errors.ts';

/** With Node's default of 64 KiB, reading a capture takes a third as long as emulating it. */
const CHUNK = 1024 * 1024;

/** A file, or standard input for none or `-`, a piece at a time. */
export async function* readChunks(file: string | undefined): AsyncGenerator<Uint8Array> {
  const isStandardInput = file === undefined || file === '-';
  try {
    yield* isStandardInput ? process.stdin : createReadStream(file, { highWaterMark: CHUNK });
  } catch (error) {
    const source = isStandardInput ? 'standard input' : JSON.stringify(file);
    throw new InputError(`cannot read ${source}: ${causeOf(error)}`);
  }
}

export const MAX_LINE_LENGTH = 64 * 1024 * 1024;

/** Lines of UTF-8 or UTF-16 text with any line ends, each as soon as it is whole. */
export async function* readLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let rest = '';
  let endedInReturn = false;
  for await (let text of decode(chunks)) {
    if (text === '') continue;
    const splitLineEnd = endedInReturn && text.startsWith('\n');
    endedInReturn = text.endsWith('\r');
    if (splitLineEnd) text = text.slice(1);
    const lines = text.split(/\r\n?|\n/);
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    yield* lines;
    if (rest.length > MAX_LINE_LENGTH) {
      throw new InputError(`a line is longer than ${MAX_LINE_LENGTH} characters`);
    }
  }
  if (rest !== '') yield rest;
}

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let start: Uint8Array = new Uint8Array();
  const decodePart = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      throw new InputError(`the text is not valid ${decoder.encoding}; save it as UTF-8`);
    }
  };
  for await (const chunk of chunks) {
    if (decoder) yield decodePart(chunk, true);
    else if ((start = Buffer.concat([start, chunk])).length >= SNIFF_LENGTH) {
      yield decodePart(start, true);
    }
  }
  yield decodePart(decoder ? new Uint8Array() : start, false);
}

/** `--set NAME=VALUE` flags as an object. */
export function readAssignments(assignments: string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const equals = assignment.indexOf('=');
      if (equals < 1) throw new InputError(`--set takes NAME=VALUE, not ${quote(assignment)}`);
      return [assignment.slice(0, equals), assignment.slice(equals + 1)];
    }),
  );
}
