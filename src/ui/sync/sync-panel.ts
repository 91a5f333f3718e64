import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import type { Group } from '../../store/state.ts';
import { leaveGroup } from '../../store/sync/group.ts';
import { confirmAction } from '../kit/dialog.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import './enter-group.ts';
import './group-code.ts';
import './sync-status.ts';

/** This device's sync group, or the ways into one. */
export class SyncPanel extends SetupsElement {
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

  private renderCode(group: Group): TemplateResult {
    return html`<p class="help">
        Scan this group's code with the other device's camera, or type it under Sync there. It opens
        your setups and the relay, so treat it as a password.
      </p>
      ${this.showsCode ? html`<kc-group-code .group=${group}></kc-group-code>` : ''}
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
