import { MAX_BLOB_BYTES, SYNC_PATH, TIME_HEADER, WAIT_MS } from '../../protocol/sync.ts';
import type { Group, Registers } from '../state.ts';
import { deriveKeys, encryptBlob, decryptBlob, type GroupKeys } from './cipher.ts';
import type { Clocks } from './merge.ts';
import { SyncError } from './sync-error.ts';

/** Sends a request to a paired relay, with this device's token. */
export type Transport = (relay: string, path: string, init: RequestInit) => Promise<Response>;

/** Longer than the relay holds a request open, so only a dead connection reaches it. */
const REQUEST_TIMEOUT_MS = WAIT_MS + 15_000;
const MAX_REASON_LENGTH = 200;

/** From a busy relay, or from a proxy whose relay is down. */
const TRY_LATER = [429, 502, 503, 504];

interface Answer {
  status: number;
  etag: string | undefined;
  body: ArrayBuffer;
  clocks: Clocks;
}

/** A group's blob on the relay, as this page last saw it. */
export class RelayCopy {
  registers: Registers = {};
  /** Undefined while the relay has no blob for the group. */
  etag: string | undefined;

  private readError: unknown;
  private keys: GroupKeys | undefined;

  constructor(
    readonly group: Group,
    private readonly transport: Transport,
    private readonly now: () => number,
  ) {}

  /** Fetches the blob. With `waitUntil`, the relay answers once it changes, unless that aborts first. */
  async read(waitUntil?: AbortSignal): Promise<Clocks> {
    const headers: HeadersInit = this.etag ? { 'If-None-Match': this.etag } : {};
    const init = { headers, signal: waitUntil };
    const answer = await this.request(waitUntil ? '?wait' : '', init, [200, 304, 404]);
    if (answer.status !== 304) {
      this.remember({}, answer.etag);
      try {
        if (answer.status === 200)
          this.registers = await decryptBlob(await this.getKeys(), answer.body);
      } catch (error) {
        this.readError = error;
      }
    }
    if (this.readError) throw this.readError;
    return answer.clocks;
  }

  /** False if another device wrote first. */
  async write(registers: Registers): Promise<boolean> {
    const body = await encryptBlob(await this.getKeys(), registers);
    if (body.size > MAX_BLOB_BYTES) {
      const limit = `${MAX_BLOB_BYTES / 2 ** 20} MiB`;
      throw new SyncError('failed', `These setups exceed a group's ${limit}. Delete some.`);
    }
    const headers: HeadersInit = this.etag ? { 'If-Match': this.etag } : { 'If-None-Match': '*' };
    const { status, etag } = await this.request('', { method: 'PUT', headers, body }, [200, 412]);
    if (status === 200) this.remember(registers, etag);
    return status === 200;
  }

  /** Counts an unreadable blob as empty, so that the next write replaces it. */
  discardUnreadableBlob(): void {
    this.readError = undefined;
  }

  private remember(registers: Registers, etag: string | undefined): void {
    this.registers = registers;
    this.etag = etag;
    this.readError = undefined;
  }

  private async getKeys(): Promise<GroupKeys> {
    return (this.keys ??= await deriveKeys(this.group.code));
  }

  private async request(query: string, init: RequestInit, expected: number[]): Promise<Answer> {
    const path = SYNC_PATH + (await this.getKeys()).id + query;
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), REQUEST_TIMEOUT_MS);
    init.signal?.addEventListener('abort', () => controller.abort());
    try {
      init.signal?.throwIfAborted();
      const sent = { ...init, cache: 'no-store', signal: controller.signal } as const;
      const response = await this.transport(this.group.relay, path, sent);
      const { status, headers } = response;
      const clocks = { device: this.now(), relay: Number(headers.get(TIME_HEADER) ?? NaN) };
      if (!expected.includes(status) || !Number.isSafeInteger(clocks.relay)) {
        throw await errorFromResponse(response);
      }
      const etag = headers.get('ETag') ?? undefined;
      return { status, etag, clocks, body: await response.arrayBuffer() };
    } catch (error) {
      if (error instanceof SyncError) throw error;
      throw new SyncError('waiting', 'The relay cannot be reached.');
    } finally {
      clearTimeout(timer);
    }
  }
}

async function errorFromResponse(response: Response): Promise<SyncError> {
  const { status } = response;
  const reason: unknown = (await response.json().catch(() => undefined))?.error;
  if (TRY_LATER.includes(status)) {
    return new SyncError('waiting', `The relay is down or busy (HTTP ${status}).`);
  }
  if (status === 401) {
    return new SyncError('unpaired', 'The relay no longer knows this device. Pair it again.');
  }
  return typeof reason === 'string'
    ? new SyncError('failed', `The relay refused: ${reason.slice(0, MAX_REASON_LENGTH)}`)
    : new SyncError('failed', `The relay's address did not answer as a relay (HTTP ${status}).`);
}
