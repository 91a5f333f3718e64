import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Session } from '../../session/session.ts';
import { MAX_NAME_LENGTH } from '../../store/limits.ts';
import { checkNameIsFree, deleteSetup, duplicateSetup, renameSetup } from '../../store/manage.ts';
import type { Setup } from '../../store/setup.ts';
import { icon } from '../icon.ts';
import './earlier-versions.ts';
import './new-setup.ts';
import { setupButton } from './setup-button.ts';
import { editSetup, shareSetup } from './setup-dialogs.ts';
import { SetupsElement } from './setups-element.ts';
import './setups-file.ts';
import { formStyles } from './styles.ts';

const GLOW_MS = 1500;

const ICONS = {
  Edit: 'M4 7h10M18 7h2M4 17h2M10 17h10M14 5h4v4h-4zM6 15h4v4H6z',
  Share: 'M12 15V3M8 7l4-4 4 4M5 11v10h14V11',
  Rename: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  Duplicate: 'M8 8h12v12H8zM4 16V4h12',
  Delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
};

/** Makes, renames, copies and deletes setups, and holds their export, import and earlier versions. */
export class SetupsPanel extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      .list > li {
        gap: 0 0.25rem;
        padding: 0.25rem 0;
      }
      .setup {
        flex: 1 1 100%;
      }
      .list button.icon {
        flex: 1;
        align-content: center;
        font-size: 11px;
      }
      input {
        flex: 1 1 9rem;
        min-width: 0;
      }
      form {
        flex: 1;
      }
    `,
  ];

  /** There is none on the first screen. */
  @property({ attribute: false }) session: Session | undefined;

  /** The id of the setup whose name is being edited. */
  @state() private renaming: string | undefined;
  /** Its undo stands in its place in the list. */
  @state() private deleted: { setup: Setup; place: number; undo(): void } | undefined;
  @state() private mayBeCleared = false;

  override firstUpdated(): void {
    void navigator.storage?.persisted?.().then((isKept) => (this.mayBeCleared = !isKept));
  }

  override render(): TemplateResult {
    const { deleted } = this;
    const rows = this.setups
      .list()
      .map((setup) => ({ key: setup.id, row: this.renderSetup(setup) }));
    if (deleted) rows.splice(deleted.place, 0, { key: '', row: this.renderUndo(deleted) });
    return html`<ul class="list">
        ${repeat(
          rows,
          ({ key }) => key,
          ({ row }) => html`<li class="row">${row}</li>`,
        )}
      </ul>
      ${rows.length === 0 ? html`<p class="help">A setup keeps a terminal's settings, keys and link under a name.</p>` : ''}
      ${this.actions.render()}
      <h3>New setup</h3>
      <kc-new-setup
        .offered=${this.session?.model.id}
        @setup-made=${({ detail }: CustomEvent<string>) => this.highlight(detail)}
      ></kc-new-setup>
      <h3>Export and import</h3>
      <p class="help" ?hidden=${!this.mayBeCleared}>
        This browser has not promised to keep your setups, so export or sync those that matter.
      </p>
      <kc-setups-file></kc-setups-file>
      <h3>Earlier versions</h3>
      <kc-earlier-versions></kc-earlier-versions>`;
  }

  private renderSetup(setup: Setup): TemplateResult {
    const { id, name } = setup;
    if (id === this.renaming) return this.renderRenaming(setup);
    const action = (label: keyof typeof ICONS, run: () => unknown): TemplateResult =>
      html`<button
        class="icon"
        title=${label}
        aria-label="${label} ${name}"
        @click=${() => this.actions.run(run)}
      >
        ${icon(ICONS[label])}${label}
      </button>`;
    return html`${setupButton(this, setup)} ${action('Edit', () => editSetup(setup))}
    ${action('Share', () => shareSetup(this.setups, setup))}
    ${action('Rename', () => {
      this.renaming = id;
      return this.focusOn('input').then(() => this.renderRoot.querySelector('input')?.select());
    })}
    ${action('Duplicate', () => this.highlight(duplicateSetup(this.setups, id)))}
    ${action('Delete', () => {
      const place = this.setups.list().indexOf(setup);
      this.deleted = { setup, place, undo: deleteSetup(this.setups, id) };
      return this.focusOn('.undo');
    })}`;
  }

  private renderRenaming({ id, name }: Setup): TemplateResult {
    const finish = (): Promise<void> => {
      this.renaming = undefined;
      return this.highlight(id);
    };
    const rename = this.actions.onSubmit((fields) => {
      checkNameIsFree(this.setups, fields.name, id);
      renameSetup(this.setups, id, fields.name);
      return finish();
    });
    return html`<form class="row" @submit=${rename}>
      <input name="name" aria-label="New name" maxlength=${MAX_NAME_LENGTH} .value=${name} />
      <button class="primary">Save</button>
      <button type="button" @click=${finish}>Cancel</button>
    </form>`;
  }

  private renderUndo({ setup, undo }: { setup: Setup; undo(): void }): TemplateResult {
    const bringBack = (): Promise<void> => {
      undo();
      this.deleted = undefined;
      return this.highlight(setup.id);
    };
    return html`<span id="deleted" class="grow note">${setup.name} was deleted.</span>
      <button class="undo" aria-describedby="deleted" @click=${() => this.actions.run(bringBack)}>
        Undo
      </button>`;
  }

  /** Brings a setup's row into view, and lets it glow for a moment. */
  private async highlight(id: string): Promise<void> {
    const selector = `[data-setup="${CSS.escape(id)}"]`;
    await this.focusOn(selector);
    const row = this.renderRoot.querySelector(selector)?.parentElement;
    row?.animate(
      { color: ['var(--accent)', 'var(--text)'] },
      { duration: GLOW_MS, easing: 'ease-in' },
    );
  }
}

customElements.define('kc-setups-panel', SetupsPanel);

declare global {
  interface HTMLElementTagNameMap {
    'kc-setups-panel': SetupsPanel;
  }
}
