import type { CloseReason, Link } from '../core/link.ts';

/** Stands in for a link that cannot be made, and says why. */
export function closedLink(detail: string, reason: CloseReason = 'failed'): Link {
  return {
    wire: 'network',
    open: (events) => events.status({ state: 'closed', reason, detail }),
    write() {},
    close() {},
  };
}
