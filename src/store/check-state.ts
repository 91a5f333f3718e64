import * as v from 'valibot';
import { emptyState, type Group, type Register, type State } from './state.ts';

const Finite = v.pipe(v.number(), v.finite());
const Value = v.nonOptional(v.unknown());

/** Unlike valibot's own object schemas, this refuses an array. */
export const PlainObject = v.custom<Record<string, unknown>>(
  (input) => typeof input === 'object' && input !== null && !Array.isArray(input),
);

const StoredRegister = v.object({
  value: Value,
  stamp: v.tuple([Finite, Finite]),
  editedAt: v.optional(Finite),
});

/** The range of a `Date`, which the list of earlier versions makes of it. */
const Time = v.pipe(v.number(), v.minValue(-8.64e15), v.maxValue(8.64e15));

const StoredEntry = v.object({
  at: Time,
  cause: v.string(),
  setup: v.string(),
  deleted: v.boolean(),
  before: PlainObject,
});

const StoredGroup = v.object({ code: v.string(), relay: v.string() });

export const isRegister = (input: unknown): input is Register => v.is(StoredRegister, input);

/** All that is usable in the stored record. What this release does not know is kept as it is. */
export function checkState(record: unknown): { state: State; isDamaged: boolean } {
  if (!v.is(PlainObject, record)) return { state: emptyState(), isDamaged: record !== undefined };
  const { registers, history, group, ...rest } = record;
  const state: State = { ...emptyState(), ...rest };
  let isDamaged = !v.is(PlainObject, registers) || !Array.isArray(history);

  for (const [key, register] of Object.entries(v.is(PlainObject, registers) ? registers : {})) {
    if (isRegister(register)) {
      state.registers[key] = register;
      continue;
    }
    isDamaged = true;
    // A value that has lost only its stamp is kept, with one that any other value beats.
    if (v.is(v.object({ value: Value }), register)) {
      state.registers[key] = { value: register.value, stamp: [0, 0] };
    }
  }
  for (const entry of Array.isArray(history) ? history : []) {
    if (v.is(StoredEntry, entry as unknown)) state.history.push(entry);
    else isDamaged = true;
  }
  if (v.is(StoredGroup, group)) state.group = group as Group;
  else if (group !== undefined) isDamaged = true;
  return { state, isDamaged };
}
