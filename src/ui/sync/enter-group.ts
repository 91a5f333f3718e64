import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { InputError } from '../../core/input-error.ts';
import { readPairingLink } from '../../links/pairing-link.ts';
import { listRelays, pairWithCode, type PairedRelay } from '../../links/relays.ts';
import { relayTransport } from '../../session/sync.ts';
import { joinGroup, startGroup } from '../../store/sync/group.ts';
import { request } from '../kit/events.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import { codeField } from './code-field.ts';
import './pair-form.ts';
import './scanner.ts';
import { confirmJoin } from './confirm-join.ts';

/** Starts a sync group or joins one, after pairing with a relay if need be. */
export class EnterGroup extends SetupsElement {
  /** Called as a group is started. An event would come too late: this has left the page by then. */
  @property({ attribute: false }) onStart: (() => void) | undefined;

  @state() private relays: PairedRelay[] | undefined;
  @state() private isScanning = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.findRelays();
  }

  override render(): TemplateResult {
    const { relays } = this;
    return html`<p>
        Sync keeps your setups and keys alike on all your devices. They travel through a relay,
        which cannot read them.
      </p>
      ${relays && (relays.length > 0 ? this.renderChoices(relays) : this.renderPairing())}
      ${this.actions.render()}`;
  }

  private renderPairing(): TemplateResult {
    return html`<h3>If another device already syncs</h3>
      <p class="help">
        Choose Show the code under Sync there. One scan pairs this device and joins.
      </p>
      <p>${this.renderScanButton()}</p>
      ${this.isScanning ? this.renderScanner() : ''}
      <h3>Or pair with a relay first</h3>
      <kc-sync-pairing @paired=${this.findRelays}></kc-sync-pairing>
      <p class="help">For a relay that did not serve this app, use Connect on any terminal.</p>`;
  }

  private findRelays(): void {
    void this.actions.run(async () => (this.relays = await listRelays()));
  }

  private renderChoices(relays: PairedRelay[]): TemplateResult {
    return html`<label class="field" ?hidden=${relays.length === 1}>
        Relay
        <select>
          ${relays.map(({ address }) => html`<option value=${address}>${new URL(address).host}</option>`)}
        </select>
      </label>
      <h3>On your first device</h3>
      <button ?disabled=${this.actions.isBusy} @click=${() => this.actions.run(() => this.start())}>
        Start a group
      </button>
      <h3>On each of the others</h3>
      <form class="row" @submit=${this.actions.onSubmit(({ code }) => this.join(code))}>
        ${codeField('Sync code')}
        <button ?disabled=${this.actions.isBusy}>Join</button>
        ${this.renderScanButton()}
      </form>
      ${this.isScanning ? this.renderScanner() : ''}`;
  }

  private renderScanButton(): TemplateResult {
    return html`<button
      type="button"
      aria-pressed=${this.isScanning}
      @click=${() => (this.isScanning = !this.isScanning)}
    >
      Scan
    </button>`;
  }

  /** The one scanner takes a pairing link, a group's code, or a link that is both. */
  private async takeScanned(text: string): Promise<void> {
    const link = readPairingLink(text);
    if (link) {
      const pairing = await pairWithCode(link.secret, new URL('.', link.place).href);
      request(this, 'relay-paired', pairing);
      this.relays = await listRelays();
      if (link.syncCode) await this.join(link.syncCode, pairing.address);
    } else if (this.relays?.length) await this.join(text);
    else
      throw new InputError(
        'that code does not pair; first scan the one that “keyclick pair” prints',
      );
  }

  private renderScanner(): TemplateResult {
    const scanned = ({ detail }: CustomEvent<string>): void => {
      this.isScanning = false;
      void this.actions.run(() => this.takeScanned(detail));
    };
    const failed = ({ detail }: CustomEvent<string>): void => {
      this.isScanning = false;
      this.actions.showError(detail);
    };
    return html`<p><kc-qr-scanner @scanned=${scanned} @scan-failed=${failed}></kc-qr-scanner></p>`;
  }

  private get chosenRelay(): string {
    return (this.renderRoot.querySelector('select') as HTMLSelectElement).value;
  }

  private start(): Promise<void> {
    this.onStart?.();
    return startGroup(this.setups.store, relayTransport, this.chosenRelay);
  }

  private async join(code: string, relay = this.chosenRelay): Promise<void> {
    await joinGroup(this.setups.store, relayTransport, relay, code, confirmJoin);
  }
}

customElements.define('kc-enter-group', EnterGroup);

declare global {
  interface HTMLElementTagNameMap {
    'kc-enter-group': EnterGroup;
  }
}
