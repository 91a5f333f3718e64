import { css, html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { keyed } from 'lit/directives/keyed.js';
import { readPairingLink } from '../../links/pairing-link.ts';
import * as relays from '../../links/relays.ts';
import { typedAddress } from '../../links/typed-address.ts';
import type { TargetInfo } from '../../protocol/relay-messages.ts';
import { confirmAction } from '../kit/dialog.ts';
import { request } from '../kit/events.ts';
import type { Fields } from '../kit/form.ts';
import { addressField, choiceButton, TARGET_KINDS } from './fields.ts';
import { LinkSection } from './link-section.ts';
import './relay-device.ts';
import { connectStyles } from './styles.ts';

const EXAMPLE = 'https://pi.local:7101';

/** A whole pairing link, in either field, gives both the secret and the address. */
function readPairing(code: string, address: string): [secret: string, address?: string] {
  const { place, secret } = readPairingLink(code) ??
    readPairingLink(address) ?? { place: address, secret: code };
  if (!secret) throw new Error('Type the code that the relay printed.');
  if (!place) return [secret];
  const { origin, pathname } = typedAddress(place, 'http', EXAMPLE);
  return [secret, origin + pathname.replace(/\/*$/, '/')];
}

/** The targets of each paired relay, and pairing with another. */
export class RelaySection extends LinkSection {
  static override styles = [
    ...connectStyles,
    css`
      .name {
        flex-wrap: nowrap;
        justify-content: space-between;
        overflow-wrap: anywhere;
      }
      .name button {
        flex: none;
        border-color: transparent;
        background: none;
      }
    `,
  ];

  @state() private paired: relays.PairedRelay[] | undefined;
  /** Why a relay did not answer, by its address. */
  @state() private errors: Record<string, string> = {};

  override connectedCallback(): void {
    super.connectedCallback();
    void this.actions.run(() => this.load()).then(() => this.refresh());
  }

  override render(): TemplateResult {
    const { paired } = this;
    const pairing = paired?.length
      ? html`<details ?open=${Object.keys(this.errors).length > 0}>
          <summary>Pair with a relay</summary>
          ${this.renderPairing()}
        </details>`
      : this.renderPairing();
    return html`<h3>Through a relay</h3>
      ${paired?.map((relay) => this.renderRelay(relay))} ${paired ? pairing : ''}
      ${this.actions.render()}`;
  }

  private renderRelay(paired: relays.PairedRelay): TemplateResult {
    const { address, name, targets } = paired;
    const { choice } = this;
    const { host } = new URL(address);
    // The relay that served the app is left unnamed, so that a synced setup also works on a device
    // that reaches that relay under another address.
    const relay = address === relays.homeAddress() ? undefined : address;
    const button = ({ name: target, kind, shared }: TargetInfo): TemplateResult => {
      const isCurrent =
        choice.kind === 'relay' && choice.target === target && choice.relay === relay;
      return choiceButton(
        target,
        `${TARGET_KINDS[kind] ?? kind}${shared ? ', shared' : ''}`,
        isCurrent,
        () => this.choose({ kind: 'relay', target, ...(relay && { relay }) }),
      );
    };
    const error = this.errors[address];
    return html`<div role="group" aria-label=${host}>
      <div class="row name">
        <span>${name} <span class="help">${host}</span></span>
        <button class="help" @click=${() => this.forget(address, name)}>Forget</button>
      </div>
      <div class="choices">${targets.map(button)}</div>
      ${targets.length > 0 ? '' : html`<p class="help">Its owner has named no targets.</p>`}
      ${error ? html`<p class="problem">${error}</p>` : ''}
      ${keyed(
        paired.token,
        html`<kc-relay-device
          .relay=${paired}
          @targets-change=${() => this.load()}
          @continue-here=${({ detail }: HTMLElementEventMap['continue-here']) => this.choose({ kind: 'relay', target: detail.target, ...(relay && { relay }) }, detail.id)}
        ></kc-relay-device>`,
      )}
    </div>`;
  }

  private renderPairing(): TemplateResult {
    return html`<p class="help">
        A relay reaches shells, telnet, ssh and serial ports for you. “keyclick serve” and “keyclick
        pair” print a code.
      </p>
      <form
        class="stack"
        @submit=${this.actions.onSubmit((fields) => this.pair(fields), { progress: 'Pairing…' })}
      >
        ${addressField('code', 'Pairing code', 'XXXX-XXXX')}
        ${addressField('address', 'Relay’s address, if this app came from elsewhere', EXAMPLE)}
        <button class="primary">Pair</button>
      </form>`;
  }

  private async load(): Promise<void> {
    this.paired = await relays.listRelays();
  }

  private refresh(): void {
    for (const relay of this.paired ?? []) {
      relays.refreshRelay(relay).then(
        () => this.load(),
        ({ message }: Error) => (this.errors = { ...this.errors, [relay.address]: message }),
      );
    }
  }

  private async pair({ code, address }: Fields): Promise<void> {
    const relay = await relays.pairWithCode(...readPairing(code.trim(), address.trim()));
    const others = Object.entries(this.errors).filter(([other]) => other !== relay.address);
    this.errors = Object.fromEntries(others);
    this.renderRoot.querySelector('form')?.reset();
    this.renderRoot.querySelector('details')?.removeAttribute('open');
    await this.load();
    request(this, 'relay-paired', relay);
  }

  private async forget(address: string, name: string): Promise<void> {
    const isConfirmed = await confirmAction({
      title: `Forget ${name}?`,
      message: 'To use this relay again, you will need a new pairing code from its owner.',
      action: 'Forget',
      destructive: true,
    });
    if (isConfirmed)
      await this.actions.run(() => relays.forgetRelay(address).then(() => this.load()));
  }
}

customElements.define('kc-relay-section', RelaySection);

declare global {
  interface HTMLElementTagNameMap {
    'kc-relay-section': RelaySection;
  }
}
