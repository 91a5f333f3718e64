import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { startSync } from '../../session/sync.ts';
import type { SyncClient } from '../../store/sync/client.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import './pair-form.ts';

const WORDS = {
  off: 'Not syncing',
  synced: 'Synced',
  waiting: 'Sync waiting',
  failed: 'Sync failed',
  unpaired: 'Sync failed',
  damaged: 'Sync failed',
};

/** Synced, waiting or failed, and unless it is `brief`, why and what to do. */
export class SyncStatusElement extends LitElement {
  static override styles = [
    controls,
    css`
      b::before {
        content: '';
        display: inline-block;
        width: 0.6em;
        height: 0.6em;
        margin-right: 0.45em;
        border-radius: 50%;
        background: var(--problem);
      }
      .synced::before {
        background: var(--good);
      }
      .waiting::before {
        background: var(--accent);
      }
    `,
  ];

  @property({ type: Boolean }) brief = false;
  /** The group's relay, to pair with again if it has forgotten this device. */
  @property({ attribute: false }) relay: string | undefined;
  @state() private client: SyncClient | undefined;

  constructor() {
    super();
    void startSync().then((client) => (this.client = client));
    watch(
      this,
      () => this.client,
      (client, update) => client.subscribe(update),
    );
  }

  override render(): TemplateResult | '' {
    const { client } = this;
    if (!client) return '';
    const { state, detail: why } = client.status;
    const word = html`<b class=${state}>${WORDS[state]}</b>`;
    if (this.brief) return word;
    return html`<div role="status">
        ${word}
        <p class="help">${why}</p>
      </div>
      ${state === 'unpaired' ? html`<kc-sync-pairing .relay=${this.relay} @paired=${() => client.wake()}></kc-sync-pairing>` : ''}
      <button ?hidden=${state !== 'failed'} @click=${() => client.wake()}>Try again</button>
      <button ?hidden=${state !== 'damaged'} @click=${() => client.replaceDamagedCopy()}>
        Replace the relay's copy
      </button>`;
  }
}

customElements.define('kc-sync-status', SyncStatusElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-sync-status': SyncStatusElement;
  }
}
