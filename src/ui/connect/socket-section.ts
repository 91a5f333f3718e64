import { html, type TemplateResult } from 'lit';
import { typedAddress } from '../../links/typed-address.ts';
import { addressField } from './fields.ts';
import { LinkSection } from './link-section.ts';

const EXAMPLE = 'wss://example.org/tty';

/** A WebSocket that carries raw bytes, by its address. */
export class SocketSection extends LinkSection {
  override render(): TemplateResult {
    const known = this.choice.kind === 'websocket' ? this.choice.url : '';
    return html`<h3>Bare WebSocket</h3>
      <form class="row" @submit=${this.actions.onSubmit(({ url }) => this.connect(url.trim()))}>
        ${addressField('url', 'Address of a server such as websockify', EXAMPLE, known)}
        <button>Open</button>
      </form>
      ${this.actions.render()}`;
  }

  private connect(address: string): void {
    this.choose({
      kind: 'websocket',
      url: typedAddress(address, 'ws', EXAMPLE).href.split('#')[0],
    });
  }
}

customElements.define('kc-socket-section', SocketSection);

declare global {
  interface HTMLElementTagNameMap {
    'kc-socket-section': SocketSection;
  }
}
