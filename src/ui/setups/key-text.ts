import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { query } from 'lit/decorators/query.js';
import { state } from 'lit/decorators/state.js';
import { live } from 'lit/directives/live.js';
import { DEL, SPACE } from '../../core/ascii.ts';
import { quote } from '../../core/input-error.ts';
import { fromReadable, toReadable } from '../../store/readable.ts';
import { scriptFromReadable, scriptToReadable } from '../../store/script.ts';
import { asSentence } from '../kit/action.ts';
import { emit } from '../kit/events.ts';
import { formStyles } from './styles.ts';
import { keepUnfinishedTyping } from './unfinished-typing.ts';

const COMMON_CONTROLS = ['<CR>', '<ESC>'];
const STEPS = ['<WAIT "login:">', '<PAUSE 1>', '<TIMEOUT 60>', '<BREAK>', '<HANGUP>'];
const CONTROLS = [...Array(SPACE).keys(), DEL].map((code) => ({
  name: toReadable(String.fromCharCode(code)),
  caret: `^${String.fromCharCode(code ^ 0x40)}`,
}));

/**
 * A field for text that holds control characters, which it shows and takes as `<CR>`.
 * @fires text-change - `detail` is the new text, which is within the limits.
 */
export class KeyText extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    formStyles,
    css`
      input {
        width: 100%;
        margin-bottom: 0.4rem;
      }
      input[aria-invalid='true'] {
        border-color: var(--problem);
      }
      .row button,
      .row select {
        background-color: var(--sheet);
        color: var(--quiet);
      }
      select {
        width: 6.5rem;
      }
      small {
        margin-left: auto;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  @property() label = '';
  @property({ attribute: false }) value = '';
  @property({ attribute: false }) limits: { maxLength: number; highestCode?: number } = {
    maxLength: 0,
  };
  @property({ type: Boolean }) masked = false;
  /** The text is a macro's, which may also have steps. */
  @property({ type: Boolean }) hasSteps = false;
  /** Says what else is wrong with a text. */
  @property({ attribute: false }) check: ((text: string) => string | undefined) | undefined;

  /** What has been typed and not yet taken. A change from elsewhere leaves it alone. */
  @state() private draft: string | undefined;
  @query('input') private input!: HTMLInputElement;

  constructor() {
    super();
    keepUnfinishedTyping(this);
  }

  override render(): TemplateResult {
    const text = this.draft === undefined ? this.value : this.read(this.draft);
    const problem = this.draft === undefined ? undefined : this.problemWith(text);
    return html`<input
        class="code"
        type=${this.masked ? 'password' : 'text'}
        aria-label=${this.label}
        aria-describedby="problem"
        aria-invalid=${problem ? 'true' : 'false'}
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        .value=${live(this.draft ?? (this.hasSteps ? scriptToReadable : toReadable)(this.value))}
        @input=${() => (this.draft = this.input.value)}
        @change=${this.commit}
      />
      <div class="row">
        ${this.renderControls()}
        <small>${text.length} of ${this.limits.maxLength}</small>
      </div>
      <div id="problem" role="alert">
        ${problem ? html`<p class="problem">Not saved. ${asSentence(problem)}</p>` : nothing}
      </div>`;
  }

  private renderControls(): TemplateResult {
    // The field keeps the focus, so that a tablet's keyboard stays up.
    const keepFocus = (event: Event): void => event.preventDefault();
    const button = (name: string): TemplateResult =>
      html`<button
        class="code"
        aria-label="Add ${name} to ${this.label}"
        @mousedown=${keepFocus}
        @click=${() => this.insert(name)}
      >
        ${name}
      </button>`;
    const choose = ({ target }: Event): void => {
      const menu = target as HTMLSelectElement;
      this.insert(menu.value);
      menu.value = '';
    };
    return html`${COMMON_CONTROLS.map(button)}
      <select aria-label="Other controls for ${this.label}" @change=${choose}>
        <option value="">Other</option>
        ${this.hasSteps ? STEPS.map((step) => html`<option>${step}</option>`) : ''}
        ${CONTROLS.map(({ name, caret }) => html`<option value=${name}>${name} ${caret}</option>`)}
      </select>`;
  }

  private read(draft: string): string {
    return (this.hasSteps ? scriptFromReadable : fromReadable)(draft);
  }

  private problemWith(text: string): string | undefined {
    const { maxLength, highestCode = DEL } = this.limits;
    const foreign = Array.from(text).find((character) => character.charCodeAt(0) > highestCode);
    if (foreign) return `This cannot hold ${quote(foreign)}`;
    if (text.length > maxLength) return `This holds ${maxLength} characters at most`;
    return this.check?.(text);
  }

  private insert(name: string): void {
    const { input } = this;
    input.setRangeText(name, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    this.commit();
  }

  private commit(): void {
    this.draft = this.input.value;
    const text = this.read(this.draft);
    if (this.problemWith(text)) return;
    this.draft = undefined;
    this.value = text;
    emit(this, 'text-change', text);
  }
}

customElements.define('kc-key-text', KeyText);

declare global {
  interface HTMLElementTagNameMap {
    'kc-key-text': KeyText;
  }
  interface HTMLElementEventMap {
    'text-change': CustomEvent<string>;
  }
}
