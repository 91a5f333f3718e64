import type { Link } from '../core/link.ts';
import { BareSocketLink } from './bare-socket-link.ts';
import type { LinkChoice } from './choice.ts';
import { linkToTarget } from './relay/link-to-target.ts';
import { linkToPort } from './serial/link-to-port.ts';

export type OutsideChoice = Exclude<LinkChoice, { kind: 'local' | 'practice' }>;

/** A link to something outside the page. One that cannot connect says why in its `closed` status. */
export async function createLink(choice: OutsideChoice, checkpoint?: unknown): Promise<Link> {
  switch (choice.kind) {
    case 'relay':
      return linkToTarget(choice, checkpoint);
    case 'serial':
      return linkToPort(choice);
    case 'websocket':
      return new BareSocketLink(choice.url);
  }
}
