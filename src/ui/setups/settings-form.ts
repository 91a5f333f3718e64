import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { repeat } from 'lit/directives/repeat.js';
import { describeValues, readValue, type Setting, type Values } from '../../core/settings.ts';
import type { Session } from '../../session/session.ts';
import { describeValue } from '../../store/describe.ts';
import { counted } from '../../tools/quantities.ts';
import { asSentence } from '../kit/action.ts';
import { settingControl } from './setting-control.ts';
import { settingsStyles } from './settings-styles.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';
import { differing, findSettings, isFunctionKey, watchSettings } from './terminal-settings.ts';
import { keepUnfinishedTyping } from './unfinished-typing.ts';

type Row = [name: string, setting: Setting];

/** Every setting of the model's table, except for function keys. It edits the settings in use. */
export class SettingsForm extends SetupsElement {
  static override styles = [formStyles, settingsStyles];

  @property({ attribute: false }) session!: Session;

  /** Why the last change was refused, and the setting to show that beside, if it was one. */
  @state() private refusal: { name?: string; why: string } | undefined;
  @state() private sought = '';

  constructor() {
    super();
    watchSettings(this);
    keepUnfinishedTyping(this);
  }

  private get inUse(): Values {
    return this.session.settings.inUse;
  }

  private get rows(): Row[] {
    return Object.entries(this.session.model.settings).filter(
      (row): boolean => !isFunctionKey(row),
    );
  }

  override render(): TemplateResult {
    const rows = findSettings(this.rows, this.sought);
    const renderGroup = (group: string): TemplateResult =>
      html`<h3>${group}</h3>
        <ul class="list" aria-label=${group}>
          ${repeat(
            rows.filter(([, setting]) => setting.group === group),
            ([name]) => name,
            (row) => this.renderRow(row),
          )}
        </ul>`;
    const groups = new Set(rows.map(([, { group }]) => group));
    const seek = ({ target }: Event): unknown => (this.sought = (target as HTMLInputElement).value);
    return html`<div class="row top">
        <input
          type="search"
          aria-label="Find a setting"
          placeholder="Find a setting"
          @input=${seek}
        />
        ${this.renderPresets()}
      </div>
      ${repeat(groups, String, renderGroup)}
      ${rows.length === 0 ? html`<p class="help">No setting has those words.</p>` : ''}
      ${this.renderActions()}`;
  }

  private renderPresets(): TemplateResult {
    const { presets } = this.session.model;
    const choose = ({ target }: Event): void => {
      const menu = target as HTMLSelectElement;
      this.use(presets[menu.value].settings);
      menu.value = '';
    };
    return html`<select aria-label="Use a preset" @change=${choose}>
      <option value="">Use a preset</option>
      ${Object.entries(presets).map(([id, { label }]) => html`<option value=${id}>${label}</option>`)}
    </select>`;
  }

  private renderRow([name, setting]: Row): TemplateResult {
    const value = this.inUse[name];
    const control = settingControl(name, setting, {
      value,
      check: (given) => this.problemWith({ [name]: given }),
      change: (given) => {
        const valid = readValue(setting, given);
        if (valid === undefined)
          this.refusal = { name, why: `It takes ${describeValues(setting)}` };
        else this.use({ [name]: valid }, name);
      },
    });
    return html`<li class="row">
      <div class="grow">
        <label for=${name}>${setting.label}</label>
        <small id="${name}-help">${setting.help}</small>
        <small class="note">${this.noteOn(name, setting)}</small>
      </div>
      ${control}${this.renderRefusal(name)}
    </li>`;
  }

  private noteOn(name: string, setting: Setting): string {
    const { setup, overrides, awaitingRecall } = this.session.settings;
    const [stored, own] = [this.session.settings.stored[name], setup.settings[name]];
    const inWords = (value: unknown): string => describeValue(setting, value);
    if (name in awaitingRecall) return `Changed elsewhere to ${inWords(stored)}`;
    if (stored !== this.inUse[name]) return `Stored: ${inWords(stored)}`;
    const isOverridden = name in overrides && own !== undefined && own !== stored;
    return isOverridden ? `Set for this connection. The setup has ${inWords(own)}.` : '';
  }

  private renderActions(): TemplateResult {
    const { session } = this;
    const { stored, unstored, awaitingRecall } = session.settings;
    const isAsStored = Object.keys(differing(this.inUse, stored)).length === 0;
    const [own, foreign] = [unstored, awaitingRecall].map((it) => Object.keys(it).length);
    const defaults = Object.fromEntries(this.rows.map(([name, row]) => [name, row.default]));
    const summary = [
      own > 0 && `${counted(own, 'change')} in use and not stored.`,
      foreign > 0 && `${counted(foreign, 'change')} from elsewhere to recall.`,
      own + foreign === 0 && !isAsStored && 'What the practice host has set is never stored.',
    ].filter(Boolean);
    const store = (): void => {
      session.settings.store(unstored);
      this.requestUpdate();
    };
    return html`<div class="actions">
      ${this.renderRefusal(undefined)}
      ${this.setups.get(session.setup.id) ? '' : html`<p class="problem">This setup was deleted, so nothing is kept. Bring it back under Setups.</p>`}
      <p class="help" role="status">
        ${summary.join(' ') || 'The settings in use are the stored ones.'}
      </p>
      <div class="row">
        <button class=${own > 0 ? 'primary' : ''} ?disabled=${own === 0} @click=${store}>
          Store
        </button>
        <button ?disabled=${isAsStored} @click=${() => this.use(stored)}>Recall</button>
        <button @click=${() => this.use(defaults)}>Defaults</button>
      </div>
    </div>`;
  }

  private renderRefusal(name: string | undefined): TemplateResult | '' {
    const { refusal } = this;
    if (!refusal || refusal.name !== name) return '';
    return html`<p class="problem" role="alert">${asSentence(refusal.why)}</p>`;
  }

  private problemWith(changes: Values): string | undefined {
    const check = (settings: Values): string | undefined =>
      this.session.model.checkSettings?.(settings);
    const problem = check({ ...this.inUse, ...changes });
    // Two devices' edits can together pass a limit, which must not lock the whole form.
    return problem === check(this.inUse) ? undefined : problem;
  }

  private use(values: Values, name?: string): void {
    const why = this.problemWith(values);
    this.refusal = why ? { name, why } : undefined;
    if (!why) this.session.terminal.configure(differing(values, this.inUse));
    this.requestUpdate();
  }
}

customElements.define('kc-settings-form', SettingsForm);

declare global {
  interface HTMLElementTagNameMap {
    'kc-settings-form': SettingsForm;
  }
}
