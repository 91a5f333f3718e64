import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Session } from '../../session/session.ts';
import type { CaptureOptions } from '../../store/setup.ts';
import { request } from '../kit/events.ts';
import { isChecked } from '../kit/form.ts';
import { watch } from '../kit/watch.ts';
import { SetupsElement } from '../setups/setups-element.ts';
import { controls } from '../styles.ts';
import { formStyles } from '../tools/styles.ts';

/** Starts and stops a capture, and has the setup start one at each connection. */
class CaptureFormElement extends SetupsElement {
  static override styles = [controls, formStyles];

  @property({ attribute: false }) session!: Session;
  @state() private chosen: CaptureOptions = { isRaw: false, hasTimes: false };

  constructor() {
    super();
    watch(this, () => this.session.capture);
  }

  override render(): TemplateResult {
    const { capture, setup } = this.session;
    const automatic = this.setups.get(setup.id)?.capture;
    const options = automatic ?? this.chosen;
    const change = (changes: Partial<CaptureOptions>, isAutomatic = !!automatic): void => {
      this.chosen = { ...options, ...changes };
      if (this.setups.get(setup.id))
        this.setups.write(setup.id, { capture: isAutomatic ? this.chosen : null });
    };
    const field = (label: string, isOn: boolean, set: (isOn: boolean) => void): TemplateResult =>
      html`<label class="field"
        >${label}<input
          type="checkbox"
          .checked=${isOn}
          @change=${(event: Event) => set(isChecked(event))}
      /></label>`;
    const start = async (): Promise<void> => {
      if (
        await this.actions.run(() => capture.start(options), {
          failure: 'The capture cannot start',
        })
      )
        request(this, 'close-panel');
    };
    return html`${field('Raw bytes, not plain text', options.isRaw, (isRaw) => change({ isRaw }))}
    ${field('Time stamps', options.hasTimes, (hasTimes) => change({ hasTimes }))}
    ${field('Start at each connection', !!automatic, (isOn) => change({}, isOn))}
    ${capture.writer ? html`<button @click=${() => capture.stop()}>Stop capture</button>` : html`<button @click=${start}>Start capture</button>`}
    ${this.actions.render()}`;
  }
}

customElements.define('kc-capture-form', CaptureFormElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-capture-form': CaptureFormElement;
  }
}
