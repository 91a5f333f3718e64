import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { pairWithCode } from '../../links/relays.ts';
import { emit, request } from '../kit/events.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import { codeField } from './code-field.ts';

/** @fires paired - Once the relay has taken the code. */
export class PairForm extends SetupsElement {
  /** With none, the relay that served the app. */
  @property({ attribute: false }) relay: string | undefined;

  override render(): TemplateResult {
    const pair = this.actions.onSubmit(async ({ code }) => {
      request(this, 'relay-paired', await pairWithCode(code, this.relay));
      emit(this, 'paired');
    });
    return html`<p class="help">
        Type the code that <code>keyclick pair</code> prints on the relay's machine.
      </p>
      <form class="row" @submit=${pair}>
        ${codeField('Pairing code')}<button class="primary">Pair</button>
      </form>
      ${this.actions.render()}`;
  }
}

customElements.define('kc-sync-pairing', PairForm);

declare global {
  interface HTMLElementTagNameMap {
    'kc-sync-pairing': PairForm;
  }
  interface HTMLElementEventMap {
    paired: CustomEvent<null>;
  }
}
