import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { formatDuration } from '../../tools/quantities.ts';
import type { Playback } from '../../tools/recording/playback.ts';
import { icon } from '../icon.ts';
import { showDialog } from '../kit/dialog.ts';
import { valueOf } from '../kit/form.ts';
import { watch } from '../kit/watch.ts';
import '../screen/screen.ts';
import { controls } from '../styles.ts';
import { variables } from '../variables.ts';
import { PlaybackController } from './playback-controller.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const PLAY = 'M8 5l11 7-11 7z';
const PAUSE = 'M8 5v14M16 5v14';

/** Shows a recording on a screen of its own. */
class PlayerElement extends LitElement {
  static override styles = [
    controls,
    css`
      .row {
        flex-wrap: nowrap;
      }
      .tube {
        margin: 4px 0 10px;
        padding: 14px;
        border-radius: 14px;
        background: var(--glass);
      }
      kc-screen {
        width: 100%;
        max-height: calc(100dvh - 220px);
        aspect-ratio: var(--aspect);
      }
      input {
        flex: 1;
        min-width: 0;
        height: 44px;
      }
      .time {
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
    `,
  ];

  @property({ attribute: false }) controller!: PlaybackController;

  constructor() {
    super();
    watch(this, () => this.controller);
  }

  override render(): TemplateResult {
    const { tube, papers } = this.controller.look();
    const { notice } = this.controller.playback.recording;
    return html`<div class="tube" ${variables({ glass: papers[0].rgb, aspect: tube.aspect })}>
        <kc-screen .source=${this.controller}></kc-screen>
      </div>
      ${this.renderControls()}${notice ? html`<p class="help" role="status">${notice}</p>` : ''}`;
  }

  private renderControls(): TemplateResult {
    const { controller } = this;
    const { isPlaying, duration, speed } = controller;
    const position = Math.min(controller.position, duration);
    const time = `${formatDuration(position)} / ${formatDuration(duration)}`;
    return html`<div class="row">
      <button
        class="icon"
        aria-label=${isPlaying ? 'Pause' : 'Play'}
        @click=${() => (isPlaying ? controller.pause() : controller.play())}
      >
        ${icon(isPlaying ? PAUSE : PLAY)}
      </button>
      <input
        type="range"
        step="any"
        aria-label="Position"
        aria-valuetext=${time}
        max=${Math.ceil(duration)}
        .value=${live(String(Math.ceil(position)))}
        @input=${(event: Event) => controller.seek(Number(valueOf(event)))}
      />
      <span class="time">${time}</span>
      <button
        aria-pressed=${controller.loops}
        @click=${() => ((controller.loops = !controller.loops), this.requestUpdate())}
      >
        Loop
      </button>
      <select
        aria-label="Speed"
        @change=${(event: Event) => (controller.speed = Number(valueOf(event)))}
      >
        ${SPEEDS.map((each) => html`<option value=${each} .selected=${each === speed}>${each}×</option>`)}
      </select>
    </div>`;
  }
}

customElements.define('kc-player', PlayerElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-player': PlayerElement;
  }
}

/** Plays a recording in a dialog, until that is closed. A bad event closes it, and is thrown. */
export async function openPlayer(title: string, playback: Playback): Promise<void> {
  const controller = new PlaybackController(playback);
  const failure = new AbortController();
  controller.on('error', (error) => failure.abort(error));
  controller.play();
  const body = Object.assign(new PlayerElement(), { controller });
  await showDialog({ title, body, size: 'large', signal: failure.signal });
  controller.close();
  failure.signal.throwIfAborted();
}
