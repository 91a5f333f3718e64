import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { RunningTransfer } from '../../session/files/running-transfer.ts';
import type { StoredFiles } from '../../session/files/stored-files.ts';
import type { Session } from '../../session/session.ts';
import { formatDuration, formatSize } from '../../tools/quantities.ts';
import { safeName } from '../../transfer/files.ts';
import { protocolNamed, type ProtocolName } from '../../transfer/protocols.ts';
import { ActionRunner } from '../kit/action.ts';
import { request } from '../kit/events.ts';
import { fileButton } from '../kit/file-button.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { barStyles } from '../tools/styles.ts';
import { saveStored } from './save-stored.ts';

const TICK_MS = 250;

/** A running transfer or capture, a host that waits for files, and the files that have just come. */
class TransferBarElement extends LitElement {
  static override styles = [
    controls,
    barStyles,
    css`
      .what {
        overflow-wrap: anywhere;
      }
      .saves {
        display: flex;
        flex-wrap: wrap;
        gap: 6px;
        max-height: 96px;
        overflow: auto;
      }
      .saves button {
        flex: 0 1 auto;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(this, () => this.session.transfers);
    watch(this, () => this.session.capture);
    watch(this, () => this.list);
    watch(
      this,
      () => this.session.transfers.running,
      (_running, update) => {
        const timer = setInterval(update, TICK_MS);
        return () => clearInterval(timer);
      },
    );
  }

  private get list(): StoredFiles {
    return this.session.transfers.list;
  }

  override render(): TemplateResult {
    const { running, wanted } = this.session.transfers;
    const transfer = running
      ? this.renderRunning(running)
      : wanted
        ? this.renderWanted(wanted)
        : this.renderReceived();
    return html`${this.renderCapture()}${transfer}${this.actions.render()}`;
  }

  private renderRunning({ job, transfer, rate }: RunningTransfer): TemplateResult {
    const { file, position, retries } = transfer.channel.progress;
    const { size } = file ?? {};
    const doing = file
      ? `${job.isSending ? 'Sending' : 'Receiving'} ${safeName(file.name)}`
      : 'Waiting for the host';
    const figures = [
      protocolNamed(job.protocol).label,
      file && `${formatSize(position)}${size ? ` of ${formatSize(size)}` : ''}`,
      rate > 0 && `${Math.round(rate).toLocaleString('en')} bytes/s`,
      size && rate > 0 && `${formatDuration((1000 * Math.max(0, size - position)) / rate)} left`,
      `${retries} ${retries === 1 ? 'retry' : 'retries'}`,
    ];
    return html`<section class="row" aria-label="File transfer">
      <div class="what">
        ${transfer.failure ? 'Waiting for the host to stop' : doing}
        <span class="help">${figures.filter(Boolean).join(' · ')}</span>
        <progress
          aria-label="Bytes moved"
          max=${size || 1}
          value=${size ? position : nothing}
        ></progress>
      </div>
      <button @click=${() => this.session.transfers.cancel()}>Cancel</button>
    </section>`;
  }

  private renderWanted(protocol: ProtocolName): TemplateResult {
    const { transfers } = this.session;
    const send = (_first: File, files: File[]): unknown =>
      this.actions.run(() => transfers.send(protocol, files));
    return html`<section class="row" aria-label="File transfer">
      <div class="what" role="status">
        The host waits for files <span class="help">${protocolNamed(protocol).label}</span>
      </div>
      ${fileButton('Choose files…', send, { isForTransfer: true, isPrimary: true })}
      <button @click=${() => transfers.cancel()}>Cancel</button>
    </section>`;
  }

  private renderReceived(): TemplateResult | '' {
    const { transfers } = this.session;
    const files = this.list.files
      .filter(({ id, isWhole }) => isWhole && transfers.received.includes(id))
      .reverse();
    if (files.length === 0) return '';
    return html`<section class="row" aria-label="Received files">
      <div class="what saves">
        ${files.map((file) => html`<button @click=${() => this.actions.run(() => saveStored(this.list, file))}>Save ${file.name}</button>`)}
      </div>
      <button @click=${() => transfers.forgetReceived()}>Keep under Files</button>
    </section>`;
  }

  private renderCapture(): TemplateResult | '' {
    const { capture } = this.session;
    if (!capture.writer) return '';
    const stop = (): void => {
      capture.stop();
      request(this, 'open-panel', 'files');
    };
    return html`<section class="row" aria-label="Capture">
      <div class="what recording">
        Capturing to a file <span class="help">${formatSize(capture.writer.length)}</span>
      </div>
      <button @click=${stop}>Stop</button>
    </section>`;
  }
}

customElements.define('kc-transfer-bar', TransferBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-transfer-bar': TransferBarElement;
  }
}
