import type { DeviceStorage } from '../../store/device.ts';
import { pack } from '../../core/packing.ts';
import type { UnsavedItem } from '../../store/unsaved.ts';
import type { Environment } from '../environment.ts';
import type { Session } from '../session.ts';
import type { SavedSession } from './load.ts';
import { blockKey, LOG_NAMES, oldOutputKey, pieceKey, piecesPrefix } from './record.ts';
import { RECORD_VERSION, recordKey } from './record.ts';
import type { Commit, LogName, Logs, SessionRecord } from './record.ts';

/** The most that a crash can cost on a link that cannot send its bytes again. */
const SAVE_DELAY_MS = 500;
const RETRY_DELAY_MS = 3000;
/** localStorage is small. A commit with more text than this is left to the database alone. */
const MAX_UNSAVED_CHARACTERS = 1_000_000;

/** How much of a log the database has. */
interface Extent {
  first: number;
  end: number;
  lastLength: number;
}

interface Prepared extends Commit {
  extents: Record<LogName, Extent>;
  blocks: string[];
  /** Equal for two commits if the second has nothing new. */
  fingerprint: string;
  checkpoint: unknown;
}

/**
 * Stores a session soon after each change. Its screen, the text that its logs have gained and its
 * place in the host's bytes go into one transaction, so a later page finds them all of one moment.
 */
export class Autosave {
  private readonly device: DeviceStorage;
  /** The commit that the database may not have, for the next page to find. */
  private readonly unsaved: UnsavedItem;
  private lastCommit: Commit | undefined;
  private revision: number;
  private stored: Pick<Prepared, 'extents' | 'blocks' | 'fingerprint'>;
  /** The blocks that an unconfirmed commit has, so that the database may hold either text. */
  private readonly unsureBlocks = new Set<number>();
  private outdated: string[];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isQueued = false;
  private isStopped = false;
  private writing = 0;
  /** A commit was due while another was being written. */
  private isOwed = false;

  constructor(
    private readonly session: Session,
    { device, unsaved }: Environment,
    saved?: SavedSession,
  ) {
    this.device = device;
    this.unsaved = unsaved.keep(recordKey(session.id), () => this.unsavedCommit());
    this.revision = saved?.revision ?? 0;
    this.outdated = saved?.outdated ?? [];
    const extents = extentsOf(saved && !saved.outdated ? saved.logs : undefined);
    this.stored = { extents, blocks: [], fingerprint: '' };
    // What was taken from localStorage is nowhere else yet.
    if (saved?.outdated) queueMicrotask(() => this.unsaved.write());
    session.on('change', () => this.saveAfter(SAVE_DELAY_MS));
    session.on('saveWanted', () => this.saveAfterThisEvent());
  }

  /** Begins a commit before it returns, if anything has changed. */
  save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const commit = this.prepare();
    if (commit) void this.write(commit);
  }

  /** For a page that is closing: leaves the session as it is now to the next page. */
  stop(): void {
    this.unsaved.write();
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  /** For a session that is closed: removes all that is stored, once its recording is safe. */
  async remove(): Promise<void> {
    const { id, recorder } = this.session;
    this.isStopped = true;
    this.unsaved.stop();
    clearTimeout(this.timer);
    await recorder.handedOver;
    const remove = [recordKey(id), oldOutputKey(id)];
    await this.device.write({ remove, removePrefixes: [piecesPrefix(id)] });
  }

  private saveAfter(delay: number): void {
    if (!this.isStopped) this.timer ??= setTimeout(() => this.saveInTurn(), delay);
  }

  private saveAfterThisEvent(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      this.saveInTurn();
    });
  }

  /** A slow database gets one commit at a time. */
  private saveInTurn(): void {
    if (this.writing > 0) this.isOwed = true;
    else this.save();
  }

  private async write(commit: Prepared): Promise<void> {
    const { session } = this;
    const put = [...commit.put, [recordKey(session.id), commit.record] as const];
    this.writing++;
    try {
      await this.device.write({ put, remove: commit.remove });
      this.stored = commit;
      this.outdated = [];
      if (commit.record.revision === this.revision) this.unsureBlocks.clear();
      if (!this.isStopped) this.confirm(commit);
    } catch {
      // The device has told the user. All that this commit held goes into the next.
      clearTimeout(this.timer);
      this.timer = undefined;
      this.isOwed = false;
      this.unsaved.write();
      this.saveAfter(RETRY_DELAY_MS);
    }
    if (--this.writing > 0 || !this.isOwed) return;
    this.isOwed = false;
    this.save();
  }

  private confirm({ checkpoint }: Prepared): void {
    this.session.connection.checkpointStored(checkpoint);
    this.unsaved.refresh();
  }

  private unsavedCommit(): Commit | undefined {
    if (this.isStopped) return this.lastCommit;
    const { record, put = [], remove = [] } = this.prepare() ?? {};
    const fits = put.reduce((sum, [, text]) => sum + text.length, 0) <= MAX_UNSAVED_CHARACTERS;
    return (this.lastCommit = record && fits ? { record, put, remove } : undefined);
  }

  private prepare(): Prepared | undefined {
    const { session } = this;
    const state = this.isStopped ? undefined : session.save();
    if (!state) return undefined;
    const { logs } = session;
    const extents = extentsOf(logs);
    const blocks: string[] = [];
    const record: SessionRecord = {
      ...state,
      version: RECORD_VERSION,
      revision: this.revision + 1,
      logs: Object.fromEntries(LOG_NAMES.map((name) => [name, logs[name].first])),
      snapshot: pack(state.snapshot, blocks),
      checkpoint: pack(state.checkpoint),
    };
    const fingerprint = fingerprintOf(record, extents);
    const changedBlocks = this.changedBlocks(blocks);
    const isSame = fingerprint === this.stored.fingerprint && changedBlocks.length === 0;
    // While a commit is under way, the database may end up with that one or the one before.
    if (isSame && this.writing === 0) {
      session.connection.checkpointStored(state.checkpoint);
      return undefined;
    }
    this.revision++;
    const { put, remove } = this.changedPieces(logs);
    put.push(...changedBlocks);
    return { record, put, remove, extents, blocks, fingerprint, checkpoint: state.checkpoint };
  }

  private changedBlocks(blocks: string[]): Commit['put'] {
    blocks.forEach((text, number) => {
      if (text !== this.stored.blocks[number]) this.unsureBlocks.add(number);
    });
    const numbers = [...this.unsureBlocks].filter((number) => number < blocks.length);
    return numbers.map((number) => [blockKey(this.session.id, number), blocks[number]]);
  }

  private changedPieces(logs: Logs): Pick<Commit, 'put' | 'remove'> {
    const put: Commit['put'] = [];
    const remove = [...this.outdated];
    for (const name of LOG_NAMES) {
      const { first, pieces } = logs[name];
      const stored = this.stored.extents[name];
      const keyOf = (number: number): string => pieceKey(this.session.id, name, number);
      // A commit that is under way may be adding pieces beyond `stored.end`.
      const end = this.writing > 0 ? first : Math.min(first, stored.end);
      for (let number = stored.first; number < end; number++) remove.push(keyOf(number));
      pieces.forEach((text, index) => {
        const number = first + index;
        const hasGrown = number === stored.end - 1 && text.length !== stored.lastLength;
        if (number >= stored.end || hasGrown) put.push([keyOf(number), text]);
      });
    }
    return { put, remove };
  }
}

function extentsOf(logs: Logs | undefined): Record<LogName, Extent> {
  const extentOf = (name: LogName): Extent => {
    const { first = 0, pieces = [] } = logs?.[name] ?? {};
    return { first, end: first + pieces.length, lastLength: pieces.at(-1)?.length ?? 0 };
  };
  return Object.fromEntries(LOG_NAMES.map((name) => [name, extentOf(name)])) as Prepared['extents'];
}

/** Leaves out what the mere passing of time changes, so that an idle terminal stores nothing. */
function fingerprintOf(record: SessionRecord, extents: Prepared['extents']): string {
  const snapshot = { ...(record.snapshot as object), clock: undefined };
  const recording = { ...record.recording, elapsed: undefined };
  return JSON.stringify({ ...record, revision: undefined, snapshot, recording, extents });
}
