import * as v from 'valibot';
import { ADAPTER_STATE } from './adapter/state.ts';
import {
  check,
  integer,
  MODEM_SIGNALS,
  STROKE,
  TIME,
  uint8Array,
  withRules,
  type Schema,
} from './checks.ts';
import type { ClockState } from './clock.ts';
import type { HeldKeysState } from './held-keys.ts';
import { InputError, quote } from './input-error.ts';
import { isObject } from './is-object.ts';
import { lengthOf, type InputQueue } from './line/input-queue.ts';
import type { LineState } from './line/line.ts';
import { LINE_ERRORS, OUTPUT_HOLDS } from './line/types.ts';
import type { Model } from './model.ts';
import type { Values } from './settings.ts';
import { FORMAT_MIGRATIONS } from './snapshot-migrations.ts';

/** Goes up whenever a part that all models share changes shape: the clock, line, keys or a row. */
export const SNAPSHOT_VERSION = 2;

/** The whole state of a station, as plain data. */
export interface Snapshot {
  version: number;
  model: string;
  /** The version of `terminal`, which each model counts for itself. */
  stateVersion: number;
  stored: Values;
  clock: ClockState;
  line: LineState;
  keys: HeldKeysState;
  /** The emulator's state. */
  terminal: unknown;
}

/**
 * Returns a model's state in its next version. The first parameter is declared with the old shape.
 * Both arguments are copies that it may change, as `renameTimer` does the snapshot. The
 * state has not been checked: if the step throws, the snapshot counts as damaged.
 */
export type Migration = (state: never, snapshot: Snapshot) => unknown;

/** Renames one of a model's timers. Their order stays, since it decides between two that are due. */
export function renameTimer({ clock }: Snapshot, from: string, to: string): void {
  clock.timers = new Map(
    [...clock.timers].map(([key, timer]) => [key === `model:${from}` ? `model:${to}` : key, timer]),
  );
}

const INPUT_QUEUE: Schema<InputQueue> = withRules(
  v.object({
    items: v.array(v.union([uint8Array(), v.picklist(LINE_ERRORS)])),
    length: integer(),
  }),
  {
    'it holds an empty item': ({ items }) => items.every((item) => lengthOf(item) > 0),
    'its length is not that of its items': ({ items, length }) =>
      items.reduce((sum, item) => sum + lengthOf(item), 0) === length,
  },
);

const LINE: Schema<LineState> = v.object({
  receiver: v.object({
    arriving: INPUT_QUEUE,
    held: INPUT_QUEUE,
    marksPassed: integer(0, 8),
    adapter: v.optional(ADAPTER_STATE),
  }),
  transmitter: v.object({
    waiting: v.string(),
    holds: v.set(v.picklist(OUTPUT_HOLDS)),
    drainOwed: v.boolean(),
  }),
  modem: MODEM_SIGNALS,
  hasModemLines: v.boolean(),
  signals: v.object({ dtr: v.boolean(), rts: v.boolean() }),
});

const VERSIONS = v.object({
  version: v.optional(integer(1)),
  model: v.string(),
  stateVersion: integer(1),
});

const SNAPSHOT: Schema<Snapshot> = v.object({
  ...VERSIONS.entries,
  version: integer(1),
  stored: v.custom<Values>(isObject, 'it is not a set of settings'),
  clock: v.object({
    now: TIME,
    timers: v.map(v.string(), v.object({ due: TIME, isWork: v.boolean() })),
  }),
  line: LINE,
  keys: v.object({ acted: v.array(STROKE), waiting: v.array(STROKE) }),
  terminal: v.unknown(),
});

function checkTimers(model: Model, { clock, terminal }: Snapshot): void {
  const running = [...clock.timers.keys()].flatMap((key) => /^model:(.*)/s.exec(key)?.[1] ?? []);
  const unknown = running.find((name) => !model.timerNames.includes(name));
  if (unknown !== undefined) throw new InputError(`the model has no timer ${quote(unknown)}`);
  for (const [name, isNeeded] of Object.entries(model.timersNeeded?.(terminal) ?? {})) {
    if (isNeeded && !running.includes(name)) throw new InputError(`the timer ${name} is missing`);
  }
}

/** Runs a part of the reading, and reports whatever it throws as damage. */
function asDamage<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`the snapshot is damaged (${reason})`, { cause });
  }
}

/**
 * Brings a stored snapshot up to date and checks all of it. `data` itself stays as it is. Throws an
 * `InputError` that names the cause if a station could not carry on from it.
 */
export function readSnapshot(model: Model, data: unknown): Snapshot {
  const versions = asDamage(() => {
    check(VERSIONS, data, 'snapshot');
    return data;
  });
  // The first release wrote no version.
  const { version = 1, stateVersion } = versions;
  if (versions.model !== model.id) {
    throw new InputError(`the snapshot is of the model ${quote(versions.model)}, not ${model.id}`);
  }
  if (version > SNAPSHOT_VERSION || stateVersion > model.stateVersion) {
    throw new InputError('the snapshot was saved by a newer version of Keyclick');
  }
  if (stateVersion < model.stateVersion && !model.migrations?.[stateVersion]) {
    throw new InputError(`the snapshot's state version, ${stateVersion}, was never released`);
  }
  return asDamage(() => {
    const snapshot = { ...structuredClone(data as Snapshot), version };
    while (snapshot.version < SNAPSHOT_VERSION) FORMAT_MIGRATIONS[snapshot.version++](snapshot);
    check(SNAPSHOT, snapshot, 'snapshot');
    while (snapshot.stateVersion < model.stateVersion) {
      const migrate = model.migrations?.[snapshot.stateVersion++];
      snapshot.terminal = migrate?.(snapshot.terminal as never, snapshot);
    }
    model.checkState(snapshot.terminal);
    checkTimers(model, snapshot);
    return snapshot;
  });
}
