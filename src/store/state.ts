import { editParts, isMacroKey, isPartKey } from './macro-parts.ts';

/** A hybrid logical clock's reading: the relay's time, and a count that orders edits within it. */
export type Stamp = readonly [time: number, count: number];

/** One last-writer-wins value. A `null` value is a tombstone. */
export interface Register {
  readonly value: unknown;
  readonly stamp: Stamp;
  /**
   * This device's clock at an edit that sync has not yet stamped with the relay's time. Until then
   * the value stays on the device, and `stamp` is that of the value it overwrote.
   */
  readonly editedAt?: number;
  /** The edit came from a file, and may be older than `editedAt`. Stamping removes this. */
  readonly imported?: true;
}

/** By `<setup id>/<field>`. */
export type Registers = Record<string, Register>;

/** The values of one setup, by field: `name`, `setting/speed`. */
export type Fields = Record<string, unknown>;

export type Cause = 'edit' | 'import' | 'sync';

/** An earlier version: what one change overwrote in one setup. */
export interface HistoryEntry {
  at: number;
  cause: Cause;
  setup: string;
  /** If set, the change deleted the setup, and `before` is all that it held. */
  deleted: boolean;
  before: Fields;
}

export interface Group {
  code: string;
  /** The relay's address. */
  relay: string;
}

export interface State {
  registers: Registers;
  /** The earlier versions, newest first. */
  history: HistoryEntry[];
  group?: Group;
}

/** Changes a state in place. It runs twice: at once in memory, and then on what is stored. */
export type Change = (state: State) => void;

/** Counted for each cause and for deletes apart, so that a host that loads keys evicts no others. */
const MAX_EARLIER_VERSIONS = 30;

export const emptyState = (): State => ({ registers: {}, history: [] });

export const isSame = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

/** Positive if `one` is the later stamp, and negative if it is the earlier. */
export const compareStamps = (one: Stamp, other: Stamp): number =>
  one[0] - other[0] || one[1] - other[1];

export function splitKey(key: string): [head: string, rest: string] {
  const slash = key.indexOf('/');
  return slash < 0 ? [key, ''] : [key.slice(0, slash), key.slice(slash + 1)];
}

/** The same values, with `prefix/` before each name. */
export function addPrefix<T>(
  prefix: string,
  values: Readonly<Record<string, T>>,
): Record<string, T> {
  return Object.fromEntries(Object.entries(values).map(([k, value]) => [`${prefix}/${k}`, value]));
}

/** The values whose names start with `prefix/`, without it. */
export function stripPrefix<T>(
  prefix: string,
  values: Readonly<Record<string, T>>,
): Record<string, T> {
  const inside = Object.entries(values).filter(([key]) => key.startsWith(`${prefix}/`));
  return Object.fromEntries(inside.map(([key, value]) => [splitKey(key)[1], value]));
}

/** The fields of every setup, in one pass. */
export function fieldsBySetup({ registers }: Pick<State, 'registers'>): Map<string, Fields> {
  const entries = new Map<string, [string, unknown][]>();
  for (const [key, { value }] of Object.entries(registers)) {
    if (isPartKey(key)) continue;
    const [id, field] = splitKey(key);
    if (!entries.has(id)) entries.set(id, []);
    if (value !== null) entries.get(id)?.push([field, value]);
  }
  return new Map(Array.from(entries, ([id, fields]) => [id, Object.fromEntries(fields)]));
}

export const fieldsOf = (state: State, id: string): Fields => fieldsBySetup(state).get(id) ?? {};

/** Puts registers in place, and keeps what they overwrite as earlier versions. */
export function overwrite(state: State, registers: Registers, cause: Cause, at: number): void {
  const entries = new Map<string, HistoryEntry>();
  for (const [key, { value }] of Object.entries(registers)) {
    const old = state.registers[key]?.value ?? null;
    if (old === null || isSame(old, value) || isPartKey(key)) continue;
    const [setup, field] = splitKey(key);
    const entry = entries.get(setup) ?? { at, cause, setup, deleted: false, before: {} };
    if (entry.deleted) continue;
    entry.deleted = field === 'model' && value === null;
    entry.before = entry.deleted ? fieldsOf(state, setup) : { ...entry.before, [field]: old };
    entries.set(setup, entry);
  }
  Object.assign(state.registers, registers);
  state.history = withinLimit([...entries.values(), ...state.history]);
}

/** An import or a sync counts once however many setups it changed, so all of it can be undone. */
function withinLimit(entries: readonly HistoryEntry[]): HistoryEntry[] {
  const changesByKind = new Map<string, Set<unknown>>();
  return entries.filter((entry) => {
    const kind = entry.deleted ? 'delete' : entry.cause;
    const changes = changesByKind.get(kind) ?? new Set();
    changesByKind.set(kind, changes.add(entry.cause === 'edit' ? entry : entry.at));
    return changes.size <= MAX_EARLIER_VERSIONS;
  });
}

/** Makes this device's own edits, by key. A value that is already there is no edit. */
export function edit(state: State, values: Fields, at: number, cause: Cause = 'edit'): void {
  const edited: Registers = {};
  const origin = cause === 'import' && { imported: true as const };
  for (const [key, value] of Object.entries(values)) {
    const old: Register | undefined = state.registers[key];
    if (isSame(old?.value, value)) continue;
    edited[key] = { value: value ?? null, stamp: old?.stamp ?? [0, 0], editedAt: at, ...origin };
    if (isMacroKey(key)) Object.assign(edited, editParts(state.registers, key, value, at));
  }
  overwrite(state, edited, cause, at);
}
