import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Session } from '../../session/session.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { barStyles } from '../tools/styles.ts';

/** Who is at a shared console, and the way to take its keyboard. */
export class ConsoleBar extends LitElement {
  static override styles = [controls, barStyles];

  @property({ attribute: false }) session!: Session;

  constructor() {
    super();
    watch(this, () => this.session.shared);
  }

  override render(): TemplateResult | '' {
    const { shared, connection } = this.session;
    if (!shared.sharing) return '';
    const { hasKeyboard, mayTake, holder, watchers, watcherCount, problem } = shared.sharing;
    const more =
      watcherCount > watchers.length ? ` and ${watcherCount - watchers.length} more` : '';
    return html`<section class="row" aria-label="Shared console">
      <div class="what" aria-live="polite">
        ${hasKeyboard ? 'You have' : `${holder ?? 'Nobody'} has`} the keyboard.
        <span class="help"
          >${watcherCount > 0 ? `Watching: ${watchers.join('; ')}${more}.` : 'Nobody is watching.'}</span
        >
        ${problem ? html`<span class="problem">${problem}</span>` : ''}
      </div>
      ${hasKeyboard || !mayTake ? '' : html`<button class="primary" @click=${() => connection.takeKeyboard()}>Take the keyboard</button>`}
    </section>`;
  }
}

customElements.define('kc-console-bar', ConsoleBar);

declare global {
  interface HTMLElementTagNameMap {
    'kc-console-bar': ConsoleBar;
  }
}
