import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { controls } from '../styles.ts';
import { installOffer, type InstallPrompt } from './install-offer.ts';

function installInstructions(): string {
  if (!isSecureContext)
    return 'To install Keyclick and use it offline, open it over HTTPS. keyclick serve --lan shows how.';
  // An iPad's user agent is that of a Mac.
  if (/iPhone|iPad|Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1) {
    return 'To install Keyclick, tap Share in Safari, then Add to Home Screen. The installed app has its own storage, so pair it again with a code.';
  }
  if (/Android/.test(navigator.userAgent))
    return 'To install Keyclick, open the browser’s menu and tap Install app, or Add to Home screen.';
  return 'Keyclick works offline after one visit. Install it from the browser’s menu to give it a window of its own.';
}

/** How to put the app on this device's home screen. */
export class InstallHintElement extends LitElement {
  static override styles = controls;

  @state() private offer: InstallPrompt | undefined;

  override firstUpdated(): void {
    void installOffer.then((offer) => (this.offer = offer));
  }

  override render(): TemplateResult | '' {
    if (!matchMedia('(display-mode: browser)').matches) return '';
    const { offer } = this;
    const button = offer && html`<button @click=${() => offer.prompt()}>Install</button>`;
    return html`<p class="row help">${installInstructions()} ${button}</p>`;
  }
}

customElements.define('kc-install-hint', InstallHintElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-install-hint': InstallHintElement;
  }
}
