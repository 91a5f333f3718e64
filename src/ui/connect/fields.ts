import { html, type TemplateResult } from 'lit';
import type { TargetInfo } from '../../protocol/relay-messages.ts';
import { isChecked } from '../kit/form.ts';

export function choiceButton(
  label: string,
  help: string,
  isCurrent: boolean,
  choose: () => unknown,
): TemplateResult {
  return html`<button class="choice" aria-current=${isCurrent} @click=${choose}>
    ${label} <span class="help">${help}</span>
  </button>`;
}

export function checkbox(
  label: string,
  isOn: boolean,
  set: (isOn: boolean) => void,
): TemplateResult {
  const change = (event: Event): void => set(isChecked(event));
  return html`<label class="checkbox"
    ><input type="checkbox" .checked=${isOn} @change=${change} />${label}</label
  >`;
}

/** For an address or a code, which the system keyboard must not correct. */
export function addressField(
  name: string,
  label: string,
  example: string,
  value = '',
): TemplateResult {
  return html`<label class="field">
    <span class="help">${label}</span>
    <input
      name=${name}
      placeholder=${example}
      value=${value}
      maxlength="2000"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
    />
  </label>`;
}

export const TARGET_KINDS: Readonly<Record<TargetInfo['kind'], string>> = {
  shell: 'Shell',
  telnet: 'Telnet',
  tcp: 'Raw TCP',
  ssh: 'ssh',
  rfc2217: 'Remote serial port',
  serial: 'Serial port',
  tn3270: 'Mainframe, as a 3270',
};
