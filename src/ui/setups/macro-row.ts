import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { macrosInUse, useMacros } from '../../session/macros-in-use.ts';
import { pasteQueueFor } from '../../session/paste-queue.ts';
import type { Session } from '../../session/session.ts';
import { pacingFor } from '../../session/stored-pacing.ts';
import { MACRO_KEYS } from '../../store/limits.ts';
import type { Macro } from '../../store/setup.ts';
import { isSame } from '../../store/state.ts';
import { ask } from '../events.ts';
import { controls } from '../styles.ts';
import '../tools/tools-bar.ts';
import { Watch, whenDifferent } from '../watch.ts';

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
    new Watch(
      this,
      () => this.session,
      (session, update) =>
        whenDifferent(session, () => [session.setup, macrosInUse(session)], update),
    );
  }

  override render(): TemplateResult {
    const { session } = this;
    const macros = macrosInUse(session);
    const isStale = !isSame(macros, session.setup.macros);
    const recall = (): void => useMacros(session, session.setup.macros);
    const keys = MACRO_KEYS.filter((key) => macros[key]?.text);
    const define = (): void => ask(this, 'open-panel', 'function-keys');
    // A touch must leave the focus with the terminal, which the hardware keyboard types into.
    const keepFocus = (event: Event): void => event.preventDefault();
    return html`<div class="row" role="group" aria-label="Macro keys" @mousedown=${keepFocus}>
      ${keys.map((key) => html`<button data-macro=${key} @click=${() => this.type(macros[key])}>${macros[key].label || key.toUpperCase()}</button>`)}
      ${isStale ? html`<button class="primary" @click=${recall}>Recall changed macros</button>` : ''}
      ${keys.length === 0 && !isStale ? html`<button @click=${define}>Define a macro key</button>` : ''}
    </div>`;
  }

  /** As a paste does, it waits for a locked keyboard and keeps the setup's pace. */
  private async type({ text }: Macro): Promise<void> {
    const { session } = this;
    const pacing = await pacingFor(session);
    if (Array.from(text).every((character) => session.station.strokesFor(character))) {
      pasteQueueFor(session).add(text, pacing);
    } else session.notify('The macro has a character that no key gives just now.');
  }
}

customElements.define('kc-macro-row', MacroRow);

declare global {
  interface HTMLElementTagNameMap {
    'kc-macro-row': MacroRow;
  }
}
