import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { pasteQueueFor } from '../../session/paste-queue.ts';
import type { Session } from '../../session/session.ts';
import { formatDuration, formatSize } from '../../tools/quantities.ts';
import type { Hold } from '../../tools/text/sender.ts';
import { ask } from '../events.ts';
import { controls } from '../styles.ts';
import { Watch } from '../watch.ts';
import { shelf } from './shelf.ts';

/** A paste that is over within this many milliseconds shows nothing. */
const SHOW_AFTER = 400;

const HOLDS: Record<Hold, string> = {
  xoff: 'The host has asked to wait',
  keyboard: 'Waiting for the keyboard',
  prompt: 'Waiting for the prompt',
};

/** What goes on while the panels are shut: a text that is being sent, and a recording. */
class ToolsBarElement extends LitElement {
  static override styles = [
    controls,
    css`
      .row {
        flex-wrap: nowrap;
        max-width: 44rem;
        margin: 0 auto 6px;
        padding: 3px 3px 3px 14px;
        border: 1px solid var(--edge);
        border-radius: 11px;
        background: var(--sheet);
        font-variant-numeric: tabular-nums;
      }
      :host {
        display: block;
        padding: 0 6px;
      }
      .what {
        flex: 1;
        min-width: 0;
        margin-right: 6px;
      }
      progress {
        display: block;
        width: 100%;
        height: 12px;
        accent-color: var(--accent);
      }
      button {
        flex: none;
      }
      .recording::before {
        content: '● ' / '';
        color: var(--problem);
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  constructor() {
    super();
    new Watch(
      this,
      () => pasteQueueFor(this.session),
      (queue, update) => queue.on('change', update),
    );
    new Watch(
      this,
      () => shelf,
      (source, update) => source.on('change', update),
    );
  }

  override render(): TemplateResult {
    return html`${this.renderRecording()}${this.renderPaste()}`;
  }

  private renderPaste(): TemplateResult | '' {
    const queue = pasteQueueFor(this.session);
    const { current } = queue;
    if (!current || performance.now() - queue.busySince < SHOW_AFTER) return '';
    const { hold, typed, text } = current;
    const canGoOn = hold === 'xoff' || hold === 'prompt';
    const percent = Math.floor((100 * typed) / text.length);
    return html`<section class="row" aria-label="Sending text">
      <div class="what">
        ${hold ? HOLDS[hold] : 'Sending text'} <span class="help">${percent}%</span>
        <progress aria-label="Text sent" max=${text.length} value=${typed}></progress>
      </div>
      <button ?hidden=${!canGoOn} @click=${() => queue.goOn()}>Go on</button>
      <button @click=${() => queue.stop('you cancelled it')}>Cancel</button>
    </section>`;
  }

  private renderRecording(): TemplateResult | '' {
    const recorder = shelf.recorderOf(this.session);
    if (!recorder) return '';
    const stop = (): void => {
      shelf.stop(this.session);
      ask(this, 'open-panel', 'recordings');
    };
    return html`<section class="row" aria-label="Recording">
      <div class="what recording">
        Recording${recorder.options.includesInput ? ', with your typing' : ''}
        <span class="help">${formatDuration(recorder.elapsed)} · ${formatSize(recorder.size)}</span>
      </div>
      <button @click=${stop}>Stop</button>
    </section>`;
  }
}

customElements.define('kc-tools-bar', ToolsBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-tools-bar': ToolsBarElement;
  }
}
