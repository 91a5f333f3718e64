import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { dataText } from '../../core/display.ts';
import { InputError } from '../../core/input-error.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import type { Session } from '../../session/session.ts';
import { datedName } from '../../tools/file-names.ts';
import { MAX_TEXT_LENGTH } from '../../tools/text/plan.ts';
import { ActionRunner } from '../kit/action.ts';
import { request } from '../kit/events.ts';
import { bytesOf, fileButton } from '../kit/file-button.ts';
import { asLines, PLAIN_TEXT, saveFile } from '../kit/save-file.ts';
import { controls } from '../styles.ts';
import './pacing-form.ts';
import { pictureOf } from './screen-picture.ts';
import { pasteText } from './send-text.ts';
import { MONOSPACE } from './styles.ts';

/** Room for the longest text in any encoding. */
const MAX_FILE_BYTES = 4 * MAX_TEXT_LENGTH;

const NO_CLIPBOARD = 'The browser does not allow access to the clipboard.';

/** Sends text to the terminal, and takes the screen away as text or a picture. */
class TextPanelElement extends LitElement {
  static override styles = [
    controls,
    css`
      textarea {
        font-family: ${MONOSPACE};
        resize: vertical;
      }
      .stack .problem {
        margin: 0;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  private readonly actions = new ActionRunner(this);

  override render(): TemplateResult {
    return html`<h3>Send</h3>
      <div class="stack">
        <textarea
          rows="3"
          maxlength=${MAX_FILE_BYTES}
          aria-label="Text to send"
          placeholder="Paste or write text here"
          autocapitalize="off"
          autocorrect="off"
          spellcheck="false"
          .value=${this.session.draft}
          @input=${this.changeDraft}
        ></textarea>
        <div class="row">
          <button
            class="primary"
            ?disabled=${!this.session.draft}
            @click=${() => this.actions.run(() => this.sendDraft())}
          >
            Send
          </button>
          <button @click=${() => this.actions.run(() => this.sendClipboard())}>Paste</button>
          ${fileButton('Send a text file…', (file) => this.actions.run(() => this.sendFile(file), { failure: `${file.name} was not sent` }))}
        </div>
        ${this.actions.render()}
      </div>
      <h3>The screen</h3>
      <div class="row">
        <button @click=${() => this.actions.run(() => this.copyScreen())}>Copy</button>
        <button @click=${this.saveText}>Save as text</button>
        <button @click=${() => this.actions.run(() => this.savePicture())}>Save as PNG</button>
      </div>
      <h3>Pacing</h3>
      <kc-pacing-form .session=${this.session}></kc-pacing-form>`;
  }

  private get screenText(): string {
    return asLines(dataText(this.session.terminal.display()));
  }

  private changeDraft({ target }: Event): void {
    this.session.draft = (target as HTMLTextAreaElement).value;
    this.requestUpdate();
  }

  private async sendDraft(): Promise<void> {
    const { session } = this;
    if (await this.send(session.draft)) session.draft = '';
  }

  private async send(text: string): Promise<boolean> {
    if (text === '') throw new InputError('there is no text to send');
    const isSent = await pasteText(this.session, text);
    if (isSent) request(this, 'close-panel');
    return isSent;
  }

  private async sendClipboard(): Promise<void> {
    // On a page without HTTPS there is no clipboard to ask.
    const text = await navigator.clipboard?.readText().catch(() => undefined);
    if (text === undefined) throw new Error(`${NO_CLIPBOARD} Paste into the box instead.`);
    await this.send(text);
  }

  private async sendFile(file: File): Promise<void> {
    const text = decodeTextFile(await bytesOf(file, MAX_FILE_BYTES));
    if (text.includes('\0'))
      throw new InputError('it holds NUL characters, so it is not a text file');
    await this.send(text);
  }

  private async copyScreen(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.screenText);
    } catch (cause) {
      throw new Error(`${NO_CLIPBOARD} Select on the screen instead.`, { cause });
    }
    this.session.notify('The screen is copied.');
  }

  private saveText(): void {
    saveFile(datedName(`${this.session.model.id}-screen`, 'txt'), [this.screenText], PLAIN_TEXT);
  }

  private async savePicture(): Promise<void> {
    const { session } = this;
    const png = await pictureOf(session.terminal.display(), session.terminal.look());
    if (!png) throw new Error('The browser could not make a picture of the screen.');
    saveFile(datedName(`${session.model.id}-screen`, 'png'), [png], png.type);
  }
}

customElements.define('kc-text-panel', TextPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-text-panel': TextPanelElement;
  }
}
