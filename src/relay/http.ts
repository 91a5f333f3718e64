import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Device } from './devices.ts';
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

/** A paired device's right to be served, which it can lose while its request is open. */
export interface DeviceAccess {
  device: Device;
  /** Aborts soon after the device is revoked. Its reason is the error to answer with. */
  revoked: AbortSignal;
  /** Throws that error if the device is revoked by now. Call it before a write or an answer. */
  verify(): void;
  /** The same, and also if it was paired with `--only` or `--watch`. */
  verifyUnrestricted(): void;
}

/** Serves the paths under one prefix, for paired devices. `path` is what follows the prefix. */
export type MountedHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  access: DeviceAccess,
) => Promise<void>;

export const tokenOf = ({ headers }: IncomingMessage): string =>
  /^Bearer (\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';

export const pathOf = (request: IncomingMessage): string => (request.url ?? '').split('?', 1)[0];

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}

/** Rejects as soon as the body passes `limit` bytes or `signal` aborts, and discards the rest. */
export function readBody(
  request: IncomingMessage,
  limit: number,
  signal?: AbortSignal,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const collect = (chunk: Buffer): void => {
      length += chunk.length;
      if (length <= limit) chunks.push(chunk);
      else fail(new HttpError(413, `The request is longer than ${limit} bytes.`));
    };
    const fail = (error: unknown): void => {
      request.off('data', collect);
      chunks.length = 0;
      reject(error);
    };
    signal?.addEventListener('abort', () => fail(signal.reason));
    request.on('data', collect).on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => fail(new HttpError(400, 'The request was cut short.')));
  });
}

const PORTS_TO_TRY = 20;

/** Listens on `port`, or else on the first free port from `firstPort`. Returns the port in use. */
export async function listen(
  server: Server,
  host: string,
  port: number | undefined,
  firstPort: number,
): Promise<number> {
  for (let attempt = 0; ; attempt++) {
    const candidate = port ?? (attempt < PORTS_TO_TRY ? firstPort + attempt : 0);
    try {
      await once(server.listen({ host, port: candidate, backlog: 2048 }), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (port === undefined && candidate !== 0 && codeOf(error) === 'EADDRINUSE') continue;
      throw new SetupError(`cannot listen on ${host} port ${candidate}: ${causeOf(error)}`);
    }
  }
}

export function allowOnly(
  request: IncomingMessage,
  response: ServerResponse,
  ...methods: string[]
): void {
  if (methods.includes(request.method ?? '')) return;
  response.setHeader('Allow', methods.join(', '));
  throw new HttpError(405, `This path accepts only ${methods.join(' and ')}.`);
}
