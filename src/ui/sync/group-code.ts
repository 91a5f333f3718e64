import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { withSyncCode } from '../../links/pairing-link.ts';
import { findRelay, inviteDevice } from '../../links/relays.ts';
import type { Group } from '../../store/state.ts';
import { formatCode } from '../../store/sync/code.ts';
import { formStyles } from '../setups/styles.ts';
import { qrCode } from './qr-code.ts';

/** A group's code, and a QR code that pairs a new device as well, if the relay allows that. */
export class GroupCode extends LitElement {
  static override styles = [
    formStyles,
    css`
      .square {
        width: 240px;
        height: 240px;
        margin: 0.75rem auto;
      }
      svg {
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

  @property({ attribute: false }) group!: Group;

  /** Undefined until the relay has answered. */
  @state() private invitation: { link: string; seconds: number } | 'none' | undefined;

  override firstUpdated(): void {
    void this.invite();
  }

  override render(): TemplateResult {
    const { invitation, group } = this;
    const shown = formatCode(group.code);
    const text = typeof invitation === 'object' ? withSyncCode(invitation.link, group.code) : shown;
    return html`<div class="square">
        ${invitation ? qrCode(text, 'The sync code as a QR code') : ''}
      </div>
      <p><code>${shown}</code></p>
      <p class="help">${this.describe()}</p>`;
  }

  private describe(): string {
    const { invitation } = this;
    if (!invitation) return 'Asking the relay for a pairing link…';
    if (invitation === 'none')
      return `The relay gave no pairing link, so pair the other device with ${new URL(this.group.relay).host} first.`;
    return `A scan also pairs one new device, within ${Math.ceil(invitation.seconds / 60)} min. For a further one, hide the code and show it again.`;
  }

  /** The code alone still serves if the relay is away, is older, or refuses. */
  private async invite(): Promise<void> {
    const invitation = findRelay(this.group.relay).then((relay) => relay && inviteDevice(relay));
    this.invitation = (await invitation.catch(() => undefined)) ?? 'none';
  }
}

customElements.define('kc-group-code', GroupCode);

declare global {
  interface HTMLElementTagNameMap {
    'kc-group-code': GroupCode;
  }
}
