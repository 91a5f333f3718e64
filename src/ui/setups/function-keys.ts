import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { Session } from '../../session/session.ts';
import './macro-editor.ts';
import './model-keys.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';
import { isFunctionKey } from './terminal-settings.ts';

/** The keys that the model can program, or the user's macro keys. */
export class FunctionKeys extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      .row {
        margin-bottom: 0.75rem;
      }
      button {
        flex: 1 1 auto;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private showsMacros = false;

  override render(): TemplateResult {
    const { session, showsMacros } = this;
    const { model } = session;
    if (!this.setups.get(session.setup.id)) {
      return html`<p>This terminal's setup has been deleted. Bring it back under Setups.</p>`;
    }
    const macros = html`<kc-macro-editor .session=${session}></kc-macro-editor>`;
    if (!Object.entries(model.settings).some(isFunctionKey)) {
      return html`<p>The ${model.name} has no programmable keys, but you can add macro keys.</p>
        ${macros}`;
    }
    return html`<div class="row">
        <button aria-pressed=${!showsMacros} @click=${() => (this.showsMacros = false)}>
          ${model.name} keys
        </button>
        <button aria-pressed=${showsMacros} @click=${() => (this.showsMacros = true)}>
          Macro keys
        </button>
      </div>
      ${showsMacros ? macros : html`<kc-model-keys .session=${session}></kc-model-keys>`}`;
  }
}

customElements.define('kc-function-keys', FunctionKeys);

declare global {
  interface HTMLElementTagNameMap {
    'kc-function-keys': FunctionKeys;
  }
}
