import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { live } from 'lit/directives/live.js';
import { MAX_NAME_LENGTH, type Diskette } from '../../core/diskette.ts';
import { InputError } from '../../core/input-error.ts';
import type { Session } from '../../session/session.ts';
import { ask } from '../events.ts';
import { bytesOf, fileButton } from '../file-button.ts';
import { PLAIN_TEXT, saveFile } from '../save-file.ts';
import { controls } from '../styles.ts';
import { Watch } from '../watch.ts';
import { addDocument, describeSize, importFile, MAX_FILE_BYTES, NO_ROOM } from './documents.ts';
import { disketteStyles } from './styles.ts';

/** The documents on a terminal's diskette: import, list, correct, print, export and delete. */
class DiskettePanel extends LitElement {
  static override styles = [controls, disketteStyles];

  @property({ attribute: false }) session!: Session;
  @state() private opened: string | undefined;
  @state() private isDeleting = false;
  @state() private problem = '';

  constructor() {
    super();
    new Watch(
      this,
      () => this.session.diskette,
      (diskette, update) => diskette.watch(update),
    );
  }

  private get diskette(): Diskette {
    return this.session.diskette as Diskette;
  }

  override render(): TemplateResult {
    const { opened } = this;
    const text = opened === undefined ? undefined : this.diskette.read(opened);
    return html`${opened && text !== undefined ? this.renderDocument(opened, text) : this.renderList()}
      <p class="problem" role="alert">${this.problem}</p>`;
  }

  private renderList(): TemplateResult {
    const names = this.diskette.names();
    const entry = (name: string): TemplateResult =>
      html`<li>
        <button @click=${() => this.show(name)}>
          ${name} <span class="help">${describeSize(this.diskette.read(name) ?? '')}</span>
        </button>
      </li>`;
    return html`<h3>Add a document</h3>
      <form class="row" @submit=${this.create}>
        <input
          name="name"
          aria-label="Name of a new document"
          placeholder="Name"
          maxlength=${MAX_NAME_LENGTH}
          autocomplete="off"
        />
        <button>New</button>
      </form>
      <div class="row end">${fileButton('Import a text file', (file) => this.import(file))}</div>
      <h3>Documents</h3>
      ${
        names.length > 0
          ? html`<ul class="stack">
              ${names.map(entry)}
            </ul>`
          : html`<p class="help">The diskette is empty.</p>`
      }
      <p class="help">
        DOC SEND sends a document, and HIST STORE makes one of the session. They are kept on this
        device only.
      </p>`;
  }

  private renderDocument(name: string, text: string): TemplateResult {
    return html`<h3 class="name">${name}</h3>
      <p class="help">${describeSize(text)}. Changes are saved as you type.</p>
      <textarea
        aria-label="Text of ${name}"
        spellcheck="false"
        .value=${live(text)}
        @input=${({ target }: Event) => this.save(name, (target as HTMLTextAreaElement).value)}
      ></textarea>
      <div class="row end">
        ${this.isDeleting ? this.renderConfirmation(name) : this.renderActions(name, text)}
      </div>`;
  }

  private renderActions(name: string, text: string): TemplateResult {
    return html`<button class="primary" @click=${() => this.show(undefined)}>Done</button>
      <button @click=${() => this.print(name)}>Print</button>
      <button @click=${() => saveFile(`${name}.txt`, [text], PLAIN_TEXT)}>Export</button>
      <button @click=${() => this.confirmDeletion()}>Delete</button>`;
  }

  private renderConfirmation(name: string): TemplateResult {
    return html`<button class="primary" @click=${() => this.show(name)}>Keep</button>
      <button @click=${() => this.delete(name)}>Delete for good</button>`;
  }

  private show(name: string | undefined): void {
    this.opened = name;
    this.isDeleting = false;
    this.problem = '';
    void this.focusAfterUpdate();
  }

  private confirmDeletion(): void {
    this.isDeleting = true;
    void this.focusAfterUpdate();
  }

  /** The button that was pressed is gone. A field is not chosen, as that opens a tablet's keyboard. */
  private async focusAfterUpdate(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('button')?.focus();
  }

  private create(event: SubmitEvent): void {
    event.preventDefault();
    const name = new FormData(event.target as HTMLFormElement).get('name') as string;
    void this.attempt('No document was made', () =>
      this.show(addDocument(this.diskette, name, '')),
    );
  }

  private import(file: File): Promise<void> {
    return this.attempt(`${file.name} was not imported`, async () => {
      importFile(this.diskette, file.name, await bytesOf(file, MAX_FILE_BYTES));
    });
  }

  private async attempt(failure: string, action: () => unknown): Promise<void> {
    this.problem = '';
    try {
      await action();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof DOMException)) throw error;
      this.problem = `${failure}: ${error.message}.`;
    }
  }

  private save(name: string, text: string): void {
    this.problem = this.diskette.write(name, text) ? '' : `That does not fit: ${NO_ROOM}.`;
    this.requestUpdate();
  }

  private print(name: string): void {
    this.session.terminal.act(({ emulator }) => emulator.printDocument?.(name));
    ask(this, 'open-panel', 'paper');
  }

  private delete(name: string): void {
    this.diskette.remove(name);
    this.show(undefined);
  }
}

customElements.define('kc-diskette', DiskettePanel);

declare global {
  interface HTMLElementTagNameMap {
    'kc-diskette': DiskettePanel;
  }
}
