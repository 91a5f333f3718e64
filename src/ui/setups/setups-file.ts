import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { exportSetups } from '../../store/file/export.ts';
import { checkFileSize, isUnicode } from '../../store/file/format.ts';
import { applyImport, planImport } from '../../store/file/import.ts';
import { hasEffect, type PlannedSetup } from '../../store/plan.ts';
import { datedName } from '../../tools/file-names.ts';
import { counted } from '../../tools/quantities.ts';
import { fileButton } from '../kit/file-button.ts';
import { saveFile } from '../kit/save-file.ts';
import { plannedChanges } from './planned-changes.ts';
import { SetupsElement } from './setups-element.ts';
import { formStyles } from './styles.ts';

interface Preview {
  file: File;
  plan: PlannedSetup[];
  isUnicode: boolean;
}

/** Export, and import with a look at the changes first. */
export class SetupsFile extends SetupsElement {
  static override styles = [
    formStyles,
    css`
      .plan {
        margin-top: 0.75rem;
        padding: 0.25rem 0.75rem 0.75rem;
        border: 1px solid var(--accent);
        border-radius: 8px;
        outline: none;
        overflow-wrap: anywhere;
      }
      .plan .check {
        margin-bottom: 0.25rem;
      }
    `,
  ];

  /** A file to preview at once, with no buttons for export and import. */
  @property({ attribute: false }) offered: File | undefined;

  @state() private exportsSecrets = false;
  @state() private showsSecrets = false;
  @state() private outcome = '';
  @state() private preview: Preview | undefined;

  override firstUpdated(): void {
    if (this.offered) void this.choose(this.offered);
  }

  override render(): TemplateResult {
    const outcome = html`<p class="help" role="status">${this.outcome}</p>
      ${this.actions.render()}${this.renderPreview()}`;
    if (this.offered) return outcome;
    return html`<label class="check">
        <input type="checkbox" @change=${() => (this.exportsSecrets = !this.exportsSecrets)} />
        <span
          >Export secrets too<small
            >Otherwise function key texts, answerbacks and secret macros are left out.</small
          ></span
        >
      </label>
      <p class="row">
        <button @click=${() => this.actions.run(() => this.export())}>Export</button>
        ${fileButton('Import…', (file) => this.choose(file))}
      </p>
      ${outcome}`;
  }

  private renderPreview(): TemplateResult | '' {
    if (!this.preview) return '';
    const { file, plan, isUnicode } = this.preview;
    return html`<div
      class="plan"
      role="group"
      tabindex="-1"
      aria-label="What the import will change"
    >
      ${isUnicode ? '' : html`<p class="note">The file is not Unicode, and was read as Windows-1252. If the names look wrong, save it as UTF-8.</p>`}
      ${plannedChanges(plan, this.showsSecrets)}
      <label class="check">
        <input type="checkbox" @change=${() => (this.showsSecrets = !this.showsSecrets)} />
        Show secrets
      </label>
      <div class="row">
        <button class="primary" @click=${() => this.actions.run(() => this.import(file, plan))}>
          Make these changes
        </button>
        <button @click=${() => (this.preview = undefined)}>Cancel</button>
      </div>
    </div>`;
  }

  private async export(): Promise<void> {
    const { text, setups, leftOut } = await exportSetups(this.setups, this.exportsSecrets);
    saveFile(datedName('keyclick-setups', 'json'), [text], 'application/json');
    const without = leftOut > 0 ? `, without ${counted(leftOut, 'secret')}` : '';
    this.outcome = `Exported ${counted(setups, 'setup')}${without}.${leftOut > 0 ? ' Function key texts and answerbacks count as secrets, and were left out.' : ''}`;
  }

  private async choose(file: File): Promise<void> {
    [this.preview, this.outcome, this.showsSecrets] = [undefined, '', false];
    await this.actions.run(() => this.read(file), {
      failure: `Nothing was imported from ${file.name}`,
    });
    await this.focusOn('.plan');
  }

  private async read(file: File): Promise<void> {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const whole = await planImport(this.setups, bytes);
    const plan = whole.filter(hasEffect);
    if (plan.length > 0) this.preview = { file, plan, isUnicode: isUnicode(bytes) };
    else this.outcome = `${file.name} has nothing that is not here already.`;
  }

  private async import(file: File, plan: PlannedSetup[]): Promise<void> {
    this.preview = undefined;
    if (await applyImport(this.setups, plan)) {
      this.outcome = `Imported ${counted(plan.length, 'setup')}.`;
      return;
    }
    await this.choose(file);
    this.actions.showError(
      'Your setups changed during the preview, so nothing was imported. Check the changes again.',
    );
  }
}

customElements.define('kc-setups-file', SetupsFile);

declare global {
  interface HTMLElementTagNameMap {
    'kc-setups-file': SetupsFile;
  }
}
