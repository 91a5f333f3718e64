import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { InputError } from '../../core/input-error.ts';
import { describeLink } from '../../links/choice.ts';
import { exhibit, MAX_CAPTION, PIN } from '../../session/exhibit.ts';
import type { Session } from '../../session/session.ts';
import { formatDuration } from '../../tools/quantities.ts';
import { ActionRunner } from '../kit/action.ts';
import type { Fields } from '../kit/form.ts';
import { watch } from '../kit/watch.ts';
import { formStyles } from '../setups/styles.ts';

/** Sets up an exhibit, and locks the app to it. */
export class ExhibitPanel extends LitElement {
  static override styles = formStyles;

  @property({ attribute: false }) session!: Session;

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(this, () => this.session.recorder.list);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.actions.run(() => this.session.recorder.list.load()));
  }

  override render(): TemplateResult {
    const { name, choice, recorder } = this.session;
    return html`<p>
        Locks this device to ${name}, on ${describeLink(choice)}. Visitors get no menus, and nothing
        that they do is stored. This terminal’s screen, history and paper will be wiped.
      </p>
      <form class="stack" @submit=${this.actions.onSubmit((fields) => this.lock(fields))}>
        <label class="field"
          >Caption <textarea name="caption" rows="3" maxlength=${MAX_CAPTION}></textarea>
        </label>
        <label class="field"
          >Start afresh after this many idle seconds
          <input name="idle" type="number" min="1" max="86400" value="120" required
        /></label>
        <label class="check"
          ><input name="redial" type="checkbox" />Then start a new connection</label
        >
        <label class="field">
          Then loop a recording
          <select name="recording">
            <option value="">None</option>
            ${recorder.list.recordings.map(({ id, startedAt, duration }) => html`<option value=${id}>${new Date(startedAt).toLocaleString()}, ${formatDuration(duration)}</option>`)}
          </select>
        </label>
        <label class="field"
          >PIN, of 4 to 12 digits <input name="pin" inputmode="numeric" autocomplete="off" required
        /></label>
        <button class="primary">Lock</button>
      </form>
      ${this.actions.render()}
      <p class="help">
        The PIN locks only this app. Use Guided Access or screen pinning to keep visitors in it, and
        pair this device with “keyclick pair --only”.
      </p>`;
  }

  private async lock({ caption, idle, redial, recording, pin }: Fields): Promise<void> {
    if (!PIN.test(pin)) throw new InputError('a PIN has 4 to 12 digits');
    await exhibit.lock(this.session, {
      pin,
      caption: caption.trim(),
      idleSeconds: Number(idle),
      startsNewConnection: redial !== undefined,
      recordingId: recording || undefined,
    });
  }
}

customElements.define('kc-exhibit-panel', ExhibitPanel);

declare global {
  interface HTMLElementTagNameMap {
    'kc-exhibit-panel': ExhibitPanel;
  }
}
