import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { RelayInfo } from '../protocol/relay-messages.ts';
import type { Devices } from './devices.ts';
import { causeOf } from './errors.ts';
import type { OriginCheck } from './origin-check.ts';
import { HttpError, pathOf, sendJson, type MountedHandler } from './http.ts';
import type { Log } from './log.ts';
import { tokenOf, type Pairing } from './pairing.ts';

export const NOT_PAIRED =
  'This device is not paired with the relay, or was revoked. Pair it again.';

export interface Routes {
  originCheck: OriginCheck;
  devices: Devices;
  pairing: Pairing;
  info: RelayInfo;
  /** By the first folder of the path. */
  mounts: ReadonlyMap<string, MountedHandler>;
  appFiles: RequestListener;
  log: Log;
}

/** Answers every HTTP request. Whatever goes wrong ends that request alone. */
export function handleRequests(routes: Routes): RequestListener {
  return (request, response) => {
    route(routes, request, response).catch((error: unknown) => {
      const isExpected = error instanceof HttpError;
      if (!isExpected) routes.log.refusal(`a request that failed: ${causeOf(error)}`);
      if (response.headersSent) return void response.destroy();
      request.resume();
      const message = isExpected ? error.message : 'The relay failed. Its log says why.';
      sendJson(response, isExpected ? error.status : 500, { error: message });
    });
  };
}

async function route(
  { originCheck, devices, pairing, info, mounts, appFiles }: Routes,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const refusal = originCheck.refusalFor(request);
  if (refusal) throw new HttpError(403, `Refused: ${refusal}.`);

  const [, first, ...rest] = pathOf(request).split('/');
  const mounted = mounts.get(first);
  if (!mounted && first !== 'pair' && first !== 'targets') {
    allowOnly(request, response, 'GET', 'HEAD');
    return appFiles(request, response);
  }

  response.setHeader('Cache-Control', 'no-store');
  setCorsHeaders(request, response);
  if (request.method === 'OPTIONS') return void response.writeHead(204).end();
  if (first === 'pair') {
    allowOnly(request, response, 'POST');
    return sendJson(response, 200, { ...info, token: await pairing.pair(request) });
  }
  if (!devices.withToken(tokenOf(request))) {
    response.setHeader('WWW-Authenticate', 'Bearer');
    throw new HttpError(401, NOT_PAIRED);
  }
  if (mounted) return mounted(request, response, rest.join('/'));
  allowOnly(request, response, 'GET');
  sendJson(response, 200, info);
}

function allowOnly(request: IncomingMessage, response: ServerResponse, ...methods: string[]): void {
  if (methods.includes(request.method ?? '')) return;
  response.setHeader('Allow', methods.join(', '));
  throw new HttpError(405, `Only ${methods.join(' and ')} will do here.`);
}

/** The gate has passed this origin. No request carries cookies, so the wildcards hold. */
function setCorsHeaders({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Vary', 'Origin');
  if (!headers.origin) return;
  response.setHeader('Access-Control-Allow-Origin', headers.origin);
  response.setHeader('Access-Control-Allow-Methods', 'GET, PUT, POST, DELETE');
  response.setHeader('Access-Control-Allow-Headers', 'Authorization, If-Match, If-None-Match, *');
  response.setHeader('Access-Control-Expose-Headers', 'ETag, Date, Retry-After, *');
  response.setHeader('Access-Control-Max-Age', '600');
}
