import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Model } from '../../core/model.ts';
import { describeLink, type LinkChoice } from '../../links/choice.ts';
import { homeAddress, listRelays } from '../../links/relays.ts';
import { loadModel, MODELS } from '../../registry.ts';
import { MAX_NAME_LENGTH } from '../../store/limits.ts';
import { checkNameIsFree, createSetup } from '../../store/manage.ts';
import { emit } from '../kit/events.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';

/** These two links bring presets of their own, of the same names. */
const BUILT_IN: readonly LinkChoice[] = [{ kind: 'practice' }, { kind: 'local' }];

/** @fires setup-made - `detail` is the new setup's id. */
export class NewSetup extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      form {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 0.6rem 0.5rem;
      }
    `,
  ];

  /** The id of the model that is offered first. */
  @property({ attribute: false }) offered: string | undefined;

  /** The one chosen, once it has loaded. */
  @state() private model: Model | undefined;
  @state() private links = BUILT_IN;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.actions.run(() => this.loadChosenModel()));
    void relayLinks().then((links) => (this.links = [...BUILT_IN, ...links]));
  }

  override render(): TemplateResult {
    const presets = Object.entries(this.model?.presets ?? {}).filter(
      ([id]) => !BUILT_IN.some(({ kind }) => id.startsWith(kind)),
    );
    const presetMenu = html`<select name="preset">
      <option value="">Defaults</option>
      ${presets.map(([id, { label }]) => html`<option value=${id}>${label}</option>`)}
    </select>`;
    return html`<form @submit=${this.actions.onSubmit((fields) => this.create(fields))}>
        <label class="field"
          >Name <input name="name" maxlength=${MAX_NAME_LENGTH} autocomplete="off"
        /></label>
        <label class="field">
          Model
          <select name="model" @change=${() => this.actions.run(() => this.loadChosenModel())}>
            ${MODELS.map(({ id, name }) => html`<option value=${id} ?selected=${id === this.offered}>${name}</option>`)}
          </select>
        </label>
        <label class="field">Preset ${keyed(this.model, presetMenu)}</label>
        <label class="field">
          Link
          <select name="link">
            <option value="later">Choose later</option>
            ${this.links.map((link, index) => html`<option value=${index}>${describeLink(link)}</option>`)}
          </select>
        </label>
        <button class="primary" ?disabled=${this.actions.isBusy}>Create</button>
      </form>
      ${this.actions.render()}`;
  }

  private field(name: string): HTMLInputElement {
    return this.renderRoot.querySelector(`[name=${name}]`) as HTMLInputElement;
  }

  private async loadChosenModel(): Promise<void> {
    const model = await loadModel(this.field('model').value);
    if (model.id === this.field('model').value) this.model = model;
  }

  private async create({ name, model, preset, link }: Record<string, string>): Promise<void> {
    const { presets } = await loadModel(model);
    checkNameIsFree(this.setups, name);
    const id = createSetup(this.setups, model, name, presets[preset]?.settings);
    this.setups.setLink(id, this.links[Number(link)]);
    this.field('name').value = '';
    emit(this, 'setup-made', id);
  }
}

async function relayLinks(): Promise<LinkChoice[]> {
  const relays = await listRelays().catch(() => []);
  return relays.flatMap(({ address, targets }) =>
    targets.map(({ name }): LinkChoice => ({
      kind: 'relay',
      target: name,
      ...(address !== homeAddress() && { relay: address }),
    })),
  );
}

customElements.define('kc-new-setup', NewSetup);

declare global {
  interface HTMLElementTagNameMap {
    'kc-new-setup': NewSetup;
  }
  interface HTMLElementEventMap {
    'setup-made': CustomEvent<string>;
  }
}
