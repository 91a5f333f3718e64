import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { Session } from '../../session/session.ts';
import { HIDDEN } from '../../store/describe.ts';
import { MAX_LABEL_LENGTH } from '../../store/limits.ts';
import { toReadable } from '../../store/readable.ts';
import { scriptToReadable } from '../../store/script.ts';
import type { Setup } from '../../store/setup.ts';
import './key-text.ts';
import type { KeyText } from './key-text.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';
import { watchSettings } from './terminal-settings.ts';
import { keepUnfinishedTyping } from './unfinished-typing.ts';

export interface ListedKey {
  name: string;
  label: string;
  text: string;
  /** Where its name does not say which key it is. The list shows the first sentence. */
  help?: string;
  limits: KeyText['limits'];
  masked?: boolean;
  hasSteps?: boolean;
  check(text: string): string | undefined;
  setLabel(label: string): void;
  setText(text: string): void;
  /** Beside the label while the key is being edited. */
  option?: TemplateResult;
  /** Under the key at all times. */
  note?: TemplateResult;
}

/** Keys with their labels and texts, a line each. A tap on one opens its fields. */
export abstract class KeyList extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      .list > li {
        padding: 0;
      }
      .key {
        display: flex;
        align-items: center;
        gap: 0.6rem;
        width: 100%;
        padding: 0;
        border: none;
        background: none;
        text-align: start;
        white-space: nowrap;
      }
      .cap,
      .strip {
        flex: none;
      }
      .cap {
        min-width: 2.9rem;
        padding: 0.15rem 0.4rem;
        border: 1px solid var(--edge);
        border-bottom-width: 3px;
        border-radius: 6px;
        background: var(--raised);
        font-size: 0.85rem;
        font-weight: 600;
        text-align: center;
      }
      [aria-expanded='true'] .cap {
        border-color: var(--accent);
      }
      .strip {
        padding: 0 0.4rem;
        border-radius: 2px;
        background: #efe7cf;
        color: #26221a;
        font-size: 0.85rem;
      }
      .key code,
      .key small {
        min-width: 0;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .fields {
        padding: 0.15rem 0 0.75rem;
      }
      .fields .row {
        column-gap: 1rem;
      }
      .label {
        width: 9.5rem;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  /** The name of the key that is being edited. */
  @state() private opened: string | undefined;

  constructor() {
    super();
    watchSettings(this);
    keepUnfinishedTyping(this);
  }

  protected get setup(): Setup {
    return this.setups.get(this.session.setup.id) ?? this.session.setup;
  }

  protected renderKeys(keys: ListedKey[]): TemplateResult {
    return html`<ul class="list">
      ${keys.map((key) => html`<li>${this.renderKey(key)}${key.name === this.opened ? renderFields(key) : ''}${key.note}</li>`)}
    </ul>`;
  }

  private renderKey({ name, label, text, help, masked, hasSteps }: ListedKey): TemplateResult {
    const toggle = async ({ currentTarget }: Event): Promise<void> => {
      // Safari leaves the focus in a field when a button is tapped, and what was typed untaken.
      (currentTarget as HTMLElement).focus();
      this.opened = name === this.opened ? undefined : name;
      await this.updateComplete;
      await this.renderRoot.querySelector<KeyText>('kc-key-text')?.updateComplete;
      this.renderRoot.querySelector('.fields')?.scrollIntoView({ block: 'nearest' });
      await this.focusOn('kc-key-text');
    };
    return html`<button
      class="key"
      data-edit=${name}
      aria-expanded=${name === this.opened}
      @click=${toggle}
    >
      <span class="cap">${name}</span>
      ${label ? html`<span class="strip">${label}</span>` : ''}
      ${text ? html`<code>${masked ? HIDDEN : (hasSteps ? scriptToReadable : toReadable)(text)}</code>` : html`<small>${help?.split('. ')[0] ?? 'Not defined'}</small>`}
    </button>`;
  }
}

function renderFields(key: ListedKey): TemplateResult {
  return html`<div class="fields stack">
    <kc-key-text
      .label=${`Text of ${key.name}`}
      .limits=${key.limits}
      .value=${key.text}
      .masked=${key.masked ?? false}
      .hasSteps=${key.hasSteps ?? false}
      .check=${key.check}
      @text-change=${({ detail }: CustomEvent<string>) => key.setText(detail)}
    ></kc-key-text>
    <div class="row">
      <label class="check">
        Label
        <input
          class="label"
          aria-label="Label of ${key.name}"
          autocomplete="off"
          maxlength=${MAX_LABEL_LENGTH}
          .value=${key.label}
          @change=${({ target }: Event) => key.setLabel((target as HTMLInputElement).value.trim())}
        />
      </label>
      ${key.option}
    </div>
    <small>${key.help} ${'<CR>'} in the text is Return.</small>
  </div>`;
}
