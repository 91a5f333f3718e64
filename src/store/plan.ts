import type { Model } from '../core/model.ts';
import { isRecognized } from './file/fields.ts';
import { isText, readSetup } from './setup.ts';
import { isSame, type Fields } from './state.ts';

export interface PlannedChange {
  field: string;
  before: unknown;
  /** `null` clears the field. */
  after: unknown;
  /** Kept for a newer release, and without effect in this one. */
  unrecognized: boolean;
}

/** What an import or a join would do to one setup. */
export interface PlannedSetup {
  id: string;
  name: string;
  model: Model | undefined;
  action: 'add' | 'change' | 'delete' | 'none';
  /** The setup's fields when the plan was made, and once it is carried out. */
  before: Fields;
  after: Fields;
  /** To show. It leaves out what `action` and `name` already say. */
  changes: PlannedChange[];
}

export const hasEffect = ({ action }: PlannedSetup): boolean => action !== 'none';

/** The values that turn `before` into `after`. `null` clears a field. */
export function differences(before: Fields, after: Fields): Fields {
  const [old, wanted] = [before, after].map((fields) => new Map(Object.entries(fields)));
  const fields = [...new Set([...old.keys(), ...wanted.keys()])];
  return Object.fromEntries(
    fields
      .filter((field) => !isSame(old.get(field), wanted.get(field)))
      .map((field) => [field, wanted.get(field) ?? null]),
  );
}

export function planSetup(
  id: string,
  model: Model | undefined,
  before: Fields,
  after: Fields,
): PlannedSetup {
  const [existed, exists] = [isText(before.model), isText(after.model)];
  const { name } = readSetup(id, existed ? before : after);
  const plan = { id, name, model, before, after };
  if (!exists) return { ...plan, action: existed ? 'delete' : 'none', changes: [] };

  const old = new Map(Object.entries(existed ? before : {}));
  const changes = Object.entries(differences(existed ? before : {}, after))
    .filter(([field]) => existed || !['model', 'name', 'defaultName'].includes(field))
    .map(([field, value]) => ({
      field,
      before: field === 'name' ? name : old.get(field),
      after: value,
      unrecognized: value !== null && !(model && isRecognized(model, field, value)),
    }));
  if (!existed) return { ...plan, action: 'add', changes };
  return { ...plan, action: changes.length > 0 ? 'change' : 'none', changes };
}
