import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { toBytes } from '../../core/bytes.ts';
import { loadModel } from '../../registry.ts';
import {
  MAX_RECORDINGS,
  type RecordingList,
  type StoredRecording,
} from '../../session/recording-list.ts';
import type { Session } from '../../session/session.ts';
import { datedName } from '../../tools/file-names.ts';
import { formatDuration, formatSize } from '../../tools/quantities.ts';
import { MAX_RECORDING_BYTES, MEDIA_TYPE } from '../../tools/recording/format.ts';
import { Playback } from '../../tools/recording/playback.ts';
import { readRecording } from '../../tools/recording/recording.ts';
import { mayHangUp } from '../app/confirm-loss.ts';
import { ActionRunner } from '../kit/action.ts';
import { confirmAction } from '../kit/dialog.ts';
import { request } from '../kit/events.ts';
import { bytesOf, fileButton } from '../kit/file-button.ts';
import { valueOf } from '../kit/form.ts';
import { saveFile } from '../kit/save-file.ts';
import { watch } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { openPlayer } from './player.ts';
import { formStyles } from './styles.ts';

const RAW_SPEEDS = [300, 1200, 2400, 4800, 9600, 19_200, 115_200];

/** Records the terminal, and lists what can be played and saved. */
class RecordingsPanelElement extends LitElement {
  static override styles = [
    controls,
    formStyles,
    css`
      .recording {
        margin-bottom: 8px;
        padding: 8px 10px 10px;
        border-radius: 8px;
        background: var(--ground);
        overflow-wrap: anywhere;
      }
      .recording p {
        margin: 0 0 6px;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private includesInput = false;
  @state() private rawSpeed = 9600;

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(this, () => this.list);
    watch(
      this,
      () => this.session.recorder,
      (recorder, update) => recorder.on('startedOrEnded', update),
    );
  }

  private get list(): RecordingList {
    return this.session.recorder.list;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.actions.run(() => this.list.load(), { failure: 'The recordings cannot be listed' });
  }

  override render(): TemplateResult {
    const { recorder } = this.session;
    const { recordings } = this.list;
    const stop = html`<button class="primary" @click=${() => recorder.stop()}>
      Stop recording
    </button>`;
    return html`${recordings.length > 0 ? html`<h3>Recorded</h3>` : ''}
      ${recordings.map((recording) => this.renderRecording(recording))}
      <h3>Record</h3>
      ${recorder.running ? stop : this.renderStart()} ${this.actions.render()}
      <h3>Play</h3>
      ${fileButton('Open a recording…', (file) => this.play(file.name, () => bytesOf(file, MAX_RECORDING_BYTES)))}
      <p class="help">
        It also plays asciicast and ttyrec files. Recordings are asciicast files of up to
        ${MAX_RECORDING_BYTES / 1e6} MB. This device keeps ${MAX_RECORDINGS} of them, until you
        remove them.
      </p>
      <label class="field">
        Speed for raw captures and .vt files
        <select @change=${(event: Event) => (this.rawSpeed = Number(valueOf(event)))}>
          ${RAW_SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === this.rawSpeed}>${speed} bps</option>`)}
        </select>
      </label>`;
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
        ${hasHost ? 'Passwords and the answerback too. Without it, a recording has only its first screen and what the host sends.' : 'In local mode there is no host, so without it a recording stays at its first screen.'}
      </p>
      <div class="row">
        <button class="primary" @click=${() => this.start()}>Start recording</button>
        <button ?hidden=${!hasHost} @click=${this.redialAndStart}>Connect again and record</button>
      </div>
      <p class="help">A recording starts from the screen as it is now.</p>`;
  }

  private renderRecording(recording: StoredRecording): TemplateResult {
    const { model, startedAt, duration, size, isSaved } = recording;
    const name = datedName(model, 'cast', new Date(startedAt));
    const bytes = async (): Promise<Uint8Array> => toBytes(await this.list.textOf(recording));
    return html`<div class="recording" role="group" aria-label=${name}>
      ${name}
      <p class="help">
        ${formatDuration(duration)} · ${formatSize(size)} · ${isSaved ? 'saved' : 'not saved'}
      </p>
      <div class="row">
        <button @click=${() => this.play(name, bytes)}>Play</button>
        <button @click=${() => this.save(recording, name)}>Save</button>
        <button @click=${() => this.removeRecording(recording)}>Remove</button>
      </div>
    </div>`;
  }

  private async start(beforehand?: () => void): Promise<void> {
    const { recorder, name } = this.session;
    const start = (): void => {
      recorder.checkRoom();
      beforehand?.();
      recorder.start(name, this.includesInput);
      request(this, 'close-panel');
    };
    await this.actions.run(start, { failure: 'Recording cannot start' });
  }

  private async redialAndStart(): Promise<void> {
    if (await mayHangUp(this.session)) await this.start(() => void this.session.dial());
  }

  private async save(recording: StoredRecording, name: string): Promise<void> {
    await this.actions.run(async () => {
      saveFile(name, [await this.list.textOf(recording)], MEDIA_TYPE);
      await this.list.markSaved(recording);
    });
  }

  private async removeRecording(recording: StoredRecording): Promise<void> {
    const question = {
      title: 'Remove this recording?',
      message: 'It has not been saved as a file.',
      action: 'Remove',
      destructive: true,
    };
    if (!recording.isSaved && !(await confirmAction(question))) return;
    await this.actions.run(() => this.list.remove(recording));
  }

  /** Another program's recording names no model, and plays on this terminal's. */
  private async play(name: string, read: () => Promise<Uint8Array>): Promise<void> {
    const play = async (): Promise<void> => {
      const recording = readRecording(
        await read(),
        /\.(cast|json)$/i.test(name) ? undefined : this.rawSpeed,
      );
      const model = await loadModel(recording.terminal?.model ?? this.session.model.id);
      await openPlayer(name, new Playback(model, recording));
    };
    await this.actions.run(play, { failure: `${name} cannot be played` });
  }
}

customElements.define('kc-recordings-panel', RecordingsPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-recordings-panel': RecordingsPanelElement;
  }
}
