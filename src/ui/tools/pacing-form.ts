import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { describeValues, readValue } from '../../core/settings.ts';
import type { Session } from '../../session/session.ts';
import { changePacing, pacingFor } from '../../session/stored-pacing.ts';
import { PACING, type Pacing } from '../../tools/text/pacing.ts';
import { controls } from '../styles.ts';
import { formStyles } from './styles.ts';

type Name = keyof Pacing;

const AFTER_LINE: Record<Pacing['afterLine'], string> = {
  'go-on': 'Go straight on',
  pause: 'Pause',
  prompt: 'Wait for a prompt',
};

/** How fast this setup's pastes and files are typed. */
class PacingFormElement extends LitElement {
  static override styles = [
    controls,
    formStyles,
    css`
      input:not([type='checkbox']) {
        width: 6.5rem;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private pacing: Pacing | undefined;
  @state() private wrong: Name | undefined;

  override firstUpdated(): void {
    void pacingFor(this.session).then((pacing) => (this.pacing = pacing));
  }

  override render(): TemplateResult[] {
    const { pacing } = this;
    if (!pacing) return [];
    const detail = ({ 'go-on': [], pause: ['lineDelay'], prompt: ['prompt'] } as const)[
      pacing.afterLine
    ];
    const names: Name[] = ['characterDelay', 'afterLine', ...detail, 'obeysXoff'];
    return names.map((name) => this.renderField(name, pacing));
  }

  private renderField(name: Name, pacing: Pacing): TemplateResult {
    const setting = PACING[name];
    const help =
      this.wrong === name
        ? html`<p class="help problem" role="alert">It takes ${describeValues(setting)}.</p>`
        : html`<p class="help">${setting.help}</p>`;
    return html`<label class="field" @change=${(event: Event) => this.change(name, event)}>
        ${setting.label} ${renderControl(name, pacing)}
      </label>
      ${help}`;
  }

  private async change(name: Name, { target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const value = readValue(PACING[name], input.type === 'checkbox' ? input.checked : input.value);
    this.wrong = value === undefined ? name : undefined;
    if (value === undefined) return;
    this.pacing = { ...(this.pacing as Pacing), [name]: value };
    await changePacing(this.session, { [name]: value });
  }
}

function renderControl(name: Name, pacing: Pacing): TemplateResult {
  if (name === 'obeysXoff') return html`<input type="checkbox" .checked=${pacing[name]} />`;
  if (name === 'prompt') return html`<input autocapitalize="off" .value=${pacing[name]} />`;
  if (name !== 'afterLine') return html`<input inputmode="numeric" .value=${`${pacing[name]}`} />`;
  const option = ([value, label]: string[]): TemplateResult =>
    html`<option value=${value} .selected=${value === pacing.afterLine}>${label}</option>`;
  return html`<select>
    ${Object.entries(AFTER_LINE).map(option)}
  </select>`;
}

customElements.define('kc-pacing-form', PacingFormElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-pacing-form': PacingFormElement;
  }
}
