import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { live } from 'lit/directives/live.js';
import { MAX_NAME_LENGTH, type Diskette } from '../../core/diskette.ts';
import { InputError } from '../../core/input-error.ts';
import type { Session } from '../../session/session.ts';
import { fitToKeyboard } from '../../tools/text/plan.ts';
import { ActionRunner } from '../kit/action.ts';
import { confirmAction } from '../kit/dialog.ts';
import { request } from '../kit/events.ts';
import { bytesOf, fileButton } from '../kit/file-button.ts';
import { PLAIN_TEXT, saveFile } from '../kit/save-file.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { addDocument, describeSize, importFile, MAX_FILE_BYTES, NO_ROOM } from './documents.ts';
import { disketteStyles } from './styles.ts';

const MAX_LISTED = 10;

/** The documents on a terminal's diskette: import, list, correct, print, export and delete. */
class DiskettePanel extends LitElement {
  static override styles = [controls, disketteStyles];

  @property({ attribute: false }) session!: Session;
  @state() private opened: string | undefined;

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(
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
    ${this.actions.render()}`;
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
      <form
        class="row"
        @submit=${this.actions.onSubmit(({ name }) => this.show(addDocument(this.diskette, name, '')), { failure: 'No document was made' })}
      >
        <input
          name="name"
          aria-label="Name of a new document"
          placeholder="Name"
          maxlength=${MAX_NAME_LENGTH}
          autocomplete="off"
        />
        <button>New</button>
      </form>
      <div class="row end">
        ${fileButton('Import a text file', (file) => this.import(file))}
        <button @click=${() => this.actions.run(() => this.saveSession())}>
          Save this session as a document
        </button>
      </div>
      <h3>Documents</h3>
      ${
        names.length > 0
          ? html`<ul class="stack">
              ${names.map(entry)}
            </ul>`
          : html`<p class="help">The diskette is empty.</p>`
      }
      <p class="help">
        ${this.session.model.diskette?.help} Documents are kept on this device only.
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
      ${/\p{Co}/u.test(text) ? html`<p class="help">Each box is one of the word processor’s control codes.</p>` : ''}
      ${this.renderUnsendable(name, text)}
      <div class="row end">${this.renderActions(name, text)}</div>`;
  }

  private renderActions(name: string, text: string): TemplateResult {
    return html`<button class="primary" @click=${() => this.show(undefined)}>Done</button>
      <button @click=${() => this.print(name)}>Print</button>
      <button @click=${() => saveFile(`${name}.txt`, [text], PLAIN_TEXT)}>Export</button>
      <button @click=${() => this.delete(name)}>Delete</button>`;
  }

  private show(name: string | undefined): void {
    this.opened = name;
    this.actions.clearError();
    void this.focusAfterUpdate();
  }

  /** The button that was pressed is gone. A field is not chosen, as that opens a tablet's keyboard. */
  private async focusAfterUpdate(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('button')?.focus();
  }

  private saveSession(): void {
    const text = this.session.terminal.station.emulator.sessionDocument?.();
    if (!text) throw new InputError('nothing has been typed or received yet');
    this.show(addDocument(this.diskette, 'Session', text));
  }

  private import(file: File): void {
    void this.actions.run(
      async () =>
        importFile(this.diskette, file.name, await bytesOf(file, MAX_FILE_BYTES), (text) =>
          this.convert(file.name, text),
        ),
      { failure: `${file.name} was not imported` },
    );
  }

  private convert(name: string, given: string): string {
    const { text, changes } = fitToKeyboard(this.session.terminal.station, given);
    const list = changes
      .slice(0, MAX_LISTED)
      .map(({ character, standIn }) =>
        standIn ? `${character} became ${standIn}` : `${character} cannot be sent`,
      );
    if (list.length > 0)
      this.session.notify(`${name} has characters that this keyboard lacks: ${list.join(', ')}.`);
    return text;
  }

  private renderUnsendable(name: string, text: string): TemplateResult | '' {
    const { station } = this.session.terminal;
    const { changes } = fitToKeyboard(station, text.replace(/\p{Co}/gu, ''));
    const list = changes
      .slice(0, MAX_LISTED)
      .map(({ character }) => character)
      .join(' ');
    const replace = (): void => this.save(name, fitToKeyboard(station, text).text);
    return (
      list &&
      html`<p class="problem">This keyboard lacks ${list}, so they cannot be sent as they are.</p>
        <button ?hidden=${!changes.some(({ standIn }) => standIn)} @click=${replace}>
          Use plain characters
        </button>`
    );
  }

  private save(name: string, text: string): void {
    if (this.diskette.write(name, text)) this.actions.clearError();
    else this.actions.showError(`That does not fit: ${NO_ROOM}`);
  }

  private print(name: string): void {
    this.session.terminal.act(({ emulator }) => emulator.printDocument?.(name));
    request(this, 'open-panel', 'paper');
  }

  private async delete(name: string): Promise<void> {
    const question = {
      title: `Delete ${name}?`,
      message: 'A deleted document cannot be brought back.',
      action: 'Delete',
      destructive: true,
    };
    if (!(await confirmAction(question))) return;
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
