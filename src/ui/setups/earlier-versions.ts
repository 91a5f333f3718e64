import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import type { Model } from '../../core/model.ts';
import { describeField, describeFieldValue, loadKnownModels } from '../../store/describe.ts';
import { idToRestore, undelete } from '../../store/manage.ts';
import { isMacro } from '../../store/macro.ts';
import { readSetup, type Setup } from '../../store/setup.ts';
import { fieldsBySetup, isSame, type Cause, type HistoryEntry } from '../../store/state.ts';
import { SetupsElement } from './setups-element.ts';

const CAUSES: Readonly<Record<Cause, string>> = {
  edit: 'on this device',
  import: 'by an import',
  sync: 'on another device',
};

const SHOWN_AT_FIRST = 6;

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Something that can be brought back. */
interface Item {
  what: string;
  entry: HistoryEntry;
  bringBack(): void;
}

/** Values that were overwritten and setups that were deleted, each with a way back. */
export class EarlierVersions extends SetupsElement {
  @state() private models = new Map<string, Model>();
  @state() private showsSecrets = false;
  @state() private showsAll = false;
  private modelsAskedFor: string[] = [];

  protected override willUpdate(): void {
    const ids = [...new Set(this.setups.list().map(({ model }) => model))];
    if (isSame(ids, this.modelsAskedFor)) return;
    this.modelsAskedFor = ids;
    void this.actions.run(async () => (this.models = await loadKnownModels(ids)));
  }

  override render(): TemplateResult {
    const items = this.items();
    if (items.length === 0)
      return html`<p class="help">Nothing has been overwritten or deleted.</p>`;
    return html`
      ${this.actions.render()}
      <ul class="list">
        ${items.slice(0, this.showsAll ? undefined : SHOWN_AT_FIRST).map((item) => this.renderItem(item))}
      </ul>
      <div class="row">
        <label class="check grow">
          <input
            type="checkbox"
            .checked=${this.showsSecrets}
            @change=${() => (this.showsSecrets = !this.showsSecrets)}
          />
          Show earlier secrets
        </label>
        <button
          ?hidden=${this.showsAll || items.length <= SHOWN_AT_FIRST}
          @click=${() => (this.showsAll = true)}
        >
          Show all ${items.length}
        </button>
      </div>
    `;
  }

  private renderItem({ what, entry, bringBack }: Item): TemplateResult {
    return html`
      <li class="row">
        <div class="grow">
          ${what}
          <small>
            ${entry.deleted ? 'Deleted' : 'Changed'} ${CAUSES[entry.cause]},
            ${TIME.format(entry.at)}
          </small>
        </div>
        <button aria-label="Bring back ${what}" @click=${() => this.actions.run(bringBack)}>
          Bring back
        </button>
      </li>
    `;
  }

  /** What is already back is left out. */
  private items(): Item[] {
    const { setups } = this;
    const present = fieldsBySetup(setups.store.state);
    return setups.store.state.history.flatMap((entry) => {
      const { setup: id, before } = entry;
      const setup = setups.get(id);
      const gone = Object.entries(before).filter(
        ([field, value]) => !isSame(value, present.get(id)?.[field]),
      );
      if (!entry.deleted) return setup ? gone.map((old) => this.valueItem(entry, setup, old)) : [];
      const bringBack = (): void => undelete(setups, id, before);
      const isBack = idToRestore(setups, id, before) === undefined;
      return isBack ? [] : [{ what: readSetup(id, before).name, entry, bringBack }];
    });
  }

  private valueItem(entry: HistoryEntry, setup: Setup, [field, value]: [string, unknown]): Item {
    const model = this.models.get(setup.model);
    // A macro may have been typed first, and marked secret afterwards.
    const shown = isMacro(value) ? { ...value, secret: true } : value;
    const was = describeFieldValue(model, field, shown, this.showsSecrets);
    return {
      what: `${setup.name}: ${describeField(model, field)} was ${was}`,
      entry,
      bringBack: () => this.setups.write(setup.id, { [field]: value }),
    };
  }
}

customElements.define('kc-earlier-versions', EarlierVersions);

declare global {
  interface HTMLElementTagNameMap {
    'kc-earlier-versions': EarlierVersions;
  }
}
