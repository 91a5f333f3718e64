import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { listRelays, type PairedRelay } from '../../links/relays.ts';
import { relayTransport } from '../../session/sync.ts';
import { joinGroup, startGroup } from '../../store/sync/group.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import { codeField } from './code-field.ts';
import './pair-form.ts';

/** Starts a sync group or joins one, after pairing with a relay if need be. */
export class EnterGroup extends SetupsElement {
  /** Called as a group is started. An event would come too late: this has left the page by then. */
  @property({ attribute: false }) onStart: (() => void) | undefined;

  @state() private relays: PairedRelay[] | undefined;
  @state() private isScanning = false;
  @state() private isBusy = false;

  override firstUpdated(): void {
    this.findRelays();
  }

  override render(): TemplateResult {
    const { relays } = this;
    return html`<p>
        Sync keeps your setups and keys alike on all your devices. They travel through a relay,
        which cannot read them.
      </p>
      ${relays && (relays.length > 0 ? this.renderChoices(relays) : this.renderPairing())}
      ${this.renderProblem()}`;
  }

  private renderPairing(): TemplateResult {
    return html`<h3>Pair with a relay first</h3>
      <kc-sync-pairing @paired=${this.findRelays}></kc-sync-pairing>
      <p class="help">For a relay that did not serve this app, use Connect on any terminal.</p>`;
  }

  private findRelays(): void {
    void this.attempt(async () => (this.relays = await listRelays()));
  }

  private renderChoices(relays: PairedRelay[]): TemplateResult {
    return html`<label class="field" ?hidden=${relays.length === 1}>
        Relay
        <select>
          ${relays.map(({ address }) => html`<option value=${address}>${new URL(address).host}</option>`)}
        </select>
      </label>
      <h3>On your first device</h3>
      <button ?disabled=${this.isBusy} @click=${() => this.attempt(() => this.start())}>
        Start a group
      </button>
      <h3>On each of the others</h3>
      <form class="row" @submit=${this.submitter(({ code }) => this.join(code))}>
        ${codeField('Sync code')}
        <button ?disabled=${this.isBusy}>Join</button>
        <button
          type="button"
          aria-pressed=${this.isScanning}
          @click=${() => this.attempt(() => this.toggleScanning())}
        >
          Scan
        </button>
      </form>
      ${this.isScanning ? this.renderScanner() : ''}`;
  }

  private renderScanner(): TemplateResult {
    const scanned = ({ detail }: CustomEvent<string>): void => {
      this.isScanning = false;
      void this.attempt(() => this.join(detail));
    };
    const failed = ({ detail }: CustomEvent<string>): void => {
      this.isScanning = false;
      this.problem = detail;
    };
    return html`<p><kc-qr-scanner @scanned=${scanned} @scan-failed=${failed}></kc-qr-scanner></p>`;
  }

  private async toggleScanning(): Promise<void> {
    await import('./scanner.ts');
    this.isScanning = !this.isScanning;
  }

  private start(): Promise<void> {
    this.onStart?.();
    return this.askRelay((relay) => startGroup(this.setups.store, relayTransport, relay));
  }

  private join(code: string): Promise<void> {
    return this.askRelay((relay) => joinGroup(this.setups.store, relayTransport, relay, code));
  }

  private async askRelay(ask: (relay: string) => Promise<unknown>): Promise<void> {
    const { value } = this.renderRoot.querySelector('select') as HTMLSelectElement;
    this.isBusy = true;
    await ask(value).finally(() => (this.isBusy = false));
  }
}

customElements.define('kc-enter-group', EnterGroup);

declare global {
  interface HTMLElementTagNameMap {
    'kc-enter-group': EnterGroup;
  }
}
