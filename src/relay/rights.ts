import * as v from 'valibot';
import type { TargetInfo } from '../protocol/relay-messages.ts';

/** With neither entry a device may do everything, as every device of the first release may. */
export const RIGHTS = {
  /** The names of the only targets that it may reach. */
  only: v.optional(v.array(v.string())),
  /** It may only watch shared consoles. */
  watch: v.optional(v.boolean()),
};

export interface Rights {
  only?: string[];
  watch?: boolean;
}

export const rightsOf = ({ only, watch }: Rights): Rights => ({
  only: only?.length ? only : undefined,
  watch: watch || undefined,
});

/** Such a device cannot add targets, take over connections or use sync. */
export const isRestricted = ({ only, watch }: Rights): boolean =>
  only !== undefined || watch === true;

export const mayReach = ({ only, watch }: Rights, { name, shared }: TargetInfo): boolean =>
  (only?.includes(name) ?? true) && (!watch || shared === true);

export function describeRights(rights: Rights): string {
  if (!isRestricted(rights)) return 'all';
  return [rights.watch && 'watch', rights.only && `only ${rights.only.join(',')}`]
    .filter(Boolean)
    .join(' ');
}
