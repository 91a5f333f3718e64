// How documents are stored, and how an edit is merged with what other tabs have stored.
import type { DBSchema, IDBPDatabase, IDBPObjectStore } from 'idb';
import * as v from 'valibot';
import { unusedName } from '../core/diskette.ts';
import type { Migrations } from './database-handle.ts';
import { readThenCommit, type Requests } from './transactions.ts';

/** An addition joins the last piece while that is shorter than this. */
const PIECE_LENGTH = 2048;

const Piece = v.object({
  name: v.string(),
  text: v.string(),
  /** The revision of the edit that wrote it. The first release wrote none. */
  revision: v.optional(v.string()),
  /** The revisions of other series that the edit was built on. */
  includes: v.optional(v.array(v.string())),
  /** It was added after another tab's text, which its own tab had not seen. */
  isMerged: v.optional(v.boolean()),
});
type Piece = v.InferOutput<typeof Piece>;

/** A document is its pieces in the order of their keys, so adding to it rewrites little. */
export interface Schema extends DBSchema {
  pieces: { key: number; value: Piece; indexes: { name: string } };
}

type Database = IDBPDatabase<Schema>;
type Pieces = IDBPObjectStore<Schema, ['pieces'], 'pieces', 'readwrite'>;

export const MIGRATIONS: Migrations<Schema> = [
  (db) => void db.createObjectStore('pieces', { autoIncrement: true }).createIndex('name', 'name'),
];

/** The revision of a document that does not exist. */
export const NO_REVISION = '';

/** A document as one tab wants it. Saving the same edit twice changes nothing. */
export const Edit = v.object({
  name: v.string(),
  /** Undefined if the document is to be removed. */
  text: v.optional(v.string()),
  /** `<series>/<count>`. A series is a run of edits by one page, each built on the one before. */
  revision: v.string(),
  /**
   * The revisions that it may overwrite, oldest first. One has a `length` if the edit only adds to
   * that many characters.
   */
  bases: v.array(v.object({ revision: v.string(), length: v.optional(v.number()) })),
});
export type Edit = v.InferOutput<typeof Edit>;

export interface StoredDocument {
  text: string;
  revision: string;
}

export interface Contents {
  documents: Map<string, StoredDocument>;
  damaged: [key: number, record: unknown][];
}

const revisionOf = (key: number, { revision, isMerged, text }: Piece): string =>
  revision && !isMerged ? revision : `${key}:${text.length}`;

export const seriesOf = (revision: string): string => revision.split('/')[0];

const countOf = (revision: string): number => Number(revision.split('/')[1]);

/** Whether the piece was written by that revision, or by one that was built on it. */
const covers = ({ revision = '', includes = [] }: Piece, wanted: string): boolean =>
  [revision, ...includes].some(
    (one) => seriesOf(one) === seriesOf(wanted) && countOf(one) >= countOf(wanted),
  );

function pieceOf({ name, revision, bases }: Edit, text: string): Piece {
  const includes = bases
    .map((base) => base.revision)
    .filter((base) => countOf(base) > 0 && seriesOf(base) !== seriesOf(revision));
  return { name, text, revision, ...(includes.length > 0 && { includes }) };
}

/** One document, or with no `name` all of them. */
export async function readDocuments(db: Database, name?: string): Promise<Contents> {
  const { store, done } = db.transaction('pieces');
  const byName = store.index('name');
  const [keys, records] = await Promise.all([
    name === undefined ? store.getAllKeys() : byName.getAllKeys(name),
    name === undefined ? store.getAll() : byName.getAll(name),
    done,
  ]);
  const { documents, damaged }: Contents = { documents: new Map(), damaged: [] };
  records.forEach((piece, i) => {
    if (!v.is(Piece, piece)) return void damaged.push([keys[i], piece]);
    const text = (documents.get(piece.name)?.text ?? '') + piece.text;
    documents.set(piece.name, { text, revision: revisionOf(keys[i], piece) });
  });
  return { documents, damaged };
}

export interface Outcome {
  /** Another tab had changed the document, so what is stored may differ from the edit. */
  wasChangedElsewhere: boolean;
  /** The name under which the other tab's text was kept. */
  copy?: string;
}

type Plan = Outcome & { requests: Requests };

export async function saveEdit(db: Database, edit: Edit): Promise<Outcome> {
  const transaction = db.transaction('pieces', 'readwrite');
  let plan!: Plan;
  await readThenCommit(transaction, async () => {
    const requests = await planPlainEdit(transaction.store, edit);
    plan = requests
      ? { requests, wasChangedElsewhere: false }
      : await planMerge(transaction.store, edit);
    return plan.requests;
  });
  return plan;
}

/** Undefined if another tab has changed the document. */
async function planPlainEdit(pieces: Pieces, edit: Edit): Promise<Requests | undefined> {
  const { name, text, revision, bases } = edit;
  const last = await pieces.index('name').openCursor(name, 'prev');
  if (!last) return replacement(pieces, edit);
  if (!v.is(Piece, last.value)) return undefined;
  const stored = revisionOf(last.primaryKey, last.value);
  if (stored === revision) return [];
  const base = bases.find((one) => one.revision === stored);
  if (!base) return undefined;
  if (text === undefined || base.length === undefined) return replacement(pieces, edit);

  const added = text.slice(base.length);
  const joins = seriesOf(stored) === seriesOf(revision) && last.value.text.length < PIECE_LENGTH;
  if (!joins) return [() => pieces.put(pieceOf(edit, added))];
  return [
    () => pieces.put({ ...last.value, text: last.value.text + added, revision }, last.primaryKey),
  ];
}

/** Loses neither tab's text: an addition goes at the end, and otherwise both versions are kept. */
async function planMerge(pieces: Pieces, edit: Edit): Promise<Plan> {
  const { name, text, revision, bases } = edit;
  const stored = (await pieces.index('name').getAll(name)).filter((piece) => v.is(Piece, piece));
  const isStored = (one: string): boolean => stored.some((piece) => covers(piece, one));
  const storedText = stored.map((piece) => piece.text).join('');
  const plan = (requests: Requests, copy?: string): Plan => ({
    requests,
    copy,
    wasChangedElsewhere: true,
  });

  // A document is not removed by a tab that has not seen its latest text.
  if (text === undefined || isStored(revision)) return plan([]);
  const base = bases.findLast((one) => isStored(one.revision)) ?? bases[0];
  if (base?.length !== undefined) {
    const added = text.slice(base.length);
    return plan([() => pieces.put({ ...pieceOf(edit, added), isMerged: true })]);
  }
  const requests = await replacement(pieces, edit);
  if (storedText === '' || storedText === text) return plan(requests);
  const copy = unusedName(name, await namesIn(pieces));
  return plan([...requests, () => pieces.put({ name: copy, text: storedText })], copy);
}

async function replacement(pieces: Pieces, edit: Edit): Promise<Requests> {
  const { name, text } = edit;
  const keys = await pieces.index('name').getAllKeys(name);
  const deletions = keys.map((key) => () => pieces.delete(key));
  return text === undefined ? deletions : [...deletions, () => pieces.put(pieceOf(edit, text))];
}

async function namesIn(pieces: Pieces): Promise<string[]> {
  const names: string[] = [];
  let cursor = await pieces.index('name').openKeyCursor(null, 'nextunique');
  for (; cursor; cursor = await cursor.continue()) names.push(String(cursor.key));
  return names;
}
