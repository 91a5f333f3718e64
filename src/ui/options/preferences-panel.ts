import { html, LitElement, type TemplateResult } from 'lit';
import { PREFERENCES, preferences } from '../../session/preferences.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { settingField, settingFieldStyles } from './setting-field.ts';

type Name = keyof typeof PREFERENCES;

/** How this device shows any terminal. */
export class PreferencesElement extends LitElement {
  static override styles = [controls, settingFieldStyles];

  constructor() {
    super();
    watch(this, () => preferences);
  }

  override render(): TemplateResult[] {
    return (Object.keys(PREFERENCES) as Name[]).map((name, index, names) => {
      const setting = PREFERENCES[name];
      const startsGroup = setting.group !== PREFERENCES[names[index - 1]]?.group;
      return html`${startsGroup ? html`<h3>${setting.group}</h3>` : ''}
      ${settingField(setting, preferences.values[name], (value) => preferences.set({ [name]: value }))}`;
    });
  }
}

customElements.define('kc-preferences', PreferencesElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-preferences': PreferencesElement;
  }
}
