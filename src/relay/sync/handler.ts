import { EventEmitter } from 'node:events';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { GROUP_ID, MAX_BLOB_BYTES, MAX_GROUPS, TIME_HEADER, WAIT_MS } from '../../protocol/sync.ts';
import { HttpError, readBody, type MountedHandler } from '../http.ts';
import { BlobStore, etagOf } from './blob-store.ts';

/** GETs held open for one group. A further one is told to come back later. */
const MAX_WAITING = 64;

interface Answer {
  status: number;
  headers?: OutgoingHttpHeaders;
  /** A blob, or one line that says what was wrong. */
  body?: Buffer | string;
}

/** Answers requests under `/sync/`, whose device token the caller has checked. It never rejects. */
export function createSyncHandler(dataDir: string): MountedHandler {
  const blobs = new BlobStore(join(dataDir, 'sync'));
  const writes = new EventEmitter().setMaxListeners(MAX_WAITING);

  async function get(group: string, known: string | undefined): Promise<Answer> {
    const blob = await blobs.read(group);
    if (!blob) return { status: 404, body: 'this relay has no such sync group' };
    const headers = { ETag: blob.etag };
    return blob.etag === known
      ? { status: 304, headers }
      : { status: 200, headers, body: blob.bytes };
  }

  async function getOnceChanged(
    group: string,
    known: string | undefined,
    response: ServerResponse,
  ): Promise<Answer> {
    if (writes.listenerCount(group) >= MAX_WAITING) {
      return { status: 429, body: `${MAX_WAITING} pages already wait on this sync group` };
    }
    // Listen before reading, or a write between the two would be missed.
    let wake = (): void => undefined;
    const woken = new Promise<void>((resolve) => (wake = resolve));
    const timer = setTimeout(wake, WAIT_MS).unref();
    writes.on(group, wake);
    response.once('close', wake);
    try {
      const answer = await get(group, known);
      if (answer.status !== 304) return answer;
      await woken;
      return await get(group, known);
    } finally {
      clearTimeout(timer);
      writes.off(group, wake);
    }
  }

  async function put(group: string, request: IncomingMessage): Promise<Answer> {
    const etag = request.headers['if-match'];
    if (etag === undefined && request.headers['if-none-match'] !== '*') {
      return { status: 428, body: 'a write needs If-Match, or If-None-Match: * for a new group' };
    }
    const bytes = await readBody(request, MAX_BLOB_BYTES);
    const result = await blobs.compareAndSwap(group, etag, bytes);
    if (result === 'stale') return { status: 412, body: 'the group has changed since it was read' };
    if (result === 'full') return { status: 507, body: `it holds ${MAX_GROUPS} groups already` };
    writes.emit(group);
    return { status: 200, headers: { ETag: etagOf(bytes) } };
  }

  async function route(
    request: IncomingMessage,
    response: ServerResponse,
    group: string,
  ): Promise<Answer> {
    if (!GROUP_ID.test(group)) return { status: 400, body: 'a group id is 32 hex digits' };
    if (request.method === 'PUT') return put(group, request);
    if (request.method !== 'GET') {
      return { status: 405, headers: { Allow: 'GET, PUT' }, body: 'sync takes GET and PUT' };
    }
    const known = request.headers['if-none-match'];
    const waits = request.url?.endsWith('?wait');
    return waits ? getOnceChanged(group, known, response) : get(group, known);
  }

  return async (request, response, group) => {
    send(response, await route(request, response, group).catch(failure));
    // What is left of a refused body is dropped, so that its sender hears why.
    request.resume();
  };
}

function failure(error: NodeJS.ErrnoException): Answer {
  if (error instanceof HttpError) return { status: error.status, body: error.message };
  const { code } = error;
  return code === 'ENOSPC' || code === 'EDQUOT'
    ? { status: 507, body: 'its disk is full' }
    : { status: 500, body: `it cannot use its sync folder (${code})` };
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
