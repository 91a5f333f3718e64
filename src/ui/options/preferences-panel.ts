import { html, LitElement, type TemplateResult } from 'lit';
import { PREFERENCES, preferences } from '../../session/preferences.ts';
import { controls } from '../styles.ts';
import { renderOnChange } from '../watch.ts';
import { knob, knobStyles } from './knob.ts';

type Name = keyof typeof PREFERENCES;

/** How this device shows any terminal. */
export class PreferencesElement extends LitElement {
  static override styles = [controls, knobStyles];

  constructor() {
    super();
    renderOnChange(this, () => preferences);
  }

  override render(): TemplateResult[] {
    return (Object.keys(PREFERENCES) as Name[]).map((name, index, names) => {
      const setting = PREFERENCES[name];
      const startsGroup = setting.group !== PREFERENCES[names[index - 1]]?.group;
      return html`${startsGroup ? html`<h3>${setting.group}</h3>` : ''}
      ${knob(setting, preferences.values[name], (value) => preferences.set({ [name]: value }))}`;
    });
  }
}

customElements.define('kc-preferences', PreferencesElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-preferences': PreferencesElement;
  }
}
