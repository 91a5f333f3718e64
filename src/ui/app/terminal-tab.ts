import { html, type TemplateResult } from 'lit';
import { describeLink } from '../../links/choice.ts';
import { entryFor } from '../../registry.ts';
import type { SessionManager } from '../../session/session-manager.ts';
import type { Session } from '../../session/session.ts';

/** A short name that brings an open terminal to the front, with a dot for new output. */
export function terminalTab(
  manager: SessionManager,
  session: Session,
  show: () => void,
): TemplateResult {
  const isUnread = manager.unread.has(session);
  const name = `${session.name}, ${describeLink(session.choice)}`;
  return html`<button
    class="icon tab ${isUnread ? 'unread' : ''}"
    aria-current=${session === manager.active}
    title=${name}
    @click=${show}
  >
    <span aria-hidden="true">${entryFor(session.model.id).shortName}</span>
    <span class="unseen">${name}${isUnread ? ', new output' : ''}</span>
  </button>`;
}
