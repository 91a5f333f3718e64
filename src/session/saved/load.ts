import * as v from 'valibot';
import { isObject } from '../../core/is-object.ts';
import type { DeviceStorage } from '../../store/device.ts';
import { unpack } from '../../core/packing.ts';
import { TextLog } from '../../tools/text-log.ts';
import type { Environment } from '../environment.ts';
import { blockKey, COMMIT, LOG_NAMES, oldOutputKey, pieceKey, piecesPrefix } from './record.ts';
import { RECORD, RECORD_PREFIX, RECORD_VERSION, recordKey } from './record.ts';
import type { Commit, LogName, Logs, SessionRecord, SessionState } from './record.ts';

export const DAMAGED_TERMINAL = 'a saved terminal';

/** A session as an earlier page left it. Its snapshot and checkpoint are not yet checked. */
export interface SavedSession {
  state: SessionState;
  logs: Logs;
  revision: number;
  /** Set if the database does not have it as it is: the keys that the first commit replaces. */
  outdated?: string[];
}

/** What a record is taken to hold where it has nothing, or is damaged. */
const DEFAULTS = {
  revision: 0,
  logs: {},
  setupId: '',
  model: '',
  name: '',
  openedAt: 0,
  usedAt: 0,
  choice: { kind: 'local' },
  isFallback: false,
  overrides: {},
  setByHost: [],
  picture: [],
} satisfies Partial<SessionRecord>;

const OLD_OUTPUT = v.object({
  version: v.literal(1),
  history: v.array(v.string()),
  printed: v.string(),
});

export const emptyLogs = (): Logs =>
  Object.fromEntries(LOG_NAMES.map((name) => [name, new TextLog()])) as Logs;

/** The saved terminals of every tab, least recently used first. */
export async function listSessions({
  device,
  unsaved,
}: Environment): Promise<{ id: string; setupId: string }[]> {
  const records = new Map<string, unknown>(unsaved.names(RECORD_PREFIX).map((key) => [key, {}]));
  for (const [key, record] of await device.entries(RECORD_PREFIX)) records.set(key, record);
  return Array.from(records, ([key, record]) => ({
    ...salvage(isObject(record) ? record : {}).record,
    id: key.slice(RECORD_PREFIX.length),
  })).sort((a, b) => a.usedAt - b.usedAt);
}

/** Reads a session that this page has claimed. Undefined if there is none that it can open. */
export async function loadSession(
  { device, unsaved }: Environment,
  id: string,
): Promise<SavedSession | undefined> {
  const key = recordKey(id);
  const [records, stored] = await Promise.all([
    device.entries(key),
    device.entries(piecesPrefix(id)),
  ]);
  const pieces = new Map(stored);
  let found = new Map(records).get(key);
  const left = unsaved
    .take(key, COMMIT, DAMAGED_TERMINAL)
    .findLast((commit) => isNewer(commit, found));
  if (left) {
    found = left.record;
    for (const piece of left.remove) pieces.delete(piece);
    for (const [piece, text] of left.put) pieces.set(piece, text);
  }
  if (found === undefined) return undefined;
  const fields = isObject(found) ? found : {};
  if (typeof fields.version === 'number' && fields.version > RECORD_VERSION) return undefined;

  const isOld = fields.version === 1;
  const { record, isWhole } = salvage(
    isOld ? fromVersion1(fields) : unpackFields(fields, blocksOf(id, pieces)),
  );
  if (record.setupId === '' && record.model === '') {
    await device.setAside(key, DAMAGED_TERMINAL);
    return undefined;
  }
  if (!isWhole) await keepDamaged(device, id, found);
  const logs = isOld ? await oldLogs(device, id) : readLogs(device, id, record, pieces);
  const outdated = [...stored.map(([piece]) => piece), oldOutputKey(id)];
  return {
    state: record,
    logs,
    revision: record.revision,
    outdated: !left && isWhole && !isOld ? undefined : outdated,
  };
}

/** If the copy cannot be stored, the device has told the user why, and the terminal still opens. */
export function keepDamaged(device: DeviceStorage, id: string, record: unknown): Promise<unknown> {
  return Promise.allSettled([device.keepDamaged(recordKey(id), record, DAMAGED_TERMINAL)]);
}

function isNewer(left: Commit, stored: unknown): boolean {
  const revision = isObject(stored) && typeof stored.revision === 'number' ? stored.revision : -1;
  return left.record.revision > revision;
}

function blocksOf(id: string, pieces: Map<string, unknown>): string[] {
  const blocks: string[] = [];
  for (let text; typeof (text = pieces.get(blockKey(id, blocks.length))) === 'string';) {
    blocks.push(text);
  }
  return blocks;
}

/** What cannot be unpacked is left as it is, for the check of a snapshot or checkpoint to refuse. */
function unpackFields(fields: Record<string, unknown>, blocks: string[]): Record<string, unknown> {
  const unpacked = (packed: unknown): unknown => {
    try {
      return unpack(packed, blocks);
    } catch {
      return packed;
    }
  };
  return {
    ...fields,
    snapshot: unpacked(fields.snapshot),
    checkpoint: unpacked(fields.checkpoint),
  };
}

/** Keeps every field that is sound, so that one bad field does not cost the scrollback. */
function salvage(fields: Record<string, unknown>): { record: SessionRecord; isWhole: boolean } {
  const schemas: [string, v.GenericSchema][] = Object.entries(RECORD.entries);
  const sound = schemas.filter(([name, schema]) => v.is(schema, fields[name]));
  const kept = Object.fromEntries(sound.map(([name]) => [name, fields[name]]));
  return {
    record: { ...DEFAULTS, version: RECORD_VERSION, ...kept },
    isWhole: sound.length === schemas.length,
  };
}

function fromVersion1(old: Record<string, unknown>): Record<string, unknown> {
  const { choice, closed, snapshot, usedAt } = old;
  const reasons: Record<string, string> = {
    'You hung up.': 'disconnected',
    'The terminal hung up.': 'hung-up',
  };
  return {
    ...DEFAULTS,
    ...old,
    version: RECORD_VERSION,
    model: isObject(snapshot) && typeof snapshot.model === 'string' ? snapshot.model : '',
    openedAt: usedAt,
    host: isObject(choice) && choice.kind !== 'local' ? { choice } : undefined,
    closed:
      typeof closed === 'string' ? { reason: reasons[closed] ?? 'failed', detail: closed } : closed,
  };
}

async function oldLogs(device: DeviceStorage, id: string): Promise<Logs> {
  const output = await device.read(oldOutputKey(id), OLD_OUTPUT, DAMAGED_TERMINAL);
  const logs = emptyLogs();
  for (const line of output?.history ?? []) logs.scrollback.append(`${line}\n`);
  logs.paper.append(output?.printed ?? '');
  return logs;
}

function readLogs(
  device: DeviceStorage,
  id: string,
  record: SessionRecord,
  pieces: Map<string, unknown>,
): Logs {
  const readLog = (name: LogName): TextLog => {
    const prefix = `${piecesPrefix(id)}${name}:`;
    const numbers = [...pieces.keys()]
      .filter((key) => key.startsWith(prefix))
      .map((key) => Number(key.slice(prefix.length)))
      .filter(Number.isSafeInteger);
    const first = record.logs[name] ?? (numbers.length > 0 ? Math.min(...numbers) : 0);
    const length = Math.min(Math.max(first - 1, ...numbers) + 1 - first, 2 * numbers.length);
    const texts = Array.from({ length }, (_, index) => {
      const text = pieces.get(pieceKey(id, name, first + index));
      if (typeof text === 'string') return text;
      device.problems.reportDamage(DAMAGED_TERMINAL);
      return '';
    });
    return new TextLog(texts, first);
  };
  return Object.fromEntries(LOG_NAMES.map((name) => [name, readLog(name)])) as Logs;
}
