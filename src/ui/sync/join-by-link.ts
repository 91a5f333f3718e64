import { InputError } from '../../core/input-error.ts';
import { findRelay, homeAddress } from '../../links/relays.ts';
import { relayTransport } from '../../session/sync.ts';
import type { Store } from '../../store/store.ts';
import { readCode } from '../../store/sync/code.ts';
import { joinGroup } from '../../store/sync/group.ts';
import { confirmAction } from '../kit/dialog.ts';
import { confirmJoin } from './confirm-join.ts';

/** For the sync code in the page's address. It always asks, since anyone may have sent the link. */
export async function joinByLink(store: Store, code: string): Promise<boolean> {
  const { group } = store.state;
  // If pairing failed, the user has been told why.
  if (group?.code === readCode(code) || !(await findRelay(homeAddress()))) return false;
  if (group)
    throw new InputError('This device is in another sync group. Leave it under Sync first.');
  const isWanted = await confirmAction({
    title: 'Sync with the device that showed this link?',
    message: 'Both will have each other’s setups and keys, with any passwords in them.',
    action: 'Join',
  });
  return isWanted && joinGroup(store, relayTransport, homeAddress(), code, confirmJoin);
}
