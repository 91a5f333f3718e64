import type { Link } from '../../core/link.ts';
import { closedLink } from '../closed-link.ts';
import { cannotReach, findRelay, notPairedWith, refreshRelay } from '../relays.ts';
import { checkpointFor } from './checkpoint.ts';
import { RelayLink } from './relay-link.ts';

export async function linkToTarget(
  { target, relay: address }: { target: string; relay?: string },
  stored: unknown,
): Promise<Link> {
  const known = await findRelay(address).catch(() => undefined);
  if (!known) return closedLink(notPairedWith(address), 'unpaired');
  const checkpoint = checkpointFor(stored, known.address, target);
  // The owner may have changed the target's kind. If the relay is away, the link will say so.
  const relay = checkpoint ? known : await refreshRelay(known).catch(() => known);
  const info = relay.targets.find(({ name }) => name === target);
  return new RelayLink(
    {
      address: relay.address,
      token: relay.token,
      target,
      wire: checkpoint?.wire ?? info?.wire ?? 'network',
      isModern: info?.modern ?? (info?.kind === 'shell' || info?.kind === 'ssh'),
      takes: (stored as { takes?: string } | undefined)?.takes,
      unreachable: cannotReach(relay.address),
    },
    checkpoint,
  );
}
