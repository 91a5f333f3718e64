import { css, html, type TemplateResult } from 'lit';
import { MODELS } from '../../registry.ts';
import { icon } from '../icon.ts';
import { showDialog } from '../kit/dialog.ts';
import type { Panel } from '../panels.ts';
import { SYNC_PANEL } from '../sync/panels.ts';
import '../sync/sync-status.ts';
import { SETUPS_PANEL } from './panels.ts';
import { setupButton } from './setup-button.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';

/** The top of the first screen: its title, the panels that need no terminal, and the user's setups. */
export class SetupList extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      .top {
        flex-wrap: nowrap;
        align-items: start;
      }
      .top button {
        display: flex;
        align-items: center;
        flex: none;
        gap: 0.5rem;
        border-color: transparent;
        background: var(--sheet);
      }
      .top svg {
        color: var(--quiet);
      }
      @media (max-width: 480px) {
        .top svg.icon {
          display: none;
        }
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(230px, 45%), 1fr));
        gap: 10px;
        margin: 0 0 1.5rem;
        padding: 0;
        list-style: none;
      }
      .setup {
        width: 100%;
        height: 100%;
        padding: 0.6rem 0.9rem;
        border-radius: 12px;
      }
    `,
  ];

  override render(): TemplateResult {
    // A model's picture opens its own setup, until the user gives that a name.
    const setups = this.setups
      .list()
      .filter(({ id, name }) => !MODELS.some((it) => it.id === id && it.name === name));
    const isSyncing = this.setups.store.state.group !== undefined;
    return html`<div class="row top">
        <div class="grow"><slot></slot></div>
        ${this.renderOpener(SETUPS_PANEL)}
        ${this.renderOpener(SYNC_PANEL, isSyncing ? html`<kc-sync-status brief></kc-sync-status>` : undefined)}
      </div>
      <ul aria-label="Your setups" ?hidden=${setups.length === 0}>
        ${setups.map((setup) => html`<li>${setupButton(this, setup)}</li>`)}
      </ul>`;
  }

  private renderOpener(panel: Panel, instead?: TemplateResult): TemplateResult {
    return html`<button
      data-panel=${panel.id}
      aria-haspopup="dialog"
      @click=${() => this.open(panel)}
    >
      ${icon(panel.icon)}${instead ?? panel.label}
    </button>`;
  }

  private async open({ label, tag }: Panel): Promise<void> {
    const body = document.createElement(tag);
    await showDialog({ title: label, body, size: 'medium', owner: this });
  }
}

customElements.define('kc-setup-list', SetupList);

declare global {
  interface HTMLElementTagNameMap {
    'kc-setup-list': SetupList;
  }
}
