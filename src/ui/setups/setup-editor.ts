import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { repeat } from 'lit/directives/repeat.js';
import { InputError } from '../../core/input-error.ts';
import type { Model } from '../../core/model.ts';
import {
  describeValues,
  readValue,
  usableValues,
  type Setting,
  type Value,
} from '../../core/settings.ts';
import { describeField } from '../../store/describe.ts';
import { addPrefix } from '../../store/state.ts';
import { valueOf } from '../kit/form.ts';
import { settingControl } from './setting-control.ts';
import { settingsStyles } from './settings-styles.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';
import { findSettings } from './terminal-settings.ts';
import { keepUnfinishedTyping } from './unfinished-typing.ts';

/** Edits a setup's stored settings, with no terminal open. */
export class SetupEditor extends SetupsElement {
  static override styles = [formStyles, settingsStyles];

  @property({ attribute: false }) setupId!: string;
  @property({ attribute: false }) model!: Model;

  @state() private sought = '';

  constructor() {
    super();
    keepUnfinishedTyping(this);
  }

  override render(): TemplateResult {
    const setup = this.setups.get(this.setupId);
    if (!setup) return html`<p class="problem">This setup was deleted.</p>`;
    const values = usableValues(this.model.settings, setup.settings);
    const row = ([name, setting]: [string, Setting]): TemplateResult => {
      const check = (value: Value): string | undefined =>
        this.model.checkSettings?.({ ...values, [name]: value });
      const change = (given: unknown): void => {
        const value = readValue(setting, given);
        const problem =
          value === undefined ? `${setting.label} takes ${describeValues(setting)}` : check(value);
        if (problem) throw new InputError(problem);
        this.setups.write(this.setupId, addPrefix('setting', { [name]: value as Value }));
      };
      return html`<li class="row">
        <div class="grow">
          <label for=${name}>${describeField(this.model, `setting/${name}`)}</label
          ><small id="${name}-help">${setting.help}</small>
        </div>
        ${settingControl(name, setting, { value: values[name], check, change: (given) => void this.actions.run(() => change(given)) })}
      </li>`;
    };
    const found = findSettings(Object.entries(this.model.settings), this.sought);
    return html`<div class="row top">
        <input
          type="search"
          aria-label="Find a setting"
          placeholder="Find a setting"
          @input=${(event: Event) => (this.sought = valueOf(event))}
        />
      </div>
      <p class="help">Each change is stored at once.</p>
      ${this.actions.render()}
      <ul class="list">
        ${repeat(found, ([name]) => name, row)}
      </ul>
      ${found.length === 0 ? html`<p class="help">No setting has those words.</p>` : ''}`;
  }
}

customElements.define('kc-setup-editor', SetupEditor);

declare global {
  interface HTMLElementTagNameMap {
    'kc-setup-editor': SetupEditor;
  }
}
