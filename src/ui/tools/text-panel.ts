import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { dataText } from '../../core/display.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import type { Session } from '../../session/session.ts';
import { MAX_TEXT_LENGTH } from '../../tools/text/plan.ts';
import { ask } from '../events.ts';
import { bytesOf, fileButton } from '../file-button.ts';
import { asLines, datedName, PLAIN_TEXT, saveFile } from '../save-file.ts';
import { controls } from '../styles.ts';
import './pacing-form.ts';
import { pictureOf } from './screen-picture.ts';
import { pasteText } from './send-text.ts';
import { MONOSPACE } from './styles.ts';

/** Room for the longest text in any encoding. */
const MAX_FILE_BYTES = 4 * MAX_TEXT_LENGTH;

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

  @state() private problem = '';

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
          <button class="primary" ?disabled=${!this.session.draft} @click=${this.sendDraft}>
            Send
          </button>
          <button @click=${this.sendClipboard}>Paste</button>
          ${fileButton('Send a text file…', (file) => this.sendFile(file))}
        </div>
        ${this.problem && html`<p class="problem" role="alert">${this.problem}</p>`}
      </div>
      <h3>The screen</h3>
      <div class="row">
        <button @click=${this.copyScreen}>Copy</button>
        <button @click=${this.saveText}>Save as text</button>
        <button @click=${this.savePicture}>Save as PNG</button>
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
    this.problem = text === '' ? 'There is no text to send.' : '';
    const isSent = text !== '' && (await pasteText(this.session, text));
    if (isSent) ask(this, 'close-panel');
    return isSent;
  }

  private async sendClipboard(): Promise<void> {
    // On a page without HTTPS there is no clipboard to ask.
    const text = await navigator.clipboard?.readText().catch(() => undefined);
    if (text !== undefined) return void this.send(text);
    this.problem = 'The browser will not hand over the clipboard. Paste into the box instead.';
  }

  private async sendFile(file: File): Promise<void> {
    try {
      const text = decodeTextFile(await bytesOf(file, MAX_FILE_BYTES));
      if (!text.includes('\0')) return void (await this.send(text));
      this.problem = `${file.name} was not sent: it holds NUL characters, so it is no text file.`;
    } catch (error) {
      this.problem = `${file.name} was not sent: ${(error as Error).message}.`;
    }
  }

  private async copyScreen(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.screenText);
      this.session.notify('The screen is copied.');
    } catch {
      this.problem = 'The browser will not hand over the clipboard. Select on the screen instead.';
    }
  }

  private saveText(): void {
    saveFile(datedName(`${this.session.model.id}-screen`, 'txt'), [this.screenText], PLAIN_TEXT);
  }

  private async savePicture(): Promise<void> {
    const { session } = this;
    const png = await pictureOf(session.terminal.display(), session.terminal.look());
    if (png) saveFile(datedName(`${session.model.id}-screen`, 'png'), [png], png.type);
    else this.problem = 'The browser could not make a picture of the screen.';
  }
}

customElements.define('kc-text-panel', TextPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-text-panel': TextPanelElement;
  }
}
