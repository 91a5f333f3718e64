import { css, html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import * as relays from '../../links/relays.ts';
import { typedAddress } from '../../links/typed-address.ts';
import type { TargetInfo } from '../../protocol/relay-messages.ts';
import { choiceButton, field, submitted } from './fields.ts';
import { LinkSection } from './link-section.ts';
import { connectStyles } from './styles.ts';

const KINDS: Readonly<Record<TargetInfo['kind'], string>> = {
  shell: 'Shell',
  telnet: 'Telnet',
  tcp: 'Raw TCP',
  ssh: 'ssh',
  rfc2217: 'Remote serial port',
  serial: 'Serial port',
};

const EXAMPLE = 'https://pi.local:7101';

/** A whole pairing link, in either field, gives both the secret and the address. */
function readPairing(code: string, address: string): [secret: string, address?: string] {
  const link = [code, address].find((text) => text.includes('#pair='));
  const [place, secret] = link?.split('#pair=') ?? [address, code];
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
  @state() private troubles: Record<string, string> = {};
  @state() private toForget: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.attempt(() => this.load()).then(() => this.refresh());
  }

  override render(): TemplateResult {
    const { paired } = this;
    const pairing = paired?.length
      ? html`<details ?open=${Object.keys(this.troubles).length > 0}>
          <summary>Pair with a relay</summary>
          ${this.renderPairing()}
        </details>`
      : this.renderPairing();
    return html`<h3>Through a relay</h3>
      ${paired?.map((relay) => this.renderRelay(relay))} ${paired ? pairing : ''}
      ${this.renderProblem()}`;
  }

  private renderRelay({ address, name, targets }: relays.PairedRelay): TemplateResult {
    const { choice } = this;
    const { host } = new URL(address);
    // The app's own relay goes unnamed, so that a synced setup also fits under another of its names.
    const relay = address === relays.homeAddress() ? undefined : address;
    const button = ({ name: target, kind }: TargetInfo): TemplateResult => {
      const isCurrent =
        choice.kind === 'relay' && choice.target === target && choice.relay === relay;
      return choiceButton(target, KINDS[kind] ?? kind, isCurrent, () =>
        this.choose({ kind: 'relay', target, ...(relay && { relay }) }),
      );
    };
    const trouble = this.troubles[address];
    return html`<div role="group" aria-label=${host}>
      <div class="row name">
        <span>${name} <span class="help">${host}</span></span>
        <button class="help" @click=${() => this.forget(address)}>
          ${this.toForget === address ? 'Really forget?' : 'Forget'}
        </button>
      </div>
      <div class="choices">${targets.map(button)}</div>
      ${targets.length > 0 ? '' : html`<p class="help">Its owner has named no targets.</p>`}
      ${trouble ? html`<p class="problem">${trouble}</p>` : ''}
    </div>`;
  }

  private renderPairing(): TemplateResult {
    return html`<p class="help">
        A relay reaches shells, telnet, ssh and serial ports for you. “keyclick serve” and “keyclick
        pair” print a code.
      </p>
      <form class="stack" @submit=${this.pair}>
        ${field('code', 'Pairing code', 'XXXX-XXXX')}
        ${field('address', 'Relay’s address, if this app came from elsewhere', EXAMPLE)}
        <button class="primary">${this.isBusy ? 'Pairing…' : 'Pair'}</button>
      </form>`;
  }

  private async load(): Promise<void> {
    this.paired = await relays.listRelays();
  }

  private refresh(): void {
    for (const relay of this.paired ?? []) {
      relays.refreshRelay(relay).then(
        () => this.load(),
        ({ message }: Error) => (this.troubles = { ...this.troubles, [relay.address]: message }),
      );
    }
  }

  private pair(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { code, address } = submitted(event);
    void this.attempt(async () => {
      const relay = await relays.pairWithCode(...readPairing(code, address));
      const others = Object.entries(this.troubles).filter(([other]) => other !== relay.address);
      this.troubles = Object.fromEntries(others);
      form.reset();
      form.closest('details')?.removeAttribute('open');
      await this.load();
    });
  }

  /** Takes two taps, since only the relay's owner can pair the device again. */
  private forget(address: string): void {
    const isSure = this.toForget === address;
    this.toForget = isSure ? undefined : address;
    if (isSure) void this.attempt(() => relays.forgetRelay(address).then(() => this.load()));
  }
}

customElements.define('kc-relay-section', RelaySection);

declare global {
  interface HTMLElementTagNameMap {
    'kc-relay-section': RelaySection;
  }
}
