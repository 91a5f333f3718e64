import { html, type TemplateResult } from 'lit';
import { describeLink } from '../../links/choice.ts';
import { entryFor } from '../../registry.ts';
import type { SessionManager } from '../../session/session-manager.ts';
import type { Session } from '../../session/session.ts';

const MAX_SHOWN = 30;

/** A short name that brings an open terminal to the front, with a dot for new output. */
export function terminalTab(
  manager: SessionManager,
  session: Session,
  show: () => void,
): TemplateResult {
  const isUnread = manager.unread.has(session);
  const name = `${session.name}, ${describeLink(session.choice)}`;
  const { name: modelName, shortName } = entryFor(session.model.id);
  const alike = manager.sessions.filter((other) => other.name === session.name);
  const shown = session.name === modelName ? shortName : session.name.slice(0, MAX_SHOWN);
  return html`<button
    class="icon tab ${isUnread ? 'unread' : ''}"
    aria-current=${session === manager.active}
    title=${name}
    @click=${show}
  >
    <span aria-hidden="true"
      >${shown}${alike.length > 1 ? ` (${alike.indexOf(session) + 1})` : ''}</span
    >
    <span class="unseen">${name}${isUnread ? ', new output' : ''}</span>
  </button>`;
}
