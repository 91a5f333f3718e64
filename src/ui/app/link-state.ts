import { html, type TemplateResult } from 'lit';
import { describeLink } from '../../links/choice.ts';
import type { Session } from '../../session/session.ts';

const STATES = {
  connecting: 'connecting',
  online: 'on line',
  resuming: 'resuming',
  closed: 'closed',
};

/** The lamp and the words on the case that tell how the link stands. */
export function linkLamp(
  { connection, choice, settings }: Session,
  open: () => unknown,
): TemplateResult {
  const { status } = connection;
  const why = status?.state !== 'closed' && status?.detail ? `: ${status.detail}` : '';
  const isOffLine = status?.state === 'online' && settings.inUse.online === false;
  return html`<button
    slot="indicator"
    class="link ${isOffLine ? 'off-line' : (status?.state ?? '')}"
    @click=${open}
  >
    <span aria-live="polite"
      >${describeLink(choice)}${status ? ` · ${isOffLine ? 'terminal off line' : STATES[status.state]}${why}` : ''}</span
    >
  </button>`;
}

/** Why the link is closed, if it is, and the ways on from there. */
export function closedBanner(
  session: Session,
  refocus: () => void,
  openConnect: () => unknown,
): TemplateResult | '' {
  const { connection, fallbackFrom } = session;
  const redial = (): void => {
    void session.dial();
    refocus();
  };
  if (fallbackFrom) {
    return html`<div slot="below" class="banner row">
      <span>Working in local mode, without ${describeLink(fallbackFrom.choice)}.</span>
      <button @click=${redial}>Connect again</button>
    </div>`;
  }
  if (connection.status?.state !== 'closed') return '';
  if (session.isLocked)
    return html`<div slot="below" class="banner row">The line is down. Connecting again…</div>`;
  const fallBack = (): void => {
    void session.fallBackToLocal();
    refocus();
  };
  return html`<div slot="below" class="banner row">
    <span role="alert">${connection.status.detail}</span>
    ${connection.status.reason === 'unpaired' ? html`<button class="primary" @click=${openConnect}>Pair</button>` : html`<button @click=${redial}>Connect again</button>`}
    <button @click=${fallBack}>Work in local mode</button>
  </div>`;
}
