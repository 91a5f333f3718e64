import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Session } from '../../session/session.ts';
import { MACRO_KEYS } from '../../store/limits.ts';
import { request } from '../kit/events.ts';
import { watch, whenChanged } from '../kit/watch.ts';
import { controls } from '../styles.ts';

/** The user's own keys, in a row above the model's. */
export class MacroRow extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
        min-width: 0;
      }
      .row {
        flex-wrap: nowrap;
        justify-content: safe center;
        gap: 6px;
        padding: 4px 8px;
        overflow-x: auto;
      }
      button {
        flex: none;
        min-width: 4.5rem;
        border-bottom-width: 3px;
        white-space: nowrap;
        user-select: none;
      }
      button:active {
        background: var(--edge);
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      whenChanged((session) => [session.setup]),
    );
  }

  override render(): TemplateResult {
    const { session } = this;
    const { macros } = session.setup;
    const keys = MACRO_KEYS.filter((key) => macros[key]?.text);
    const define = (): void => request(this, 'open-panel', 'function-keys');
    // A touch must leave the focus with the terminal, which the hardware keyboard types into.
    const keepFocus = (event: Event): void => event.preventDefault();
    return html`<div class="row" role="group" aria-label="Macro keys" @mousedown=${keepFocus}>
      ${keys.map((key) => html`<button data-macro=${key} @click=${() => session.macros.run(macros[key])}>${macros[key].label || key.toUpperCase()}</button>`)}
      ${keys.length === 0 ? html`<button @click=${define}>Define a macro key</button>` : ''}
    </div>`;
  }
}

customElements.define('kc-macro-row', MacroRow);

declare global {
  interface HTMLElementTagNameMap {
    'kc-macro-row': MacroRow;
  }
}
