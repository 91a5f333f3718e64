// What becomes of a device's setups, and of a group's, when the device joins the group.
import { loadKnownModels } from '../describe.ts';
import { isPartKey, macroKeyOf } from '../macro-parts.ts';
import { hasEffect, planSetup, type PlannedSetup } from '../plan.ts';
import { edit, fieldsBySetup, overwrite, splitKey } from '../state.ts';
import type { Registers, State } from '../state.ts';
import { filterRegisters, isStamped } from './stamps.ts';

/** Only the setups that would change. */
export interface JoinPlan {
  onDevice: PlannedSetup[];
  inGroup: PlannedSetup[];
}

/**
 * Where both have a value, the group's stays. The device's deletes are forgotten. The group's
 * deletes apply, except to what the user made on this device without having seen the group's.
 */
export function mergeOnJoin(state: State, theirs: Registers, at: number): void {
  const ours = state.registers;
  const values = filterRegisters(ours, ({ value }, key) => value !== null && !isPartKey(key));
  const overDeletes = filterRegisters(values, (_, key) => {
    return theirs[key]?.value === null && outlivesDelete(key, values, theirs);
  });
  const tombstones = tombstonesForDeletedSetups(values, theirs, at);

  // A macro's parts stay only if the whole does.
  const staysHere = (key: string): boolean => key in values && !theirs[key] && !tombstones[key];
  state.registers = filterRegisters(ours, (_, key) =>
    isPartKey(key) ? staysHere(macroKeyOf(key)) : key in values && !overDeletes[key],
  );
  overwrite(state, { ...theirs, ...tombstones }, 'sync', at);
  for (const [key, { value, editedAt = at }] of Object.entries(overDeletes)) {
    edit(state, { [key]: value }, editedAt);
  }
}

function outlivesDelete(key: string, values: Registers, theirs: Registers): boolean {
  const register = values[key];
  if (isDeletedByGroup(splitKey(key)[0], values, theirs)) return false;
  return !isStamped(register) && !register.imported;
}

/**
 * A model's default setup has the same id on every device, so one that was made here is not the one
 * that the group deleted. Any other setup with the group's id came from the group, by sync or a file.
 */
function isDeletedByGroup(id: string, values: Registers, theirs: Registers): boolean {
  const model = values[`${id}/model`];
  if (!model || theirs[`${id}/model`]?.value !== null) return false;
  if (model.value !== id || isStamped(model)) return true;
  return Object.entries(values).some(([key, it]) => it.imported && key.startsWith(`${id}/`));
}

/** For those fields of the group's deleted setups that the group never had. */
function tombstonesForDeletedSetups(values: Registers, theirs: Registers, at: number): Registers {
  const leftOver = Object.entries(values).filter(
    ([key]) => !theirs[key] && isDeletedByGroup(splitKey(key)[0], values, theirs),
  );
  return Object.fromEntries(
    leftOver.map(([key, { stamp }]) => [key, { value: null, stamp, editedAt: at }]),
  );
}

export async function planJoin(ours: Registers, theirs: Registers): Promise<JoinPlan> {
  const joined: State = { registers: { ...ours }, history: [] };
  mergeOnJoin(joined, theirs, 0);
  const [here, there, after] = [ours, theirs, joined.registers].map((registers) =>
    fieldsBySetup({ registers }),
  );
  const models = await loadKnownModels(
    [...here.values(), ...after.values()].map(({ model }) => model),
  );
  const changesTo = (side: typeof here): PlannedSetup[] =>
    Array.from(after, ([id, fields]) => {
      const before = side.get(id) ?? {};
      return planSetup(id, models.get(String(fields.model ?? before.model)), before, fields);
    })
      .filter(hasEffect)
      .sort((one, other) => one.name.localeCompare(other.name) || one.id.localeCompare(other.id));
  return { onDevice: changesTo(here), inGroup: changesTo(there) };
}

/** False if the device only receives setups, as a new one does: then nothing can be lost. */
export const needsApproval = ({ onDevice, inGroup }: JoinPlan): boolean =>
  inGroup.length > 0 || onDevice.some(({ action }) => action !== 'add');
