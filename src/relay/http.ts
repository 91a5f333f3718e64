import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { causeOf, codeOf, SetupError } from './errors.ts';

/** Thrown by a handler to answer with this status and `{"error": message}`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Serves the paths under one folder, for paired devices. `path` is what follows that folder. */
export type MountedHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
) => Promise<void>;

export const pathOf = (request: IncomingMessage): string => (request.url ?? '').split('?', 1)[0];

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}

export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > limit) throw new HttpError(413, `The request is longer than ${limit} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const PORTS_TO_TRY = 20;

/** Listens on `port`, or with none on the first free port from `usual` on. Returns the port. */
export async function listen(
  server: Server,
  host: string,
  port: number | undefined,
  firstPort: number,
): Promise<number> {
  for (let attempt = 0; ; attempt++) {
    const candidate = port ?? (attempt < PORTS_TO_TRY ? firstPort + attempt : 0);
    try {
      await once(server.listen({ host, port: candidate, buffer: 2048 }), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (port === undefined && candidate !== 0 && codeOf(error) === 'EADDRINUSE') continue;
      throw new SetupError(`cannot listen on ${host} port ${candidate}: ${causeOf(error)}`);
    }
  }
}
