import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Session } from '../../session/session.ts';
import { formatDuration, formatSize } from '../../tools/quantities.ts';
import type { Hold } from '../../tools/text/sender.ts';
import { request } from '../kit/events.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { barStyles } from './styles.ts';

/** A paste that is over within this many milliseconds shows nothing. */
const SHOW_AFTER = 400;

const RECORDING_TICK_MS = 1000;

const HOLDS: Record<Hold | 'network', string> = {
  network: 'Waiting for the network',
  xoff: 'The host has asked to wait',
  keyboard: 'Waiting for the keyboard',
  prompt: 'Waiting for the prompt',
};

/** What goes on while the panels are shut: a macro, a text that is being sent, and a recording. */
class ActivityBarElement extends LitElement {
  static override styles = [controls, barStyles];

  @property({ attribute: false }) session!: Session;

  constructor() {
    super();
    watch(this, () => this.session.macros);
    watch(
      this,
      () => this.session.paste,
      (queue, update) => queue.on('change', update),
    );
    watch(
      this,
      () => this.session.recorder,
      (recorder, update) => {
        const timer = setInterval(() => recorder.running && update(), RECORDING_TICK_MS);
        const stop = recorder.on('startedOrEnded', update);
        return () => {
          clearInterval(timer);
          stop();
        };
      },
    );
  }

  override render(): TemplateResult {
    return html`${this.renderRecording()}${this.renderMacro() || this.renderPaste()}`;
  }

  private renderMacro(): TemplateResult | '' {
    const { macros } = this.session;
    if (!macros.running) return '';
    const { label, number, count, doing } = macros.running;
    return html`<section class="row" aria-label="Macro">
      <div class="what" role="status">
        ${doing} <span class="help">${label || 'Macro'}, step ${number} of ${count}</span>
      </div>
      <button @click=${() => macros.stop('you stopped it')}>Stop</button>
    </section>`;
  }

  private renderPaste(): TemplateResult | '' {
    const queue = this.session.paste;
    const { progress, hold } = queue;
    if (!progress || performance.now() - queue.busySince < SHOW_AFTER) return '';
    const { typed, total } = progress;
    const canGoOn = hold === 'xoff' || hold === 'prompt';
    const percent = Math.floor((100 * typed) / total);
    return html`<section class="row" aria-label="Sending text">
      <div class="what">
        ${hold ? HOLDS[hold] : 'Sending text'} <span class="help">${percent}%</span>
        <progress aria-label="Text sent" max=${total} value=${typed}></progress>
      </div>
      <button ?hidden=${!canGoOn} @click=${() => queue.goOn()}>Go on</button>
      <button @click=${() => queue.cancel()}>Cancel</button>
    </section>`;
  }

  private renderRecording(): TemplateResult | '' {
    const recorder = this.session.recorder.running;
    if (!recorder) return '';
    const stop = (): void => {
      this.session.recorder.stop();
      request(this, 'open-panel', 'recordings');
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

customElements.define('kc-activity-bar', ActivityBarElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-activity-bar': ActivityBarElement;
  }
}
