import { InputError } from '../../core/input-error.ts';
import { isSame } from '../state.ts';
import type { Store } from '../store.ts';
import { newCode, readCode } from './code.ts';
import { mergeOnJoin, needsApproval, planJoin, type JoinPlan } from './join.ts';
import { hasUnstamped, incoming, mergeFromRelay, outgoing } from './merge.ts';
import { RelayCopy, type Transport } from './relay-copy.ts';

/** Makes a group on the relay, with this device as its first member. */
export async function startGroup(store: Store, transport: Transport, relay: string): Promise<void> {
  const group = { code: newCode(), relay };
  await new RelayCopy(group, transport, store.now).write({});
  await store.update((state) => {
    mergeOnJoin(state, {}, store.now());
    state.group = group;
  });
}

/** Asks the user. `isRevised` says that they approved a plan which has since gone out of date. */
export type ApproveJoin = (plan: JoinPlan, isRevised: boolean) => boolean | Promise<boolean>;

/**
 * Gives false if the user declines. Nothing changes unless the code is right, its group can be read,
 * and the changes are the ones that were approved.
 */
export async function joinGroup(
  store: Store,
  transport: Transport,
  relay: string,
  typedCode: string,
  approve: ApproveJoin = () => true,
): Promise<boolean> {
  const copy = new RelayCopy({ code: readCode(typedCode), relay }, transport, store.now);
  let approved: unknown;
  for (;;) {
    const clocks = await copy.read();
    if (!copy.etag) {
      throw new InputError(
        'This relay has no group with that code. Check that the other device is open and synced through it.',
      );
    }
    await store.settle();
    // A merge with nothing brings the group's macros up to date with their parts.
    const theirs = incoming({}, copy.registers, clocks);
    const plan = await planJoin(store.state.registers, theirs);
    if (!needsApproval(plan) || isSame(summaryOf(plan), approved)) {
      await store.update((state) => {
        mergeOnJoin(state, theirs, clocks.device);
        state.group = copy.group;
      });
      return true;
    }
    if (!(await approve(plan, approved !== undefined))) return false;
    approved = summaryOf(plan);
  }
}

const summaryOf = ({ onDevice, inGroup }: JoinPlan): unknown =>
  [onDevice, inGroup].map((side) => side.map(({ id, action, changes }) => [id, action, changes]));

/** The setups stay, here and on the other devices. */
export const leaveGroup = (store: Store): Promise<void> =>
  store.update((state) => delete state.group);

const isEmpty = (record: object): boolean => Object.keys(record).length === 0;

export const hasUnsent = ({ state }: Store, copy: RelayCopy): boolean =>
  hasUnstamped(state) || !isEmpty(outgoing(state.registers, copy.registers));

/** One round of sync: reads the relay's copy, merges it, and writes back whatever it lacks. */
export async function exchange(
  store: Store,
  copy: RelayCopy,
  waitUntil?: AbortSignal,
): Promise<void> {
  const clocks = await copy.read(waitUntil);
  const theirs = copy.registers;
  const { code } = copy.group;
  // Stamps are stored before they are sent, so that an edit is never sent under two of them.
  if (hasUnstamped(store.state) || !isEmpty(incoming(store.state.registers, theirs, clocks))) {
    await store.update((state) => {
      if (state.group?.code === code) mergeFromRelay(state, theirs, clocks);
    });
  }
  if (store.state.group?.code !== code) return;
  const unsent = outgoing(store.state.registers, theirs);
  if (!copy.etag || !isEmpty(unsent)) await copy.write({ ...theirs, ...unsent });
}
