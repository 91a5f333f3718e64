import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { MODELS, type ModelEntry } from '../../registry.ts';
import type { SessionManager } from '../../session/session-manager.ts';
import { request } from '../kit/events.ts';
import '../setups/setup-list.ts';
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
      li button {
        display: grid;
        gap: 8px;
        width: 100%;
        height: 100%;
        padding: 12px;
        border-color: transparent;
        border-radius: 14px;
        background: var(--sheet);
      }
      li button:hover {
        border-color: var(--edge);
      }
      img {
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

  override render(): TemplateResult {
    return html`<div class="page">
      <kc-setup-list>
        <header>
          <h1>Keyclick</h1>
          <p>Choose a terminal.</p>
        </header>
      </kc-setup-list>
      <ul>
        ${MODELS.map((entry) => this.renderModel(entry))}
      </ul>
      <kc-install-hint></kc-install-hint>
    </div>`;
  }

  private renderModel({ id, name }: ModelEntry): TemplateResult {
    const isOpen = this.manager.sessions.some(({ setup }) => setup.id === id);
    return html`<li>
      <button data-model=${id} @click=${() => request(this, 'open-model', id)}>
        <img src="pictures/${id}.webp" alt="" />
        <span class="name">${name}${isOpen ? html` <span class="open">open</span>` : ''}</span>
      </button>
    </li>`;
  }
}

customElements.define('kc-picker', PickerElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-picker': PickerElement;
  }
}
