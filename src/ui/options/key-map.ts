import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Session } from '../../session/session.ts';
import { bindingsOf } from '../keyboard/binding-names.ts';
import { controls } from '../styles.ts';

/** Which hardware key presses which of the model's. */
export class KeyMapElement extends LitElement {
  static override styles = [
    controls,
    css`
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th,
      td {
        padding: 6px 4px;
        border-bottom: 1px solid var(--edge);
        text-align: left;
      }
      td:first-child::first-letter {
        text-transform: uppercase;
      }
      kbd {
        display: inline-block;
        margin: 1px 6px 1px 0;
        padding: 0 6px;
        border-radius: 4px;
        background: var(--raised);
        font: inherit;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  override render(): TemplateResult {
    const { station } = this.session.terminal;
    const bound = station.emulator.keyboard().keys.flatMap(bindingsOf);
    return html`<p class="help">
        Characters are typed as on your own layout, and Ctrl gives control codes. Shift, Ctrl and
        Alt also work with the keys below. Shift+Esc leaves the terminal, and Ctrl+Shift+V or ⌘V
        pastes.
      </p>
      <table>
        <tr>
          <th>Terminal</th>
          <th>Your keyboard</th>
        </tr>
        ${bound.map(
          ({ legend, bindings }) =>
            html`<tr>
              <td>${legend}</td>
              <td>${bindings.map((binding) => html`<kbd>${binding}</kbd>`)}</td>
            </tr>`,
        )}
      </table>`;
  }
}

customElements.define('kc-key-map', KeyMapElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-key-map': KeyMapElement;
  }
}
