import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Values } from '../../core/settings.ts';
import type { Bank, Switch } from '../../core/switch-panel.ts';
import type { Session } from '../../session/session.ts';
import { settingField, settingFieldStyles } from '../options/setting-field.ts';
import { controls } from '../styles.ts';

/** The banks of switches and the knobs that a model has on its case. */
export class SwitchesElement extends LitElement {
  static override styles = [
    controls,
    settingFieldStyles,
    css`
      .banks {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
        gap: 14px 20px;
      }
      .bank {
        display: grid;
        grid-template-columns: repeat(8, minmax(0, 1fr));
      }
      .bank button {
        position: relative;
        display: grid;
        justify-items: center;
        gap: 6px;
        padding: 0;
        border: 0;
        border-radius: 0;
        background: none;
      }
      .body {
        display: grid;
        justify-items: center;
        gap: 2px;
        width: 100%;
        padding: 8px 0 3px;
        background: #1f4f93;
        color: #fff;
        font-size: 0.75rem;
      }
      button:first-child .body {
        border-radius: 6px 0 0 6px;
      }
      button:last-child .body {
        border-radius: 0 6px 6px 0;
      }
      .slot {
        display: grid;
        align-content: end;
        width: 22px;
        height: 46px;
        padding: 2px;
        border-radius: 3px;
        background: #0c1c35;
      }
      .slot::after {
        content: '';
        height: 20px;
        border-radius: 2px;
        background: linear-gradient(#fff, #cfcabd);
      }
      [aria-checked='true'] .slot {
        align-content: start;
      }
      .legend {
        margin: 6px 0 0;
        padding: 0;
        columns: 2;
        font-size: 0.8rem;
        list-style: none;
      }
      .legend .overruled {
        color: var(--quiet);
        text-decoration: line-through;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  private get settings(): Values {
    return this.session.settings.inUse;
  }

  override render(): TemplateResult {
    const { banks = [], knobs = [] } = this.session.model.switchPanel ?? {};
    return html`<p class="help" ?hidden=${banks.length === 0}>
        Up is on. A switch takes effect at once, and is stored. A struck-out one has no effect just
        now. Where switches form a code, a neighbour may move too, to keep the code valid.
      </p>
      <div class="banks">${banks.map((bank) => this.renderBank(bank))}</div>
      <h3>On the case</h3>
      ${knobs.map((name) => this.renderSetting(name))}`;
  }

  private renderBank({ title, switches, reading, listed = [] }: Bank): TemplateResult {
    const notes = new Set(switches.flatMap((one) => one.overruled?.(this.settings) ?? []));
    return html`<section aria-label=${title}>
      <h3>${title}</h3>
      <div class="bank">${switches.map((one) => this.renderSwitch(one))}</div>
      <ul class="legend" aria-hidden="true">
        ${switches.map((one) => html`<li class=${one.overruled?.(this.settings) ? 'overruled' : ''}><b>${one.id}</b> ${one.label}</li>`)}
      </ul>
      ${reading ? html`<p>${reading(this.settings)}</p>` : ''}
      ${Array.from(notes, (note) => html`<p class="help">${note}</p>`)}
      ${listed.map((name) => this.renderSetting(name))}
      <details ?hidden=${switches.every(({ setting }) => listed.includes(setting))}>
        <summary>What these do</summary>
        ${Array.from(new Set(switches.map(({ setting }) => setting)), (name) => this.renderHelp(name, switches))}
      </details>
    </section>`;
  }

  private renderHelp(name: string, switches: readonly Switch[]): TemplateResult {
    const ids = switches.filter(({ setting }) => setting === name).map(({ id }) => id);
    return html`<p class="help">
      <b>${ids.join(', ')}</b> ${this.session.model.settings[name].help}
    </p>`;
  }

  private renderSetting(name: string): TemplateResult {
    const setting = this.session.model.settings[name];
    return settingField(setting, this.settings[name], (value) => this.set({ [name]: value }));
  }

  private renderSwitch(one: Switch): TemplateResult {
    const isOn = one.isOn(this.settings);
    return html`<button
      role="switch"
      aria-checked=${isOn}
      data-switch=${one.id}
      class=${one.overruled?.(this.settings) ? 'overruled' : ''}
      @click=${() => this.set(one.move(this.settings, !isOn))}
    >
      <span class="body"><span class="slot"></span>${one.id}</span>
      <span class="unseen">${one.label}</span>
    </button>`;
  }

  private set(changes: Values): void {
    this.session.settings.store(changes);
    this.requestUpdate();
  }
}

customElements.define('kc-switches', SwitchesElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-switches': SwitchesElement;
  }
}
