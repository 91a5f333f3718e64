import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { TargetList } from './added/target-list.ts';
import { infoFor } from './device-routes.ts';
import type { Device, Devices } from './devices.ts';
import { causeOf, INTERNAL_ERROR, NOT_PAIRED, StorageError } from './errors.ts';
import type { OriginCheck } from './origin-check.ts';
import {
  allowOnly,
  HttpError,
  pathOf,
  sendJson,
  tokenOf,
  type DeviceAccess,
  type MountedHandler,
} from './http.ts';
import type { Log } from './log.ts';
import type { Pairing } from './pairing.ts';
import type { RevocationWatcher } from './revocations.ts';
import { isRestricted } from './rights.ts';

export interface Routes {
  originCheck: OriginCheck;
  devices: Devices;
  revocations: RevocationWatcher;
  pairing: Pairing;
  targets: TargetList;
  /** By the first segment of the path. */
  mounts: ReadonlyMap<string, MountedHandler>;
  appFiles: RequestListener;
  log: Log;
}

/** Answers every HTTP request. An error ends only the request that caused it. */
export function handleRequests(routes: Routes): RequestListener {
  return (request, response) => {
    route(routes, request, response).catch((error: unknown) => {
      if (!(error instanceof HttpError)) routes.log.refusal(`a request: ${causeOf(error)}`);
      if (response.headersSent) return void response.destroy();
      request.resume();
      const { status, message } = asHttpError(error);
      if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
      sendJson(response, status, { error: message });
    });
  };
}

function asHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (!(error instanceof StorageError)) return new HttpError(500, INTERNAL_ERROR);
  return new HttpError(error.isDiskFull ? 507 : 500, error.forDevice);
}

async function route(
  routes: Routes,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { originCheck, pairing, devices, targets, mounts, appFiles } = routes;
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const refusal = originCheck.refusalFor(request);
  if (refusal) throw new HttpError(403, `Refused: ${refusal}.`);

  const [, first, ...rest] = pathOf(request).split('/');
  const mounted = mounts.get(first);
  if (!mounted && first !== 'pair') {
    allowOnly(request, response, 'GET', 'HEAD');
    return appFiles(request, response);
  }

  response.setHeader('Cache-Control', 'no-store');
  setCorsHeaders(request, response);
  if (request.method === 'OPTIONS') return void response.writeHead(204).end();
  if (mounted)
    return mounted(request, response, rest.join('/'), authenticate(routes, request, response));
  allowOnly(request, response, 'POST');
  const paired = await pairing.pair(request);
  const info = infoFor(devices.withToken(paired.token) as Device, targets);
  sendJson(response, 200, { ...info, ...paired });
}

/** Checks the request's token, and watches for a revocation until the request is answered. */
function authenticate(
  { devices, revocations }: Routes,
  request: IncomingMessage,
  response: ServerResponse,
): DeviceAccess {
  const notPaired = (): HttpError => new HttpError(401, NOT_PAIRED);
  const restricted = (): HttpError =>
    new HttpError(
      403,
      'The relay’s owner has limited this device to some targets, or to watching.',
    );
  const device = devices.withToken(tokenOf(request));
  if (!device) throw notPaired();
  const controller = new AbortController();
  const stopWatching = revocations.watch(device, (isPaired) =>
    controller.abort(isPaired ? restricted() : notPaired()),
  );
  // The response to a pipelined request gets no `close` if its socket is lost before its turn.
  const { socket } = request;
  socket.setMaxListeners(0).once('close', stopWatching);
  response.once('close', () => {
    socket.off('close', stopWatching);
    stopWatching();
  });
  const verify = (): void => {
    controller.signal.throwIfAborted();
    if (!devices.has(device.id)) throw notPaired();
  };
  const verifyUnrestricted = (): void => {
    verify();
    if (isRestricted(devices.get(device.id) ?? device)) throw restricted();
  };
  return { device, revoked: controller.signal, verify, verifyUnrestricted };
}

/** For an origin that has passed its check. The wildcards work because no request has cookies. */
function setCorsHeaders({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Vary', 'Origin');
  if (!headers.origin) return;
  response.setHeader('Access-Control-Allow-Origin', headers.origin);
  response.setHeader('Access-Control-Allow-Methods', 'GET, PUT, POST, DELETE');
  response.setHeader('Access-Control-Allow-Headers', 'Authorization, If-Match, If-None-Match, *');
  response.setHeader('Access-Control-Expose-Headers', 'ETag, Date, Retry-After, *');
  response.setHeader('Access-Control-Max-Age', '600');
}
