import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { loadModel } from '../../registry.ts';
import type { Session } from '../../session/session.ts';
import { formatDuration, formatSize } from '../../tools/quantities.ts';
import { MAX_RECORDING_BYTES } from '../../tools/recording/format.ts';
import { Playback } from '../../tools/recording/playback.ts';
import { readRecording } from '../../tools/recording/recording.ts';
import { ask } from '../events.ts';
import { bytesOf, fileButton } from '../file-button.ts';
import { controls } from '../styles.ts';
import { Watch } from '../watch.ts';
import { openPlayer } from './player.ts';
import { shelf, type Take } from './shelf.ts';
import { formStyles } from './styles.ts';
import './tools-bar.ts';

/** Records the terminal, and lists what can be played and saved. */
class RecordingsPanelElement extends LitElement {
  static override styles = [
    controls,
    formStyles,
    css`
      .take {
        margin-bottom: 8px;
        padding: 8px 10px 10px;
        border-radius: 8px;
        background: var(--ground);
        overflow-wrap: anywhere;
      }
      .take p {
        margin: 0 0 6px;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private includesInput = false;
  @state() private problem = '';

  constructor() {
    super();
    new Watch(
      this,
      () => shelf,
      (source, update) => source.on('change', update),
    );
  }

  override render(): TemplateResult {
    const stop = html`<button class="primary" @click=${() => shelf.stop(this.session)}>
      Stop recording
    </button>`;
    return html`${shelf.takes.length > 0 ? html`<h3>Recorded</h3>` : ''}
      ${shelf.takes.map((take) => this.renderTake(take))}
      <h3>Record</h3>
      ${shelf.recorderOf(this.session) ? stop : this.renderStart()}
      ${this.problem && html`<p class="problem" role="alert">${this.problem}</p>`}
      <h3>Play</h3>
      ${fileButton('Open a recording…', (file) => this.play(file))}
      <p class="help">
        Recordings are asciicast files of up to ${MAX_RECORDING_BYTES / 1e6} MB. One that is not
        saved is gone when this page closes.
      </p>`;
  }

  private renderStart(): TemplateResult {
    const hasHost = this.session.choice.kind !== 'local';
    const change = ({ target }: Event): void => {
      this.includesInput = (target as HTMLInputElement).checked;
    };
    return html`<label class="field">
        Include what I type
        <input type="checkbox" .checked=${this.includesInput} @change=${change} />
      </label>
      <p class="help">
        ${hasHost ? 'Passwords and the answerback too. Without it, a recording has only what the host sent.' : 'In local mode there is no host, so without it a recording is empty.'}
      </p>
      <div class="row">
        <button class="primary" @click=${this.start}>Start recording</button>
        <button ?hidden=${!hasHost} @click=${this.startAfresh}>Connect again and record</button>
      </div>
      <p class="help">A recording plays from a blank screen, without what is there now.</p>`;
  }

  private renderTake(take: Take): TemplateResult {
    const { file, duration, isSaved } = take;
    const remove = (): void => {
      if (isSaved || confirm('This recording is not saved. Throw it away?')) shelf.remove(take);
    };
    return html`<div class="take" role="group" aria-label=${file.name}>
      ${file.name}
      <p class="help">
        ${formatDuration(duration)} · ${formatSize(file.size)} · ${isSaved ? 'saved' : 'not saved'}
      </p>
      <div class="row">
        <button @click=${() => this.play(file)}>Play</button>
        <button @click=${() => shelf.save(take)}>Save</button>
        <button @click=${remove}>Remove</button>
      </div>
    </div>`;
  }

  private start(): boolean {
    try {
      shelf.start(this.session, this.includesInput);
      ask(this, 'close-panel');
      return true;
    } catch (error) {
      this.problem = `Recording cannot start: ${(error as Error).message}.`;
      return false;
    }
  }

  private startAfresh(): void {
    const { session } = this;
    const endsRealCall = session.link && session.choice.kind !== 'practice';
    if (endsRealCall && !confirm('Hang up, and record a new connection?')) return;
    if (this.start()) void session.dial();
  }

  /** Another program's recording names no model, and plays on this terminal's. */
  private async play(file: File): Promise<void> {
    this.problem = '';
    try {
      const recording = readRecording(await bytesOf(file, MAX_RECORDING_BYTES));
      const model = await loadModel(recording.terminal?.model ?? this.session.model.id);
      await openPlayer(file.name, new Playback(model, recording));
    } catch (error) {
      this.problem = `${file.name} cannot be played: ${(error as Error).message}.`;
    }
  }
}

customElements.define('kc-recordings-panel', RecordingsPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-recordings-panel': RecordingsPanelElement;
  }
}
