import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { describeLink, isLinkChoice, type LinkChoice } from '../../links/choice.ts';
import { MODELS, type ModelEntry } from '../../registry.ts';
import type { SessionManager } from '../../session/session-manager.ts';
import { request } from '../kit/events.ts';
import '../setups/setup-list.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import './install-hint.ts';

/** The first screen: a picture of each model, and the user's setups. */
export class PickerElement extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
        overflow: auto;
      }
      .page {
        max-width: 1140px;
        margin: auto;
        padding: clamp(16px, 3.5vw, 40px);
      }
      h1 {
        margin: 0;
        font-size: 2rem;
        letter-spacing: -0.01em;
      }
      header p {
        margin: 0.1rem 0 1.4rem;
        color: var(--quiet);
        font-size: 1.05rem;
      }
      ul {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 16px;
        margin: 0 0 2rem;
        padding: 0;
        list-style: none;
      }
      li {
        width: calc((100% - 32px) / 3);
      }
      @media (max-width: 900px) {
        li {
          width: calc((100% - 16px) / 2);
        }
      }
      li {
        display: grid;
        grid-template-rows: auto 1fr auto;
        border-radius: 14px;
        background: var(--sheet);
      }
      [data-model] {
        display: grid;
        align-content: start;
        gap: 2px;
        min-width: 0;
        padding: 12px 12px 2px;
        border-color: transparent;
        border-radius: 14px;
        background: none;
      }
      [data-model]:hover {
        border-color: var(--edge);
      }
      li p {
        margin: 0 12px 8px;
        text-align: center;
      }
      .leads {
        display: block;
        color: var(--accent);
        font-size: 0.85rem;
        overflow-wrap: anywhere;
      }
      li .row {
        padding: 0 12px 12px;
      }
      li .row button {
        flex: 1 1 auto;
      }
      img {
        max-height: max(18vh, 110px);
        margin-bottom: 4px;
        width: 100%;
        height: auto;
        aspect-ratio: 720 / 500;
        object-fit: contain;
      }
      .name {
        font-size: 1.05rem;
        font-weight: 600;
      }
      .open {
        margin-left: 0.5em;
        color: var(--good);
        font-size: 0.8rem;
        font-weight: 400;
      }
    `,
  ];

  @property({ attribute: false }) manager!: SessionManager;
  /** Just after pairing, every model opens on this link. */
  @property({ attribute: false }) offered: LinkChoice | undefined;

  @state() private defaultLink: LinkChoice | undefined;

  constructor() {
    super();
    watch(
      this,
      () => window,
      (_, update) => {
        const ended = new AbortController();
        for (const name of ['online', 'offline'])
          addEventListener(name, update, { signal: ended.signal });
        return () => ended.abort();
      },
    );
  }

  override firstUpdated(): void {
    void this.manager.environment.defaultLink().then((link) => (this.defaultLink = link));
  }

  override render(): TemplateResult {
    return html`<div class="page">
      <kc-setup-list>
        <header>
          <h1>Keyclick</h1>
          <p>
            ${navigator.onLine ? 'Choose a terminal. Its tour needs no other machine; Connect leads to a real one.' : 'You are offline. The tours work all the same: their practice hosts are built in.'}
          </p>
        </header>
      </kc-setup-list>
      <ul>
        ${MODELS.map((entry) => this.renderModel(entry))}
      </ul>
      <kc-install-hint></kc-install-hint>
    </div>`;
  }

  private renderModel({ id, name, year, summary }: ModelEntry): TemplateResult {
    const open = this.manager.sessions.find(({ setup }) => setup.id === id);
    const own = this.manager.setups.get(id)?.link;
    const link = this.offered ?? open?.choice ?? (isLinkChoice(own) ? own : this.defaultLink);
    const needsNetwork =
      !navigator.onLine && (link?.kind === 'relay' || link?.kind === 'websocket');
    return html`<li>
      <button
        data-model=${id}
        aria-describedby="about-${id}"
        @click=${() => request(this, 'open-model', id)}
      >
        <img src="pictures/${id}.webp" alt="" />
        <span class="name" id=${id}
          >${name}${open ? html` <span class="open">open</span>` : ''}</span
        >
      </button>
      <p class="help" id="about-${id}">
        ${year}. ${summary}
        <span class="leads"
          >A tap opens:
          ${link && describeLink(link)}${needsNetwork ? ', once there is a network' : ''}</span
        >
      </p>
      <div class="row">
        <button aria-describedby=${id} @click=${() => request(this, 'take-tour', id)}>
          Take the tour
        </button>
        <button aria-describedby=${id} @click=${() => request(this, 'connect-model', id)}>
          Connect or pair…
        </button>
      </div>
    </li>`;
  }
}

customElements.define('kc-picker', PickerElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-picker': PickerElement;
  }
}
