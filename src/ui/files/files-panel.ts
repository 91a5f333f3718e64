import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import {
  MAX_FILE_SIZE,
  MAX_FILES,
  MAX_TOTAL_SIZE,
  type StoredFile,
} from '../../session/files/stored-files.ts';
import type { Session } from '../../session/session.ts';
import { formatSize } from '../../tools/quantities.ts';
import {
  protocolNamed,
  PROTOCOLS,
  type Protocol,
  type ProtocolName,
} from '../../transfer/protocols.ts';
import { ActionRunner, asSentence } from '../kit/action.ts';
import { confirmAction } from '../kit/dialog.ts';
import { request } from '../kit/events.ts';
import { fileButton } from '../kit/file-button.ts';
import { valueOf } from '../kit/form.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { formStyles } from '../tools/styles.ts';
import './capture-form.ts';
import { saveStored } from './save-stored.ts';

const RAW_PACES = [0, 1, 10, 100];

/** Sends and receives files, and lists those that are on this device. */
class FilesPanelElement extends LitElement {
  static override styles = [
    controls,
    formStyles,
    css`
      .file {
        margin-bottom: 8px;
        padding: 8px 10px 10px;
        border-radius: 8px;
        background: var(--ground);
        overflow-wrap: anywhere;
      }
      .file p {
        margin: 0 0 6px;
      }
      .field {
        margin-bottom: 6px;
      }
      .field input {
        min-width: 0;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;
  @state() private protocol: ProtocolName = 'zmodem';
  @state() private msPerByte = 10;
  private name = 'received.bin';

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(this, () => this.session.transfers);
    watch(this, () => this.session.transfers.list);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { transfers } = this.session;
    this.protocol = transfers.wanted ?? this.protocol;
    void this.actions.run(() => transfers.list.load(), { failure: 'The files cannot be listed' });
  }

  override updated(): void {
    if (!this.session.transfers.running) this.session.transfers.forgetReceived();
  }

  override render(): TemplateResult {
    const { files } = this.session.transfers.list;
    return html`<h3>Transfer</h3>
      ${this.renderTransfer()} ${this.actions.render()}
      <h3>On this device</h3>
      ${files.map((file) => this.renderFile(file))}
      <p class="help">
        Received files and captures stay here until you delete them: up to ${MAX_FILES}, of
        ${MAX_FILE_SIZE / 1e6} MB each and ${MAX_TOTAL_SIZE / 1e6} MB in all.
      </p>
      <h3>Capture</h3>
      <kc-capture-form .session=${this.session}></kc-capture-form>`;
  }

  private renderTransfer(): TemplateResult {
    const { transfers } = this.session;
    const { problem, wanted } = transfers;
    const { receive, hasBatches } = protocolNamed(this.protocol);
    const option = ([name, { label }]: [string, Protocol]): TemplateResult =>
      html`<option value=${name} .selected=${name === this.protocol}>${label}</option>`;
    const help = receive
      ? 'Start the host’s program first. sz, rz and a sending Kermit start a transfer by themselves.'
      : 'The bytes go as they are, for a loader or a paper-tape image.';
    return html`<label class="field">
        Protocol
        <select @change=${(event: Event) => (this.protocol = valueOf(event) as ProtocolName)}>
          ${Object.entries(PROTOCOLS).map(option)}
        </select>
      </label>
      ${receive ? '' : this.renderPace()}
      ${hasBatches ? '' : html`<label class="field">Receive as <input maxlength="100" .value=${this.name} @input=${(event: Event) => (this.name = valueOf(event))} /></label>`}
      <div class="row">
        ${fileButton('Send files…', (_first, files) => this.start(() => this.send(files)), { isForTransfer: !wanted, isPrimary: true, isDisabled: !!problem })}
        <button
          ?hidden=${!receive}
          ?disabled=${!!problem}
          @click=${() => this.start(() => transfers.receive(this.protocol, this.name))}
        >
          Receive
        </button>
      </div>
      <p class="help">${problem ? asSentence(problem) : help}</p>`;
  }

  private renderPace(): TemplateResult {
    return html`<label class="field">
      Pace
      <select @change=${(event: Event) => (this.msPerByte = Number(valueOf(event)))}>
        ${RAW_PACES.map((ms) => html`<option value=${ms} .selected=${ms === this.msPerByte}>${ms ? `${1000 / ms} bytes a second` : 'As fast as the line'}</option>`)}
      </select>
    </label>`;
  }

  private renderFile(file: StoredFile): TemplateResult {
    const { list, problem } = this.session.transfers;
    const { id, name, size, isWhole, startedAt } = file;
    const isOpen = list.beingWritten.has(id);
    const sendOn = async (): Promise<void> =>
      this.send([new File([await list.contentOf(file)], name)]);
    const details = [
      formatSize(size),
      new Date(startedAt).toLocaleString(),
      !isWhole && (isOpen ? 'being written' : 'only a part'),
    ];
    return html`<div class="file" role="group" aria-label=${name}>
      ${name}
      <p class="help">${details.filter(Boolean).join(' · ')}</p>
      <div class="row">
        <button
          aria-label="Save ${name}"
          @click=${() => this.actions.run(() => saveStored(list, file))}
        >
          Save
        </button>
        <button
          aria-label="Send ${name}"
          ?disabled=${!!problem || isOpen}
          @click=${() => this.start(sendOn)}
        >
          Send
        </button>
        <button
          aria-label="Delete ${name}"
          ?disabled=${isOpen}
          @click=${() => this.removeFile(file)}
        >
          Delete
        </button>
      </div>
    </div>`;
  }

  private send(files: File[]): void {
    this.session.transfers.send(this.protocol, files, this.msPerByte);
  }

  private async start(begin: () => unknown): Promise<void> {
    if (await this.actions.run(begin, { failure: 'The transfer cannot start' }))
      request(this, 'close-panel');
  }

  private async removeFile(file: StoredFile): Promise<void> {
    const question = {
      title: `Delete ${file.name}?`,
      message: 'Only a copy that you have saved will be left.',
      action: 'Delete',
      destructive: true,
    };
    if (await confirmAction(question))
      await this.actions.run(() => this.session.transfers.list.remove(file));
  }
}

customElements.define('kc-files-panel', FilesPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-files-panel': FilesPanelElement;
  }
}
