import { EventEmitter } from 'node:events';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { GROUP_ID, MAX_BLOB_BYTES, MAX_GROUPS, TIME_HEADER, WAIT_MS } from '../../protocol/sync.ts';
import type { DataFolder } from '../data-folder.ts';
import { StorageError } from '../errors.ts';
import { HttpError, readBody, type DeviceAccess, type MountedHandler } from '../http.ts';
import type { Log } from '../log.ts';
import { BlobStore, etagOf } from './blob-store.ts';

/** How many GETs may be held open for one group. */
const MAX_WAITING = 64;

interface Answer {
  status: number;
  headers?: OutgoingHttpHeaders;
  /** A blob, or an error, which the app shows after "The relay refused:". */
  body?: Buffer | string;
}

/** Answers requests under `/sync/`. */
export function createSyncHandler(folder: DataFolder, log: Log): MountedHandler {
  const blobs = new BlobStore(folder);
  const writes = new EventEmitter().setMaxListeners(MAX_WAITING);

  async function get(group: string, knownEtag: string | undefined): Promise<Answer> {
    const blob = await blobs.read(group);
    if (!blob) return { status: 404, body: 'this relay has no such sync group' };
    const headers = { ETag: blob.etag };
    return blob.etag === knownEtag
      ? { status: 304, headers }
      : { status: 200, headers, body: blob.bytes };
  }

  /** A long poll, which ends with a write, the time limit, a revocation or a closed socket. */
  async function getWhenChanged(
    group: string,
    knownEtag: string | undefined,
    response: ServerResponse,
    access: DeviceAccess,
  ): Promise<Answer> {
    if (writes.listenerCount(group) >= MAX_WAITING) {
      return { status: 429, body: `${MAX_WAITING} pages are already waiting on this sync group` };
    }
    // Listen before reading, or a write between the two would be missed.
    let wake = (): void => undefined;
    const woken = new Promise<void>((resolve) => (wake = resolve));
    const timer = setTimeout(wake, WAIT_MS).unref();
    writes.on(group, wake);
    response.once('close', wake);
    access.revoked.addEventListener('abort', wake);
    try {
      const answer = await get(group, knownEtag);
      if (answer.status !== 304) return answer;
      await woken;
      return await get(group, knownEtag);
    } finally {
      clearTimeout(timer);
      writes.off(group, wake);
    }
  }

  async function put(
    group: string,
    request: IncomingMessage,
    access: DeviceAccess,
  ): Promise<Answer> {
    const etag = request.headers['if-match'];
    if (etag === undefined && request.headers['if-none-match'] !== '*') {
      return { status: 428, body: 'a write needs If-Match, or If-None-Match: * for a new group' };
    }
    const bytes = await readBody(request, MAX_BLOB_BYTES, access.revoked);
    if (bytes.length === 0) return { status: 400, body: 'a blob cannot be empty' };
    const result = await blobs.compareAndSwap(group, etag, bytes, access.verify);
    if (result === 'stale') return { status: 412, body: 'the group has changed since it was read' };
    if (result === 'too-many-groups') {
      return { status: 507, body: `it holds ${MAX_GROUPS} groups already` };
    }
    writes.emit(group);
    return { status: 200, headers: { ETag: etagOf(bytes) } };
  }

  async function route(
    request: IncomingMessage,
    response: ServerResponse,
    group: string,
    access: DeviceAccess,
  ): Promise<Answer> {
    if (!GROUP_ID.test(group)) return { status: 400, body: 'a group id is 32 hex digits' };
    if (request.method === 'PUT') return put(group, request, access);
    if (request.method !== 'GET') {
      return { status: 405, headers: { Allow: 'GET, PUT' }, body: 'sync takes GET and PUT' };
    }
    const knownEtag = request.headers['if-none-match'];
    const waits = request.url?.endsWith('?wait');
    return waits ? getWhenChanged(group, knownEtag, response, access) : get(group, knownEtag);
  }

  function answerFor(error: unknown): Answer {
    if (error instanceof HttpError) return { status: error.status, body: error.message };
    if (!(error instanceof StorageError)) throw error;
    log.refusal(`a sync request: ${error.message}`);
    return error.isDiskFull
      ? { status: 507, body: 'its disk is full' }
      : { status: 500, body: `it cannot use its sync folder, because ${error.reason}` };
  }

  return async (request, response, group, access) => {
    const answer = await route(request, response, group, access).catch(answerFor);
    // The device may have been revoked since its token was checked.
    access.verify();
    send(response, answer);
    // Discard the rest of a refused body, or its sender would never read the answer.
    request.resume();
  };
}

function send(response: ServerResponse, { status, headers, body }: Answer): void {
  const type = typeof body === 'string' ? 'application/json' : 'application/octet-stream';
  response.writeHead(status, {
    ...headers,
    'Content-Type': type,
    // A proxy that compresses would weaken the ETag.
    'Cache-Control': 'no-store, no-transform',
    [TIME_HEADER]: Date.now(),
  });
  response.end(typeof body === 'string' ? JSON.stringify({ error: body }) : body);
}
