import { css, html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import type { Group } from '../../store/state.ts';
import { formatCode } from '../../store/sync/code.ts';
import { leaveGroup } from '../../store/sync/group.ts';
import { confirmAction } from '../kit/dialog.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import { formStyles } from '../setups/styles.ts';
import './enter-group.ts';
import { qrCode } from './qr-code.ts';
import './sync-status.ts';

/** This device's sync group, or the ways into one. */
export class SyncPanel extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      svg {
        display: block;
        width: 198px;
        margin: 0.75rem auto;
        border-radius: 8px;
      }
      code {
        display: block;
        font-size: 1.15rem;
        text-align: center;
        user-select: all;
      }
    `,
  ];

  @state() private showsCode = false;

  override render(): TemplateResult {
    const { group } = this.setups.store.state;
    if (!group)
      return html`<kc-enter-group .onStart=${() => (this.showsCode = true)}></kc-enter-group>`;
    return html`<kc-sync-status .relay=${group.relay}></kc-sync-status>
      <h3>Add a device</h3>
      ${this.renderCode(group)}
      <h3>Leave</h3>
      <button @click=${this.leave}>Leave the group…</button>`;
  }

  private renderCode({ code, relay }: Group): TemplateResult {
    const shown = formatCode(code);
    return html`<p class="help">
        Pair it with ${new URL(relay).host}, open Sync there, and scan or type this group's code.
        The code unlocks your setups, so treat it as a password.
      </p>
      ${
        this.showsCode
          ? html`${qrCode(shown, 'The sync code as a QR code')}
              <p><code>${shown}</code></p>`
          : ''
      }
      <button @click=${() => (this.showsCode = !this.showsCode)}>
        ${this.showsCode ? 'Hide' : 'Show'} the code
      </button>`;
  }

  private async leave(): Promise<void> {
    const isConfirmed = await confirmAction({
      title: 'Leave this sync group?',
      message: 'Your setups stay here and on the other devices. To join again you need the code.',
      action: 'Leave',
      destructive: true,
    });
    if (!isConfirmed) return;
    this.showsCode = false;
    await leaveGroup(this.setups.store);
  }
}

customElements.define('kc-sync-panel', SyncPanel);

declare global {
  interface HTMLElementTagNameMap {
    'kc-sync-panel': SyncPanel;
  }
}
